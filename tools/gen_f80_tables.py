"""Writes src/f80/tables.rs: the constants, series and tables of the long double fast paths."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import comb, factorial
from pathlib import Path

from mpmath import mp, mpf  # type: ignore[import-untyped]

OUTPUT = Path("src/f80/tables.rs")
WIDTH = {"u32": 8, "u64": 16, "u128": 32, "i128": 28}
# Far more bits than the 129 of the longest entry, so that rounding one gives the true value's digits.
mp.prec = 300


def fixed(x: mpf | Fraction, bits: int) -> int:
    """x in units of 2^-bits, rounded down."""
    return int(mp.floor(x * 2**bits))


def nearest(x: mpf | Fraction, bits: int) -> int:
    """x in units of 2^-bits, rounded to nearest."""
    return int(mp.nint(x * 2**bits))


def literal(value: int, kind: str) -> str:
    return f"{'-' if value < 0 else ''}0x{abs(value):0{WIDTH[kind]}x}"


def rows(items: Sequence[str], indent: str = "    ") -> str:
    count = max(1, 96 // (len(items[-1]) + 2))
    return "".join(indent + ", ".join(items[i : i + count]) + ",\n" for i in range(0, len(items), count))


def constant(doc: str, name: str, kind: str, value: int) -> str:
    return f"/// {doc}\npub(super) const {name}: {kind} = {literal(value, kind)};\n"


def array(doc: str, name: str, kind: str, values: Iterable[int]) -> str:
    items = [literal(value, kind) for value in values]
    storage = "const" if len(items) <= 5 else "static"
    return f"/// {doc}\npub(super) {storage} {name}: [{kind}; {len(items)}] = [\n{rows(items)}];\n"


def series(doc: str, name: str, head: int, terms: Sequence[Fraction]) -> str:
    long = rows([literal(fixed(term, 128), "u128") for term in terms[:head]], " " * 8)
    short = rows([literal(fixed(term, 64), "u64") for term in terms[head:]], " " * 8)
    return (
        f"/// {doc}\npub(super) const {name}: Coefficients<{head}, {len(terms) - head}> = Coefficients {{\n"
        f"    head: [\n{long}    ],\n    tail: [\n{short}    ],\n}};\n"
    )


def parabola(nodes: Sequence[Fraction], values: Sequence[mpf]) -> list[mpf]:
    """The coefficients of 1, u and u^2 that take these three values at these nodes."""
    slopes = [(values[k + 1] - values[k]) / (nodes[k + 1] - nodes[k]) for k in range(2)]
    c2 = (slopes[1] - slopes[0]) / (nodes[2] - nodes[0])
    c1 = slopes[0] - c2 * (nodes[0] + nodes[1])
    return [values[0] - c1 * nodes[0] - c2 * nodes[0] ** 2, c1, c2]


def cubic(doc: str, name: str, percent: int, terms: Iterable[mpf | Fraction]) -> str:
    """Fits terms[0] z + terms[1] z^2 + ... up to this percentage of 2^-16, at Chebyshev nodes of which the first is 0."""
    given = list(terms)
    nodes = [Fraction(k * percent, 10**6 * 2**16) for k in (2813, 6791, 9604)]
    fit = parabola(nodes, [mp.fsum(c * z**n for n, c in enumerate(given)) for z in nodes])
    items = ", ".join(literal(nearest(abs(c), bits), "u64") for c, bits in zip(fit, (64, 48, 32), strict=True))
    return (
        f"/// {doc}\npub(super) const {name}: Cubic = Cubic {{\n"
        f"    coefficients: [{items}],\n    alternating: {str(fit[1] < 0).lower()},\n}};\n"
    )


def matrix(doc: str, name: str, kind: str, table: Sequence[Sequence[int]]) -> str:
    items = [[literal(value, kind) for value in row] for row in table]
    if len(table) < len(table[0]):
        body = "".join(f"    [\n{rows(row, ' ' * 8)}    ],\n" for row in items)
    else:
        body = rows([f"[{', '.join(row)}]" for row in items])
    return f"/// {doc}\npub(super) static {name}: [[{kind}; {len(table[0])}]; {len(table)}] = [\n{body}];\n"


def tangent_terms(count: int) -> list[Fraction]:
    """The coefficients of x^3, x^5, ... in tan x, from tan' = 1 + tan^2."""
    terms = [Fraction(1)]
    for n in range(1, count + 1):
        terms.append(sum((terms[k] * terms[n - 1 - k] for k in range(n)), Fraction(0)) / (2 * n + 1))
    return terms[1:]


