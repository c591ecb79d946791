"""Closed intervals of rational numbers."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

Number = Fraction | int
# The bits that `Interval.shortened` keeps, which are more than the widest kernel has, and its finest grid.
PRECISION, FINEST = 640, -3000


@cache
def pow2(exponent: int) -> Fraction:
    return Fraction(2) ** exponent


def magnitude(x: Number) -> int:
    """Within 1 of log2 |x|."""
    return x.numerator.bit_length() - x.denominator.bit_length()


def binade(x: Number) -> int:
    """floor(log2 x)."""
    return magnitude(x) - (x < pow2(magnitude(x)))


def round_down(x: Number, grid: int) -> Number:
    """The greatest multiple of 2^grid that is at most x."""
    if grid >= 0:
        return x.numerator // (x.denominator << grid) << grid
    return Fraction((x.numerator << -grid) // x.denominator, 1 << -grid)


@dataclass(frozen=True, slots=True)
class Interval:
    low: Number
    high: Number

    @staticmethod
    def point(x: Number) -> "Interval":
        return Interval(x, x)

    @staticmethod
    def within(radius: Number) -> "Interval":
        return Interval(-radius, radius)

    @staticmethod
    def hull(parts: "list[Interval]") -> "Interval":
        return Interval(min(part.low for part in parts), max(part.high for part in parts))

    @property
    def size(self) -> Number:
        """The greatest magnitude."""
        return max(-self.low, self.high)

    @property
    def middle(self) -> Fraction:
        return Fraction(self.low + self.high, 2)

    def __contains__(self, other: "Interval") -> bool:
        return self.low <= other.low and other.high <= self.high

    def __and__(self, other: "Interval") -> "Interval":
        """The intersection, whose ends are out of order if it is empty."""
        return Interval(max(self.low, other.low), min(self.high, other.high))

    def __neg__(self) -> "Interval":
        return Interval(-self.high, -self.low)

    def __add__(self, other: "Interval | Number") -> "Interval":
        if isinstance(other, Interval):
            return Interval(self.low + other.low, self.high + other.high)
        return Interval(self.low + other, self.high + other)

    def __sub__(self, other: "Interval | Number") -> "Interval":
        return self + -other

    def __mul__(self, other: "Interval | Number") -> "Interval":
        if not isinstance(other, Interval):
            low, high = self.low * other, self.high * other
            return Interval(low, high) if other.numerator >= 0 else Interval(high, low)
        if self.low.numerator >= 0 and other.low.numerator >= 0:
            return Interval(self.low * other.low, self.high * other.high)
        if self.low == self.high or other.low == other.high:
            return other * self.low if self.low == self.high else self * other.low
        corners = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
        return Interval(min(corners), max(corners))

    def __pow__(self, power: int) -> "Interval":
        has_zero = self.low <= 0 <= self.high
        if has_zero and power < 0:
            raise ZeroDivisionError(self)
        low, high = sorted(Fraction(end) ** power for end in (self.low, self.high))
        return Interval(0 if has_zero and power > 0 and power % 2 == 0 else low, high)

    def on_grid(self, grid: int) -> "Interval":
        """The hull of the multiples of 2^grid in it."""
        return Interval(-round_down(-self.low, grid), round_down(self.high, grid))

    def on_outer_grid(self, grid: int) -> "Interval":
        """The least interval around it whose ends are multiples of 2^grid."""
        return Interval(round_down(self.low, grid), -round_down(-self.high, grid))

    def shortened(self) -> "Interval":
        """An interval around this one whose ends are not needlessly long."""

        def down(x: Number) -> Number:
            is_long = max(x.numerator.bit_length(), x.denominator.bit_length()) > PRECISION
            return round_down(x, max(magnitude(x) - PRECISION, FINEST)) if is_long else x

        return Interval(down(self.low), -down(-self.high))

    def __str__(self) -> str:
        def show(x: Number) -> str:
            if abs(magnitude(x)) < 12:
                return f"{float(x):.5g}"
            exponent = binade(max(x, -x))
            return f"{float(x / pow2(exponent)):.5g} * 2^{exponent}"

        low, high = show(self.low), show(self.high)
        return low if low == high else f"[{low}, {high}]"
