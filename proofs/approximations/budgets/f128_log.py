"""The fast paths of log, log2, log10 and log1p in src/f128, against the errors that they report. u is 2^-127."""

from fractions import Fraction

from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, at_least, enclose, explore, is_within
from ..algebra.polynomial import Polynomial, noise, unknown
from ..algebra.quantity import Quantity
from ..certificates.entries import NEAREST, integers
from ..certificates.f128_series import with_certified_series
from ..certificates.f128_tables import FACTOR_BITS, offset
from ..checks import add, check, lemma
from ..errors import require
from ..expansion import Expansion, real
from ..machine.integers import I32, U32, Int, Kind, Value, anything, confined
from ..rust.program import Program, answering
from ..rust.types import Frame
from ..rust.values import Fixed, Struct
from ..unknowns.estimates import (
    GREATEST,
    LEAST,
    estimate,
    is_undecided,
    near_zero,
    require_close,
    require_holds,
    unpacked,
    value_of,
)
from ..unknowns.floats import either_sign, exactly, exponent_in, fixed_point, in_units, just_below, scaled, sign
from .reduction import reduce

LOG, TABLES, EXCESS = "f128::log", "f128::tables::log", "correct::unpacked::Unpacked::excess"
# The exponents that the proof of the core covers, and the relative error that its argument may have.
REACH, DRIFT = 1 << 15, pow2(-185)


def power(program: Program, name: str) -> Fraction:
    return pow2(int(program.value(f"{LOG}::{name}")))


def core_error(program: Program) -> Fraction:
    """`FAR_ERROR` counts on little more than half of the power of two that is stated."""
    return power(program, "LOG_ERROR_EXPONENT") * Fraction(55, 100)


def in_u(program: Program, name: str) -> Fraction:
    return int(program.value(f"{LOG}::{name}")) * pow2(-127)


class Stage:
    """Stands in for a table of factors and for that of their logarithms. A factor takes `x` to 1 + `excess`."""

    def __init__(self, program: Program, name: str, step: Fraction) -> None:
        self.program, self.name, self.step, self.bits = program, name, step, FACTOR_BITS[name]
        self.x = self.c = self.excess = self.index = Polynomial.of(0)
        # Minus the logarithm of the factor, which is from 1/2 to 1.
        self.logarithm = unknown(Interval(0, 1))

    def stand_ins(self) -> dict[str, object]:
        return {f"{TABLES}::LOG_{self.name}_FACTOR": self.factor, f"{TABLES}::LOG_{self.name}": self.entry}

    def factor(self, index: Value) -> Int:
        factors = [c * pow2(-self.bits) for c in integers(self.program.value(f"{TABLES}::LOG_{self.name}_FACTOR"))]
        self.index, (self.c, self.excess) = exactly(index), reduce(self.x, index, self.step, factors)
        return Int(in_units(self.c, self.bits), U32)

    def entry(self, index: Value) -> Fixed:
        require(not (exactly(index) - self.index).terms, "a factor and its logarithm are from one row")
        return Fixed.of(Quantity(self.logarithm * pow2(176) + noise(NEAREST) - offset(self.program, self.name), 0), 3)


@lemma
def core(program: Program) -> None:
    """`fixed_log`, for every m and exponent. The first 32 bits of m choose both rows."""

    def prove() -> None:
        head, rest = fixed_point(Interval(1, just_below(1)), 31), fixed_point(Interval(0, just_below(-31)), 191)
        m, exponent = head.shifted(160) + rest, anything(-REACH, REACH)
        coarse, fine = Stage(program, "COARSE", pow2(-8)), Stage(program, "FINE", pow2(-16))
        coarse.x = head.exact * pow2(-31)

        def after_coarse(_: object) -> None:
            fine.x = PATH.rewritten(m.exact * pow2(-191) * coarse.c)

        stand_ins = coarse.stand_ins() | fine.stand_ins() | {f"{LOG}::fixed_log/coarse": after_coarse}
        kernel = with_certified_series(program).using(stand_ins)
        result = kernel.run(f"{LOG}::fixed_log", Fixed.of(m, 3), Int(exponent, I32), N=3)
        truth = exactly(exponent) * real("log(2)") + coarse.logarithm + fine.logarithm
        truth += Expansion.of("log1p(x)", 11, pow2(-15)).at(fine.excess)
        error = exactly(result.number.cast(Kind(192, signed=True)).value) * pow2(-176) - truth
        require(is_within(error, core_error(program)), "the stated error holds")

    explore(prove)


add(f"budget {LOG}: the core", core)


def require_relative(value: Struct, truth: Polynomial, error: Fraction) -> None:
    require_close(value, truth, value.significand.quantity.exact * error)


