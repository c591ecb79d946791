"""Writes src/f128/tables/: the constants, polynomials and tables of the binary128 fast paths."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from gen_f80_tables import literal, nearest, rows
from mpmath import mp, mpf  # type: ignore[import-untyped]

OUTPUT = Path("src/f128/tables")
# The functions that are fitted cancel up to 100 bits, and the divided differences of a fit as many again.
mp.prec = 400

# The longest head of a polynomial that is evaluated in one chain.
SHORT = 3

Function = Callable[[mpf], mpf]


@dataclass
class Fit:
    """A polynomial in the form of `Series`, and its error in units of 2^-128."""

    head: list[int]
    tail: list[int]
    shift: int
    error: mpf

    def kind(self) -> str:
        return f"Series<{len(self.head)}, {len(self.tail)}>"

    def text(self, indent: str) -> str:
        head = rows([literal(c, "u128") for c in self.head], indent + " " * 8)
        tail = rows([literal(c, "u64") for c in self.tail], indent + " " * 8)
        lines = [
            "head: [\n" + head + indent + "    ],",
            "tail: [\n" + tail + indent + "    ],",
            f"shift: {self.shift},",
        ]
        return "Series {\n" + "".join(f"{indent}    {line}\n" for line in lines) + indent + "}"


def interpolate(f: Function, low: mpf, high: mpf, count: int) -> list[mpf]:
    """The coefficients of 1, v, v^2, ... that agree with f at `count` Chebyshev nodes of [low, high]."""
    nodes = [(low + high + (high - low) * mp.cospi(mpf(2 * k + 1) / (2 * count))) / 2 for k in range(count)]
    # No function here is defined at 0 by its formula.
    nodes = [node or (high - low) / 2**40 for node in nodes]
    differences = [f(node) for node in nodes]
    for order in range(1, count):
        for k in reversed(range(order, count)):
            differences[k] = (differences[k] - differences[k - 1]) / (nodes[k] - nodes[k - order])
    coefficients: list[mpf] = []
    for node, difference in zip(reversed(nodes), reversed(differences), strict=True):
        coefficients = [a - node * b for a, b in zip([difference, *coefficients], [*coefficients, 0], strict=True)]
    return coefficients


def split(coefficients: Sequence[mpf], head: int, radius: mpf, fit_error: mpf) -> Fit:
    """Rounds the first `head` coefficients to two words and the others to one."""
    # A short polynomial is spared the shift.
    shift = 0 if head <= SHORT else min(63, int(-mp.log(2 * coefficients[head], 2)))
    fit = Fit(
        [nearest(c, 128) for c in coefficients[:head]],
        [nearest(c, 64 + shift) for c in coefficients[head:]],
        shift,
        # Each step of the tail errs by 2.5 of its units: see `Series::at`.
        fit_error + 2.5 * radius**head / (1 - radius) * 2 ** (64 - shift),
    )
    assert all(0 <= c < 2**128 for c in fit.head) and all(0 <= c <= 2**63 for c in fit.tail)
    return fit


def fitted(f: Function, low: mpf, high: mpf, count: int) -> tuple[list[mpf], mpf]:
    """An interpolation, and its error in units of 2^-128. That peaks at an end of the interval."""
    coefficients = interpolate(f, low, high, count)
    # Some formulas divide by zero at an end itself.
    ends = (low + (high - low) / 2**40, high - (high - low) / 2**40)
    return coefficients, 1.01 * max(abs(mp.polyval(coefficients[::-1], v) - f(v)) for v in ends) * 2**128


def cheapest(f: Function, low: mpf, high: mpf, tolerance: int) -> Fit:
    """The shortest polynomial within the tolerance, with as few long coefficients as that allows."""
    for count in range(4, 40):
        coefficients, error = fitted(f, low, high, count)
        for head in range(2, count - 1) if error < tolerance else ():
            fit = split(coefficients, head, max(-low, high), error)
            if fit.error < tolerance:
                return fit
    raise ValueError("no polynomial is good enough")


def power(x: mpf) -> str:
    """x as a multiple of a power of two."""
    if x == 0:
        return "0"
    exponent = int(mp.floor(mp.log(abs(x), 2) + 1e-9))
    factor = mp.nstr(x / mpf(2) ** exponent, 6)
    return f"{factor} * 2^{exponent}".replace("1.0 * ", "")


def series(name: str, formula: str, f: Function, low: float, high: float, tolerance: int) -> str:
    fit = cheapest(f, mpf(low), mpf(high), tolerance)
    return (
        f"/// {formula}, for `v` from {power(mpf(low))} to {power(mpf(high))}. Its tolerance is {tolerance}.\n"
        f"pub(crate) const {name}: {fit.kind()} = {fit.text('')};\n"
    )


def pieces(name: str, formula: str, f: Callable[[mpf, int], mpf], last: int, head: int, tail: int) -> str:
    """Eight pieces for each binade 2^e from 1/2 to below 2^last. v falls from 1/2 to -1/2 across a piece."""
    tolerance, half, body = 3, mpf(1) / 2, ""
    for e in range(-1, last):
        for k in range(8):

            def piece(v: mpf, e: int = e, k: int = k) -> mpf:
                return f(mp.ldexp(8 + k + half - v, e - 3), e)

            coefficients, error = fitted(piece, -half, half, head + tail)
            fit = split(coefficients, head, half, error)
            assert fit.error < tolerance, (name, e, k, float(error), float(fit.error))
            body += f"    {fit.text('    ')},\n"
    return (
        f"/// {formula}, for `x = 2^e (1 + (k + 1/2 - v) / 8)` in row `8 (e + 1) + k`. Each tolerance is {tolerance}.\n"
        f"pub(crate) static {name}: [{fit.kind()}; {8 * (last + 1)}] = [\n{body}];\n"
    )


def long_literal(value: int) -> str:
    """Three words in two's complement."""
    return f"Fixed([{', '.join(literal(value >> bits & 2**64 - 1, 'u64') for bits in (128, 64, 0))}])"


