"""The rows of delimited text: commas, tabs, semicolons or bars."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

from connectors.formats.decoding import lines, text_chunks
from connectors.formats.limits import RECORD_SIZE, ROW_LINES, Report, ignore
from profiles.feed import Problem

#: The line on which a row starts, and its cells.
Row = tuple[int, list[str]]

_DELIMITERS = ",\t;|，"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*', re.I)


def read_rows(
    stream: IO[bytes], report: Report = ignore, encoding: str = "", delimiter: str = ""
) -> Iterator[Row]:
    """Every row that is not empty. One whose quotes never close is reported and left out."""
    source = lines(text_chunks(stream, report, encoding), report)
    head = list(islice(source, 60))
    if head and (hint := _EXCEL_HINT.fullmatch(head[0])):
        head[0], delimiter = "", delimiter or hint[1]
    delimiter = delimiter or _likeliest_delimiter(head)
    return _rows(chain(head, source), delimiter, report)


def _likeliest_delimiter(head: list[str]) -> str:
    """The one that gives most rows the same width, where the first row of that width is early."""

    def merit(delimiter: str) -> tuple[float, int]:
        widths = [len(cells) for _, cells in _rows(head, delimiter, ignore)]
        counts = Counter(width for width in widths if width > 1)
        if not counts:
            return 0, 0
        width, count = counts.most_common(1)[0]
        if delimiter == "，" and widths[0] != width:
            return 0, 0
        lateness = next(at for at, found in enumerate(widths) if found > 1)
        return (count + counts.total()) / 2 - lateness / 2, width

    return max(_DELIMITERS, key=merit)


def _rows(source: Iterable[str], delimiter: str, report: Report) -> Iterator[Row]:
    csv.field_size_limit(max(RECORD_SIZE, csv.field_size_limit()))
    numbered = enumerate(source, 1)
    again: deque[tuple[int, str]] = deque()
    while item := again.popleft() if again else next(numbered, None):
        number, line = item
        cells = line.split(delimiter)
        if '"' in line:
            taken: list[tuple[int, str]] = []
            more = chain([line + "\n"], _following(again, numbered, taken))
            try:
                cells = next(_reader(more, delimiter, strict=True))
            except csv.Error:
                again.extendleft(reversed(taken))
                if delimiter != "\t":
                    cells = next(_reader([line + "\n"], delimiter, strict=False))
                if cells[-1].endswith("\n"):
                    report(Problem("a quotation mark opens a cell and is not closed", line=number))
                    continue
                if delimiter != "\t":
                    cells = _loosely_quoted(line, delimiter)
        if "".join(cells).strip(" \t\u3000\xa0\x00\x1a\ufeff"):
            yield number, cells


def _loosely_quoted(line: str, delimiter: str) -> list[str]:
    """The cells of a line whose writer did not double the quotation marks inside a value."""
    gap = re.escape(delimiter)
    end = f" *(?:{gap}|$)"
    sound = '(?:[^"]|"")*+'
    loose = f'(?:"(?!{end})|(?!{gap} *")[^"])*+'
    found = re.findall(f'(?: *"({sound}|{loose})"{end}|([^{gap}]*+)(?:{gap}|$))', line)
    cells = [quoted.replace('""', '"') or bare for quoted, bare in found]
    return cells if line.endswith(delimiter) else cells[:-1]


def _reader(source: Iterable[str], delimiter: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(source, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


def _following(
    again: deque[tuple[int, str]], numbered: Iterator[tuple[int, str]], taken: list[tuple[int, str]]
) -> Iterator[str]:
    """The next lines, as far as one row may run; they are noted in ``taken`` to be put back."""
    size = 0
    while size < RECORD_SIZE and len(taken) < ROW_LINES:
        item = again.popleft() if again else next(numbered, None)
        if item is None:
            return
        taken.append(item)
        size += len(item[1])
        yield item[1] + "\n"
