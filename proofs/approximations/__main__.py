"""Runs the checks whose names contain any of the arguments, or all of them."""

import gc
import sys
import time
import traceback
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

from . import __path__ as folders
from .checks import CHECKS
from .errors import SURPRISES, Unproved, Unsupported
from .machine.primitives import program_of
from .rust.crate import Crate


def reason(error: Exception) -> str:
    if isinstance(error, Unproved):
        return f"cannot show that {error}"
    if isinstance(error, Unsupported):
        return f"cannot follow the source: {error}"
    place = traceback.extract_tb(error.__traceback__)[-1]
    return f"cannot follow the source: {error!r} at line {place.lineno} of {Path(place.filename).name}"


def main(filters: list[str]) -> int:
    if not __debug__:
        sys.exit("The checks rely on `assert`, which -O and PYTHONOPTIMIZE turn off.")
    # Few objects are in cycles, and the syntax trees make each collection slow.
    gc.set_threshold(200_000, 100, 100)
    for module in walk_packages(folders, f"{__package__}."):
        if not module.name.endswith("__main__"):
            import_module(module.name)
    program = program_of(Crate())
    names = [name for name in CHECKS if any(part in name for part in filters or [""])]
    if not names:
        sys.exit("\n".join(["The checks are:", *CHECKS, f"No name contains any of: {' '.join(filters)}"]))
    failures = 0
    for name in names:
        start = time.process_time()
        try:
            CHECKS[name].run(program)
            print(f"ok   {name} ({time.process_time() - start:.1f} s)", flush=True)
        except (Unproved, Unsupported, *SURPRISES) as error:
            failures += 1
            print(f"FAIL {name}: {reason(error)}", *getattr(error, "__notes__", []), sep="\n     ", flush=True)
    print(f"{len(names) - failures} of {len(names)} checks of approximations hold")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
