"""On known inputs, the interpreter and its primitives give the bits that the compiled kernels give."""

import json
import os
import subprocess
from collections.abc import Iterator
from random import Random

from ..checks import check
from ..errors import require
from ..machine.doubles import Double
from ..machine.integers import I32, I128, U64, Int
from ..rust.crate import SOURCE
from ..rust.program import Program
from ..rust.values import Struct

FUNCTIONS = {"exp": ("Exp", "Exp2", "Exp10", "Expm1"), "log": ("Log", "Log2", "Log10", "Log1p")}
# A kernel's name, a function's name, and the integers of an argument.
Case = tuple[str, str, list[int]]


def significand(random: Random, bits: int) -> int:
    """Often beside a power of two."""
    rest = random.getrandbits(bits - 1) >> random.choice([0, 0, random.randrange(bits - 2)]) | 1
    return random.choice([(1 << bits - 1) + rest, (1 << bits) - rest])


def cases(random: Random, count: int) -> Iterator[Case]:
    for kernel, share in (("2", 2), ("3", 1), ("4", 1), ("8", 1), ("f80", 4), ("f128", 4)):
        for name in (*FUNCTIONS["exp"], *FUNCTIONS["log"]):
            for _ in range(count * share):
                exponent = random.choice([-1, 0, random.randint(-9, 4), random.randint(-60, 4)])
                negative = random.getrandbits(1) and (name[0] == "E" or (name == "Log1p" and exponent < 0))
                yield kernel, name, [int(negative), exponent, *divmod(significand(random, 113) << 15, 1 << 64)]
    for name in FUNCTIONS:
        for _ in range(20 * count):
            hi = significand(random, 53) * 2.0 ** (random.choice([-1, 0, random.randint(-40, 8)]) - 52)
            hi *= random.choice([-1, 1]) if name == "exp" else 1
            yield "dd", name, [int(Double(limb).bits()) for limb in (hi, hi * random.uniform(-1, 1) * 2.0**-54)]


def interpreted(program: Program, kernel: str, name: str, x: list[int]) -> list[int]:
    if kernel == "dd":
        limbs = tuple(Double.from_bits(Int(bits, U64)) for bits in x)
        # The stand-ins for these do not keep the signs of zeros.
        own_code = program.using({"eft::fast_two_sum": Program.body, "eft::two_prod": Program.body})
        return [int(limb.bits()) for limb in own_code.run(f"dd::functions::{name}::{name}_lanes", limbs)[0][:2]]
    module, negative = name[:3].lower(), bool(x[0])
    if kernel in ("f80", "f128"):
        path, bits = (
            ("f80::format::Number", x[2]) if kernel == "f80" else ("correct::unpacked::Unpacked", x[2] << 64 | x[3])
        )
        number = program.new(path, negative=negative, exponent=Int(x[1]), significand=Int(bits))
        estimate = program.run(f"{kernel}::{module}::{name}::estimate", (number,), N=3)
        value = estimate.value
        return [value.negative, int(value.exponent), int(estimate.error), int(value.significand.cast(I128))]
    argument = program.run("elementary::arg::Arg::from_scaled", negative, Int(x[2]), Int(x[1] - 63, I32), N=int(kernel))
    function = f"elementary::{module}::{name}"
    result = program.run(f"{function}::approximate", Struct(program.crate[function]), (argument,), N=int(kernel))
    return [result.value.negative, int(result.value.exp), int(result.err), *map(int, result.value.mant.words())]


@check("audit: the interpreter agrees with the compiler")
def replay(program: Program) -> None:
    inputs = list(cases(Random(1), max(1, int(float(os.environ.get("LASTBIT_EFFORT", "1"))))))
    lines = "".join(f"{kernel} {name} {' '.join(map(str, x))}\n" for kernel, name, x in inputs)
    command = [*os.environ.get("CARGO", "cargo").split(), "run", "--quiet", "-p", "proofs", "--bin", "replay"]
    # It takes longer to optimise than to run.
    environment = os.environ | {"CARGO_PROFILE_DEV_OPT_LEVEL": "0"}
    output = subprocess.check_output(command, input=lines, text=True, cwd=SOURCE, env=environment)
    for case, line in zip(inputs, output.splitlines(), strict=True):
        require(interpreted(program, *case) == json.loads(line), f"the results agree for {case}")
