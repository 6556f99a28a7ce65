"""The rows of Excel and OpenDocument workbooks, as their cells are shown."""

import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from typing import IO

from connectors.formats.limits import SHEET_CELLS, Unreadable
from connectors.formats.rows import Row
from connectors.formats.settings import Reading
from connectors.formats.tables import NoHeader, read_table
from connectors.formats.xmlparse import attributes, children, local_name, parse_bytes
from profiles.feed import Found, Problem

#: Row and column, from 0, of each number whose format pads it with zeros, to its width.
Padding = dict[tuple[int, int], int]

_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*?)(/?)>")
_PLACE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,9})""")
_STYLE = re.compile(rb"""\bs=["'](\d{1,9})""")


def read_workbook(stream: IO[bytes], reading: Reading) -> Iterator[Found]:
    """Every visible sheet that has a header, or the one that ``sheet`` names."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    padding = _survey(stream)
    stream.seek(0)
    try:
        book = CalamineWorkbook.from_filelike(stream)
        visible = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        names = _chosen(book.sheet_names, reading.settings.sheet) or visible
        skipped: list[tuple[str, NoHeader]] = []
        least = 1
        for name in names:
            cells = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            rows = _rows(cells, padding.get(name, {}))
            try:
                for found in read_table(rows, _on_sheet(reading, name, len(names)), least):
                    least = 2  # after the catalogue come sheets of notes and code lists
                    yield found
            except NoHeader as error:
                skipped += [(name, error)] if cells else []
    except CalamineError as error:
        advice = "if it has a password, save it without one"
        raise Unreadable(f"this workbook cannot be opened ({error}); {advice}") from error
    if skipped and least == 1:
        raise Unreadable(f"sheet {skipped[0][0]}: {skipped[0][1]}", skipped[0][1].line)
    for name, _ in skipped:
        reading.note(f"skipped the sheet {name}, which has no header of known columns")


def _on_sheet(reading: Reading, name: str, sheets: int) -> Reading:
    def report(problem: Problem) -> None:
        reading.report(
            Problem(f"sheet {name}: {problem.message}", "", problem.line, problem.severity)
        )

    return (
        Reading(reading.settings, reading.profile, report, reading.columns)
        if sheets > 1
        else reading
    )


def _chosen(names: list[str], wanted: str | int) -> list[str]:
    if wanted == "":
        return []
    found = [name for at, name in enumerate(names, 1) if wanted in (name, at)]
    if not found:
        raise Unreadable(f"there is no sheet {wanted!r}; the sheets are {', '.join(names)}")
    return found


def _rows(cells: list[list[object]], padding: Padding) -> Iterator[Row]:
    for at, row in enumerate(cells):
        shown = [_shown(cell, padding.get((at, column), 0)) for column, cell in enumerate(row)]
        if "".join(shown).strip():
            yield at + 1, shown


def _shown(cell: object, width: int) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float | int):
        return str(int(cell)).zfill(width) if cell % 1 == 0 and abs(cell) < 1e15 else f"{cell:.15G}"
    if isinstance(cell, datetime):
        return (
            cell.date().isoformat() if cell.time() == time() else cell.isoformat(timespec="seconds")
        )
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _survey(stream: IO[bytes]) -> dict[str, Padding]:
    """What calamine does not tell of an xlsx file: number formats, and its size beforehand."""
    if not zipfile.is_zipfile(stream):
        return {}
    with zipfile.ZipFile(stream) as book:
        names = set(book.namelist())
        if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= names:
            return {}
        links = children(parse_bytes(book.read("xl/_rels/workbook.xml.rels")))
        files = {link.get("Id"): link.get("Target", "") for link in links}
        widths = _zero_widths(book.read("xl/styles.xml")) if "xl/styles.xml" in names else {}
        padding = {}
        for sheet in parse_bytes(book.read("xl/workbook.xml")).iter("{*}sheet"):
            target = files.get(attributes(sheet).get("id"), "")
            file = target[1:] if target.startswith("/") else f"xl/{target}"
            if file in names:
                name = sheet.get("name", "")
                padding[name] = _survey_sheet(name, book.read(file), widths)
        return padding


def _zero_widths(styles: bytes) -> dict[int, int]:
    """Style number to width, for formats such as 00000."""
    root = parse_bytes(styles)
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in root.iter("{*}numFmt")}
    formats = [xf for part in root if local_name(part) == "cellXfs" for xf in children(part)]
    used = (codes.get(xf.get("numFmtId"), "") for xf in formats)
    return {at: len(code) for at, code in enumerate(used) if re.fullmatch("0{2,30}", code)}


def _survey_sheet(name: str, sheet: bytes, widths: dict[int, int]) -> Padding:
    padding, rows, columns = {}, 0, 0
    for cell in _CELL.finditer(sheet):
        if not cell[2] and (place := _PLACE.search(cell[1])):
            row, column = int(place[2]), 0
            for letter in place[1]:
                column = column * 26 + letter - 64
            rows, columns = max(rows, row), max(columns, column)
            if widths and (style := _STYLE.search(cell[1])) and int(style[1]) in widths:
                padding[row - 1, column - 1] = widths[int(style[1])]
    if rows * columns > SHEET_CELLS:
        size = f"{rows:,} rows by {columns:,} columns, over the limit of {SHEET_CELLS:,} cells"
        raise Unreadable(f"the sheet {name} spans {size}; delete stray cells, or save it as CSV")
    return padding
