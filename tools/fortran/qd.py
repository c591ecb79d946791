"""The modules of the QD replacement: ddext, qdext, ddmodule and qdmodule.

Every public name, down to the dummy arguments, is QD's, since clients call specific procedures and use keywords.
`@` stands for dd or qd, and `#` for its number of limbs. A kind is one letter: R and C are the real and complex types
of the module, S is dd_real within qdmodule, d is double, z is complex double, i is integer, l is logical, s is a
string and v is an array of limbs.
"""

from qd_interface import DD, FORTRAN_HELPERS, IN_REGISTERS, PAIR, QD, Format, Routine, fortran_routines

from fortran.module import ARITHMETIC, COMPARISONS, Module, Procedure, listing, subprogram

TYPES = {
    "R": "type(@_real)",
    "C": "type(@_complex)",
    "S": "type(dd_real)",
    "d": "real(8)",
    "z": "complex(8)",
    "i": "integer",
    "l": "logical",
    "s": "character(*)",
    "v": "real(8), dimension(#)",
}
SUFFIX = {"R": "@", "C": "@c", "S": "dd", "d": "d", "z": "dc", "i": "i"}
UNARY = "abs acos acosh aint asin asinh atan atanh cos cosh exp log log10 sin sinh sqr sqrt tan tanh"
# The test of each comparison on the result of QD's `comp`, which is 2 for a NaN.
ORDER_TESTS = {
    "eq": "order == 0",
    "ne": "order /= 0",
    "lt": "order == -1",
    "le": "order == -1 .or. order == 0",
    "gt": "order == 1",
    "ge": "order == 1 .or. order == 0",
}


def limbs(name: str, kind: str) -> str:
    """The real part of a variable, as an array of limbs."""
    narrow = f"[{name}%re, 0d0, 0d0]"
    return {"R": f"{name}%re", "C": f"{name}%cmp(:#)", "S": narrow}.get(kind, f"widen(real({name}, 8))")


def imaginary(name: str, kind: str) -> str:
    return {"C": f"{name}%cmp(#+1:)", "z": f"widen(aimag({name}))"}.get(kind, "widen(0d0)")


def pair_name(operation: str, kinds: str) -> str:
    return "_".join([operation, *(SUFFIX[kind] for kind in dict.fromkeys(kinds))])


def real_call(operation: str, kinds: str, a: str, b: str, result: str) -> str:
    """The call for one operation on real operands, of which one may be a double."""
    if kinds == "dR" and operation in ("add", "mul"):
        kinds, a, b = "Rd", b, a
    suffix = {"RR": "", "Rd": "_@_d", "dR": "_d_@"}[kinds]
    return f"call f_@_{operation}{suffix}({a}, {b}, {result})"


def operand(name: str, kind: str) -> str:
    return {"d": name, "i": f"real({name}, 8)"}.get(kind) or limbs(name, kind)


def as_real(kinds: str) -> str:
    return kinds.replace("i", "d").replace("C", "R")


def complex_operation(operation: str, kinds: str) -> list[str]:
    a, b = operand("a", kinds[0]), operand("b", kinds[1])
    a_im, b_im, re, im = imaginary("a", kinds[0]), imaginary("b", kinds[1]), "r%cmp(:#)", "r%cmp(#+1:)"
    if (operation, kinds) == ("mul", "CC") or (operation, kinds[1]) == ("div", "C"):
        left = "a%cmp" if kinds[0] == "C" else "[a%re, widen(0d0)]"
        return [f"call lastbit_@_complex_{operation}({left}, b%cmp, r%cmp)"]
    first = real_call(operation, as_real(kinds), a, b, re)
    if kinds == "CC":
        return [first, real_call(operation, "RR", a_im, b_im, im)]
    if operation in ("mul", "div"):
        operands = (a_im, b) if kinds[0] == "C" else (a, b_im)
        return [first, real_call(operation, as_real(kinds), *operands, im)]
    return [first, f"{im} = {a_im if kinds[0] == 'C' else '-' * (operation == 'sub') + b_im}"]