def exponentials() -> list[str]:
    ln2, ln10 = mp.log(2), mp.log(10)
    coarse, fine = ([2 ** (mpf(i) / steps) for i in range(256)] for steps in (2**8, 2**16))
    factors = [[fixed(p, 63) for p in coarse], [fixed(p - 1, 64) for p in fine]]
    rests = [[fixed(p / fixed(p, bits) * 2**bits - 1, 80) for p in row] for row, bits in ((coarse, 63), (fine, 64))]
    return [
        constant("log2(e) in Q127.", "LOG2_E", "u128", fixed(1 / ln2, 127)),
        constant("log2(10) in Q126.", "LOG2_10", "u128", fixed(ln10 / ln2, 126)),
        constant("log10(e) in Q129.", "LOG10_E", "u128", fixed(1 / ln10, 129)),
        constant("log10(2) in Q129.", "LOG10_2", "u128", fixed(ln2 / ln10, 129)),
        constant("ln 2 in Q112.", "LN_2", "i128", nearest(ln2, 112)),
        constant("ln 2 in Q128.", "LN_2_Q128", "u128", fixed(ln2, 128)),
        cubic("`2^z - 1`.", "EXP2_TERMS", 100, (ln2**n / factorial(n) for n in range(1, 7))),
        matrix("`2^(i / 2^8)` in Q63, and `2^(j / 2^16) - 1` in Q64.", "EXP2_FACTORS", "u64", factors),
        matrix("What cutting each of those powers lost, relative to it, in Q80.", "EXP2_RESTS", "u32", rests),
        series("`expm1(z) / z`.", "EXPM1", 3, [Fraction(1, factorial(n + 1)) for n in range(1, 12)]),
        series("`sinh(x) / x` in `z = x^2`.", "SINH", 1, [Fraction(1, factorial(2 * n + 1)) for n in range(1, 6)]),
        series("`tanh(x) / x` in `z = x^2`, alternating.", "TANH", 1, tangent_terms(8)),
    ]


def base_2_logarithms() -> list[str]:
    ln2 = mp.log(2)
    steps: list[list[int]] = [[], []]
    for i in range(1024):
        factor = nearest(1 / (ln2 * (1 + Fraction(2 * i + 1, 2048))), 31)
        offset = nearest((1 + mp.log(ln2 * factor / 2**31)) / ln2, 94)
        steps[0].append(offset % 2**64)
        steps[1].append(factor << 32 | offset >> 64)
    a = {n: ln2 ** (n - 1) / n for n in range(2, 8)}
    # On [-1, 1], u^7 is within 0.09 of 0.91 u^5.
    a[5] += a[7] * Fraction(91, 100) / (ln2 * 2**11) ** 2
    terms = (nearest(a[n], 82 - 9 * n) for n in range(2, 7))
    return [
        array("`log2(1 + u ln 2)` from `u^2` on, alternating, in Q64, Q55, ..., Q28.", "LOG2_TERMS", "u64", terms),
        matrix(
            "From `m = 1 + i / 1024` on: `log2 e + log2(c ln 2)` in Q94, its low word first, under `c` in Q31.",
            "LOG2_STEPS",
            "u64",
            steps,
        ),
    ]


def asin_terms(count: int) -> list[Fraction]:
    """The coefficients of x^3, x^5, ... in asin x."""
    return [Fraction(comb(2 * n, n), 4**n * (2 * n + 1)) for n in range(1, count + 1)]


def logarithms() -> list[str]:
    coarse = [nearest(1 / (1 + Fraction(i, 2**7)), 19) for i in range(129)]
    fine = [nearest(1 / (1 + Fraction(j - 127, 2**15)), 30) for j in range(256)]

    def logs(factors: list[int], bits: int) -> Iterable[int]:
        return (nearest(mp.log(Fraction(2**bits, factor)), 112) for factor in factors)

    return [
        array("`1 / (1 + i / 2^7)` in Q19.", "LOG_COARSE_FACTOR", "u32", coarse),
        array("`1 / (1 + (j - 127) / 2^15)` in Q30.", "LOG_FINE_FACTOR", "u32", fine),
        array("Minus the logarithm of each coarse factor, in Q112.", "LOG_COARSE", "i128", logs(coarse, 19)),
        array("Minus the logarithm of each fine factor, in Q112.", "LOG_FINE", "i128", logs(fine, 30)),
        series("`log1p(z) / z`, alternating.", "LOG1P", 1, [Fraction(1, n + 1) for n in range(1, 6)]),
        series("`asinh(x) / x` in `z = x^2`, alternating.", "ASINH", 1, asin_terms(9)),
        series("`atanh(x) / x` in `z = x^2`.", "ATANH", 1, [Fraction(1, 2 * n + 1) for n in range(1, 10)]),
    ]


