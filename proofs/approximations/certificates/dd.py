"""The tables and polynomials of src/dd/functions. A number is a sum of doubles."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial

from .. import sollya
from ..algebra.interval import Interval, Number, pow2
from ..checks import add, check
from ..errors import require
from ..expansion import Expansion
from ..rust.program import Program
from .entries import compare

TABLES = "dd::functions::tables"
PRECISION = 256
# How far each number may be from its true value. The budgets take these on.
ERRORS = {
    "EXP_STEP": pow2(-150),
    "POWERS": pow2(-116),
    "LN2": pow2(-139),
    "LOGARITHMS": pow2(-139),
    "ANGLE_STEP": pow2(-170),
    "SINES": pow2(-161),
}


def total(parts: Iterable[float]) -> Fraction:
    return sum(map(Fraction, parts), Fraction(0))


def certify(name: str, rows: Iterable[Sequence[float]], truths: Iterable[Interval]) -> None:
    compare([total(row) for row in rows], truths, ERRORS[name], Interval.within(1))


def constant(program: Program, name: str, value: str) -> None:
    certify(name, [program.value(f"{TABLES}::{name}")], [sollya.value(value)])


for path, formula in (("EXP_STEP", "log(2) / 256"), ("LN2", "log(2)"), ("ANGLE_STEP", "pi / 512")):
    add(f"table {TABLES}::{path}", partial(constant, name=path, value=formula), f"{TABLES}::{path}")


@check(f"table {TABLES}::POWERS", f"{TABLES}::POWERS")
def powers(program: Program) -> None:
    """Row j is [t, d1, d2], with 2^(j / 256) = t e^(d1 + d2)."""
    rows = program.value(f"{TABLES}::POWERS")
    logs = sollya.values("log(x)", [Fraction(row[0]) for row in rows], PRECISION)
    steps = (sollya.value("log(2)") * Fraction(j, 256) for j in range(256))
    certify("POWERS", [row[1:] for row in rows], (step - log for step, log in zip(steps, logs, strict=True)))


@check(f"table {TABLES}::LOGARITHMS", f"{TABLES}::LOGARITHMS")
def logarithms(program: Program) -> None:
    rows = program.value(f"{TABLES}::LOGARITHMS")
    require(rows[0] == (0, 0, 0), "the first row is zero")
    certify("LOGARITHMS", rows[1:], sollya.values("log(512 / (256 + x))", range(1, 256), PRECISION))


@check(f"table {TABLES}::SINES", f"{TABLES}::SINES")
def sines(program: Program) -> None:
    certify("SINES", program.value(f"{TABLES}::SINES"), sollya.values("sin([pi] * x / 512)", range(512), PRECISION))


def stated_power(program: Program, module: str, phrase: str) -> Number:
    """The power of two whose exponent a comment states, rounded down."""
    [exponent] = program.crate.stated(f"dd::functions::{module}", phrase)
    return sollya.value(f"2^({exponent})", precision=64).low


def fit_error(program: Program, name: str, function: Expansion) -> Fraction:
    return function.distance([total(row) for row in program.value(f"{TABLES}::{name}")])


@check(f"series {TABLES}, of the sine and the cosine", f"{TABLES}::SINE_SERIES", f"{TABLES}::COSINE_SERIES")
def circular_series(program: Program) -> None:
    """Their share of the budget is relative to the result y. The series of exp and log are in `budgets/dd.py`."""
    radius = stated_power(program, "trig", "and `|r| < 2^#`")
    of_r, of_sine = program.crate.stated("dd::functions::trig", "Always `|r| < # |y|` and `|sin a| < # |y|`")
    sine = fit_error(program, "SINE_SERIES", Expansion.of("sin(x)", 16, radius).after(3).in_square())
    cosine = fit_error(program, "COSINE_SERIES", Expansion.of("cos(x)", 15, radius).after(2).in_square())
    share = stated_power(program, "trig", "and products of two corrections | 2^#")
    require((sine * of_r + cosine * of_sine) * radius**2 <= share, "the ends of the series keep to their share")
