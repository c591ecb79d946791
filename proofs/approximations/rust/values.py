"""The values of a running program, besides integers. An array is a tuple, and `Some(x)` is `Variant`."""

from dataclasses import dataclass, field
from typing import Any

from ..machine.integers import U64, Int, Kind, Value, floor, raised
from .items import Item


@dataclass(frozen=True)
class Type:
    """A struct, with those of its generic arguments that are known."""

    item: Item
    generics: tuple[tuple[str, Any], ...] = ()


@dataclass
class Struct:
    """`x.name` is a field."""

    item: Item
    fields: dict[str, Any] = field(default_factory=dict)
    generics: dict[str, Any] = field(default_factory=dict)

    def __getattr__(self, name: str) -> Any:
        if name not in self.fields:
            raise AttributeError(name)
        return self.fields[name]

    def but(self, **fields: Any) -> "Struct":
        return Struct(self.item, self.fields | fields, self.generics)


@dataclass
class Variant:
    name: str
    payload: tuple[Any, ...] = ()


@dataclass
class Converting:
    """`value.into()`, until its use tells into what."""

    value: Any


@dataclass
class Fixed:
    """A `Fixed<N>`, as one integer of 64 N bits. It is `elastic` until its use tells what N is."""

    number: Int
    elastic: bool = False

    @staticmethod
    def of(units: Value, words: int) -> "Fixed":
        return Fixed(Int(units, Kind(64 * words)))

    @staticmethod
    def from_words(words: tuple[Int, ...]) -> "Fixed":
        parts = (raised(word.typed(U64).value, 64 * i) for i, word in enumerate(reversed(words)))
        return Fixed.of(sum(parts), len(words))

    @property
    def length(self) -> int:
        return self.number.bits // 64

    def words(self) -> tuple[Int, ...]:
        # A word is the difference of two prefixes, so that the words add up to the number again.
        prefixes = [floor(self.number.value, 64 * i) for i in range(self.length, -1, -1)]
        return tuple(word_between(*prefixes[i : i + 2]) for i in range(self.length))

    def resized(self, words: int) -> "Fixed":
        if words == self.length:
            return Fixed(self.number)
        gain = 64 * (words - self.length)
        return Fixed.of(raised(self.number.raw, gain) if gain > 0 else floor(self.number.value, -gain), words)


def word_between(shorter: Value, longer: Value) -> Int:
    word = longer - raised(shorter, 64)
    if not isinstance(word, int):
        word.bounds &= U64.range
    return Int(word, U64)
