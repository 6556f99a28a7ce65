"""Ways on from a search: the values that would widen a filter, and what to try after no hits."""

import asyncio
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from gateway.search.aside import count_aside, search_aside
from gateway.search.conditions import conditions_of, written
from gateway.search.core import Gateway
from gateway.search.messages import FacetValue, SearchRequest
from gateway.search.parameters import Parameters, search_request
from gateway.search.spelling import near_spellings
from indexers.search.cutting import cut
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.query import And, HasFacet, Or, Query, Term, all_of, walk

Pairs = tuple[tuple[str, str], ...]

#: The parameters that narrow a search without being its words.
NARROWING = ("filter", "from", "to", "repository")
_MOST_DROPPED = 6


@dataclass(frozen=True, slots=True)
class WayOn:
    """Another search's parameters. ``records`` is None when only live targets could have any."""

    kind: Literal["spelling", "anywhere", "any", "without", "unfiltered"]
    pairs: Pairs
    records: int | None = None
    dropped: tuple[str, str] | None = None


async def widened_facets(
    gateway: Gateway, request: SearchRequest
) -> dict[str, Sequence[FacetValue]]:
    """Each filtered facet, counted without its own filter, since its values are alternatives."""
    query, profile = request.query, gateway.profile
    parts = query.children if isinstance(query, And) else (query,)

    def facet_of(part: Query) -> str | None:
        first = part.children[0] if isinstance(part, Or) and part.children else part
        return profile.facet(first.facet).name if isinstance(first, HasFacet) else None

    async def counted(name: str) -> Sequence[FacetValue]:
        wider = all_of(part for part in parts if facet_of(part) != name)
        asked = replace(request, query=wider, facets=(name,), limit=0, offset=0, cursor="")
        return (await search_aside(gateway, asked)).facets.get(name, ())

    filtered = set(map(facet_of, parts))
    names = [name for name in profile.facets if name in filtered]
    return dict(zip(names, await asyncio.gather(*map(counted, names)), strict=True))


async def ways_on(gateway: Gateway, given: Iterable[tuple[str, str]]) -> list[WayOn]:
    """The looser searches that do find something."""
    pairs, workspace = tuple(given), gateway.workspace
    parameters = Parameters(pairs)
    request = search_request(parameters, workspace)
    spellings = await near_spellings(gateway, parameters.text("q"), request.repositories)
    ways = [WayOn("spelling", _with(pairs, "q", text)) for text in spellings]
    if anywhere := _in_every_field(parameters.text("q"), workspace.profile):
        ways.append(WayOn("anywhere", _with(pairs, "q", anywhere)))
    if parameters.text("match") != "any" and _has_several_words(gateway, parameters.text("q")):
        ways.append(WayOn("any", _with(pairs, "match", "any")))
    narrowing = [pair for pair in pairs if pair[0] in NARROWING]
    if len(narrowing) > 1:
        ways += [
            WayOn("without", tuple(pair for pair in pairs if pair != dropped), dropped=dropped)
            for dropped in narrowing[:_MOST_DROPPED]
        ]
    if narrowing:
        ways.append(WayOn("unfiltered", tuple(pair for pair in pairs if pair not in narrowing)))

    async def counted(way: WayOn) -> WayOn:
        try:
            asked = search_request(Parameters(way.pairs), workspace)
        except QueryError:  # a respelling has made the query too long
            return replace(way, records=0)
        records = await count_aside(gateway, asked)
        is_local = set(workspace.chosen(asked.repositories)) <= workspace.local.keys()
        return replace(way, records=records if records or is_local else None)

    found = [way for way in await asyncio.gather(*map(counted, ways)) if way.records != 0]
    # Both the words and the filters may be at fault.
    return found if found or not narrowing else await ways_on(gateway, ways[-1].pairs)


def _with(pairs: Pairs, name: str, value: str) -> Pairs:
    return (*(pair for pair in pairs if pair[0] != name), (name, value))


def _in_every_field(text: str, profile: Profile) -> str:
    """Many catalogues name the artist only in the title. Periods and exclusions stay."""
    rows = conditions_of(text, profile) or []
    wider = [
        row
        if row.join == "not" or profile.access_points[row.point].years
        else replace(row, point="any")
        for row in rows
    ]
    return written(wider) if wider != rows else ""


def _has_several_words(gateway: Gateway, text: str) -> bool:
    workspace = gateway.workspace
    query = search_request(Parameters([("q", text)]), workspace).query
    terms = [node for node, _ in walk(query) if isinstance(node, Term)]
    if len(terms) != 1 or terms[0].mode == "phrase":
        return len(terms) > 1
    return len(cut(workspace.folding.fold(terms[0].text), workspace.planner.segmenter)) > 1
