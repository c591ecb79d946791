"""What a path in an expression stands for, and what a method call does."""

import math
import sys
from typing import Any

from ..errors import Unsupported
from ..machine.doubles import Double
from ..machine.integers import KINDS, Int, Kind
from ..machine.library import OF_INTEGERS, OF_SEQUENCES, OF_TWO_KINDS, Range
from .items import Item
from .syntax import Node
from .types import FIXED, Frame
from .values import Converting, Fixed, Struct, Type, Variant


def select(condition: bool, yes: Any, no: Any) -> Any:
    """A literal takes the kind of the other operand."""
    chosen, other = (yes, no) if condition else (no, yes)
    return chosen.typed(other.kind) if isinstance(chosen, Int) else chosen


def converted(x: Int, kind: Kind) -> Variant:
    fits = Range(Int(kind.least), Int(kind.greatest + 1)).contains(x)
    return Variant("Ok", (Int(x.value, kind),)) if fits else Variant("Err")


# Names from outside the kernels' modules. `L` is a type of lanes, here always one double.
OUTSIDE: dict[str, Any] = {
    "select_unpredictable": select,
    "L::select": select,
    "L::splat": Double,
    "Checked::new": lambda limbs, finished: (limbs, finished),
    "None": Variant("None"),
    "Some": lambda value: Variant("Some", (value,)),
    "LOG2_E": 1.4426950408889634,
    "std::f64::consts::PI": math.pi,
    "f64::INFINITY": math.inf,
    "f64::NEG_INFINITY": -math.inf,
    "f64::MAX": sys.float_info.max,
    "f64::MIN_POSITIVE": sys.float_info.min,
    "f64::from_bits": lambda bits: Double.from_bits(bits).value,
}
for kind_name, kind in KINDS.items():
    OUTSIDE[f"{kind_name}::MAX"] = Int(kind.greatest, kind)
    OUTSIDE[f"{kind_name}::from"] = lambda x, kind=kind: Int(x.value if isinstance(x, Int) else int(x), kind)
    OUTSIDE[f"{kind_name}::try_from"] = lambda x, kind=kind: converted(x, kind)


def given(item: Item, arguments: list[Node], frame: Frame) -> dict[str, Any]:
    """The generic arguments that a turbofish states."""
    return {name: value for name, value in zip(item.generics, map(frame.meaning, arguments)) if value is not None}


def use(item: Item, generics: dict[str, Any], frame: Frame) -> Any:
    """A constant's value, a function to call, or a struct without fields."""
    if item.kind == "const":
        return frame.program.constant(item, generics)
    if item.kind == "fn":
        return lambda *arguments: frame.program.call(item, generics, list(arguments), frame)
    return Fixed.from_words if item.path == FIXED else Struct(item)


def look_up(names: list[str], generics: list[list[Node]], frame: Frame) -> Any:
    if len(names) == 1 and names[0] in frame.variables:
        return frame.variables[names[0]]
    if names == ["Self"]:
        return use(frame.own_type().item, {}, frame)
    if len(names) == 1 and names[0] in frame.declared_generics():
        return Int(frame.generic(names[0]))
    if item := frame.program.crate.resolve(frame.item.module, names):
        return use(item, given(item, generics[-1], frame), frame)
    subject = frame.meaning(("named", names[:-1], generics[-2])) if len(names) > 1 else None
    if isinstance(subject, Type) and subject.item.kind == "enum":
        return Variant(names[-1])
    if isinstance(subject, Type) and names[-1] == "from":
        return lambda value: frame.program.convert(subject, value, frame)
    if isinstance(subject, Type):
        item = frame.program.member(subject, names[-1], frame.item.module)
        return use(item, {"Self": subject.item, **dict(subject.generics), **given(item, generics[-1], frame)}, frame)
    if "::".join(names) not in OUTSIDE:
        raise Unsupported(f"the name {'::'.join(names)} is unknown")
    return OUTSIDE["::".join(names)]


def method(receiver: Any, name: str, generics: list[Node], arguments: list[Any], frame: Frame) -> tuple[Any, bool]:
    """The result of `receiver.name(arguments)`, and whether that is the changed receiver."""
    if name == "into" and not isinstance(receiver, Int):
        return Int(int(receiver)) if isinstance(receiver, bool) else Converting(receiver), False
    if isinstance(receiver, Fixed | Struct):
        subject = frame.program.type_of(receiver)
        item = frame.program.member(subject, name, frame.item.module)
        known = {"Self": subject.item, **dict(subject.generics), **given(item, generics, frame)}
        return frame.program.call(item, known, [receiver, *arguments], frame), item.changes_self
    if isinstance(receiver, bool) and name == "then_some":
        return Variant("Some", (arguments[0],)) if receiver else Variant("None"), False
    if isinstance(receiver, Variant) and name == "unwrap_or":
        return (*receiver.payload, *arguments)[0], False
    table = OF_INTEGERS if isinstance(receiver, Int) else OF_SEQUENCES if isinstance(receiver, Range | tuple) else {}
    if name in table:
        if isinstance(receiver, Int) and name not in OF_TWO_KINDS:
            arguments = [argument.typed(receiver.kind) for argument in arguments]
        return table[name](receiver, *arguments), False
    if table or not hasattr(receiver, name):
        raise Unsupported(f"the method {name} is unknown")
    return getattr(receiver, name)(*arguments), False
