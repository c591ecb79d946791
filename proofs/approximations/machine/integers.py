"""Rust's integers. A plain `+`, `-`, `*` or shift that might overflow fails the proof."""

from fractions import Fraction
from typing import NamedTuple

from ..algebra.interval import Interval
from ..algebra.paths import EFFORT, PATH
from ..algebra.polynomial import unknown
from ..algebra.quantity import Quantity
from ..errors import Unproved, Unsupported, require

Value = int | Quantity
# How many values of one integer are explored at most.
MOST_CASES = 1 << 12


class Kind(NamedTuple):
    bits: int
    signed: bool = False

    @property
    def least(self) -> int:
        return -(1 << self.bits - 1) if self.signed else 0

    @property
    def greatest(self) -> int:
        return self.least + (1 << self.bits) - 1

    @property
    def range(self) -> Interval:
        return Interval(self.least, self.greatest)


KINDS = {f"{sign}{bits}": Kind(bits, sign == "i") for sign in "iu" for bits in (8, 16, 32, 64, 128)}
KINDS |= {"usize": KINDS["u64"], "isize": KINDS["i64"]}
U32, U64, U128, I32, I64, I128 = (KINDS[name] for name in ("u32", "u64", "u128", "i32", "i64", "i128"))
# A `bool` that depends on the input, as the number 0 or 1.
CARRY = Kind(1)


def plain(x: Value) -> Value:
    """An `int` if the value depends on no symbol."""
    return x if isinstance(x, int) or x.exact.constant is None else int(x.exact.constant)


def pinned(x: Value) -> Value:
    """An `int` also if only one value is left, which forgets what that tells about the symbols."""
    return int(x.bounds.low) if isinstance(x, Quantity) and x.range().low == x.bounds.high else x


def floor(x: Value, bits: Value) -> Value:
    """floor(x / 2^bits)."""
    bits = pinned(bits)
    if isinstance(bits, int):
        return x >> bits if isinstance(x, int) else plain(x.floor(bits))
    return plain(Quantity.of(x).shifted(-bits).floor())


def raised(x: Value, bits: Value) -> Value:
    """x * 2^bits, for bits >= 0."""
    bits = pinned(bits)
    return x << bits if isinstance(x, int) and isinstance(bits, int) else plain(Quantity.of(x).shifted(bits))


def modulo(x: Value, bits: int) -> Value:
    return x % (1 << bits) if isinstance(x, int) else plain(x.modulo(bits))


def below(a: Value, b: Value) -> bool:
    """Whether a < b. If that depends on the input, both answers are explored."""
    if isinstance(a, Quantity):
        return a.branch_below(b) if isinstance(b, int) else (a - b).branch_below(0)
    return a < b if isinstance(b, int) else not b.branch_below(a + 1)


def equal(a: Value, b: Value) -> bool:
    return not below(a, b) and not below(b, a)


def each(x: Value) -> int:
    """The value. If it depends on the input, each possible one is explored."""
    if isinstance(x, int):
        return x
    if x.range().high - x.bounds.low > MOST_CASES:
        raise Unsupported(f"an integer in {x.bounds} is needed value by value")
    value = PATH.choose(list(range(int(x.bounds.low), int(x.bounds.high) + 1)))
    x.assume(Interval.point(value))
    return value


def confined(x: Value, low: int, high: int, claim: str) -> Value:
    """x, once it is proved to be from `low` to `high`."""
    if isinstance(x, int):
        require(low <= x <= high, claim)
    elif not (x.is_at_least(low, EFFORT) and x.is_at_most(high, EFFORT)):
        raise Unproved(f"{claim}: it may be in {x.bounds}")
    return x


def anything(low: int, high: int) -> Value:
    """A new symbol for any integer from `low` to `high`."""
    return plain(Quantity(unknown(Interval(low, high), 0), 0))


def unwrapped(x: Quantity, kind: Kind) -> Value:
    """The number of this `kind` that equals x modulo 2^bits."""
    if x.bounds not in kind.range:
        turns = int(x.range().middle - kind.least) >> kind.bits
        x = x - (turns << kind.bits) if turns else x
        if x.bounds not in Interval(kind.least - (1 << kind.bits), kind.greatest + (1 << kind.bits)):
            x = (x - kind.least).modulo(kind.bits) + kind.least
        elif x.branch_below(kind.least):
            x += 1 << kind.bits
        elif not x.branch_below(kind.greatest + 1):
            x -= 1 << kind.bits
    return plain(x)


class Int:
    """An integer that equals `raw` modulo 2^bits. The `kind` of a literal is None until its use tells it.

    A wrapping operation changes only `raw`, since a later one often undoes the wrap.
    Arithmetic on literals is exact, and keeps the `steps` that must fit the kind for Rust's to be exact too.
    """

    __slots__ = ("kind", "raw", "steps")

    def __init__(self, raw: Value, kind: Kind | None = None, steps: tuple[Value, ...] = ()) -> None:
        self.raw, self.kind, self.steps = plain(raw), kind, steps

    def typed(self, kind: Kind | None) -> "Int":
        """With the `kind` that its use tells, if it has none yet."""
        if self.kind or not kind:
            return self
        for step in self.steps:
            confined(step, kind.least, kind.greatest, "arithmetic on literals does not overflow")
        return Int(self.raw, kind)

    @property
    def value(self) -> Value:
        if self.kind and isinstance(self.raw, int):
            return (self.raw - self.kind.least) % (1 << self.kind.bits) + self.kind.least
        if self.kind and isinstance(self.raw, Quantity):
            self.raw = unwrapped(self.raw, self.kind)
        return self.raw

    @property
    def quantity(self) -> Quantity:
        return Quantity.of(self.value)

    @property
    def bits(self) -> int:
        return (self.kind or U128).bits

    def __index__(self) -> int:
        return each(self.value)

    def __bool__(self) -> bool:
        return not equal(self.value, 0)

    def cast(self, kind: Kind) -> "Int":
        return Int(self.raw if kind.bits <= self.bits else self.value, kind)


