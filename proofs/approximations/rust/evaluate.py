"""Evaluates expressions. Values are never changed in place: an assignment builds a new one."""

import operator
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from ..errors import Unsupported, require
from ..machine import integers
from ..machine.doubles import Double
from ..machine.integers import CARRY, I32, KINDS, Int, checked, confined, each
from ..machine.library import Range, elements
from .names import look_up, method
from .syntax import Node
from .types import Frame
from .values import Fixed, Struct, Type, Variant

# The names of the operators, in Rust's traits and in Python's module `operator`.
NAMES = {"+": "add", "-": "sub", "*": "mul", "/": "truediv", "&": "and_", "|": "or_", "^": "xor"}
NAMES |= {"==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}


class Return(Exception):
    pass


class Break(Exception):
    pass


def bind(pattern: Node, value: Any, variables: dict[str, Any]) -> bool:
    """Whether `value` matches `pattern`, whose names become `variables`."""
    match pattern:
        case ("bind", name):
            variables[name] = value
        case ("both", first, second):
            return bind(first, value, variables) and bind(second, value, variables)
        case ("each", parts):
            if ("rest",) in parts[:-1]:
                raise Unsupported("a pattern has `..` before its end")
            return all(bind(part, element, variables) for part, element in zip(parts, value))
        case ("fields", parts):
            return all(bind(part, value.fields[name], variables) for name, part in parts)
        case ("variant", name, parts):
            return value.name == name and bind(("each", parts), value.payload, variables)
        case ("equal", (kind, constant, *_)) if kind in ("integer", "value"):
            return integers.equal(value.value, constant) if kind == "integer" else bool(value) is constant
        case (kind, *_) if kind != "rest":
            raise Unsupported(f"the pattern {pattern}")
    return True


def binary(symbol: str, a: Any, b: Any, frame: Frame) -> Any:
    if isinstance(a, Int) or isinstance(b, Int):
        return integers.binary(symbol, *(Int(int(x), CARRY) if isinstance(x, bool) else x for x in (a, b)))
    if NAMES[symbol] in ("add", "sub", "mul") and isinstance(a, Fixed | Struct):
        return method(a, NAMES[symbol], [], [b], frame)[0]
    if isinstance(a, Fixed):
        words = (b if a.elastic else a).length
        return integers.binary(symbol, a.resized(words).number, b.resized(words).number)
    if isinstance(a, tuple) and symbol == "<":
        first_difference = next((pair for pair in zip(a, b) if binary("!=", *pair, frame)), None)
        return first_difference is not None and binary("<", first_difference[0], first_difference[1], frame)
    # Python would compare other values by their identity.
    is_plain = isinstance(a, bool | float) or (isinstance(a, Variant) and not a.payload)
    if not is_plain and not (isinstance(a, Double) and symbol in "+-*/"):
        raise Unsupported(f"the operator {symbol} is unknown for these operands")
    return getattr(operator, NAMES[symbol])(a, b)


def unary(frame: Frame, symbol: str, operand: Node) -> Any:
    x = evaluate(operand, frame)
    if isinstance(x, Int):
        return integers.binary("-", Int(0), x) if symbol == "-" else Int(-1 - x.raw, x.kind, x.steps)
    if isinstance(x, Fixed | Struct):
        return method(x, "neg", [], [], frame)[0]
    return -x if symbol == "-" else not x


def cast(frame: Frame, operand: Node, name: str) -> Any:
    x = evaluate(operand, frame)
    if name == "f64":
        return float(each(x.value))
    if not isinstance(x, Int):
        return checked(int(x), KINDS[name])
    # Where nothing tells the kind of a calculation, it is i32.
    return (x.typed(I32) if x.steps else x).cast(KINDS[name])


def index(frame: Frame, array: Node, position: Node) -> Any:
    """A proof may put a function of the index in place of an array."""
    values, at = evaluate(array, frame), evaluate(position, frame)
    if callable(values):
        return values(at.value)
    return values[each(confined(at.value, 0, len(values) - 1, "an index is in range"))]


def field(frame: Frame, owner: Node, name: str) -> Any:
    x = evaluate(owner, frame)
    return x.words() if isinstance(x, Fixed) else x[int(name)] if isinstance(x, tuple) else x.fields[name]


def store(place: Node, value: Any, frame: Frame) -> None:
    if place[0] == "path":
        old = frame.variables[place[1][0]]
        frame.variables[place[1][0]] = value.typed(old.kind) if isinstance(old, Int) else value
    elif place[0] == "tuple":
        for part, element in zip(place[1], value, strict=True):
            store(part, element, frame)
    elif isinstance(whole := evaluate(place[1], frame), Fixed):
        store(place[1], Fixed.from_words(value), frame)
    elif isinstance(whole, Struct):
        store(place[1], frame.program.struct(frame.program.type_of(whole), whole.fields | {place[2]: value}), frame)
    else:
        at = int(place[2] if place[0] == "field" else evaluate(place[2], frame))
        require(0 <= at < len(whole), "an index is in range")
        store(place[1], (*whole[:at], value, *whole[at + 1 :]), frame)


def assign(frame: Frame, symbol: str, place: Node, source: Node) -> None:
    value = evaluate(source, frame)
    store(place, value if symbol == "=" else binary(symbol[:-1], evaluate(place, frame), value, frame), frame)


@contextmanager
def scope(frame: Frame, new: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A scope with `new` variables. It gives the old values of those that it hides, or None, to be added to."""
    hidden = {name: frame.variables.get(name) for name in new}
    frame.variables |= new
    try:
        yield hidden
    finally:
        frame.variables |= hidden
        for name in (name for name, old in hidden.items() if old is None):
            del frame.variables[name]


def declare(frame: Frame, statement: Node, hidden: dict[str, Any]) -> None:
    _, pattern, declared, source, otherwise = statement
    new: dict[str, Any] = {}
    if not bind(pattern, frame.coerce(declared, evaluate(source, frame)), new):
        evaluate(otherwise, frame)
    for name, value in new.items():
        hidden.setdefault(name, frame.variables.get(name))
        frame.variables[name] = value
    for name in new:
        if watcher := frame.program.stand_ins.get(f"{frame.item.path}/{name}"):
            watcher(frame.variables)


def block(frame: Frame, statements: list[Node]) -> Any:
    result = None
    with scope(frame, {}) as hidden:
        for statement in statements:
            if statement[0] == "let":
                declare(frame, statement, hidden)
            else:
                result = evaluate(statement, frame)
    return result


def match(frame: Frame, subject: Node, arms: list[tuple[Node, Node, Node]]) -> Any:
    value = evaluate(subject, frame)
    for pattern, guard, body in arms:
        new: dict[str, Any] = {}
        if bind(pattern, value, new):
            with scope(frame, new):
                if evaluate(guard, frame):
                    return evaluate(body, frame)
    raise Unsupported("no arm matches")


def loop_over(frame: Frame, pattern: Node, source: Node, body: Node) -> None:
    with suppress(Break):
        for element in elements(evaluate(source, frame)):
            new: dict[str, Any] = {}
            bind(pattern, element, new)
            with scope(frame, new):
                evaluate(body, frame)


def loop_while(frame: Frame, condition: Node, body: Node) -> None:
    with suppress(Break):
        while evaluate(condition, frame):
            evaluate(body, frame)


def leave(signal: Exception) -> None:
    raise signal


def closure(frame: Frame, parameters: list[tuple[Node, Node | None]], result: Node | None, body: Node) -> Any:
    captured = dict(frame.variables)

    def call(*arguments: Any) -> Any:
        own: dict[str, Any] = {}
        for (pattern, declared), argument in zip(parameters, arguments, strict=True):
            bind(pattern, frame.coerce(declared, argument), own)
        inner = replace(frame, variables=captured | own)
        try:
            value = evaluate(body, inner)
        except Return as early:
            value = early.args[0]
        if any(inner.variables[name] is not old for name, old in captured.items() if name not in own):
            raise Unsupported("a closure changes a variable from outside it")
        return inner.coerce(result, value)

    return call


def call_method(frame: Frame, receiver: Node, name: str, generics: list[Node], arguments: list[Node]) -> Any:
    result, changed = method(evaluate(receiver, frame), name, generics, [evaluate(x, frame) for x in arguments], frame)
    return store(receiver, result, frame) if changed else result


def struct(frame: Frame, names: list[str], parts: list[tuple[str, Node]]) -> Struct:
    subject, fields = frame.meaning(("named", names, [])), {name: evaluate(part, frame) for name, part in parts}
    assert isinstance(subject, Type)
    return frame.program.struct(subject, fields.pop("..").fields | fields if ".." in fields else fields)


def span(frame: Frame, symbol: str, start: Node, last: Node) -> Range:
    first, end = evaluate(start, frame), evaluate(last, frame)
    return Range(first, Int(end.value + 1) if symbol == "..=" else end)


RULES: dict[str, Callable[..., Any]] = {
    "assign": assign,
    "binary": lambda frame, symbol, a, b: binary(symbol, evaluate(a, frame), evaluate(b, frame), frame),
    "block": block,
    "break": lambda _: leave(Break()),
    "call": lambda frame, function, arguments: evaluate(function, frame)(*[evaluate(x, frame) for x in arguments]),
    "cast": cast,
    "closure": closure,
    "constant": lambda frame, body: evaluate(body, frame),
    "field": field,
    "for": loop_over,
    "index": index,
    "integer": lambda _, value, suffix: Int(value, KINDS.get(suffix)),
    "lazy": lambda frame, symbol, a, b: (
        symbol == "||" if bool(evaluate(a, frame)) == (symbol == "||") else evaluate(b, frame)
    ),
    "match": match,
    "method": call_method,
    "path": lambda frame, names, generics: look_up(names, generics, frame),
    "range": span,
    "repeat": lambda frame, element, count: (evaluate(element, frame),) * int(evaluate(count, frame)),
    "return": lambda frame, value: leave(Return(evaluate(value, frame))),
    "struct": struct,
    "tuple": lambda frame, parts: tuple(evaluate(part, frame) for part in parts),
    "unary": unary,
    "value": lambda _, value: value,
    "while": loop_while,
}


def evaluate(node: Node, frame: Frame) -> Any:
    return RULES[node[0]](frame, *node[1:])
