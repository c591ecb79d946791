"""Writes the API reference and the manual as one site in build/docs. `make docs` runs this from the project's root.

Most of the C++ interface is declared by macros, and the headers' comments are plain text. So Doxygen does not read the
headers themselves, but their public declarations with the macros expanded and the comments marked up.
"""

import html
import shutil
import subprocess
import sys
from pathlib import Path

from reference import index, manual
from reference.entries import Interface
from reference.topics import TOPICS

HERE = Path(__file__).parent
SITE = Path("build/docs")
# The Doxyfile names both folders.
WORK = Path("build/doxygen")


def navigation(pages: list[manual.Page]) -> str:
    menus = {
        "C": [(topic.page, topic.title) for topic in TOPICS if not topic.is_cpp],
        "C++": [(topic.page, topic.title) for topic in TOPICS if topic.is_cpp],
        "Manual": [(page.file, page.title) for page in pages],
    }
    lines = []
    for heading, links in menus.items():
        lines += [f"<h2>{heading}</h2>", *(f'<a href="{file}">{html.escape(title)}</a>' for file, title in links)]
    return "\n".join(lines)


def main() -> None:
    for folder in (SITE, WORK):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
    pages = [manual.render(source, SITE) for source in manual.sources()]
    header = (HERE / "site/header.html").read_text(encoding="utf-8").replace("$navigation", navigation(pages))
    footer = (HERE / "site/footer.html").read_text(encoding="utf-8")
    (WORK / "header.html").write_text(header, encoding="utf-8")

    interface = Interface({page.source.stem: page.title for page in pages})
    for topic in TOPICS:
        (WORK / f"{topic.key}.hpp").write_text(interface.page(topic), encoding="utf-8")
    if subprocess.run(["doxygen", HERE / "Doxyfile"], check=False).returncode != 0:
        sys.exit(f"Doxygen failed. The files that it names, in {WORK}, are made from the headers in include/lastbit.")

    items = index.of_reference(WORK / "xml")
    addresses = {item.name: item.address for item in reversed(items) if "_" in item.name or "::" in item.name}
    for page in pages:
        top = header.replace("$title", html.escape(page.title))
        body = f'</div><div class="contents manual">\n{manual.with_links(page.body, addresses)}</div>\n'
        (SITE / page.file).write_text(top + body + footer, encoding="utf-8")
    items += index.of_manual(pages)
    index.write(items, SITE)

    if problems := index.missing_exports(items) + index.repeated(items) + index.broken_links(items, SITE):
        sys.exit("\n".join(problems))
    print(f"The API reference is {(SITE / 'index.html').resolve().as_uri()}")


if __name__ == "__main__":
    main()
