"""A date that has been read, alone or combined with others."""

from dataclasses import dataclass
from typing import Literal

from profiles.dates.chronology import Time
from profiles.dates.spans import Span


@dataclass(frozen=True, slots=True)
class Term:
    """``source`` says what gave the years. ``broad`` marks a period or century, which a closer
    date beside it narrows. ``times`` are the named times in it, and ``rivals`` what its name
    could also mean. ``through`` says that it runs from one named time to another."""

    span: Span
    source: Literal["year", "century", "name"]
    broad: bool = False
    times: tuple[Time, ...] = ()
    rivals: tuple[Time, ...] = ()
    through: bool = False
