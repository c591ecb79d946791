"""The C interface, read from exports.tsv, which tools/headers writes along with the headers."""

from dataclasses import dataclass, field
from pathlib import Path

TABLE = Path(__file__).with_suffix(".tsv")


@dataclass(frozen=True)
class Variable:
    """A parameter, a field, or a function's result."""

    name: str
    type: str
    const: bool = False
    stars: int = 0
    # Of an array in a struct.
    length: str = ""

    def in_c(self) -> str:
        """Its declaration as a parameter."""
        return f"{'const ' * self.const}{self.type} {'*' * self.stars}{self.name}"


@dataclass(frozen=True)
class Function:
    name: str
    header: str
    result: Variable
    parameters: list[Variable]


@dataclass
class Library:
    constants: dict[str, int] = field(default_factory=dict)
    structs: dict[str, list[Variable]] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)


def variable(name: str, spelling: str) -> Variable:
    base, _, length = spelling.removeprefix("const ").rstrip("*]").partition("[")
    return Variable(name, base, spelling.startswith("const "), spelling.count("*"), length)


def read_library() -> Library:
    library = Library()
    for row in TABLE.read_text(encoding="utf-8").splitlines():
        if row.startswith("#"):
            continue
        kind, name, header, _, value, *rest = row.split("\t")
        members = [variable(*column.split(":")) for column in rest]
        if kind == "constant":
            library.constants[name] = int(value, 0)
        elif kind == "struct":
            library.structs[name] = members
        else:
            library.functions[name] = Function(name, header, variable(name, value), members)
    return library
