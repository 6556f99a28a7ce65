"""Dublin Core in an HTML page's meta tags; the text and the tables of a page."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from connectors.formats.dublincore import labelled
from connectors.formats.headers import guess, qualified
from connectors.formats.limits import (
    COLUMNS,
    RECORD_SIZE,
    SHEET_CELLS,
    TOO_MANY_CELLS,
    Report,
    Unreadable,
    too_large,
)
from connectors.formats.merges import Merge, unmerged
from connectors.formats.rows import Row
from connectors.formats.settings import Reading
from connectors.formats.values import Draft, clean
from connectors.formats.xmlparse import Element, all_text
from profiles.record import Field, Record

_DC_NAME = re.compile(r"(?:dc|dcterms)[.:](.+)", re.I)
#: HTML 2.0 had no attributes for these, so they lead the content: (SCHEME=LCSH) (LANG=EN) …
_LEADING = re.compile(
    r"\s*[(（]\s*(scheme|lang|language|type)\s*=\s*([^()（）]{0,80}?)\s*[)）]", re.I
)
_BLOCKS = ("p", "div", "br", "li", "tr", "td", "h1", "h2", "h3", "h4", "h5", "h6")


def parse_page(chunks: Iterable[str]) -> Element:
    text = ""
    for chunk in chunks:
        if len(text := text + chunk) > 8 * RECORD_SIZE:
            raise Unreadable(f"{too_large('this page')} eight times over; save tables as CSV")
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True)
    page = etree.fromstring(text.encode(errors="replace") or b" ", parser)
    return etree.Element("html") if page is None else page


def page_text(page: Element) -> str:
    etree.strip_elements(page, "script", "style", "head", "teiheader", with_tail=False)
    for block in page.iter(*_BLOCKS):
        block.tail = "\n" + (block.tail or "")
    return "\n".join(filter(None, map(str.strip, all_text(page).split("\n"))))


def table_rows(page: Element, report: Report) -> Iterator[Row]:
    """Many collection systems' "Excel" export is an HTML table."""
    rows: dict[int, list[str]] = {}
    merges: list[Merge] = []
    #: Column -> the last row that a cell from above covers.
    covered: dict[int, int] = {}
    room = SHEET_CELLS
    for at, row in enumerate(page.iter("tr")):
        cells = rows[at] = []
        for cell in row.iterchildren("td", "th"):
            while covered.get(len(cells), -1) >= at:
                cells.append("")
            left, bottom = len(cells), at + _span(cell, "rowspan") - 1
            cells += [page_text(cell), *[""] * (_span(cell, "colspan") - 1)]
            if len(cells) > COLUMNS:
                break
            if (bottom, len(cells) - 1) != (at, left):
                merges.append(((at, left), (bottom, len(cells) - 1)))
                covered.update(dict.fromkeys(range(left, len(cells)), bottom))
        if (room := room - len(cells)) < 0:
            raise Unreadable(TOO_MANY_CELLS)
    return unmerged(rows, merges, report)


def _span(cell: Element, attribute: str) -> int:
    span = cell.get(attribute, "").strip()
    return max(int(span), 1) if span.isdecimal() and len(span) < 5 else 1


def read_meta(page: Element, reading: Reading) -> Record | None:
    draft, tags = Draft(structure=reading.settings.structure or "dc"), []
    elements = reading.profile.elements
    targets = {k.lower(): v for k, v in reading.settings.targets(reading.profile).items()}
    for tag in page.iter("meta", "link"):
        name = (tag.get("name") or tag.get("property") or tag.get("rel") or "").strip()
        content = " ".join((tag.get("content") or tag.get("href") or "").split())
        if name.lower() in ("canonical", "og:url", "og:image"):
            draft.add("thumbnail" if name.lower() == "og:image" else "url", content)
        if not (_DC_NAME.fullmatch(name) or name.lower() in targets):
            continue
        given = {"scheme": tag.get("scheme"), "lang": tag.get("lang") or tag.get("xml:lang")}
        for _ in range(4):
            if not (leading := _LEADING.match(content)):
                break
            given[leading[1].lower().replace("language", "lang")] = leading[2]
            content = content[leading.end() :]
        column = guess(name, elements)
        target = targets.get(name.lower(), column.target if column else "")
        reading.meet(name, target, name.lower() not in targets, content)
        tags.append(etree.tostring(tag, encoding="unicode", method="html", with_tail=False))
        if not (target and (value := clean(content))):
            continue
        if target in ("id", "url", "thumbnail", "picture"):
            draft.add(target, value)
            continue
        if refinement := given.get("type"):
            target = qualified(target, refinement, elements)
        field = Field(target, value, given["lang"] or None, given["scheme"] or None)
        draft.fields.append(labelled(field, reading.profile))
    draft.fields = list(dict.fromkeys(draft.fields))
    if not draft.fields:
        return None
    if not draft.first("title") and (title := clean(page.findtext(".//title") or "")):
        draft.fields.insert(0, Field("title", " ".join(title.split())))
    return draft.record("\n".join(tags), "text/html")
