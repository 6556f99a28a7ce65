"""Run the indexes' blocking work off the event loop, at the cost of one hand-over a round.

Handing a job to a thread and back costs more than most index reads do, and threads that share
the interpreter only slow each other down. So the jobs asked for in one turn of the event loop
run one after another in one thread, and those asked for meanwhile make the next round. If one of
them lingers, the rest are moved to their own repositories' threads, and so are that repository's
later jobs until it is done.
"""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

T = TypeVar("T")

#: Seconds after which a job no longer holds up those behind it.
PATIENCE = 0.05

_threads = ThreadPoolExecutor(32, "index")
_lanes: WeakKeyDictionary[asyncio.AbstractEventLoop, "_Lane"] = WeakKeyDictionary()


@dataclass(slots=True)
class _Job:
    work: Callable[[], Any]
    own_threads: Executor
    future: asyncio.Future[Any]
    result: Any = None
    error: BaseException | None = None
    lingered: bool = False
    delivered: bool = False

    def run(self) -> None:
        if not self.future.cancelled():
            try:
                self.result = self.work()
            except BaseException as error:  # Tantivy's panics are no Exception
                self.error = error if isinstance(error, Exception) else RuntimeError(repr(error))

    def deliver(self) -> None:
        self.delivered = True
        if self.future.done():
            return
        if self.error is None:
            self.future.set_result(self.result)
        else:
            self.future.set_exception(self.error)


def off_the_loop(work: Callable[[], T], own_threads: Executor) -> asyncio.Future[T]:
    """``own_threads`` stands for the repository, and runs its work when it must run apart."""
    loop = asyncio.get_running_loop()
    if loop not in _lanes:
        _lanes[loop] = _Lane()
    return _lanes[loop].run(work, own_threads)


async def computed(work: Callable[[], T], is_brief: bool) -> T:
    """For work that reads no index: in a thread, unless it takes less than the hand-over."""
    return work() if is_brief else await asyncio.to_thread(work)


class _Lane:
    def __init__(self) -> None:
        self._asked: list[_Job] = []
        self._lingering: list[Executor] = []
        self._is_busy = False

    def run(self, work: Callable[[], T], own_threads: Executor) -> asyncio.Future[T]:
        loop = asyncio.get_running_loop()
        job = _Job(work, own_threads, loop.create_future())
        if own_threads in self._lingering:
            _apart(job)
        else:
            if not self._is_busy:
                self._is_busy = True
                loop.call_soon(self._start)
            self._asked.append(job)
        return job.future

    def _start(self) -> None:
        jobs, asked, self._asked = list[_Job](), self._asked, []
        for job in asked:
            if job.own_threads in self._lingering:
                _apart(job)
            else:
                jobs.append(job)
        self._is_busy = bool(jobs)
        if jobs:
            _threads.submit(_Round(jobs, self._lingering, self._start).run)


class _Round:
    """``run`` is called in a thread; all else on the event loop."""

    def __init__(
        self, jobs: list[_Job], lingering: list[Executor], start_next: Callable[[], None]
    ) -> None:
        self._start_next: Callable[[], None] | None = start_next
        self._loop = asyncio.get_running_loop()
        self._lingering = lingering
        self._waiting, self._done = deque(jobs), deque[_Job]()
        self._current: tuple[_Job | None, float] = (None, time.monotonic())
        self._timer = self._loop.call_later(PATIENCE, self._look)

    def run(self) -> None:
        with suppress(IndexError):  # the event loop, too, takes jobs from the queue
            while job := self._waiting.popleft():
                self._current = (job, time.monotonic())
                job.run()
                self._done.append(job)
        with suppress(RuntimeError):  # the event loop has closed
            self._loop.call_soon_threadsafe(self._deliver, True)

    def _deliver(self, last: bool = False) -> None:
        if last:
            self._timer.cancel()
            self._make_way()
        while self._done:
            job = self._done.popleft()
            if job.lingered:
                self._lingering.remove(job.own_threads)
            job.deliver()

    def _look(self) -> None:
        """Goes on until the round ends: its thread may finish a job and take one more, which
        may be stuck, while the rest are being moved."""
        self._timer = self._loop.call_later(PATIENCE, self._look)
        self._deliver()
        job, since = self._current
        if time.monotonic() - since < PATIENCE:
            return
        if job and not (job.delivered or job.lingered):
            job.lingered = True
            self._lingering.append(job.own_threads)
        with suppress(IndexError):
            while job := self._waiting.pop():
                _apart(job)
        self._make_way()

    def _make_way(self) -> None:
        if self._start_next:
            self._loop.call_soon(self._start_next)
            self._start_next = None


def _apart(job: _Job) -> None:
    try:
        running = asyncio.get_running_loop().run_in_executor(job.own_threads, job.run)
    except RuntimeError as error:  # its repository was closed meanwhile
        job.error = error
        job.deliver()
        return
    running.add_done_callback(
        lambda _: job.future.cancel() if running.cancelled() else job.deliver()
    )
    job.future.add_done_callback(lambda _: running.cancel())
