"""An index in a cluster as a source. It needs nothing of the ingest machine's files."""

from collections.abc import Sequence
from dataclasses import dataclass

from gateway.search.source import Description, Task
from indexers.analysis.documents import Entry
from indexers.engines.opensearch.connection import AsyncConnection, path
from indexers.engines.opensearch.headings import headings
from indexers.engines.opensearch.layout import STAMP_OPTIONS, Published
from indexers.engines.opensearch.repository import ClusterRepository
from indexers.engines.opensearch.search import ClusterSearch, ClusterSnapshot
from indexers.search.ranking import Heading, Ranking, Window
from indexers.search.scoring import Scorer, Statistics


class ClusterSource:
    abilities = frozenset({"facets", "sort", "scan"})

    def __init__(self, repository: ClusterRepository, timeout: float) -> None:
        self._repository = repository
        self._connection = AsyncConnection(repository.cluster, timeout)
        self._snapshot: ClusterSnapshot | None = None

    async def begin(self, task: Task) -> "ClusterSession":
        snapshot = await self._current()
        search = ClusterSearch(snapshot, task.plan, self._repository.id)
        stamp = snapshot.index.stamp
        version = f"{stamp.folder}.{stamp.sequence}"
        return ClusterSession(snapshot, search, await search.statistics(), version)

    async def entry(self, id: str) -> Entry | None:
        return (await (await self._current()).entries([id]))[0]

    async def headings(self, fields: tuple[str, ...], key: str, count: int) -> Sequence[Heading]:
        return await headings(await self._current(), fields, key, count)

    async def describe(self) -> Description:
        snapshot = await self._current()
        # This raises if no shard answers. With only some away, the gateway is still of use.
        await snapshot.ask([{"size": 0, "track_total_hits": False}])
        return Description(snapshot.index.stamp.records, snapshot.index.stamp.built)

    async def close(self) -> None:
        await self._connection.close()

    async def _current(self) -> ClusterSnapshot:
        """The stamp is read for every request, so all gateways see an ingest at the same time."""
        where = path(self._repository.alias, "_mapping")
        published = Published.read(await self._connection.get(where, **STAMP_OPTIONS))
        index = self._repository.answering(published)
        if self._snapshot is None or self._snapshot.index != index:
            self._snapshot = ClusterSnapshot(self._connection, index)
        return self._snapshot


@dataclass(frozen=True, slots=True)
class ClusterSession:
    snapshot: ClusterSnapshot
    search: ClusterSearch
    statistics: Statistics
    version: str

    async def rank(self, scorer: Scorer, window: Window) -> Ranking:
        return await self.search.rank(scorer, window)

    async def entries(self, ids: Sequence[str]) -> Sequence[Entry | None]:
        return await self.snapshot.entries(ids)
