"""Ranges of years, and the arithmetic of a calendar that has no year 0."""

from collections.abc import Iterable
from typing import NamedTuple


class Span(NamedTuple):
    """The years from ``start`` to ``end``, both included. 221 BCE is -221; None is an open end."""

    start: int | None
    end: int | None


def counted(year: int) -> int:
    """The year on a line without a gap, where 1 BCE is 0: the astronomers' and ISO's numbering."""
    return year + 1 if year < 0 else year


def historical(count: int) -> int:
    """The inverse of ``counted``."""
    return count - 1 if count <= 0 else count


def shift(year: int, years: int) -> int:
    return historical(counted(year) + years)


def century_of(year: int) -> int:
    """18 for 1701 to 1800; -3 for 300 to 201 BCE."""
    return (year + 99) // 100 if year > 0 else year // 100


def century(number: int, size: int = 100) -> Span:
    """The years of a century, or of a millennium with a ``size`` of 1000."""
    if number > 0:
        return Span((number - 1) * size + 1, number * size)
    return Span(number * size, (number + 1) * size - 1)


def hull(spans: Iterable[Span]) -> Span:
    """The shortest span that holds all of one or more spans."""
    starts, ends = zip(*spans, strict=True)
    return Span(None if None in starts else min(starts), None if None in ends else max(ends))


def common(one: Span, other: Span) -> Span | None:
    """The years that two spans share."""
    start = max((year for year in (one.start, other.start) if year is not None), default=None)
    end = min((year for year in (one.end, other.end) if year is not None), default=None)
    return None if start is not None and end is not None and start > end else Span(start, end)


def gap(one: Span, other: Span) -> int:
    """How many years apart two spans lie: 0 when they touch or overlap."""
    for early, late in ((one, other), (other, one)):
        if early.end is not None and late.start is not None and early.end < late.start:
            return counted(late.start) - counted(early.end)
    return 0


def length(span: Span) -> int | None:
    if span.start is None or span.end is None:
        return None
    return counted(span.end) - counted(span.start) + 1


def portion(span: Span, first: int, last: int) -> Span:
    """A part of a span, from one twelfth to another: (0, 4) is the first third."""
    years = length(span)
    if years is None or span.start is None:
        return span
    skipped = years * first // 12
    return Span(shift(span.start, skipped), shift(span.start, max(skipped, years * last // 12 - 1)))
