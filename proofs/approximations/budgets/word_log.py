"""The logarithms of src/elementary at each width, against the errors that they report."""

from fractions import Fraction
from typing import Any

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, at_least, enclose, explore, is_within
from ..algebra.polynomial import Polynomial, noise
from ..algebra.quantity import Quantity
from ..certificates.entries import integers
from ..certificates.word_series import WIDTHS
from ..checks import add, lemma
from ..errors import require
from ..expansion import change, real
from ..machine.integers import I32, I64, U64, Int, Value, anything
from ..rust.program import Program, StandIn, answering
from ..rust.types import Frame
from ..rust.values import Fixed, Struct, Variant
from ..unknowns.floats import either_sign, exactly, exponent_in, fixed_point, in_units, just_below, sign
from .balls import ANY, GREATEST, LEAST, PASSED_ON, Ball, Sum, ball, require_contains
from .reduction import reduce
from .word_common import Entries, argument, series_near_zero

LOG, TABLES, ARG = "elementary::log", "elementary::tables::log", "elementary::arg::Arg"
# The exponents that the proof of the core covers, and the error that `away_from_one` may be given.
REACH, OF_SUM = 1 << 20, 1 << 30


def near(program: Program) -> Fraction:
    """Where the series gives way to the tables. Each is proved a little beyond that."""
    return pow2(int(program.value(f"{LOG}::NEAR_ONE")))


class Reduction:
    """Stands in for the four tables. With the factors 1 + a and 1 + b, m (1 + a) = 1 - v and (1 - c) (1 + b) = 1 - u.

    c is what the code computes for v.
    """

    def __init__(self, program: Program, words: int, m: Polynomial) -> None:
        self.words, self.m = words, m
        self.factors, self.logarithms, self.indices = {}, {}, {}
        for name in ("COARSE", "FINE"):
            self.factors[name] = [1 + a * pow2(-64) for a in integers(program.value(f"{TABLES}::LOG_{name}_FACTOR"))]
            values = Interval(0, sollya.value("log(x)", max(self.factors[name])).high)
            self.logarithms[name] = Entries(words, values, len(self.factors[name]))
            self.indices[name] = Polynomial.of(0)
        self.v = self.c = self.u = self.rounded_v = Polynomial.of(0)

    def install(self, program: Program) -> Program:
        tables = {f"{TABLES}::LOG_{name}": table for name, table in self.logarithms.items()}
        factors = {f"{TABLES}::LOG_COARSE_FACTOR": self.coarse, f"{TABLES}::LOG_FINE_FACTOR": self.fine}
        return program.using(tables | factors | {f"{LOG}::fixed_log/coarse": self.rename})

    def factor(self, name: str, x: Polynomial, index: Value, step: Fraction) -> tuple[Int, Polynomial]:
        factor, excess = reduce(x, index, step, self.factors[name])
        self.indices[name] = exactly(index)
        return Int(in_units(factor - 1, 64), U64), -excess

    def coarse(self, index: Value) -> Int:
        a, self.v = self.factor("COARSE", self.m, index, pow2(-8))
        return a

    def rename(self, variables: dict[str, Any]) -> None:
        coarse, unit = variables["coarse"].number.quantity, pow2(-64 * self.words)
        c = fixed_point(coarse.range() * unit, 64 * self.words)
        self.rounded_v, self.c, variables["coarse"] = coarse.exact * unit, c.exact * unit, Fixed.of(c, self.words)

    def fine(self, index: Value) -> Int:
        b, self.u = self.factor("FINE", 1 - self.c, index, -pow2(-14))
        return b

    def logarithm(self, series: Sum) -> Polynomial:
        """ln m. The series is -ln(1 - r) / r - 1."""
        for name, table in self.logarithms.items():
            require(not (table.index - self.indices[name]).terms, "a factor and its logarithm are from one row")
        of_u = -series.r * (1 + series.value) + change("log(1 - x)", series.r, self.u)
        of_v = of_u - self.logarithms["FINE"].value + change("log(1 - x)", self.rounded_v, self.v)
        return of_v - self.logarithms["COARSE"].value


@lemma
def core(program: Program, words: int) -> int:
    """`fixed_log`, whose result is read in two's complement. Returns the units that it adds to the error of x."""
    unit = pow2(-64 * words)

    def prove() -> int:
        exp, err = exponent_in((-REACH, 0), (1, REACH)), anything(0, ANY)
        m = fixed_point(Interval(Fraction(1, 2), 1 - unit), 64 * words)
        value = program.new("wide::float::Wide", negative=either_sign(), exp=Int(exp, I32), mant=Fixed.of(m, words))
        reduction, series = Reduction(program, words, m.exact * unit), Sum(f"{LOG}::Reduced")
        kernel = reduction.install(series.install(program))
        size, units = kernel.run(
            f"{LOG}::fixed_log", program.new("wide::approx::Approx", value=value, err=Int(err, U64))
        )

        # ln(1 + d) is within d^2 of d.
        inherited = noise(Interval.within(unit)) * exactly(err) + noise(Interval.within((ANY * unit) ** 2))
        truth = exactly(exp) * real("log(2)") + reduction.logarithm(series) + inherited
        computed = exactly(size.whole.cast(I64).value) + exactly(size.fraction.number.value) * unit
        error = computed * sign(Quantity.of(exp).range().high <= 0) - truth
        require(is_within(error, exactly(units.value) * unit), "the reported error holds")
        return int(enclose(exactly(units.value - err)).high)

    return max(explore(prove))


