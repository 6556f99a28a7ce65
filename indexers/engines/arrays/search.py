"""Match, score, count and order one plan over one snapshot."""

from __future__ import annotations

import time
from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from indexers.analysis.tokens import BREAK, EDGE
from indexers.engines.arrays.batch import POSITION_BITS
from indexers.engines.arrays.columns import NONE, Mask
from indexers.search.plan import AllOf, AnyOf, Except, Gap, Glob, Match, Node, Plan, Tier, Unit
from indexers.search.ranking import Ranked, Ranking, Window
from indexers.search.scoring import (
    CLOSENESS,
    DECIMALS,
    Floats,
    Integers,
    Scorer,
    Statistics,
    bounds,
    closeness,
)
from profiles.query import InRepositories, Years

if TYPE_CHECKING:
    from indexers.engines.arrays.snapshot import ArraySnapshot


class _Found(NamedTuple):
    stream: str
    weight: float
    documents: Integers
    frequencies: Integers


class Contribution(NamedTuple):
    """What one part of a plan adds to the scores of some documents."""

    cause: Match | Years | Tier
    stream: str
    documents: Integers
    points: Floats


class ArraySearch:
    def __init__(self, index: ArraySnapshot, plan: Plan, repository: str, deadline: float) -> None:
        self._index = index
        self._plan = plan
        self._repository = repository
        self._deadline = deadline
        self._found: dict[Match, list[_Found]] = {}

    def statistics(self) -> Statistics:
        matches = [match for match, _ in self._plan.scored]
        streams = self._index.streams.intersection(s for m in matches for s, _ in m.streams)
        totals = {stream: self._index.totals(stream) for stream in streams}
        return Statistics(
            self._index.count,
            tuple(map(self._frequency, matches)),
            {stream: total[0] for stream, total in totals.items()},
            {stream: total[1] for stream, total in totals.items()},
        )

    def rank(self, scorer: Scorer, window: Window) -> Ranking:
        matched = self._mask(self._plan.match)
        numbers = matched.nonzero()[0]
        if not len(numbers):
            return Ranking(0)
        facets = {
            name: self._index.column(f"facet.{name}").counts(matched) for name in window.facets
        }
        if not window.size:
            return Ranking(len(numbers), (), facets)
        scores = np.zeros(self._index.size)
        for part in self.contributions(scorer):
            scores[part.documents] += part.points
        hits = top(self._index, numbers, scores[numbers].round(DECIMALS), window)
        return Ranking(len(numbers), hits, facets)

    def contributions(self, scorer: Scorer) -> Iterator[Contribution]:
        """The terms of the score's sum, in an order that depends on the plan alone."""
        for (match, _), factor in zip(self._plan.scored, scorer.factors, strict=True):
            for stream, weight, documents, frequencies in self._find(match):
                lengths = self._index.lengths(stream)[documents]
                points = factor * weight * scorer.saturation(stream, frequencies, lengths)
                yield Contribution(match, stream, documents, points)
        for years in self._plan.closeness:
            documents = self._mask(Years(years.start, years.end)).nonzero()[0]
            starts, ends = (side[documents] for side in self._index.years)
            yield Contribution(years, "", documents, CLOSENESS * closeness(years, starts, ends))
        for tier in self._plan.tiers:
            documents = self._mask(tier.node).nonzero()[0]
            points = np.full(len(documents), tier.height * scorer.ceiling)
            yield Contribution(tier, "", documents, points)

    def _frequency(self, match: Match) -> int:
        found = self._find(match)
        if len(found) < 2:
            return len(found[0].documents) if found else 0
        return int(np.count_nonzero(self._mask(match)))

    def _mask(self, node: Node) -> Mask:
        """The live documents that a node matches. The caller may change the result."""
        live = self._index.live
        if isinstance(node, Match):
            mask = np.zeros(len(live), np.bool_)
            for found in self._find(node):
                mask[found.documents] = True
        elif isinstance(node, AnyOf):
            mask = np.zeros(len(live), np.bool_)
            for child in node.children:
                mask |= self._mask(child)
        elif isinstance(node, AllOf):
            mask = live.copy()
            for child in node.children:
                mask &= self._mask(child)
        elif isinstance(node, Except):
            mask = live & ~self._mask(node.child)
        elif isinstance(node, Years):
            (start, end), (starts, ends) = bounds(node), self._index.years
            low, high = (starts, ends) if node.within else (ends, starts)
            mask = live & (starts <= ends) & (low >= start) & (high <= end) & (start <= end)
        elif isinstance(node, InRepositories):
            mask = live & (self._repository in node.repositories)
        else:
            mask = live.copy()
        return mask

    def _find(self, match: Match) -> list[_Found]:
        found = self._found.get(match)
        if found is None:
            found = []
            for stream, weight in match.streams:
                if stream in self._index.streams and len(places := self._row(stream, match.units)):
                    found.append(_Found(stream, weight, *_runs(places >> POSITION_BITS)))
            self._found[match] = found
        return found

    def _row(self, stream: str, units: tuple[Unit, ...]) -> Integers:
        """Where the units start in a row: the places of the rarest, checked by the rest."""
        lists = []
        for offset, unit in sorted(enumerate(units), key=lambda pair: pair[1] == EDGE):
            if not isinstance(unit, Gap):
                lists.append((self._places(stream, unit), offset))
                if not len(lists[-1][0]):
                    return NONE
        if len(units) == 1:
            return lists[0][0]
        lists.sort(key=lambda pair: len(pair[0]))
        starts = lists[0][0] - lists[0][1]
        for places, offset in lists[1:]:
            starts = starts[_among(starts + offset, places)]
            if not len(starts):
                return NONE
        for offset, unit in enumerate(units):
            if isinstance(unit, Gap):
                for stop in (EDGE, BREAK):
                    starts = starts[~_among(starts + offset, self._places(stream, stop))]
        return starts

    def _places(self, stream: str, unit: str | Glob) -> Integers:
        if time.monotonic() > self._deadline:
            raise TimeoutError
        if isinstance(unit, str):
            return self._index.places(stream, unit)
        terms = self._index.terms_like(stream, unit.pattern)
        return np.sort(np.concatenate([NONE, *(self._places(stream, term) for term in terms)]))


