"""Calls the functions of a crate, or the stand-ins that a proof puts in their place."""

from collections.abc import Callable, Mapping
from typing import Any

from ..errors import SURPRISES, Unproved, Unsupported, require
from .crate import Crate
from .evaluate import Return, bind, evaluate
from .items import Item
from .syntax import Node
from .types import FIXED, Frame
from .values import Fixed, Struct, Type

# It gets the frame of the call, and then the arguments.
StandIn = Callable[..., Any]


def answering(result: Any, *expected: Any) -> StandIn:
    """A stand-in that gives `result`, and must be given the very arguments that are `expected`."""

    def stand_in(_: Frame, *arguments: Any) -> Any:
        require(all(a is b for a, b in zip(arguments, expected, strict=True)), "the arguments are passed on unchanged")
        return result

    return stand_in


class Program:
    """`stand_ins` replaces functions and constants by their paths; a constant is replaced by its value.

    It may also hold `function/variable`. That is called with the local variables, which it may change,
    each time that the function has declared the variable.
    """

    def __init__(self, crate: Crate, stand_ins: Mapping[str, Any]) -> None:
        self.crate, self.stand_ins = crate, dict(stand_ins)

    def using(self, stand_ins: Mapping[str, Any]) -> "Program":
        """The program with more stand-ins."""
        for path in stand_ins:
            function, _, variable = path.partition("/")
            if variable not in ("", *self.crate[function].tokens):
                raise Unsupported(f"the proof needs a variable `{variable}` in {function}")
        return Program(self.crate, self.stand_ins | dict(stand_ins))

    def run(self, path: str, *arguments: Any, **generics: Any) -> Any:
        """Calls the function at `path`."""
        return self.call(self.crate[path], generics, list(arguments), None)

    def value(self, path: str, **generics: Any) -> Any:
        """The constant at `path`."""
        return self.constant(self.crate[path], generics)

    def new(self, path: str, **fields: Any) -> Struct:
        """A struct of the type at `path`."""
        return self.struct(Type(self.crate[path]), fields)

    def evaluate(self, node: Node, frame: Frame) -> Any:
        return evaluate(node, frame)

    def frame(self, item: Item, generics: Mapping[str, Any], caller: Frame | None) -> Frame:
        frame = Frame(self, item, dict(generics), caller)
        if item.owner and item.owner.type:
            frame.generics["Self"] = self.crate.resolve(item.module, item.owner.type[1])
        return frame

    def call(self, item: Item, generics: Mapping[str, Any], arguments: list[Any], caller: Frame | None) -> Any:
        """The result. A function that takes `&mut self` returns the new `self` instead."""
        frame = self.frame(item, generics, caller)
        types = [declared or ("named", ["Self"], []) for _, declared in item.parameters]
        if frame.declared_generics():
            for declared, argument in zip(types, arguments):
                frame.infer(declared, argument)
        arguments = [frame.coerce(*pair) for pair in zip(types, arguments, strict=True)]
        try:
            result = self.stand_ins.get(item.path, Program.body)(frame, *arguments)
        except (Unproved, Unsupported, *SURPRISES) as error:
            error.add_note(f"in {item.path}")
            raise
        return frame.variables["self"] if item.changes_self else frame.coerce(item.type, result)

    @staticmethod
    def body(frame: Frame, *arguments: Any) -> Any:
        """Runs the function's own code, whether or not it has a stand-in."""
        for (pattern, _), argument in zip(frame.item.parameters, arguments):
            bind(pattern, argument, frame.variables)
        try:
            return evaluate(frame.item.body, frame)
        except Return as early:
            return early.args[0]

    def constant(self, item: Item, generics: Mapping[str, Any] = {}) -> Any:
        if item.path in self.stand_ins:
            return self.stand_ins[item.path]
        key = (item, *generics.items())
        if key not in self.crate.known:
            frame = self.shipped().frame(item, generics, None)
            self.crate.known[key] = frame.coerce(item.type, evaluate(item.body, frame))
        return self.crate.known[key]

    def shipped(self) -> "Program":
        """The program without a proof's stand-ins, which is what constants are computed by."""
        program: Program = self.crate.known["program"]
        return program

    def struct(self, subject: Type, fields: Mapping[str, Any]) -> Struct:
        frame = Frame(self, subject.item, dict(subject.generics))
        for name, value in fields.items():
            frame.infer(subject.item.fields[name], value)
        fields = {name: frame.coerce(declared, fields[name]) for name, declared in subject.item.fields.items()}
        return Struct(subject.item, fields, frame.generics)

    def type_of(self, value: Fixed | Struct) -> Type:
        if isinstance(value, Struct):
            return Type(value.item, tuple(value.generics.items()))
        return Type(self.crate[FIXED], () if value.elastic else (("N", value.length),))

    def member(self, subject: Type, name: str, module: str) -> Item:
        """The function or constant `name` of a type. Of several, the one in the same folder as `module`."""
        if found := self.crate.associated(subject.item, name):
            return max(found, key=lambda item: item.module.split("::")[0] == module.split("::")[0])
        raise Unsupported(f"{subject.item.path} has no {name}")

    def convert(self, target: Type, value: Any, caller: Frame) -> Any:
        """`Target::from(value)`."""
        if self.type_of(value).item is target.item:
            return value
        for item in self.crate.associated(target.item, "from"):
            source = self.frame(item, {}, None).meaning(item.parameters[0][1] or ("",))
            if isinstance(source, Type) and source.item is self.type_of(value).item:
                return self.call(item, dict(target.generics), [value], caller)
        raise Unsupported(f"nothing converts to {target.item.path}")
