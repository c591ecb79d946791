"""The procedures behind the generic names of the Fortran module.

Those of one statement come from the tables here, and the others from the templates in tools/fortran.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from c_headers import Function, Library

TEMPLATES = Path(__file__).parent / "fortran"
# Each converts exactly to the later ones.
DIGITS = {"dd": "106", "q50": "203", "qd": "212"}
REALS = list(DIGITS)
INTERVAL = "ddi"
TYPES = {
    **{name: f"type({name}_t)" for name in [*REALS, INTERVAL]},
    "d": "real(c_double)",
    "ld": "real(c_long_double)",
    "i": "integer(c_int32_t)",
    "l": "integer(c_int64_t)",
    "int": "integer",
    "logical": "logical",
}
KINDS = {f"{name}_t": name for name in [*REALS, INTERVAL]} | {"double": "d", "long double": "ld"}
BUILTINS = ["d", "i", "l"]
ARITHMETIC = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
COMPARISONS = {"eq": "==", "ne": "/=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
# Equality is that of sets, and an order must hold for every pair of members.
INTERVAL_COMPARISONS = {
    "eq": "ddi_equal({x}, {y}) /= 0",
    "ne": "ddi_equal({x}, {y}) == 0",
    "lt": "ddi_strict_precedes({x}, {y}) /= 0",
    "le": "ddi_precedes({x}, {y}) /= 0",
    "gt": "ddi_strict_precedes({y}, {x}) /= 0",
    "ge": "ddi_precedes({y}, {x}) /= 0",
}

# A C function on values of one format becomes an elemental generic of the same name, unless it is listed here with
# its Fortran name, or with none because another rule covers it.
RENAMED = {
    "fmod": "mod",
    "copysign": "sign",
    "trunc": "aint",
    "round": "anint",
    "floor": "afloor",
    "ceil": "aceiling",
    "neg": "operator(-)",
    "isnan": "is_nan",
    "isinf": "is_inf",
    "isfinite": "is_finite",
    "isnormal": "is_normal",
    "iszero": "is_zero",
    "signbit": "is_negative",
    "to_double": "dble",
    **dict.fromkeys([*ARITHMETIC, *COMPARISONS, "pow", "cmp", "fabs", "fmin", "fmax", "equal"], ""),
}
# The intrinsics whose arguments are not called x and y.
KEYWORDS = {"abs": "a", "aint": "a", "anint": "a", "dble": "a", "mod": "ap", "sign": "ab"}


@dataclass
class Procedure:
    name: str
    generics: list[str]
    lines: list[str]
    needs_x87: bool


def dummies(arguments: dict[str, str]) -> list[str]:
    kinds = dict.fromkeys(arguments.values())
    return [
        f"  {TYPES[k]}, intent(in) :: {', '.join(name for name in arguments if arguments[name] == k)}" for k in kinds
    ]


def elemental(generic: str, stem: str, arguments: dict[str, str], result: str, *statements: str) -> Procedure:
    """A function whose statements set `r`. It is named after the stem and the kinds of its arguments."""
    name = "_".join([stem, *arguments.values()])
    lines = [f"elemental function {name}({', '.join(arguments)}) result(r)", *dummies(arguments)]
    lines += [f"  {TYPES[result]} :: r", *(f"  {statement}" for statement in statements), "end function"]
    return Procedure(name, [generic], lines, "ld" in [result, *arguments.values()])


def converted(value: str, source: str, target: str) -> str:
    """The expression for a value as another kind."""
    return value if source == target else f"to_{target}({value})"


def conversions(kind: str) -> Iterator[Procedure]:
    values = {
        "d": {"dd": "dd_t(x, 0)", "qd": "qd_t([x, 0d0, 0d0, 0d0])"}.get(kind, f"{kind}_from_double(x)"),
        "i": f"to_{kind}(real(x, c_double))",
        "l": f"{kind}_from_int64(x)",
        "ld": converted("dd_from_long_double(x)", "dd", kind),
        **{other: f"{kind}_from_{other}(x)" for other in REALS},
        kind: "x",
    }
    for source, value in values.items():
        yield elemental(f"to_{kind}", f"to_{kind}", {"x": source}, kind, f"r = {value}")
        if source != kind:
            yield assignment(kind, source, f"to_{kind}(x)")
    for target, value in {"d": "dble(x)", "i": "int(x)", "l": "to_int64(x)"}.items():
        yield assignment(target, kind, value)


def assignment(target: str, source: str, value: str) -> Procedure:
    name = f"assign_{target}_{source}"
    lines = [f"elemental subroutine {name}(r, x)", f"  {TYPES[target]}, intent(out) :: r", *dummies({"x": source})]
    return Procedure(name, ["assignment(=)"], [*lines, f"  r = {value}", "end subroutine"], source == "ld")


def operand_pairs(kind: str, others: list[str]) -> Iterator[dict[str, str]]:
    yield {"x": kind, "y": kind}
    for other in others:
        yield {"x": kind, "y": other}
        yield {"x": other, "y": kind}


def widened(operands: dict[str, str], kind: str) -> str:
    return ", ".join(converted(name, source, kind) for name, source in operands.items())


def real_arithmetic(kind: str, stem: str, operands: dict[str, str]) -> list[str]:
    """A built-in operand that fits a double takes the cheaper function for one, so its kind does not change the bits."""
    general = f"r = {kind}_{stem}({widened(operands, kind)})"
    builtin = next((name for name, source in operands.items() if source in BUILTINS), None)
    if builtin is None:
        return [general]
    double = builtin if operands[builtin] == "d" else f"real({builtin}, c_double)"
    if builtin == "y":
        short = f"r = {kind}_{stem}_d(x, {double})"
    else:
        short = f"r = {kind}_{stem}_d(y, {double})" if stem in ("add", "mul") else f"r = {kind}_d_{stem}({double}, y)"
    if operands[builtin] != "l":
        return [short]
    return [f"if (fits_double({builtin})) then", f"  {short}", "else", f"  {general}", "end if"]


def real_operators(kind: str) -> Iterator[Procedure]:
    yield elemental("operator(+)", "plus", {"x": kind}, kind, "r = x")
    for operands in operand_pairs(kind, BUILTINS + REALS[: REALS.index(kind)]):
        for stem, symbol in ARITHMETIC.items():
            yield elemental(f"operator({symbol})", stem, operands, kind, *real_arithmetic(kind, stem, operands))
        for stem, symbol in COMPARISONS.items():
            test = f"r = {kind}_{stem}({widened(operands, kind)}) /= 0"
            yield elemental(f"operator({symbol})", stem, operands, "logical", test)
        yield power(kind, operands)


def interval_operators() -> Iterator[Procedure]:
    for source in [*BUILTINS, *REALS]:
        value = {"d": "from_double(x)", "i": "from_int64(int(x, c_int64_t))", "l": "from_int64(x)"}
        yield elemental(
            "to_ddi", "to_ddi", {"x": source}, INTERVAL, f"r = ddi_{value.get(source, f'from_{source}(x)')}"
        )
        yield assignment(INTERVAL, source, "to_ddi(x)")
    yield elemental("operator(+)", "plus", {"x": INTERVAL}, INTERVAL, "r = x")
    for operands in operand_pairs(INTERVAL, [*BUILTINS, "dd"]):
        x, y = (converted(name, source, INTERVAL) for name, source in operands.items())
        for stem, symbol in ARITHMETIC.items():
            yield elemental(f"operator({symbol})", stem, operands, INTERVAL, f"r = ddi_{stem}({x}, {y})")
        for stem, test in INTERVAL_COMPARISONS.items():
            yield elemental(f"operator({COMPARISONS[stem]})", stem, operands, "logical", f"r = {test.format(x=x, y=y)}")
        yield power(INTERVAL, operands)


def power(kind: str, operands: dict[str, str]) -> Procedure:
    whole = "pown" if kind == INTERVAL else "powi"
    call = f"{whole}(x, int(y, c_int64_t))" if operands["y"] in ("i", "l") else f"pow({widened(operands, kind)})"
    return elemental("operator(**)", "pow", operands, kind, f"r = {kind}_{call}")


def inquiries(kind: str) -> Iterator[Procedure]:
    """Their argument only selects them; mentioning it keeps compilers from warning of that."""
    answers = {"epsilon": (kind, f"{kind}_epsilon()"), "huge": (kind, f"{kind}_max()"), "digits": ("int", DIGITS[kind])}
    for generic, (result, value) in answers.items():
        yield elemental(generic, generic, {"x": kind}, result, f"if (storage_size(x) > 0) r = {value}")


def array_inquiries() -> Iterator[Procedure]:
    """A specific procedure for the rank of its argument takes precedence over an elemental one."""
    for kind, generic, rank in product(REALS, ["epsilon", "huge", "tiny", "digits", "precision"], range(1, 8)):
        name = f"{generic}_{kind}_{rank}"
        result = TYPES["int" if generic in ("digits", "precision") else kind]
        lines = [
            f"pure {result} function {name}(x) result(r)",
            f"  {TYPES[kind]}, intent(in) :: x({', '.join(':' * rank)})",
            f"  if (storage_size(x) > 0) r = {generic}(to_{kind}(0))",
            "end function",
        ]
        yield Procedure(name, [generic], lines, False)


def wrapper(generic: str, stem: str, function: Function) -> Procedure:
    """The elemental form of a C function that takes values. An `int` result is a truth value."""
    arguments = {parameter.name: KINDS[parameter.type] for parameter in function.parameters}
    if generic in KEYWORDS:
        arguments = dict(zip(KEYWORDS[generic], arguments.values()))
    call = f"{function.name}({', '.join(arguments)})"
    if function.result.type == "int":
        return elemental(generic, stem, arguments, "logical", f"r = {call} /= 0")
    return elemental(generic, stem, arguments, KINDS[function.result.type], f"r = {call}")


def wrappers(library: Library) -> Iterator[Procedure]:
    for function in library.functions.values():
        prefix, _, stem = function.name.partition("_")
        types = {parameter.type + "*" * parameter.stars for parameter in function.parameters}
        if prefix == "cr" and types == {"long double"}:
            yield wrapper(function.name.removesuffix("l"), function.name, function)
        elif types == {f"{prefix}_t"} and f"{prefix}_t" in KINDS and function.result.type in [*KINDS, "int"]:
            if generic := RENAMED.get(stem, stem):
                yield wrapper(generic, stem, function)
        elif prefix == "dd" and stem.startswith("two_"):
            yield wrapper(stem, stem, function)


def from_template(text: str) -> Iterator[Procedure]:
    """A template holds procedures, each under a line `!> kinds: generic names`, with `@` for each of the kinds."""
    for header, body in re.findall(r"^!> (.*)\n((?:(?!!> ).*\n)*)", text, re.MULTILINE):
        kinds, _, generics = header.partition(":")
        for kind in kinds.replace("reals", " ".join(REALS)).split() or [""]:
            source = body.replace("type(@_t)", TYPES.get(kind, "")).replace("@", kind).strip()
            name = re.findall(r"^[^!\n]*(?:function|subroutine) (\w+)\(", source, re.MULTILINE)[0]
            yield Procedure(name, generics.replace("@", kind).split(), source.splitlines(), "c_long_double" in source)


def private_declarations() -> list[str]:
    """The types and constants that the templates use."""
    return (TEMPLATES / "declarations.f90").read_text(encoding="utf-8").splitlines()


def procedures(library: Library) -> list[Procedure]:
    found = [procedure for kind in REALS for procedure in [*conversions(kind), *real_operators(kind), *inquiries(kind)]]
    found += [*interval_operators(), *wrappers(library)]
    for path in sorted(TEMPLATES.glob("*.f90.in")):
        found += from_template(path.read_text(encoding="utf-8"))
    return found
