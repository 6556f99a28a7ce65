"""Turn stored rows into what an engine writes, on several cores where that pays."""

import multiprocessing
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from indexers.analysis.documents import Analyzer, Document
from indexers.objects import fingerprints
from indexers.store import decode
from profiles.errors import TongchaError

#: Below this many records, starting workers costs more than it saves.
_PARALLEL_FROM = 3000
_MOST_WORKERS = 4
_CHUNK_RECORDS = 250
_CHUNK_BYTES = 1 << 19

#: A record's id and its stored data.
Row = tuple[str, bytes]


class Chunk(NamedTuple):
    """Documents as the engine packs them; for each, whether it has years, and its unread dates."""

    packed: Any
    dates: list[tuple[bool, tuple[str, ...]]]
    fingerprints: bytes


@dataclass(frozen=True, slots=True)
class _Job:
    analyzer: Analyzer
    pack: Callable[[list[Document]], Any]

    def __call__(self, rows: list[Row]) -> Chunk:
        records = [self.analyzer.profile.public(decode(id, data)) for id, data in rows]
        documents = list(map(self.analyzer.document, records))
        dates = [(document.years is not None, document.unread_dates) for document in documents]
        return Chunk(self.pack(documents), dates, fingerprints(records))


_inherited: list[_Job] = []  # in a worker, the job that it was forked for


@contextmanager
def analysing(
    analyzer: Analyzer, pack: Callable[[list[Document]], Any], count: int
) -> Iterator[Callable[[Iterable[Row]], Iterator[Chunk]]]:
    """A function from about ``count`` rows to their chunks, in order.

    Workers are forked, to inherit the loaded tables. That is safe only on Linux, and only while
    this process has one thread, so enter this before an engine's writer starts its own.
    """
    job = _Job(analyzer, pack)
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    workers = min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if can_fork else 1
    if workers < 2 or count < _PARALLEL_FROM:
        yield lambda rows: map(job, _chunks(rows))
        return
    analyzer.segmenter.warm()
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _start, (job,))
    try:
        pool.submit(int).result()  # forks them all now
        yield partial(_in_parallel, pool, 2 * workers)
    except BrokenProcessPool as error:
        raise TongchaError("an analysis process was killed; is memory short?") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _chunks(rows: Iterable[Row]) -> Iterator[list[Row]]:
    rows = iter(rows)
    while True:
        chunk, size = [], 0
        for row in islice(rows, _CHUNK_RECORDS):
            chunk.append(row)
            if (size := size + len(row[1])) > _CHUNK_BYTES:
                break
        if not chunk:
            return
        yield chunk


def _in_parallel(pool: ProcessPoolExecutor, ahead: int, rows: Iterable[Row]) -> Iterator[Chunk]:
    running: deque[Future[Chunk]] = deque()
    for chunk in _chunks(rows):
        running.append(pool.submit(_work, chunk))
        if len(running) > ahead:
            yield running.popleft().result()
    yield from (future.result() for future in running)


def _start(job: _Job) -> None:
    _inherited.append(job)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker shares the repository's lock, so it must not outlive a killed ingest."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(rows: list[Row]) -> Chunk:
    return _inherited[0](rows)
