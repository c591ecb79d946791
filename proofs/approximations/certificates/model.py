"""Taylor models on [-1/2, 1/2], for the few steps that would take Sollya too long on hundreds of pieces."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import zip_longest

from .. import sollya
from ..algebra.interval import Interval, Number, pow2, round_down
from ..expansion import Expansion

HALF = Fraction(1, 2)
# Coefficients are multiples of 2^GRID.
GRID = -176


def size(terms: list[Number]) -> Fraction:
    """A bound on a polynomial."""
    return sum((max(c, -c) * pow2(-k) for k, c in enumerate(terms)), Fraction(0))


@dataclass(frozen=True)
class Model:
    """A function of t that is within `slack` of the polynomial with the coefficients `terms`."""

    terms: list[Number]
    slack: Number

    @staticmethod
    def of(series: list[Interval], slack: Number = 0) -> "Model":
        terms = [round_down(c.middle, GRID) for c in series]
        return Model(terms, -round_down(-slack - size([(c - a).size for c, a in zip(series, terms)]), GRID))

    def __mul__(self, factor: Interval) -> "Model":
        short = factor.on_outer_grid(GRID)
        return Model.of([short * c for c in self.terms], self.slack * short.size)

    def minus(self, terms: list[Number]) -> "Model":
        return Model([a - b for a, b in zip_longest(self.terms, terms, fillvalue=0)], self.slack)

    def distance(self, fit: list[Number]) -> Number:
        """A bound on the distance from the polynomial `fit`."""
        return Expansion([*map(Interval.point, self.minus(fit).terms)], Interval.within(HALF)).size() + self.slack

    def over(self, root: Fraction) -> "Model":
        """f / (t - root), for a root outside the interval. What the division leaves over joins the slack."""
        assert abs(root) > HALF
        quotient: list[Number] = [0]
        for c in self.terms:
            quotient.append(round_down((quotient[-1] - c) / root, GRID))
        left = self.minus([a - root * b for a, b in zip(quotient, [*quotient[1:], 0])])
        return Model(quotient[1:], (size(left.terms) + self.slack) / (abs(root) - HALF))

    def over_zero(self, root: Fraction) -> "Model":
        """f / (t - root), for a model that comes straight from a Taylor series and an f that is 0 at `root`.

        That is a divided difference. The slope of the series' error is at most 2 n times its `slack`, for n terms.
        """
        quotient: list[Number] = [0]
        for c in reversed(self.terms[1:]):
            quotient.insert(0, c + root * quotient[0])
        return Model(quotient, 2 * len(self.terms) * self.slack)

    def log(self) -> "Model":
        """ln f. For the polynomial p and any polynomial s, (ln p)' = s + (p' - p s) / p."""
        first, *rest = self.terms
        least = first - size([0, *rest]) - self.slack
        assert least > 0
        left: list[Number] = [k * c for k, c in enumerate(self.terms)][1:] + [0] * len(rest)
        slope = []
        for k in range(len(rest)):
            slope.append(round_down(left[k] / Fraction(first), GRID))
            for i, c in enumerate(self.terms):
                left[k + i] -= slope[k] * c
        series = [
            sollya.value("log(x)", first, -GRID),
            *(Interval.point(Fraction(c, k + 1)) for k, c in enumerate(slope)),
        ]
        return Model.of(series, (size(left) / 2 + self.slack) / least)