@lemma
def far(program: Program) -> None:
    """`far_log` is within `FAR_ERROR`, for a number at least 2^NEAR_ONE from 1."""
    core(program)
    least, error = power(program, "NEAR_ONE") * Fraction(999, 1000), core_error(program) + 2 * DRIFT

    def prove() -> None:
        exponent = exponent_in((-REACH, -1), (0, REACH))
        computed = fixed_point(Interval(least, REACH - 1), 176) * sign(Quantity.of(exponent).bounds.high < 0)
        arguments = Fixed.of(0, 3), Int(exponent, I32)
        kernel = program.using({f"{LOG}::fixed_log": answering(Fixed.of(computed, 3), *arguments)})
        result = kernel.run(f"{LOG}::far_log", *arguments, N=3)
        require_relative(
            result, computed.exact * pow2(-176) + noise(Interval.within(error)), in_u(program, "FAR_ERROR")
        )

    explore(prove)


@lemma
def near(program: Program) -> None:
    """`near_log` is within `LOG_ERROR`."""

    def prove() -> None:
        z = unpacked(program, either_sign(), Interval(pow2(-128), power(program, "NEAR_ONE")))
        result = with_certified_series(program).run(f"{LOG}::near_log", z)
        require_relative(result, near_zero("log1p(x)", 10, z), in_u(program, "LOG_ERROR"))

    explore(prove)


@lemma
def exact_excess(program: Program) -> None:
    """`Unpacked::excess` is x - 1, within 2^NEAR_ONE of 1."""
    limit = power(program, "NEAR_ONE")

    def prove() -> None:
        x = unpacked(
            program, False, PATH.choose([Interval(1 - limit, just_below(0)), Interval(1 + pow2(-127), 1 + limit)])
        )
        require_close(program.run(EXCESS, x), value_of(x) - 1, 0)

    explore(prove)


def by_a_lemma(program: Program, function: str, factor: str, x: Struct, excess: Polynomial) -> None:
    """The `function` at x must ask one of the two for ln(1 + `excess`), and multiply that by the `factor`."""
    far(program)
    near(program)
    exact_excess(program)
    limit, truths = power(program, "NEAR_ONE"), []
    normalised: list[Fixed] = []

    def answer(error: str) -> Struct:
        logarithm = unpacked(program, at_least(-excess, 0), Interval(pow2(-129), just_below(14)))
        truths.append(value_of(logarithm) * (1 + noise(Interval.within(in_u(program, error)))))
        return logarithm

    def from_fixed(_: Frame, negative: bool, size: Fixed, exp: Int) -> Struct:
        """It normalises exactly. The result stands for the same number, without a case for each shift."""
        confined(size.number.value, 1, 1 << 192, "the sum is not zero")
        normalised.append(size)
        return program.new("wide::float::Wide", negative=negative, exp=exp, mant=size)

    def far_log(_: Frame, m: Fixed, exponent: Int) -> Struct:
        require(any(m is size for size in normalised) or m.number.quantity.is_at_least(1 << 191), "m is normalised")
        require(at_least(excess, limit) or at_least(-excess, limit), "the tables are used away from 1")
        confined(exponent.value, -REACH, REACH, "the core's proof covers the exponent")
        given = scaled(False, m.number.value, exponent.value - 191)
        require(is_within(given - 1 - excess, (1 + excess) * DRIFT), "the tables get 1 plus the excess")
        return answer("FAR_ERROR")

    def near_log(_: Frame, z: Struct | Polynomial) -> Struct:
        require(not ((z if isinstance(z, Polynomial) else value_of(z)) - excess).terms, "the series gets the excess")
        require(at_least(excess, pow2(-128)) or at_least(-excess, pow2(-128)), "the excess is not zero")
        require(enclose(excess).size <= limit, "the series is used near 1")
        return answer("LOG_ERROR")

    def of_excess(_: Frame, y: Struct) -> Polynomial:
        require(enclose(value_of(y) - 1).size <= limit, "the excess is formed near 1")
        return value_of(y) - 1

    stand_ins = {f"{LOG}::far_log": far_log, f"{LOG}::near_log": near_log, "wide::float::Wide::from_fixed": from_fixed}
    result = estimate(program.using(stand_ins | {EXCESS: of_excess}), f"{LOG}::{function}", x)
    if not is_undecided(program, result):
        require_holds(result, truths.pop() * real(factor))


def logarithm(program: Program, function: str, factor: str) -> None:
    def prove() -> None:
        x = unpacked(program, False, Interval(LEAST, GREATEST), cuts=(-1, 0, 1))
        by_a_lemma(program, function, factor, x, value_of(x) - 1)

    explore(prove)


for name, its_factor in (("Log", "1"), ("Log2", "1 / log(2)"), ("Log10", "1 / log(10)")):
    add(f"budget {LOG}: {name.lower()}", logarithm, function=name, factor=its_factor)


@check(f"budget {LOG}: log1p")
def log1p(program: Program) -> None:
    def prove() -> None:
        x = unpacked(program, either_sign(), Interval(LEAST, GREATEST), cuts=(-1, 0))
        by_a_lemma(program, "Log1p", "1", x, value_of(x))

    explore(prove)