def seed_row(degree: int, start: Fraction, width: Fraction, limit: Fraction) -> list[int]:
    """c0 - c1 u + c2 u^2 in Q32 through a^(-1/degree), a = start + width u, at the Chebyshev nodes of [0, 1]."""
    nodes = [Fraction(67, 1000), Fraction(1, 2), Fraction(933, 1000)]
    fit = parabola(nodes, [1 / mp.root(start + width * u, degree) for u in nodes])
    row = [nearest(abs(c), 32) for c in fit]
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
    doc = f"`c0 - c1 u + c2 u^2` in Q32, near `a^(-1/{degree})` for `a = 2^b (1 + (i + u) / 128)`, in row `128 b + i`."
    return matrix(doc, name, "u32", table)


def circular() -> list[str]:
    # A window of four words starts at most 16383 + 65 bits in.
    words = (16383 + 65) // 64 + 4
    with mp.workprec(64 * words + 64):
        turns = fixed(1 / (2 * mp.pi), 64 * (words - 2))
    # sinpi is exact at 1/2, and equals cospi at 1/4.
    half_turns = [Fraction(i, 512) for i in range(257)]
    sines = [fixed(mp.sinpi(x), 127) for x in half_turns]
    tangents = [fixed(mp.sinpi(x) / mp.cospi(x), 127) for x in half_turns[:129]]
    steps = [Fraction(i, 256) for i in range(257)]
    arctangents = [fixed(mp.atan(x), 126) for x in steps]
    arcsines = [[fixed(mp.asin(x), 126), fixed(mp.sqrt(1 - x**2), 127)] for x in steps[:182]]
    # cot x - 2 cot 2x = tan x
    cotangent = (t / (4 ** (n + 1) - 1) for n, t in enumerate([Fraction(1), *tangent_terms(5)]))

    def alternating(denominators: Iterable[int]) -> Iterable[Fraction]:
        return (Fraction((-1) ** n, d) for n, d in enumerate(denominators))

    return [
        constant("pi in Q126.", "PI", "u128", fixed(mp.pi, 126)),
        array(
            "128 zeros, then the bits of `1 / (2 pi)`.",
            "TURNS_PER_RADIAN",
            "u64",
            (turns >> 64 * k & 2**64 - 1 for k in reversed(range(words))),
        ),
        cubic("`1 - sin r / r` in `z = r^2`.", "SIN_TERMS", 62, alternating(map(factorial, range(3, 15, 2)))),
        cubic("`1 - cos r` in `z = r^2`.", "COS_TERMS", 62, alternating(map(factorial, range(2, 14, 2)))),
        cubic("`1 - r cot r` in `z = r^2`.", "COT_TERMS", 100, cotangent),
        cubic("`1 - atan t / t` in `z = t^2`.", "ATAN_TERMS", 26, alternating(range(3, 15, 2))),
        cubic("`asin t / t - 1` in `z = t^2`.", "ASIN_TERMS", 51, asin_terms(6)),
        array("`sin(i pi / 512)` in Q127.", "SINE", "u128", sines),
        array("`tan(i pi / 512)` in Q127.", "TANGENT", "u128", tangents),
        array("`tan(i / 256)` in Q127.", "SMALL_TANGENT", "u128", (fixed(mp.tan(x), 127) for x in steps[:201])),
        array("`atan(i / 256)` in Q126.", "ARCTANGENT", "u128", arctangents),
        matrix("`asin(i / 256)` in Q126, and its cosine in Q127.", "ARCSINE", "u128", arcsines),
    ]


def main() -> None:
    header = "// Generated by tools/gen_f80_tables.py. Do not edit.\n\nuse super::series::{Cubic, Coefficients};\n"
    roots = [seeds("SQRT_SEEDS", 2, Fraction(1, 2**26)), seeds("CBRT_SEEDS", 3, Fraction(87, 100 * 2**26))]
    OUTPUT.write_text("\n".join([header, *exponentials(), *base_2_logarithms(), *logarithms(), *roots, *circular()]))


if __name__ == "__main__":
    main()
