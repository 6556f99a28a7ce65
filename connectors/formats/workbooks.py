"""The rows of Excel and OpenDocument workbooks, as their cells are shown."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import IO, Any

from connectors.formats.decoding import text_chunks
from connectors.formats.detection import HEAD, is_xml_workbook
from connectors.formats.limits import SHEET_CELLS, Report, Unreadable
from connectors.formats.numberformats import formatted, picture_like, picture_of
from connectors.formats.rows import Row
from connectors.formats.settings import Reading
from connectors.formats.tables import NoHeader, read_table
from connectors.formats.xmlparse import (
    Element,
    all_text,
    attributes,
    children,
    local_name,
    parse_bytes,
    stream_elements,
)
from connectors.formats.xmlsheets import read_sheets
from profiles.feed import Found, Problem

#: Row and column, from 0, of each number whose format adds something to it, to that format.
Pictures = dict[tuple[int, int], str]

_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*?)(/?)>")
_PLACE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,9})""")
_STYLE = re.compile(rb"""\bs=["'](\d{1,9})""")


@dataclass(frozen=True, slots=True)
class Book:
    """The names of the sheets, and a way to get the rows of one that are not empty."""

    names: list[str]
    visible: list[str]
    rows: Callable[[str], Iterator[Row]]


@contextmanager
def opened(stream: IO[bytes], report: Report) -> Iterator[Book]:
    """Raises ``Unreadable`` for a damaged workbook, also while its rows are read."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    stream.seek(0)
    is_xml = is_xml_workbook(stream.read(HEAD))
    stream.seek(0)
    if is_xml:
        sheets = read_sheets(stream, report)
        yield Book(list(sheets), list(sheets), lambda name: iter(sheets[name]))
        return

    def rows(name: str) -> Iterator[Row]:
        sheet = book.get_sheet_by_name(name)
        cells: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        _fill_down(cells, sheet.merged_cell_ranges or [])
        return _rows(cells, pictures.get(name, {}))

    pictures = _survey(stream)
    stream.seek(0)
    try:
        book = CalamineWorkbook.from_filelike(stream)
        visible = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        yield Book(book.sheet_names, visible, rows)
    except BaseException as error:
        # Some damaged files make calamine panic, which is no ``Exception``.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        advice = "if it has a password, save it without one"
        raise Unreadable(f"this workbook cannot be opened ({error}); {advice}") from error


def read_workbook(stream: IO[bytes], reading: Reading) -> Iterator[Found]:
    """Every visible sheet that has a header, or the one that ``sheet`` names."""
    with opened(stream, reading.report) as book:
        names = _chosen(book.names, reading.settings.sheet) or book.visible
        # Beside a catalogue lie covers, notes and code lists, whose header is one known word.
        for least in (2, 1) if len(names) > 1 else (1,):
            skipped: list[tuple[str, NoHeader]] = []
            is_empty = True
            for name in names:
                try:
                    yield from read_table(
                        book.rows(name), _on_sheet(reading, name, len(names)), least
                    )
                    is_empty = False
                except NoHeader as error:
                    skipped += [(name, error)] if error.line else []
            if not is_empty:
                break
    if skipped and is_empty:
        reading.columns.update(skipped[0][1].columns)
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
    numbered = [name for at, name in enumerate(names, 1) if str(wanted) == str(at)]
    found = [str(wanted)] if wanted in names else numbered
    if not found:
        raise Unreadable(f"there is no sheet {wanted!r}; the sheets are {', '.join(names)}")
    return found


def _fill_down(
    cells: list[list[Any]], merged: list[tuple[tuple[int, int], tuple[int, int]]]
) -> None:
    """A cell merged over several rows holds for each of them that has anything of its own."""
    filled = {at for at, row in enumerate(cells) if any(row)} if merged else set()
    room = SHEET_CELLS  # real ranges do not overlap, so they stay within this
    for (top, left), (bottom, _) in merged:
        rows = range(top + 1, min(bottom + 1, len(cells)))
        room -= len(rows)
        for at in rows if room > 0 else ():
            if at in filled and left < len(cells[at]):
                cells[at][left] = cells[top][left]


def _rows(cells: list[list[object]], pictures: Pictures) -> Iterator[Row]:
    for at, row in enumerate(cells):
        shown = [_shown(cell, pictures.get((at, column), "")) for column, cell in enumerate(row)]
        if "".join(shown).strip():
            yield at + 1, shown


def _shown(cell: object, picture: str) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float | int):
        return formatted(cell, picture)
    if isinstance(cell, datetime):
        return (
            cell.date().isoformat() if cell.time() == time() else cell.isoformat(timespec="seconds")
        )
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _survey(stream: IO[bytes]) -> dict[str, Pictures]:
    """What calamine does not tell of a workbook: number formats, and sizes beforehand."""
    if not zipfile.is_zipfile(stream):
        return _survey_binary(stream)
    with zipfile.ZipFile(stream) as book:
        names = set(book.namelist())
        if "content.xml" in names:
            with book.open("content.xml") as content:
                return _survey_open_document(content)
        if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= names:
            return {}
        links = children(parse_bytes(book.read("xl/_rels/workbook.xml.rels")))
        files = {link.get("Id"): link.get("Target", "") for link in links}
        styled = _style_pictures(book.read("xl/styles.xml")) if "xl/styles.xml" in names else {}
        pictures = {}
        for sheet in parse_bytes(book.read("xl/workbook.xml")).iter("{*}sheet"):
            target = files.get(attributes(sheet).get("id"), "")
            file = target[1:] if target.startswith("/") else f"xl/{target}"
            if file in names:
                name = sheet.get("name", "")
                pictures[name] = _survey_sheet(name, book.read(file), styled)
        return pictures


def _survey_binary(stream: IO[bytes]) -> dict[str, Pictures]:
    import xlrd

    stream.seek(0)
    sheets: dict[str, Pictures] = {}
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True}
    # xlrd fails in many ways on a damaged file; calamine then says what is wrong, or reads it.
    with suppress(Exception):
        book = xlrd.open_workbook(file_contents=stream.read(), logfile=io.StringIO(), **options)
        used = [picture_of(book.format_map[xf.format_key].format_str or "") for xf in book.xf_list]
        for name in book.sheet_names() if any(used) else ():
            sheets[name] = {
                (row, column): used[cell.xf_index]
                for row, cells in enumerate(book.sheet_by_name(name).get_rows())
                for column, cell in enumerate(cells)
                if cell.ctype == xlrd.XL_CELL_NUMBER and used[cell.xf_index]
            }
            book.unload_sheet(name)
    return sheets


def _style_pictures(styles: bytes) -> dict[int, str]:
    """By style number, for formats such as 00000."""
    root = parse_bytes(styles)
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in root.iter("{*}numFmt")}
    codes.setdefault("2", "0.00")  # built in
    formats = [xf for part in root if local_name(part) == "cellXfs" for xf in children(part)]
    used = (codes.get(xf.get("numFmtId"), "") for xf in formats)
    return {at: picture_of(code) for at, code in enumerate(used) if picture_of(code)}


def _survey_sheet(name: str, sheet: bytes, styled: dict[int, str]) -> Pictures:
    pictures, rows, columns = {}, 0, 0
    for cell in _CELL.finditer(sheet):
        if not cell[2] and (place := _PLACE.search(cell[1])):
            row, column = int(place[2]), 0
            for letter in place[1]:
                column = column * 26 + letter - 64
            rows, columns = max(rows, row), max(columns, column)
            if styled and (style := _STYLE.search(cell[1])) and int(style[1]) in styled:
                pictures[row - 1, column - 1] = styled[int(style[1])]
    _check_size(name, rows, columns)
    return pictures


def _survey_open_document(content: IO[bytes]) -> dict[str, Pictures]:
    sheets: dict[str, Pictures] = {}
    name, row, columns = None, 0, 0
    for piece in stream_elements(text_chunks(content), "table-row".__eq__):
        if local_name(piece.element) != "table-row":
            continue
        tables = (e for e in piece.element.iterancestors() if local_name(e) == "table")
        title = next((attributes(table).get("name", "") for table in tables), "")
        if title != name:
            name, row, columns = title, 0, 0
        pictures, column = sheets.setdefault(title, {}), 0
        last = row + _repeats(piece.element, "number-rows-repeated")
        for cell in children(piece.element):
            after = column + _repeats(cell, "number-columns-repeated")
            if len(cell) or "value-type" in attributes(cell):
                columns = max(columns, after)
                _check_size(title, last, columns)
                is_number = attributes(cell).get("value-type") == "float"
                if is_number and (picture := picture_like(all_text(cell).strip())):
                    pictures[row, column] = picture
            column = after
        row = last
    return sheets


def _repeats(element: Element, attribute: str) -> int:
    count = attributes(element).get(attribute, "")[:18]
    return int(count) if count.isdecimal() else 1


def _check_size(name: str, rows: int, columns: int) -> None:
    if rows * columns > SHEET_CELLS:
        size = f"{rows:,} rows by {columns:,} columns, over the limit of {SHEET_CELLS:,} cells"
        raise Unreadable(f"the sheet {name} spans {size}; delete stray cells, or save it as CSV")
