"""Restates a declaration as a user thinks of it, without the machinery that steers C++'s overload resolution."""

import re

from reference.declarations import split_template

# A template parameter with one of these constraints is replaced by a name. The front page explains the names.
CONSTRAINTS = {
    r"when<std::is_same<(\w+), long double>": "long double",
    r"is_int128<(\w+)>": "Int128",
    r"is_float128<(\w+)>": "Float128",
    r"when_builtin<(\w+)>": "Builtin",
    r"when_integer<(\w+)>": "Integer",
    r"when_interval<(\w+)>": "interval",
    r"format<(\w+)>::digits <": "Narrower",
    r"format<(\w+)>::digits >": "Wider",
}

REWRITES = {
    # An initialiser list, a base class that is a detail, a requirement, and specifiers that mean nothing to a caller.
    r"(?<=\))(?: noexcept)? : .*": " noexcept",
    r" : (public )?(lastbit::detail::|Generic|numeric_limits).*": "",
    r"^requires ?\S+(::value| \|\| .*?>\)) ": "",
    r"\b(static __inline|static inline|inline|__extension__) ": "",
    r"^typedef struct": "struct",
    r"^struct (\w+_t \w)": r"\1",
    # The types of parameters.
    r", detail::call_site site = [\w:]+\(\)": "",
    r"(lastbit::)?detail::(own|operand|narrower)<([\w:]+(<[\w:]+>)?)>": r"\3",
    r"(lastbit::)?detail::mixed<[\w:]+>": "Scalar",
    r"detail::right_sides<": "matrix_view<",
    r"detail::target": "Number",
    r"lastbit::detail::if_real<Real, Limbs>": "lastbit::basic_real<Limbs>",
}


def plain(head: str) -> str:
    parameters, rest = split_template(head)
    constraints = " ".join(parameter for parameter in parameters if "detail::" in parameter)
    for pattern, name in CONSTRAINTS.items():
        if (match := re.search(pattern, constraints)) and f"class {match[1]}" in parameters:
            parameters.remove(f"class {match[1]}")
            rest = re.sub(rf"\b{match[1]}\b", name, rest)
    for pattern, replacement in REWRITES.items():
        rest = re.sub(pattern, replacement, rest)
    shown = [p for p in parameters if "detail::" not in p and p not in ("class = void", "template <class> class Real")]
    if "detail::" in rest:
        raise ValueError(f"signatures.py has no rule for the private name in `{rest}`")
    return f"template <{', '.join(shown)}> {rest}" if shown else rest


def with_names(head: str, names: list[str]) -> str:
    """A function's head with these names for its parameters, if it has as many."""
    name = re.compile(r"(?<=[ &*])\w+(?=[,)])")
    start = head.rindex("(")
    if len(name.findall(head[start:])) != len(names):
        return head
    remaining = iter(names)
    return head[:start] + name.sub(lambda _: next(remaining), head[start:])


def one_each(head: str) -> list[str]:
    """`size_t rows, columns` as two declarations."""
    if re.search(r"[(<]", head) or "," not in head:
        return [head]
    kind, names = head.split(" ", 1)
    return [f"{kind} {name}" for name in names.split(", ")]
