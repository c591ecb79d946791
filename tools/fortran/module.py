"""A Fortran module: it collects procedures, and writes them with their generic interfaces."""

import re
import textwrap
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

# The operators, under the names that their procedures start with.
ARITHMETIC = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
COMPARISONS = {"eq": "==", "ne": "/=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
# What a procedure may need of the platform. cmake/fortran.cmake says what each means, and cuts out what is lacking.
# A name that stands in two sections is made public in the first, which must be there whenever the second is.
SECTIONS = (
    EVERYWHERE := "",
    LONG_DOUBLE := "long double",
    SHORT_LONG_DOUBLE := "short long double",
    WIDE_LONG_DOUBLE := "wide long double",
    BINARY128_LONG_DOUBLE := "binary128 long double",
    FLOAT128 := "float128",
    DISTINCT_FLOAT128 := "distinct float128",
)
# These generics also take a double, so a form for long double is ambiguous unless that is another kind.
CONVERSIONS = {"to_dd", "to_qd", "to_q50", "assignment(=)"}
NUMBER_RESULT = re.compile(r"type\(\w+_t\)( :: r$| function .* result\(r\))")
WIDTH = 120


@dataclass
class Procedure:
    name: str
    lines: list[str]
    # The generic names that it stands behind.
    generics: Sequence[str] = ()
    # Whether a private module offers it under its own name.
    public: bool = False
    # Its section, unless it mentions long double.
    needs: str = EVERYWHERE

    @property
    def section(self) -> str:
        if not any("c_long_double" in line for line in self.lines):
            return self.needs
        if any("long_double_through" in line for line in self.lines):
            return SHORT_LONG_DOUBLE
        return WIDE_LONG_DOUBLE if CONVERSIONS.intersection(self.generics) else LONG_DOUBLE

    def reentrant_lines(self) -> list[str]:
        """The lines, with the function's own name in place of a result `r` that is one of lastbit's numbers.

        gfortran makes every variable static whose type has defined input or output, and threads would share it. The name
        of a function escapes that. For the same reason, no procedure may have a local variable of such a type.
        """
        if not any(NUMBER_RESULT.search(line) for line in self.lines):
            return self.lines
        lines = (line.replace(" result(r)", "") for line in self.lines)
        return [line if line.lstrip().startswith("!") else re.sub(r"\br\b", self.name, line) for line in lines]


def subprogram(
    prefix: str,
    name: str,
    dummies: dict[str, str],
    result: str,
    body: Sequence[str] = (),
    binding: str = "",
    variable: str = "r",
) -> list[str]:
    """A function whose result has the type `result`, or a subroutine if that is empty.

    `dummies` maps each argument, with any shape, to its type and attributes. The body assigns the result to
    `variable`. Without a body it is for an interface block, and with a `binding` too it sees the module's types.
    """
    names = [dummy.partition("(")[0] for dummy in dummies]
    variable = variable if body else name
    declarations: dict[str, list[str]] = {}
    for dummy, attributes in [*dummies.items(), *[(variable, result)] * bool(result)]:
        declarations.setdefault(attributes, []).append(dummy)
    unit = "function" if result else "subroutine"
    suffix = f"result({variable})" if result and variable != name else binding
    inside = ["import"] * bool(binding)
    inside += [f"{attributes} :: {', '.join(group)}" for attributes, group in declarations.items()]
    return [f"{prefix} {unit} {name}({', '.join(names)}) {suffix}".strip(), *indented([*inside, *body]), f"end {unit}"]


@dataclass
class Module:
    name: str
    # The Fortran type of each kind, which is a short name for it in signatures and templates.
    types: dict[str, str]
    # Its `use` statements.
    uses: list[str]
    comment: str = ""
    # A private module offers only its generic names, and what is marked as public.
    private: bool = True
    declarations: list[str] = field(default_factory=list)
    interfaces: list[Procedure] = field(default_factory=list)
    procedures: list[Procedure] = field(default_factory=list)
    # Each key stands for its value throughout the module.
    abbreviations: dict[str, str] = field(default_factory=dict)

    def add(self, generics: str, name: str, signature: str, *body: str, prefix: str = "elemental") -> None:
        """Adds a procedure behind the generic names in `generics`. A function's body sets `r`.

        A signature reads `a:dd b:d:out -> dd`: for each argument its name, kind and intent, then the kind of any
        result. The intent is `in` if left out, and absent if empty. `?` after a kind makes the argument optional.
        A type that has no kind is spelled out.
        """
        arguments, _, result = (part.strip() for part in signature.partition("->"))
        dummies = {}
        for argument in arguments.split():
            dummy, kind, intent = (*argument.split(":"), "in")[:3]
            attributes = [self.types.get(kind.rstrip("?"), kind.rstrip("?"))]
            attributes += [f"intent({intent})"] * bool(intent) + ["optional"] * kind.endswith("?")
            dummies[dummy] = ", ".join(attributes)
        lines = subprogram(prefix, name, dummies, self.types.get(result, result), body)
        self.procedures.append(Procedure(name, lines, generics.split()))

    def array(self, kind: str, rank: int, contiguous: bool = False) -> str:
        """The kind of an assumed-shape array."""
        name = f"{kind}_{rank}{'_contiguous' * contiguous}"
        self.types[name] = f"{self.types[kind]}, dimension({', '.join(':' * rank)}){', contiguous' * contiguous}"
        return name

    def include(self, template: Path, groups: dict[str, list[str]], borrowed: bool = False) -> None:
        """Adds the procedures of a template, each of which stands under a line `!> kinds: generic names`.

        A procedure is written once for each kind, with that kind for `@` and its type for `type(@_t)`; or just once,
        if there is no kind. A name in `groups` stands for several kinds. From a template that is `borrowed` from
        another module, only the groups count.
        """
        for part in template.read_text(encoding="utf-8").split("\n!> ")[1:]:
            header, _, body = part.partition("\n")
            words, _, generics = header.partition(":")
            listed = words.split() or [""]
            if borrowed:
                listed = [word for word in listed if word in groups]
            for kind in [kind for word in listed for kind in groups.get(word, [word])]:
                source = body.replace("type(@_t)", self.types.get(kind, "")).replace("@", kind).strip()
                name = re.findall(r"^[^!\n]*(?:function|subroutine) (\w+)\(", source, re.MULTILINE)[0]
                self.procedures.append(Procedure(name, source.splitlines(), generics.replace("@", kind).split()))

    def specification(self, section: str) -> list[str]:
        """The public names and the interfaces of one section."""
        everything = [*self.interfaces, *self.procedures]
        public: dict[str, str] = {}
        generics: dict[str, list[str]] = {}
        for procedure in everything:
            for name in [procedure.name] * procedure.public + [*procedure.generics]:
                public[name] = min(public.get(name, procedure.section), procedure.section, key=SECTIONS.index)
            for generic in procedure.generics if procedure.section == section else ():
                generics.setdefault(generic, []).append(procedure.name)
        names = [name for name, first in public.items() if first == section and self.private]
        lines = ["", *listing("public ::", names)] if names else []
        if bodies := [line for p in self.interfaces if p.section == section for line in p.lines]:
            lines += ["", "interface", *indented(bodies), "end interface"]
        for generic, members in generics.items():
            # A generic with the name of a C function keeps that function's own form.
            own = [p.name for p in self.interfaces if p.name == generic]
            lines += ["", f"interface {generic}", *indented(listing("procedure", own + members)), "end interface"]
        return lines

    def bodies(self, section: str) -> list[str]:
        return [line for p in self.procedures if p.section == section for line in ["", *p.reentrant_lines()]]

    def text(self) -> str:
        head = [*self.uses, "implicit none"]
        head += ["private"] * self.private + ["", *self.declarations] * bool(self.declarations)
        head += in_sections(self.specification)
        lines = [*(f"! {line}" for line in self.comment.splitlines()), f"module {self.name}", *indented(head), ""]
        if self.procedures:
            lines += ["contains", *indented(in_sections(self.bodies)), ""]
        text = "\n".join([*lines, "end module"])
        for short, long in self.abbreviations.items():
            text = text.replace(short, long)
        return "".join(f"{part}\n" for line in text.splitlines() for part in continued(line))


def in_sections(lines_of: Callable[[str], list[str]]) -> list[str]:
    """The lines of every section, with marks around those that a platform may lack."""
    lines = lines_of(EVERYWHERE)
    for section in SECTIONS[1:]:
        if inside := lines_of(section):
            lines += ["", f"! begin {section}", *inside, f"! end {section}"]
    return lines


def indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" if line else "" for line in lines]


def listing(keyword: str, names: list[str]) -> list[str]:
    """As many statements that start with `keyword` as the names need."""
    return [f"{keyword} {line.rstrip(',')}" for line in textwrap.wrap(", ".join(names), WIDTH - 20)]


def continued(line: str) -> list[str]:
    """A statement in lines of at most WIDTH characters."""
    if len(line) <= WIDTH or line.lstrip().startswith("!"):
        return [line]
    cut = line.rindex(", ", 0, WIDTH - 3) + 2
    margin = len(line) - len(line.lstrip())
    return [line[:cut] + "&", *continued(" " * (margin + 4) + line[cut:])]
