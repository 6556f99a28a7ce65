"""Records from rows of cells, whether they come from delimited text or from a workbook."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import starmap, zip_longest

import orjson

from connectors.formats.headerrows import columns_of, find_header, stand_ins
from connectors.formats.headers import Column, guess, is_listed
from connectors.formats.limits import COLUMNS, Unreadable
from connectors.formats.merges import Carried
from connectors.formats.rows import Row
from connectors.formats.settings import SPECIAL_TARGETS, Reading
from connectors.formats.values import Draft, as_date, clean, clean_row
from profiles.errors import suggestion
from profiles.feed import Found, Problem
from profiles.profile.elements import name_key
from profiles.record import DC_ELEMENTS, Field

_SAMPLED_ROWS = 200
#: How the CSV export joins the values of a cell.
_BAR = re.compile(r" \| ")
_LIST = re.compile(r"[|;；\n]++(?![^()（）]{0,200}+[)）])")
_CHINESE_LIST = re.compile(r"[|;；、\n]++(?![^()（）]{0,200}+[)）])")
_KEYWORDS = re.compile(r"(?:[|;；、，\n]++|(?<=[㐀-鿿]), ?(?=[㐀-鿿]))(?![^()（）]{0,200}+[)）])")
_GUARDED = re.compile(r"""^'(?=[\t\n]|\s*[=+\-@＝＋－＠]|0\d)|^="([^"]*)"$""")
#: How databases and spreadsheets write an empty cell.
_NOTHING = frozenset({"NULL", "\\N", "#N/A", "#REF!", "#VALUE!"})
_ROUNDED = re.compile(r"\d(?:\.\d+)?E\+\d\d")
_UNIT = re.compile(r"[-–]+|[(（\[].{1,20}[)）\]]")
_REMARK = re.compile(
    r"```|[-—－(（ ]*以下[空余]白|[一二三四五六七八九十壹貳參肆伍陸柒捌玖拾]{1,3}、.{1,20}$"
    r"|(?:[製制填]表\w*|資料來源|资料来源|[備备]?[註注]|source|exported(?: \w+)?)\s*[:：]",
    re.I,
)
_SIGNATURE = re.compile(
    r"(?:[製制填]表|承[辦办]|[審审覆复]核|\w{0,2}主管|[館馆][長长])\w{0,2}\s*[:：]"
)
_COUNT = r"[\s:：\d,.]*+(?:[筆笔件條条組组冊册元]|records|rows|items)?"
_TOTAL = re.compile(rf"(?:(?:grand |sub-?)?totals?|[合總总共小]\s*[計计]|共){_COUNT}", re.I)
_AMOUNT = re.compile(rf"共?{_COUNT}|[\W\d]*+", re.I)


@dataclass(frozen=True, slots=True)
class _Rule:
    at: int
    column: Column
    splitter: re.Pattern[str] | None
    is_field: bool


def read_table(
    rows: Iterable[Row], reading: Reading, least: int = 1, has_merges: bool = False
) -> Iterator[Found]:
    """The records below the header, which is the row that names most columns: ``least`` or more."""
    header, rows = find_header(map(_within_width, rows), reading, least)
    table = _Table(header, reading)
    for count, (line, cells) in enumerate(table.whole(rows) if has_merges else rows):
        if count < _SAMPLED_ROWS:
            table.sample(cells)
        if count == 0 and table.continues_header(cells):
            reading.note("skipped the second row of the header", line)
        elif found := table.read(line, cells):
            yield found


def _within_width(row: Row) -> Row:
    if len(row[1]) > COLUMNS:
        raise Unreadable(f"this row is over the limit of {COLUMNS:,} columns", row[0])
    return row


