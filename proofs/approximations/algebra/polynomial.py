"""Polynomials with rational coefficients, in symbols that each range over an interval."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import Self

from .interval import Interval, Number, pow2

SERIAL_NUMBERS = count()


class Symbol(int):
    """An unknown real number. It is an `int` only so that symbols sort and hash quickly."""

    range: Interval
    # If not None, the number is a multiple of 2^grid.
    grid: int | None
    # Whether it stands for a rounding error.
    is_noise: bool
    # The symbol for 2 to the power of this one.
    power: "Symbol | None"

    def __new__(cls, span: Interval, grid: int | None = None, is_noise: bool = False) -> Self:
        symbol = super().__new__(cls, next(SERIAL_NUMBERS))
        symbol.range, symbol.grid, symbol.is_noise, symbol.power = span, grid, is_noise, None
        return symbol


# Symbols in order, each with its power. Only a positive symbol has negative powers.
Monomial = tuple[tuple[Symbol, int], ...]


@lru_cache(maxsize=1 << 16)
def times(a: Monomial, b: Monomial) -> Monomial:
    powers = dict(a)
    for symbol, power in b:
        powers[symbol] = powers.get(symbol, 0) + power
    return tuple(sorted(pair for pair in powers.items() if pair[1]))


def inverse(a: Monomial) -> Monomial:
    return tuple((symbol, -power) for symbol, power in a)


def common_factor(monomials: Iterable[Monomial]) -> Monomial:
    """Each symbol that is not noise, to the least power that it has in any of the `monomials`."""
    powers = [dict(monomial) for monomial in monomials]
    symbols = sorted({symbol for each in powers for symbol in each if not symbol.is_noise})
    least = ((symbol, min(each.get(symbol, 0) for each in powers)) for symbol in symbols)
    return tuple(pair for pair in least if pair[1])


class Polynomial:
    """A sum of monomials, each times a coefficient other than zero."""

    __slots__ = ("terms",)

    def __init__(self, terms: dict[Monomial, Number]) -> None:
        self.terms = terms

    @staticmethod
    def of(x: "Polynomial | Number") -> "Polynomial":
        return x if isinstance(x, Polynomial) else Polynomial({(): x} if x else {})

    @staticmethod
    def sum(terms: Iterable[tuple[Monomial, Number]], start: Mapping[Monomial, Number] = {}) -> "Polynomial":
        total = dict(start)
        for monomial, coefficient in terms:
            if monomial in total:
                coefficient += total.pop(monomial)
            if coefficient:
                total[monomial] = coefficient
        return Polynomial(total)

    @property
    def constant(self) -> Number | None:
        """The value, if no symbol occurs."""
        return None if any(self.terms) else self.terms.get((), 0)

    @property
    def key(self) -> frozenset[tuple[Monomial, int, int]]:
        """Equal for equal polynomials."""
        return frozenset((m, c.numerator, c.denominator) for m, c in self.terms.items())

    def __neg__(self) -> "Polynomial":
        return Polynomial({monomial: -coefficient for monomial, coefficient in self.terms.items()})

    def __add__(self, other: "Polynomial | Number") -> "Polynomial":
        return Polynomial.sum(Polynomial.of(other).terms.items(), self.terms)

    def __sub__(self, other: "Polynomial | Number") -> "Polynomial":
        return self + -other

    def __rsub__(self, other: Number) -> "Polynomial":
        return -self + other

    def __mul__(self, other: "Polynomial | Number") -> "Polynomial":
        factors = Polynomial.of(other).terms.items()
        if len(factors) == 1 and all(d == 1 for _, d in factors):
            return Polynomial({times(m, n): c for m, c in self.terms.items() for n, _ in factors})
        return Polynomial.sum((times(m, n), c * d) for m, c in self.terms.items() for n, d in factors)

    __radd__ = __add__
    __rmul__ = __mul__

    def over(self, factor: Monomial) -> "Polynomial":
        return Polynomial({times(m, inverse(factor)): c for m, c in self.terms.items()})

    def derivatives(self) -> dict[Symbol, "Polynomial"]:
        """The partial derivative by each symbol that occurs."""
        slopes: dict[Symbol, Polynomial] = {}
        for monomial, coefficient in self.terms.items():
            for symbol, power in monomial:
                slopes.setdefault(symbol, Polynomial({})).terms[times(monomial, ((symbol, -1),))] = coefficient * power
        return slopes

    def at(self, values: Mapping[Symbol, Number]) -> "Polynomial":
        """With numbers in place of some symbols."""

        def term(monomial: Monomial, coefficient: Number) -> tuple[Monomial, Number]:
            for symbol, power in monomial:
                if symbol in values:
                    coefficient *= values[symbol] if power == 1 else Fraction(values[symbol]) ** power
            return tuple(pair for pair in monomial if pair[0] not in values), coefficient

        return Polynomial.sum(term(*pair) for pair in self.terms.items())


def unknown(span: Interval, grid: int | None = None, is_noise: bool = False) -> Polynomial:
    """A new symbol for some number in `span`, which is a multiple of 2^grid if that is given."""
    if span.low == span.high:
        return Polynomial.of(span.low)
    return Polynomial({((Symbol(span, grid, is_noise), 1),): 1})


def noise(span: Interval) -> Polynomial:
    """A new symbol for an error in `span`."""
    return unknown(span, is_noise=True)


def two_to(exponent: Polynomial | int) -> Polynomial:
    """2^exponent, for an integer combination of symbols that are integers."""
    result = Polynomial.of(1)
    for monomial, coefficient in Polynomial.of(exponent).terms.items():
        assert coefficient.denominator == 1
        if not monomial:
            result *= pow2(int(coefficient))
            continue
        [(symbol, degree)] = monomial
        assert degree == 1 and symbol.grid == 0
        if symbol.power is None:
            symbol.power = Symbol(Interval(pow2(int(symbol.range.low)), pow2(int(symbol.range.high))))
        result *= Polynomial({((symbol.power, int(coefficient)),): 1})
    return result
