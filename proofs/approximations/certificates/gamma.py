"""Enclosures of the gamma function's series. Sollya lacks the function, so they come from the zeta function."""

from fractions import Fraction
from functools import cache
from itertools import takewhile
from math import comb, prod

from .. import sollya
from ..algebra.interval import Interval, pow2

# The bits to which the series of 1 / gamma is enclosed.
BITS = 840


@cache
def bernoulli(n: int) -> Fraction:
    """B_n, for an even n."""
    return (
        Fraction(1, 2) - sum(Fraction(comb(n + 1, k), n + 1) * bernoulli(k) for k in range(0, n, 2))
        if n
        else Fraction(1)
    )


def stirling(k: int) -> Fraction:
    """The coefficient of y^(1 - 2k) in Stirling's series. The series errs by a part of its first term left out."""
    return bernoulli(2 * k) / (2 * k * (2 * k - 1))


def zeta(s: int, start: Fraction, bits: int) -> Interval:
    """The sum of (start + n)^-s for n = 0, 1, ..., to about this many `bits`. For s = 1 it is -digamma(start).

    The first terms are added one by one, and the others by the Euler-Maclaurin formula. Every even derivative
    of x^-s is positive, so the formula errs by less than its last term.
    """
    (p, q), direct, one = start.as_integer_ratio(), bits // 4, 1 << bits
    terms = list(takewhile(bool, (one * q**s // (p + n * q) ** s for n in range(direct))))
    # The formula starts at p / q, where `power` is 2^bits (p / q)^-s.
    p += direct * q
    power = one * q**s, p**s
    terms.append(power[0] // (2 * power[1]))
    for j in range(1, bits // 8):
        b, odd = bernoulli(2 * j), 2 * j - 1
        weight = comb(s + odd - 1, s - 1) * b.numerator * q**odd
        terms.append(power[0] * weight // (2 * j * b.denominator * power[1] * p**odd))
        if abs(terms[-1]) <= 1:
            break
    # Each term, kept or not, has lost less than a unit.
    total = (Interval.within(2 * direct + abs(terms[-1])) + sum(terms)) * pow2(-bits)
    if s == 1:
        return total - sollya.value("log(x)", Fraction(p, q), bits)
    return (total + Fraction(p, q) ** (1 - s) / (s - 1)).on_outer_grid(-bits)


def reciprocal_series(count: int) -> list[Interval]:
    """The coefficients of t, t^2, ... in f = 1 / gamma(1 + t), from f' / f = sum of zeta(j + 1) (-t)^j."""
    slopes = [(zeta(j + 1, Fraction(1), BITS) * ((-1) ** j << BITS)).on_outer_grid(0) for j in range(count)]
    series = [Interval.point(1 << BITS)]
    for k in range(1, count + 1):
        total = sum((a * b for a, b in zip(slopes, reversed(series))), Interval(0, 0))
        series.append((total * Fraction(1, k << BITS)).on_outer_grid(0))
    return [c * pow2(-BITS) for c in series[1:]]


def log_gamma_series(middle: Fraction, width: Fraction, degree: int, bits: int) -> list[Interval]:
    """The series of lgamma(middle + width t) for |t| <= 1/2, and then Lagrange's remainder."""
    # Stirling's series at middle + 32, and the recurrence back from there.
    far = middle + 32
    leading = sollya.value("(x - 1/2) * log(x) - x + log(2 * pi) / 2", far, bits + 32)
    value = leading - sollya.value("log(x)", prod(middle + n for n in range(32)), bits + 32)
    value += Interval(0, 1) * (stirling(25) / far**49) + sum(stirling(k) / far ** (2 * k - 1) for k in range(1, 25))
    series = [zeta(k, middle, bits) * ((-width) ** k / k) for k in range(1, degree + 1)]
    remainder = zeta(degree + 1, middle - width / 2, bits).high * width ** (degree + 1) / (degree + 1)
    return [value, *series, Interval.within(remainder)]