def text(kind: str, value: int) -> str:
    return long_literal(value) if kind == "Long" else literal(value, kind)


def constant(doc: str, name: str, kind: str, value: int) -> str:
    return f"/// {doc}\npub(crate) const {name}: {kind} = {text(kind, value)};\n"


def array(doc: str, name: str, kind: str, values: Iterable[int]) -> str:
    items = [text(kind, value) for value in values]
    return f"/// {doc}\npub(crate) static {name}: [{kind}; {len(items)}] = [\n{rows(items)}];\n"


def of_square(f: Function) -> Function:
    """f(sqrt(v)), for an even function f and v of either sign."""
    return lambda v: mp.re(f(mp.sqrt(v)))


def odd_ratio(f: Function) -> Function:
    """The g with f(x) = x (1 + v g(v)) at v = x^2."""
    return of_square(lambda x: (f(x) / x - 1) / x**2)


def exponentials() -> list[str]:
    coarse = (nearest(2 ** (mpf(i) / 2**8), 127) for i in range(256))
    fine = (nearest(2 ** (mpf(j) / 2**16) - 1, 128) for j in range(256))

    def excess(v: mpf) -> mpf:
        return (mp.expm1(v) - v) / v**2

    return [
        constant("log2(e) in Q190.", "LOG2_E", "Long", nearest(1 / mp.ln2, 190)),
        constant("log2(10) in Q190.", "LOG2_10", "Long", nearest(mp.ln10 / mp.ln2, 190)),
        array("`2^(i / 2^8)` in Q127.", "EXP2_COARSE", "u128", coarse),
        array("`2^(j / 2^16) - 1` in Q128.", "EXP2_FINE", "u128", fine),
        series("EXP2", "`(2^v - 1) / v`", lambda v: (2**v - 1) / v, 0, 2**-16, 2**18),
        series("EXPM1", "`(e^v - 1 - v) / v^2`", excess, -(2**-3), 2**-3, 24),
        series("SHORT_EXPM1", "`(e^v - 1 - v) / v^2`", excess, -(2**-6), 2**-6, 300),
        series("SINH", "`(sinh x - x) / x^3` in `v = x^2`", odd_ratio(mp.sinh), 0, 2**-4, 64),
    ]


def logarithms() -> list[str]:
    coarse = [int(mp.ceil(2**19 / (1 + mpf(i) / 2**8))) for i in range(256)]
    fine = [int(mp.ceil(2**30 / (1 + mpf(j) / 2**16))) for j in range(257)]
    ln_2 = nearest(mp.ln2, 176)
    # The kernel adds 2^15 to each exponent, so that it is positive.
    coarse_logs = (nearest(mp.log(mpf(2**19) / factor), 176) - 2**15 * ln_2 for factor in coarse)
    fine_logs = (nearest(mp.log(mpf(2**30) / factor), 176) for factor in fine)

    def deficit(v: mpf) -> mpf:
        return -(mp.log1p(-v) + v) / v**2

    return [
        constant("ln 2 in Q176.", "LN_2", "Long", ln_2),
        constant("log10(e) in Q129.", "LOG10_E", "u128", nearest(1 / mp.ln10, 129)),
        array("`1 / (1 + i / 2^8)` in Q19, rounded up.", "LOG_COARSE_FACTOR", "u32", coarse),
        array("`1 / (1 + j / 2^16)` in Q30, rounded up.", "LOG_FINE_FACTOR", "u32", fine),
        array(
            "Minus the logarithm of each coarse factor in Q176, less `2^15 LN_2`.", "LOG_COARSE", "Long", coarse_logs
        ),
        array("Minus the logarithm of each fine factor, in Q176.", "LOG_FINE", "Long", fine_logs),
        series("LOG", "`-(ln(1 - v) + v) / v^2`", deficit, -1.001 * 2**-16, 0, 2**19),
        series("LOG1P", "`-(ln(1 - v) + v) / v^2`", deficit, -(2**-17), 2**-17, 2**19),
    ]


