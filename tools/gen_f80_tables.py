"""Writes src/f80/tables.rs: the constants, series and tables of the long double fast paths."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import comb, factorial, floor
from pathlib import Path

import bigmath

OUTPUT = Path("src/f80/tables.rs")
BITS = 200
WIDTH = {"u32": 8, "u64": 16, "u128": 32, "i128": 28}


def fixed(x: Fraction, bits: int) -> int:
    """x in units of 2^-bits, rounded down."""
    return int(floor(x * 2**bits))


def nearest(x: Fraction, bits: int) -> int:
    """x in units of 2^-bits, rounded to nearest."""
    return int(round(x * 2**bits))


def literal(value: int, kind: str) -> str:
    return f"{'-' if value < 0 else ''}0x{abs(value):0{WIDTH[kind]}x}"


def rows(items: Sequence[str], indent: str = "    ") -> str:
    count = max(1, 96 // (len(items[-1]) + 2))
    return "".join(indent + ", ".join(items[i : i + count]) + ",\n" for i in range(0, len(items), count))


def constant(doc: str, name: str, kind: str, value: int) -> str:
    return f"/// {doc}\npub(super) const {name}: {kind} = {literal(value, kind)};\n"


def array(doc: str, name: str, kind: str, values: Iterable[int]) -> str:
    items = [literal(value, kind) for value in values]
    storage = "const" if len(items) <= 4 else "static"
    return f"/// {doc}\npub(super) {storage} {name}: [{kind}; {len(items)}] = [\n{rows(items)}];\n"


def series(doc: str, name: str, head: int, terms: Sequence[Fraction]) -> str:
    long = rows([literal(fixed(term, 128), "u128") for term in terms[:head]], " " * 8)
    short = rows([literal(fixed(term, 64), "u64") for term in terms[head:]], " " * 8)
    return (
        f"/// {doc}\npub(super) const {name}: Series<{head}, {len(terms) - head}> = Series {{\n"
        f"    head: [\n{long}    ],\n    tail: [\n{short}    ],\n}};\n"
    )


def quartic(doc: str, name: str, terms: Iterable[Fraction]) -> str:
    return array(f"{doc}, in Q64.", name, "u64", (fixed(term, 64) for term in terms))


def tangent_terms(count: int) -> list[Fraction]:
    """The coefficients of x^3, x^5, ... in tan x, from tan' = 1 + tan^2."""
    terms = [Fraction(1)]
    for n in range(1, count + 1):
        terms.append(sum((terms[k] * terms[n - 1 - k] for k in range(n)), Fraction(0)) / (2 * n + 1))
    return terms[1:]


def exponentials() -> list[str]:
    ln2, ln10 = bigmath.log(Fraction(2), BITS), bigmath.log(Fraction(10), BITS)

    def power(i: int, steps: int) -> Fraction:
        return bigmath.exp(ln2 * i / steps, BITS) if i else Fraction(1)

    return [
        constant("log2(e) in Q127.", "LOG2_E", "u128", fixed(1 / ln2, 127)),
        constant("log2(10) in Q126.", "LOG2_10", "u128", fixed(ln10 / ln2, 126)),
        constant("log10(e) in Q129.", "LOG10_E", "u128", fixed(1 / ln10, 129)),
        constant("ln 2 in Q112.", "LN_2", "i128", nearest(ln2, 112)),
        quartic("`(ln 2)^n / n!` from n = 1", "EXP2_TERMS", (ln2**n / factorial(n) for n in range(1, 5))),
        array("`2^(i / 2^7)` in Q127.", "EXP2_COARSE", "u128", (fixed(power(i, 2**7), 127) for i in range(128))),
        array("`2^(j / 2^14) - 1` in Q128.", "EXP2_FINE", "u128", (fixed(power(j, 2**14) - 1, 128) for j in range(128))),
        series("`expm1(z) / z`.", "EXPM1", 3, [Fraction(1, factorial(n + 1)) for n in range(1, 12)]),
        series("`sinh(x) / x` in `z = x^2`.", "SINH", 1, [Fraction(1, factorial(2 * n + 1)) for n in range(1, 6)]),
        series("`tanh(x) / x` in `z = x^2`, alternating.", "TANH", 1, tangent_terms(8)),
    ]


