"""Polynomials whose few coefficients are written in the code. Each is run, on any argument in its stated range."""

from fractions import Fraction
from typing import Any

from ..algebra.interval import Interval, pow2
from ..algebra.paths import PATH, explore, is_within
from ..algebra.quantity import Quantity
from ..checks import check
from ..errors import require
from ..expansion import Expansion
from ..machine.integers import I64, I128, U32, U64, U128, Int
from ..rust.program import Program
from ..rust.values import Fixed
from ..unknowns.estimates import number, require_close, require_holds, unpacked, value_of
from ..unknowns.floats import exactly, fixed_point, just_below
from .gamma import stirling


@check("series wide::newton")
def newton(program: Program) -> None:
    """A step takes y to y (1 - e)^(-1/D). The relative error h of y is at least e / D."""
    factor, seed = program.crate.stated("wide::newton", "to at most `# h^3` plus its rounding. From the seed's 2^#")
    below, more = program.crate.stated(
        "wide::newton", "the `# K` units that are taken off. The other roundings lower it by at most `# K`"
    )

    def prove() -> None:
        degree, words = PATH.choose([2, 3]), PATH.choose([1, 2, 3, 8])
        bits, largest = 64 * words, degree * pow2(int(seed))
        y, e = fixed_point(Interval(Fraction(49, 100), just_below(0)), bits), fixed_point(Interval(0, largest), bits)
        y.assume(Interval(0, (1 - largest) * (1 << bits)))
        step = program.using({"wide::newton::Fixed::root_residual": lambda *_: Fixed.of(e, words)})
        root = Fixed.of(y, words)
        result = step.run("wide::newton::Fixed::refine_root", root, Int(0, U32), root, D=degree, K=words)
        residual = e.exact * pow2(-bits)
        truth = y.exact * Expansion.of(f"(1 - x)^(-1/{degree})", 6, largest, 64 * words + 32).at(residual)
        allowed = y.exact * residual * residual * residual * (factor / degree**3) + (below + more) * words
        require(is_within(exactly(result.number.value) - truth, allowed), "a step is of third order")

    explore(prove)


@check("series f80::precise_log")
def reduced_logarithm(program: Program) -> None:
    module = "f80::precise_log"
    factor, exponent = program.crate.stated(module, "`log(1 + z)` for `|z| < # * 2^#`, both in Q112")
    whole, of_tables = program.crate.stated(
        module, "is below #: | step | error | |---|---| | `z`, the tables, and the sign | #"
    )

    def prove() -> None:
        z = fixed_point(Interval.within(factor * pow2(int(exponent))), 112)
        truth = Expansion.of("log1p(x)", 9, pow2(int(exponent) + 1)).at(z.exact * pow2(-112)) * pow2(112)
        error = exactly(program.run(f"{module}::reduced", Int(z, I128)).value) - truth
        require(is_within(error, whole - of_tables), "the series keeps to its share")

    explore(prove, precision=110)


@check("series f80::roots")
def roots(program: Program) -> None:
    """The last step of a root multiplies a first value by (1 - h)^(-1/2) or (1 - h)^(-2/3)."""
    [square] = program.crate.stated("f80::roots", "the residual `h` of each seed is below 2^#")
    seed, _, cut = program.crate.stated("f80::roots", "The residual is below `# * 2^#`, and `# * 2^-26` more")

    def of_square_root() -> None:
        base, h = (
            fixed_point(Interval(Fraction(1, 2), just_below(0)), 63),
            fixed_point(Interval.within(pow2(int(square))), 88),
        )
        result = program.run("f80::roots::correction", Int(base, U64), Int(h, I64)).cast(I128)
        growth = Expansion.of("1 / sqrt(1 - x)", 4, pow2(-20)).at(h.exact * pow2(-88)) - 1
        allowed = base.exact * pow2(65 - 128) * int(program.value("f80::roots::ROOT_ERROR"))
        require(
            is_within(exactly(result.value) - base.exact * growth * pow2(65), allowed), "ROOT_ERROR covers the step"
        )

    def of_cube_root() -> None:
        h = fixed_point(Interval.within((seed + cut) * pow2(-26)), 86)
        first = fixed_point(Interval(1 + pow2(-20), 2 - pow2(-20)), 126)

        def replace(variables: dict[str, Any]) -> None:
            variables["h"], variables["first_126"] = Int(h, I64), Int(first, U128)

        kernel = program.using({"f80::roots::Cbrt::estimate/first_126": replace})
        result = kernel.run("f80::roots::Cbrt::estimate", (number(program, False, Interval.point(1)),))
        require_holds(
            result, first.exact * pow2(-126) * Expansion.of("(1 - x)^(-2/3)", 4, pow2(-20)).at(h.exact * pow2(-86))
        )

    explore(of_square_root)
    explore(of_cube_root)


