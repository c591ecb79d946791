"""exp and log of src/dd/functions, against the totals of their budgets. Underflow is left out."""

from fractions import Fraction
from itertools import pairwise
from math import inf, nextafter
from typing import Any

from ..algebra.interval import Interval, binade, pow2
from ..algebra.paths import PATH, at_least, enclose, explore, is_within
from ..algebra.polynomial import Polynomial, noise, two_to, unknown
from ..algebra.quantity import NO_GRID, Quantity
from ..certificates.dd import ERRORS, TABLES, stated_power, total
from ..checks import check
from ..errors import require
from ..expansion import Expansion
from ..machine import doubles
from ..machine.doubles import Double, U, reciprocal
from ..machine.integers import U64, Int, anything, modulo
from ..rust.program import Program
from ..rust.types import Frame
from ..unknowns.floats import either_sign, exactly, fixed_point

FUNCTIONS = "dd::functions"
# Errors that are below this many bits of a product are merged.
PRECISION = 124


def any_double(span: Interval, grid: int = NO_GRID) -> Double:
    return Double(float(span.low) if span.low == span.high else Quantity(unknown(span, grid), grid))


def any_row(rows: tuple[tuple[float, ...], ...]) -> list[Double]:
    """Symbols for a row: each has the range and the grid of its column."""
    columns = ([Quantity.of(Fraction(x)) for x in column] for column in zip(*rows))
    return [any_double(Interval.hull([x.bounds for x in column]), min(x.grid for x in column)) for column in columns]


def true_constant(program: Program, name: str) -> Polynomial:
    return total(program.value(f"{TABLES}::{name}")) + noise(Interval.within(ERRORS[name]))


def last_roundings(frame: Frame, *arguments: Double) -> Any:
    """`terms::rounded`. Its error is most of a budget, so it is taken relative to each value, not to the largest."""
    PATH.memory["pointwise"] = True
    return Program.body(frame, *arguments)


def run(program: Program, module: str, x: tuple[Double, Double], stand_ins: dict[str, Any]) -> Polynomial:
    """The sum of the limbs of a kernel's result."""
    kernel = program.using(stand_ins | {f"{FUNCTIONS}::terms::rounded": last_roundings})
    (hi, lo, *_), finished = kernel.run(f"{FUNCTIONS}::{module}::{module}_lanes", x)
    require(finished, "the kernel takes the argument")
    result: Polynomial = hi.exact + lo.exact
    return result


def require_within_budget(program: Program, module: str, result: Polynomial, truth: Polynomial) -> None:
    size = truth if at_least(truth, 0, effort=24) else -truth
    budget = stated_power(program, module, "| in all | 2^#")
    require(is_within(result - truth, size * budget), "the total of the budget holds")


class Exponential:
    """The proof for exp. It writes x as (256 n + j) ln(2) / 256 + r + c - d1 - d2, with the kernel's own n, j and r."""

    def __init__(self, program: Program, hi: Double, lo: Double) -> None:
        self.program, self.x = program, hi.exact + lo.exact
        self.k = self.n = self.j = self.r = self.computed_r = Polynomial.of(0)
        self.row: list[Double] = []

    def name_the_key(self, variables: dict[str, Any]) -> None:
        """Once k is found, n and j become symbols, and `hi` becomes k steps and a symbol for the rest."""
        hi, k = variables["hi"], variables["key"].quantity - variables["offset"].quantity
        require(k.grid >= 0, "k is an integer")
        if k.exact.constant == 0:
            return
        step = Fraction(self.program.value(f"{TABLES}::EXP_STEP")[0])
        n, j = anything(int(k.range().low) >> 8, int(k.bounds.high) >> 8), anything(0, 255)
        named = Quantity.of(n * 256 + j)
        renamed = named.exact * step + unknown(enclose(hi.exact - k.exact * step))
        self.x, self.k, self.n, self.j = self.x - hi.exact + renamed, named.exact, exactly(n), exactly(j)
        variables["hi"] = Double(Quantity(renamed, hi.quantity.grid))
        variables["key"] = Double(named + variables["offset"].quantity)

    def look_up(self, key: Int) -> list[Double]:
        require(not (exactly(modulo(key.raw, 8)) - self.j).terms, "the row is j")
        rows = self.program.value(f"{TABLES}::POWERS")
        self.row = any_row(rows if self.j.terms else rows[:1])
        return self.row

    def name_r(self, variables: dict[str, Any]) -> None:
        self.computed_r, variables["r"] = variables["r"].exact, any_double(variables["r"].quantity.range())
        self.r = variables["r"].exact

    def truth(self) -> Polynomial:
        t, d1, d2 = (part.exact for part in self.row)
        tabulated = (
            self.k * true_constant(self.program, "EXP_STEP") - d1 - d2 + noise(Interval.within(ERRORS["POWERS"]))
        )
        c = self.x - tabulated - self.computed_r
        of_c = 1 + c + noise(Interval(0, enclose(c).size ** 2))
        return two_to(self.n) * t * PATH.simplified(Expansion.of("exp(x)", 11, pow2(-9)).at(self.r) * of_c)


@check(f"budget {FUNCTIONS}: exp", f"{TABLES}::EXP_SERIES")
def exp(program: Program) -> None:
    largest = Fraction(program.value(f"{FUNCTIONS}::exp::LARGEST"))

    def prove() -> None:
        # A double of at least 2^-10 is a multiple of 2^-62. A low limb is at most half a unit of the high one.
        size, grid = PATH.choose([(pow2(-10), NO_GRID), (largest, -62)])
        hi, lo = any_double(Interval.within(size), grid), any_double(Interval.within(U * pow2(binade(size))))
        proof, path = Exponential(program, hi, lo), f"{FUNCTIONS}::exp::exp_lanes"
        stand_ins = {f"{path}/key": proof.name_the_key, f"{path}/r": proof.name_r, f"{TABLES}::POWERS": proof.look_up}
        result = run(program, "exp", (hi, lo), stand_ins)
        require_within_budget(program, "exp", result, proof.truth())

    explore(prove, PRECISION)
    for beyond in (nextafter(float(largest), inf), -nextafter(float(largest), inf)):
        _, finished = program.run(f"{FUNCTIONS}::exp::exp_lanes", (Double(beyond), Double(0.0)))
        require(not finished, "the kernel's own range ends at LARGEST")


