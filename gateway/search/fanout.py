"""One search over many sources, in three rounds.

Each source gives its statistics; each ranks its own records under their sum; and those that hold
a hit of the merged page give its record. A source that fails drops out, and the rest go on.
"""

import asyncio
import time
from collections.abc import Awaitable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from gateway.search.calls import Call
from gateway.search.merging import Placed, merge_facet, merge_hits, read_cursor, write_cursor
from gateway.search.messages import FacetValue, Hit, Results
from gateway.search.source import Session, Source, Task
from indexers.analysis.documents import LABEL, Analyzer, Entry
from indexers.search.highlights import Highlighter
from indexers.search.in_memory import explain
from indexers.search.ranking import Ranking, Window
from indexers.search.scoring import Scorer

T = TypeVar("T")


async def each(calls: Mapping[str, Call], work: Iterable[tuple[str, Awaitable[T]]]) -> dict[str, T]:
    """Run some repositories' work at the same time. Those that fail have no result."""
    steps = {id: calls[id].step(job) for id, job in work}
    done = await asyncio.gather(*steps.values())
    return {id: result for id, result in zip(steps, done, strict=True) if result is not None}


class FanOut:
    def __init__(
        self, task: Task, calls: Mapping[str, Call], analyzers: Mapping[str, Analyzer]
    ) -> None:
        self._task, self._request = task, task.request
        self._calls = calls
        self._analyzers = analyzers
        self._after, self._passed, self._more = None, 0, False
        if self._request.cursor:
            self._after, self._passed = read_cursor(self._request.cursor, self._request.sort)

    async def run(self, sources: Mapping[str, Source], started: float) -> Results:
        calls = self._calls
        sessions = await each(calls, ((id, sources[id].begin(self._task)) for id in calls))
        scorer = Scorer(self._task.plan, (session.statistics for session in sessions.values()))
        rankings = await each(
            calls,
            ((id, session.rank(scorer, self._window(id))) for id, session in sessions.items()),
        )
        while True:
            page = self._page(rankings)
            entries = await self._entries(page, sessions)
            if all(calls[id].ok for id in rankings):
                break
            rankings = {id: ranking for id, ranking in rankings.items() if calls[id].ok}
        hits, facets = await asyncio.to_thread(
            lambda: (self._hits(page, entries, scorer), self._facets(rankings))
        )
        total = sum(ranking.total for ranking in rankings.values())
        passed = self._passed + self._request.offset + len(page)
        statuses = [
            call.status(rankings[id].total, sessions[id].version) if call.ok else call.status()
            for id, call in calls.items()
        ]
        return Results(
            total,
            hits,
            facets,
            self._task.expansions,
            statuses,
            round((time.monotonic() - started) * 1000, 2),
            write_cursor(page[-1], self._request.sort, passed) if page and self._more else "",
        )

    def _window(self, id: str) -> Window:
        request = self._request
        facets = tuple(name for name in request.facets if name != "repository")
        # One more than the page tells whether another page follows.
        size = request.offset + request.limit + 1 if request.limit else 0
        window = Window(size, request.sort, facets)
        if self._after is None:
            return window
        last = self._after.repository
        ties = "greater" if id == last else "all" if id > last else "none"
        return replace(window, after=self._after.ranked, ties=ties)

    def _page(self, rankings: Mapping[str, Ranking]) -> list[Placed]:
        hits = merge_hits(rankings, self._request.sort)
        end = self._request.offset + self._request.limit
        self._more = len(hits) > end
        return hits[self._request.offset : end]

    async def _entries(
        self, page: list[Placed], sessions: Mapping[str, Session]
    ) -> dict[tuple[str, str], Entry | None]:
        wanted: dict[str, list[str]] = {}
        for repository, ranked in page:
            wanted.setdefault(repository, []).append(ranked.id)
        found = await each(
            self._calls, ((id, sessions[id].entries(ids)) for id, ids in wanted.items())
        )
        return {
            (repository, id): entry
            for repository, entries in found.items()
            for id, entry in zip(wanted[repository], entries, strict=True)
        }

    def _hits(
        self, page: list[Placed], entries: Mapping[tuple[str, str], Entry | None], scorer: Scorer
    ) -> list[Hit]:
        plan, request = self._task.plan, self._request
        highlighters: dict[Analyzer, Highlighter] = {}
        hits = []
        for repository, ranked in page:
            entry, analyzer = entries[repository, ranked.id], self._analyzers[repository]
            if entry is None:
                continue
            hit = Hit(repository, entry, ranked.score)
            if request.highlight:
                if analyzer not in highlighters:
                    highlighters[analyzer] = Highlighter(plan, analyzer)
                hit = replace(hit, highlights=highlighters[analyzer].highlights(entry.record))
            if request.explain:
                parts = explain(entry.record, repository, analyzer, plan, scorer)
                hit = replace(hit, explanation=parts)
            hits.append(hit)
        return hits

    def _facets(self, rankings: Mapping[str, Ranking]) -> dict[str, Sequence[FacetValue]]:
        facets: dict[str, Sequence[FacetValue]] = {}
        for name in self._request.facets:
            parts = [ranking.facets.get(name, {}) for ranking in rankings.values()]
            if name == "repository":
                parts = [
                    {id + LABEL + id: found.total} for id, found in rankings.items() if found.total
                ]
            facets[name] = merge_facet(parts, self._request.facet_limit)
        return facets
