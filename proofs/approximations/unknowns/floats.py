"""Unknown floating-point numbers, as an exponent and a significand."""

from ..algebra.interval import Interval, Number, binade, pow2
from ..algebra.paths import PATH
from ..algebra.polynomial import Polynomial, two_to, unknown
from ..algebra.quantity import Quantity
from ..machine.integers import Value, anything


def exactly(x: Value) -> Polynomial:
    return Quantity.of(x).exact


def sign(negative: bool) -> int:
    return -1 if negative else 1


def either_sign() -> bool:
    return PATH.choose([False, True])


def in_units(x: Polynomial, bits: int) -> Quantity:
    """An integer that stands for x, which is a multiple of 2^-bits."""
    return Quantity(x * pow2(bits), 0)


def fixed_point(span: Interval, bits: int) -> Quantity:
    """Any multiple of 2^-bits in `span`, in those units."""
    return in_units(unknown(span.on_grid(-bits), -bits), bits)


def exponent_in(*ranges: tuple[int, int]) -> Value:
    """Any integer in one of the `ranges`, which include their ends. Each range is explored on its own."""
    return anything(*PATH.choose(list(ranges)))


def float_between(low: Number, high: Number, bits: int, cuts: tuple[int, ...] = ()) -> tuple[Value, Quantity]:
    """Any m 2^e from `low` to `high` with 1 <= m < 2, as e and an integer of this many `bits`.

    A binade that is only partly in the range is explored on its own, and a new run of them starts at each of `cuts`.
    """
    first, last = binade(low), binade(high)
    starts = {first, last + 1, *(cut for cut in cuts if first < cut <= last)}
    starts |= {first + 1} if low > pow2(first) else set()
    starts |= {last} if high < pow2(last) * (2 - pow2(1 - bits)) else set()
    start, end = PATH.choose(list(zip(sorted(starts), sorted(starts)[1:])))
    span = Interval(1, 2 - pow2(1 - bits)) & Interval(low / pow2(end - 1), high / pow2(start))
    return anything(start, end - 1), fixed_point(span, bits - 1)


def just_below(exponent: int) -> Number:
    """Above every float below 2^exponent, and still below that."""
    return pow2(exponent) * (1 - pow2(-600))


def scaled(negative: bool, significand: Value, exponent: Value) -> Polynomial:
    """±significand * 2^exponent."""
    return exactly(significand) * two_to(exactly(exponent)) * sign(negative)