class _Table:
    def __init__(self, header: list[str], reading: Reading) -> None:
        self._reading, self._header = reading, header
        self._names = _distinct(header)
        self._columns = columns_of(header, reading)
        self._is_export = {"id", "url", "thumbnail"} <= set(header) and all(
            name in (*SPECIAL_TARGETS, "structure", "pictures") or name.split(".")[0] in DC_ELEMENTS
            for name in header
        )
        if self._is_export:
            self._columns = [
                Column(name) if column and column.guessed and name in DC_ELEMENTS else column
                for name, column in zip(header, self._columns, strict=True)
            ]
        self._id_at = self._id_column()
        self._rules = [
            _Rule(at, c, self._splitter(c), c.target not in SPECIAL_TARGETS and not c.statement)
            for at, c in enumerate(self._columns)
            if c and c.target and not (self._is_export and c.target == "id")
        ]
        self._identifiers = [r.at for r in self._rules if r.column.target.startswith("id")]
        dates = (r.at for r in self._rules if r.column.target.startswith("date"))
        self._dates, self._told_days = [] if self._is_export else list(dates), set[int]()
        self._stand_ins = stand_ins(header, self._columns)
        self._structure = reading.settings.structure or "table"
        self.sample([""] * len(header))

    def _id_column(self) -> int | None:
        wanted = self._reading.settings.id
        if not wanted:
            return self._header.index("id") if self._is_export else None
        targets = [column.target if column else "" for column in self._columns]
        for spellings in (self._header, targets):
            for at, name in enumerate(spellings):
                if name_key(name) == name_key(wanted):
                    if self._columns[at] is None:
                        self._columns[at] = Column("id", guessed=False)
                    return at
        hint = suggestion(wanted, self._header)
        raise Unreadable(f"`id` names the column {wanted!r}, which is not there{hint}")

    def _splitter(self, column: Column) -> re.Pattern[str] | None:
        separator, target = self._reading.settings.separator, column.target
        if target in ("id", "url", "thumbnail") or separator == "":
            return None
        if self._is_export or not is_listed(target) or column.statement:
            return _BAR
        if separator:
            return re.compile(re.escape(separator))
        if target.startswith("subject"):
            return _KEYWORDS
        return _CHINESE_LIST if target.startswith(("creator", "contrib")) else _LIST

    def sample(self, cells: list[str]) -> None:
        for at, (name, column, cell) in enumerate(
            zip(self._names, self._columns, cells, strict=False)
        ):
            if self._header[at] or cell.strip():
                target, guessed = (column.target, column.guessed) if column else ("", True)
                self._reading.meet(name, target, guessed, clean(cell))

    def whole(self, rows: Iterator[Row]) -> Iterator[Row]:
        """Rows that share one merged cell for the id, and one for the title, are one record."""
        titles = [rule.at for rule in self._rules if rule.column.target in ("title", "title.main")]
        naming = {*self._identifiers, *titles}

        def goes_on(cells: list[str]) -> bool:
            if not any(
                isinstance(cells[at], Carried) for at in self._identifiers if at < len(cells)
            ):
                return False
            named = (cell for at, cell in enumerate(cells) if cell and at in naming)
            return all(isinstance(cell, Carried) for cell in named)

        held: Row | None = None
        for line, cells in rows:
            if held and goes_on(cells):
                held = held[0], list(starmap(_both, zip_longest(held[1], cells, fillvalue="")))
                continue
            if held:
                yield held
            held = line, cells
        if held:
            yield held

    def continues_header(self, cells: list[str]) -> bool:
        """Whether a row gives the columns' units, or their names in another language."""
        filled = [
            (clean(c), column) for c, column in zip(cells, self._columns, strict=False) if c.strip()
        ]
        if all(_UNIT.fullmatch(cell) for cell, _ in filled):
            return not any(column and column.target == "title" for _, column in filled)
        guesses = [(guess(cell, self._reading.profile.elements), column) for cell, column in filled]
        alike = sum(bool(a and b and a.target == b.target) for a, b in guesses)
        return alike > max(2, len(filled) / 2)

    def read(self, line: int, written: list[str]) -> Found | None:
        width, whole = len(self._header), " ".join(written)
        cells = clean_row(written)
        if "'" in whole or '="' in whole:
            cells = [_GUARDED.sub(lambda guard: guard[1] or "", cell).strip() for cell in cells]
        if len(cells) != width:
            if any(cells[width:]):
                advice = "put quotation marks around a value that holds the delimiter"
                message = f"this row has {len(cells)} cells and the header has {width}; {advice}"
                self._reading.report(Problem(message, line=line))
                return None
            cells = (cells + [""] * width)[:width]
        if cells == self._header:
            return None
        if is_footer(cells) and (width > 1 or cells[0] == "```"):
            self._reading.note(f"skipped a total or a remark: {whole.strip()[:60]}", line)
            return None
        source = orjson.dumps(dict(zip(self._names, cells, strict=True))).decode()
        self._mend_dates(cells, line)
        draft = self._draft(cells)
        if not draft.fields:
            self._reading.warn("skipped a row with nothing in any mapped column", line)
            return None
        for at in self._identifiers if "E+" in whole else ():
            if _ROUNDED.fullmatch(cells[at]):
                advice = "format the column as text and export again"
                self._reading.warn(
                    f"a spreadsheet has rounded the number {cells[at]}; {advice}", line
                )
        return Found(draft.record(source, "application/json"), line)

    def _takes_any(self, column: Column) -> bool:
        return self._is_export or column.target.startswith("title")

    def _mend_dates(self, cells: list[str], line: int) -> None:
        for at in self._dates:
            written, cells[at] = cells[at], as_date(cells[at])
            if cells[at] != written and "-" in cells[at][1:] and at not in self._told_days:
                self._told_days.add(at)
                read_as = f"was read as Excel's number for {cells[at]}, and so are others like it"
                advice = "if they are years, write BCE or BP beside them"
                self._reading.warn(f"{self._names[at]}: {written} {read_as}; {advice}", line)

    def _draft(self, cells: list[str]) -> Draft:
        draft, statements = Draft([], self._structure), []
        for rule in self._rules:
            cell, column = cells[rule.at], rule.column
            if not cell or (cell in _NOTHING and not self._takes_any(column)):
                continue
            is_list = rule.splitter is not None and rule.splitter.search(cell)
            if rule.is_field and not is_list:
                draft.fields.append(Field(column.target, cell, column.language))
            elif column.statement:
                statements.append(cell)
            else:
                for value in rule.splitter.split(cell) if rule.splitter else (cell,):
                    if value := value.strip():
                        draft.add(column.target, value, column.language)
        add_statements(draft, statements)
        for at in self._stand_ins:
            if cells[at] and not draft.first("title"):
                draft.add("title", cells[at])
        if self._id_at is not None:
            draft.id = cells[self._id_at]
        return draft


def _both(first: str, more: str) -> str:
    if isinstance(more, Carried) or not more.strip():
        return first
    return f"{first} | {more}" if first.strip() else more


def add_statements(draft: Draft, statements: list[str]) -> None:
    """A byline names the creator when nothing else does; else it is a note, if it says more."""
    for statement in statements:
        named = [field.value for field in draft.fields if field.element == "creator"]
        if statement not in named:
            draft.add("description.notes" if named else "creator", statement)


def is_footer(cells: list[str]) -> bool:
    """Whether a row is a total, a remark or the line for signatures."""
    first = cells[0] or next(filter(None, cells), "")
    if _SIGNATURE.match(first):
        return True
    if _REMARK.match(first):
        return sum(map(bool, cells)) == 1
    if not _TOTAL.fullmatch(first):
        return False
    return all(_AMOUNT.fullmatch(cell) for cell in cells if cell != first)


def _distinct(header: list[str]) -> list[str]:
    """A name for each column, although headers may be missing or repeated."""
    taken: dict[str, None] = {}
    for at, name in enumerate(header, 1):
        taken[f"{name} (column {at})".strip() if name in taken or not name else name] = None
    return list(taken)
