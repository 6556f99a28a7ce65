"""Authority files: the person, subject, place and time structures, as XML and as tables."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import IO

from connectors.formats.decoding import text_chunks, unicode_form
from connectors.formats.detection import HEAD, container, is_xml_workbook
from connectors.formats.headerrows import NoHeader
from connectors.formats.limits import UNPACKED_ANYWAY, UNPACKED_RATIO, Report, Unreadable
from connectors.formats.rows import Row as Cells
from connectors.formats.rows import read_rows
from connectors.formats.tables import is_footer
from connectors.formats.values import clean, clean_row
from connectors.formats.xmlparse import Element, all_text, children, local_name, stream_elements
from profiles.authorities import KINDS, Authority, Kind
from profiles.authorities.bulk import collector_paused
from profiles.authorities.rows import NAMING, Row, entries, field_of, kind_named, kind_shown
from profiles.feed import Problem

# A title or a remark may stand above a table's header.
_HEADER_WITHIN = 10
_STRUCTURE_TAG = re.compile(rb"<(?:\w+:)?(?:%b)Authority[\s>]" % "|".join(KINDS).encode(), re.I)


def read_authorities(path: Path) -> Iterator[Authority | Problem]:
    """A file's problems, then its entries. A fault costs only the entry that has it."""
    problems: list[Problem] = []
    rows: list[Row] = []
    with collector_paused():
        try:
            with path.open("rb") as stream:
                rows.extend(_rows(stream, path.stem, problems.append))
        except OSError as error:
            problems.append(Problem(error.strerror or str(error)))
        except Unreadable as error:
            problems.append(error.problem())
        found = entries(rows, path.name, problems.append)
        rows.clear()
    if not found and not any(problem.severity == "error" for problem in problems):
        problems.append(Problem("the file has no entries", severity="warning"))
    yield from (replace(problem, place=str(path)) for problem in problems)
    yield from found


def is_authority_xml(path: Path) -> bool:
    """Whether one of the four structures opens near the start of a file."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            head = stream.read(HEAD)
    except OSError:
        return False
    return _STRUCTURE_TAG.search(head.replace(b"\0", b"")) is not None


def _rows(stream: IO[bytes], file_name: str, report: Report) -> Iterator[Row]:
    head = stream.read(4096)
    if not head.strip():
        raise Unreadable("the file is empty")
    if container(head) or is_xml_workbook(head):
        return _workbook_rows(stream, file_name, report)
    if head.decode(unicode_form(head) or "latin-1", "ignore").lstrip("\ufeff \t\r\n")[:1] == "<":
        return _xml_rows(stream, report)
    return _table_rows(read_rows(stream, report), file_name, report)


def _workbook_rows(stream: IO[bytes], file_name: str, report: Report) -> Iterator[Row]:
    """Every visible sheet with a column of names. A sheet's name may say its kind."""
    from connectors.formats.workbooks import opened

    try:
        if zipfile.is_zipfile(stream):
            room = max(UNPACKED_ANYWAY, UNPACKED_RATIO * stream.seek(0, 2))
            with zipfile.ZipFile(stream) as packed:
                if sum(member.file_size for member in packed.infolist()) > room:
                    raise Unreadable(f"it unpacks to more than {UNPACKED_RATIO} times its size")
        with opened(stream, report) as book:
            skipped: dict[str, NoHeader] = {}
            for name in book.visible:
                named = name if kind_shown([], name) else file_name
                try:
                    yield from _table_rows(book.rows(name), named, report)
                except NoHeader as error:
                    skipped[name] = error
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise Unreadable(f"this workbook cannot be opened ({error})") from error
    if skipped and len(skipped) == len(book.visible):
        raise next(iter(skipped.values()))
    for name in skipped:
        report(Problem(f"skipped the sheet {name}, which has no column of names", severity="note"))


def _structure(name: str) -> Kind | None:
    return kind_named(name) if name.lower().endswith(("authority", "權威檔", "权威档")) else None


def _xml_rows(stream: IO[bytes], report: Report) -> Iterator[Row]:
    seen = False
    chunks = text_chunks(stream, report)
    for piece in stream_elements(chunks, lambda name: bool(_structure(name)), report):
        for kind, record in _records(piece.element, None):
            seen = True
            values = [
                (field_of(local_name(child), kind), text)
                for child in children(record)
                if (text := clean(all_text(child)))
            ]
            for part in _one_heading_each(values):
                yield Row(kind, piece.line_of(record), part, continues=False)
    if not seen:
        names = ", ".join(f"<{kind}Authority>" for kind in KINDS)
        report(Problem(f"no entry was read from any of {names}"))


def _one_heading_each(values: list[tuple[str, str]]) -> Iterator[list[tuple[str, str]]]:
    """Some files list many entries in one element; a second heading or code starts the next."""
    start = 0
    seen: set[str] = set()
    for at, (field, _) in enumerate(values):
        if field in seen:
            yield values[start:at]
            start, seen = at, set()
        if field in ("name", "code"):
            seen.add(field)
    yield values[start:]


def _records(element: Element, kind: Kind | None) -> Iterator[tuple[Kind, Element]]:
    """The elements that hold values: a structure itself, or the record-lists in it."""
    kind = _structure(local_name(element)) or kind
    inner = children(element)
    leaves = [local_name(child) for child in inner if len(child) == 0]
    if (
        kind
        and leaves
        and (len(leaves) == len(inner) or any(field_of(n, kind) in NAMING for n in leaves))
    ):
        yield kind, element
    else:
        for child in inner:
            yield from _records(child, kind)


def _table_rows(rows: Iterator[Cells], file_name: str, report: Report) -> Iterator[Row]:
    for line, header in islice(rows, _HEADER_WITHIN):  # noqa: B007
        shown = kind_shown(header, file_name)
        fields = [field_of(label, shown or "subject") for label in header]
        if not NAMING.isdisjoint(fields):
            break
    else:
        raise NoHeader("no column of names; head one with name, 權威名稱, 權威款目 or 地名", 1)
    kind_column = next((fields.index(field) for field in ("kind", "type") if field in fields), None)
    usual: Kind = shown or ("person" if {"dynasty", "dates"} & set(fields) else "subject")
    if shown is None and kind_column is None:
        message = f"read as a {usual} authority; if it is not, add a column headed kind"
        report(Problem(message, line=line, severity="note"))
    columns = {
        kind: [field_of(label, kind) or f"column {n}" for n, label in enumerate(header, 1)]
        for kind in KINDS
    }
    if "name" in fields:
        for labels in columns.values():
            labels[fields.index("name")] = "name"
    for line, cells in rows:
        kind, cells = usual, clean_row(cells)
        if is_footer(cells):
            continue
        if kind_column is not None and kind_column < len(cells) and cells[kind_column]:
            named = kind_named(cells[kind_column])
            if named is None and "kind" in fields:
                message = f"the kind {cells[kind_column]!r} is not one of {', '.join(KINDS)}"
                report(Problem(message, line=line))
                continue
            kind = named or usual
        values = [pair for pair in zip(columns[kind], cells, strict=False) if pair[1]]
        if len(cells) > len(header) and any(extra := cells[len(header) :]):
            message = "this row has more cells than the header; is a comma unquoted?"
            report(Problem(message, line=line, severity="warning"))
            values += [("extra cell", cell) for cell in extra if cell]
        if cells != header:
            yield Row(kind, line, values)