def arithmetic(m: Module, f: Format) -> None:
    for operation, pairs in [
        ("add", "RR Rd dR Ri iR CC CR RC Cd dC"),
        ("sub", "RR Rd dR CC CR RC Cd dC"),
        ("mul", "RR Rd dR Ri iR CC CR RC Cd dC Ci iC"),
        ("div", "RR Rd dR Ri iR CC CR RC Cd"),
    ]:
        for kinds in pairs.split():
            result = "C" if "C" in kinds else "R"
            real = [real_call(operation, as_real(kinds), operand("a", kinds[0]), operand("b", kinds[1]), "r%re")]
            if f is DD and kinds == "RR" and operation in IN_REGISTERS:
                call = f"z = {IN_REGISTERS[operation].name}(a%re, b%re)"
                real = ["complex(8) :: z", call, "r%re(1) = real(z)", "r%re(2) = aimag(z)"]
            body = complex_operation(operation, kinds) if result == "C" else real
            signature = f"a:{kinds[0]} b:{kinds[1]} -> {result}"
            m.add(f"operator({ARITHMETIC[operation]})", pair_name(operation, kinds), signature, *body)
    m.add("operator(-)", "neg_@", "a:R -> R", "r%re = -a%re")
    m.add("operator(-)", "neg_@c", "a:C -> C", "r%cmp = -a%cmp")
    m.add("operator(**)", "pwr_@", "a:R b:R -> R", "call lastbit_@_real_pow(a%re, b%re, r%re)")
    m.add("operator(**)", "pwr_d_@", "a:d b:R -> R", "call lastbit_@_real_pow(widen(a), b%re, r%re)")
    m.add("operator(**)", "pwr_@_i", "a:R n:i -> R", "call f_@_npwr(a%re, n, r%re)")
    m.add("operator(**)", "pwr_@c_i", "a:C n:i -> C", "call lastbit_@_complex_pow(a%cmp, n, r%cmp)")


def comparisons(m: Module) -> None:
    for operation, test in ORDER_TESTS.items():
        for kinds in ["RR", "Rd", "dR", "Ri", "iR"] + ["CC", "CR", "RC"] * (operation in ("eq", "ne")):
            a, b = operand("a", kinds[0]), operand("b", kinds[1])
            body = ["integer :: order", real_call("comp", as_real(kinds), a, b, "order")]
            if "C" in kinds:
                parts = imaginary("a", kinds[0]), imaginary("b", kinds[1])
                body.append(f"if (order == 0) {real_call('comp', 'RR', *parts, 'order')}")
            signature = f"a:{kinds[0]} b:{kinds[1]} -> l"
            m.add(f"operator({COMPARISONS[operation]})", pair_name(operation, kinds), signature, *body, f"r = {test}")


def conversion(f: Format, target: str, to: str, source: str, kind: str) -> list[str]:
    def to_double(variable: str, part: str) -> str:
        if f is QD:
            return f"call lastbit_qd_real_double({part}, {variable})"
        return f"{variable} = {part.replace('(:#)', '(1)').replace('(#+1:)', '(#+1)')}{'(1)' * (kind == 'R')}"

    if f is DD and to == kind and target != "r":
        # A dd was just stored limb by limb, and the CPU would stall on a load that spans two of those stores.
        part, count = {"R": ("re", 2), "C": ("cmp", 4)}[kind]
        return [f"{target}%{part}({k}) = {source}%{part}({k})" for k in range(1, count + 1)]
    re, im = limbs(source, kind), imaginary(source, kind)
    return {
        "R": [f"{target}%re = {re}"],
        "C": [f"{target}%cmp(:#) = {re}", f"{target}%cmp(#+1:) = {im}"],
        "S": [f"{target}%re = {re}(:2)"],
        "d": [to_double(target, re)],
        "z": ["real(8) :: x, y", to_double("x", re), to_double("y", im), f"{target} = cmplx(x, y, 8)"],
        "i": [f"call lastbit_@_real_int({re}, {target})"],
    }[to]


def conversions(m: Module, f: Format) -> None:
    quad = f is QD
    assignments = "a:R=b:R a:R=d:d a:R=i:i @:R=@c:C d:d=a:R d:d=@c:C i:i=a:R dc:z=@c:C a:C=b:C @c:C=@:R @c:C=d:d"
    for assignment in f"{assignments} @c:C=dc:z @c:C=i:i {'qd:R=dd:S dd:S=qd:R' * quad}".split():
        (target, to), (source, kind) = (side.split(":") for side in assignment.split("="))
        signature = f"{target}:{to}:inout {source}:{kind}"
        m.add("assignment(=)", pair_name("assign", to + kind), signature, *conversion(f, target, to, source, kind))
    m.add("assignment(=)", "assign_@_str", "a:R:inout s:s", "call parse(s, a%re)", prefix="")

    real, double = ("qd", "d") if quad else ("a", "a")
    for generics, name, source, kind, to in [
        ("@real", "to_@_@", real, "R", "R"),
        ("@real", "to_@_d", double, "d", "R"),
        ("@real", "to_@_i", "ia", "i", "R"),
        ("@real real", "to_@_@c", "@c", "C", "R"),
        ("@complex", "to_@c_@", "@", "R", "C"),
        ("@complex", "to_@c_d", "d", "d", "C"),
        ("@complex", "to_@c_dc", "dc", "z", "C"),
        ("dble real", "to_d_@", real, "R", "d"),
        ("dble", "to_d_@c", "@c", "C", "d"),
        ("cmplx", "to_dc_@c", "@c", "C", "z"),
        ("int", "to_int_@", "a", "R", "i"),
    ] + [
        ("qdreal", "to_qd_dd", "dd", "S", "R"),
        ("ddreal", "to_dd_qd", "qd", "R", "S"),
        ("", "qd_to_d", "a", "R", "d"),
    ] * quad:
        m.add(generics, name, f"{source}:{kind} -> {to}", *conversion(f, "r", to, source, kind))
    m.add("@real", "to_@_str", "s:s -> R", "call parse(s, r%re)", prefix="")
    m.add("@complex", "to_@c_@2", "x:R y:R -> C", "r%cmp = [x%re, y%re]")


