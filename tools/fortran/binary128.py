"""The modules `lastbit_f128`, which is all of <lastbit/f128.h>, and `lastbit_real128`, for a compiler's own binary128."""

from dataclasses import replace

from exports import Function, Library

from fortran import c_interface, lastbit
from fortran.lastbit import REALS, TEMPLATES, elemental
from fortran.module import BINARY128_LONG_DOUBLE, DISTINCT_FLOAT128, FLOAT128, Module, listing

TYPES = lastbit.TYPES | {"q": "real(quad)"}


def is_native(function: Function) -> bool:
    return any(variable.type == "lastbit_float128_t" for variable in [function.result, *function.parameters])


def split(library: Library) -> tuple[Library, Library, Library]:
    """What the other modules declare, what lastbit_f128 does, and what lastbit_real128 does."""
    rest, explicit, native = replace(library, structs=dict(library.structs), functions={}), Library(), Library()
    explicit.structs["f128_t"] = rest.structs.pop("f128_t")
    for name, function in library.functions.items():
        (explicit if function.header == "f128" else native if is_native(function) else rest).functions[name] = function
    return rest, explicit, native


def f128_module(library: Library) -> Module:
    uses = ["use, intrinsic :: iso_c_binding", "use lastbit, only: dd_t, qd_t, q50_t, ddi_t, f80_t"]
    comment = (
        "<lastbit/f128.h>, for any compiler. Use this module beside lastbit, and compile this file after lastbit.f90."
    )
    m = Module("lastbit_f128", dict(TYPES), uses, comment)
    c_interface.declare(m, library)
    # The header has this name as an inline function.
    next(p for p in m.interfaces if p.name == "f128_square_root").generics = ["f128_sqrt"]
    return m


def correctly_rounded(m: Module, library: Library) -> None:
    """The cr_ generics. Where long double is this kind, lastbit has all but the square root, and they are passed on."""
    for name, function in library.functions.items():
        c_interface.declare_function(m, function)
        generic = name.removesuffix("f128")
        if name.startswith("cr_") and not any(parameter.stars for parameter in function.parameters):
            arguments = {parameter.name: "q" for parameter in function.parameters}
            elemental(m, generic, generic, arguments, "q", f"r = {name}({', '.join(arguments)})")
    call = "call cr_sincosf128(x, sine, cosine)"
    m.add("cr_sincos", "cr_sincos_q", "x:q sine:q:out cosine:q:out", call)

    shared = [p for p in m.procedures if "cr_sqrt" not in p.generics]
    for procedure in [*m.interfaces, *m.procedures]:
        procedure.needs = DISTINCT_FLOAT128 if procedure in shared else FLOAT128
    passed_on = listing("public ::", [generic for procedure in shared for generic in procedure.generics])
    m.declarations += ["", f"! begin {BINARY128_LONG_DOUBLE}", *passed_on, f"! end {BINARY128_LONG_DOUBLE}"]


def real128_module(library: Library) -> Module:
    conversions = "f128_to_dd, f128_to_qd, f128_to_q50, f128_to_ddi, f128_from_ddi"
    uses = ["use, intrinsic :: iso_c_binding", "use lastbit", f"use lastbit_f128, only: f128_t, {conversions}"]
    comment = (
        "Correctly rounded functions of real(16), and its conversions. Use this module beside lastbit, and compile this\n"
        "file after lastbit_f128.f90. gfortran needs -Wno-c-binding-type to do that without warnings."
    )
    m = Module("lastbit_real128", dict(TYPES), uses, comment)
    m.declarations = [
        "integer, parameter :: quad = selected_real_kind(33, 4931)",
        "! Which of its two words is the low one.",
        "integer, parameter :: low = merge(1, 2, transfer(1_c_int16_t, 0_c_int8_t) == 1)",
    ]
    correctly_rounded(m, library)
    m.include(TEMPLATES / "real128/conversions.f90.in", {"reals": REALS})
    for kind in REALS:
        elemental(m, "to_long_double", "to_long_double", {"x": kind}, "q", "r = to_real128(x)")
        m.procedures[-1].needs = BINARY128_LONG_DOUBLE
    return m
