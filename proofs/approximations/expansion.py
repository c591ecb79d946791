"""Taylor expansions with rigorous remainders: how a proof knows the function that a kernel should compute."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import ceil, floor, lcm

from . import sollya
from .algebra.interval import Interval, Number, magnitude, pow2
from .algebra.paths import PATH, enclose
from .algebra.polynomial import Polynomial, noise
from .errors import require


@dataclass(frozen=True)
class Expansion:
    """For each x in `domain`, f(x) = c_0 + c_1 x + ... with every c_k in its interval. Only the last depends on x."""

    coefficients: list[Interval]
    domain: Interval

    @staticmethod
    def of(function: str, degree: int, radius: Number, precision: int = 256) -> "Expansion":
        """Of a `function` of x, in Sollya's notation, for |x| up to `radius`."""
        domain = Interval.within(radius)
        return Expansion(sollya.taylor(function, degree, domain, precision), domain)

    def after(self, count: int) -> "Expansion":
        """The terms from x^count on, divided by x^count."""
        return Expansion(self.coefficients[count:], self.domain)

    def without_constant(self) -> "Expansion":
        return Expansion([Interval(0, 0), *self.coefficients[1:]], self.domain)

    def __mul__(self, factor: Interval | Number) -> "Expansion":
        return Expansion([c * factor for c in self.coefficients], self.domain)

    def reflected(self) -> "Expansion":
        """f(-x)."""
        return Expansion([c * (-1) ** k for k, c in enumerate(self.coefficients)], -self.domain)

    def in_square(self) -> "Expansion":
        """An even function, as one of x^2."""
        assert len(self.coefficients) % 2 == 1 and all(Interval(0, 0) in c for c in self.coefficients[1::2])
        return Expansion(self.coefficients[::2], Interval(0, self.domain.size**2))

    def bounds_at(self, x: Number) -> Interval:
        """An interval that holds f(x)."""
        assert Interval.point(x) in self.domain
        total = Interval(0, 0)
        for coefficient in reversed(self.coefficients):
            total = (total * x + coefficient).shortened()
        return total

    def at(self, x: Polynomial, known: Interval | None = None) -> Polynomial:
        """f(x), with new symbols for what is not known of it. The caller may have a `known` range for x."""
        span = known or enclose(x)
        require(span in self.domain, f"an argument in {span} is inside {self.domain}")
        total, slack = noise(self.coefficients[-1]), Interval(0, 0)
        for k, coefficient in reversed(list(enumerate(self.coefficients[:-1]))):
            total = PATH.simplified(total * x) + coefficient.low
            if k:
                slack = (slack * span + coefficient - coefficient.low).shortened()
        return total + noise(slack) * x + noise(self.coefficients[0] - self.coefficients[0].low)

    def size(self) -> Fraction:
        """A bound on |f|, which is close to the truth if f is the error of a good fit.

        A Chebyshev polynomial is at most 1 in size, so this is the sum of the coefficients in that basis.
        """
        # In integers, x = (middle + radius t) / divisor for |t| <= 1, and the coefficients are multiples of 2^grid.
        low, high = Fraction(self.domain.low), Fraction(self.domain.high)
        divisor = 4 * lcm(low.denominator, high.denominator)
        middle, half_radius = int((low + high) * divisor / 2), int((high - low) * divisor / 4)
        grid = min(magnitude(c.size) for c in self.coefficients) - 40
        basis: list[int] = []
        scale = slack = 0
        for coefficient in reversed(self.coefficients):
            # Horner's rule, with 2 t T_n = T_(n + 1) + T_|n - 1|. All sums are `scale` times too large.
            product, scale = [c * middle for c in basis] + [0], scale * divisor or 1
            for n, c in enumerate(basis):
                product[n + 1] += c * half_radius
                product[abs(n - 1)] += c * half_radius
            least, greatest = floor(coefficient.low * pow2(-grid)), ceil(coefficient.high * pow2(-grid))
            centre = (least + greatest) // 2
            basis = [product[0] + centre * scale, *product[1:]]
            slack = slack * (abs(middle) + 2 * half_radius) + (greatest - centre) * scale
        return Fraction(sum(map(abs, basis)) + slack, scale) * pow2(grid)

    def distance(self, fit: list[Number]) -> Fraction:
        """A bound on the distance of f from the polynomial with the coefficients `fit`."""
        assert len(fit) < len(self.coefficients)
        padded = fit + [0] * (len(self.coefficients) - len(fit))
        return Expansion([c - a for c, a in zip(self.coefficients, padded)], self.domain).size()


@cache
def enclosure(constant: str) -> Interval:
    return sollya.value(constant)


def real(constant: str) -> Polynomial:
    """A `constant` in Sollya's notation."""
    span = enclosure(constant)
    return noise(span - span.low) + span.low


def change(function: str, start: Polynomial, end: Polynomial) -> Polynomial:
    """f(end) - f(start), by the mean value theorem."""
    between = Interval.hull([enclose(start), enclose(end)]).on_outer_grid(-70)
    return noise(sollya.value(f"diff({function})", between, 100)) * (end - start)
