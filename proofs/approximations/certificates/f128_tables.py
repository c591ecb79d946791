"""The tables of src/f128, apart from its polynomials. An entry is rounded to nearest, and a short factor up."""

from .. import sollya
from ..algebra.interval import pow2
from ..checks import check, paths
from ..rust.program import Program
from .entries import DOWN, NEAREST, certify, constant, function_table, integers, table

TABLES = "f128::tables"

for name, bits, value in (
    ("circular::PI", 190, "pi"),
    ("circular::ONE_OVER_PI", 129, "1 / pi"),
    ("erf::TWO_OVER_ROOT_PI", 127, "2 / sqrt(pi)"),
    ("exp::LOG2_E", 190, "1 / log(2)"),
    ("exp::LOG2_10", 190, "log2(10)"),
    ("gamma::STIRLING_CONSTANT", 128, "(log(2 * pi) - 1) / 2"),
    ("log::LN_2", 176, "log(2)"),
    ("log::LOG10_E", 129, "1 / log(10)"),
):
    constant(f"{TABLES}::{name}", bits, value, NEAREST)

for name, bits, function, step in (
    ("circular::SINE", 191, "sin([pi] * x)", -9),
    ("circular::ARCTANGENT", 190, "atan(x)", -8),
    ("circular::ARCSINE", 190, "asin(x)", -8),
    ("circular::COSINE", 127, "sqrt(1 - x^2)", -8),
    ("exp::EXP2_COARSE", 127, "2^x", -8),
    ("exp::EXP2_FINE", 128, "2^x - 1", -16),
):
    function_table(f"{TABLES}::{name}", bits, function, pow2(step), NEAREST)

# The bits of the factors of the logarithm.
FACTOR_BITS = {"COARSE": 19, "FINE": 30}
table(f"{TABLES}::log::LOG_COARSE_FACTOR", 19, lambda indices: (1 / (1 + i * pow2(-8)) for i in indices), -DOWN)
table(f"{TABLES}::log::LOG_FINE_FACTOR", 30, lambda indices: (1 / (1 + j * pow2(-16)) for j in indices), -DOWN)


def offset(program: Program, name: str) -> int:
    """What has been taken from each logarithm of this stage, modulo 2^192."""
    return integers(program.value(f"{TABLES}::log::LN_2"))[0] << 15 if name == "COARSE" else 0


@check(f"table {TABLES}::log", *paths(f"{TABLES}::log", "LOG_COARSE LOG_FINE"))
def logarithms(program: Program) -> None:
    for name, factor_bits in FACTOR_BITS.items():
        path = f"{TABLES}::log::LOG_{name}"
        factors = [factor * pow2(-factor_bits) for factor in integers(program.value(f"{path}_FACTOR"))]
        entries = [(entry + offset(program, name)) % 2**192 for entry in integers(program.value(path))]
        certify(entries, 176, sollya.values("-log(x)", factors, 240), NEAREST)