def top(index: ArraySnapshot, numbers: Integers, scores: Floats, window: Window) -> list[Ranked]:
    """The window's part of these documents, which have these scores, in order."""
    ids, id_ranks = index.column("id").values, index.ranks("id")[numbers]
    after, sort = window.after, window.sort
    if sort.by == "relevance":
        order, mark = -scores, -after.score if after else 0.0
    else:
        keys, ranks = (
            index.column(f"sort.{sort.by}").values,
            index.ranks(f"sort.{sort.by}")[numbers],
        )
        sign = -1.0 if sort.descending else 1.0
        order, mark = np.where(ranks < 0, np.inf, sign * ranks), np.inf
        if after and after.key:
            place = bisect_left(keys, after.key)
            mark = sign * (place if list(keys[place : place + 1]) == [after.key] else place - 0.5)
    rows = np.arange(len(numbers))
    if after:
        first_id = {"all": 0, "none": len(ids)}.get(window.ties, bisect_left(ids, after.id + "\0"))
        rows = ((order > mark) | (order == mark) & (id_ranks >= first_id)).nonzero()[0]
    if len(rows) > window.size:
        last = np.partition(order[rows], window.size - 1)[window.size - 1]
        better, tied = rows[order[rows] < last], rows[order[rows] == last]
        room = window.size - len(better)
        rows = np.concatenate([better, tied[np.argpartition(id_ranks[tied], room - 1)[:room]]])
    rows = rows[np.lexsort((id_ranks[rows], order[rows]))]
    found = map(ids.__getitem__, id_ranks[rows].tolist())
    if sort.by == "relevance":
        return list(map(Ranked, found, scores[rows].tolist()))
    sort_keys = [keys[rank] if rank >= 0 else "" for rank in ranks[rows].tolist()]
    return list(map(Ranked, found, scores[rows].tolist(), sort_keys))


def _among(wanted: Integers, places: Integers) -> Mask:
    if not len(places):
        return np.zeros(len(wanted), np.bool_)
    found: Mask = places.take(places.searchsorted(wanted), mode="clip") == wanted
    return found


def _runs(documents: Integers) -> tuple[Integers, Integers]:
    """The distinct numbers of a sorted array, and how often each occurs."""
    edges = np.ones(len(documents) + 1, np.bool_)
    np.not_equal(documents[1:], documents[:-1], out=edges[1:-1])
    starts = edges.nonzero()[0]
    return documents[starts[:-1]], starts[1:] - starts[:-1]
