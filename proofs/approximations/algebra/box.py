"""Encloses the values of polynomials. Most of a proof's time is spent here, so it works on plain integers."""

from collections.abc import Mapping
from fractions import Fraction

from .interval import FINEST, PRECISION, Interval, Number, magnitude
from .polynomial import Monomial, Polynomial, Symbol

# (low, high, grid) stands for the interval from low * 2^grid to high * 2^grid.
Span = tuple[int, int, int]


def on_grid(span: Span, grid: int) -> Span:
    """Rounded outward."""
    low, high, shift = span[0], span[1], span[2] - grid
    return (low << shift, high << shift, grid) if shift >= 0 else (low >> -shift, -(-high >> -shift), grid)


def top(span: Span) -> int:
    """Both ends are below 2 to this power in size."""
    return max(span[0].bit_length(), span[1].bit_length()) + span[2]


def product(a: Span, b: Span) -> Span:
    if a[0] >= 0 and b[0] >= 0:
        span = a[0] * b[0], a[1] * b[1], a[2] + b[2]
    else:
        corners = a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]
        span = min(corners), max(corners), a[2] + b[2]
    return on_grid(span, top(span) - PRECISION) if top(span) - span[2] > 2 * PRECISION else span


def scaled(span: Span, factor: Number) -> Span:
    numerator, denominator = factor.numerator, factor.denominator
    low, high = span[0] * numerator, span[1] * numerator
    low, high = (low, high) if numerator > 0 else (high, low)
    if denominator.bit_count() == 1:
        return low, high, span[2] + 1 - denominator.bit_length()
    extra = PRECISION + denominator.bit_length()
    return (low << extra) // denominator, -((-high << extra) // denominator), span[2] - extra


def span_of(x: Interval) -> Span:
    low, high = scaled((1, 1, 0), x.low), scaled((1, 1, 0), x.high)
    grid = max(min(low[2], high[2]), magnitude(x.size) - 2 * PRECISION)
    return on_grid(low, grid)[0], on_grid(high, grid)[1], grid


class Box:
    """A range for each symbol: its own, unless it is among the `narrowed` ones."""

    def __init__(self, narrowed: Mapping[Symbol, Interval] = {}) -> None:
        self.narrowed = narrowed
        self.spans: dict[Monomial, Span] = {(): (1, 1, 0)}

    def __getitem__(self, symbol: Symbol) -> Interval:
        return self.narrowed.get(symbol, symbol.range)

    def span(self, monomial: Monomial) -> Span:
        if span := self.spans.get(monomial):
            return span
        symbol, power = monomial[-1]
        if len(monomial) > 1:
            span = product(self.span(monomial[:-1]), self.span(monomial[-1:]))
        elif abs(power) == 1:
            span = span_of(self[symbol] if power == 1 else self[symbol] ** -1)
        else:
            step = 1 if power > 0 else -1
            span = product(self.span(((symbol, power - step),)), self.span(((symbol, step),)))
            span = (max(span[0], 0), span[1], span[2]) if power % 2 == 0 else span
        self.spans[monomial] = span
        return span

    def enclose(self, polynomial: Polynomial) -> Interval:
        """An interval that holds every value of the `polynomial`."""
        spans = [scaled(self.span(m), c) for m, c in polynomial.terms.items()] or [(0, 0, 0)]
        grid = max(min(span[2] for span in spans), max(map(top, spans)) - 2 * PRECISION, FINEST)
        lows, highs, _ = zip(*(on_grid(span, grid) for span in spans))
        if grid >= 0:
            return Interval(sum(lows) << grid, sum(highs) << grid)
        return Interval(Fraction(sum(lows), 1 << -grid), Fraction(sum(highs), 1 << -grid))

    def magnitude(self, monomial: Monomial, coefficient: Number) -> int:
        """Roughly log2 of the greatest size of a term."""
        return magnitude(coefficient) + top(self.span(monomial))
