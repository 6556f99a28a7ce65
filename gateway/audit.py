"""What a catalogue holds, and what a registrar would want to put right in it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Any

from profiles.dates import DateReader
from profiles.feed import Problem
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, Record

#: Where a record starts: a file or another part, and a line.
Place = tuple[str, int | None]

_SHELVED_TOGETHER = ("identifier.callNumber", "identifier.issn", "identifier.bibliographicCitation")


@dataclass(frozen=True, slots=True)
class Duplicate:
    place: Place
    first: Place
    reason: str

    def problem(self) -> Problem:
        message = f"duplicate of the record at {shown(self.first)}: {self.reason}"
        return Problem(message, *self.place, "warning")


@dataclass
class Audit:
    """Counts over the records that are added. It keeps a few hashes of each, and no record."""

    profile: Profile
    dates: DateReader
    records: int = 0
    untitled: int = 0
    dated: int = 0
    #: Element or qualifier -> the records that have a value at it or below it.
    filled: Counter[str] = field(default_factory=Counter)
    unread: Counter[str] = field(default_factory=Counter)
    first_unread: dict[str, Place] = field(default_factory=dict)
    duplicates: list[Duplicate] = field(default_factory=list)
    _seen: dict[bytes, Place] = field(default_factory=dict)

    def add(self, record: Record, place: Place) -> None:
        self.records += 1
        self.untitled += not record.title
        paths = {value.path for value in record.fields}
        self.filled.update(paths | {path.partition(".")[0] for path in paths})
        dating = self.dates.date(record)
        self.dated += dating.span is not None
        for text in dict.fromkeys(dating.unread):
            self.unread[text] += 1
            self.first_unread.setdefault(text, place)
        keys = {_digest(key): reason for key, reason in _keys(record)}
        if key := next((key for key in keys if key in self._seen), None):
            self.duplicates.append(Duplicate(place, self._seen[key], keys[key]))
        for key in keys:
            self._seen.setdefault(key, place)

    def elements(self) -> dict[str, int]:
        """All 15 elements, each followed by its qualifiers that are in use."""
        return {
            path: self.filled[path]
            for element in DC_ELEMENTS
            for path in (element, *sorted(p for p in self.filled if p.startswith(f"{element}.")))
        }

    def body(self) -> dict[str, Any]:
        return {
            "records": self.records,
            "without_title": self.untitled,
            "with_years": self.dated,
            "elements": self.elements(),
            "dates_not_understood": [
                {"value": text, "records": count, "first": shown(self.first_unread[text])}
                for text, count in self.unread.most_common()
            ],
            "duplicates": [
                {"place": shown(found.place), "first": shown(found.first), "reason": found.reason}
                for found in self.duplicates
            ],
        }


def shown(place: Place) -> str:
    return f"{place[0]}:{place[1]}" if place[1] else place[0]


def _digest(key: object) -> bytes:
    return blake2b(ascii(key).encode(), digest_size=16).digest()


def _keys(record: Record) -> Iterator[tuple[object, str]]:
    """What two entries for one object share. An equal title alone is never enough."""
    values = sorted((value.path, value.value) for value in record.fields)
    yield (record.id, record.url, values), "every value is the same" + _named(record)
    if record.id:
        yield ("id", record.id), f"both have the id {record.id}"
    if record.url:
        yield ("url", record.url), f"both have the address {record.url}"
    for value in record.under("identifier"):
        number = "".join(value.value.split()).replace("-", "").casefold()
        if value.path == "identifier.accessionNumber":
            # 1-23 and 12-3 are different objects, so hyphens count here.
            accession = "".join(value.value.split()).casefold()
            yield ("accession", accession), f"both have the accession number {value.value}"
        elif value.path not in _SHELVED_TOGETHER:
            number = number if value.path == "identifier.isbn" else value.value.casefold()
            yield (number, record.title), f"both have the title and the identifier {value.value}"


def _named(record: Record) -> str:
    return f" ({record.id or record.title[:40]})" if record.id or record.title else ""
