"""Complete a name from the authorities, and an era from them or the tables of dates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice

from gateway.workspace import Workspace
from profiles.dates import Span
from profiles.dates.chronology import Chronology, Time, key

MOST = 10
#: Entries of all kinds that are looked through for those of one.
_CANDIDATES = 300
_LONGEST_DYNASTY = 3


@dataclass(frozen=True, slots=True)
class Completion:
    """``value`` is the heading to enter; ``matched`` is another of its names that was typed."""

    value: str
    matched: str = ""
    dynasty: str = ""
    dates: str = ""
    id: str | None = None


def completions(space: Workspace, kind: str, text: str) -> list[Completion]:
    found = [
        Completion(entry.name, name * (name != entry.name), entry.dynasty, entry.dates, entry.id)
        for name, entry in space.authorities.complete(text, _CANDIDATES)
        if kind in ("", entry.kind)
    ]
    if kind == "time" and key(text):
        found += islice(_times(key(text)), 4 * MOST)
    return list(dict.fromkeys(found))[:MOST]


@cache
def _chronology() -> Chronology:
    return Chronology()


def _times(typed: str) -> Iterator[Completion]:
    """康 gives 清康熙, and so does 清康."""
    names = _chronology().names
    for cut in range(min(len(typed), _LONGEST_DYNASTY + 1)):
        holders = [meaning.time for meaning in names.get(typed[:cut], ())]
        if cut and not holders:
            continue
        times = [
            meaning.time
            for name in names
            if name.startswith(typed[cut:])
            for meaning in names[name]
            if not cut or any(holder.holds(meaning.time) for holder in holders)
        ]
        for time in sorted(times, key=lambda time: _rank(time, typed[cut:])):
            dynasty = time.within[0] if time.kind != "period" and time.within else ""
            name = time.name if time.name.startswith(dynasty) else dynasty + time.name
            yield Completion(name, dates=_years(time.span))


def _rank(time: Time, typed: str) -> tuple[int, ...]:
    """Of those that begin in one year, an era comes before a period such as 康雍."""
    is_well_known = time.kind == "period" or "main" in time.flags
    is_by_name = key(time.name).startswith(typed) or bool(re.match("[a-z]", typed))
    fit = key(time.name) != typed, not is_by_name, not is_well_known
    return *fit, -(time.span.start or 0), time.kind == "period"


def _years(span: Span) -> str:
    return f"{span.start or ''}/{span.end or ''}"
