"""The methods of Rust's standard library that the kernels call on integers, ranges and arrays."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..algebra.interval import Interval
from ..algebra.paths import PATH
from ..errors import require
from .integers import CARRY, U32, Int, Kind, Value, below, binary, checked, each, floor, modulo


@dataclass
class Range:
    """From `start` to just below `end`."""

    start: Int
    end: Int

    def contains(self, x: Int) -> bool:
        return not below(x.value, self.start.value) and below(x.value, self.end.value)

    def elements(self) -> tuple[Int, ...]:
        return tuple(Int(i, self.start.kind or self.end.kind) for i in range(self.start, self.end))


def elements(x: Range | tuple[Any, ...]) -> tuple[Any, ...]:
    return x.elements() if isinstance(x, Range) else x


def bit_length(x: Value) -> int:
    """Of a number that is not negative. If it depends on the input, each possible length is explored."""
    if isinstance(x, int):
        return x.bit_length()
    length = PATH.choose(list(range(int(x.range().low).bit_length(), int(x.bounds.high).bit_length() + 1)))
    x.assume(Interval(1 << length >> 1, (1 << length) - 1))
    return length


def size(x: Value) -> Value:
    return -x if below(x, 0) else x


def saturated(x: Value, kind: Kind | None) -> Int:
    assert kind and not kind.signed
    return Int(0 if below(x, 0) else x if below(x, kind.greatest + 1) else kind.greatest, kind)


def overflowing(x: Value, kind: Kind | None) -> tuple[Int, Int | bool]:
    """An unknown carry stays a number, 0 or 1."""
    assert kind and not kind.signed
    carry = floor(x, kind.bits)
    return Int(modulo(x, kind.bits), kind), carry != 0 if isinstance(carry, int) else Int(size(carry), CARRY)


def wrapping_shift(operator: str, a: Int, bits: Int) -> Int | bool:
    return binary(operator, a, Int(modulo(bits.raw, a.bits.bit_length() - 1)))


def ilog2(a: Int) -> Int:
    require(below(0, a.value), "the argument of ilog2 is positive")
    return Int(bit_length(a.value) - 1, U32)


def least(a: Int, b: Int) -> Int:
    return Int(b.value if below(b.value, a.value) else a.value, a.kind or b.kind)


def greatest(a: Int, b: Int) -> Int:
    return Int(b.value if below(a.value, b.value) else a.value, a.kind or b.kind)


# The methods whose argument is not of the receiver's kind.
OF_TWO_KINDS = ("pow", "wrapping_add_signed", "wrapping_shl", "wrapping_shr")

OF_INTEGERS: dict[str, Callable[..., Any]] = {
    "abs": lambda a: checked(size(a.value), a.kind),
    "abs_diff": lambda a, b: Int(size(a.value - b.value), Kind((a.kind or b.kind).bits)),
    "clamp": lambda a, low, high: least(greatest(a, low), high),
    "div_ceil": lambda a, b: binary("/", checked(a.value + b.value - 1, a.kind), b),
    "ilog2": ilog2,
    "into": lambda a: Int(a.value),
    "leading_zeros": lambda a: Int(a.bits - bit_length(a.cast(Kind(a.bits)).value), U32),
    "max": greatest,
    "min": least,
    "next_power_of_two": lambda a: Int(1 << max(each(a.value) - 1, 0).bit_length(), a.kind),
    "overflowing_add": lambda a, b: overflowing(a.value + b.value, a.kind or b.kind),
    "overflowing_sub": lambda a, b: overflowing(a.value - b.value, a.kind or b.kind),
    "pow": lambda a, b: checked(each(a.value) ** each(b.value), a.kind),
    "saturating_add": lambda a, b: saturated(a.value + b.value, a.kind),
    "saturating_mul": lambda a, b: saturated(a.value * b.value, a.kind),
    "unsigned_abs": lambda a: Int(size(a.value), a.kind and Kind(a.bits)),
    "wrapping_add": lambda a, b: Int(a.raw + b.raw, a.kind or b.kind),
    "wrapping_add_signed": lambda a, b: Int(a.raw + b.raw, a.kind),
    "wrapping_mul": lambda a, b: Int(a.raw * b.raw, a.kind or b.kind),
    "wrapping_neg": lambda a: Int(-a.raw, a.kind),
    "wrapping_shl": lambda a, b: wrapping_shift("<<", a, b),
    "wrapping_shr": lambda a, b: wrapping_shift(">>", a, b),
    "wrapping_sub": lambda a, b: Int(a.raw - b.raw, a.kind or b.kind),
}

OF_SEQUENCES: dict[str, Callable[..., Any]] = {
    "contains": Range.contains,
    "enumerate": lambda a: tuple((Int(i), element) for i, element in enumerate(elements(a))),
    "iter": elements,
    "len": lambda a: Int(len(a)),
    "map": lambda a, function: tuple(map(function, elements(a))),
    "rev": lambda a: elements(a)[::-1],
}
