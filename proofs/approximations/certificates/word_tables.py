"""The tables of src/elementary and the seeds of src/wide. Every entry is rounded down."""

from fractions import Fraction
from functools import partial
from math import factorial

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..checks import check
from ..errors import require
from ..machine.integers import Int
from ..rust.program import Program
from .entries import certify, constant, function_table, integers, long_constant, table, tabulated
from .gamma import reciprocal_series, stirling

TABLES = "elementary::tables"
# The bits of an entry, and of a constant.
BITS, CONSTANT_BITS = 512, 576

for name, value in {
    "constants::QUARTER_PI": "pi / 4",
    "constants::TWO_OVER_PI": "2 / pi",
    "constants::SINE_STEP": "pi / 512",
    "constants::QUARTER_E": "exp(1) / 4",
    "constants::LN2": "log(2)",
    "constants::QUARTER_LN10": "log(10) / 4",
    "constants::HALF_LOG2_E": "1 / (2 * log(2))",
    "constants::QUARTER_LOG2_10": "log2(10) / 4",
    "constants::TWICE_LOG10_E": "2 / log(10)",
    "erf::INVERSE_ROOT_PI": "1 / sqrt(pi)",
    "gamma::STIRLING_CONSTANT": "(log(2 * pi) - 1) / 2",
}.items():
    constant(f"{TABLES}::{name}", CONSTANT_BITS, value)

for name, bits in (("COARSE", 6), ("MIDDLE", 12), ("FINE", 18)):
    function_table(f"{TABLES}::exp::EXP2_{name}", BITS, "2^x - 1", pow2(-bits))
# The last sine is 1, for which the table has the greatest fraction.
sines = tabulated("sin([pi] * x)", pow2(-9), BITS)
table(f"{TABLES}::circular::SINE", BITS, lambda _: [*sines(range(256)), 1 - pow2(-BITS)])
function_table(f"{TABLES}::circular::ARCTANGENT", BITS, "atan(x)", pow2(-7))
long_constant(f"{TABLES}::circular::INVERSE_TWO_PI", "1 / (2 * pi)")

for name, formula in {
    "taylor::EXP2_TAYLOR": lambda i: sollya.value(f"log(2)^{i + 1} / {factorial(i + 1)}"),
    "taylor::INVERSE_FACTORIALS": lambda i: Fraction(1, factorial(i + 2)),
    "taylor::RECIPROCALS": lambda i: Fraction(1, i + 2),
    "erf::ERF_TAYLOR": lambda i: Fraction(1, factorial(i + 1) * (2 * i + 3)),
    "gamma::STIRLING": lambda i: abs(stirling(i + 1)) / 256 ** (i + 1),
    # The difference cancels 1.45 bits for each unit of the square.
    "erf::HALF_SCALED_ERFC": lambda i: sollya.values(
        "exp(x^2) * (1 - erf(x)) / 2", [Fraction(i, 16)], BITS + 64 + i * i // 170
    )[0],
}.items():
    table(f"{TABLES}::{name}", BITS, partial(map, formula))

table(f"{TABLES}::log::LOG_COARSE_FACTOR", 64, lambda indices: (Fraction(256, 129 + i) - 1 for i in indices))
table(f"{TABLES}::log::LOG_FINE_FACTOR", 64, lambda indices: (1 / (1 - i * pow2(-14)) - 1 for i in indices))


@check(f"table {TABLES}::log", f"{TABLES}::log::LOG_COARSE", f"{TABLES}::log::LOG_FINE")
def logarithms(program: Program) -> None:
    for path in (f"{TABLES}::log::LOG_COARSE", f"{TABLES}::log::LOG_FINE"):
        factors = [factor * pow2(-64) for factor in integers(program.value(f"{path}_FACTOR"))]
        truths = sollya.values("log1p(x)", factors, BITS + 64)
        certify(integers(program.value(path)), BITS, truths)


@check(f"table {TABLES}::gamma::RECIPROCAL_GAMMA", f"{TABLES}::gamma::RECIPROCAL_GAMMA")
def reciprocal_gamma(program: Program) -> None:
    """Half of each coefficient, in two's complement. The terms that a width leaves out keep to `OMITTED`."""
    bits = 64 * int(program.value("elementary::gamma::WIDEST"))
    entries = [n - (n >> bits - 1 << bits) for n in integers(program.value(f"{TABLES}::gamma::RECIPROCAL_GAMMA"))]
    halves = [c * Fraction(1, 2) for c in reciprocal_series(len(entries))]
    certify(entries, bits, halves)

    [radius] = program.crate.stated("elementary::gamma", "leave out less than [`OMITTED`], for `|t|` up to #")
    # The bound on the circle is on paper. Cauchy's estimate takes it to the terms beyond the table.
    size, circle = program.crate.stated("elementary::gamma", "by 2^# on the circle `|t| = #`")
    beyond = pow2(int(size)) / circle * (radius / circle) ** len(halves) / (1 - radius / circle) / 2
    for words in (2, 3, 4, 8, bits // 64):
        count = int(program.run("elementary::gamma::reciprocal_terms", Int(words)))
        rest = beyond + sum(halves[k].size * radius**k for k in range(count, len(halves)))
        require(rest <= int(program.value("elementary::gamma::OMITTED")) * pow2(-64 * words), "few terms are left out")


@check("table wide::seeds", "wide::seeds::INVERSE_SQUARE_ROOT", "wide::seeds::INVERSE_CUBE_ROOT")
def seeds(program: Program) -> None:
    """In its whole cell, a seed y is never too large and has the stated relative error: 1 - h <= a^(1/D) y <= 1."""
    [exponent] = program.crate.stated("wide::newton", "From the seed's 2^#")
    least = 1 - sollya.value(f"2^({exponent})").low
    for name, degree in (("SQUARE", 2), ("CUBE", 3)):
        entries = integers(program.value(f"wide::seeds::INVERSE_{name}_ROOT"))
        require(len(entries) == 64 * degree, "each cell has a seed")
        for index, entry in enumerate(entries):
            cell = (Interval(64, 65) + index % 64) * pow2(index // 64 - 6)
            require(cell * (entry * pow2(-16)) ** degree in Interval(least**degree, 1), f"seed {index} is close")
            require(cell.high * ((entry + 1) * pow2(-16)) ** degree > 1, f"seed {index} is rounded down")
