"""Excel 2003's XML spreadsheet, which many collection systems write and call .xls."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import IO

from connectors.formats.decoding import text_chunks
from connectors.formats.limits import COLUMNS, SHEET_CELLS, TOO_MANY_CELLS, Report, Unreadable
from connectors.formats.merges import Merge
from connectors.formats.numberformats import formatted, picture_of
from connectors.formats.xmlparse import (
    Element,
    all_text,
    attributes,
    children,
    local_name,
    stream_elements,
)


@dataclass
class Sheet:
    """Rows and columns are numbered from 0. ``styles`` are those of whole columns."""

    rows: dict[int, list[str]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    styles: dict[int, str] = field(default_factory=dict)


def read_sheets(stream: IO[bytes], report: Report) -> dict[str, Sheet]:
    sheets: dict[str, Sheet] = {}
    pictures: dict[str, str] = {}
    room = SHEET_CELLS
    wanted = ("style", "column", "row")
    for piece in stream_elements(text_chunks(stream, report), wanted.__contains__, report):
        element, kind = piece.element, local_name(piece.element).lower()
        if kind == "style":
            pictures[attributes(element).get("id", "")] = _picture(element, pictures)
            continue
        around = (e for e in element.iterancestors() if local_name(e) == "Worksheet")
        name = next((attributes(sheet).get("name", "") for sheet in around), "")
        sheet = sheets.setdefault(name, Sheet())
        if kind == "column":
            first = min(_place(element, next(reversed(sheet.styles), -1)), COLUMNS)
            span = range(first, min(first + _number(element, "span"), COLUMNS) + 1)
            sheet.styles.update(dict.fromkeys(span, attributes(element).get("styleid", "")))
            room -= len(span)
        elif kind == "row":
            room -= _add_row(sheet, element, pictures)
        if room < 0:
            raise Unreadable(TOO_MANY_CELLS)
    return sheets


def _picture(style: Element, earlier: dict[str, str]) -> str:
    for part in children(style):
        if local_name(part) == "NumberFormat":
            code = attributes(part).get("format", "")
            return picture_of("0.00" if code == "Fixed" else code)
    return earlier.get(attributes(style).get("parent", ""), "")


def _add_row(sheet: Sheet, row: Element, pictures: dict[str, str]) -> int:
    """Returns how many cells it has."""
    at = _place(row, next(reversed(sheet.rows), -1))
    cells = sheet.rows[at] = []
    for cell in children(row):
        if len(cells) > COLUMNS:
            break
        cells += [""] * (min(_place(cell, len(cells) - 1), COLUMNS) - len(cells))
        left, across = len(cells), min(_number(cell, "mergeacross"), COLUMNS)
        style = attributes(cell).get("styleid") or attributes(row).get("styleid")
        picture = pictures.get(style or sheet.styles.get(left, ""), "")
        cells += [_shown(cell, picture), *[""] * across]
        if (down := _number(cell, "mergedown")) or across:
            sheet.merges.append(((at, left), (at + down, left + across)))
    return len(cells)


def _shown(cell: Element, picture: str) -> str:
    data = next((child for child in children(cell) if local_name(child) == "Data"), None)
    if data is None:
        return ""
    text, kind = all_text(data), attributes(data).get("type")
    if kind == "DateTime":
        return text.removesuffix(".000").removesuffix("T00:00:00")
    # Excel writes 28.6 as 28.600000000000001. Other programs put 007 in a cell of this type.
    if kind == "Number" and (picture or ("." in text and len(text) > 15)):
        with suppress(ValueError):
            return formatted(float(text), picture)
    return text


def _place(element: Element, previous: int) -> int:
    return (_number(element, "index") or previous + 2) - 1


def _number(element: Element, attribute: str) -> int:
    written = attributes(element).get(attribute, "")[:9]
    return int(written) if written.isdecimal() else 0