class Logarithm:
    """The proof for log, where x = 2^(n - 1) (m + m_rest). It writes (m + m_rest) f as 1 + r + c."""

    def __init__(
        self, program: Program, n: Polynomial, m: Quantity, m_rest: Polynomial, steps: tuple[int, int]
    ) -> None:
        self.program, self.n, self.m, self.m_rest, self.steps = program, n, m, m_rest, steps
        self.f = self.r = self.c = self.of_f = Polynomial.of(0)

    def narrow_f(self, variables: dict[str, Any]) -> None:
        """Goes on with the keys for which 1024 f is among the `steps`, and with the m that have them."""
        key, chosen = variables["key"].quantity, Interval(*self.steps) * pow2(-10)
        f = key - Fraction(3, 2) * pow2(42)
        require(f.grid >= -10 and f.range() in Interval(pow2(-2), pow2(-1)), "1024 f is an integer from 256 to 512")
        self.m.assume((chosen - enclose(f.exact - reciprocal(self.m.exact))) ** -1)
        key.bounds = chosen + Fraction(3, 2) * pow2(42)
        if chosen.low == chosen.high:
            variables["key"] = Double(float(key.bounds.low))
        self.f = variables["key"].exact - Fraction(3, 2) * pow2(42)

    def look_up(self, key: Int) -> list[Double]:
        first, last = self.steps
        require(not (exactly(modulo(key.value, 10)) - self.f * 1024).terms, "the row is 1024 f modulo 256")
        row = any_row(tuple(self.program.value(f"{TABLES}::LOGARITHMS")[i % 256] for i in range(first, last + 1)))
        # -ln(2 f) is a row, or ln 2 for f = 1/4. The first row is exact.
        self.of_f = sum((part.exact for part in row), noise(Interval.within(ERRORS["LOGARITHMS"] * (first % 256 > 0))))
        self.n += int(first == 256)
        return row

    def fast_two_sum(self, frame: Frame, a: Double, b: Double) -> tuple[Double, Double]:
        """The first one gives r, which becomes a symbol. Its error is at most u |r|."""
        result, error = doubles.fast_two_sum(frame, a, b)
        if self.r.terms:
            return result, error
        span = result.quantity.range()
        # Beside 1, the sign of r is that of the result.
        if self.n.constant == 0 and self.of_f.constant == 0:
            span = Interval(-span.size, 0) if either_sign() else Interval(0, span.size)
        r = any_double(span)
        error = Double(Quantity(r.exact * noise(Interval.within(U)), NO_GRID))
        self.r, self.c = r.exact, error.exact + (self.m.exact + self.m_rest) * self.f - 1 - a.exact - b.exact
        return r, error

    def truth(self) -> Polynomial:
        # ln(1 + d) is d (1 - s) for some s no larger than d.
        d = PATH.simplified(self.c * reciprocal(1 + self.r))
        of_c = d * (1 + noise(Interval.within(enclose(d).size)))
        of_r = Expansion.of("log1p(x)", 14, pow2(-8)).at(self.r)
        return self.n * true_constant(self.program, "LN2") + self.of_f + of_r + of_c


def runs(start: int, end: int, factor: int) -> list[tuple[int, int]]:
    """From `start` to `end`, in runs that are each `factor` times as long as the one before."""
    direction = 1 if end > start else -1
    offsets = [0, *(factor**k for k in range(6) if factor**k <= abs(end - start)), abs(end - start) + 1]
    ends = [(start + direction * a, start + direction * (b - 1)) for a, b in pairwise(offsets)]
    return [(min(pair), max(pair)) for pair in ends]


@check(f"budget {FUNCTIONS}: log", f"{TABLES}::LOG_SERIES")
def log(program: Program) -> None:
    # The values of n and of 1024 f, in groups. They are smaller where ln x is, and have each row beside 1 alone.
    anywhere = [(256, 256), (257, 511), (512, 512)]
    groups = [((0, 0), steps) for steps in [*runs(512, 257, 4), (256, 256)]]
    groups += [((-1, -1), steps) for steps in [*runs(256, 511, 4), (512, 512)]]
    groups += [(n, steps) for n in runs(1, 1023, 8) + runs(-2, -1022, 8) for steps in anywhere]

    def prove() -> None:
        exponents, steps = PATH.choose(groups)
        n, m = anything(*exponents), fixed_point(Interval(2, 4 - pow2(-51)), 51)
        hi = Double.from_bits(Int(m + (n + 1022) * (1 << 52), U64))
        m_rest = unknown(Interval.within(2 * U))
        lo = Double(Quantity(m_rest * two_to(exactly(n - 1)), NO_GRID))
        proof = Logarithm(program, exactly(n), Quantity(m.exact * pow2(-51), -51), m_rest, steps)
        stand_ins = {f"{FUNCTIONS}::log::log_lanes/key": proof.narrow_f, f"{TABLES}::LOGARITHMS": proof.look_up}
        result = run(program, "log", (hi, lo), stand_ins | {"eft::fast_two_sum": proof.fast_two_sum})
        require_within_budget(program, "log", result, proof.truth())

    explore(prove, PRECISION)