def functions(m: Module) -> None:
    for name in UNARY.split():
        m.add(name, f"@{name}", "a:R -> R", f"call f_@_{name}(a%re, r%re)")
    m.add("anint", "@anint", "a:R -> R", "call f_@_nint(a%re, r%re)")
    m.add("nint", "@nint", "a:R -> i", "r = to_int_@(@anint(a))")
    m.add("atan2", "@atan2", "a:R b:R -> R", "call f_@_atan2(a%re, b%re, r%re)")
    m.add("nroot", "@nroot", "a:R n:i -> R", "call f_@_nroot(a%re, n, r%re)")
    m.add("mod", "@mod", "a:R b:R -> R", "call lastbit_@_real_fmod(a%re, b%re, r%re)")
    for name in ("sincos", "sincosh"):
        m.add(name, f"@{name}", "a:R s:R:out c:R:out", f"call f_@_{name}(a%re, s%re, c%re)")
    m.add("sign", "@sign", "a:R b:R -> R", "r = @sign_dd_d(a, b%re(1))")
    m.add("sign", "@sign_dd_d", "a:R b:d -> R", "r%re = a%re * (sign(1d0, a%re(1)) * sign(1d0, b))")
    for name, wins in (("max", ">"), ("min", "<")):
        m.add(name, f"@{name}2", "a:R b:R -> R", f"r = merge(a, b, a {wins} b)")
        signature = " ".join(f"a{k}:R{'?' * (k > 3)}" for k in range(1, 10))
        rest = (f"if (present(a{k})) r = @{name}2(r, a{k})" for k in range(4, 10))
        m.add(name, f"@{name}", f"{signature} -> R", f"r = @{name}2(@{name}2(a1, a2), a3)", *rest)
    m.add("random_number", "@rand", "harvest:R:out", "call f_@_rand(harvest%re)", prefix="")
    m.add("@pi", "@_pi", "-> R", "call f_@_pi(r%re)", prefix="pure")
    m.add("nan", "@_nan", "a:R -> R", "call f_@_nan(r%re)")

    m.add("aimag", "@_aimag", "a:C -> R", "r%re = a%cmp(#+1:)")
    m.add("conjg", "@cconjg", "@c:C -> C", "r%cmp = [@c%cmp(:#), -@c%cmp(#+1:)]")
    m.add("abs", "@cabs", "@c:C -> R", "call lastbit_@_real_hypot(@c%cmp(:#), @c%cmp(#+1:), r%re)")
    for name in ("exp", "log"):
        m.add(name, f"@c{name}", "a:C -> C", f"call lastbit_@_complex_{name}(a%cmp, r%cmp)")


def inquiries(m: Module, f: Format) -> None:
    for generic, name, value in [
        ("digits", "digits", f.digits),
        ("radix", "radix", 2),
        ("maxexponent", "max_expn", 1023),
        ("minexponent", "min_expn", f.min_exponent),
        ("precision" * (f is QD), "precision", f.decimals),
        ("range" * (f is QD), "range", f.range),
    ]:
        m.add(generic, f"@_{name}", "a:R -> i", f"r = {value}")
    for name, constant in (("epsilon", "eps"), ("huge", "huge"), ("tiny", "tiny")):
        m.add(name, f"@{name}", "a:R -> R", f"r = @_{constant}")
    m.add("safe_huge", "@_safe_huge", "a:R -> R", "r%re = [scale(2 - 2d0**(-25), 1023), @_huge%re(2:)]")


