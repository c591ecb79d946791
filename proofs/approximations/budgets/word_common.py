"""What the budgets of src/elementary share."""

from collections.abc import Callable

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import enclose
from ..algebra.polynomial import Polynomial, noise, unknown
from ..algebra.quantity import Quantity
from ..certificates.entries import DOWN
from ..errors import require
from ..machine.integers import Int, confined
from ..rust.program import Program
from ..rust.values import Fixed, Struct
from ..unknowns.floats import exactly, sign
from .balls import Ball, Sum, require_contains


class Entries:
    """Stands in for a `Table` that is read once, by its certificate. It keeps the `index` and the true `value`."""

    def __init__(self, words: int, values: Interval, length: int = 64) -> None:
        self.words, self.length, self.value, self.index = words, length, unknown(values), Polynomial.of(-1)

    def get(self, index: Int) -> Fixed:
        require(self.index.constant == -1, "a table is read once")
        self.index = exactly(confined(index.value, 0, self.length - 1, "an index is in range"))
        entry = Quantity(self.value * pow2(64 * self.words) + noise(DOWN), 0)
        entry.bounds &= Interval(0, entry.bounds.high)
        return Fixed.of(entry, self.words)


def argument(program: Program, x: Ball) -> tuple[Struct]:
    """The arguments of a `Function<1>`."""
    return (program.new("elementary::arg::Arg", approx=x.approx, limbs=()),)


def series_near_zero(program: Program, path: str, function: str, x: Ball, run: Callable[[Program], Struct]) -> None:
    """`run` computes a `function` f of x as x (1 + g(x)), with the series at `path` for g."""
    series, negative = Sum(path), x.approx.value.negative
    result = run(series.install(program))

    # The sum is |g| at ±r, and it alternates where g is negative.
    bend = sollya.value(f"diff(diff({function}))", Interval.within(enclose(x.truth).size + pow2(-60)), 64)
    require(series.alternating == ((bend * sign(negative)).high < 0), "the series has the right signs")
    # g(x) + 1 is the mean of f'(s x) for s from 0 to 1, so g' is half of some value of f''.
    g = series.value * sign(series.alternating) + noise(bend * pow2(-1)) * (x.truth - series.r * sign(negative))
    require_contains(result, x.truth * (1 + g))
