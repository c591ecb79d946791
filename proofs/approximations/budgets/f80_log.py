"""The fast paths of log, log2, log10 and log1p in src/f80, against the errors that they report."""

from fractions import Fraction

from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, at_least, explore, is_within
from ..algebra.polynomial import Polynomial, noise
from ..certificates.entries import NEAREST
from ..certificates.f80_tables import log2_steps
from ..checks import add, check, lemma
from ..errors import require
from ..expansion import Expansion, enclosure, real
from ..machine.integers import I128, U64, U128, Int, Value, anything
from ..rust.program import Program, answering
from ..rust.types import Frame
from ..rust.values import Struct, Variant
from ..unknowns.estimates import (
    GREATEST,
    LEAST,
    estimate,
    is_undecided,
    near_zero,
    number,
    require_holds,
    unpacked,
    value_of,
)
from ..unknowns.floats import either_sign, exactly, fixed_point, in_units, just_below, sign
from .reduction import reduce

LOG, TABLES = "f80::log", "f80::tables"
# What turns a natural logarithm into one of each `Base`.
BASES = {"E": "1", "Two": "1 / log(2)", "Ten": "1 / log(10)"}
# The distance from 1 at which the series gives way to the table.
NEAR = pow2(-7)
# The core keeps to this share of its stated error, and its argument may have this relative error besides.
SHARE, DRIFT = Fraction(99, 100), pow2(-120)


def core_error(program: Program) -> Fraction:
    return pow2(int(program.value(f"{LOG}::LOG2_ERROR_EXPONENT"))) * SHARE


@lemma
def core(program: Program) -> None:
    """`log2`, for every x. A row has the factor c, and the offset log2 e + log2(c ln 2) rounded to nearest."""
    factors, offsets = log2_steps(program)
    log2_e = enclosure("1 / log(2)").on_outer_grid(-200).low

    def prove() -> None:
        x = unpacked(program, False, Interval(LEAST, GREATEST))
        m = x.significand.quantity.exact * pow2(-127)
        low, high = anything(0, U64.greatest), anything(min(offsets) >> 64, max(offsets) >> 64)
        indices, reduced = [], []

        def low_word(index: Value) -> Int:
            indices.append(index)
            return Int(low, U64)

        def high_word(index: Value) -> Int:
            require(not exactly(index - indices.pop()).terms, "both words are from one row")
            c, u = reduce(m, index, pow2(-10), factors, less=log2_e)
            reduced.append(u)
            return Int(in_units(c, 31).shifted(32) + high, U64)

        result = program.using({f"{TABLES}::LOG2_STEPS": (low_word, high_word)}).run(f"{LOG}::log2", x)
        # With u = m c - log2 e, log2 m = log2(1 + u ln 2) - log2(c ln 2).
        u = reduced.pop() + log2_e - real("1 / log(2)")
        offset = (exactly(high * (1 << 64) + low) + noise(NEAREST)) * pow2(-94)
        truth = Expansion.of("log2(1 + x * log(2))", 9, pow2(-10)).at(u) - offset + real("1 / log(2)")
        error = exactly(result.cast(I128).value) * pow2(-94) - exactly(x.exponent.value) - truth
        require(is_within(error, core_error(program)), "the stated error holds")

    explore(prove)


@lemma
def far(program: Program, base: str) -> None:
    """`estimate_far_log`, for an x at least `NEAR` from 1. Then |log2 x| is above 1.4 `NEAR`."""
    core(program)

    def prove() -> None:
        negative = either_sign()
        x = unpacked(program, False, Interval(LEAST, just_below(0)) if negative else Interval(1, GREATEST))
        computed = fixed_point(Interval(Fraction(14, 10) * NEAR, 16446), 94) * sign(negative)
        kernel = program.using({f"{LOG}::log2": answering(Int(computed, U128), x)})
        truth = computed.exact * pow2(-94) + noise(Interval.within(core_error(program) + 2 * DRIFT))
        require_holds(kernel.run(f"{LOG}::estimate_far_log", x, Variant(base)), truth * real(f"log(2) * {BASES[base]}"))

    explore(prove)


@lemma
def near(program: Program, base: str) -> None:
    """`estimate_near_log`, for z from `-NEAR` to just below `NEAR`, and at least 2^-65 in size."""

    def prove() -> None:
        negative, size = PATH.choose([(False, None), (True, None), (True, Interval.point(NEAR))])
        z = number(program, negative, size or Interval(pow2(-65), just_below(-7)))
        result = program.run(f"{LOG}::estimate_near_log", z, Variant(base))
        require_holds(result, near_zero(f"log1p(x) * {BASES[base]}", 14, z))

    explore(prove)


add(f"budget {LOG}: the core", core, f"{TABLES}::LOG2_TERMS")


def by_a_lemma(program: Program, function: str, base: str, x: Struct, excess: Polynomial) -> None:
    """The `function` at x must hand ln(1 + `excess`) to one of the two estimates, in the range of its proof."""
    far(program, base)
    near(program, base)

    def far_log(_: Frame, y: Struct, given: Variant) -> str:
        require(at_least(excess, NEAR) or at_least(-excess, NEAR), "the table is used away from 1")
        require(is_within(value_of(y) - 1 - excess, (1 + excess) * DRIFT), "the table gets 1 plus the excess")
        return given.name

    def near_log(_: Frame, z: Struct, given: Variant) -> str:
        require(is_within(value_of(z) - excess, 0), "the series gets the excess")
        require(z.significand.quantity.is_at_least(1 << 63), "the excess is normalised")
        size = Interval(pow2(-65), NEAR if z.negative else just_below(-7))
        require(PATH.box.enclose(excess * sign(z.negative)) in size, "the series is used near 1")
        return given.name

    kernel = program.using({f"{LOG}::estimate_far_log": far_log, f"{LOG}::estimate_near_log": near_log})
    result = estimate(kernel, f"{LOG}::{function}", x)
    require(result == base if isinstance(result, str) else is_undecided(program, result), "the base is right")


def logarithm(program: Program, function: str, base: str) -> None:
    def prove() -> None:
        x = number(program, False, Interval(LEAST, GREATEST), cuts=(-1, 0, 1))
        by_a_lemma(program, function, base, x, value_of(x) - 1)

    explore(prove)


for name, its_base in (("Log", "E"), ("Log2", "Two"), ("Log10", "Ten")):
    add(f"budget {LOG}: {name.lower()}", logarithm, function=name, base=its_base)


@check(f"budget {LOG}: log1p")
def log1p(program: Program) -> None:
    def prove() -> None:
        x = number(program, either_sign(), Interval(LEAST, GREATEST), cuts=(-1, 0))
        by_a_lemma(program, "Log1p", "E", x, value_of(x))

    explore(prove)
