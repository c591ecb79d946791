"""The procedures of QD's C and Fortran interfaces, for the generators of the replacement.

In a name, `@` is dd or qd. An argument's kind is one letter, a capital for an output: x is a number of that type,
z a complex one, h a dd where the type is qd, d a double, i an int, and s a string.
"""

from dataclasses import dataclass

UNARY = "sqrt sqr abs nint aint floor ceil exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
OPERATIONS = ("add", "sub", "mul", "div")

# The names that QD's C++ headers declare, but for those that start with an underscore.
CPP_NAMES = f"""{UNARY} {" ".join(OPERATIONS)}
    dd_real qd_real qd std numeric_limits x digits digits10 epsilon safe_max min max
    isnan isinf isfinite is_zero is_one is_positive is_negative to_double to_int to_dd_real
    ieee_add sloppy_add accurate_mul sloppy_mul accurate_div sloppy_div inv fabs ldexp mul_pwr2 quick_nint
    fsqrt nroot npwr pow atan2 sincos sincosh fmod drem divrem rem polyeval polyroot rand debug_rand ddrand qdrand
    read write to_digits to_string dump dump_bits error dd_suppress_error_messages qd_suppress_error_messages
    two_sum two_diff quick_two_sum quick_two_diff two_prod two_sqr split three_sum three_sum2 quick_three_accum
    renorm quick_renorm zero_elim quick_accum quick_prod_accum
    get_double_expn print_double_info fpu_fix_start fpu_fix_end
"""


@dataclass
class Format:
    """What QD reports of a type. Its epsilons are those of a 15-digit decimal, a little under a power of two."""

    name: str
    limbs: int
    digits: int
    decimals: int
    range: int
    min_exponent: int
    epsilon: float
    # Of a Fortran record.
    width: int


DD = Format("dd", 2, 104, 31, 291, -969, 4.93038065763132e-32, 40)
QD = Format("qd", 4, 209, 62, 259, -863, 1.21543267145725e-63, 72)
FORMATS = (DD, QD)


@dataclass
class Routine:
    name: str
    arguments: list[tuple[str, str]]
    # The function of the headers in compat/qd that does the work.
    operation: str
    returns: str = ""
    # Whether QD's Fortran modules give it an interface.
    declared: bool = True


def routine(name: str, arguments: str, operation: str = "", returns: str = "", declared: bool = True) -> Routine:
    pairs = [(word.partition(":")[0], word.partition(":")[2]) for word in arguments.split()]
    return Routine(name, pairs, operation or name.split("_")[2], returns, declared)


def shared_routines(prefix: str, exponent: str) -> list[Routine]:
    """What C and Fortran have alike. `exponent` names the last two arguments of a power or a root."""
    return [
        *(routine(f"{prefix}_{name}", "a:x b:X") for name in UNARY.split()),
        *(routine(f"{prefix}_{name}", f"a:x {exponent}") for name in ("npwr", "nroot")),
        routine(f"{prefix}_atan2", "a:x b:x c:X"),
        *(routine(f"{prefix}_{name}", "a:x s:X c:X") for name in ("sincos", "sincosh")),
        routine(f"{prefix}_rand", "a:X", "uniform"),
        routine(f"{prefix}_pi", "a:X"),
    ]


def mixed_forms(prefix: str, operation: str, result: str, with_dd: bool) -> list[Routine]:
    forms = [("", "x", "x"), ("_@_d", "x", "d"), ("_d_@", "d", "x")]
    forms += [("_qd_dd", "x", "h"), ("_dd_qd", "h", "x")] * with_dd
    return [routine(f"{prefix}_{operation}{suffix}", f"a:{a} b:{b} {result}") for suffix, a, b in forms]


def c_routines(type_name: str) -> list[Routine]:
    quad = type_name == "qd"
    sources = [("", "x"), ("_d", "d")] + [("_dd", "h")] * quad
    routines = [form for operation in OPERATIONS for form in mixed_forms("c_@", operation, "c:X", quad)]
    for operation in OPERATIONS * quad:
        routines += [routine(f"c_@_self{operation}{suffix}", f"a:{a} b:X") for suffix, a in sources]
    routines += [routine(f"c_@_copy{suffix}", f"a:{a} b:X") for suffix, a in sources]
    routines += shared_routines("c_@", "b:i c:X") + mixed_forms("c_@", "comp", "result:I", False)
    routines += [
        routine("c_@_neg", "a:x b:X"),
        routine("c_@_2pi", "a:X"),
        routine("c_@_epsilon", "", returns="double"),
        routine("c_@_read", "s:s a:X", "from_text"),
        routine("c_@_swrite", "a:x precision:i s:S len:i", "write"),
        routine("c_@_write", "a:x", "print"),
    ]
    if quad:
        root = next(form for form in routines if form.operation == "sqrt")
        root.operation, root.returns = "flagged_sqrt", "int"
    return routines


def fortran_routines(type_name: str) -> list[Routine]:
    quad = type_name == "qd"
    routines = [form for operation in OPERATIONS for form in mixed_forms("f_@", operation, "c:X", quad)]
    for form in routines:
        commuted = form.name.endswith(("add_d_@", "mul_d_@"))
        form.declared = "dd" not in form.name[3:].replace("add", "") and (quad or not commuted)
    routines += shared_routines("f_@", "n:i b:X") + mixed_forms("f_@", "comp", "r:I", False)
    routines += [
        routine("f_@_nan", "a:X", "not_a_number"),
        routine("f_@_swrite", "a:x prec:i str:S maxlen:i", "write_field"),
        routine("f_@_neg", "a:x b:X", declared=False),
        routine("f_@_write", "a:x", "print_briefly", declared=False),
    ]
    return routines


# What the Fortran modules call besides, privately.
SHARED_HELPERS = [
    *(routine(f"lastbit_@_real_{name}", "a:x b:x c:X", name) for name in ("pow", "fmod", "hypot")),
    routine("lastbit_@_real_int", "a:x n:I", "to_int"),
    routine("lastbit_@_real_parse", "text:s length:i a:X", "read_field", "int"),
    routine("lastbit_@_real_record", "a:x text:S width:i", "write_record"),
    *(routine(f"lastbit_@_complex_{name}", "a:z b:z c:Z", f"complex_{name}") for name in ("mul", "div")),
    *(routine(f"lastbit_@_complex_{name}", "a:z b:Z", f"complex_{name}") for name in ("exp", "log")),
    routine("lastbit_@_complex_pow", "a:z n:i b:Z", "complex_pow"),
]
NEAREST_DOUBLE = routine("lastbit_qd_real_double", "a:x b:D", "nearest_double")
# A complex result comes back in two registers, which spares a chain of dd operations one trip through memory.
PAIR = "compat::Pair"
IN_REGISTERS = {name: routine(f"lastbit_dd_real_{name}", "a:x b:x", name, PAIR) for name in ("add", "sub", "mul")}
FORTRAN_HELPERS = {"dd": [*SHARED_HELPERS, *IN_REGISTERS.values()], "qd": [*SHARED_HELPERS, NEAREST_DOUBLE]}
