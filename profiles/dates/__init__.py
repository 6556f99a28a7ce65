"""Dates as cataloguers write them, turned into ranges of years. See docs/dates.md."""

from profiles.dates.chronology import Era
from profiles.dates.reader import DateReader, Dating
from profiles.dates.spans import Span

__all__ = ["DateReader", "Dating", "Era", "Span"]
