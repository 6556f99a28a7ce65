"""The gateway: all that a front door may ask."""

import asyncio
import time
from collections.abc import AsyncGenerator, Iterable, Mapping
from contextlib import aclosing
from itertools import islice

from gateway.search.calls import Call
from gateway.search.checks import check_length, checked
from gateway.search.cluster import ClusterSource
from gateway.search.fanout import FanOut, each
from gateway.search.hops import Hops
from gateway.search.lane import computed
from gateway.search.live.selection import names_in
from gateway.search.live.shelf import Shelf
from gateway.search.live.source import LiveSource, target_of, warm
from gateway.search.local import LocalSource
from gateway.search.merging import merge_headings
from gateway.search.messages import Results, SearchRequest, Status
from gateway.search.source import Description, Source, Task
from gateway.search.twins import Known
from gateway.search.unfinished import Growing, Unfinished
from gateway.workspace import Workspace
from indexers.analysis.documents import Entry
from indexers.engines.opensearch.repository import ClusterRepository
from indexers.search.ranking import Heading
from profiles.errors import TongchaError
from profiles.query import Term, walk

#: A query of fewer nodes and characters than this is planned in well under a millisecond.
_BRIEF = 24


class Unavailable(TongchaError):
    """The one repository that was asked did not answer."""


class Gateway:
    """A fault of the request raises ``QueryError``; a repository's is reported in the results."""

    def __init__(self, workspace: Workspace, sources: Mapping[str, Source] | None = None) -> None:
        self.workspace = workspace
        self.config = workspace.config
        self.profile = workspace.profile
        self._analyzers = {
            id: workspace.analyzer.with_profile(profile)
            for id, profile in workspace.profiles.items()
        }
        self._hops = Hops(self.config)
        self._shelf = Shelf(self.config.data_folder)
        self._unfinished, self._known = Unfinished(), Known()
        self.sources = {id: self._source(id) for id in self.config.repositories}
        self.sources.update(sources or {})
        if len(self.sources) > len(workspace.local):
            warm(workspace.analyzer)

    def timeout(self, id: str) -> float:
        return self.config.repositories[id].timeout or self.config.timeout

    async def search(self, request: SearchRequest) -> Results:
        async with await self._fan_out(request) as fan_out:
            return await self._kept(await fan_out.whole())

    async def stream(self, request: SearchRequest) -> AsyncGenerator[Results, None]:
        """The local results at once, then all so far as targets answer, until none is pending.

        Close it (``contextlib.aclosing``) if it is left before its end.
        """
        async with await self._fan_out(request) as fan_out, aclosing(fan_out.growing()) as answers:
            async for results in answers:
                yield await self._kept(results)

    async def early(self, request: SearchRequest, grace: float) -> Results:
        """The local results, and those of the targets that take at most ``grace`` seconds more.

        If some are still pending, the search goes on for a while, and ``rest`` takes it up.
        """
        if self.workspace.local.keys() >= set(self.workspace.chosen(request.repositories)):
            return await self.search(request)
        return await self._unfinished.early(request, Growing(self.stream(request)), grace)

    def rest(self, request: SearchRequest) -> AsyncGenerator[Results, None]:
        """Like ``stream``, but from where ``early`` has got to, if it was asked the same."""
        search = self._unfinished.take(request)
        return search.answers() if search else self.stream(request)

    async def whole(self, request: SearchRequest) -> Results:
        """Like ``search``, but it too takes up what ``early`` has begun."""
        search = self._unfinished.take(request)
        if search is None:
            return await self.search(request)
        return [results async for results in search.answers()][-1]

    async def record(self, repository: str, id: str) -> Entry | None:
        """A public record, or None if the repository has none with this id."""
        call = self._calls([repository])[repository]
        entry = await call.step(self.sources[repository].entry(id))
        if not call.ok:
            raise Unavailable(f"{repository}: {call.status().message}")
        return entry

    async def scan(
        self, point: str, text: str, count: int, repositories: Iterable[str] = ()
    ) -> tuple[list[Heading], list[Status]]:
        """An access point's whole values in order: ``count`` from the text on, or before it."""
        check_length(len(text), self.config.limits.query_length)
        name = self.profile.access_point(point).name
        fields = tuple(f.name for f in self.profile.index_fields.values() if name in f.weights)
        key, calls = self.workspace.analyzer.key(text), self._calls(repositories)
        parts = await each(
            calls, ((id, self.sources[id].headings(fields, key, count)) for id in calls)
        )
        return merge_headings(parts.values(), count), [call.status() for call in calls.values()]

    async def describe(self) -> dict[str, Description]:
        calls = self._calls(())
        found = await each(calls, ((id, self.sources[id].describe()) for id in calls))
        return {
            id: found.get(id) or Description(message=call.status().message)
            for id, call in calls.items()
        }

    async def close(self) -> None:
        await self._unfinished.close()
        await asyncio.gather(*(source.close() for source in self.sources.values()))
        await self._shelf.close()

    def _source(self, id: str) -> Source:
        if isinstance(repository := self.workspace.local.get(id), ClusterRepository):
            return ClusterSource(repository, self.timeout(id))
        if id in self.workspace.local:
            return LocalSource(self.workspace.local[id], self.timeout(id))
        return LiveSource(
            id,
            target_of(self.workspace, id),
            self.config.repositories[id].settings,
            self.timeout(id),
            self._analyzers[id],
            self._shelf,
            self._hops,
        )

    async def _fan_out(self, request: SearchRequest) -> FanOut:
        started = time.monotonic()
        task = await computed(lambda: self._task(request), self._is_brief(request))
        calls = {id: Call(id, self.timeout(id)) for id in task.request.repositories}
        return FanOut(task, self.sources, calls, self._analyzers, started, self._known)

    async def _kept(self, results: Results) -> Results:
        """The results, once the targets' records in them can be opened at any worker."""
        shown = [held for hit in results.hits for held in ((hit.repository, hit.entry), *hit.also)]
        await self._shelf.keep([held for held in shown if held[0] not in self.workspace.local])
        return results

    def _is_brief(self, request: SearchRequest) -> bool:
        nodes = [node for node, _ in islice(walk(request.query), _BRIEF)]
        size = len(nodes) + sum(len(node.text) for node in nodes if isinstance(node, Term))
        return size < _BRIEF and len(self.sources) == len(self.workspace.local)

    def _task(self, request: SearchRequest) -> Task:
        request = self._hops.unvisited(checked(request, self.workspace))
        planner = self.workspace.planner
        plan, expansions = planner.plan(request.query, request.expand, request.narrower)
        targets = sum(id not in self.workspace.local for id in request.repositories)
        if not targets:
            return Task(request, plan, expansions)
        via = self._hops.onward(request.via, request.repositories)
        return Task(request, plan, expansions, targets, names_in(request, planner), via)

    def _calls(self, repositories: Iterable[str]) -> dict[str, Call]:
        return {id: Call(id, self.timeout(id)) for id in self.workspace.chosen(repositories)}