@lemma
def away_from_one(program: Program, words: int) -> None:
    """`away_from_one`, for an x that is not much nearer to 1 than `NEAR_ONE`. Then |ln x| is above half of that."""
    own, unit, least = core(program, words), pow2(-64 * words), near(program) / 2

    def prove() -> None:
        negative = either_sign()
        x = ball(program, words, False, Interval(LEAST, just_below(0)) if negative else Interval(1, GREATEST))
        whole, units = exponent_in((0, 0), (1, 1 << 14)), anything(0, OF_SUM + own)
        fraction = fixed_point(Interval(least if whole == 0 else 0, 1 - unit), 64 * words)
        size = program.new("wide::fixed::Mixed", whole=Int(whole, U64), fraction=Fixed.of(fraction, words))

        def fixed_log(_: Frame, given: Struct) -> tuple[Struct, Int]:
            require(given is x.approx, "the core gets x")
            return size, Int(units, U64)

        result = program.using({f"{LOG}::fixed_log": fixed_log}).run(f"{LOG}::away_from_one", x.approx)
        truth = exactly(whole) + (fraction.exact + noise(Interval.within(1)) * exactly(units)) * unit
        require_contains(result, truth * sign(negative))

    explore(prove)


@lemma
def log1p_small(program: Program, words: int) -> None:
    def prove() -> None:
        x = ball(program, words, either_sign(), Interval(LEAST, near(program) * Fraction(10005, 10000)), cuts=(-64,))
        series_near_zero(program, f"{LOG}::Log1pRatio", "log1p(x)", x, lambda p: p.run(f"{LOG}::log1p_small", x.approx))

    explore(prove)


def of_argument(result: object, x: Ball) -> StandIn:
    """Stands in for a function that must be given the `Arg` of x."""
    return lambda frame, given: answering(result, x.approx)(frame, given.approx)


def through_cores(program: Program, words: int, x: Ball, excess: Polynomial, result: Struct) -> Program:
    """The program in which each core must be asked for ln(1 + `excess`) in its own range, and returns `result`."""
    away_from_one(program, words)
    log1p_small(program, words)
    # `Arg::excess` is |x| - 1, which it forms exactly before it truncates.
    difference = Struct(x.approx.item, {"is": x.truth * sign(x.approx.value.negative) - 1}, x.approx.generics)

    def far(_: Frame, y: Struct) -> Struct:
        require_contains(y.but(value=y.value.but(negative=False)), 1 + excess, OF_SUM)
        limit = near(program) * Fraction(99, 100)
        require(at_least(excess, limit) or at_least(-excess, limit), "the tables are used away from 1")
        return result

    def small(_: Frame, y: Struct) -> Struct:
        require(not ((y.fields["is"] if y is difference else x.truth) - excess).terms, "the series gets the excess")
        require(y is difference or y is x.approx, "the series gets the excess")
        require(is_within(excess, near(program) * Fraction(10004, 10000)), "the series is used near 1")
        return result

    stand_ins = {f"{LOG}::away_from_one": far, f"{LOG}::log1p_small": small}
    return program.using(stand_ins | {f"{ARG}::excess": of_argument(difference, x)})


def call(kernel: Program, name: str, x: Ball) -> Struct:
    result: Struct = kernel.run(
        f"{LOG}::{name}::approximate", Struct(kernel.crate[f"{LOG}::{name}"]), argument(kernel, x)
    )
    return result


def logarithms(program: Program, words: int) -> None:
    def natural() -> None:
        x = ball(program, words, False, Interval(LEAST, GREATEST), cuts=(0, 1, 2))
        token = program.value("wide::approx::Approx::ONE", N=words)
        require(call(through_cores(program, words, x, x.truth - 1, token), "Log", x) is token, "the result is a core's")

    def in_other_bases() -> None:
        name, factor = PATH.choose([("Log2", "1 / log(2)"), ("Log10", "1 / log(10)")])
        x, logarithm = (ball(program, words, s, Interval(LEAST, GREATEST), PASSED_ON) for s in (False, either_sign()))
        # An exact power of two has an exact logarithm, which needs no budget.
        stand_ins = {f"{LOG}::log": of_argument(logarithm.approx, x), f"{ARG}::exact": of_argument(Variant("None"), x)}
        require_contains(call(program.using(stand_ins), name, x), logarithm.truth * real(factor), ANY)

    explore(natural)
    explore(in_other_bases)


def log1p(program: Program, words: int) -> None:
    token = program.value("wide::approx::Approx::ONE", N=words)

    def by_a_sum() -> None:
        negative = either_sign()
        size = Interval(LEAST, just_below(-1) if negative else GREATEST)
        x = ball(program, words, negative, size, cuts=(-11, 1, 2))
        require(call(through_cores(program, words, x, x.truth, token), "Log1p", x) is token, "the result is a core's")

    def by_the_excess() -> None:
        """From -1/2 down, 1 + x is the negative of `Arg::excess`."""
        x = ball(program, words, True, Interval(Fraction(1, 2), just_below(0)))
        excess = ball(program, words, True, Interval(LEAST, Fraction(1, 2)))
        kernel = through_cores(program, words, x, -excess.truth - 1, token)
        kernel = kernel.using({f"{ARG}::excess": of_argument(excess.approx, x)})
        require(call(kernel, "Log1p", x) is token, "the result is a core's")

    explore(by_a_sum)
    explore(by_the_excess)


for width in WIDTHS:
    add(f"budget {LOG}: fixed_log on {width} words", lambda program, words: core(program, words), words=width)
    add(f"budget {LOG}: log, log2 and log10 on {width} words", logarithms, words=width)
    add(f"budget {LOG}: log1p on {width} words", log1p, words=width)
