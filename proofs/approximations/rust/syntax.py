"""Parses types, patterns and expressions. A node is a tuple that starts with the name of its kind."""

import re
from typing import Any

from .tokens import Cursor

Node = tuple[Any, ...]
# The binary operators, from the loosest to the tightest.
LEVELS = ["= += -= *= /= %= &= |= ^= <<= >>=", ".. ..=", "||", "&&", "== != < > <= >=", "|", "^", "&", "<< >>"]
LEVELS += ["+ -", "* / %", "as"]
PRECEDENCE = {operator: level for level, operators in enumerate(LEVELS) for operator in operators.split()}
INTEGER = re.compile(r"(0x[0-9a-f_]+|0b[01_]+|[\d_]+)([iu](?:\d+|size))?")
ENDS_IN_BLOCK = ("if", "match", "for", "while", "loop", "{")


def literal(token: str) -> Node:
    if found := INTEGER.fullmatch(token):
        return ("integer", int(found[1].replace("_", ""), 0), found[2])
    return ("value", float(token.removesuffix("f64").replace("_", "")))


class Parser(Cursor):
    """Each method parses the construct of its name."""

    def reference(self) -> None:
        """A reference counts as its target."""
        while self.peek() in ("&", "mut") or self.peek().startswith("'"):
            self.take()

    def type(self) -> Node:
        self.reference()
        if self.accept("("):
            return ("tuple", self.separated(self.type, ")"))
        if self.accept("["):
            element, length = self.type(), self.expression() if self.accept(";") else None
            self.expect("]")
            return ("array", element, length)
        if self.peek() == "{" or self.peek()[0].isdigit():
            return ("constant", self.primary(False))
        self.accept("impl")
        names = [self.take()]
        while self.accept("::"):
            names.append(self.take())
        if self.peek() == "(":
            self.group()
            return ("function", self.type() if self.accept("->") else None)
        return ("named", names, self.separated(self.type, ">") if self.accept("<") else [])

    def pattern(self) -> Node:
        self.reference()
        if self.accept("("):
            return ("each", self.separated(self.pattern, ")"))
        if self.accept("["):
            return ("each", self.separated(self.pattern, "]"))
        if self.accept(".."):
            return ("rest",)
        if self.peek()[0].isdigit() or self.peek() in ("-", "true", "false"):
            return ("equal", self.unary(False))
        names = [self.take()]
        while self.accept("::"):
            names.append(self.take())
        if self.accept("@"):
            return ("both", ("bind", names[0]), self.pattern())
        if self.accept("{"):
            return ("fields", [field for field in self.separated(self.field_pattern, "}") if field[0] != ".."])
        if names[-1][0].isupper():
            return ("variant", names[-1], self.separated(self.pattern, ")") if self.accept("(") else [])
        return ("bind", names[0])

    def field_pattern(self) -> tuple[str, Node]:
        self.accept("mut")
        name = self.take()
        return name, self.pattern() if self.accept(":") else ("bind", name)

    def parameter(self) -> tuple[Node, Node | None]:
        self.attributes()
        return self.pattern(), self.type() if self.accept(":") else None

    def block(self) -> Node:
        self.expect("{")
        statements: list[Node] = []
        while not self.accept("}"):
            self.attributes()
            statements.append(self.statement())
            if self.accept(";") and self.peek() == "}":
                statements.append(("tuple", []))
        return ("block", statements)

    def statement(self) -> Node:
        if self.peek() == "let" or (self.peek() == "const" and self.peek(1) != "{"):
            target = self.pattern() if self.take() == "let" else ("bind", self.take())
            declared = self.type() if self.accept(":") else None
            self.expect("=")
            return ("let", target, declared, self.expression(), self.block() if self.accept("else") else None)
        return self.primary(True) if self.peek() in ENDS_IN_BLOCK else self.expression()

    def expression(self, structs: bool = True, level: int = 0) -> Node:
        """Before the block of an `if` or the like, a brace starts no `structs`."""
        left = self.unary(structs)
        while PRECEDENCE.get(self.peek(), -1) >= level:
            operator = self.take()
            if operator == "as":
                left = ("cast", left, self.take())
                continue
            right = self.expression(structs, PRECEDENCE[operator] + 1)
            kind = ("assign", "range", "lazy", "lazy", "binary")[min(PRECEDENCE[operator], 4)]
            left = (kind, operator, left, right)
        return left

    def unary(self, structs: bool) -> Node:
        if self.peek() in ("-", "!"):
            return ("unary", self.take(), self.unary(structs))
        if self.accept("&") or self.accept("*"):
            return self.unary(structs)
        node = self.primary(structs)
        while True:
            if self.accept("("):
                node = ("call", node, self.separated(self.expression, ")"))
            elif self.accept("["):
                node = ("index", node, self.expression())
                self.expect("]")
            elif self.accept("."):
                name = self.take()
                generics = self.separated(self.type, ">") if self.accept("::") and self.accept("<") else []
                if self.accept("("):
                    node = ("method", node, name, generics, self.separated(self.expression, ")"))
                else:
                    node = ("field", node, name)
            else:
                return node

    def primary(self, structs: bool) -> Node:
        self.attributes()
        if self.peek() == "{":
            return self.block()
        token = self.take()
        match token:
            case "true" | "false":
                return ("value", token == "true")
            case "(":
                elements = self.separated(self.expression, ")")
                return elements[0] if len(elements) == 1 else ("tuple", elements)
            case "[":
                return self.array()
            case "|" | "||":
                parameters = self.separated(self.parameter, "|") if token == "|" else []
                return ("closure", parameters, self.type() if self.accept("->") else None, self.expression())
            case "if":
                return self.conditional()
            case "match":
                return self.arms(self.expression(False))
            case "for":
                target = self.pattern()
                self.expect("in")
                return ("for", target, self.expression(False), self.block())
            case "while" | "loop":
                return ("while", self.expression(False) if token == "while" else ("value", True), self.block())
            case "const":
                return ("constant", self.block())
            case "return":
                return ("return", self.expression())
            case "break":
                return ("break",)
        return literal(token) if token[0].isdigit() else self.path(token, structs)

    def conditional(self) -> Node:
        """An `if` is a `match` with two arms."""
        always = ("value", True)
        target: Node = ("equal", always)
        if self.accept("let"):
            target = self.pattern()
            self.expect("=")
        subject, yes = self.expression(False), self.block()
        no = self.primary(True) if self.accept("else") else ("tuple", [])
        return ("match", subject, [(target, always, yes), (("rest",), always, no)])

    def array(self) -> Node:
        first = self.expression()
        if self.accept(";"):
            return ("repeat", first, *self.separated(self.expression, "]"))
        self.accept(",")
        return ("tuple", [first, *self.separated(self.expression, "]")])

    def arms(self, subject: Node) -> Node:
        self.expect("{")
        arms = []
        while not self.accept("}"):
            target, guard = self.pattern(), self.expression() if self.accept("if") else ("value", True)
            self.expect("=>")
            arms.append((target, guard, self.statement()))
            self.accept(",")
        return ("match", subject, arms)

    def path(self, first: str, structs: bool) -> Node:
        """A name, each of whose segments has a list of generic arguments, or a struct of that name."""
        names: list[str] = [first]
        generics: list[list[Node]] = [[]]
        while self.accept("::"):
            if self.accept("<"):
                generics[-1] = self.separated(self.type, ">")
            else:
                names.append(self.take())
                generics.append([])
        if structs and names[-1][0].isupper() and self.accept("{"):
            return ("struct", names, self.separated(self.field, "}"))
        return ("path", names, generics)

    def field(self) -> tuple[str, Node]:
        name = self.take()
        return name, self.expression() if name == ".." or self.accept(":") else ("path", [name], [[]])
