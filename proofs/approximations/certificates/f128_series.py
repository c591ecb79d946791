"""Each single `Series` of src/f128, as `Series::at` evaluates it. Its comment gives its function, range and tolerance."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from .. import sollya
from ..algebra.interval import Interval, Number, pow2
from ..algebra.paths import PATH, enclose, explore
from ..algebra.polynomial import Polynomial, noise
from ..algebra.quantity import Quantity
from ..checks import add, lemma
from ..errors import Unsupported, require
from ..expansion import Expansion
from ..machine.integers import U128, Int
from ..rust.crate import Crate
from ..rust.program import Program
from ..rust.types import Frame
from ..rust.values import Struct
from ..unknowns.floats import fixed_point, sign
from .gamma import stirling
from .word_series import erf_ratio

TABLES, AT = "f128::tables", "f128::series::Series::at"
# It makes the expansion of a function of v, to a degree and for v up to a radius in size.
Maker = Callable[[int, Fraction], Expansion]


def rest(function: str, count: int) -> Maker:
    """The terms of a `function` from v^count on, divided by that."""
    return lambda degree, radius: Expansion.of(function, degree + count, radius).after(count)


def rest_in_square(function: str, count: int, v: int) -> Maker:
    """The same for a function of x, in `v` times x^2, and with the sign that makes the first term positive."""

    def make(degree: int, radius: Fraction) -> Expansion:
        root = sollya.value("sqrt(x)", radius).high
        series = Expansion.of(function, 2 * degree + 1 + count, root).after(count).in_square()
        return series if v > 0 else series.reflected() * -1

    return make


def times_binet(degree: int, radius: Fraction) -> Expansion:
    *terms, last = (Interval.point(stirling(k + 1) / (-256) ** k).shortened() for k in range(degree + 2))
    return Expansion([*terms, last * Interval(0, 1)], Interval(-radius, 0))


FORMULAS: dict[str, Maker] = {
    "`(2^v - 1) / v`": rest("2^x", 1),
    "`(e^v - 1 - v) / v^2`": rest("exp(x)", 2),
    "`-(ln(1 - v) + v) / v^2`": rest("-log1p(-x)", 2),
    "`(sinh x - x) / x^3` in `v = x^2`": rest_in_square("sinh(x)", 3, 1),
    "`(r - sin r) / r^3` in `v = -r^2`": rest_in_square("sin(x)", 3, -1),
    "`(1 - cos r) / r^2` in `v = -r^2`": rest_in_square("cos(x)", 2, -1),
    "`(t - atan t) / t^3` in `v = -t^2`": rest_in_square("atan(x)", 3, -1),
    "`(asin t - t) / t^3` in `v = t^2`": rest_in_square("asin(x)", 3, 1),
    "`(x - erf(x) sqrt(pi) / 2) / x^3` in `v = -x^2`": lambda n, radius: (
        erf_ratio(n + 1, radius, 256).reflected().after(1)
    ),
    "`x` times Binet's function, in `v = -(16 / x)^2`": times_binet,
}
SERIES = [
    path
    for path, item in Crate().items.items()
    if path.startswith(TABLES) and item.type and item.type[:2] == ("named", ["Series"])
]
END = r"(0|-?(?:[\d.]+ \* )?2\^-?\d+)"
COMMENT = rf"/// (.*), for `v` from {END} to {END}\. Its tolerance is (\d+)\.\npub\(crate\) const "


class Certified(NamedTuple):
    """`Series::at` is within `error` units of Q128 of the `function`, on its domain."""

    function: Expansion
    error: Number


def end(text: str) -> Fraction:
    """Such as `-1.24 * 2^-17`."""
    factor, _, exponent = text.partition("2^")
    return (
        Fraction(factor.strip(" *") if "*" in factor else factor + "1") * pow2(int(exponent))
        if exponent
        else Fraction(0)
    )


@lemma
def certified(program: Program, path: str) -> Certified:
    module, _, name = path.rpartition("::")
    found = re.search(f"{COMMENT}{name}:", program.crate.texts[module])
    if found is None or found[1] not in FORMULAS:
        raise Unsupported(f"the comment on {path} has no known formula")
    series, domain = program.value(path), Interval(end(found[2]), end(found[3]))
    expansion = FORMULAS[found[1]](len(series.head + series.tail) + 10, Fraction(domain.size))
    require(domain in expansion.domain, f"the formula of {name} holds on its range")
    function = Expansion(expansion.coefficients, domain)

    def prove() -> Number:
        negative = PATH.choose([s for s in (False, True) if (domain * sign(s)).high > 0])
        z = fixed_point(Interval(0, (domain * sign(negative)).high), 128)
        value = program.run(AT, series, Int(z, U128), negative).quantity.exact * pow2(-128)
        # The polynomial in v that the code would compute without rounding.
        fit: list[Number] = [0] * (len(function.coefficients) - 1)
        roundings = Polynomial({m: c for m, c in value.terms.items() if any(symbol.is_noise for symbol, _ in m)})
        for monomial, coefficient in (value - roundings).terms.items():
            require({s for s, _ in monomial} <= z.exact.derivatives().keys(), "the sum is a polynomial in v")
            power = sum(power for _, power in monomial)
            fit[power] = coefficient * sign(negative) ** power
        return (function.distance(fit) + enclose(roundings).size) * pow2(128)

    error, stated = max(explore(prove)), int(found[4]) + int(program.value("f128::series::SERIES_ERROR"))
    require(error <= stated, f"{name} errs by {stated} units at most, and not by {float(error):.4g}")
    return Certified(function, stated)


for each in SERIES:
    add(f"series {each}", lambda program, path: certified(program, path), each, path=each)


def with_certified_series(program: Program) -> Program:
    """The program in which each series is its function, within its stated error."""

    def at(_: Frame, series: Struct, z: Int, negative: bool) -> Int:
        path = next(path for path in SERIES if program.value(path) is series)
        function, error = certified(program, path)
        v = z.quantity.range() * (sign(negative) * pow2(-128))
        value = function.at(z.quantity.exact * (sign(negative) * pow2(-128)), v) * pow2(128)
        return Int(Quantity(value + noise(Interval.within(error)), 0), U128)

    return program.using({AT: at})
