"""Excel 2003's XML spreadsheet, which many collection systems write and call .xls."""

from typing import IO

from connectors.formats.decoding import text_chunks
from connectors.formats.limits import COLUMNS, SHEET_CELLS, Report, Unreadable
from connectors.formats.rows import Row
from connectors.formats.xmlparse import (
    Element,
    all_text,
    attributes,
    children,
    local_name,
    stream_elements,
)


def read_sheets(stream: IO[bytes], report: Report) -> dict[str, list[Row]]:
    """Each sheet's rows that are not empty."""
    sheets: dict[str, list[Row]] = {}
    numbers: dict[str, int] = {}
    room = SHEET_CELLS
    for piece in stream_elements(text_chunks(stream, report), "row".__eq__, report):
        around = (e for e in piece.element.iterancestors() if local_name(e) == "Worksheet")
        name = next((attributes(sheet).get("name", "") for sheet in around), "")
        numbers[name] = _number(piece.element, "index") or numbers.get(name, 0) + 1
        cells = _cells(piece.element)
        if (room := room - len(cells)) < 0:
            raise Unreadable(f"this is over the limit of {SHEET_CELLS:,} cells; save it as CSV")
        if "".join(cells).strip():
            sheets.setdefault(name, []).append((numbers[name], cells))
    return sheets


def _cells(row: Element) -> list[str]:
    cells: list[str] = []
    for cell in children(row):
        if len(cells) > COLUMNS:
            break
        data = next((child for child in children(cell) if local_name(child) == "Data"), None)
        text = "" if data is None else all_text(data)
        if data is not None and attributes(data).get("type") == "DateTime":
            text = text.removesuffix(".000").removesuffix("T00:00:00")
        cells += [""] * (min(_number(cell, "index"), COLUMNS) - 1 - len(cells))
        cells += [text, *[""] * min(_number(cell, "mergeacross"), COLUMNS)]
    return cells


def _number(element: Element, attribute: str) -> int:
    written = attributes(element).get(attribute, "")[:9]
    return int(written) if written.isdecimal() else 0
