"""The facets beside the results, the timeline above them, and the chips of the filters in use."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from gateway.doors.web import display
from gateway.doors.web.pages import Visit
from gateway.doors.web.state import Pair, State
from gateway.search import FacetValue
from gateway.search.parameters import Parameters
from profiles.dates.spans import century, counted

Counts = Mapping[str, Sequence[FacetValue]]

TIMELINES = ("dynasty", "century")
_MOST_VALUES = 30
_CENTURY = re.compile(r"-?[1-9][0-9]{0,5}")


@dataclass(frozen=True, slots=True)
class Choice:
    """``url`` chooses the value or, if it is ``chosen``, lets it go."""

    value: str
    label: str
    records: int
    url: str
    chosen: bool


class Bar(NamedTuple):
    """``height`` is in percent. ``after_gap`` says that empty centuries come before it."""

    choice: Choice
    years: str
    height: float
    after_gap: bool = False


class Chip(NamedTuple):
    label: str
    value: str
    url: str


def value_label(visit: Visit, facet: str, value: str) -> str:
    """Values that come from records stay as they are; ours are said in the visitor's language."""
    if facet == "repository":
        return display.repository_name(visit, value)
    if facet == "century" and _CENTURY.fullmatch(value):
        return display.century_text(visit.t, int(value))
    if facet == "dynasty":
        for name, english, _ in visit.gateway.workspace.analyzer.dates.timeline():
            if name == value:
                return visit.t.either(name, english)
    return value


def _filter(visit: Visit, written: str) -> tuple[str, str]:
    name, value = re.split("[:：]", written, maxsplit=1)
    return visit.gateway.profile.facet(name.strip()).name, value.strip()


def choices(state: State, facet: str, *counts: Counts) -> list[Choice]:
    """A facet's values, the commonest first. Of several counts of a value, the greatest holds."""
    visit = state.visit
    analyzer = visit.gateway.workspace.analyzer

    def key(value: str) -> str:
        return value if facet == "repository" else analyzer.facet_key(facet, value)

    values: dict[str, FacetValue] = {}
    for found in (found for part in counts for found in part.get(facet, ())):
        if found.records > values.setdefault(key(found.value), found).records:
            values[key(found.value)] = found
    chosen: dict[str, list[Pair]] = {}
    for pair in state.only("filter"):
        name, value = _filter(visit, pair[1])
        if name == facet:
            chosen.setdefault(key(value), []).append(pair)
    return [
        Choice(
            value,
            value_label(visit, facet, value),
            records,
            state.without(chosen[k])
            if k in chosen
            else state.adding(("filter", f"{facet}:{value}")),
            k in chosen,
        )
        for rank, (k, (value, records)) in enumerate(
            sorted(values.items(), key=lambda item: -item[1].records)
        )
        if rank < _MOST_VALUES or facet in TIMELINES or k in chosen
    ]


def timeline(state: State, facet: str, *counts: Counts) -> list[Bar]:
    """The dynasties or centuries that have matches, in the order of time."""
    t = state.visit.t
    found = {choice.value: choice for choice in choices(state, facet, *counts)}
    if facet == "dynasty":
        dynasties = state.visit.gateway.workspace.analyzer.dates.timeline()
        spans = {name: span for name, _, span in dynasties if name in found}
        gaps = set()
    else:
        numbers = sorted(map(int, found))
        spans = {str(number): century(number) for number in numbers}
        gaps = {str(b) for a, b in pairwise(numbers) if counted(b) - counted(a) > 1}
    most = max((choice.records for choice in found.values()), default=1)
    return [
        Bar(
            found[value],
            display.years_text(t, span),
            round(max(100 * found[value].records / most, 4), 1),
            value in gaps,
        )
        for value, span in spans.items()
    ]


def chip(state: State, pair: Pair) -> Chip:
    """For a parameter that narrows the search."""
    visit, (name, value) = state.visit, pair
    if name in ("from", "to"):
        year = display.year_text(visit.t, Parameters([pair]).number(name) or 0)
        label, text = visit.t("years.label"), visit.t(f"years.{name}", year=year)
    else:
        facet, value = _filter(visit, value) if name == "filter" else (name, value)
        label, text = (
            visit.t.label(visit.gateway.profile.facets[facet]),
            value_label(visit, facet, value),
        )
    return Chip(label, text, state.without([pair]))
