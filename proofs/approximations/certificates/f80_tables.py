"""The tables of src/f80, apart from its polynomials."""

from fractions import Fraction
from itertools import chain

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..checks import check, paths
from ..errors import require
from ..expansion import Expansion, enclosure
from ..rust.program import Program
from .entries import NEAREST, certify, constant, function_table, integers, long_constant, table, tabulated

TABLES, SPECIAL = "f80::tables", "f80::special::tables"

constant(f"{TABLES}::LOG2_E", 127, "1 / log(2)")
constant(f"{TABLES}::LOG2_10", 126, "log2(10)")
constant(f"{TABLES}::LOG10_E", 129, "1 / log(10)")
constant(f"{TABLES}::LOG10_2", 129, "log10(2)")
constant(f"{TABLES}::LN_2", 112, "log(2)", NEAREST)
constant(f"{TABLES}::LN_2_Q128", 128, "log(2)")
constant(f"{TABLES}::PI", 126, "pi")
constant(f"{SPECIAL}::TWO_OVER_ROOT_PI", 127, "2 / sqrt(pi)")
constant(f"{SPECIAL}::ONE_OVER_PI", 129, "1 / pi")
constant(f"{SPECIAL}::LN_ROOT_TWO_PI", 112, "log(2 * pi) / 2", NEAREST)
long_constant(f"{TABLES}::TURNS_PER_RADIAN", "1 / (2 * pi)", leading_zeros=128)

# The last sine and the last tangent are exactly 1, which no enclosure could show.
table(f"{TABLES}::SINE", 127, lambda _: chain(tabulated("sin([pi] * x)", pow2(-9), 127)(range(256)), [1]))
table(f"{TABLES}::TANGENT", 127, lambda _: chain(tabulated("tan([pi] * x)", pow2(-9), 127)(range(128)), [1]))
function_table(f"{TABLES}::SMALL_TANGENT", 127, "tan(x)", pow2(-8))
function_table(f"{TABLES}::ARCTANGENT", 126, "atan(x)", pow2(-8))
table(f"{TABLES}::LOG_COARSE_FACTOR", 19, lambda indices: (1 / (1 + i * pow2(-7)) for i in indices), NEAREST)
table(f"{TABLES}::LOG_FINE_FACTOR", 30, lambda indices: (1 / (1 + (j - 127) * pow2(-15)) for j in indices), NEAREST)


@check(f"table {TABLES}::ARCSINE", f"{TABLES}::ARCSINE")
def arcsines(program: Program) -> None:
    entries = integers(program.value(f"{TABLES}::ARCSINE"))
    certify(entries[::2], 126, tabulated("asin(x)", pow2(-8), 126))
    certify(entries[1::2], 127, tabulated("sqrt(1 - x^2)", pow2(-8), 127))


@check(f"table {TABLES}, of powers of two", *paths(TABLES, "EXP2_FACTORS EXP2_RESTS"))
def powers_of_two(program: Program) -> None:
    """A power is its factor times 1 plus its rest. The fine factors are held less 1."""
    for row, (step, bits, offset) in enumerate([(pow2(-8), 63, 0), (pow2(-16), 64, 1)]):
        factors, rests = (integers(program.value(path)[row]) for path in paths(TABLES, "EXP2_FACTORS EXP2_RESTS"))
        powers = sollya.values("2^x", [i * step for i in range(256)], 200)
        certify(factors, bits, [power - offset for power in powers])
        losses = [power * (1 / (offset + factor * pow2(-bits))) - 1 for power, factor in zip(powers, factors)]
        certify(rests, 80, losses)


def log2_steps(program: Program) -> tuple[list[Fraction], list[int]]:
    """Each factor c, and each offset in Q94."""
    low, packed = map(integers, program.value(f"{TABLES}::LOG2_STEPS"))
    return [(word >> 32) * pow2(-31) for word in packed], [
        (word % 2**32 << 64) + rest for word, rest in zip(packed, low)
    ]


@check(f"table {TABLES}::LOG2_STEPS", f"{TABLES}::LOG2_STEPS")
def offsets(program: Program) -> None:
    """Any factor would do that leaves the series a short enough argument, which the budget of log2 checks."""
    factors, entries = log2_steps(program)
    shared = enclosure("(1 + log(log(2))) / log(2)").on_outer_grid(-160)
    certify(entries, 94, [log + shared for log in sollya.values("log2(x)", factors, 160)], NEAREST)


@check(f"table {TABLES}, of natural logarithms", *paths(TABLES, "LOG_COARSE LOG_FINE"))
def logarithms(program: Program) -> None:
    for path, bits in zip(paths(TABLES, "LOG_COARSE LOG_FINE"), (19, 30)):
        truths = sollya.values("-log(x)", [c * pow2(-bits) for c in integers(program.value(f"{path}_FACTOR"))], 180)
        certify(integers(program.value(path)), 112, truths, NEAREST)


@check(f"table {TABLES}, of seeds", *paths(TABLES, "SQRT_SEEDS CBRT_SEEDS"))
def seeds(program: Program) -> None:
    """On its whole interval, the quadratic r of a row leaves a small residual 1 - a r^degree."""
    [square] = program.crate.stated("f80::roots", "the residual `h` of each seed is below 2^#")
    factor, cube = program.crate.stated("f80::roots", "The residual is below `# * 2^#`")
    for name, degree, limit in (("SQRT", 2, pow2(int(square))), ("CBRT", 3, factor * pow2(int(cube)))):
        rows = program.value(f"{TABLES}::{name}_SEEDS")
        require(len(rows) == 128 * degree, "each interval has a seed")
        for index, row in enumerate(rows):
            c0, c1, c2 = integers(row)
            # In u, and in units of 2^-(7 + 32 degree).
            product = [128 + index % 128 << index // 128, 1 << index // 128]
            for _ in range(degree):
                padded = [0, 0, *product, 0, 0]
                product = [c2 * a - c1 * b + c0 * c for a, b, c in zip(padded, padded[1:], padded[2:])]
            product[0] -= 1 << 7 + 32 * degree
            residual = Expansion([*map(Interval.point, product)], Interval(0, 1)).size() * pow2(-7 - 32 * degree)
            # Evaluating r in integers moves it by less than 2^-32, and 1 / r is below 2^((b + 1) / degree).
            moved = degree * pow2(-32) / (Fraction(c0 - c1 + c2, 2**32) - pow2(-20))
            require(residual + moved < limit, f"seed {index} of {name}_SEEDS is close")
