"""Doubles, rounded to nearest. An unknown one is taken never to underflow."""

import math
import struct
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from ..algebra.interval import Interval, binade, pow2
from ..algebra.paths import PATH, at_least, is_within
from ..algebra.polynomial import Polynomial, common_factor, inverse, noise
from ..algebra.quantity import NO_GRID, Quantity, grid_of
from ..errors import Unsupported, require
from .integers import U64, Int, binary, confined, floor, modulo

# The greatest relative error of a rounding.
U = pow2(-53)


def rounding_error(x: Quantity) -> Polynomial:
    """A symbol for RN(x) - x. Where the terms of x share a factor, the error has it too."""
    if PATH.memory.get("pointwise"):
        return PATH.simplified(noise(Interval.within(U)) * x.exact)
    if factor := tuple((symbol, power) for symbol, power in common_factor(x.exact.terms) if power > 0):
        return noise(Interval.within(U * PATH.box.enclose(x.exact.over(factor)).size)) * Polynomial({factor: 1})
    return noise(Interval.within(U * pow2(binade(x.bounds.size))))


def rounded(x: Quantity) -> "Double":
    span = x.range()
    require(span.size < pow2(1024) - pow2(970), "a double does not overflow")
    # Rounding is monotonic.
    low, high = float(span.low), float(span.high)
    if low == high:
        return Double(low)
    x.grid = max(x.grid, grid_of(x.exact))
    if binade(span.size) < x.grid + 53:
        return Double(x)
    least = max(span.low, -span.high)
    grid = max(x.grid, binade(least) - 52) if least > 0 else x.grid
    return Double(Quantity(x.exact + rounding_error(x), grid, Interval(Fraction(low), Fraction(high))))


def reciprocal(x: Polynomial) -> Polynomial:
    """1 / x, for one term or for a number near 1: there it is 1 + h + ... + h^8 / x, with h = 1 - x."""
    if len(x.terms) == 1:
        return Polynomial({inverse(monomial): 1 / Fraction(c) for monomial, c in x.terms.items()})
    total = noise(PATH.box.enclose(x) ** -1)
    for _ in range(8):
        total = 1 + PATH.simplified((1 - x) * total)
    return total


