"""What calamine does not tell of a workbook: number formats, and sizes beforehand."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

from connectors.formats import xlsb
from connectors.formats.decoding import text_chunks
from connectors.formats.limits import SHEET_CELLS, Unreadable
from connectors.formats.numberformats import picture_like, picture_of
from connectors.formats.xmlparse import (
    Element,
    all_text,
    attributes,
    children,
    local_name,
    parse_bytes,
    stream_elements,
)

#: Row and column, from 0, of each number whose format adds something to it, to that format.
Pictures = dict[tuple[int, int], str]

_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*?)(/?)>")
_PLACE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,9})""")
_STYLE = re.compile(rb"""\bs=["'](\d{1,9})""")


def survey(stream: IO[bytes]) -> dict[str, Pictures]:
    """Each sheet's number formats. Raises ``Unreadable`` if one is too large to open."""
    if not zipfile.is_zipfile(stream):
        return _survey_xls(stream)
    with zipfile.ZipFile(stream) as book:
        names = set(book.namelist())
        if "content.xml" in names:
            with book.open("content.xml") as content:
                return _survey_open_document(content)
        if {"xl/workbook.bin", "xl/_rels/workbook.bin.rels"} <= names:
            return _survey_xlsb(book)
        if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= names:
            return {}
        files = _linked(book, "xl/_rels/workbook.xml.rels")
        styled = _style_pictures(book.read("xl/styles.xml")) if "xl/styles.xml" in names else {}
        sheets = map(attributes, parse_bytes(book.read("xl/workbook.xml")).iter("{*}sheet"))
        return {
            name: _survey_sheet(name, _xml_cells(book.read(files[link])), styled)
            for name, link in ((sheet.get("name", ""), sheet.get("id")) for sheet in sheets)
            if link in files
        }


def _linked(book: zipfile.ZipFile, relations: str) -> dict[str, str]:
    """The workbook's files, by the ids with which it refers to them."""
    files = {}
    for link in children(parse_bytes(book.read(relations))):
        target = link.get("Target", "")
        files[link.get("Id", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    names = set(book.namelist())
    return {id: file for id, file in files.items() if file in names}


def _survey_xlsb(book: zipfile.ZipFile) -> dict[str, Pictures]:
    files = _linked(book, "xl/_rels/workbook.bin.rels")
    styles = book.read("xl/styles.bin") if "xl/styles.bin" in book.namelist() else b""
    styled = dict(enumerate(map(picture_of, xlsb.number_formats(styles))))
    return {
        name: _survey_sheet(name, xlsb.cells(book.read(files[link])), styled)
        for name, link in xlsb.sheets(book.read("xl/workbook.bin"))
        if link in files
    }


def _survey_xls(stream: IO[bytes]) -> dict[str, Pictures]:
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


def _xml_cells(sheet: bytes) -> Iterator[tuple[int, int, int]]:
    for cell in _CELL.finditer(sheet):
        if not cell[2] and (place := _PLACE.search(cell[1])):
            column = 0
            for letter in place[1]:
                column = column * 26 + letter - 64
            style = _STYLE.search(cell[1])
            yield int(place[2]) - 1, column - 1, int(style[1]) if style else -1


def _survey_sheet(
    name: str, cells: Iterator[tuple[int, int, int]], styled: dict[int, str]
) -> Pictures:
    """``cells`` are the row, column and style of those that hold anything."""
    pictures, rows, columns = {}, 0, 0
    for row, column, style in cells:
        rows, columns = max(rows, row + 1), max(columns, column + 1)
        if picture := styled.get(style):
            pictures[row, column] = picture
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
