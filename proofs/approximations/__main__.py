"""Runs the checks whose names contain any of the arguments, or all of them."""

import gc
import sys
import time
from importlib import import_module
from pkgutil import walk_packages

from . import __path__ as folders
from .checks import CHECKS
from .errors import Unproved, Unsupported
from .machine.primitives import program_of
from .rust.crate import Crate


def main(filters: list[str]) -> int:
    # Few objects are in cycles, and the syntax trees make each collection slow.
    gc.set_threshold(200_000, 100, 100)
    for module in walk_packages(folders, f"{__package__}."):
        if not module.name.endswith("__main__"):
            import_module(module.name)
    program = program_of(Crate())
    names = [name for name in CHECKS if any(part in name for part in filters or [""])]
    failures = 0
    for name in names:
        start = time.process_time()
        try:
            CHECKS[name].run(program)
            print(f"ok   {name} ({time.process_time() - start:.1f} s)", flush=True)
        except (Unproved, Unsupported) as error:
            failures += 1
            kind = "cannot show that" if isinstance(error, Unproved) else "cannot read the source:"
            print(f"FAIL {name}: {kind} {error}", *getattr(error, "__notes__", []), sep="\n     ", flush=True)
    print(f"{len(names) - failures} of {len(names)} checks of approximations hold")
    return 1 if failures or not names else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
