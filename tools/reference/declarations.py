"""Reads the declarations of headers, with their macros expanded and their doc comments attached.

A `/** */` comment describes the next declaration, its overloads, and the macros and types after it that it names.
A `///` comment describes every declaration up to the next blank line or doc comment.
"""

import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

# With these, every optional part of the interface is declared.
PLATFORM = "__x86_64__ __ELF__ __SIZEOF_FLOAT128__ __SIZEOF_INT128__ __cpp_lib_format LDBL_MANT_DIG=113"
OURS = "LASTBIT_HAS_CR LASTBIT_HAS_FLOAT128 LASTBIT_CXX20 LASTBIT_API= LASTBIT_INLINE= LASTBIT_RELAXABLE="
EIGEN = "EIGEN_VERSION_AT_LEAST(a,b,c)=1"

TOKEN = re.compile(
    r"""(?P<paragraph>(?:///[^\n]*\n[ ]*)+)|(?P<block>/\*\*.*?\*/)|(?P<note>//[^\n]*|/\*.*?\*/)"""
    r"""|(?P<directive>^\#[^\n]*)|(?P<blank>\n[ ]*(?=\n))|(?P<access>(?:public|private|protected):)"""
    r"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|.""",
    re.DOTALL | re.MULTILINE,
)


@dataclass
class Declaration:
    # What stands before the body, and the body without its braces.
    head: str
    body: str = ""
    comment: str = ""
    # Such as `lastbit::literals`.
    namespace: str = ""
    # The public ones, of a class or a struct.
    members: list["Declaration"] = field(default_factory=list)

    @property
    def is_class(self) -> bool:
        return re.match(r"(typedef )?(class|struct) ", split_template(self.head)[1]) is not None and bool(self.body)

    @property
    def name(self) -> str:
        rest = split_template(self.head)[1]
        patterns = [
            r"^(?:\#define|using|(?:typedef )?class|(?:typedef )?struct(?= \w+(?:$|<| :))) (\w+)",
            r"\(\*(\w+)\)",
            r"(operator\b[^(]+|\w+)\(",
            r"(\w+)(?:\[\d+\])?(?: =.*)?$",
        ]
        return next((match[1].strip() for pattern in patterns if (match := re.search(pattern, rest))), rest)


def split_template(head: str) -> tuple[list[str], str]:
    """The parameters of a leading `template <...>`, and the rest."""
    if not head.startswith("template <"):
        return [], head
    parameters, angles, parentheses = [""], 1, 0
    for position, character in enumerate(head[len("template <") :], len("template <")):
        parentheses += (character == "(") - (character == ")")
        if parentheses == 0:
            angles += (character == "<") - (character == ">")
        if angles == 0:
            return [parameter.strip() for parameter in parameters if parameter], head[position + 1 :].strip()
        if character == "," and angles == 1 and parentheses == 0:
            parameters.append("")
        else:
            parameters[-1] += character
    raise ValueError(f"the template parameters do not end: {head}")


def comment_text(comment: str) -> str:
    """A comment without its markers."""
    inside = re.sub(r"\A/\*\*?|\*/\Z", "", comment.strip())
    return re.sub(r"(?m)^ *(///|\*(?= |$)) ?", "", inside).strip()


def introduction(header: Path) -> str:
    """What the top of a header says to its users."""
    match = re.search(r"\A(///.*\n)+|^/\*\n( \*.*\n)+?(?<=\*/\n)", header.read_text(encoding="utf-8"), re.MULTILINE)
    return comment_text(match[0]) if match else ""


def expand(headers: list[Path]) -> str:
    """The headers alone, without what they include. Comments and the definitions of macros stay."""
    text = "".join(re.sub(r"\A(///.*\n)+", "", header.read_text(encoding="utf-8")) for header in headers)
    text = re.sub(r"(?m)^#include.*", "", text)
    defines = [f"-D{macro}" for macro in f"{PLATFORM} {OURS} {EIGEN}".split()]
    command = ["cpp", "-undef", "-nostdinc", "-w", "-CC", "-dD", *defines]
    expanded = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    # The definitions from the command line come first.
    return expanded[expanded.index("#define LASTBIT_", expanded.index("#define EIGEN_VERSION")) :]


def braced(tokens: Iterator[re.Match[str]]) -> str:
    """The text up to the brace that closes one which has just been read."""
    text, depth = "", 1
    for token in tokens:
        depth += (token[0] == "{") - (token[0] == "}")
        if depth == 0:
            return text
        text += token[0]
    raise ValueError("a brace is not closed")


def tidy(head: str) -> str:
    """With uniform spaces, and without the parentheses in `T(min)(...)`, which only keep a program's macro away."""
    head = " ".join(re.sub(r"\((min|max)\)\(", r" \1(", head).split())
    return re.sub(r"(?<=\w) \((?![*&])", "(", head).replace("> >", ">>")


def pieces(text: str) -> Iterator[Declaration | re.Match[str]]:
    """The declarations of one scope, and the comments, blank lines and access labels between them."""
    tokens, head = TOKEN.finditer(text), ""
    for token in tokens:
        if token.lastgroup == "directive":
            if re.fullmatch(r"#define LASTBIT_\w+( .*)?", token[0]):
                yield Declaration(token[0].strip())
        elif token.lastgroup:
            if not head.strip():
                yield token
        elif token[0] in "{;" and head.count("(") == head.count(")"):
            head = tidy(head)
            body = braced(tokens) if token[0] == "{" else ""
            if head.startswith("typedef struct") and body:
                next(token for token in tokens if token[0] == ";")
            if head:
                yield Declaration(head, body)
            head = ""
        else:
            head += token[0]


def scope(text: str, namespace: str = "", is_public: bool = True) -> list[Declaration]:
    """The public declarations of one scope, and of the namespaces in it other than `detail` and `internal`."""
    found: list[Declaration] = []
    comment, covers_paragraph, first_name = "", False, ""
    for piece in pieces(text):
        if not isinstance(piece, Declaration):
            if piece["paragraph"] or piece["block"]:
                comment, covers_paragraph, first_name = comment_text(piece[0]), bool(piece["paragraph"]), ""
            elif piece["blank"] and covers_paragraph:
                comment = ""
            elif piece["access"]:
                is_public = piece[0] == "public:"
        elif inner := re.fullmatch(r"(inline )?namespace (\S+)", piece.head):
            if not inner[2].endswith(("detail", "internal")):
                found += scope(piece.body, f"{namespace}::{inner[2]}".removeprefix("::"))
        elif is_public:
            first_name = first_name or piece.name
            is_named = piece.head.startswith(("#define", "__extension__ typedef")) and piece.name in comment
            if covers_paragraph or piece.name == first_name or is_named:
                piece.comment = comment
            else:
                comment = ""
            piece.namespace = namespace
            if piece.is_class:
                piece.members = scope(piece.body, is_public=not split_template(piece.head)[1].startswith("class"))
            found.append(piece)
    return found


def read(headers: list[Path]) -> list[Declaration]:
    return scope(expand(headers))
