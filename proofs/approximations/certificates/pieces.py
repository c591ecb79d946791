"""What the certificates of piecewise polynomials share. On a piece, x = middle + width t with |t| <= 1/2."""

from collections.abc import Callable
from fractions import Fraction

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..expansion import enclosure
from .gamma import log_gamma_series
from .model import HALF, Model

# The model of a function on the piece with this middle and width.
Local = Callable[[Fraction, Fraction], Model]


def steps(first: int, parts: int, index: int) -> tuple[Fraction, Fraction]:
    """The start and the width of a piece, where each unit from `first` on has this many `parts`."""
    return first + Fraction(index, parts), Fraction(1, parts)


def binades(first: int, parts: int, index: int) -> tuple[Fraction, Fraction]:
    """The same, where each binade from 2^first on has this many `parts`."""
    width = pow2(first + index // parts) / parts
    return (parts + index % parts) * width, width


def scaled_erfc_series(middle: Fraction, width: Fraction, degree: int) -> list[Interval]:
    """The series of y(x) = e^(x^2) erfc x and its remainder, from y' = 2 x y - 2 / sqrt(pi).

    y(x) is 2 / sqrt(pi) times the integral of exp(-s^2 - 2 x s) over s > 0. Leaving out the s^2 shows that
    the n-th coefficient of its series at x is below x^-(n + 1).
    """
    # The recurrence loses up to 15 bits in each step.
    bits = 200 + 14 * degree
    series = [sollya.value("exp(x^2) * erfc(x)", middle, bits)]
    series.append(series[0] * (2 * middle) - enclosure("2 / sqrt(pi)"))
    for n in range(1, degree):
        series.append(((series[n] * middle + series[n - 1]) * Fraction(2, n + 1)).on_outer_grid(-bits))
    series.append(Interval.within((middle - width / 2) ** -(degree + 2)))
    return [c * width**n for n, c in enumerate(series)]


def without_zeros(middle: Fraction, width: Fraction, degree: int, bits: int) -> Model:
    """lgamma(x) / ((x - 1) (x - 2))."""
    model = Model.of(log_gamma_series(middle, width, degree, bits))
    # Each divisor is width (t - root). The nearer root may be at an end of the piece, and so comes first.
    for root in sorted(((zero - middle) / width for zero in (1, 2)), key=abs):
        model = model.over_zero(root) if abs(root) == HALF else model.over(root)
    return model * Interval.point(width**-2)
