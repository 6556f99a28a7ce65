"""Rank a target's records, of which only some have been fetched, in one order that stays.

The records are cut into blocks, in the target's own order. Each block is scored with the gateway's
formula, but no record scores more than the worst of the blocks before it. So fetching another
block only adds to the end of the list, and every worker arrives at the same list.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from connectors.targets.threads import off_loop
from gateway.search.live.fetching import Fetched
from gateway.search.merging import beyond
from gateway.search.messages import Sample
from gateway.search.ordering import joined, keys_of
from gateway.search.source import Task
from indexers.analysis.documents import Entry
from indexers.engines.arrays.snapshot import ArraySnapshot
from indexers.search.plan import Node, Plan
from indexers.search.ranking import Ranked, Ranking, Sort, Window
from indexers.search.scoring import Scorer, Statistics
from profiles.query import Everything

#: A search takes about this many records from all of its targets, in blocks within these sizes.
_RECORDS_A_SEARCH, SMALLEST_BLOCK, _LARGEST_BLOCK = 240, 12, 50
#: Among a crowd of targets, the first block of a result that is not short is cut after these
#: places, its leads. The next part is read only if all of the one before reaches the page.
_CROWD, _SHORT, _LEADS = 12, 4, (2, 5)
#: A filter or a sort is applied to at least this many.
_SAMPLE = 100
#: Stands for the average length of a stream that no local record has.
_USUAL_LENGTH = 12


def block_size(targets: int) -> int:
    return max(SMALLEST_BLOCK, min(_RECORDS_A_SEARCH // targets, _LARGEST_BLOCK))


def stand_in(plan: Plan, local: Iterable[Statistics]) -> Statistics:
    """One imagined record that has whatever the local ones lack.

    Fetched records add nothing to the statistics, or scores would change from page to page, and
    with each target that answers or fails.
    """
    parts = list(local)
    held = {stream for part in parts for stream, count in part.holders.items() if count}
    streams = {stream for match, _ in plan.scored for stream, _ in match.streams} - held
    return Statistics(
        int(not any(part.documents for part in parts)),
        tuple(int(not any(p.frequencies[n] for p in parts)) for n in range(len(plan.scored))),
        dict.fromkeys(streams, 1),
        dict.fromkeys(streams, _USUAL_LENGTH),
    )


class LiveSession:
    statistics = Statistics()
    version = ""

    def __init__(
        self,
        id: str,
        task: Task,
        fetched: Fetched,
        filter: Node,
        block: int,
        most_records: int,
        notices: Sequence[str],
    ) -> None:
        self._id, self._request, self._fetched = id, task.request, fetched
        # The target has decided what matches.
        self._plan = replace(task.plan, match=filter)
        self._filtered = filter != Everything()
        self._sorted = task.request.sort.by != "relevance"
        self._block = block
        self._first = min(max(block, _SAMPLE * (self._filtered or self._sorted)), most_records)
        self._most = self._first if self._filtered else most_records
        self._is_crowded = task.targets > _CROWD and not (self._filtered or self._sorted)
        self._notices = notices
        self._indexes: dict[str, ArraySnapshot] = {}
        self._hits: list[Ranked] = []
        self._ranked = 0
        #: Whether only a lead is ranked. The other records follow it.
        self.is_at_lead = False
        self._facets: dict[str, Counter[str]] = {}
        #: Whether the facets of the whole first block were counted along with a lead.
        self._is_counted = False

    async def fetch(self, window: Window) -> None:
        """Make the first request, for the whole blocks that the window needs."""
        await self._fetched.start(self._end_of_block(self._needed(window)))

    async def rank_lead(self, scorer: Scorer, window: Window) -> Ranking:
        """Only as far as the next lead, if there is one and the window allows it."""
        lead, is_later = self._next_lead(), self._request.cursor or self._request.offset
        if not lead or is_later or not window.size:
            return await self.rank(scorer, window)
        await self._fetched.reach(self._first if window.facets else lead)
        await off_loop(self._rank_lead, min(lead, self._fetched.count), scorer, window)
        self.is_at_lead = self._ranked == lead
        return self._ranking(window)

    async def rank(self, scorer: Scorer, window: Window) -> Ranking:
        self.is_at_lead, wanted = False, self._needed(window)
        while True:
            end = self._end_of_block(wanted)
            await self._fetched.reach(end)
            end = min(end, self._fetched.count)
            if end <= self._ranked:
                break
            await off_loop(self._rank_until, end, scorer, window)
            if (lacking := window.size - len(beyond(self._hits, window))) <= 0:
                break
            wanted = end + max(lacking, end // 2)
        return self._ranking(window)

    async def entries(self, ids: Sequence[str]) -> Sequence[Entry | None]:
        return [self._indexes[id].entries([id])[0] for id in ids]

    @property
    def is_partial(self) -> bool:
        return self._fetched.is_partial

    def remarks(self) -> tuple[str, Sample | None]:
        """What the answer leaves out: in words, and the part of that which is about sampling."""
        notices, total = [*self._notices, *self._fetched.notices], self._fetched.total or 0
        uses = {
            "facets": any(name != "repository" for name in self._request.facets),
            "filters": self._filtered,
            "sort": self._sorted and self._request.limit > 0,
        }
        limited, sample = tuple(name for name, used in uses.items() if used), None
        if limited and total > (seen := min(self._first, self._fetched.count)):
            sample = Sample(seen, total, limited)
            notices.append(sample.notice)
        if not self._filtered and total > self._ranked >= self._most:
            notices.append(f"only its first {self._most:,} records can be listed")
        return "; ".join(notices), sample

    def _needed(self, window: Window) -> int:
        return window.size or int(bool(window.facets or self._filtered))

    def _ranking(self, window: Window) -> Ranking:
        total = len(self._hits) if self._filtered else self._fetched.total or 0
        hits = list(beyond(self._hits, window)) if window.size else []
        return Ranking(total, hits, self._facets)

    def _next_lead(self) -> int:
        if not self._is_crowded or (self._fetched.total or 0) <= _SHORT:
            return 0
        return next((end for end in _LEADS if self._ranked < end < self._first), 0)

    def _end_of_block(self, place: int) -> int:
        if place <= self._first:
            return self._first if place else 0
        blocks = math.ceil((place - self._first) / self._block)
        return min(self._first + blocks * self._block, self._most)

    def _rank_lead(self, end: int, scorer: Scorer, window: Window) -> None:
        if window.facets and not self._is_counted:
            first = min(self._first, self._fetched.count)
            self._facets, self._is_counted = self._fetched.facets(first, window.facets), True
        self._rank_until(end, scorer, window)

    def _rank_until(self, end: int, scorer: Scorer, window: Window) -> None:
        while self._ranked < end:
            start = self._ranked
            stop = min(self._next_lead() or self._end_of_block(start + 1), end)
            index, places = self._fetched.block(start, stop)
            is_first = start < self._first
            keys = keys_of(window.sort) if is_first else (Sort(),)
            facets = window.facets if is_first and not self._is_counted else ()
            search = index.search(self._plan, self._id, math.inf)
            parts = [search.rank(scorer, Window(stop, key, facets)) for key in keys]
            hits = list(joined(parts, keys))
            if not (self._sorted and is_first):
                hits.sort(key=lambda hit: (0 if self._sorted else -hit.score, places[hit.id]))
            if self._hits and not self._sorted:
                worst = self._hits[-1].score
                hits = [Ranked(hit.id, min(hit.score, worst)) for hit in hits]
            for name, counts in parts[0].facets.items():
                self._facets.setdefault(name, Counter()).update(counts)
            self._hits += hits
            self._indexes |= {hit.id: index for hit in hits}
            self._ranked = stop
