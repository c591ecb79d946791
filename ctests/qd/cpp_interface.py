"""Print, one fact a line, what QD's C and C++ headers declare and define. The arguments are compiler flags."""

import re
import subprocess
import sys

HEADERS = "qd_real.h dd_real.h dd_inline.h qd_inline.h inline.h bits.h fpu.h qd_config.h c_dd.h c_qd.h"
STANDARD_HEADERS = "cmath iostream limits string stddef.h stdint.h"
MARK = "end_of_the_standard_headers"
UNINFORMATIVE = ("TranslationUnit", "LinkageSpec", "AccessSpec")
SCOPES = ("TranslationUnit", "LinkageSpec", "Namespace", "CXXRecord", "ClassTemplateSpecialization")
# A line of clang's syntax tree: its indentation, its kind, and what follows the source range.
NODE = re.compile(r"([ |`-]*)(\w+) 0x\w+[^<]*<(?:<[^>]*>|[^>])*> ?(.*)")


def clang(source: str, *options: str) -> list[str]:
    command = ["clang++", "-std=c++98", "-x", "c++", "-", *options, *sys.argv[1:]]
    return subprocess.run(command, input=source, check=True, text=True, stdout=subprocess.PIPE).stdout.splitlines()


def declarations(source: str) -> set[str]:
    """Those that follow the standard headers."""
    facts: list[str] = []
    path: list[tuple[str, str]] = []
    tree = clang(source, "-fsyntax-only", "-Xclang", "-ast-dump")
    start = next(number for number, line in enumerate(tree) if MARK in line)
    for line in [tree[0], *tree[start + 1 :]]:
        if not (node := NODE.match(line)):
            continue
        kind, text = node[2].removesuffix("Decl"), node[3]
        text = re.sub(
            r"^\S+:\d+ |\b(used|referenced|inline|extern|cinit|struct|class|definition)\b ?", "", text
        ).strip()
        del path[len(node[1]) // 2 :]
        names = [name for parent, name in path if parent in SCOPES[2:]]
        in_scope = all(parent in SCOPES for parent, _ in path)
        # A definition outside its class repeats the declaration, and a redeclaration lacks the defaults.
        if (
            in_scope
            and node[2].endswith("Decl")
            and kind not in UNINFORMATIVE
            and "implicit" not in text
            and " prev 0x" not in line
        ):
            linkage = [name for parent, name in path if parent == "LinkageSpec"]
            facts.append(" ".join([*linkage, "::".join([*names, text]), kind]))
        elif (
            len(path) > 2
            and path[-1][0] == "ParmVar"
            and "Attr" not in kind
            and "implicit" not in path[-2][1]
            and all(parent in SCOPES for parent, _ in path[:-2])
        ):
            default = re.search(r"(\S+) '[^']*'$|\S+$", text)
            facts.append(f"{'::'.join([*names, path[-2][1]])} has {path[-1][1]} = {default and default[0]}")
        path.append((kind, text))
    return {re.sub(r"0x\w+", "", fact) for fact in facts}


def macros(source: str) -> set[str]:
    return {"macro " + re.split(r"[ (]", line)[1] for line in clang(source, "-E", "-dM")}


def main() -> None:
    standard = "".join(f"#include <{header}>\n" for header in STANDARD_HEADERS.split()) + f"int {MARK};\n"
    source = standard + "".join(f"#include <qd/{header}>\n" for header in HEADERS.split())
    facts = declarations(source) | (macros(source) - macros(standard))
    print("\n".join(sorted(fact for fact in facts if not re.match("lastbit|macro LASTBIT", fact))))


if __name__ == "__main__":
    main()
