"""Runs a proof once for each way through its branches, and keeps what is known on the current way."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from typing import Any, TypeVar

from ..errors import require
from .box import Box
from .interval import Interval, Number, pow2
from .polynomial import Monomial, Polynomial, common_factor, noise, unknown
from .prover import is_nonnegative

T = TypeVar("T")
# The pieces into which the prover may cut a box for a claim.
EFFORT = 2000


class Impossible(Exception):
    """No input takes the current way."""


class Path:
    """One way through a proof. It starts with the choices `planned`, and then takes each first option."""

    def __init__(self) -> None:
        self.start([], 0)

    def start(self, planned: list[int], precision: int) -> None:
        self.planned, self.precision = planned, precision
        self.taken: list[int] = []
        self.untried: list[list[int]] = []
        self.box = Box()
        # Results that must be the same when they are asked for again.
        self.memory: dict[Hashable, Any] = {}
        # Numbers that the branches taken show not to be negative.
        self.facts: list[Polynomial] = []
        self.rules: list[tuple[Monomial, Polynomial]] = []

    def choose(self, options: list[T]) -> T:
        """One of the `options`. Other runs take the others."""
        if len(self.taken) < len(self.planned):
            self.taken.append(self.planned[len(self.taken)])
        else:
            self.untried += [[*self.taken, other] for other in range(1, len(options))]
            self.taken.append(0)
        return options[self.taken[-1]]

    def assume(self, polynomial: Polynomial, span: Interval) -> None:
        """Narrows the symbols that occur linearly in a `polynomial` whose value is in `span`."""
        for monomial, coefficient in polynomial.terms.items():
            if len(monomial) != 1 or monomial[0][1] != 1 or monomial[0][0].is_noise:
                continue
            symbol, rest = monomial[0][0], polynomial - Polynomial({monomial: coefficient})
            narrow = symbol.range & (span - self.box.enclose(rest)) * Interval.point(coefficient) ** -1
            narrow = narrow if symbol.grid is None else narrow.on_grid(symbol.grid)
            if narrow.low > narrow.high:
                raise Impossible
            if narrow != symbol.range:
                symbol.range, self.box = narrow, Box()
                if symbol.power is not None:
                    symbol.power.range = Interval(pow2(int(narrow.low)), pow2(int(narrow.high)))

    def name(self, product: Polynomial, span: Interval) -> Polynomial:
        """A new symbol for a `product` that lies in `span`. Later products are written with it."""
        product = self.rewritten(product)
        if all(len(monomial) < 2 for monomial in product.terms):
            return product
        leading = max((m for m in product.terms if len(m) == 2), key=lambda m: self.box.magnitude(m, product.terms[m]))
        symbol, coefficient = unknown(span), product.terms[leading]
        rest = product - Polynomial({leading: coefficient})
        self.rules.append((leading, (symbol - rest) * (Interval.point(coefficient) ** -1).low))
        return symbol

    def rewritten(self, polynomial: Polynomial) -> Polynomial:
        for factor, replacement in self.rules:
            multiples = Polynomial({m: c for m, c in polynomial.terms.items() if set(factor) <= set(m)})
            polynomial = polynomial - multiples + multiples.over(factor) * replacement
        return polynomial

    def simplified(self, product: Polynomial) -> Polynomial:
        """The same number, with its smallest errors merged into one. That only forgets where they came from.

        Those are merged that are far below both the largest error and 2^-precision of the number.
        """
        product = self.rewritten(product)
        sizes = {m: self.box.magnitude(m, c) for m, c in product.terms.items()}
        errors = [m for m in sizes if any(symbol.is_noise for symbol, _ in m)]
        if not errors:
            return product
        limit = min(max(sizes[m] for m in errors) - 12, max(sizes.values()) - self.precision)
        small = Polynomial({m: product.terms[m] for m in errors if sizes[m] < limit})
        if len(small.terms) < 2:
            return product
        factor = common_factor(small.terms)
        return product - small + noise(self.box.enclose(small.over(factor)).shortened()) * Polynomial({factor: 1})


PATH = Path()


def explore(proof: Callable[[], T], precision: int = 0) -> list[T]:
    """The results of `proof` on every way that some input may take."""
    results: list[T] = []
    pending: list[list[int]] = [[]]
    # A proof may call on a lemma, which has ways of its own.
    outer = dict(vars(PATH))
    try:
        while pending:
            PATH.start(pending.pop(), precision)
            with suppress(Impossible):
                results.append(proof())
            pending += PATH.untried
    finally:
        vars(PATH).update(outer)
    require(bool(results), "some input reaches the end of the proof")
    return results


def enclose(x: Polynomial | Number) -> Interval:
    """An interval that holds x on the current way."""
    return PATH.box.enclose(Polynomial.of(x))


def at_least(x: Polynomial | Number, bound: Polynomial | Number, effort: int = EFFORT) -> bool:
    """Whether x >= bound can be proved on the current way."""
    return is_nonnegative(Polynomial.of(x) - bound, PATH.box, effort)


def is_within(error: Polynomial, bound: Polynomial | Number, effort: int = EFFORT) -> bool:
    """Whether |error| <= bound can be proved on the current way."""
    return at_least(bound, error, effort) and at_least(bound, -error, effort)
