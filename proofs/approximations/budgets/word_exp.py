"""The exponentials of src/elementary at each width, against the errors that they report."""

from fractions import Fraction

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, enclose, explore, is_within
from ..algebra.polynomial import Polynomial, noise, two_to
from ..algebra.quantity import Quantity
from ..certificates.word_series import WIDTHS
from ..checks import add, lemma
from ..errors import require
from ..expansion import change, real
from ..machine.integers import I64, U64, Int, anything, confined
from ..rust.program import Program
from ..rust.types import Frame
from ..rust.values import Fixed, Struct
from ..unknowns.floats import either_sign, exactly, fixed_point, just_below, sign
from .balls import ANY, GIVEN, GREATEST, LEAST, PASSED_ON, Ball, Sum, ball, require_contains
from .word_common import Entries, argument, series_near_zero

EXP = "elementary::exp"
# The error of an exponent t that `power_of_two` is given: that of an argument, and of a product with a constant.
OF_EXPONENT = 2 * GIVEN


@lemma
def core(program: Program, words: int) -> int:
    """`fixed_power_of_two`, for every t and every error of t. Returns the units that it adds to that error."""
    bits = 64 * words

    def prove() -> int:
        n, units, series = anything(-(1 << 18), 1 << 18), anything(0, ANY), Sum(f"{EXP}::PowerOfTwo")
        steps = {"COARSE": 6, "MIDDLE": 12, "FINE": 18}
        digits = {name: Quantity.of(anything(0, 63)) for name in steps}
        r = fixed_point(Interval(0, just_below(-18)), bits)
        fraction = sum((digits[name].shifted(bits - steps[name]) for name in steps), r)
        tables = {
            name: Entries(words, Interval(0, sollya.value(f"2^(63 / 2^{steps[name]}) - 1").high)) for name in steps
        }
        kernel = series.install(program).using(
            {f"elementary::tables::exp::EXP2_{name}": tables[name] for name in steps}
        )
        t = program.new("wide::fixed::Mixed", whole=Int(n, U64), fraction=Fixed.of(fraction, words))
        result = kernel.run(f"{EXP}::fixed_power_of_two", t, Int(units, U64))

        # 2^t is the product of 2^n, of the three tabulated powers, of 2^r, and of 2 to the error of t.
        require(not (series.r * (1 << bits) - r.exact).terms, "the series gets the rest of t")
        truth = two_to(exactly(n)) * (1 + series.value)
        for name, table in tables.items():
            require(not (table.index - digits[name].exact).terms, "each table gets its digits of t")
            truth *= 1 + table.value
        drift = noise(Interval.within(pow2(-bits))) * exactly(units)
        require_contains(result, truth * (1 + change("2^x", Polynomial.of(0), drift)), 2 * ANY)
        return int(enclose(exactly(result.err.value - units)).high)

    return max(explore(prove))


@lemma
def power_of_two(program: Program, words: int) -> None:
    """`power_of_two` hands the core a t that is within the error that it states, up to where it stops computing."""
    clamp, own = int(program.value(f"{EXP}::CLAMP")), core(program, words)

    def prove() -> None:
        err = PATH.choose([OF_EXPONENT, (1 << 62 - clamp) - 1])
        t = ball(program, words, either_sign(), Interval(LEAST**2, just_below(clamp)), err, cuts=(-64, 0, 1))

        def fixed_power_of_two(_: Frame, fixed: Struct, units: Int) -> Struct:
            whole = confined(fixed.whole.cast(I64).value, -(1 << 18), 1 << 18, "the core's proof covers t")
            confined(units.value, 0, PASSED_ON - own if err == OF_EXPONENT else ANY, "it covers the error of t")
            given = exactly(whole) + exactly(fixed.fraction.number.value) * pow2(-64 * words)
            require(is_within(given - t.truth, exactly(units.value) * pow2(-64 * words)), "t is within its error")
            return t.approx

        result = program.using({f"{EXP}::fixed_power_of_two": fixed_power_of_two}).run(f"{EXP}::power_of_two", t.approx)
        require(result is t.approx, "the result is the core's")

    explore(prove)


def through_power(program: Program, words: int, exponent: Polynomial, power: Ball) -> Program:
    """The program in which `power_of_two` must be given the `exponent`, and returns `power`."""
    power_of_two(program, words)

    def stand_in(_: Frame, t: Struct) -> Struct:
        require_contains(t, exponent, OF_EXPONENT)
        return power.approx

    return program.using({f"{EXP}::power_of_two": stand_in})


def exponentials(program: Program, words: int) -> None:
    def prove() -> None:
        name, factor = PATH.choose([("Exp", "1 / log(2)"), ("Exp2", "1"), ("Exp10", "log2(10)")])
        x = ball(program, words, either_sign(), Interval(LEAST, GREATEST))
        kernel = through_power(program, words, x.truth * real(factor), x)
        result = kernel.run(
            f"{EXP}::{name}::approximate", Struct(program.crate[f"{EXP}::{name}"]), argument(program, x)
        )
        require(result is x.approx, "the result is the power of two")

    explore(prove)


def expm1(program: Program, words: int) -> None:
    small, clamp = (int(program.value(f"{EXP}::{name}")) for name in ("EXPM1_SMALL", "CLAMP"))

    def run(kernel: Program, x: Ball) -> Struct:
        result: Struct = kernel.run(
            f"{EXP}::Expm1::approximate", Struct(program.crate[f"{EXP}::Expm1"]), argument(program, x)
        )
        return result

    def near_zero() -> None:
        x = ball(program, words, either_sign(), Interval(LEAST, just_below(small)), cuts=(-64,))
        series_near_zero(program, f"{EXP}::Expm1Ratio", "expm1(x)", x, lambda kernel: run(kernel, x))

    def elsewhere() -> None:
        negative = either_sign()
        x = ball(program, words, negative, Interval(pow2(small), GREATEST))
        # The power e^x is at least this far from 1, whatever the errors.
        edge = 1 + sign(negative) * Fraction(98, 100) * pow2(small)
        size = Interval(pow2(-2 << clamp), edge) if negative else Interval(edge, just_below(2 << clamp))
        power = ball(program, words, False, size, PASSED_ON, cuts=(0, 1, 2, 3))
        # The check of exp covers these two calls, one after the other.
        in_turn = {
            f"{EXP}::in_base_two": lambda _, given: "t" if given is x.approx else None,
            f"{EXP}::power_of_two": lambda _, t: power.approx if t == "t" else x.approx,
        }
        require_contains(run(program.using(in_turn), x), power.truth - 1, ANY)

    explore(near_zero)
    explore(elsewhere)


for width in WIDTHS:
    add(f"budget {EXP}: fixed_power_of_two on {width} words", lambda program, words: core(program, words), words=width)
    add(f"budget {EXP}: exp, exp2 and exp10 on {width} words", exponentials, words=width)
    add(f"budget {EXP}: expm1 on {width} words", expm1, words=width)
