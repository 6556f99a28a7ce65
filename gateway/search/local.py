"""A local index as a source. It is read in threads of its own, never on the event loop."""

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeVar

from gateway.search.lane import off_the_loop
from gateway.search.source import Description, Task
from indexers import objects
from indexers.analysis.documents import Entry
from indexers.engines.interface import Search, Snapshot
from indexers.integrity import Mark, is_overwritten, marks
from indexers.repository import IndexUnavailable, LocalRepository, Stamp
from indexers.search.ranking import Heading, Ranking, Window
from indexers.search.scoring import Scorer, Statistics

T = TypeVar("T")

#: More than one, so that a costly search does not hold up the quick ones behind it.
_THREADS = 4
#: Seconds between looks at whether the open index's files have been written over.
_LOOK_EVERY = 0.05


class _Open(NamedTuple):
    stamp: Stamp
    snapshot: Snapshot
    fingerprints: objects.Fingerprints | None


class LocalSource:
    abilities = frozenset({"facets", "sort", "scan"})

    def __init__(self, repository: LocalRepository, timeout: float) -> None:
        self._repository = repository
        self._timeout = timeout
        self._threads = ThreadPoolExecutor(_THREADS, f"index-{repository.id}")
        self._opening = threading.Lock()
        self._seen: object = None
        self._open: _Open | None = None
        self._marks: dict[Path, Mark] = {}
        self._next_look = 0.0

    async def run(self, work: Callable[[], T]) -> T:
        return await off_the_loop(work, self._threads)

    async def begin(self, task: Task) -> "LocalSession":
        deadline = time.monotonic() + self._timeout

        def work() -> LocalSession:
            stamp, snapshot, fingerprints = self._current()
            search = snapshot.search(task.plan, self._repository.id, deadline)
            version = f"{stamp.folder}.{stamp.sequence}"
            return LocalSession(self, snapshot, search, search.statistics(), version, fingerprints)

        return await self.run(work)

    async def entry(self, id: str) -> Entry | None:
        return await self.run(lambda: self._current().snapshot.entries([id])[0])

    async def headings(self, fields: tuple[str, ...], key: str, count: int) -> Sequence[Heading]:
        return await self.run(lambda: self._current().snapshot.headings(fields, key, count))

    async def describe(self) -> Description:
        stamp, snapshot, _ = await self.run(self._current)
        return Description(snapshot.count, stamp.built)

    async def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)

    def _current(self) -> _Open:
        """The published index, opened again whenever an ingest has replaced its stamp."""
        try:
            status = self._repository.stamp_path.stat()
            seen: object = (status.st_ino, status.st_mtime_ns, status.st_size)
        except OSError:
            seen = "missing"
        with self._opening:
            if (now := time.monotonic()) >= self._next_look:
                self._next_look = now + _LOOK_EVERY
                if is_overwritten(self._marks):
                    self._open, self._marks = None, {}
            if seen != self._seen or self._open is None:
                try:
                    stamp, snapshot = self._repository.open()
                    folder = self._repository.folder / stamp.folder
                    self._open = _Open(stamp, snapshot, objects.read(folder))
                    self._marks = marks(folder, stamp.files)
                except IndexUnavailable:
                    # Newer settings are about to be loaded; until then the open index fits ours.
                    if self._open is None:
                        raise
                self._seen = seen
            return self._open


@dataclass(frozen=True, slots=True)
class LocalSession:
    source: LocalSource
    snapshot: Snapshot
    search: Search
    statistics: Statistics
    version: str
    fingerprints: objects.Fingerprints | None

    async def rank(self, scorer: Scorer, window: Window) -> Ranking:
        return await self.source.run(lambda: self.search.rank(scorer, window))

    async def entries(self, ids: Sequence[str]) -> Sequence[Entry | None]:
        return await self.source.run(lambda: self.snapshot.entries(ids))
