"""Proves that a polynomial is nowhere negative in a box, in exact arithmetic."""

from fractions import Fraction

from .box import Box
from .interval import Interval, Number, magnitude, pow2
from .polynomial import Polynomial, Symbol, common_factor


def is_nonnegative(polynomial: Polynomial, box: Box, effort: int) -> bool:
    """True is a proof. False means a negative value, or no proof within `effort` pieces of the box."""
    pending = [(polynomial, box)]
    for _ in range(effort):
        polynomial, box = pending.pop()
        polynomial = without_factor(polynomial, box)
        span = box.enclose(polynomial)
        if span.high < 0:
            return False
        if span.low < 0:
            pending += simpler(polynomial, box)
        if not pending:
            return True
    return False


def without_factor(polynomial: Polynomial, box: Box) -> Polynomial:
    """Divided by the magnitude of those common factors whose sign is fixed."""
    factor = tuple((s, power) for s, power in common_factor(polynomial.terms) if box[s].low >= 0 or box[s].high <= 0)
    flips = sum(power for symbol, power in factor if box[symbol].low < 0)
    return polynomial.over(factor) * (-1 if flips % 2 else 1) if factor else polynomial


def simpler(polynomial: Polynomial, box: Box) -> list[tuple[Polynomial, Box]]:
    """Problems that together imply this one."""
    derivatives = polynomial.derivatives()
    slopes = {symbol: box.enclose(derivative) for symbol, derivative in derivatives.items()}

    # Where the polynomial is monotonic in a symbol, it is least at one end.
    ends = {s: box[s].low for s, slope in slopes.items() if slope.low >= 0 or box[s].low == box[s].high}
    ends |= {s: box[s].high for s, slope in slopes.items() if slope.high <= 0}
    if ends:
        return [(polynomial.at(ends), box)]

    # By the mean value theorem, each symbol moves it from its central value by at most this much.
    reach = {s: slope.size * (box[s].high - box[s].middle) for s, slope in slopes.items()}
    noisy = polynomial.at({symbol: box[symbol].middle for symbol in slopes if not symbol.is_noise})
    central = noisy.at({symbol: box[symbol].middle for symbol in slopes})
    if central.terms.get((), 0) < 0:
        return [(central, box)]
    if central.terms.get((), 0) >= sum(reach.values()):
        return []

    # The effect of a rounding error depends on the other symbols, so those are cut first, if that can be enough.
    cut_noise = box.enclose(noisy).low < 0
    symbol = max(reach, key=lambda s: (s.is_noise == cut_noise, reach[s]))
    low, high = box[symbol].low, box[symbol].high
    if all(s != symbol for monomial in derivatives[symbol].terms for s, _ in monomial):
        # A linear function is least at one of the ends.
        return [(polynomial.at({symbol: end}), box) for end in (low, high)]
    cut = cut_point(box[symbol])
    return [(polynomial, narrowed(box, symbol, part)) for part in (Interval(low, cut), Interval(cut, high))]


def cut_point(span: Interval) -> Number:
    """Zero if that is inside, a geometric mean for a span of many binades, and else the middle."""
    if span.low < 0 < span.high:
        return Fraction(0)
    if span.low > 0 and span.high > 16 * span.low:
        return pow2(max((magnitude(span.low) + magnitude(span.high)) // 2, magnitude(span.high) - 8))
    return span.middle


def narrowed(box: Box, symbol: Symbol, span: Interval) -> Box:
    return Box({**box.narrowed, symbol: span})
