"""The items of one Rust file. A body is parsed only when it is first needed."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import pairwise

from ..errors import Unsupported
from .syntax import Node, Parser
from .tokens import tokenise


@dataclass(eq=False)
class Item:
    """A function, a constant, a type, a trait or an `impl`."""

    kind: str
    name: str
    module: str
    generics: list[str] = field(default_factory=list)
    # The `impl` or the trait that holds this item, and the items that it holds.
    owner: "Item | None" = None
    members: dict[str, "Item"] = field(default_factory=dict)
    # The type of a constant, of a function's result or of the subject of an `impl`.
    type: Node | None = None
    trait: Node | None = None
    fields: dict[str, Node] = field(default_factory=dict)
    parameters: list[tuple[Node, Node | None]] = field(default_factory=list)
    changes_self: bool = False
    # Why the interpreter would misread the item, if it would.
    refusal: str = ""
    tokens: list[str] = field(default_factory=list)

    @cached_property
    def path(self) -> str:
        """Such as `wide::fixed::Fixed::shr`."""
        return f"{self.owner.path if self.owner else self.module}::{self.name}"

    @cached_property
    def body(self) -> Node:
        if self.refusal or "cfg" in self.tokens:
            raise Unsupported(self.refusal or "the code depends on a `cfg`")
        return Parser(self.tokens).expression()


@dataclass
class Module:
    """A file's items, and the paths that it imports. The last name of a path may be `*`."""

    items: list[Item] = field(default_factory=list)
    imports: list[list[str]] = field(default_factory=list)


class ItemParser(Parser):
    def __init__(self, tokens: list[str], module: str) -> None:
        super().__init__(tokens)
        self.module = module

    def visibility(self) -> None:
        if self.accept("pub") and self.peek() == "(":
            self.group()

    def imports(self, prefix: list[str]) -> list[list[str]]:
        if self.accept("{"):
            return [path for paths in self.separated(lambda: self.imports(prefix), "}") for path in paths]
        path = [*prefix, self.take()]
        if self.accept("as"):
            # A name that is imported under another stays unknown.
            self.take()
            return []
        return self.imports(path) if self.accept("::") else [path]

    def generic(self) -> str:
        self.accept("const")
        name = self.take()
        while self.accept(":") or self.accept("+"):
            self.type()
        return name

    def named_field(self) -> tuple[str, Node]:
        self.attributes()
        self.visibility()
        name = self.take()
        self.expect(":")
        return name, self.type()

    def item(self, kind: str, owner: Item | None) -> Item:
        item = Item(kind, "" if kind == "impl" else self.take(), self.module, owner=owner)
        item.generics = self.separated(self.generic, ">") if self.accept("<") else []
        if kind in ("const", "static"):
            self.expect(":")
            item.kind, item.type = "const", self.type()
            item.tokens = self.until(";")[1:]
            return item
        if kind == "fn":
            self.expect("(")
            item.changes_self = (self.peek(), self.peek(1)) == ("&", "mut")
            start = self.at + 2 * item.changes_self
            item.parameters = self.separated(self.parameter, ")")
            if ("&", "mut") in pairwise(self.tokens[start : self.at]):
                item.refusal = "a parameter other than `self` is `&mut`"
            item.type = self.type() if self.accept("->") else None
        elif kind == "impl":
            item.type = self.type()
            if self.accept("for"):
                item.trait, item.type = item.type, self.type()
            item.name = item.type[1][-1] if item.type[0] == "named" else ""
        self.until("{", ";")
        if kind == "struct" and self.accept("{"):
            item.fields = dict(self.separated(self.named_field, "}"))
        elif self.peek() == "{" and kind in ("impl", "trait"):
            item.members = {member.name: member for member in ItemParser(self.group(), self.module).all(item).items}
        elif self.peek() == "{":
            item.tokens = ["{", *self.group(), "}"]
        return item

    def all(self, owner: Item | None = None) -> Module:
        module = Module()
        while self.peek():
            is_conditional, count = "cfg" in self.attributes(), len(module.items)
            self.visibility()
            if self.peek(1) == "fn":
                self.take()
            kind = self.take()
            if kind == "use":
                module.imports += self.imports([])
            elif kind in ("const", "static", "struct", "enum", "trait", "impl"):
                module.items.append(self.item(kind, owner))
            else:
                tokens = self.until("{", ";")
                tokens += ["{", *self.group(), "}"] if self.peek() == "{" else [";"]
                # Modules, aliases and macros are left out. So is a function with an unusual signature, which
                # matters only to a proof that calls it.
                with suppress(Unsupported):
                    module.items += [ItemParser(tokens, self.module).item(kind, owner)] if kind == "fn" else []
            self.accept(";")
            for item in module.items[count:] if is_conditional else []:
                for each in (item, *item.members.values()):
                    each.refusal = "the code depends on a `cfg`"
        return module


@cache
def parse(module: str, text: str) -> Module:
    """The module of this name and source."""
    return ItemParser(tokenise(text), module).all()
