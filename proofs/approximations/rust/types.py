"""As much type inference as running the kernels needs: the kinds of literals, and const generics."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ..errors import Unsupported
from ..machine.integers import KINDS, Int, checked
from .items import Item
from .syntax import Node
from .values import Converting, Fixed, Struct, Type

if TYPE_CHECKING:
    from .program import Program

FIXED = "wide::fixed::Fixed"


@dataclass
class Frame:
    """One call of `item`. `generics` holds the generic arguments that are known, and `Self`."""

    program: "Program"
    item: Item
    generics: dict[str, Any] = field(default_factory=dict)
    caller: "Frame | None" = None
    variables: dict[str, Any] = field(default_factory=dict)

    def generic(self, name: str) -> int:
        """A const generic. One that nothing has told is taken to be the caller's of the same name."""
        if name in self.generics:
            return int(self.generics[name])
        if self.caller is None:
            raise Unsupported(f"the name {name} is unknown")
        return self.caller.generic(name)

    def own_type(self) -> Type:
        """`Self`."""
        subject: Item = self.generics["Self"]
        return Type(subject, tuple((name, self.generics[name]) for name in subject.generics if name in self.generics))

    def meaning(self, node: Node) -> Type | int | None:
        """The struct or the number that the type `node` stands for, if that is known."""
        if node[0] == "constant":
            return int(self.program.evaluate(node[1], self))
        if node[0] != "named":
            return None
        _, names, arguments = node
        if names == ["Self"]:
            return self.own_type()
        if len(names) == 1 and names[0] in self.generics:
            known: Type | int = self.generics[names[0]]
            return known
        item = self.program.crate.resolve(self.item.module, names)
        if item is None or item.kind == "const":
            return int(self.program.constant(item)) if item else None
        given = zip(item.generics, map(self.meaning, arguments))
        return Type(item, tuple(pair for pair in given if pair[1] is not None))

    def infer(self, node: Node | None, value: Any) -> None:
        """Learns const generics from a `value` of the type `node`."""
        if node and node[0] == "array" and isinstance(value, tuple):
            if node[2] and node[2][0] == "path" and node[2][1][0] in self.declared_generics():
                self.generics.setdefault(node[2][1][0], len(value))
            self.infer(node[1], value[0] if value else None)
        elif node and node[0] == "named" and isinstance(value, Fixed | Struct):
            known = value.generics if isinstance(value, Struct) else {} if value.elastic else {"N": value.length}
            theirs = value.item.generics if isinstance(value, Struct) else ["N"]
            ours = theirs if node[1] == ["Self"] else [each[1][0] if each[0] == "named" else "" for each in node[2]]
            for our, their in zip(ours, theirs):
                if their in known and our in self.declared_generics():
                    self.generics.setdefault(our, known[their])

    def declared_generics(self) -> list[str]:
        return self.item.generics + (self.item.owner.generics if self.item.owner else [])

    def coerce(self, node: Node | None, value: Any) -> Any:
        """`value`, with whatever was open about its type taken from the type `node`."""
        if node is None:
            return value
        if isinstance(value, Int):
            kind = KINDS.get(node[1][0]) if node[0] == "named" else None
            if kind and value.kind not in (None, kind):
                raise Unsupported(f"{value.kind} is taken for {kind} in {self.item.path}")
            if kind is None or value.kind:
                return value
            return checked(value.raw, kind) if not value.steps and not isinstance(value.raw, int) else value.typed(kind)
        if isinstance(value, tuple) and node[0] in ("array", "tuple"):
            types = node[1] if node[0] == "tuple" else [node[1]] * len(value)
            return tuple(map(self.coerce, types, value))
        if isinstance(value, Converting | Fixed | Struct) and is_open(value):
            target = self.meaning(node)
            return self.closed(target, value) if isinstance(target, Type) else value
        return value

    def closed(self, target: Type, value: Converting | Fixed | Struct) -> Any:
        generics = dict(target.generics)
        if isinstance(value, Converting):
            return self.program.convert(target, value.value, self)
        if isinstance(value, Fixed):
            return value.resized(generics["N"]) if "N" in generics else value
        return self.program.struct(target, value.fields) if generics else value


def is_open(value: Converting | Fixed | Struct) -> bool:
    if isinstance(value, Struct):
        return len(value.generics) < len(value.item.generics)
    return isinstance(value, Converting) or value.elastic
