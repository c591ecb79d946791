"""Every table and every series at the top level of a kernel's module has a check."""

from collections.abc import Iterator

from ..checks import CHECKS, check
from ..errors import require
from ..rust.crate import Crate
from ..rust.items import Item
from ..rust.program import Program
from ..rust.syntax import INTEGER

# The types that hold tables or coefficients.
HOLDERS = {"Coefficients", "Cubic", "Fixed", "Long", "Piece", "Series", "ShortPiece", "Table"}


def is_table(item: Item, is_generated: bool) -> bool:
    """A constant that a generator wrote, that holds several numbers, or that is written with over 64 bits."""
    if item.kind != "const" or item.type is None:
        return False
    literals = [int(found[1].replace("_", ""), 0) for token in item.tokens if (found := INTEGER.fullmatch(token))]
    holds_several = item.type[0] == "array" or (item.type[0] == "named" and item.type[1][-1] in HOLDERS)
    return is_generated or holds_several or any(literal >> 64 for literal in literals)


def subjects(crate: Crate) -> Iterator[str]:
    for name, module in crate.modules.items():
        for item in module.items:
            is_series = item.trait is not None and item.trait[1] == ["Series"]
            if is_series or is_table(item, crate.texts[name].startswith("// Generated")):
                yield item.path


@check("audit: every table and series has a check")
def inventory(program: Program) -> None:
    covered = {path for entry in CHECKS.values() for path in entry.covers}
    missing = sorted(set(subjects(program.crate)) - covered)
    require(not missing, f"these have a check: {', '.join(missing)}")
