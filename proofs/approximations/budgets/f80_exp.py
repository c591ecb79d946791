"""The fast paths of exp, exp2, exp10 and expm1 in src/f80, against the errors that they report."""

from fractions import Fraction

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, explore, is_within
from ..algebra.polynomial import Polynomial, noise, two_to, unknown
from ..algebra.quantity import Quantity
from ..certificates.entries import DOWN, integers
from ..checks import add, check, lemma
from ..errors import require
from ..expansion import Expansion, change, real
from ..machine.integers import I128, U32, U64, Int, Value, anything, confined
from ..rust.program import Program
from ..rust.types import Frame
from ..rust.values import Struct
from ..unknowns.estimates import (
    GREATEST,
    LEAST,
    estimate,
    near_zero,
    number,
    require_close,
    require_holds,
    unpacked,
    value_of,
)
from ..unknowns.floats import either_sign, exactly, fixed_point, just_below, sign

EXP, TABLES = "f80::exp", "f80::tables"
# How far the argument of `exp2` may be from the true exponent, and how large it may be.
DRIFT, REACH = Fraction(101, 100) * pow2(-80), 1 << 16
# The core keeps to this share of `EXP_ERROR`, which leaves its callers room for a sum.
SHARE = Fraction(99, 100)


class Power:
    """Stands in for row `index` of the factors and the rests, by their certificate.

    The true `value` is the factor times 1 + rho, and the rest is rho rounded down.
    """

    def __init__(self, program: Program, row: int) -> None:
        self.row, self.index = row, anything(0, 255)
        self.value = unknown(Interval(1, sollya.value(f"2^(255 / 2^{8 + 8 * row})").high))
        largest = max(integers(program.value(f"{TABLES}::EXP2_RESTS")[row])) + 1
        self.rho = noise(Interval(0, largest * pow2(-80)))

    def entry(self, index: Value, exact: Polynomial, least: int) -> Quantity:
        require(not exactly(index - self.index).terms, "each table gets its digits of t")
        entry = Quantity(exact, 0)
        entry.bounds &= Interval(least, entry.bounds.high)
        return entry

    def factor(self, index: Value) -> Int:
        """The coarse factor is in Q63. The fine one, less 1, is in Q64."""
        # 1 / (1 + rho) is from 1 - rho to 1 - rho + rho^2.
        factor = self.value * (1 - self.rho) + noise(Interval(0, pow2(-124)))
        return Int(self.entry(index, (factor - self.row) * pow2(63 + self.row), 0 if self.row else 1 << 63), U64)

    def rest(self, index: Value) -> Int:
        return Int(self.entry(index, self.rho * pow2(80) + noise(DOWN), 0), U32)


@lemma
def core(program: Program) -> None:
    """`exp2`, for every t."""

    def prove() -> None:
        coarse, fine = Power(program, 0), Power(program, 1)
        k, r = anything(-REACH, REACH), fixed_point(Interval(0, just_below(-16)), 80)
        t = r + k * (1 << 80) + coarse.index * (1 << 72) + fine.index * (1 << 64)
        tables = {
            f"{TABLES}::EXP2_FACTORS": (coarse.factor, fine.factor),
            f"{TABLES}::EXP2_RESTS": (coarse.rest, fine.rest),
        }
        result = program.using(tables).run(f"{EXP}::exp2", Int(t, I128))

        truth = (
            two_to(exactly(k)) * coarse.value * fine.value * Expansion.of("2^x", 6, pow2(-16)).at(r.exact * pow2(-80))
        )
        truth = PATH.simplified(truth * (1 + change("2^x", Polynomial.of(0), noise(Interval.within(DRIFT)))))
        # Callers count on an error relative to the value.
        allowed = int(program.value(f"{EXP}::EXP_ERROR")) * SHARE * pow2(-128)
        require_close(result, truth, result.significand.quantity.exact * allowed)

    explore(prove, precision=90)


add(f"budget {EXP}: the core", core, f"{TABLES}::EXP2_TERMS")


def through_core(program: Program, exponent: Polynomial, size: Interval) -> tuple[Program, Polynomial]:
    """The program in which `exp2` must be given the `exponent`, and the true power, whose `size` the caller knows."""
    core(program)
    power = unpacked(program, False, size, cuts=(0, 1))

    def exp2(_: Frame, t: Int) -> Struct:
        confined(t.value, -REACH << 80, REACH << 80, "the core's proof covers t")
        require(is_within(exactly(t.value) * pow2(-80) - exponent, DRIFT), "t is close to the true exponent")
        return power

    error = Interval.within(int(program.value(f"{EXP}::EXP_ERROR")) * SHARE * pow2(-128))
    return program.using({f"{EXP}::exp2": exp2}), value_of(power) * (1 + noise(error))


@check(f"budget {EXP}: exp, exp2 and exp10")
def exponentials(program: Program) -> None:
    def prove() -> None:
        name, factor = PATH.choose([("Exp", "1 / log(2)"), ("Exp2", "1"), ("Exp10", "log2(10)")])
        x = number(program, either_sign(), Interval(LEAST, GREATEST))
        kernel, truth = through_core(program, value_of(x) * real(factor), Interval(pow2(-REACH), just_below(REACH)))
        require_holds(estimate(kernel, f"{EXP}::{name}", x), truth)

    explore(prove)


@check(f"budget {EXP}: expm1", f"{TABLES}::EXPM1")
def expm1(program: Program) -> None:
    def by_series() -> None:
        x = number(program, either_sign(), Interval(LEAST, just_below(-4)))
        require_holds(estimate(program, f"{EXP}::Expm1", x), near_zero("expm1(x)", 15, x))

    def by_core() -> None:
        x = number(program, either_sign(), Interval(pow2(-4), GREATEST))
        # The power is at least this far from 1.
        edge = 1 + sign(x.negative) * Fraction(6, 100)
        size = Interval(pow2(-REACH), edge) if x.negative else Interval(edge, just_below(REACH))
        kernel, power = through_core(program, value_of(x) * real("1 / log(2)"), size)
        require_holds(estimate(kernel, f"{EXP}::Expm1", x), power - 1)

    explore(by_series)
    explore(by_core)
