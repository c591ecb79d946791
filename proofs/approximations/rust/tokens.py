"""A cursor over the tokens of a Rust file."""

import re
from collections.abc import Callable
from typing import TypeVar

from ..errors import Unsupported

T = TypeVar("T")
TOKEN = re.compile(
    r"""//[^\n]* | "(?:[^"\\]|\\.)*" | b?'(?:[^'\\]|\\.)' | '\w+
    | 0x\w+ | (?<=[^.]\.)\d+ | \d[\d_]*(?:\.\d[\d_]*)?(?:e[-+]?\d+)?\w* | \w+
    | /\* | <<= | >>= | \.\.= | \.\. | :: | -> | => | && | \|\| | << | >> | [-+*/%^&|<>=!]= | \S""",
    re.VERBOSE | re.DOTALL,
)
CLOSING = {"(": ")", "[": "]", "{": "}"}


def tokenise(text: str) -> list[str]:
    """The tokens of `text`, without its comments."""
    tokens = [token for token in TOKEN.findall(text) if not token.startswith("//")]
    if "/*" in tokens:
        raise Unsupported("a comment starts with `/*`")
    return tokens


class Cursor:
    """A position in a list of tokens. Past the end, the token is empty."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens = [*tokens, "", ""]
        self.at = 0

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.at + ahead]

    def take(self) -> str:
        self.at += 1
        return self.tokens[self.at - 1]

    def accept(self, token: str) -> bool:
        """Takes `token` if it is next."""
        if token == ">" and self.peek() == ">>":
            # This ends two lists of generic arguments.
            self.tokens[self.at] = ">"
            return True
        found = self.peek() == token
        self.at += found
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise Unsupported(f"no `{token}` at `{' '.join(self.tokens[self.at : self.at + 12])}`")

    def separated(self, element: Callable[[], T], end: str) -> list[T]:
        """Elements with commas between them, up to and including `end`."""
        elements = []
        while not self.accept(end):
            elements.append(element())
            if not self.accept(","):
                self.expect(end)
                break
        return elements

    def until(self, *ends: str) -> list[str]:
        """The tokens before the first of `ends` that is outside all brackets."""
        start, depth = self.at, 0
        while depth or self.peek() not in ends:
            token = self.take()
            depth += (token in CLOSING) - (token in (")", "]", "}"))
        return self.tokens[start : self.at]

    def group(self) -> list[str]:
        """The tokens between the next bracket and its partner."""
        inside = self.until(CLOSING[self.take()])
        self.take()
        return inside

    def attributes(self) -> list[str]:
        """Takes any attributes, and returns their tokens."""
        tokens = []
        while self.accept("#"):
            self.accept("!")
            tokens += self.group()
        return tokens
