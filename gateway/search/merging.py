"""Merge the repositories' rankings, facets and headings into one of each."""

import base64
import binascii
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from heapq import nsmallest
from typing import NamedTuple

import orjson

from gateway.search.messages import FacetValue
from indexers.analysis.documents import LABEL
from indexers.search.ranking import Heading, Ranked, Ranking, Sort, Window
from profiles.errors import QueryError


class Placed(NamedTuple):
    repository: str
    ranked: Ranked


def merge_hits(rankings: Mapping[str, Ranking], sort: Sort) -> list[Placed]:
    """One order over all. The sorts are stable, so ties stay by repository and then by id."""
    hits = [Placed(id, ranked) for id in sorted(rankings) for ranked in rankings[id].hits]
    if sort.by == "relevance":
        return sorted(hits, key=lambda hit: -hit.ranked.score)
    known = [hit for hit in hits if hit.ranked.key]
    known.sort(key=lambda hit: hit.ranked.key, reverse=sort.descending)
    return known + [hit for hit in hits if not hit.ranked.key]


def beyond(hits: Sequence[Ranked], window: Window) -> Sequence[Ranked]:
    """Those of one repository's hits, which are in order, that come after the window's place."""
    mark, sort = window.after, window.sort
    if mark is None:
        return hits
    if window.ties == "greater":
        for number, hit in enumerate(hits):
            if hit.id == mark.id:
                return hits[number + 1 :]

    def is_later(hit: Ranked) -> bool:
        if sort.by == "relevance":
            return hit.score < mark.score if hit.score != mark.score else window.ties == "all"
        if hit.key == mark.key:
            return window.ties == "all"
        return (hit.key > mark.key) != sort.descending if hit.key and mark.key else not hit.key

    return list(filter(is_later, hits))


def merge_facet(parts: Iterable[Mapping[str, int]], limit: int) -> list[FacetValue]:
    """The commonest values. Those that fold alike are one, under their commonest spelling."""
    spellings: dict[str, dict[str, int]] = defaultdict(dict)
    totals: dict[str, int] = defaultdict(int)
    for counts in parts:
        for labelled, count in counts.items():
            key, _, label = labelled.partition(LABEL)
            totals[key] += count
            spellings[key][label] = spellings[key].get(label, 0) + count
    commonest = nsmallest(limit, totals, key=lambda key: (-totals[key], key))
    return [FacetValue(_commonest(spellings[key]), totals[key]) for key in commonest]


def merge_headings(parts: Iterable[Sequence[Heading]], count: int) -> list[Heading]:
    """The first ``count`` headings or, if it is negative, the last."""
    spellings: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    for headings in parts:
        for key, label, records in headings:
            spellings[key][label] += records
    keys = sorted(spellings)
    return [
        Heading(key, _commonest(spellings[key]), sum(spellings[key].values()))
        for key in (keys[:count] if count >= 0 else keys[count:])
    ]


def _commonest(counts: Mapping[str, int]) -> str:
    return min(counts, key=lambda label: (-counts[label], label))


def write_cursor(last: Placed, sort: Sort, passed: int) -> str:
    """Says which hit came last, and how many there have been."""
    data = orjson.dumps([str(sort), passed, last.repository, *last.ranked])
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def read_cursor(cursor: str, sort: Sort) -> tuple[Placed, int]:
    try:
        parts = orjson.loads(base64.urlsafe_b64decode(cursor + "=" * (-len(cursor) % 4)))
    except (binascii.Error, ValueError):
        parts = None
    match parts:
        case [str(by), int(passed), str(repository), str(id), float(score), str(key)] if (
            by == str(sort) and passed >= 0 and math.isfinite(score)
        ):
            return Placed(repository, Ranked(id, score, key)), passed
    raise QueryError(
        "cursor: use the one that the page before gave, with the same sort", detail="cursor"
    )
