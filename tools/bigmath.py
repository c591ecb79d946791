"""High-precision mathematics for the table generators.

Arguments are exact rationals. Each result is a rational within 2^-bits of the true value
(for `exp`, relative to it where it exceeds 1).
"""

from fractions import Fraction
from functools import cache
from math import floor

BITS = 700
# Working bits beyond those asked for; they absorb the truncation of every term.
GUARD = 96

Rational = Fraction | int


def _fixed(x: Rational, bits: int) -> int:
    return floor(x * (1 << bits))


def _odd_series(x: Fraction, sign: int, work: int) -> int:
    """x + sign x^3/3 + x^5/5 + ..., times 2^work, for 0 <= x <= 1/2."""
    square = x * x
    total, power, k = 0, _fixed(x, work), 0
    while power:
        total += sign**k * (power // (2 * k + 1))
        power = power * square.numerator // square.denominator
        k += 1
    return total


def _taylor_terms(x: Fraction, work: int) -> list[int]:
    """|x|^k / k!, times 2^work, until they vanish."""
    size = _fixed(abs(x), work)
    terms = [1 << work]
    while terms[-1]:
        terms.append((terms[-1] * size >> work) // len(terms))
    return terms


@cache
def pi(bits: int = BITS) -> Fraction:
    """Pi, by Machin's formula."""
    work = bits + GUARD
    fifth, rest = (_odd_series(Fraction(1, n), -1, work) for n in (5, 239))
    return Fraction(16 * fifth - 4 * rest, 1 << work)


@cache
def _ln2(work: int) -> int:
    return 2 * _odd_series(Fraction(1, 3), 1, work)


def log(x: Rational, bits: int = BITS) -> Fraction:
    """The natural logarithm of x > 0."""
    work = bits + GUARD
    exponent = x.numerator.bit_length() - x.denominator.bit_length()
    near_one = x / Fraction(2) ** exponent
    ratio = (near_one - 1) / (near_one + 1)
    rest = 2 * _odd_series(abs(ratio), 1, work) * (-1 if ratio < 0 else 1)
    return Fraction(exponent * _ln2(work) + rest, 1 << work)


def exp(x: Rational, bits: int = BITS) -> Fraction:
    """The exponential."""
    work = bits + GUARD
    exponent, rest = divmod(Fraction(x), log(2, bits))
    return Fraction(sum(_taylor_terms(rest, work)), 1 << work) * Fraction(2) ** exponent


def _circular(x: Rational, first: int, bits: int) -> Fraction:
    work = bits + GUARD
    turn = 2 * pi(bits + (abs(x.numerator) // x.denominator).bit_length())
    terms = _taylor_terms(x % turn, work)
    return Fraction(sum(terms[first::4]) - sum(terms[first + 2 :: 4]), 1 << work)


def sin(x: Rational, bits: int = BITS) -> Fraction:
    """The sine."""
    return _circular(x, 1, bits)


def cos(x: Rational, bits: int = BITS) -> Fraction:
    """The cosine."""
    return _circular(x, 0, bits)


def atan(x: Rational, bits: int = BITS) -> Fraction:
    """The arctangent."""
    x = Fraction(x)
    if x < 0:
        return -atan(-x, bits)
    if 2 * x > 1:
        return pi(bits) / 4 + atan((x - 1) / (x + 1), bits)
    return Fraction(_odd_series(x, -1, bits + GUARD), 1 << (bits + GUARD))


def root(x: Rational, n: int, bits: int = BITS) -> Fraction:
    """The n-th root of x >= 0, rounded down to a multiple of 2^-bits."""
    target = _fixed(x, n * bits)
    guess = 1 << -(-target.bit_length() // n)
    while guess**n > target:
        guess = ((n - 1) * guess + target // guess ** (n - 1)) // n
    return Fraction(guess, 1 << bits)


def sqrt(x: Rational, bits: int = BITS) -> Fraction:
    """The square root of x >= 0, rounded down to a multiple of 2^-bits."""
    return root(x, 2, bits)


def words(x: Rational, count: int) -> list[int]:
    """The first `count` 64-bit words of 0 <= x < 1, most significant first."""
    if not 0 <= x < 1:
        raise ValueError(f"{float(x)} is not a fraction")
    scaled = _fixed(x, 64 * count)
    return [scaled >> (64 * i) & (2**64 - 1) for i in reversed(range(count))]
