"""The rows of Excel and OpenDocument workbooks, as their cells are shown."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import IO

from connectors.formats.detection import HEAD, is_xml_workbook
from connectors.formats.headerrows import NoHeader
from connectors.formats.headers import names as listed
from connectors.formats.limits import Report, Unreadable
from connectors.formats.merges import unmerged
from connectors.formats.numberformats import formatted
from connectors.formats.rows import Row
from connectors.formats.settings import Reading
from connectors.formats.surveys import survey
from connectors.formats.tables import read_table
from connectors.formats.xmlsheets import read_sheets
from profiles.feed import Found, Problem
from profiles.profile.elements import name_key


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
        yield Book(
            list(sheets),
            list(sheets),
            lambda name: unmerged(sheets[name].rows, sheets[name].merges, report),
        )
        return

    def rows(name: str) -> Iterator[Row]:
        sheet, formats = book.get_sheet_by_name(name), pictures.get(name, {})
        shown = {
            at: [_shown(cell, formats.get((at, column), "")) for column, cell in enumerate(row)]
            for at, row in enumerate(sheet.to_python(skip_empty_area=False))
        }
        return unmerged(shown, sheet.merged_cell_ranges or [], report)

    pictures = survey(stream)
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
        names = _chosen(book.names, reading.settings.sheet) or _catalogues(book.visible, reading)
        # Beside a catalogue lie covers, notes and code lists, whose header is one known word.
        for least in (2, 1) if len(names) > 1 else (1,):
            skipped: list[tuple[str, NoHeader]] = []
            is_empty = True
            for name in names:
                try:
                    yield from read_table(
                        book.rows(name),
                        _on_sheet(reading, name, len(names)),
                        least,
                        has_merges=True,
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


def _catalogues(sheets: list[str], reading: Reading) -> list[str]:
    """Without the instructions and code lists, which may have a header like a catalogue's."""
    kept = [name for name in sheets if name_key(name) not in listed("companions")] or sheets
    for name in sheets:
        if name not in kept:
            reading.note(f"skipped the sheet {name}, which by its name holds no records")
    return kept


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
