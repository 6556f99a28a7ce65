"""One search over many sources, in three rounds.

Each local source gives its statistics; each source ranks its own records under their sum; and
those that hold a hit of the merged page give its record. A source that fails drops out, and the
rest go on. Live targets are asked at the start, and join the second round when they answer.
"""

import asyncio
import time
from collections.abc import AsyncGenerator, Awaitable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Self, TypeVar

from gateway.search.calls import Call
from gateway.search.lane import computed
from gateway.search.live.session import SMALLEST_BLOCK, LiveSession, stand_in
from gateway.search.live.source import LiveSource
from gateway.search.merging import (
    Placed,
    beyond,
    merge_facet,
    merge_hits,
    read_cursor,
    write_cursor,
)
from gateway.search.messages import FacetValue, Hit, Holder, Results, Status
from gateway.search.ordering import rank_in_order
from gateway.search.source import Session, Source, Task
from gateway.search.twins import Known, Place, shared_within, twins
from indexers.analysis.documents import LABEL, Analyzer, Entry
from indexers.search.highlights import Highlighter
from indexers.search.in_memory import explain
from indexers.search.ranking import Ranking, Window
from indexers.search.scoring import DECIMALS, Scorer
from profiles.identifiers import strong_identifiers

T = TypeVar("T")

#: Records of one object are looked for among this many hits, and at least this many of an index.
MERGE_DEPTH, _LOOK_AHEAD = 2000, 200
#: Seconds that an event waits for another target to reply, for one that has replied to be
#: ranked, and in all.
_TOGETHER, _RANKING, _LONGEST_HELD = 0.001, 0.01, 0.2


async def each(calls: Mapping[str, Call], work: Iterable[tuple[str, Awaitable[T]]]) -> dict[str, T]:
    """Run some repositories' work at the same time. Those that fail have no result."""
    steps = {id: calls[id].step(job) for id, job in work}
    done = await asyncio.gather(*steps.values())
    return {id: result for id, result in zip(steps, done, strict=True) if result is not None}


