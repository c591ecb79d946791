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
from .gamma import stirling
from .model import HALF, Model
from .pieces import Local, binades, scaled_erfc_series, steps, without_zeros

TABLES = "f80::special::tables"


def erf(middle: Fraction, width: Fraction) -> Model:
    function = f"erf({sollya.text(middle)} + {sollya.text(width)} * x)"
    return Model.of(Expansion.of(function, 12 if width < pow2(-4) else 20, HALF, 160).coefficients)


def log2_erfc(middle: Fraction, width: Fraction) -> Model:
    logarithm = Model.of(scaled_erfc_series(middle, width, 24)).log()
    return logarithm.minus([middle**2, 2 * middle * width, width**2]) * enclosure("1 / log(2)")


def log_gamma(middle: Fraction, width: Fraction) -> Model:
    """The factor 2^(e + 2) is 64 times the `width`."""
    return without_zeros(middle, width, degree=20, bits=128) * Interval.point(64 * width)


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
