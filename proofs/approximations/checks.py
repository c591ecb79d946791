"""The list of checks, which each module adds to."""

from collections.abc import Callable, Hashable, Iterable
from functools import partial, wraps
from typing import NamedTuple, TypeVar, TypeVarTuple

from .rust.program import Program

T = TypeVar("T")
Options = TypeVarTuple("Options")


class Check(NamedTuple):
    """`run` raises `Unproved` or returns. `covers` holds the paths of the tables and series that it certifies."""

    run: Callable[[Program], object]
    covers: tuple[str, ...]


CHECKS: dict[str, Check] = {}


def add(name: str, run: Callable[..., object], /, *covers: str, **options: object) -> None:
    """Adds the check `run(program, **options)`."""
    assert name not in CHECKS
    CHECKS[name] = Check(partial(run, **options), covers)


def check(name: str, *covers: str) -> Callable[[Callable[[Program], T]], Callable[[Program], T]]:
    """Adds the function that follows."""

    def register(run: Callable[[Program], T]) -> Callable[[Program], T]:
        add(name, run, *covers)
        return run

    return register


def paths(module: str, names: str) -> Iterable[str]:
    return (f"{module}::{name}" for name in names.split())


def lemma(prove: Callable[[Program, *Options], T]) -> Callable[[Program, *Options], T]:
    """A result that several checks use is proved once."""

    @wraps(prove)
    def once(program: Program, *options: *Options) -> T:
        key: Hashable = (prove, *options)
        if key not in program.crate.known:
            program.crate.known[key] = prove(program.shipped(), *options)
        result: T = program.crate.known[key]
        return result

    return once