def text(m: Module, f: Format) -> None:
    def add(generics: str, name: str, signature: str, *body: str) -> None:
        m.add(generics, name, signature, *body, prefix="")

    width = f.width
    failed = "write (*, '(2a)') '*** @inpc: the text is not a number: ', trim(text)"
    add("", "parse", "text:s x:v:out", "if (lastbit_@_real_parse(text, len(text), x) == 0) return", failed, "stop 1")
    add("", "@inpc", "a:character(80): b:v:", "call parse(a, b)")
    add("", "@inp", "iu:i: a:v:", "character(2048) :: line", "read (iu, '(a)') line", "call parse(line, a)")
    add("", "@outc", f"a:v: b:character,dimension({width}):", f"call lastbit_@_real_record(a, b, {width})")
    add("", "@out", "iu:i: a:v:", f"character :: line({width})", "call @outc(a, line)", "write (iu, '(*(a))') line")
    for verb, stem in (("read", "inp"), ("write", "out")):
        for kind, c, parts in (("R", "", ["re"]), ("C", "c", ["cmp(:#)", "cmp(#+1:)"])):
            # QD reads into intent(in) arguments. No intent accepts the same calls, and is safe to optimise.
            intent = "" if verb == "read" else "in"
            signature = " ".join(f"q{k}:{kind}{'?' * (k > 1)}:{intent}" for k in range(1, 10))
            body = (f"{f'if (present(q{k})) ' * (k > 1)}call @{stem}(u, q{k}%{p})" for k in range(1, 10) for p in parts)
            add(f"@{c}{verb} {verb}_scalar", f"@{c}{stem}q", f"u:i {signature}", *body)
    if f is DD:
        add("", "dddigin", "ca:s: n:i: -> d", "read (ca(:n), *) r")
        add("", "dddigout", "a:d: n:i: -> character(16)", "write (r, '(i16)') int(a, 8)", "r = r(17 - n:)")


def interface(routine: Routine, f: Format) -> Procedure:
    sized = f is DD and routine.name.endswith("swrite")
    shapes = {"x": "(#)", "z": f"({2 * f.limbs})", "s": "(maxlen)" if sized else "(*)"}
    types = {"i": "integer", "s": "character"}
    dummies = {}
    # Arguments of one type are declared together, so `maxlen` joins `prec`, before the string that it sizes.
    for name, kind in routine.arguments:
        intent, kind = "out" if kind.isupper() else "in", kind.lower()
        dummies[name + shapes.get(kind, "")] = f"{types.get(kind, 'real(8)')}, intent({intent})"
    result = {"": "", PAIR: "complex(8)"}.get(routine.returns, "integer")
    prefix = "" if result == "integer" or routine.name.endswith(("rand", "swrite")) else "pure"
    return Procedure(routine.name, subprogram(prefix, routine.name, dummies, result))


def empty_module(name: str, f: Format, uses: list[str]) -> Module:
    abbreviations = {"@": f.name, "#+1": str(f.limbs + 1), "#": str(f.limbs)}
    return Module(name, TYPES, uses, private=False, abbreviations=abbreviations)


def external_module(f: Format) -> Module:
    m = empty_module("@ext", f, [])
    m.interfaces = [interface(routine, f) for routine in fortran_routines(f.name) if routine.declared]
    return m


def declarations(f: Format) -> list[str]:
    zeros = ", 0d0" * (f.limbs - 1)
    huge = "huge(1d0)" + "".join(f", scale(huge(1d0), -{54 * k})" for k in range(1, f.limbs))
    return f"""
type @_real
  sequence
  real(8) :: re(#)
end type

type @_complex
  sequence
  real(8) :: cmp({2 * f.limbs})
end type

real(8), parameter :: d_@_eps = {repr(f.epsilon).replace("e", "d")}
type(@_real), parameter :: @_zero = @_real([0d0{zeros}])
type(@_real), parameter :: @_one = @_real([1d0{zeros}])
type(@_real), parameter :: @_eps = @_real([d_@_eps{zeros}])
type(@_real), parameter :: @_tiny = @_real([scale(1d0, {f.min_exponent + 1}){zeros}])
type(@_real), parameter :: @_huge = @_real([{huge}])
""".splitlines()


def main_module(f: Format) -> Module:
    m = empty_module("@module", f, ["use ddmodule"] * (f is QD) + ["use @ext"])
    m.interfaces = [interface(helper, f) for helper in FORTRAN_HELPERS[f.name]]
    m.declarations = listing("private ::", ["parse", "widen", *(p.name for p in m.interfaces)]) + declarations(f)
    arithmetic(m, f)
    comparisons(m)
    conversions(m, f)
    functions(m)
    inquiries(m, f)
    text(m, f)
    m.add("", "widen", "a:d -> v", "r = 0", "r(1) = a", prefix="pure")
    return m
