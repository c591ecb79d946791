"""Unknown `Approx` values, and the test of the bound that one reports."""

from typing import NamedTuple

from ..algebra.interval import Interval, Number, pow2
from ..algebra.paths import is_within
from ..algebra.polynomial import Polynomial, noise, unknown
from ..algebra.quantity import Quantity
from ..certificates.word_series import sum_of
from ..errors import require
from ..machine.integers import I32, U64, Int, anything, confined
from ..rust.program import Program
from ..rust.types import Frame
from ..rust.values import Fixed, Struct
from ..unknowns.floats import exactly, float_between, just_below, scaled

# The exponents of arguments: beyond those of every format.
LEAST, GREATEST = pow2(-17000), just_below(17000)
# The errors in units that the proofs allow for: in an argument, in a result of a kernel that is passed on to ball
# arithmetic, and in the argument of a fixed-point core.
GIVEN, PASSED_ON, ANY = 1 << 24, 1 << 48, 1 << 62


class Ball(NamedTuple):
    """An `Approx`, and any number that its bound allows."""

    approx: Struct
    truth: Polynomial


def value_of(approx: Struct) -> Polynomial:
    wide = approx.value
    return scaled(wide.negative, wide.mant.number.value, wide.exp.value - wide.mant.number.bits)


def ball(
    program: Program, words: int, negative: bool, size: Interval, err: int = GIVEN, cuts: tuple[int, ...] = ()
) -> Ball:
    """Any value of this sign and `size`, with any error up to `err`. The `cuts` are values of `exp`."""
    exponent, significand = float_between(size.low, size.high, 64 * words, tuple(cut - 1 for cut in cuts))
    mant, units = Fixed.of(significand, words), anything(0, err)
    value = program.new("wide::float::Wide", negative=negative, exp=Int(exponent + 1, I32), mant=mant)
    approx = program.new("wide::approx::Approx", value=value, err=Int(units, U64))
    return Ball(approx, value_of(approx) * (1 + noise(Interval.within(pow2(-64 * words))) * exactly(units)))


def require_contains(approx: Struct, truth: Polynomial, err: int = PASSED_ON) -> None:
    """`approx` is normalised, it is within its reported error of `truth`, and that error is at most `err`."""
    wide, bits = approx.value, approx.value.mant.number.bits
    significand = Quantity.of(confined(wide.mant.number.value, 1 << bits - 1, 1 << bits, "a result is normalised"))
    units = exactly(confined(approx.err.value, 0, err, "the reported error is moderate")) * pow2(-bits)
    sizes = (scaled(False, m, wide.exp.value - bits) for m in (significand, int(significand.range().low)))
    require(any(is_within(truth - value_of(approx), units * size) for size in sizes), "the reported error holds")


class Sum:
    """Stands in for `Series::sum`, by its certificate. It keeps the argument `r`, and the function's `value` there."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.r = self.value = Polynomial.of(0)
        self.alternating = False

    def install(self, program: Program) -> Program:
        return program.using({"elementary::series::Series::sum": self})

    def __call__(self, frame: Frame, r: Fixed, alternating: bool) -> Fixed:
        require(frame.generics["Self"].path == self.path, f"the series is {self.path}")
        function, error = sum_of(frame.program, self.path, r.length, alternating)
        one: Number = 1 << r.number.bits
        argument = Quantity.of(confined(r.number.value, 0, int(function.domain.size * one), "r is within the radius"))
        # Each of these functions rises from 0.
        largest = function.bounds_at(argument.range().high * pow2(-r.number.bits)).high
        self.r, self.value = argument.exact * pow2(-r.number.bits), unknown(Interval(0, largest))
        self.alternating = alternating
        total = Quantity(self.value * one + noise(error), 0)
        total.bounds &= Interval(0, one - 1)
        return Fixed.of(total, r.length)
