"""Each `Series` of src/elementary at each width: the terms left out and the rounding, against `Series::error`."""

from collections.abc import Callable
from fractions import Fraction
from math import factorial

from .. import sollya
from ..algebra.interval import Interval, pow2
from ..algebra.paths import enclose, explore
from ..algebra.polynomial import unknown
from ..algebra.quantity import Quantity
from ..checks import add, check, lemma
from ..errors import require
from ..expansion import Expansion
from ..machine.integers import Int
from ..rust.program import Program
from ..rust.values import Fixed
from .gamma import stirling

WIDTHS = (2, 3, 4, 8)
PRECISION = 576
# It makes the expansion of a function of r, to a degree and for r up to a radius.
Maker = Callable[[int, Fraction], Expansion]


def ratio(function: str) -> Maker:
    """f(r) / r - 1."""
    return lambda degree, radius: Expansion.of(function, degree + 1, radius, PRECISION).after(1).without_constant()


def deficit(function: str, power: int) -> Maker:
    """1 - f(t) / t^power, in r = t^2."""

    def make(degree: int, radius: Fraction) -> Expansion:
        expansion = Expansion.of(function, 2 * degree + 1 + power, sollya.value("sqrt(x)", radius).high, PRECISION)
        return expansion.after(power).in_square().without_constant() * -1

    return make


def erf_ratio(degree: int, radius: Fraction, precision: int = PRECISION) -> Expansion:
    """erf(t) sqrt(pi) / (2 t) in r = t^2. It is the integral of exp(-r s^2) for s from 0 to 1."""
    terms = Expansion.of("exp(-x)", degree, radius, precision).coefficients
    return Expansion([c * Fraction(1, 2 * k + 1) for k, c in enumerate(terms)], Interval(0, radius))


def stirling_sum(degree: int, radius: Fraction) -> Expansion:
    """What Stirling's series adds to lgamma(z) / z, in r = (16 / z)^2."""
    *terms, last = (Interval.point(stirling(k) / 256**k).shortened() for k in range(1, degree + 2))
    return Expansion([Interval(0, 0), *terms, last * Interval(0, 1)], Interval(0, radius))


# The function of each series, and the values of `alternating` that it is summed with. If it is summed both
# ways, the function is the plain sum's.
SERIES: dict[str, tuple[Maker, tuple[bool, ...]]] = {
    "exp::PowerOfTwo": (lambda n, radius: Expansion.of("2^x", n, radius, PRECISION).without_constant(), (False,)),
    "exp::Expm1Ratio": (ratio("expm1(x)"), (False, True)),
    "log::Reduced": (ratio("-log1p(-x)"), (False,)),
    "log::Log1pRatio": (ratio("-log1p(-x)"), (False, True)),
    "trig::Versine": (deficit("cos(x)", 0), (True,)),
    "trig::SineDeficit": (deficit("sin(x)", 1), (True,)),
    "trig::SineRatio": (deficit("sin(x)", 1), (True,)),
    "atan::Deficit": (deficit("atan(x)", 1), (True,)),
    "atan::AtanRatio": (deficit("atan(x)", 1), (True,)),
    "erf::ErfRatio": (lambda degree, radius: erf_ratio(degree, radius).without_constant() * -1, (True,)),
    "gamma::Stirling": (stirling_sum, (True,)),
}


@lemma
def sum_of(program: Program, path: str, words: int, alternating: bool) -> tuple[Expansion, Interval]:
    """The function that `Series::sum` computes, and the error of the sum in units."""
    terms = program.value(f"{path}::TERMS")
    make, signs = SERIES[path.removeprefix("elementary::")]
    require(alternating in signs, f"{path} is summed only with the signs that are certified")
    degree = int(program.run("elementary::series::Terms::plan", terms, Int(words)).ends[0])
    function = make(degree + 2, Fraction(terms.radius))
    function = function.reflected() * -1 if alternating and len(signs) == 2 else function

    def prove() -> Interval:
        r = unknown(Interval(0, Fraction(terms.radius)).on_grid(-64 * words), -64 * words)
        argument = Fixed.of(Quantity(r * pow2(64 * words), 0), words)
        total = program.run("elementary::series::Series::sum", argument, alternating, Self=program.crate[path], N=words)
        return enclose(total.number.quantity.exact - function.at(r) * pow2(64 * words))

    return function, Interval.hull(explore(prove)).on_outer_grid(-20)


def within_its_error(program: Program, path: str, words: int) -> None:
    weight = Fraction(program.value(f"{path}::TERMS").weight)
    stated = int(program.run("elementary::series::Series::error", Self=program.crate[path], N=words))
    for alternating in SERIES[path.removeprefix("elementary::")][1]:
        error = sum_of(program, path, words, alternating)[1] * weight
        require(error.size <= stated, f"the sum errs by {stated} units at most, and not by {error}")


for name in SERIES:
    for width in WIDTHS:
        series = f"elementary::{name}"
        add(f"series {series} on {width} words", within_its_error, series, path=series, words=width)


@check("series elementary::erf, of the scaled complement")
def scaled_complement(program: Program) -> None:
    """The two series of y(x) = e^(x^2) erfc(x) are made at run time. What they leave out keeps to the budget.

    y(x) is a multiple of the integral of exp(-t^2 - 2 x t) over t > 0. So each derivative is largest at x = 0,
    and the asymptotic series errs by less than its first term left out.
    """
    large = int(program.value("elementary::erf::LARGE"))
    for words in WIDTHS:
        budget = int(program.run("elementary::series::budget", Int(words))) * pow2(-64 * words)
        n = int(program.run("elementary::erf::tabulated_degree", Int(words))) + 1
        at_zero = sollya.taylor("exp(x^2) * erfc(x)", n, Interval.within(pow2(-5)), 100)[n]
        require(at_zero.size * pow2(-5 * n - 1) <= budget, "the series at a tabulated point is long enough")
        k = int(program.run("elementary::erf::asymptotic_degree", Int(words))) + 1
        omitted = Fraction(factorial(2 * k), factorial(k) * (2 * large) ** (2 * k))
        require(omitted <= budget, "the asymptotic series is long enough")
