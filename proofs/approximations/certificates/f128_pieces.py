"""The piecewise polynomials of erfc and lgamma in src/f128, each on its whole interval."""

from fractions import Fraction
from functools import partial

from .. import sollya
from ..algebra.interval import Interval, Number, binade, pow2
from ..checks import add
from ..errors import require
from ..rust.program import Program
from .entries import integers
from .gamma import log_gamma_series
from .model import HALF, Model
from .pieces import Local, binades, scaled_erfc_series, without_zeros

TABLES = "f128::tables"
DEGREE, BITS = 34, 184


def scaled_erfc(middle: Fraction, width: Fraction) -> Model:
    return Model.of(scaled_erfc_series(middle, width, DEGREE)) * Interval.point(pow2(binade(middle)))


def binet(middle: Fraction, width: Fraction) -> Model:
    """lgamma(x) less f(x) = (x - 1/2) ln x - x + ln sqrt(2 pi), where f'' = 1 / x + 1 / (2 x^2)."""

    def term(k: int, x: Fraction) -> Fraction:
        return (-width / x) ** k * (x / (k - 1) + HALF) / k

    first = [
        sollya.value(f, middle, BITS) for f in ("(x - 1/2) * log(x) - x + log(2 * pi) / 2", "log(x) - 1 / (2 * x)")
    ]
    series = [first[0], first[1] * width, *(Interval.point(term(k, middle)) for k in range(2, DEGREE + 1))]
    series.append(Interval.within(abs(term(DEGREE + 1, middle - width / 2))))
    return Model.of([a - b for a, b in zip(log_gamma_series(middle, width, DEGREE, BITS), series, strict=True)])


def pieces(program: Program, path: str, function: Local) -> None:
    """The tolerance covers the roundings in the tail. Those of the head's coefficients are in `SERIES_ERROR`."""
    module, _, name = path.rpartition("::")
    [tolerance] = program.crate.stated(module, f"Each tolerance is #. pub(crate) static {name}:")
    step = sum(program.crate.stated("f128::series", "its product, and `w` cut to Q64 | 0.5 + # + #"))
    for index, piece in enumerate(program.value(path)):
        (start, width), tail_unit = binades(-1, 8, index), pow2(-64 - int(piece.shift))
        units = [pow2(-128)] * len(piece.head) + [tail_unit] * len(piece.tail)
        # The variable of a piece is -t.
        fit: list[Number] = [
            c * unit * (-1) ** k for k, (c, unit) in enumerate(zip(integers(piece.head + piece.tail), units))
        ]
        error = function(start + width / 2, width).distance(fit) + step * tail_unit * 2 * HALF ** len(piece.head)
        allowed = (tolerance + 1) * pow2(-128)
        require(error <= allowed, f"piece {index} is close, and not {float(error / allowed):.3g} times too far")


for table, local in (
    ("erf::SCALED_ERFC", scaled_erfc),
    ("gamma::BINET", binet),
    ("gamma::LOG_GAMMA", partial(without_zeros, degree=DEGREE, bits=BITS)),
):
    add(f"pieces {TABLES}::{table}", partial(pieces, path=f"{TABLES}::{table}", function=local), f"{TABLES}::{table}")