@check("series f80::inverse_trig, of a tiny angle")
def tiny_angle(program: Program) -> None:
    """It is given a quotient q below 2^-32, and stays within a hundredth of `ATAN_ERROR` of atan q."""

    def prove() -> None:
        q, one = (
            unpacked(program, False, Interval(pow2(-17000), just_below(-32))),
            unpacked(program, False, Interval.point(1)),
        )
        kernel = program.using({"f80::quotient::Unpacked::over": lambda *_: q})
        result = kernel.run("f80::inverse_trig::angle_of_point", q, one)
        truth = Expansion.of("atan(x)", 6, pow2(-32)).at(value_of(q))
        require_close(result, truth, Fraction(int(program.value("f80::inverse_trig::ATAN_ERROR")), 100))

    explore(prove)


@check("series f80::special::log_gamma")
def stirling_correction(program: Program) -> None:
    """Stirling's series in r = 1 / y, with the 1 / 12 that its table lacks, keeps to the shares of its steps."""
    module = "f80::special::log_gamma"
    steps = ("times the bracket", "times the cube", "their product cut to Q84")
    allowed = sum(program.crate.stated(module, f"{step} | #")[0] for step in steps)
    count, largest = len(program.value("f80::special::tables::STIRLING")), pow2(-int(program.value(f"{module}::LARGE")))
    terms = [c for k in range(1, count + 2) for c in (0, stirling(k))]

    def prove() -> None:
        r = fixed_point(PATH.choose([Interval(0, pow2(-40)), Interval(pow2(-40), largest)]), 127)
        replace = {f"{module}::correction/inverse_127": lambda variables: variables.update(inverse_127=Int(r, U128))}
        kernel = program.using(replace | {"f80::quotient::quick_quotient": lambda *_: Int(0, U128)})
        result = kernel.run(f"{module}::correction", unpacked(program, False, Interval.point(64)))
        truth = Expansion([*map(Interval.point, terms)], Interval(0, largest)).at(r.exact * pow2(-127))
        error = exactly(result.value) * pow2(-28) - truth * pow2(84)
        require(is_within(error, allowed), "the series keeps to its share")

    explore(prove, precision=100)


@check("series f128::roots")
def long_roots(program: Program) -> None:
    """The same two factors in binary128, for the h that Newton's step leaves."""
    units, exponent = program.crate.stated("f128::roots", "too small by less than #, for `c < 2^#`")

    def any_residual() -> Quantity:
        return fixed_point(Interval(0, just_below(int(exponent))), 128)

    def of_square_root() -> None:
        half = any_residual()
        replace = {"f128::roots::inverse_root/half_h": lambda variables: variables.update(half_h=Int(half, U128))}
        *_, c = program.using(replace).run("f128::roots::inverse_root", unpacked(program, False, Interval.point(2)))
        truth = Expansion.of("1 / sqrt(1 - 2 * x)", 4, pow2(-40)).at(half.exact * pow2(-128)) - 1
        require(is_within(exactly(c.value) - truth * pow2(128), units), "the step keeps to its share")

    def of_cube_root() -> None:
        h, s = any_residual(), fixed_point(Interval(1, 2 - pow2(-40)), 125)
        replace = {"f128::roots::Cbrt::estimate/h": lambda variables: variables.update(h=Int(h, U128), s=Int(s, U128))}
        result = program.using(replace).run(
            "f128::roots::Cbrt::estimate", (unpacked(program, False, Interval.point(2)),)
        )
        factor = Expansion.of("(1 - x)^(-2/3)", 4, pow2(-40)).at(h.exact * pow2(-128))
        require_holds(result, s.exact * pow2(-125) * factor)

    explore(of_square_root)
    explore(of_cube_root)
