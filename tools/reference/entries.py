"""Writes Doxygen's input: for each topic, the public declarations of its headers, each with its description."""

import re
from pathlib import Path

from exports import read_library

from reference import declarations, signatures
from reference.declarations import Declaration
from reference.markup import Markup
from reference.topics import HEADINGS, TOPICS, Topic, heading_of, stem

INCLUDE = Path("include/lastbit")

# The inline functions that <lastbit/mpi.h> has for its own use.
INTERNAL = re.compile(r"lastbit_mpi_(?!create$|free$|\w*_?t$)")

CONDITIONS = {"long double": "LASTBIT_HAS_CR", "lastbit_float128_t": "LASTBIT_HAS_FLOAT128"}


class Interface:
    """All that the headers declare."""

    def __init__(self, manual_titles: dict[str, str]) -> None:
        described = {header for topic in TOPICS for header in topic.headers}
        for header in [*INCLUDE.glob("*.h"), *filter(declarations.introduction, INCLUDE.glob("cxx/*.hpp"))]:
            if header.relative_to(INCLUDE).as_posix() not in described:
                raise ValueError(f"{header} belongs to no topic of topics.py")
        self.manual_titles = manual_titles
        self.exports = read_library().functions
        self.found = {topic.key: declarations.read([INCLUDE / name for name in topic.headers]) for topic in TOPICS}
        self.c_comments = {d.name: d.comment for topic in TOPICS if not topic.is_cpp for d in self.found[topic.key]}
        targets = {name: name for name, comment in self.c_comments.items() if comment}
        for name in ("dd", "qd", "q50", "interval", "basic_real", "vector_view", "matrix_view"):
            targets[name] = targets[f"lastbit::{name}"] = f"lastbit::{name}"
        self.markup = Markup(targets)

    def c_function(self, declaration: Declaration) -> str:
        """The C function that a C++ one calls, or else the one of its name for the type of its first parameter."""
        if declaration.is_class:
            return ""
        # `operator>>` calls a `_problem` function only to word an exception.
        called = {word for word in re.findall(r"\w+(?<!_problem)\b", declaration.body) if word in self.exports}
        operand = re.search(r"\(const (dd|qd|q50) &", declaration.head)
        # `dd_max` is a constant, and not the C form of `max`.
        namesake = f"{operand[1]}_{declaration.name}" if operand and declaration.name != "max" else ""
        return called.pop() if len(called) == 1 else namesake if namesake in self.exports else ""

    def describe_cpp(self, declaration: Declaration) -> tuple[str, str]:
        """The head and the text. A function without a comment of its own gets that of its C function."""
        head, twin = signatures.plain(declaration.head), self.c_function(declaration)
        if not twin:
            return head, declaration.comment
        if declaration.comment:
            return head, f"{declaration.comment}\n\nSee the C function `{twin}` for details."
        text = re.sub(r"^1 if (.*), else 0", r"True if \1", self.c_comments[twin])
        names = [parameter.name for parameter in self.exports[twin].parameters]
        return signatures.with_names(head, names), f"{text}\n\nIt has the results of the C function `{twin}`."

    def describe_c(self, declaration: Declaration) -> tuple[str, str]:
        text = declaration.comment
        for spelling, macro in CONDITIONS.items():
            if spelling in declaration.head and declaration.name in self.exports:
                text += f"\n\nIt exists where `{macro}` is defined."
        return signatures.plain(declaration.head), text

    def manual_links(self, topic: Topic) -> str:
        return " &middot; ".join(
            f'<a href="manual-{page}.html">{self.manual_titles[page]}</a>' for page in topic.manual
        )

    def entry(self, topic: Topic, declaration: Declaration, is_member: bool = False) -> str:
        """One declaration with its comment."""
        head, text = self.describe_cpp(declaration) if topic.is_cpp else self.describe_c(declaration)
        # Doxygen would leave out an undescribed C function in silence.
        if not text:
            raise ValueError(f"`{head}` in {' or '.join(topic.headers)} has no doc comment")
        comment = self.markup.description(text)
        if not is_member:
            comment += (
                f'\n\n<div class="whereabouts"><tt>\\#include \\<{topic.include}\\></tt> &middot; '
                f'<a href="{topic.page}#details">Conventions, guarantees and errors</a> &middot; '
                f"Manual: {self.manual_links(topic)}</div>"
            )
        comment = f"/** {comment}\n*/\n"
        if declaration.is_class:
            # A specialisation has the members of the standard's class.
            members = [] if is_foreign(declaration) else declaration.members
            inside = "".join(self.entry(topic, member, is_member=True) for member in self.distinct(topic, members))
            return f"{comment}{head} {{\npublic:\n{inside}}};\n"
        return "".join(f"{comment}{one}{'' if one[0] == '#' else ';'}\n" for one in signatures.one_each(head))

    def distinct(self, topic: Topic, candidates: list[Declaration]) -> list[Declaration]:
        """The public ones. Of overloads that differ only in their machinery, the first."""
        kept: dict[str, Declaration] = {}
        for d in candidates:
            is_forward = not d.body and re.search(r"\b(class|struct) \w+$", d.head)
            is_plumbing = d.head.startswith(("#define", "using ::")) or is_foreign(d) or INTERNAL.match(d.name)
            is_described = d.comment or (topic.is_cpp and is_foreign(d) and self.c_function(d))
            is_own_operator = is_foreign(d) and d.name.startswith("operator")
            if not is_forward and not is_own_operator and (is_described or not is_plumbing):
                kept.setdefault(signatures.plain(d.head).replace("explicit ", ""), d)
        return list(kept.values())

    def loose_entry(self, topic: Topic, declaration: Declaration) -> str:
        """An entry that stands under no heading of ours."""
        entry = self.entry(topic, declaration).replace("/** ", f"/** \\ingroup {topic.key}\n", 1)
        return within(declaration.namespace, entry)

    def page(self, topic: Topic) -> str:
        introduction = "\n\n".join(declarations.introduction(INCLUDE / name) for name in topic.headers)
        text = (
            f"/** \\defgroup {topic.key} {'C++' if topic.is_cpp else 'C'}: {topic.title}\n"
            f"\\details <tt>\\#include \\<{topic.include}\\></tt>\n\n"
            f"{self.markup.paragraphs(introduction)}\n\nIn the manual: {self.manual_links(topic)}\n*/\n"
        )
        found = self.distinct(topic, self.found[topic.key])
        # The forms of one function for dd, qd and q50 stand together.
        stems = [stem(d.name) for d in found]
        found.sort(key=lambda d: stems.index(stem(d.name)))
        listed = [d for d in found if topic.has_headings and not d.is_class and not d.head.startswith("#")]
        text += "".join(self.loose_entry(topic, d) for d in found if d not in listed)
        for heading in HEADINGS:
            if functions := [d for d in listed if heading_of(d.name) == heading]:
                text += self.section(topic, heading, functions)
        return text

    def section(self, topic: Topic, heading: str, functions: list[Declaration]) -> str:
        entries = "".join(self.entry(topic, d) for d in functions)
        # Doxygen merges equal headings of one namespace, even across pages. Invisible characters make them differ.
        heading += "\N{ZERO WIDTH SPACE}" * TOPICS.index(topic) if topic.is_cpp else ""
        text = f"/** \\name {heading}\n@{{ */\n{entries}/** @}} */\n"
        text = f"/** \\addtogroup {topic.key}\n@{{ */\n{text}/** @}} */\n"
        return within(functions[0].namespace, text)


def within(namespace: str, text: str) -> str:
    return f"namespace {namespace} {{\n{text}}}\n" if namespace else text


def is_foreign(declaration: Declaration) -> bool:
    """Whether it specialises or overloads something of the standard library or of Eigen."""
    return declaration.namespace.startswith(("std", "Eigen")) or "struct std::" in declaration.head
