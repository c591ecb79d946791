"""The piecewise polynomials of erf, erfc and lgamma in src/f80/special, each on its whole interval."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial

from .. import sollya
from ..algebra.interval import Interval, Number, pow2
from ..checks import add, check
from ..errors import require
from ..expansion import Expansion, enclosure
from ..rust.program import Program
from ..rust.values import Struct
from .entries import NEAREST, compare, integers
from .gamma import log_gamma_series, stirling
from .model import HALF, Model

TABLES = "f80::special::tables"
# The model of a function on the interval with this middle and width, in t from -1/2 to 1/2.
Local = Callable[[Fraction, Fraction], Model]


def erf(middle: Fraction, width: Fraction) -> Model:
    function = f"erf({sollya.text(middle)} + {sollya.text(width)} * x)"
    return Model.of(Expansion.of(function, 12 if width < pow2(-4) else 20, HALF, 160).coefficients)


def log2_erfc(middle: Fraction, width: Fraction) -> Model:
    """erfc x = e^(-x^2) y(x). The series of y follows from y' = 2 x y - 2 / sqrt(pi).

    y(x) is 2 / sqrt(pi) times the integral of exp(-s^2 - 2 x s) over s > 0. Leaving out the s^2 shows that
    the n-th coefficient of its series at x is below x^-(n + 1).
    """
    degree = 24
    series = [sollya.value("exp(x^2) * erfc(x)", middle, 400)]
    series.append(series[0] * (2 * middle) - enclosure("2 / sqrt(pi)"))
    for n in range(1, degree):
        series.append(((series[n] * middle + series[n - 1]) * Fraction(2, n + 1)).on_outer_grid(-400))
    series.append(Interval.within((middle - width / 2) ** -(degree + 2)))
    logarithm = Model.of([c * width**n for n, c in enumerate(series)]).log()
    return logarithm.minus([middle**2, 2 * middle * width, width**2]) * enclosure("1 / log(2)")


def log_gamma(middle: Fraction, width: Fraction) -> Model:
    """2^(e + 2) lgamma(y) / ((y - 1) (y - 2)), where the factor is 64 times the `width`."""
    model = Model.of(log_gamma_series(middle, width, 20))
    # Each divisor is width (t - root). The nearer root may be at an end of the piece, and so comes first.
    for root in sorted(((zero - middle) / width for zero in (1, 2)), key=abs):
        model = model.over_zero(root) if abs(root) == HALF else model.over(root)
    return model * Interval.point(64 / width)


def coefficients(piece: Struct) -> tuple[list[Number], list[Fraction]]:
    """The coefficients of a piece, and the last place of each."""
    tail_unit = pow2(-84 if "bend" in piece.fields else -80)
    units = [pow2(-112)] * len(piece.head) + [tail_unit] * len(piece.tail)
    fit: list[Number] = [entry * unit for entry, unit in zip(integers(piece.head + piece.tail), units)]
    fit[2] += int(piece.fields.get("bend", 0)) * pow2(-48)
    return fit, units


def pieces(program: Program, name: str, function: Local, span: Callable[[int], tuple[Fraction, Fraction]]) -> None:
    """The stated error of a fit is that before its coefficients were rounded, which the evaluation's budget counts."""
    [exponent] = program.crate.stated(TABLES, f"The fit is within 2^#. pub(super) static {name}:")
    for index, piece in enumerate(program.value(f"{TABLES}::{name}")):
        (start, width), (fit, units) = span(index), coefficients(piece)
        allowed = pow2(int(exponent)) + sum(unit / 2 * HALF**k for k, unit in enumerate(units))
        error = function(start + width / 2, width).distance(fit)
        require(error <= allowed, f"piece {index} is close, and not {float(error / allowed):.3g} times too far")


def steps(first: int, parts: int, index: int) -> tuple[Fraction, Fraction]:
    """The start and the width of a piece, where each unit from `first` on has this many `parts`."""
    return first + Fraction(index, parts), Fraction(1, parts)


def binades(first: int, parts: int, index: int) -> tuple[Fraction, Fraction]:
    """The same, where each binade from 2^first on has this many `parts`."""
    width = pow2(first + index // parts) / parts
    return (parts + index % parts) * width, width


for table, local, layout in (
    ("SMALL_ERF", erf, partial(steps, 0, 128)),
    ("ERF", erf, partial(steps, 1, 8)),
    ("LOG2_ERFC", log2_erfc, partial(binades, 1, 8)),
    ("LOG_GAMMA", log_gamma, partial(binades, -1, 16)),
):
    add(f"pieces {TABLES}::{table}", partial(pieces, name=table, function=local, span=layout), f"{TABLES}::{table}")


@check(f"series {TABLES}::STIRLING", f"{TABLES}::STIRLING")
def stirling_series(program: Program) -> None:
    """Entry i is the size of the coefficient of y^-(2 i + 3), in Q(72 - 8 i)."""
    entries = integers(program.value(f"{TABLES}::STIRLING"))
    compare(entries, (abs(stirling(i + 2)) * pow2(72 - 8 * i) for i in range(len(entries))), 1, NEAREST)
    k, least = len(entries) + 2, pow2(int(program.value("f80::special::log_gamma::LARGE")))
    [share] = program.crate.stated("f80::special::log_gamma", f"the terms from `y^-{2 * k - 1}` on | #")
    require(abs(stirling(k)) / least ** (2 * k - 1) <= share * pow2(-84), "the terms left out keep to their share")
