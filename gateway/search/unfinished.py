"""Searches that go on after their early answer, so that no target is asked again for the rest."""

import asyncio
from collections.abc import AsyncGenerator
from contextlib import aclosing, suppress

from gateway.search.messages import Results, SearchRequest

#: A search waits this many seconds after its early answer for someone to come for the rest.
KEPT_SECONDS = 10.0
MOST_SEARCHES = 128


class Growing:
    """One search, which runs by itself. Only its latest answer is kept."""

    def __init__(self, answers: AsyncGenerator[Results, None]) -> None:
        self._latest: Results | Exception | None = None
        self._changed = asyncio.Event()
        self.task = asyncio.create_task(self._run(answers))

    async def _run(self, answers: AsyncGenerator[Results, None]) -> None:
        try:
            async with aclosing(answers):
                async for self._latest in answers:
                    self._changed.set()
        except Exception as error:
            self._latest = error
            self._changed.set()

    async def after(self, seen: Results | None) -> Results:
        """A newer answer than this one, which is not the last."""
        while self._latest is None or self._latest is seen:
            self._changed.clear()
            await self._changed.wait()
        if isinstance(self._latest, Exception):
            raise self._latest
        return self._latest

    async def answers(self) -> AsyncGenerator[Results, None]:
        """From the latest to the last. Closing it ends the search."""
        try:
            results = None
            while results is None or results.pending:
                yield (results := await self.after(results))
        finally:
            self.task.cancel()


class Unfinished:
    """One worker's. Whoever comes to another worker for the rest starts the search anew."""

    def __init__(self) -> None:
        self._searches: dict[SearchRequest, tuple[Growing, asyncio.TimerHandle]] = {}

    async def early(self, request: SearchRequest, search: Growing, grace: float) -> Results:
        try:
            results = await search.after(None)
            with suppress(TimeoutError):
                async with asyncio.timeout(grace):
                    while results.pending:
                        results = await search.after(results)
        except BaseException:
            search.task.cancel()
            raise
        if results.pending:
            self._drop(request)
            if len(self._searches) >= MOST_SEARCHES:
                self._drop(next(iter(self._searches)))
            timer = asyncio.get_running_loop().call_later(KEPT_SECONDS, self._drop, request)
            self._searches[request] = search, timer
        return results

    def take(self, request: SearchRequest) -> Growing | None:
        if request not in self._searches:
            return None
        search, timer = self._searches.pop(request)
        timer.cancel()
        return search

    async def close(self) -> None:
        tasks = [search.task for search, _ in self._searches.values()]
        for request in list(self._searches):
            self._drop(request)
        await asyncio.gather(*tasks, return_exceptions=True)

    def _drop(self, request: SearchRequest) -> None:
        if search := self.take(request):
            search.task.cancel()
