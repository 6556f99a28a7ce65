"""How much a file may ask of the reader, and how reading gives up. docs/files.md lists these."""

from collections.abc import Callable

from profiles.errors import TongchaError
from profiles.feed import Problem

#: Characters in one record, row, line or linked full text.
RECORD_SIZE = 8_000_000
#: Lines that one CSV row may run over.
ROW_LINES = 20_000
#: Columns of a table; a spreadsheet has no more.
COLUMNS = 16_384
#: Levels of elements, objects or lists.
NESTING = 100
#: Characters that a file's entities may add, beyond ten times the length of the file.
ENTITY_TEXT = 1_000_000
#: Characters in a JSON document, which is read whole. JSON Lines has no such limit.
JSON_SIZE = 256_000_000
#: Rows times columns of one sheet, which is read whole.
SHEET_CELLS = 20_000_000
#: A compressed file may unpack to this many times its size, or to UNPACKED_ANYWAY bytes.
UNPACKED_RATIO = 200
UNPACKED_ANYWAY = 64_000_000
#: Archives inside archives, and files in one archive.
ARCHIVE_DEPTH = 3
ARCHIVE_MEMBERS = 200_000

#: Takes what the operator should know while reading goes on. The caller adds the place.
Report = Callable[[Problem], None]


def ignore(problem: Problem) -> None:
    """A ``Report`` for callers with nobody to tell."""


class Unreadable(TongchaError):
    """The rest of a file or document cannot be read."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line

    def problem(self, place: str = "") -> Problem:
        return Problem(str(self), place, self.line)


class TooMuch(Unreadable):
    """A limit that holds for a whole file, with all that is packed in it, is passed."""


def too_large(what: str) -> str:
    return f"{what} is over the limit of {RECORD_SIZE:,} characters"


TOO_DEEP = f"nested more deeply than the limit of {NESTING} levels"
TOO_MANY_CELLS = f"this is over the limit of {SHEET_CELLS:,} cells; save it as CSV"
