"""A step of a logarithm's reduction: some leading bits of a number choose a factor that brings it near 1."""

from collections.abc import Sequence

from ..algebra.interval import Interval, Number
from ..algebra.paths import PATH, enclose
from ..algebra.polynomial import Polynomial, unknown
from ..algebra.quantity import Quantity, last_bit
from ..machine.integers import Value, confined


def reduce(
    x: Polynomial, index: Value, step: Number, factors: Sequence[Number], less: Number = 1
) -> tuple[Polynomial, Polynomial]:
    """A symbol c for `factors[index]`, and one for `x c - less`.

    The code has chosen the `index` so that x is near `index * step` plus a constant. How near gives each row's
    range of x, and the rows together give the range of the product.
    """
    rows = Quantity.of(confined(index, 0, len(factors) - 1, "an index is in range"))
    offset, whole = enclose(x - rows.exact * step), enclose(x)
    used = range(int(rows.range().low), int(rows.bounds.high) + 1)
    cells = [(cell, factors[i]) for i in used if (cell := (offset + i * step) & whole).low <= cell.high]
    factor = unknown(Interval.hull([Interval.point(c) for _, c in cells]), min(last_bit(c) for _, c in cells))
    return factor, PATH.name(x * factor - less, Interval.hull([cell * c for cell, c in cells]) - less)
