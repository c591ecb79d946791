"""The library's source files, and what each name in them stands for."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from ..errors import SURPRISES, Unsupported
from .items import Item, Module, parse

SOURCE = Path(__file__).parents[3] / "src"
# The folders and files that hold the kernels.
PARTS = ("wide", "elementary", "dd/functions", "correct", "f80", "f128", "eft.rs", "lanes/hint.rs")


def files() -> Iterator[Path]:
    for part in map(SOURCE.joinpath, PARTS):
        yield from (file for file in [part, *sorted(part.rglob("*.rs"))] if file.is_file() and file.stem != "tests")


class Crate:
    """The kernels' modules. `edits` holds other texts for some of them."""

    def __init__(self, edits: Mapping[str, str] = {}) -> None:
        self.modules: dict[str, Module] = {}
        self.texts: dict[str, str] = {}
        for file in files():
            path = file.relative_to(SOURCE)
            name = "::".join(path.with_suffix("").parts).removesuffix("::mod")
            self.texts[name] = edits.get(name) or file.read_text(encoding="utf-8")
            try:
                self.modules[name] = parse(name, self.texts[name])
            except (Unsupported, *SURPRISES) as error:
                error.add_note(f"in src/{path}")
                raise
        everything = [item for module in self.modules.values() for item in module.items]
        self.impls = [item for item in everything if item.kind == "impl"]
        self.items = {item.path: item for item in everything if item.kind != "impl"}
        self.members = {member.path: member for item in everything for member in item.members.values()}
        self.found: dict[tuple[str, ...], Item | None] = {}
        # The values of constants, and other results that depend only on the source.
        self.known: dict[Any, Any] = {}

    def __getitem__(self, path: str) -> Item:
        if item := self.items.get(path) or self.members.get(path):
            return item
        raise Unsupported(f"the source has no {path}")

    def stated(self, module: str, phrase: str) -> list[Fraction]:
        """The numbers that stand for each `#` where a comment of `module` has `phrase`."""
        prose = " ".join(re.sub("//[/!]?", "", self.texts[module]).split())
        found = re.search(re.escape(phrase).replace(r"\#", r"(-?\d+(?:\.\d+)?)"), prose)
        if found is None:
            raise Unsupported(f"no comment in {module} says: {phrase}")
        return [Fraction(number) for number in found.groups()]

    def resolve(self, module: str, names: list[str]) -> Item | None:
        """The item that the path `names` means inside `module`."""
        key = (module, *names)
        if key not in self.found:
            # Imports may go round in a circle.
            self.found[key] = None
            self.found[key] = self.search(module, names[0], names[1:])
        return self.found[key]

    def search(self, module: str, first: str, rest: list[str]) -> Item | None:
        inner = f"{module}::{first}".removeprefix("::")
        if first in ("crate", "super"):
            return self.resolve(module.rpartition("::")[0] if first == "super" else "", rest)
        if rest and any(f"{name}::".startswith(f"{inner}::") for name in self.modules):
            return self.resolve(inner, rest)
        if not rest and inner in self.items:
            return self.items[inner]
        imports = self.modules.get(module, Module()).imports
        paths = [path for path in imports if path[-1] == first]
        paths = paths or [[*path[:-1], first] for path in imports if path[-1] == "*" and not rest]
        return next(filter(None, (self.resolve(module, path + rest) for path in paths)), None)

    def associated(self, subject: Item, name: str) -> list[Item]:
        """The functions and constants called `name` that the type `subject` has, its own first."""
        if (subject, name) not in self.known:
            own, inherited = [], []
            for impl in self.impls:
                if impl.name == subject.name and impl.type and self.resolve(impl.module, impl.type[1]) is subject:
                    trait = self.resolve(impl.module, impl.trait[1]) if impl.trait else None
                    if name in impl.members:
                        own.append(impl.members[name])
                    elif trait and name in trait.members:
                        inherited.append(trait.members[name])
            self.known[subject, name] = own + inherited
        return list(self.known[subject, name])