def logarithms() -> list[str]:
    coarse = [nearest(1 / (1 + Fraction(i, 2**7)), 19) for i in range(129)]
    fine = [nearest(1 / (1 + Fraction(j - 127, 2**15)), 30) for j in range(256)]

    def logs(factors: list[int], bits: int) -> Iterable[int]:
        return (nearest(bigmath.log(Fraction(2**bits, factor), BITS), 112) for factor in factors)

    asinh = [Fraction(comb(2 * n, n), 4**n * (2 * n + 1)) for n in range(1, 10)]
    return [
        array("`1 / (1 + i / 2^7)` in Q19.", "LOG_COARSE_FACTOR", "u32", coarse),
        array("`1 / (1 + (j - 127) / 2^15)` in Q30.", "LOG_FINE_FACTOR", "u32", fine),
        array("Minus the logarithm of each coarse factor, in Q112.", "LOG_COARSE", "i128", logs(coarse, 19)),
        array("Minus the logarithm of each fine factor, in Q112.", "LOG_FINE", "i128", logs(fine, 30)),
        series("`log1p(z) / z`, alternating.", "LOG1P", 1, [Fraction(1, n + 1) for n in range(1, 6)]),
        series("`asinh(x) / x` in `z = x^2`, alternating.", "ASINH", 1, asinh),
    ]


def seed_row(degree: int, start: Fraction, width: Fraction, limit: Fraction) -> list[int]:
    """c0 - c1 u + c2 u^2 in Q32 through a^(-1/degree), a = start + width u, at the Chebyshev nodes of [0, 1]."""
    nodes = [Fraction(67, 1000), Fraction(1, 2), Fraction(933, 1000)]
    f = [1 / bigmath.root(start + width * u, degree, 80) for u in nodes]
    slopes = [(f[k + 1] - f[k]) / (nodes[k + 1] - nodes[k]) for k in range(2)]
    c2 = (slopes[1] - slopes[0]) / (nodes[2] - nodes[0])
    c1 = c2 * (nodes[0] + nodes[1]) - slopes[0]
    row = [nearest(c, 32) for c in (f[0] + c1 * nodes[0] - c2 * nodes[0] ** 2, c1, c2)]
    assert row[0] < 2**32
    # The error of the interpolation peaks at these points. Evaluating it in integers moves r by under one unit.
    for u in (Fraction(k, 4) for k in (0, 1, 3, 4)):
        r = (row[0] - u * row[1] + u * u * row[2]) / 2**32
        assert abs(1 - (start + width * u) * r**degree) + degree / (r * 2**32) < limit
    return row


def seeds(name: str, degree: int, limit: Fraction) -> str:
    table = [
        seed_row(degree, 2**binade * (1 + Fraction(i, 128)), Fraction(2**binade, 128), limit)
        for binade in range(degree)
        for i in range(128)
    ]
    items = ["[" + ", ".join(literal(c, "u32") for c in row) + "]" for row in table]
    return (
        f"/// `c0 - c1 u + c2 u^2` in Q32, near `a^(-1/{degree})` for `a = 2^b (1 + (i + u) / 128)`, in row `128 b + i`.\n"
        f"pub(super) static {name}: [[u32; 3]; {len(table)}] = [\n{rows(items)}];\n"
    )


def circular() -> list[str]:
    pi = bigmath.pi(BITS)
    # A window of four words starts at most 16383 + 65 bits in.
    words = (16383 + 65) // 64 + 4
    turns = fixed(1 / (2 * bigmath.pi(64 * words + 64)), 64 * (words - 2))
    sines = [0, *(fixed(bigmath.sin(pi * i / 512, BITS), 127) for i in range(1, 256)), 2**127]
    arctangents = [0, *(fixed(bigmath.atan(Fraction(i, 256), BITS), 127) for i in range(1, 256))]
    return [
        constant("pi in Q126.", "PI", "u128", fixed(pi, 126)),
        array(
            "128 zeros, then the bits of `1 / (2 pi)`.",
            "TURNS_PER_RADIAN",
            "u64",
            (turns >> 64 * k & 2**64 - 1 for k in reversed(range(words))),
        ),
        quartic("`1 / (2 n + 1)!` from n = 1", "SIN_TERMS", (Fraction(1, factorial(2 * n + 1)) for n in range(1, 5))),
        quartic("`1 / (2 n)!` from n = 1", "COS_TERMS", (Fraction(1, factorial(2 * n)) for n in range(1, 5))),
        quartic("`1 / (2 n + 1)` from n = 1", "ATAN_TERMS", (Fraction(1, 2 * n + 1) for n in range(1, 5))),
        array("`sin(i pi / 512)` in Q127.", "SINE", "u128", sines),
        array("`atan(i / 256)` in Q127.", "ARCTANGENT", "u128", arctangents),
    ]


def main() -> None:
    header = "// Generated by tools/gen_f80_tables.py. Do not edit.\n\nuse super::series::Series;\n"
    roots = [seeds("SQRT_SEEDS", 2, Fraction(1, 2**26)), seeds("CBRT_SEEDS", 3, Fraction(87, 100 * 2**26))]
    OUTPUT.write_text("\n".join([header, *exponentials(), *logarithms(), *roots, *circular()]))


if __name__ == "__main__":
    main()
