"""The contracts that stand in for the library's primitives: shifts, and the arithmetic of `Fixed`.

These move bits between words, which says little to an algebra of numbers. Each is restated here on whole
numbers. The replay compares them with the compiled code, and `budgets/products.py` proves the inexact ones.
"""

from collections.abc import Callable
from typing import Any

from ..algebra.interval import Interval, Number
from ..algebra.polynomial import noise
from ..algebra.quantity import Quantity
from ..rust.crate import Crate
from ..rust.program import Program, StandIn
from ..rust.types import FIXED, Frame
from ..rust.values import Fixed, Struct
from . import doubles
from .integers import I128, U64, U128, Int, Value, below, confined, floor, modulo, raised
from .library import bit_length

# The units by which `mul_wide` may fall short.
MUL_WIDE_ERROR = 3


def short_product(a: Value, b: Value, bits: int, shortfall: Number) -> Quantity:
    """An integer that is below a b / 2^bits by at most `shortfall`, and is not negative."""
    exact = (Quantity.of(a) * b).shifted(-bits)
    bounds = Interval(max(exact.bounds.low - shortfall, 0), exact.bounds.high)
    return Quantity(exact.exact - noise(Interval(0, shortfall)), 0, bounds.on_grid(0))


def are_known(*values: Value) -> bool:
    return all(isinstance(x, int) for x in values) or 0 in values


def mul_wide(frame: Frame, a: Int, b: Int) -> Any:
    return (
        Program.body(frame, a, b)
        if are_known(a.value, b.value)
        else Int(short_product(a.value, b.value, 128, MUL_WIDE_ERROR))
    )


def shift_down(_: Frame, a: Int, shift: Int) -> Int:
    """A shift beyond 127 is cut to that."""
    bits = confined(shift.value, 0, 1 << 31, "a shift is not negative")
    return Int(floor(a.value, bits if below(bits, 128) else 127))


def fixed_product(frame: Frame, a: Fixed, b: Fixed) -> Any:
    if 0 in (a.number.value, b.number.value):
        return Fixed.of(0, a.length)
    if are_known(a.number.value, b.number.value):
        return Program.body(frame, a, b)
    shortfall = int(frame.program.value(f"{FIXED}::MUL_ERROR", N=a.length))
    return Fixed.of(short_product(a.number.value, b.number.value, a.number.bits, shortfall), a.length)


def split(frame: Frame, total: Value, words: int) -> Struct:
    """The `Mixed` of this many units."""
    whole, fraction = Int(floor(total, 64 * words), U64), Fixed.of(modulo(total, 64 * words), words)
    return frame.program.new("wide::fixed::Mixed", whole=whole, fraction=fraction)


def carrying_add(frame: Frame, a: Fixed, b: Fixed) -> Struct:
    """The sums with and without a carry are explored apart."""
    total = a.number.value + b.number.value
    below(total, 1 << a.number.bits)
    return split(frame, total, a.length)


def tightened(x: Value) -> Value:
    if isinstance(x, Quantity):
        x.range()
    return x


def short(bits: Int) -> Value:
    return confined(bits.value, 0, 63, "a shift is shorter than a word")


def positive(bits: Int) -> Value:
    return confined(bits.value, 1, 1 << 31, "a shift is positive")


def to_unpacked(frame: Frame, negative: bool, size: Fixed, bits: Int) -> Struct:
    length = bit_length(confined(size.number.value, 1 << 128, 1 << 192, "the first word is not zero"))
    significand, exponent = Int(floor(size.number.value, length - 128)), Int(length - 1 - bits.value)
    return frame.program.new(
        "correct::unpacked::Unpacked", negative=negative, exponent=exponent, significand=significand
    )


def shl_from(_: Frame, x: Fixed, following: Int, bits: Int) -> Fixed:
    count = modulo(bits.raw, 6)
    incoming = floor(following.value, 64 - count)
    return Fixed.of(raised(x.number.raw, count) + incoming, x.length)


