"""Unknown arguments of the fast paths, and the test of the bound that an `Estimate` reports."""

from typing import Any

from ..algebra.interval import Interval, Number, pow2
from ..algebra.paths import Impossible, is_within
from ..algebra.polynomial import Polynomial, two_to
from ..algebra.quantity import Quantity
from ..errors import require
from ..expansion import Expansion
from ..machine.integers import I32, Int, confined
from ..rust.program import Program
from ..rust.values import Converting, Struct
from .floats import exactly, float_between, just_below, scaled

# The least and the greatest size of a number of either format.
LEAST, GREATEST = pow2(-16494), just_below(16384)


def any_float(program: Program, path: str, bits: int, negative: bool, size: Interval, cuts: tuple[int, ...]) -> Struct:
    exponent, significand = float_between(size.low, size.high, bits, cuts)
    fields = {"negative": negative, "exponent": Int(exponent, I32)}
    return program.new(path, **fields, significand=Int(significand))


def number(program: Program, negative: bool, size: Interval, cuts: tuple[int, ...] = ()) -> Struct:
    """Any `Number` of this sign and `size`. A new run of binades starts at each exponent in `cuts`."""
    return any_float(program, "f80::format::Number", 64, negative, size, cuts)


def unpacked(program: Program, negative: bool, size: Interval, cuts: tuple[int, ...] = ()) -> Struct:
    """Any `Unpacked`, likewise."""
    return any_float(program, "correct::unpacked::Unpacked", 128, negative, size, cuts)


def value_of(x: Struct) -> Polynomial:
    """Of a `Number` or an `Unpacked`."""
    return scaled(x.negative, x.significand.value, x.exponent.value + 1 - x.significand.bits)


def estimate(program: Program, function: str, x: Struct) -> Any:
    """The fast path of a `function`, such as `f80::exp::Exp`, at an x that its rules cover."""
    folder, *_, module, name = function.split("::")
    precision = program.value(f"{folder}::format::{folder.upper()}::PRECISION")
    if not program.run(f"correct::rules::{module}::{name}::covers", (Converting(x),), precision):
        raise Impossible
    # A `Long` has three words.
    return program.run(f"{function}::estimate", (x,), N=3)


def is_undecided(program: Program, result: Struct) -> bool:
    """Whether an `Estimate` claims nothing, as that of the logarithm of 1."""
    return isinstance(result.error.value, int) and int(result.error) >= int(
        program.value("correct::estimate::Estimate::UNKNOWN")
    )


def require_close(value: Struct, truth: Polynomial, units: Polynomial | Number) -> None:
    """An `Unpacked` is normalised, and within this many `units` of its last place of `truth`."""
    bits = value.significand.bits
    significand = confined(value.significand.value, 1 << bits - 1, (1 << bits) - 1, "a result is normalised")
    last_place = two_to(exactly(value.exponent.value + 1 - bits))
    # The second of these is a little below the last place, but follows the size of the result.
    places = (last_place, last_place * Quantity.of(significand).exact * pow2(-bits))
    require(any(is_within(truth - value_of(value), place * units) for place in places), "the stated error holds")


def require_holds(result: Struct, truth: Polynomial) -> None:
    """The same for an `Estimate`."""
    require_close(result.value, truth, exactly(result.error.value))


def near_zero(function: str, degree: int, x: Struct) -> Polynomial:
    """A `function` at a small x."""
    return Expansion.of(function, degree, pow2(int(x.exponent.quantity.range().high) + 1)).at(value_of(x))