class FanOut:
    """Use it with ``async with``, which asks the targets and, at its end, stops waiting."""

    _scorer: Scorer

    def __init__(
        self,
        task: Task,
        sources: Mapping[str, Source],
        calls: Mapping[str, Call],
        analyzers: Mapping[str, Analyzer],
        started: float,
        known: Known,
    ) -> None:
        self._task, self._request = task, task.request
        self._sources, self._calls, self._analyzers = sources, calls, analyzers
        self._started, self._known = started, known
        self._after, self._passed = None, 0
        if self._request.cursor:
            self._after, self._passed = read_cursor(self._request.cursor, self._request.sort)
        merges = self._request.merge and self._request.limit and self._passed < MERGE_DEPTH
        #: The repositories among whose hits the records of one object are looked for.
        self._merging = frozenset(calls if merges and len(calls) > 1 else ())
        self._sessions: dict[str, Session] = {}
        self._rankings: dict[str, Ranking] = {}
        self._entries: dict[Place, Entry | None] = {}
        self._keys: dict[Place, frozenset[str]] = {}
        self._live: dict[str, asyncio.Task[None]] = {}
        self._replied: set[asyncio.Task[None]] = set()
        self._scored = asyncio.Event()

    async def __aenter__(self) -> Self:
        for id in self._calls:
            if isinstance(source := self._sources[id], LiveSource):
                self._live[id] = asyncio.create_task(self._follow(id, source))
        return self

    async def __aexit__(self, *_: object) -> None:
        for following in self._live.values():
            following.cancel()
        if self._live:
            await asyncio.gather(*self._live.values(), return_exceptions=True)

    async def whole(self) -> Results:
        await self._rank_local()
        if self._live:
            await self._meanwhile()
            await asyncio.wait(self._live.values())
        return await self._results()

    async def growing(self) -> AsyncGenerator[Results, None]:
        await self._rank_local()
        while True:
            yield (results := await self._results())
            if not results.pending:
                return
            await self._meanwhile()
            awaited = [self._live[id] for id in results.pending]
            done, left = await asyncio.wait(awaited, return_when=asyncio.FIRST_COMPLETED)
            latest = time.monotonic() + _LONGEST_HELD
            while done and left and time.monotonic() < latest:
                patience = _RANKING if left & self._replied else _TOGETHER
                done, left = await asyncio.wait(
                    left, timeout=patience, return_when=asyncio.FIRST_COMPLETED
                )

    async def _rank_local(self) -> None:
        calls, task = self._calls, self._task
        local = (id for id in calls if id not in self._live)
        sessions = await each(calls, ((id, self._sources[id].begin(task)) for id in local))
        statistics = [session.statistics for session in sessions.values()]
        if self._live:
            statistics.append(stand_in(task.plan, statistics))
        elif self._merging:
            self._merging = await self._known.sharing(sessions)
        self._scorer = Scorer(task.plan, statistics)
        self._scored.set()
        self._sessions.update(sessions)
        ranks = (
            (id, rank_in_order(sessions[id], self._scorer, self._window(id))) for id in sessions
        )
        self._rankings.update(await each(calls, ranks))

    async def _follow(self, id: str, source: LiveSource) -> None:
        call, window = self._calls[id], self._window(id)

        async def fetch() -> LiveSession:
            session = await source.begin(self._task)
            await session.fetch(window)
            return session

        if (session := await call.step(fetch())) is not None:
            self._replied.add(self._live[id])
            await self._scored.wait()
            if (ranking := await call.step(session.rank_lead(self._scorer, window))) is not None:
                self._sessions[id], self._rankings[id] = session, ranking

    async def _results(self) -> Results:
        pending = tuple(id for id, following in self._live.items() if not following.done())
        for id in self._live.keys() - pending:
            self._live[id].result()
        rankings = {id: found for id, found in self._rankings.items() if id not in pending}
        while True:
            rankings = {id: found for id, found in rankings.items() if self._calls[id].ok}
            others = await self._twins(rankings)
            page, more = self._page(rankings, others)
            if deeper := await self._deepened(rankings, page if more else []):
                rankings |= deeper
                continue
            holders = (p for id, hit in page for p in others.get((id, hit.id), ()))
            await self._load([*((id, hit.id) for id, hit in page), *holders])
            if all(self._calls[id].ok for id in rankings):
                break
        is_bare = not (self._request.highlight or self._request.explain or self._request.facets)
        hits, facets = await computed(
            lambda: (self._hits(page, others), self._facets(rankings)), is_bare
        )
        passed = self._passed + self._request.offset + len(page)
        goes_on = page and more and not pending
        return Results(
            sum(ranking.total for ranking in rankings.values()),
            hits,
            facets,
            self._task.expansions,
            [self._status(id) for id in self._calls if id not in pending],
            round((time.monotonic() - self._started) * 1000, 2),
            write_cursor(page[-1], self._request.sort, passed) if goes_on else "",
            pending,
            sum(map(len, others.values())),
        )

    async def _deepened(
        self, rankings: Mapping[str, Ranking], full_page: list[Placed]
    ) -> dict[str, Ranking]:
        """Longer rankings of those targets whose lead is all that is ranked, and is used up."""
        leads = {
            id: session
            for id in rankings
            if isinstance(session := self._sessions[id], LiveSession) and session.is_at_lead
        }
        if leads and full_page:
            order = merge_hits(rankings, self._request.sort)
            later = {hit.repository for hit in order[order.index(full_page[-1]) + 1 :]}
            leads = {id: session for id, session in leads.items() if id not in later}
        work = ((id, lead.rank_lead(self._scorer, self._window(id))) for id, lead in leads.items())
        deeper = await each(self._calls, work)
        self._rankings.update(deeper)
        return deeper

    def _status(self, id: str) -> Status:
        call = self._calls[id]
        if not call.ok:
            return call.status()
        session = self._sessions[id]
        status = call.status(self._rankings[id].total, session.version)
        if missing := self._rankings[id].missing:
            return replace(status, status="error", message=missing, in_part=True)
        if isinstance(session, LiveSession):
            notice, sample = session.remarks()
            return replace(status, notice=notice, sample=sample, in_part=session.is_partial)
        return status

    def _window(self, id: str) -> Window:
        request = self._request
        facets = tuple(name for name in request.facets if name != "repository")
        # One more than the page tells whether another page follows.
        size = request.offset + request.limit + 1 if request.limit else 0
        if self._merging:
            # From the top, since a hit may be the twin of one on an earlier page.
            ahead = _LOOK_AHEAD if id in self._merging and id not in self._live else 0
            return Window(self._passed + size + ahead, request.sort, facets)
        return self._continued(Window(size, request.sort, facets), id)

    def _continued(self, window: Window, id: str) -> Window:
        if self._after is None:
            return window
        last = self._after.repository
        ties = "greater" if id == last else "all" if id > last else "none"
        return replace(window, after=self._after.ranked, ties=ties)

    async def _twins(self, rankings: Mapping[str, Ranking]) -> dict[Place, list[Place]]:
        if not self._merging or sum(bool(found.hits) for found in rankings.values()) < 2:
            return {}
        hits = merge_hits(rankings, self._request.sort)[:MERGE_DEPTH]
        firsts = [
            [Placed(id, hit) for hit in rankings[id].hits[:SMALLEST_BLOCK]] for id in rankings
        ]
        await self._identify([*hits, *chain(*firsts)])
        samples = ([self._keys.get((id, hit.id), ()) for id, hit in some] for some in firsts)
        return twins([(id, hit.id) for id, hit in hits], self._keys, shared_within(samples))

    async def _identify(self, hits: Iterable[Placed]) -> None:
        places = dict.fromkeys((id, hit.id) for id, hit in hits if id in self._merging)
        versions = {id: session.version for id, session in self._sessions.items()}
        self._keys |= self._known.recall(places, versions)
        await self._load(unknown := [place for place in places if place not in self._keys])
        if new := {place: e.record for place in unknown if (e := self._entries.get(place))}:
            keys = await asyncio.to_thread(list, map(strong_identifiers, new.values()))
            self._keys |= (found := dict(zip(new, keys, strict=True)))
            self._known.remember(found, versions)

    async def _meanwhile(self) -> None:
        """Read the local hits' identifiers while the targets are awaited."""
        if self._merging:
            await self._identify(merge_hits(self._rankings, self._request.sort)[:MERGE_DEPTH])

    def _page(
        self, rankings: Mapping[str, Ranking], others: Mapping[Place, list[Place]]
    ) -> tuple[list[Placed], bool]:
        """The page, and whether another follows."""
        request = self._request
        if self._merging and self._after:
            rankings = {
                id: Ranking(0, beyond(found.hits, self._continued(Window(0, request.sort), id)))
                for id, found in rankings.items()
            }
        hits = merge_hits(rankings, request.sort)
        if hidden := {place for places in others.values() for place in places}:
            hits = [hit for hit in hits if (hit.repository, hit.ranked.id) not in hidden]
        end = request.offset + request.limit
        return hits[request.offset : end], len(hits) > end

    async def _load(self, places: Iterable[Place]) -> None:
        wanted: dict[str, dict[str, None]] = {}
        for repository, id in places:
            if (repository, id) not in self._entries and self._calls[repository].ok:
                wanted.setdefault(repository, {})[id] = None
        work = ((id, self._sessions[id].entries(list(ids))) for id, ids in wanted.items())
        for repository, entries in (await each(self._calls, work)).items():
            for id, entry in zip(wanted[repository], entries, strict=True):
                self._entries[repository, id] = entry

    def _hits(self, page: list[Placed], others: Mapping[Place, list[Place]]) -> list[Hit]:
        plan, request = self._task.plan, self._request
        highlighters: dict[Analyzer, Highlighter] = {}
        hits = []
        for repository, ranked in page:
            entry, analyzer = self._entries[repository, ranked.id], self._analyzers[repository]
            if entry is None:
                continue
            hit = Hit(repository, entry, ranked.score)
            if places := others.get((repository, ranked.id)):
                held = ((place[0], self._entries[place]) for place in places)
                hit = replace(hit, also=[Holder(id, found) for id, found in held if found])
            if request.highlight:
                if analyzer not in highlighters:
                    highlighters[analyzer] = Highlighter(plan, analyzer)
                hit = replace(hit, highlights=highlighters[analyzer].highlights(entry.record))
            if request.explain:
                parts = explain(entry.record, repository, analyzer, plan, self._scorer)
                lost = round(ranked.score - sum(part["points"] for part in parts), DECIMALS)
                if repository in self._live and lost < -0.001:
                    parts.append({"reason": "later in the target's order", "points": lost})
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
