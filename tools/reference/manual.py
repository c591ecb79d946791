"""The manual as HTML. GitHub's own renderer reads the Markdown, and the headings get GitHub's anchors."""

import html
import os
import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

README = Path("README.md")
HEADING = re.compile(r"<h([1-6])>(.*?)</h\1>")


@dataclass
class Page:
    source: Path
    body: str

    @property
    def file(self) -> str:
        return file_of(self.source)

    @property
    def title(self) -> str:
        heading = re.search(r"<h1.*?</h1>", self.body)
        return "Overview" if self.source == README else text_of(heading[0]) if heading else self.source.stem

    def sections(self) -> list[tuple[str, str, str]]:
        """The anchor, the heading and the text of each."""
        found = re.findall(r'<h\d id="(.*?)">(.*?)</h\d>(.*?)(?=<h\d |\Z)', self.body, re.DOTALL)
        return [(anchor, text_of(heading), text_of(text)) for anchor, heading, text in found]


def file_of(source: Path) -> str:
    return f"manual-{source.stem.lower()}.html"


def text_of(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def render(source: Path, site: Path) -> Page:
    command = ["cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", "-e", "autolink", str(source)]
    body = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    seen: Counter[str] = Counter()

    def anchored(heading: re.Match[str]) -> str:
        slug = re.sub(r"[^\w -]", "", text_of(heading[2]).lower()).replace(" ", "-")
        seen[slug] += 1
        anchor = slug if seen[slug] == 1 else f"{slug}-{seen[slug] - 1}"
        return f'<h{heading[1]} id="{anchor}">{heading[2]}</h{heading[1]}>'

    def relinked(link: re.Match[str]) -> str:
        target = Path(os.path.normpath(source.parent / link[2]))
        if target == Path("docs/reference.md"):
            return f'{link[1]}="index.html'
        if target in sources():
            return f'{link[1]}="{file_of(target)}'
        if link[1] == "src" and target.is_file():
            (site / target.name).write_bytes(target.read_bytes())
            return f'src="{target.name}'
        return f'{link[1]}="{os.path.relpath(target, site)}'

    return Page(source, re.sub(r'\b(href|src)="(?!\w+:)([^"#]+)', relinked, HEADING.sub(anchored, body)))


@cache
def sources() -> list[Path]:
    """The README, then the pages in the order in which it links to them last, then the others."""
    readme = README.read_text(encoding="utf-8")

    def place(page: Path) -> tuple[int, str]:
        position = readme.rfind(f"({page.as_posix()})")
        return position if position >= 0 else len(readme), page.name

    return [README, *sorted(Path("docs").glob("*.md"), key=place)]


def with_links(body: str, addresses: dict[str, str]) -> str:
    """Links each name of the interface that starts a piece of inline code to its entry."""

    def linked(match: re.Match[str]) -> str:
        return f'<a href="{addresses[match[1]]}">{match[0]}</a>' if match[1] in addresses else match[0]

    return re.sub(r"<a .*?</a>|<pre.*?</pre>|<code>([\w:]+)[^<]*</code>", linked, body, flags=re.DOTALL)
