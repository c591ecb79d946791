"""A number that a program computes from unknown inputs."""

from math import floor

from .interval import Interval, Number, magnitude, pow2
from .paths import PATH, Impossible, at_least, enclose
from .polynomial import Monomial, Polynomial, two_to, unknown

# The pieces into which the prover may cut a box before both sides of a branch are taken.
BRANCH_EFFORT = 24
# Zero is a multiple of every power of two, and some numbers are of none. No real grid comes near these.
GRID_OF_ZERO, NO_GRID = 1 << 20, -(1 << 40)


def last_bit(x: Number) -> int:
    """The greatest g for which x is a multiple of 2^g."""
    if x.denominator & (x.denominator - 1):
        return NO_GRID
    return (x.numerator & -x.numerator).bit_length() - x.denominator.bit_length() if x else GRID_OF_ZERO


def grid_of_term(monomial: Monomial, coefficient: Number) -> int:
    grid = last_bit(coefficient)
    for symbol, power in monomial:
        grid += NO_GRID if symbol.grid is None or power < 0 else symbol.grid * power
    return grid


def grid_of(x: Polynomial) -> int:
    """A g for which every term of x is a multiple of 2^g."""
    return min((grid_of_term(*term) for term in x.terms.items()), default=GRID_OF_ZERO)


class Quantity:
    """It equals `exact`, lies in `bounds` and is a multiple of 2^grid."""

    __slots__ = ("bounds", "exact", "grid", "seen", "source")

    def __init__(self, exact: Polynomial, grid: int, bounds: Interval | None = None) -> None:
        self.exact, self.grid, self.bounds = exact, grid, bounds or enclose(exact)
        self.seen = None if bounds else PATH.box
        # (x, s) if this is floor(x / 2^s), so that what a branch learns of it tells about x too.
        self.source: tuple[Quantity, int] | None = None

    @staticmethod
    def of(x: "Quantity | Number") -> "Quantity":
        return x if isinstance(x, Quantity) else Quantity(Polynomial.of(x), last_bit(x), Interval(x, x))

    def range(self) -> Interval:
        """The `bounds`, after a look at what is now known of the symbols."""
        # Each narrowing of a symbol makes a new box.
        if self.seen is not PATH.box:
            self.bounds, self.seen = self.bounds & enclose(self.exact), PATH.box
        if self.grid > magnitude(self.bounds.size) - 600:
            self.bounds = self.bounds.on_grid(min(self.grid, magnitude(self.bounds.size) + 2))
        if self.bounds.low > self.bounds.high:
            raise Impossible
        return self.bounds

    def __neg__(self) -> "Quantity":
        return Quantity(-self.exact, self.grid, -self.bounds)

    def __add__(self, other: "Quantity | Number") -> "Quantity":
        other = Quantity.of(other)
        return Quantity(self.exact + other.exact, min(self.grid, other.grid), self.bounds + other.bounds)

    def __sub__(self, other: "Quantity | Number") -> "Quantity":
        return self + -other

    def __rsub__(self, other: Number) -> "Quantity":
        return -self + other

    def __mul__(self, other: "Quantity | Number") -> "Quantity":
        other = Quantity.of(other)
        product = self.exact * other.exact
        if self.exact.constant is None and other.exact.constant is None:
            product = PATH.simplified(product)
        bounds = self.bounds**2 if other is self else self.bounds * other.bounds
        return Quantity(product, min(self.grid + other.grid, GRID_OF_ZERO), bounds)

    __radd__ = __add__
    __rmul__ = __mul__

    def shifted(self, bits: "Quantity | int") -> "Quantity":
        """Times 2^bits, exactly."""
        if isinstance(bits, int):
            return self * pow2(bits)
        low, high = int(bits.range().low), int(bits.bounds.high)
        factor = Interval(pow2(low), pow2(high)).shortened()
        return Quantity(self.exact * two_to(bits.exact), self.grid + low, self.bounds * factor)

    def floor(self, bits: int = 0) -> "Quantity":
        """floor(self / 2^bits). What is cut off becomes a new symbol, unless it can be told."""
        x = self.shifted(-bits)
        if x.grid < 0:
            span = x.range()
            x = Quantity(x.integer_part(), 0, Interval(floor(span.low), floor(span.high)))
        x.source = (self, bits)
        return x

    def integer_part(self) -> Polynomial:
        if floor(self.bounds.low) == floor(self.bounds.high):
            return Polynomial.of(floor(self.bounds.low))
        rest = Polynomial({m: c for m, c in self.exact.terms.items() if grid_of_term(m, c) < 0})
        span = Quantity(rest, self.grid).range()
        if floor(span.low) == floor(span.high):
            return self.exact - rest + floor(span.low)
        if (key := ("fraction", rest.key)) not in PATH.memory:
            grid = max(self.grid, -640)
            PATH.memory[key] = unknown(Interval(0, 1 - pow2(grid) if grid == self.grid else 1), self.grid, True)
        fraction: Polynomial = PATH.memory[key]
        return self.exact - fraction

    def modulo(self, bits: int) -> "Quantity":
        """The remainder by 2^bits, of an integer."""
        rest = self - self.floor(bits).shifted(bits)
        rest.bounds &= Interval(0, (1 << bits) - 1)
        return rest

    def assume(self, span: Interval) -> None:
        """Goes on with only those inputs for which the number is in `span`."""
        self.bounds &= span
        PATH.assume(self.exact, self.range())
        if self.source:
            x, bits = self.source
            x.assume(Interval(self.bounds.low * pow2(bits), (self.bounds.high + 1) * pow2(bits) - pow2(min(x.grid, 0))))

    def is_at_least(self, bound: int, effort: int = BRANCH_EFFORT) -> bool:
        """Whether an integer can be proved to be at least `bound`."""
        if self.bounds.low < bound and self.range().low < bound:
            # It is enough to exceed the integer below.
            if self.bounds.high < bound or not at_least(self.exact, bound - 1 + pow2(-600), effort):
                return False
            self.bounds = Interval(bound, self.bounds.high)
        return True

    def is_at_most(self, bound: int, effort: int = BRANCH_EFFORT) -> bool:
        if self.bounds.high <= bound:
            return True
        negated = -self
        proved = negated.is_at_least(-bound, effort)
        self.bounds = -negated.bounds
        return proved

    def branch_below(self, bound: int) -> bool:
        """Whether an integer is below `bound`. If that depends on the input, both answers are explored."""
        if self.bounds.high < bound or self.range().high < bound:
            return True
        if self.is_at_least(bound):
            return False
        if self.is_at_most(bound - 1):
            return True
        if (key := ("below", (self.exact - bound).key)) not in PATH.memory:
            PATH.memory[key] = PATH.choose([True, False])
        below: bool = PATH.memory[key]
        PATH.facts.append(bound - 1 - self.exact if below else self.exact - bound)
        self.assume(Interval(self.bounds.low, bound - 1) if below else Interval(bound, self.bounds.high))
        return below