def checked(x: Value, kind: Kind | None) -> Int:
    return Int(confined(x, kind.least, kind.greatest, "an integer does not overflow") if kind else x, kind)


def masked(x: Value, mask: int) -> Value:
    """x & mask, for a mask that is not negative."""
    result: Value = 0
    while mask:
        # The lowest run of ones is from bit `start` to just below `end`.
        start = (mask & -mask).bit_length() - 1
        carried = mask + (1 << start)
        end = (carried & -carried).bit_length() - 1
        result = raised(modulo(floor(x, start), end - start), start) + result
        mask &= carried
    return result


def bitwise(operator: str, a: Int, b: Int, kind: Kind | None) -> Int:
    """`a & b`, `a | b` or `a ^ b`, all from the bits that the two have in common."""
    a, b = (b, a) if isinstance(a.raw, int) else (a, b)
    bits, y = (kind or U128).bits, b.value
    if isinstance(y, int) and (y + 1) % (1 << bits) == 0:
        return {"&": Int(a.raw, kind), "|": Int(-1, kind), "^": Int(-1 - a.raw, kind)}[operator]
    common: Value
    if isinstance(y, int):
        y %= 1 << bits
        common = masked(a.raw, y)
    elif any(q.is_at_most((1 << min(p.grid, bits)) - 1) for p, q in ((a.quantity, y), (y, a.quantity)) if p.grid > 0):
        require(a.quantity.is_at_least(0) and y.is_at_least(0), "the operands of a bitwise operator are not negative")
        common = 0
    else:
        # Only the size of the result is kept.
        least = max(a.quantity.range().low, y.range().low, 0) if operator == "|" else 0
        require(not (kind and kind.signed), "the operands of a bitwise operator are unsigned")
        return Int(anything(int(least), (1 << bits) - 1), kind)
    return Int(common if operator == "&" else a.raw + y - common * (1 if operator == "|" else 2), kind)


def divide(operator: str, a: Int, b: Int, kind: Kind | None) -> Int:
    divisor, dividend = each(b.value), a.value
    require(divisor > 0, "a divisor is positive")
    if isinstance(dividend, int):
        # Rust rounds a quotient toward zero.
        return Int(divmod(abs(dividend), divisor)[operator == "%"] * (-1 if dividend < 0 else 1), kind)
    confined(dividend, 0, 1 << 128, "an unknown dividend is not negative")
    if divisor.bit_count() == 1:
        return Int((floor if operator == "/" else modulo)(dividend, divisor.bit_length() - 1), kind)
    rest = anything(0, divisor - 1)
    return Int(rest if operator == "%" else Quantity((dividend - rest).exact * Fraction(1, divisor), 0), kind)


def binary(operator: str, a: Int, b: Int) -> Int | bool:
    is_shift = operator in ("<<", ">>")
    if not is_shift:
        a, b = a.typed(b.kind), b.typed(a.kind)
    result = operate(operator, a, b)
    if isinstance(result, Int) and not result.kind:
        steps = [*a.steps, a.raw, result.raw, *([raised(1, b.value)] if is_shift else [*b.steps, b.raw])]
        known = [0, *(step for step in steps if isinstance(step, int))]
        result.steps = (min(known), max(known), *(step for step in steps if not isinstance(step, int)))
    return result


def operate(operator: str, a: Int, b: Int) -> Int | bool:
    """But for a shift, the operands are of one kind."""
    kind = a.kind
    if operator in ("<<", ">>"):
        bits = confined(b.value, 0, a.bits - 1, "a shift is shorter than its operand")
        return Int(raised(a.raw, bits) if operator == "<<" else floor(a.value, bits), kind)
    if operator in "&|^":
        if isinstance(a.raw, int) and isinstance(b.raw, int):
            return Int({"&": a.raw & b.raw, "|": a.raw | b.raw, "^": a.raw ^ b.raw}[operator], kind)
        return bitwise(operator, a, b, kind)
    if operator == "%" and kind and not kind.signed and isinstance(b.value, int) and b.value.bit_count() == 1:
        return Int(modulo(a.raw, b.value.bit_length() - 1), kind)
    if operator in "/%":
        return divide(operator, a, b, kind)
    x, y = a.value, b.value
    if operator in "+-*":
        return checked(x + y if operator == "+" else x - y if operator == "-" else x * y, kind)
    if operator in ("==", "!="):
        return equal(x, y) == (operator == "==")
    return (below(x, y) if operator in ("<", ">=") else below(y, x)) == (operator in ("<", ">"))
