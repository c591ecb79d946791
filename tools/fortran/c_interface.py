"""Declares the constants, structs and functions of the C headers in a module, under their C names."""

import re
from dataclasses import replace

from exports import Function, Library, Variable, read_library

from fortran.module import Module, Procedure, subprogram

# Fortran has no unsigned integers: they keep their bits.
SCALARS = {
    "double": "real(c_double)",
    "float": "real(c_float)",
    "long double": "real(c_long_double)",
    # The module that declares such a function defines this kind.
    "lastbit_float128_t": "real(quad)",
    "double complex": "complex(c_double_complex)",
    "char": "character(kind=c_char)",
    "signed char": "integer(c_signed_char)",
    "int": "integer(c_int)",
    "unsigned int": "integer(c_int)",
    "size_t": "integer(c_size_t)",
    # c_ptrdiff_t is Fortran 2018.
    "ptrdiff_t": "integer(c_intptr_t)",
    **{f"{sign}int{bits}_t": f"integer(c_int{bits}_t)" for sign in ("", "u") for bits in (8, 16, 32, 64)},
    "lastbit_generator_t": "type(c_funptr)",
    "mpfr_rnd_t": "integer(c_int)",
    "mpfr_ptr": "type(c_ptr)",
    "mpfr_srcptr": "type(c_ptr)",
}
STRUCTS = set(read_library().structs)
FLOATING = {"float", "double", "long double", "lastbit_float128_t"}
FLOATING |= {"dd_t", "qd_t", "q50_t", "ddi_t", "ddc_t", "qdc_t", "q50c_t"}
# C does not say whether a pointer means one value or an array. These outputs are single values beside arrays.
SINGLE_OUTPUTS = {"length", "sign", "order", "exponent", "ternary"}
TO_NUMBER = re.compile(r"_to_(double|dd|qd|q50)$")
ACCUMULATOR = "exact_accumulator_t"
# Their effect or their answer lies outside their arguments.
STATEFUL = re.compile(r"lastbit_.*|.*_mpfr")


def is_address(parameter: Variable) -> bool:
    """Whether it is passed as a `c_ptr`, and so may be null."""
    return parameter.stars > 1 or (parameter.stars == 1 and parameter.type == "void")


def fortran_type(variable: Variable) -> str:
    if variable.type in STRUCTS:
        return f"type({variable.type})"
    if variable.type not in SCALARS:
        raise ValueError(f"{variable.name}: add the C type {variable.type!r} to SCALARS")
    return SCALARS[variable.type]


def is_array(parameter: Variable, function: Function) -> bool:
    if parameter.type == ACCUMULATOR:
        return False
    if parameter.const or parameter.type == "char":
        return True
    if parameter.name in SINGLE_OUTPUTS or (parameter.name == "out" and TO_NUMBER.search(function.name)):
        return False
    return any(other.type == "size_t" and not other.stars for other in function.parameters)


def declaration(parameter: Variable, function: Function) -> tuple[str, str]:
    """The name of a dummy argument with its shape, and its type with its attributes."""
    if is_address(parameter):
        return parameter.name, "type(c_ptr), value, intent(in)"
    kind = fortran_type(parameter)
    if is_letter(parameter):
        return parameter.name, f"{kind}, intent(in)"
    if not parameter.stars:
        return parameter.name, f"{kind}, value, intent(in)"
    # A call that fails leaves its output as it was, which intent(out) would not.
    intent = "in" if parameter.const else "inout"
    return parameter.name + "(*)" * is_array(parameter, function), f"{kind}, intent({intent})"


def is_letter(parameter: Variable) -> bool:
    return parameter.type == "char" and not parameter.stars


def as_passed(parameter: Variable, function: Function) -> tuple[Variable, str]:
    """The parameter and its argument, or stand-ins that C cannot tell from them where a compiler would pass them wrongly."""
    name = parameter.name
    # gfortran 12 passes a character by value correctly only if it is a constant or a plain local variable.
    if is_letter(parameter):
        return replace(parameter, type="signed char"), f"int(iachar({name}), c_signed_char)"
    # Once x86-64's six integer registers have overflowed, flang puts a dd on the stack, where C does not look.
    before = function.parameters[: function.parameters.index(parameter)]
    integers = sum(2 if p.type in ("f80_t", "f128_t") else 1 for p in before if p.stars or p.type not in FLOATING)
    if parameter.type == "dd_t" and not parameter.stars and integers >= 6:
        return replace(parameter, type="double complex"), f"cmplx({name}%hi, {name}%lo, c_double_complex)"
    return parameter, name


def result_type(function: Function) -> str:
    if function.result.stars:
        return "type(c_ptr)"
    return "" if function.result.type == "void" else fortran_type(function.result)


def declare_function(m: Module, function: Function) -> None:
    name, parameters, result = function.name, function.parameters, result_type(function)
    writes = any(p.stars and (not p.const or is_address(p)) for p in parameters)
    prefix = "" if STATEFUL.fullmatch(name) or (writes and result) else "pure"
    dummies = dict(declaration(p, function) for p in parameters)
    passed = [as_passed(p, function) for p in parameters]
    if all(argument == p.name for p, argument in passed):
        m.interfaces.append(Procedure(name, subprogram(prefix, name, dummies, result, binding="bind(c)"), public=True))
        return
    # The function is declared with the stand-ins under a private name, and its own name goes to a wrapper.
    inner, binding = f"c_{name}", f"bind(c, name='{name}')"
    stand_ins = dict(declaration(p, function) for p, _ in passed)
    m.interfaces.append(Procedure(inner, subprogram(prefix, inner, stand_ins, result, binding=binding)))
    call = f"{name} = {inner}({', '.join(argument for _, argument in passed)})"
    m.procedures.append(Procedure(name, subprogram(prefix, name, dummies, result, [call], variable=name), public=True))


def derived_type(name: str, library: Library) -> list[str]:
    # An accumulator starts as an empty sum. Numbers start undefined, as a real does.
    initial = " = 0" if name == ACCUMULATOR else ""
    fields = []
    for field in library.structs[name]:
        shape = f"({field.length})" if field.length else ""
        fields.append(f"  {fortran_type(field)} :: {field.name}{shape}{initial}")
    return [f"type, bind(c), public :: {name}", *fields, "end type"]


def declare(m: Module, library: Library) -> None:
    for name, value in library.constants.items():
        m.declarations.append(f"integer(c_int), parameter, public :: {name} = {value}")
    # The structs come in the order of the header, where each follows those that it holds.
    for name in library.structs:
        m.declarations += ["", *derived_type(name, library)]
    for function in library.functions.values():
        declare_function(m, function)
