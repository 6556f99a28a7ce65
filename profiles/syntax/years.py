"""Compare records' years with a year, two years or a named period."""

import re

from profiles.dates import DateReader
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.query import And, Not, Or, Query, Term, Years

YEAR = re.compile(r"-?\d{1,4}")
_TWO_YEARS = re.compile(r"(-?\d{1,4})\s+(-?\d{1,4})")


def compare_years(relation: str, text: str, profile: Profile, dates: DateReader) -> Query:
    """By ``=``, ``<>``, ``<``, ``<=``, ``>``, ``>=`` or ``within``.

    A record matches if any of its years does; ``within`` asks for all of them.
    """
    start, end = _span(text, dates)
    during: Query = Years(start, end)
    if not any(map(str.isdigit, text)):
        # The planner knows that 清 does not begin with the last year of 明.
        points = profile.access_points.values()
        during = next((Term(text, point.name) for point in points if point.years), during)
    earlier = Or(()) if start is None else Years(None, start - 1)
    later = Or(()) if end is None else Years(end + 1, None)
    by_relation: dict[str, Query] = {
        "=": during,
        "<": earlier,
        "<=": Years(None, end),
        ">=": Years(start, None),
        ">": later,
        "<>": And((Or((earlier, later)), Not(during))),
        "within": Years(start, end, within=True),
    }
    return by_relation[relation]


def _span(text: str, dates: DateReader) -> tuple[int | None, int | None]:
    if YEAR.fullmatch(text):
        return int(text), int(text)
    if pair := _TWO_YEARS.fullmatch(text):
        start, end = sorted(map(int, pair.groups()))
        return start, end
    if span := dates.read_query(text):
        return span[0], span[1]
    words = text.split()
    first, last = (dates.read_query(word) for word in words) if len(words) == 2 else (None, None)
    if first and last:
        return first[0], last[1]
    raise QueryError(f"{text!r} is not a year or a period", "term", text)
