"""Print, one fact a line, the public interface of the gfortran module file given as argument."""

import gzip
import re
import sys
from typing import Any

# A module file is a few nested lists. The first holds the specific procedures of these operators, in this order.
OPERATORS = "u+ u- + - * / ** // and or eqv neqv == /= > >= < <= .eq. .ne. .gt. .ge. .lt. .le. not ="
Node = Any
Symbols = dict[str, tuple[str, Node]]


def parse(path: str) -> list[Node]:
    with gzip.open(path, "rt") as file:
        file.readline()
        tokens = re.findall(r"[()]|'[^']*'|[^\s()]+", file.read())
    stack: list[list[Node]] = [[]]
    for token in tokens:
        if token == "(":
            stack.append([])
        elif token == ")":
            finished = stack.pop()
            stack[-1].append(finished)
        else:
            stack[-1].append(token.strip("'"))
    return stack[0]


def constants(node: Node) -> list[str]:
    if not isinstance(node, list):
        return []
    if node[:1] == ["CONSTANT"]:
        return [node[-2]]
    return [value for child in node for value in constants(child)]


def type_name(spec: Node, symbols: Symbols) -> str:
    if spec[0] == "DERIVED":
        return symbols[spec[1]][0].lower()
    length = ",".join(constants(spec[6])) or "*"
    return f"character({length})" if spec[0] == "CHARACTER" else f"{spec[0].lower()}{spec[1]}"


def shape(spec: Node) -> str:
    return f"({spec[2].lower()} {':'.join(constants(spec))})" if spec else ""


def argument(number: str, symbols: Symbols) -> str:
    name, body = symbols[number]
    flags = [word.lower() for word in body[0] if word in ("IN", "OUT", "INOUT", "OPTIONAL", "VALUE")]
    return " ".join([name, type_name(body[2], symbols) + shape(body[6]), *flags])


def describe(number: str, symbols: Symbols) -> str:
    body = symbols[number][1]
    attributes = body[0]
    if attributes[0] == "PARAMETER":
        return f"parameter {type_name(body[2], symbols)} = {' '.join(constants(body[6]))}"
    if attributes[0] == "DERIVED":
        parts = [f"{part[1]} {type_name(part[2], symbols)}{shape(part[3])}" for part in body[1]]
        return f"{'sequence ' * ('SEQUENCE' in attributes)}type {', '.join(parts)}"
    kind = " ".join(word.lower() for word in attributes if word in ("ELEMENTAL", "PURE", "FUNCTION", "SUBROUTINE"))
    result = f" -> {type_name(body[2], symbols)}" if "FUNCTION" in attributes else ""
    return f"{kind}({', '.join(argument(a, symbols) for a in body[5])}){result}"


def interface(path: str) -> set[str]:
    operators, _, generics, *_, table, names = parse(path)
    symbols = {table[i]: (table[i + 1], table[i + 5]) for i in range(0, len(table), 6)}
    facts = set()
    for operator, specifics in zip(OPERATORS.split(), operators):
        facts |= {f"operator {operator}: {describe(number, symbols)}" for number in specifics}
    for name, _, *specifics in generics:
        facts |= {f"generic {name}: {describe(number, symbols)}" for number in specifics}
    for name, number in zip(names[::3], names[2::3]):
        attributes = symbols[number][1][0]
        unused_intrinsic = "INTRINSIC" in attributes or "INTRINSIC-PROC" in attributes
        if not (name.startswith("__") or attributes[0] == "MODULE" or "GENERIC" in attributes or unused_intrinsic):
            facts.add(f"name {name.lower()}: {describe(number, symbols)}")
    # QD reads into arguments that it calls intent(in). Ours have no intent, which admits the same calls.
    return {re.sub(r"(_real|_complex) in\b", r"\1", f) if re.match(r"\w+ \w*(read|inpq)", f) else f for f in facts}


if __name__ == "__main__":
    print("\n".join(sorted(interface(sys.argv[1]))))