def resize(frame: Frame, x: Fixed) -> Fixed:
    return x.resized(frame.generics["M"]) if "M" in frame.generics else Fixed(x.number, elastic=True)


def table(frame: Frame, rows: tuple[tuple[Int, ...], ...]) -> Struct:
    """`Table::new`, without its loop."""
    heads, tails = tuple(row[:2] for row in rows), tuple(row[2:] for row in rows)
    return Struct(frame.own_type().item, {"heads": heads, "tails": tails}, {"K": len(rows)})


def remembered(frame: Frame, terms: Struct, words: Int) -> Any:
    """`Terms::plan`, computed once as the compiler does."""
    key, known = ("plan", id(terms), int(words)), frame.program.crate.known
    if key not in known:
        known[key] = terms, Program.body(frame, terms, words)
    return known[key][1]


def sized(work: Callable[..., Any]) -> StandIn:
    """A stand-in whose operands, if nothing has told their width, have that of the caller."""
    return lambda frame, *arguments: work(
        frame, *(x.resized(frame.generic("N")) if isinstance(x, Fixed) and x.elastic else x for x in arguments)
    )


OF_FIXED: dict[str, StandIn] = {
    "add": lambda _, a, b: Fixed.of(tightened(a.number.raw + b.number.raw), a.length),
    "sub": lambda _, a, b: Fixed.of(a.number.raw - b.number.raw, a.length),
    "mul": fixed_product,
    "top": lambda _, x: Int(floor(x.number.value, x.number.bits - 64)),
    "complement_if": lambda _, x, condition: Fixed.of(-1 - x.number.raw, x.length) if condition else x,
    "carrying_add": carrying_add,
    "times": lambda frame, x, factor: split(frame, x.number.value * factor.value, x.length),
    "shl_bits": lambda frame, x, bits: split(frame, raised(x.number.value, short(bits)), x.length),
    "shl_from": shl_from,
    "shr_bits": lambda _, x, bits: Fixed.of(floor(x.number.value, short(bits)), x.length),
    "shr": lambda _, x, bits: Fixed.of(floor(x.number.value, bits.value), x.length),
    "after": lambda _, x, word: Fixed.of(floor(raised(word.value, x.number.bits) + x.number.value, 64), x.length),
}

PRIMITIVES: dict[str, Any] = {
    **{f"{FIXED}::{name}": sized(work) for name, work in OF_FIXED.items()},
    f"{FIXED}::ZERO": Fixed(Int(0, U64), elastic=True),
    f"{FIXED}::resize": resize,
    f"{FIXED}::select": lambda _, condition, yes, no: yes if condition else no,
    "wide::tuned": lambda _, work: work(),
    "wide::words::shr": lambda _, a, shift: Int(floor(a.value, modulo(shift.raw, 6))),
    "wide::words::shl": lambda _, a, shift: Int(raised(a.raw, modulo(shift.raw, 6)), U128),
    "wide::words::shift_down": shift_down,
    "wide::words::shift_down_a_little": shift_down,
    "wide::words::mul_word": lambda _, a, b: Int(floor(a.value * b.value, 64)),
    "wide::words::mul_wide": mul_wide,
    "f128::long::lift": lambda _, x, shift: Fixed.of(raised(x.cast(I128).value, short(Int(positive(shift)))), 3),
    "f128::long::shift_down_long": lambda _, x, shift: Fixed.of(floor(x.number.value, positive(shift)), 3),
    "f128::long::to_unpacked": to_unpacked,
    "lanes::hint::opaque": lambda _, word: word,
    "lanes::hint::unseen": lambda _, reference: reference,
    "eft::fast_two_sum": doubles.fast_two_sum,
    "eft::two_prod": doubles.two_prod,
    "elementary::tables::Table::new": table,
    "elementary::series::Terms::plan": remembered,
}


def program_of(crate: Crate) -> Program:
    """The library, ready to run."""
    program = crate.known["program"] = Program(crate, {}).using(PRIMITIVES)
    return program
