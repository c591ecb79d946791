"""The search index, and the checks that it is complete and that the links of the reference lead somewhere."""

import json
import re
from collections import Counter
from dataclasses import astuple, dataclass
from pathlib import Path
from xml.etree import ElementTree

from exports import read_library

from reference import manual
from reference.topics import TOPICS


@dataclass(frozen=True)
class Item:
    """search.js reads the fields in this order."""

    name: str
    # A function's parameters, or the page of a section.
    detail: str
    address: str
    text: str
    is_manual: bool = False


def description(element: ElementTree.Element) -> str:
    """As plain text, without the lines that name the header and the manual's pages."""
    parts = element.findall("briefdescription/para") + element.findall("detaileddescription/para")
    own = [part for part in parts if not "".join(part.itertext()).lstrip().startswith(("#include", "In the manual"))]
    markup = " ".join(ElementTree.tostring(part, encoding="unicode") for part in own).replace("<para>", " ")
    markup = re.sub(r"<superscript>(-?\w+)</superscript>", r"^\1", markup)
    return manual.text_of(markup.replace("<superscript>", "^(").replace("</superscript>", ")"))


def of_reference(xml: Path) -> list[Item]:
    """Reads Doxygen's XML, which names each page and anchor of its HTML."""
    items = []
    topics = [(xml / topic.page).with_suffix(".xml") for topic in TOPICS]
    for path in [*topics, *sorted(xml.glob("class*.xml")), *sorted(xml.glob("struct*.xml"))]:
        compound = ElementTree.parse(path).getroot()[0]
        name = compound.findtext("title") or compound.findtext("compoundname", "")
        items.append(Item(name, "", f"{path.stem}.html", description(compound)))
        for member in compound.iter("memberdef"):
            page, anchor = member.attrib["id"].rsplit("_1", 1)
            own_name = member.findtext("name", "")
            scope = re.search(rf"([\w:]+)::{re.escape(own_name)}( =.*)?$", member.findtext("definition", ""))
            prefix = f"{name}::" if compound.get("kind") != "group" else f"{scope[1]}::" if scope else ""
            parameters = member.findtext("argsstring", "").removesuffix(" noexcept")
            items.append(Item(prefix + own_name, parameters, f"{page}.html#{anchor}", description(member)))
    return items


def of_manual(pages: list[manual.Page]) -> list[Item]:
    return [
        Item(heading, f"Manual: {page.title}", f"{page.file}#{anchor}", text, is_manual=True)
        for page in pages
        for anchor, heading, text in page.sections()
    ]


def write(items: list[Item], site: Path) -> None:
    """As a script, since a page that is opened from a file may not fetch data."""
    rows = ",\n".join(json.dumps(astuple(item), ensure_ascii=False) for item in items)
    (site / "search-index.js").write_text(f"const SEARCH_INDEX = [\n{rows}\n];\n", encoding="utf-8")


def missing_exports(items: list[Item]) -> list[str]:
    library = read_library()
    described = {item.name for item in items if item.text and not item.is_manual}
    names = [*library.functions, *library.constants, *library.structs]
    return [f"{name} has no description in the search index" for name in names if name not in described]


def repeated(items: list[Item]) -> list[str]:
    counts = Counter((item.name, item.address) for item in items)
    return [f"{name} is listed {count} times" for (name, _), count in counts.items() if count > 1]


def broken_links(items: list[Item], site: Path) -> list[str]:
    """Those of the index and of Doxygen's pages. ctests/tests/documentation.rs checks those of the manual."""
    pages = {path.name: path.read_text(encoding="utf-8") for path in site.glob("*.html")}
    known = {path.name for path in site.iterdir()}
    known |= {f"{name}#{anchor}" for name, text in pages.items() for anchor in re.findall(r'\bid="(.*?)"', text)}
    links = {("the search index", item.address) for item in items}
    for name, text in pages.items():
        if not name.startswith("manual-"):
            targets = re.findall(r'\bhref="(?!\w+:)([^"]+)"', text)
            links |= {(name, name + target if target[0] == "#" else target) for target in targets}
    return [f"{source} links to the missing {target}" for source, target in sorted(links) if target not in known]
