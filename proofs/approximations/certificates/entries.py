"""What the certificates of tables share."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any

from .. import sollya
from ..algebra.interval import Interval, Number, pow2
from ..checks import add
from ..errors import Unproved
from ..machine.integers import Int
from ..rust.program import Program
from ..rust.values import Fixed, Struct

# An entry less the true value, in units of its last place.
DOWN, NEAREST = Interval(-1, 0), Interval.within(Fraction(1, 2))
# The true values of the entries at these indices.
Truths = Callable[[range], Iterable[Interval | Number]]


def integers(table: Any) -> list[int]:
    """The entries of an array or of a `Table`. A single number is one entry."""
    if isinstance(table, Struct):
        return [int(Fixed.from_words(head + tail).number) for head, tail in zip(table.heads, table.tails)]
    if isinstance(table, Fixed | Int):
        return [int(table.number if isinstance(table, Fixed) else table)]
    return [entry for element in table for entry in integers(element)]


def compare(entries: Sequence[Number], truths: Iterable[Interval | Number], unit: Number, error: Interval) -> None:
    """Requires that each entry differs from its true value by `error` units at most, and by less than one."""
    for index, (entry, truth) in enumerate(zip(entries, truths, strict=True)):
        found = (Interval.point(entry) - truth) * (1 / Fraction(unit))
        if found not in error or found.size >= 1:
            raise Unproved(f"entry {index} is rounded as stated: it errs by {found} units, and may by {error}")


def certify(entries: list[int], bits: int, truths: Truths | Sequence[Interval], error: Interval = DOWN) -> None:
    """The same for `entries` in units of 2^-bits."""
    known = truths(range(len(entries))) if callable(truths) else truths
    compare([entry * pow2(-bits) for entry in entries], known, pow2(-bits), error)


def tabulated(function: str, step: Number, bits: int, first: int = 0) -> Truths:
    """A `function` at multiples of `step`, for entries of this many `bits`."""
    return lambda indices: sollya.values(function, [(first + i) * step for i in indices], bits + 64)


def table(path: str, bits: int, truths: Truths, error: Interval = DOWN) -> None:
    """Adds the check of the table at `path`, whose entries are in units of 2^-bits."""
    add(f"table {path}", lambda program: certify(integers(program.value(path)), bits, truths, error), path)


def function_table(path: str, bits: int, function: str, step: Number, error: Interval = DOWN) -> None:
    table(path, bits, tabulated(function, step, bits), error)


def constant(path: str, bits: int, value: str, error: Interval = DOWN) -> None:
    table(path, bits, lambda _: [sollya.value(value, precision=bits + 64)], error)


def long_constant(path: str, value: str, leading_zeros: int = 0) -> None:
    """Adds the check of the words of a `value` below 1, after some bits that are zero."""

    def run(program: Program) -> None:
        words = Fixed.from_words(program.value(path)).number
        bits = words.bits - leading_zeros
        certify([int(words)], bits, [sollya.value(value, precision=bits + 64)])

    add(f"table {path}", run, path)
