"""The other series of src/f80. Each is run as it is evaluated, and held to the error that its caller states."""

from fractions import Fraction

from ..algebra.interval import Interval, pow2
from ..algebra.paths import explore, is_within
from ..checks import add, check
from ..errors import require
from ..expansion import Expansion
from ..machine.integers import U64, Int
from ..rust.program import Program
from ..unknowns.estimates import LEAST, estimate, near_zero, number, require_close, require_holds, unpacked
from ..unknowns.floats import either_sign, fixed_point, just_below

TABLES = "f80::tables"


def odd_function(program: Program, module: str, name: str, function: str) -> None:
    """The whole fast path, where it is a series."""
    size = Interval(LEAST, just_below(int(program.value(f"{module}::SMALL"))))

    def prove() -> None:
        x = number(program, either_sign(), size)
        require_holds(estimate(program, f"{module}::{name}", x), near_zero(function, 24, x))

    explore(prove)


for stem in ("sinh", "tanh", "asinh", "atanh"):
    path = f"{TABLES}::{stem.upper()}"
    add(f"series {path}", odd_function, path, module="f80::hyperbolic", name=stem.title(), function=f"{stem}(x)")
path = "f80::special::tables::ERF_SERIES"
add(f"series {path}", odd_function, path, module="f80::special::erf", name="Erf", function="erf(x)")


@check(f"series {TABLES}::SINH, for the sine of a tiny angle")
def sine(program: Program) -> None:
    module = "f80::special::half_turns"
    [error] = program.crate.stated(module, "with a relative error below 2^#")

    def prove() -> None:
        x = unpacked(program, False, Interval(LEAST, pow2(int(program.value(f"{module}::NEAR_ZERO")))))
        require_close(program.run(f"{module}::series", x), near_zero("sin(pi * x)", 8, x), pow2(128 + int(error)))

    explore(prove)


@check(f"series {TABLES}::LOG1P", f"{TABLES}::LOG1P")
def log1p(program: Program) -> None:
    factor, exponent = program.crate.stated("f80::precise_log", "`log(1 + z)` for `|z| < # * 2^#`")

    def prove() -> None:
        z = unpacked(program, either_sign(), Interval(pow2(-128), factor * pow2(int(exponent))))
        result = program.run("f80::precise_log::log1p_series", z)
        require_close(result, near_zero("log1p(x)", 9, z), int(program.value("f80::precise_log::PRECISE_LOG_ERROR")))

    explore(prove)


def cubic(program: Program, name: str, function: Expansion, reach: Fraction, units: Fraction) -> None:
    """A `Cubic` at z up to `reach` times 2^-16 is within some `units` of 2^-80 of a `function` of z."""

    def prove() -> None:
        z = fixed_point(Interval(0, min(reach * pow2(-16), just_below(-16))), 80)
        result = program.run("f80::series::Cubic::at", program.value(f"{TABLES}::{name}"), Int(z, U64))
        error = result.quantity.exact - function.at(z.exact * pow2(-80)) * pow2(80)
        require(is_within(error, units), f"{name} is within {float(units)} units")

    explore(prove, precision=256)


def in_square(function: str, power: int) -> Expansion:
    """f(t) / t^power - 1, in z = t^2."""
    return Expansion.of(function, 13 + power, pow2(-8)).after(power).in_square().without_constant()


@check(f"series {TABLES}, of the circular functions", *(f"{TABLES}::{name}_TERMS" for name in ("SIN", "COS", "COT")))
def circular(program: Program) -> None:
    phrase = "`z = r^2 < # * 2^-16` is within #, and each cubic is within #"
    reach, _, units = program.crate.stated("f80::trig", phrase)
    cotangent = Expansion.of("x / tan(x)", 13, pow2(-8)).in_square().without_constant() * -1
    cubic(program, "SIN_TERMS", in_square("sin(x)", 1) * -1, reach, units)
    cubic(program, "COS_TERMS", in_square("cos(x)", 0) * -1, reach, units)
    cubic(program, "COT_TERMS", cotangent, reach, units)
    # There z is within 1 unit, and the slope is just above 1/3.
    [wider] = program.crate.stated("f80::trig", "With `z < 2^-16`, `1 - r cot r` is within #")
    cubic(program, "COT_TERMS", cotangent, Fraction(1), wider - Fraction(34, 100))


@check(f"series {TABLES}, of the inverse circular functions", f"{TABLES}::ATAN_TERMS", f"{TABLES}::ASIN_TERMS")
def inverse_circular(program: Program) -> None:
    for name, subject, sign in (("atan", "[`angle_of_point`]", -1), ("asin", "[`arcsine`]", 1)):
        _, reach = program.crate.stated("f80::inverse_trig", f"{subject}, # units of 2^-80. Here `z < # * 2^-16`")
        errors = program.crate.stated("f80::inverse_trig", f"cubic for {name}: its evaluation, and its fit | # + #")
        cubic(program, f"{name.upper()}_TERMS", in_square(f"{name}(x)", 1) * sign, reach, sum(errors, Fraction(0)))
