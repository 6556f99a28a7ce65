"""The gateway: all that a front door may ask."""

import asyncio
import time
from collections.abc import Iterable, Mapping

from gateway.search.calls import Call
from gateway.search.checks import check_length, checked
from gateway.search.fanout import FanOut, each
from gateway.search.local import LocalSource
from gateway.search.merging import merge_headings
from gateway.search.messages import Results, SearchRequest, Status
from gateway.search.source import Description, Source, Task
from gateway.workspace import Workspace
from indexers.analysis.documents import Entry
from indexers.search.ranking import Heading
from profiles.errors import TongchaError


class Unavailable(TongchaError):
    """The one repository that was asked did not answer."""


class Gateway:
    """A fault of the request raises ``QueryError``; a repository's is reported in the results."""

    def __init__(self, workspace: Workspace, sources: Mapping[str, Source] | None = None) -> None:
        self.workspace = workspace
        self.config = workspace.config
        self.profile = workspace.profile
        self.sources: dict[str, Source] = {
            id: LocalSource(repository, self.timeout(id))
            for id, repository in workspace.local.items()
        }
        self.sources.update(sources or {})
        self._analyzers = {
            id: workspace.analyzer.with_profile(profile)
            for id, profile in workspace.profiles.items()
        }

    def timeout(self, id: str) -> float:
        return self.config.repositories[id].timeout or self.config.timeout

    async def search(self, request: SearchRequest) -> Results:
        started = time.monotonic()
        task = await asyncio.to_thread(self._task, request)
        fan_out = FanOut(task, self._calls(task.request.repositories), self._analyzers)
        return await fan_out.run(self.sources, started)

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
        await asyncio.gather(*(source.close() for source in self.sources.values()))

    def _task(self, request: SearchRequest) -> Task:
        request = checked(request, self.workspace)
        planner = self.workspace.planner
        return Task(request, *planner.plan(request.query, request.expand, request.narrower))

    def _calls(self, repositories: Iterable[str]) -> dict[str, Call]:
        return {id: Call(id, self.timeout(id)) for id in self.workspace.chosen(repositories)}
