"""The fast paths of exp, exp2, exp10 and expm1 in src/f128, against the errors that they report."""

from collections.abc import Callable
from fractions import Fraction

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, at_least, explore, is_within
from ..algebra.polynomial import Polynomial, noise, two_to, unknown
from ..algebra.quantity import Quantity
from ..certificates.entries import NEAREST
from ..certificates.f128_series import with_certified_series
from ..checks import add, check, lemma
from ..errors import require
from ..expansion import Expansion, change, real
from ..machine.integers import U128, Int, Kind, Value, anything, confined
from ..rust.program import Program
from ..rust.types import Frame
from ..rust.values import Fixed, Struct
from ..unknowns.estimates import GREATEST, LEAST, estimate, near_zero, require_holds, unpacked, value_of
from ..unknowns.floats import either_sign, exactly, fixed_point, just_below, sign

EXP, TABLES = "f128::exp", "f128::tables::exp"
# How large the argument of `exp2` may be.
REACH = 1 << 15


def drift(program: Program) -> Fraction:
    """How far that argument may be from the true exponent."""
    return pow2(int(program.crate.stated(EXP, "an error in `t` of up to 2^#")[0]))


def entries(digits: Value, exact: Polynomial, least: int) -> Callable[[Value], Int]:
    """Stands in for a table, whose entry for these `digits` is `exact` rounded to nearest."""

    def entry(index: Value) -> Int:
        require(not exactly(index - digits).terms, "each table gets its digits of t")
        value = Quantity(exact + noise(NEAREST), 0)
        value.bounds &= Interval(least, value.bounds.high)
        return Int(value, U128)

    return entry


@lemma
def core(program: Program) -> None:
    """`exp2`, for every t."""

    def prove() -> None:
        k, i, j = anything(-REACH, REACH - 1), anything(0, 255), anything(0, 255)
        coarse, fine = (unknown(Interval(1, sollya.value(f"2^(255 / 2^{bits})").high)) for bits in (8, 16))
        r = fixed_point(Interval(0, just_below(-16)), 144)
        tables = {
            f"{TABLES}::EXP2_COARSE": entries(i, coarse * pow2(127), 1 << 127),
            f"{TABLES}::EXP2_FINE": entries(j, (fine - 1) * pow2(128), 0),
        }
        t = Fixed.of(r + k * (1 << 144) + i * (1 << 136) + j * (1 << 128), 3)
        result = with_certified_series(program).using(tables).run(f"{EXP}::exp2", t, N=3)
        require(not result.negative and not exactly(result.exponent.value - k).terms, "the exponent is k")
        significand = confined(result.significand.value, 1 << 127, U128.greatest, "a result is normalised")

        truth = coarse * fine * Expansion.of("2^x", 9, pow2(-16)).at(r.exact * pow2(-144)) * pow2(127)
        truth = PATH.simplified(truth * (1 + change("2^x", Polynomial.of(0), noise(Interval.within(drift(program))))))
        error, allowed = exactly(significand) - truth, int(program.value(f"{EXP}::EXP_ERROR"))
        # A sum that saturates is at least as large as the result, by the last branch taken.
        excess = PATH.facts[-1] if isinstance(significand, int) else 0
        require(at_least(allowed - error, excess) and at_least(error, -allowed), "the stated error holds")

    explore(prove)


add(f"budget {EXP}: the core", core)


def through_core(program: Program, exponent: Polynomial, size: Interval) -> tuple[Program, Polynomial]:
    """The program in which `exp2` must be given the `exponent`, and the true power, whose `size` the caller knows."""
    core(program)
    power = unpacked(program, False, size, cuts=(-1, 0, 1))

    def exp2(_: Frame, t: Fixed) -> Struct:
        units = t.number.cast(Kind(192, signed=True)).value
        given = exactly(confined(units, -REACH << 144, (REACH << 144) - 1, "the core's proof covers t")) * pow2(-144)
        require(is_within(given - exponent, drift(program)), "t is close to the true exponent")
        return power

    error = noise(Interval.within(int(program.value(f"{EXP}::EXP_ERROR")) * pow2(-127)))
    return program.using({f"{EXP}::exp2": exp2}), value_of(power) + error * two_to(exactly(power.exponent.value))


@check(f"budget {EXP}: exp, exp2 and exp10")
def exponentials(program: Program) -> None:
    def prove() -> None:
        name, factor = PATH.choose([("Exp", "1 / log(2)"), ("Exp2", "1"), ("Exp10", "log2(10)")])
        x = unpacked(program, either_sign(), Interval(LEAST, GREATEST))
        kernel, truth = through_core(program, value_of(x) * real(factor), Interval(pow2(-REACH), just_below(REACH)))
        require_holds(estimate(kernel, f"{EXP}::{name}", x), truth)

    explore(prove)


@check(f"budget {EXP}: expm1")
def expm1(program: Program) -> None:
    small = int(program.value(f"{EXP}::SMALL"))

    def by_series() -> None:
        x = unpacked(program, either_sign(), Interval(LEAST, just_below(small)))
        require_holds(estimate(with_certified_series(program), f"{EXP}::Expm1", x), near_zero("expm1(x)", 26, x))

    def by_core() -> None:
        x = unpacked(program, either_sign(), Interval(pow2(small), GREATEST))
        # The power is at least this far from 1.
        edge = 1 + sign(x.negative) * Fraction(9, 10) * pow2(small)
        size = Interval(pow2(-REACH), edge) if x.negative else Interval(edge, just_below(REACH))
        kernel, power = through_core(program, value_of(x) * real("1 / log(2)"), size)
        require_holds(estimate(kernel, f"{EXP}::Expm1", x), power - 1)

    explore(by_series)
    explore(by_core)
