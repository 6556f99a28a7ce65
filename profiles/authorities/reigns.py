"""The name and years of a time authority's entry, which lists a reign year by year."""

import re
from collections.abc import Sequence
from functools import cache

from profiles.dates import DateReader, Span
from profiles.dates.numerals import NUMERALS, number
from profiles.dates.spans import hull, shift

_WHOLE_NUMBER = re.compile(r"-?[1-9][0-9]{0,4}")
_REIGN_YEAR = re.compile(rf"(?:(元)|([0-9]{{1,3}})|([{NUMERALS}]+))[年載载]?$")


@cache
def _reader() -> DateReader:
    return DateReader()


def reign(values: Sequence[tuple[str, str]]) -> tuple[str, str, str]:
    """The name, the years as ``first/last``, and the ruler. Raises ValueError for bad years.

    The years reach back to the reign's first, even if only a later one is listed.
    """
    first = dict(reversed(values))
    # A bracketed era, as in （無年號）, is a remark and not a name.
    names = (first.get(field, "") for field in ("name", "era", "ruler", "period", "dynasty"))
    name = next((name for name in names if name and name[0] not in "(（"), "")
    if not name:
        raise ValueError("this entry has no name")
    spans = [
        _years(name, text) for field, text in values if field in ("year", "start", "end", "dates")
    ]
    if not spans:
        raise ValueError(f"{name} has no Western year")
    span = hull(spans)
    count, year = _reign_year(first.get("era_year", "")), spans[0].start
    if count and year and year == spans[0].end:
        span = hull([span, Span(shift(year, 1 - count), year)])
    return name, f"{span.start or ''}/{span.end or ''}", first.get("ruler", "")


def _years(name: str, text: str) -> Span:
    if _WHOLE_NUMBER.fullmatch(whole := text.removesuffix(".0")):
        return Span(int(whole), int(whole))
    if span := _reader().read_query(text) or _reader().read(text):
        return span
    raise ValueError(f"{name}: {text!r} is not a Western year")


def _reign_year(text: str) -> int | None:
    """The number in 8, 八年 or 元年."""
    found = _REIGN_YEAR.search(text.removesuffix(".0"))
    if not found:
        return None
    return 1 if found[1] else int(found[2]) if found[2] else number(found[3])
