"""Turns the plain text of a comment into Doxygen's markup: paragraphs, lists, code, exponents and links."""

import re
from dataclasses import dataclass

from reference.topics import TOPICS

PAGES = {f"<lastbit/{header}>": topic.key for topic in TOPICS for header in topic.headers}

# Whatever looks like one of our C names becomes a reference, so Doxygen reports one that does not exist.
C_NAME = r"(?:(?:dd|qd|q50)[ci]?|cr|f80|f128|exact|expansion|pred|lastbit)_[a-z0-9_]*[a-z0-9]\b"
WORD = re.compile(rf"<lastbit/\w+\.h(?:pp)?>|LASTBIT_\w+\*|\b{C_NAME}|\w+(?:::\w+)*|.", re.DOTALL)
EXPONENT = re.compile(r"\^(?:(-?\w+)|\(([^()]*)\))")
NEXT_ITEM = "\n- "


def escaped(text: str) -> str:
    return re.sub(r'[\\@&$#<>%"]|::|--', r"\\\g<0>", text)


@dataclass
class Markup:
    # The names that become links if they are in backticks or in capitals, each with its full name.
    targets: dict[str, str]

    def word(self, word: str, is_code: bool) -> str:
        if word in PAGES:
            return f'\\ref {PAGES[word]} "{word[1:-1]}"'
        if word.endswith("_*"):
            return f'\\ref {"c_f80" if "FLAG" in word else "c_base"} "{word}"'
        if re.fullmatch(C_NAME, word) or (word in self.targets and (is_code or word.isupper())):
            return f'\\ref {self.targets.get(word, word)} "{word}"'
        return escaped(word)

    def words(self, text: str, is_code: bool) -> str:
        return "".join(self.word(word, is_code) for word in WORD.findall(text))

    def line(self, text: str) -> str:
        parts = " ".join(text.split()).split("`")
        prose = [EXPONENT.sub(r"<sup>\1\2</sup>", self.words(part, False)) for part in parts]
        return "".join(f"<tt>{self.words(part, True)}</tt>" if i % 2 else prose[i] for i, part in enumerate(parts))

    def paragraph(self, text: str) -> str:
        if text.startswith("    "):
            return f"\\verbatim\n{re.sub(r'(?m)^    ', '', text)}\n\\endverbatim"
        if text.startswith("- "):
            return f"<ul>{''.join(f'<li>{self.line(item)}</li>' for item in text[2:].split(NEXT_ITEM))}</ul>"
        return self.line(text)

    def paragraphs(self, text: str) -> str:
        return "\n\n".join(self.paragraph(paragraph) for paragraph in text.split("\n\n") if paragraph.strip())

    def description(self, text: str) -> str:
        """The first sentence is the summary that a list of functions shows."""
        end = re.search(r"\.\s|\Z", text)
        assert end
        return f"\\brief {self.line(text[: end.end()])}\n\n{self.paragraphs(text[end.end() :].lstrip())}"
