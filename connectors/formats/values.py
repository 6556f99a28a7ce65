"""Tidy a value as a file gives it, and put a record together from its values."""

import re
import tomllib
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from html import unescape
from html.entities import html5
from pathlib import Path
from typing import Any

from profiles.record import Field, Record

DATA = Path(__file__).parent.parent / "data"

#: Finds whatever ``clean`` might change inside a value. One set comes first, which is scanned fast.
UNTIDY = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\xa0¬≠\u200b\ud800-\udfff\ufeff\ufffe\uffff&<_]"
    r"(?:(?<![&<_])|(?<=&)#?\w+;|(?<=<)<|(?<=_)x000)"
)
_REFERENCE = re.compile(r"&(?:amp;){0,4}(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z]\w{1,30});")
_BREAK = re.compile("\r\n?|_x000D_\n?|[\x0b\x0c\x85]")
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]{0,20}m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\ufeff\ufffe\uffff]|≠NS[BE]≠"
)
_SURROGATE = re.compile("[\ud800-\udfff]")
_ARTICLE = re.compile(r"^\s*(?:<<([A-Za-z']{1,5} ?)>>(?=.)|¬([A-Za-z']{1,5} ?)¬)")
_DATE_NUMBER = re.compile(r"(-?[0-9]{1,5})(?:\.0+)?")
_EXCEL_DAY_ZERO = date(1899, 12, 30)
#: 1927 to 2064. A smaller number may be a year.
_EXCEL_DAYS = range(10_000, 60_000)
_WEB_LINK = re.compile(r"https?://[^\s/<>\"][^\x00-\x1f<>\"]*", re.I)


@cache
def table(name: str) -> dict[str, Any]:
    """One of the readers' data files."""
    return tomllib.loads((DATA / f"{name}.toml").read_text("utf-8"))


def clean(value: str) -> str:
    """``tidied``, and without margins."""
    return (tidied(value) if UNTIDY.search(value) else value).strip()


def clean_row(cells: list[str]) -> list[str]:
    """One look at the whole row spares most rows a look at each cell."""
    return list(map(clean if UNTIDY.search(" ".join(cells)) else str.strip, cells))


def tidied(value: str) -> str:
    """Without stray character references, control characters and non-sorting marks."""
    value = _BREAK.sub("\n", _REFERENCE.sub(_referred, value))
    value = _INVISIBLE.sub("", _SURROGATE.sub("\ufffd", value))
    return _ARTICLE.sub(lambda mark: mark[1] or mark[2], value).replace("\xa0", " ")


def _referred(reference: re.Match[str]) -> str:
    name = reference[1]
    return unescape(f"&{name};") if name[0] == "#" else html5.get(f"{name};", reference[0])


def as_date(value: str) -> str:
    """A date that a spreadsheet or a script wrote as a number: 1972.0, or day 24058 of Excel's."""
    if not (number := _DATE_NUMBER.fullmatch(value)):
        return value
    days = int(number[1])
    return (_EXCEL_DAY_ZERO + timedelta(days)).isoformat() if days in _EXCEL_DAYS else number[1]


def is_web_link(text: str) -> bool:
    return _WEB_LINK.fullmatch(text) is not None


@dataclass(slots=True)
class Draft:
    """A record being read. Its pictures are as written: ``links`` decides which to keep."""

    fields: list[Field] = field(default_factory=list)
    structure: str = "table"
    id: str = ""
    url: str | None = None
    thumbnail: str | None = None
    pictures: list[str] = field(default_factory=list)

    def add(self, target: str, value: str, language: str | None = None) -> None:
        """Send a value to a mapping's target."""
        if target == "url":
            if self.url is None and is_web_link(value):
                self.url = value
        elif target == "thumbnail":
            self.thumbnail = self.thumbnail or value
        elif target == "picture":
            self.pictures.append(value)
        elif target == "id":
            self.id = self.id or value
            self.fields.append(Field("identifier", value))
        elif target:
            self.fields.append(Field(target, value, language))

    def first(self, path: str) -> str:
        """The first value at a path or below it."""
        below = path + "."
        return next(
            (f.value for f in self.fields if f.path == path or f.path.startswith(below)), ""
        )

    def record(self, source: str, source_type: str) -> Record:
        return Record(
            self.id or self.first("identifier.accessionNumber") or self.first("identifier"),
            tuple(self.fields),
            self.structure,
            self.url or self._identifying_link(),
            self.thumbnail,
            tuple(self.pictures),
            source,
            source_type,
        )

    def _identifying_link(self) -> str | None:
        links = (f.value for f in self.fields if f.path in ("identifier", "identifier.uri"))
        return next(filter(is_web_link, links), None)