class Double:
    """One lane. It `is_power` if it is known to be a power of two, so that products with it are exact."""

    def __init__(self, value: float | Quantity, encoding: Int | None = None, is_power: bool = False) -> None:
        self.value, self.encoding = value, encoding
        self.is_power = is_power or (isinstance(value, float) and abs(math.frexp(value)[0]) == 0.5)

    @property
    def quantity(self) -> Quantity:
        return self.value if isinstance(self.value, Quantity) else Quantity.of(Fraction(self.value))

    @property
    def exact(self) -> Polynomial:
        return self.quantity.exact

    def __neg__(self) -> "Double":
        return Double(-self.value)

    def __add__(self, other: "Double") -> "Double":
        if isinstance(self.value, float) and isinstance(other.value, float):
            return Double(self.value + other.value)
        if self.value == 0 or other.value == 0:
            return other if self.value == 0 else self
        return rounded(self.quantity + other.quantity)

    def __sub__(self, other: "Double") -> "Double":
        if isinstance(self.value, Quantity) or isinstance(other.value, Quantity):
            difference = self.quantity - other.quantity
            # Sterbenz's lemma.
            if other.value != 0 and is_within(difference.exact, other.size() * Fraction(1, 2), effort=24):
                return Double(difference)
        return self + -other

    def __mul__(self, other: "Double") -> "Double":
        if isinstance(self.value, float) and isinstance(other.value, float):
            return Double(self.value * other.value)
        product = self.quantity * other.quantity
        product.grid = max(product.grid, grid_of(product.exact))
        is_exact = (self.is_power or other.is_power) and product.exact.terms and product.range().size < pow2(1024)
        return Double(product) if is_exact else rounded(product)

    def __truediv__(self, other: "Double") -> "Double":
        if isinstance(self.value, float) and isinstance(other.value, float):
            return Double(self.value / other.value)
        return rounded(self.quantity * Quantity(reciprocal(other.exact), NO_GRID, other.quantity.range() ** -1))

    def mul_add(self, factor: "Double", addend: "Double") -> "Double":
        if self.value == 0 or factor.value == 0:
            return self * factor + addend
        return rounded(self.quantity * factor.quantity + addend.quantity)

    def size(self) -> Polynomial:
        """At most the magnitude, and equal to it if the sign is known."""
        return self.exact if at_least(self.exact, 0, effort=24) else -self.exact

    def abs(self) -> "Double":
        if isinstance(self.value, float):
            return Double(abs(self.value))
        return Double(Quantity(noise(Interval(0, self.value.range().size)), self.value.grid))

    def compare(self, other: "Double", test: Callable[[Any, Any], bool]) -> bool:
        """A `test` of order, whose answer must not depend on the input."""
        if isinstance(self.value, float) and isinstance(other.value, float):
            return test(self.value, other.value)
        a, b = self.quantity.range(), other.quantity.range()
        if test(a.low, b.high) != test(a.high, b.low):
            raise Unsupported("a comparison of doubles depends on the input")
        return test(a.low, b.high)

    def less(self, other: "Double") -> bool:
        return self.compare(other, lambda a, b: a < b)

    def less_eq(self, other: "Double") -> bool:
        return self.compare(other, lambda a, b: a <= b)

    def equal(self, other: "Double") -> bool:
        return self.less_eq(other) and other.less_eq(self)

    def bits(self) -> Int:
        """The encoding. An unknown number must have come from one, or be positive and in one binade."""
        if isinstance(self.value, float):
            return Int(struct.unpack("<Q", struct.pack("<d", self.value))[0], U64)
        if self.encoding is not None:
            return self.encoding
        span = self.value.range()
        require(span.low > 0 and binade(span.low) == binade(span.high), "the exponent of a double is known")
        significand = self.value.shifted(52 - binade(span.low))
        return Int(Quantity(significand.exact, 0, significand.bounds) + (binade(span.low) + 1022 << 52), U64)

    @staticmethod
    def from_bits(bits: Any) -> "Double":
        """An unknown encoding is read only when its value is needed."""
        if isinstance(bits.value, int):
            return Double(struct.unpack("<d", struct.pack("<Q", bits.value))[0])
        return Encoded(bits)

    def and_bits(self, other: "Double") -> "Double":
        return Double.from_bits(binary("&", self.bits(), other.bits()))

    def or_bits(self, other: "Double") -> "Double":
        return Double.from_bits(binary("|", self.bits(), other.bits()))

    def xor_bits(self, other: "Double") -> "Double":
        return Double.from_bits(binary("^", self.bits(), other.bits()))

    def shifted_left(self, count: Int) -> "Double":
        return Double.from_bits(binary("<<", self.bits(), count))

    def shifted_right(self, count: Int) -> "Double":
        return Double.from_bits(binary(">>", self.bits(), count))

    def ufp(self) -> "Double":
        return self.and_bits(Double(math.inf))

    def look_up(self, table: Any) -> tuple["Double", ...]:
        """A proof may put a function of the encoding in place of a table."""
        return tuple(table(self.bits()) if callable(table) else map(Double, table[int(self.bits()) % len(table)]))


class Encoded(Double):
    """A double that is known by its encoding, which may be that of no number."""

    def __init__(self, encoding: Int) -> None:
        self.encoding, self.is_power = encoding, encoding.quantity.grid >= 52 or modulo(encoding.value, 52) == 0

    def bits(self) -> Int:
        assert self.encoding is not None
        return self.encoding

    def __getattr__(self, name: str) -> Quantity:
        if name != "value":
            raise AttributeError(name)
        field = confined(floor(self.bits().value, 52), 1, 2046, "a double is positive and normal")
        self.value = Quantity.of(modulo(self.bits().value, 52) + (1 << 52)).shifted(field - 1075)
        return self.value


def with_error(result: Double, exact: Quantity) -> tuple[Double, Double]:
    error = exact - result.quantity
    return result, Double(error) if error.exact.constant is None else rounded(error)


def fast_two_sum(_: Any, a: Double, b: Double) -> tuple[Double, Double]:
    """Dekker's theorem: if a is a multiple of ulp(b), the second double is the error of the first."""
    if a.value != 0 and b.value != 0 and max(a.quantity.grid, grid_of(a.exact)) < binade(b.quantity.range().size) - 52:
        require(is_within(b.exact, a.size()), "the first operand of a fast two-sum is the larger")
    return with_error(a + b, a.quantity + b.quantity)


def two_prod(_: Any, a: Double, b: Double) -> tuple[Double, Double]:
    """The error of a product is a double, which a fused multiply-add finds."""
    product = a.quantity * b.quantity
    return with_error(a * b if a.is_power or b.is_power else rounded(product), product)