def circular() -> list[str]:
    steps = [mpf(i) / 256 for i in range(257)]
    versine = of_square(lambda x: (mp.cosh(x) - 1) / x**2)
    # The square of the largest rest, 1.001 pi / 1024, is below this.
    square = 1.24 * 2**-17
    return [
        constant("pi in Q190.", "PI", "Long", nearest(mp.pi, 190)),
        constant("1 / pi in Q129.", "ONE_OVER_PI", "u128", nearest(1 / mp.pi, 129)),
        array("`sin(i pi / 512)` in Q191.", "SINE", "Long", (nearest(mp.sinpi(x / 2), 191) for x in steps)),
        series("SIN", "`(r - sin r) / r^3` in `v = -r^2`", odd_ratio(mp.sinh), -square, 0, 2**17),
        series("COS", "`(1 - cos r) / r^2` in `v = -r^2`", versine, -square, 0, 2**17),
        array("`atan(i / 256)` in Q190.", "ARCTANGENT", "Long", (nearest(mp.atan(x), 190) for x in steps)),
        array("`asin(i / 256)` in Q190.", "ARCSINE", "Long", (nearest(mp.asin(x), 190) for x in steps[:182])),
        array(
            "The cosines of those, in Q127.", "COSINE", "u128", (nearest(mp.sqrt(1 - x**2), 127) for x in steps[:182])
        ),
        series("ATAN", "`(t - atan t) / t^3` in `v = -t^2`", odd_ratio(mp.atanh), -1.01 * 2**-18, 0, 2**19),
        series("ASIN", "`(asin t - t) / t^3` in `v = t^2`", odd_ratio(mp.asin), 0, 1.01 * 2**-17, 2**19),
    ]


def error_function() -> list[str]:
    def scaled(x: mpf, e: int) -> mpf:
        return mp.ldexp(mp.erfc(x) * mp.exp(x**2), e)

    ratio = odd_ratio(lambda x: mp.erfi(x) * mp.sqrt(mp.pi) / 2)
    return [
        constant("2 / sqrt(pi) in Q127.", "TWO_OVER_ROOT_PI", "u128", nearest(2 / mp.sqrt(mp.pi), 127)),
        series("ERF", "`(x - erf(x) sqrt(pi) / 2) / x^3` in `v = -x^2`", ratio, -1 / 4, 0, 6),
        pieces("SCALED_ERFC", "`2^e erfc(x) exp(x^2)`", scaled, 7, 16, 10),
    ]


def gamma_function() -> list[str]:
    def binet(x: mpf, _e: int = 0) -> mpf:
        return mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2

    def without_zeros(x: mpf, _e: int) -> mpf:
        return mp.loggamma(x) / ((x - 1) * (x - 2))

    def stirling(v: mpf) -> mpf:
        x = 16 / mp.sqrt(-v)
        return x * binet(x)

    about = "`lgamma(x) - (x - 1/2) ln x + x - ln sqrt(2 pi)`"
    return [
        constant(
            "`ln sqrt(2 pi) - 1/2` in Q128.", "STIRLING_CONSTANT", "u128", nearest(mp.log(2 * mp.pi) / 2 - 0.5, 128)
        ),
        pieces("BINET", f"Binet's function, {about}", binet, 5, 16, 10),
        series("STIRLING", "`x` times Binet's function, in `v = -(16 / x)^2`", stirling, -1 / 4, 0, 96),
        pieces("LOG_GAMMA", "`lgamma(x) / ((x - 1) (x - 2))`", without_zeros, 2, 16, 10),
    ]


def main() -> None:
    files = {
        "exp": exponentials(),
        "log": logarithms(),
        "circular": circular(),
        "erf": error_function(),
        "gamma": gamma_function(),
    }
    for name, items in files.items():
        header = "// Generated by tools/gen_f128_tables.py. Do not edit.\n\n"
        if any(": Long" in item for item in items):
            header += "use crate::f128::long::Long;\nuse crate::f128::series::Series;\nuse crate::wide::Fixed;\n"
        else:
            header += "use crate::f128::series::Series;\n"
        (OUTPUT / f"{name}.rs").write_text("\n".join([header, *items]))


if __name__ == "__main__":
    main()
