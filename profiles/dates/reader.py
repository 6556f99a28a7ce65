"""The years of a text, a query or a record."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from profiles.dates.chronology import Era
from profiles.dates.spans import Span, century_of, hull
from profiles.record import Record


@dataclass(frozen=True, slots=True)
class Dating:
    span: Span | None = None
    text: str = ""
    dynasties: tuple[str, ...] = ()
    centuries: tuple[int, ...] = ()
    unread: tuple[str, ...] = ()


class DateReader:
    """Reads four-digit Western years."""

    def __init__(self, extra: Sequence[Era] = ()) -> None:
        self.version = "0"

    def read(self, text: str) -> Span | None:
        years = [int(year) for year in re.findall(r"(?<!\d)[12]\d{3}(?!\d)", text)]
        return hull(Span(year, year) for year in years) if years else None

    def read_query(self, text: str) -> Span | None:
        return self.read(text) if re.fullmatch(r"\d{4}(-\d{4})?", text) else None

    def date(self, record: Record) -> Dating:
        made = [f.value for f in record.fields if f.path in ("date", "date.created", "date.issued")]
        for text in made:
            if (span := self.read(text)) and span.start:
                return Dating(span, text, (), (century_of(span.start),))
        return Dating(text=made[0] if made else "", unread=tuple(made))

    def timeline(self) -> tuple[tuple[str, str, Span], ...]:
        return ()
