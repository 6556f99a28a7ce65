"""Find a table's header among its first rows, and tell what its columns are."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise, zip_longest

from connectors.formats.headers import Column, guess, heading_kind, is_heading, names
from connectors.formats.limits import Unreadable
from connectors.formats.merges import Carried
from connectors.formats.rows import Row
from connectors.formats.settings import ColumnUse, Reading
from connectors.formats.values import clean
from profiles.profile import Elements
from profiles.profile.elements import name_key

#: The header is looked for among this many rows that are not empty.
_HEADER_ROWS = 30
#: Between a heading and the name below it.
_TIER = ": "
_DAY = re.compile(r"\d{2,4}[-/.年]\d\d?[-/.月]\d")
_NO_HEADING = re.compile(r"[:：]|\d\d")


class NoHeader(Unreadable):
    """No row names a column that is known or mapped. ``columns`` are those of the likeliest."""

    def __init__(self, message: str, line: int | None = None, columns: Iterable[ColumnUse] = ()):
        super().__init__(message, line)
        self.columns = {column.name: column for column in columns}


def columns_of(header: list[str], reading: Reading) -> list[Column | None]:
    """By the mapping, else by a guess."""
    targets = reading.settings.targets(reading.profile)
    alike = {name_key(name): target for name, target in targets.items() if name_key(name)}
    columns: list[Column | None] = []
    for name in header:
        keys = (name_key(name[:500]), name_key(name[:500].rpartition(_TIER)[2]))
        target = targets.get(name, next((alike[key] for key in keys if key in alike), None))
        guessed = guess(name, reading.profile.elements) if target is None else None
        columns.append(guessed if target is None else Column(target, guessed=False))
    if not any(column and column.target in ("title", "title.main") for column in columns):
        for at in stand_ins(header, columns):
            columns[at] = Column("title")
    return columns


def stand_ins(header: list[str], columns: list[Column | None]) -> list[int]:
    """The columns that give the title where nothing else does."""
    return [
        at
        for at, column in enumerate(columns)
        if column and column.guessed and name_key(header[at]) in names("stand_ins")
    ]


def find_header(
    rows: Iterator[Row], reading: Reading, least: int
) -> tuple[list[str], Iterator[Row]]:
    """The row that names most columns, ``least`` or more, and the rows below it."""
    wanted = reading.settings.header
    if wanted:
        rows = (row for row in rows if row[0] >= wanted)
    head = list(islice(rows, _HEADER_ROWS))
    if wanted and (not head or head[0][0] != wanted):
        raise Unreadable(f"`header` is {wanted}, but that row is empty")
    if not head:
        raise NoHeader("the file is empty")
    if wanted == 0:
        width = max(len(cells) for _, cells in head)
        return [str(number + 1) for number in range(width)], chain(head, rows)
    # Each cell keeps its type, which tells whether it is merged with the one above.
    cleaned = [[type(cell)(clean(cell)) for cell in cells] for _, cells in head]
    at = 0 if wanted else _likeliest(cleaned, head, reading, least)
    header, elements = cleaned[at], reading.profile.elements
    if cleaned[at + 1 :] and _subdivides(header, cleaned[at + 1], elements):
        at += 1
        header = _joined(header, cleaned[at])
    elif at and _subdivides(cleaned[at - 1], header, elements):
        # This row is a header by itself, so a heading above it counts only if it is understood.
        header = [
            whole if guess(whole, elements) or heading_kind(whole) == "foreign" else name or whole
            for whole, name in zip_longest(_joined(cleaned[at - 1], header), header)
        ]
    return list(map(str, header)), chain(head[at + 1 :], rows)


def _likeliest(cleaned: list[list[str]], head: list[Row], reading: Reading, least: int) -> int:
    best, most = 0, 0
    for at, cells in enumerate(cleaned):
        known = len({c.target for c in columns_of(cells, reading) if c})
        # Above a header, "Museum, …, Date, 2020-01-01" says who made the list and when.
        if known > most or (known and at == best + 1 and any(map(_DAY.match, cleaned[best]))):
            best, most = at, known
        if known >= 3 and known * 2 > sum(map(bool, cells)):
            break
    filled = [sum(map(bool, cells)) for cells in cleaned]
    # One known word in the midst of full rows is a value, not a header.
    is_a_value = most == 1 and best > 0 and filled[best - 1] >= filled[best] > 1
    if most >= least and not (is_a_value and not any(map(_DAY.match, cleaned[best - 1]))):
        return best
    first = next((at for at, count in enumerate(filled) if count * 2 > max(filled)), 0)
    columns = [
        ColumnUse(name, "", True, [row[at] for row in cleaned[first + 1 : first + 4] if row[at:]])
        for at, name in enumerate(cleaned[first])
    ]
    seen = ", ".join(name[:30] for name in cleaned[first][:12])
    advice = "map the columns with `mapping` (--map COLUMN=title), or set `header` or `delimiter`"
    raise NoHeader(f"no column is recognised in: {seen}; {advice}", head[first][0], columns)


def _subdivides(upper: list[str], lower: list[str], elements: Elements) -> bool:
    """Whether two rows are one header, with some headings merged over several columns."""
    headings = list(filter(None, upper))
    if len(headings) < 2 or any(map(_NO_HEADING.search, headings)):
        return False
    if any(isinstance(cell, Carried) for cell in lower):
        return True
    pairs = list(zip_longest(upper, lower, fillvalue=""))[upper.index(headings[0]) :]
    parts = [(above, name) for above, name in pairs if name and name != above]
    others = [above for above, name in parts if not is_heading(name, elements)]
    is_spanned = any(name and above in ("", left) for (left, _), (above, name) in pairwise(pairs))
    is_titled = any(guess(above, elements) == Column("title") for above in others)
    return is_spanned and len(others) * 2 < len(parts) and not is_titled


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    header, heading = [], ""
    for above, name in zip_longest(upper, lower, fillvalue=""):
        if not name or name == above:
            heading = ""
        elif above:
            heading = above
        header.append(f"{heading}{_TIER}{name}" if heading else name or above)
    return header
