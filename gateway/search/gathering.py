"""Take a search's answer in other ways than a page at a time, whole."""

import asyncio
from contextlib import aclosing, suppress
from dataclasses import replace

from gateway.search.core import Gateway
from gateway.search.messages import Hit, Results, SearchRequest


async def early_results(gateway: Gateway, request: SearchRequest, grace: float) -> Results:
    """The local results, and those of the targets that take at most ``grace`` seconds more."""
    async with aclosing(gateway.stream(request)) as answers:
        results = await anext(answers)
        with suppress(TimeoutError):
            async with asyncio.timeout(grace):
                while results.pending:
                    results = await anext(answers)
        return results


async def all_hits(gateway: Gateway, request: SearchRequest, most: int) -> tuple[list[Hit], bool]:
    """The first ``most`` hits, and whether they are all that the search has."""
    hits: list[Hit] = []
    request = replace(request, offset=0, cursor="", facets=(), highlight=False, explain=False)
    whole = True
    while True:
        limit = min(most - len(hits), gateway.config.limits.page_size)
        results = await gateway.search(replace(request, limit=limit))
        hits += results.hits
        whole = whole and not (results.partial or any(s.notice for s in results.repositories))
        if not results.cursor or len(hits) >= most:
            return hits, whole and not results.cursor
        # One that has failed is not waited for again with every page.
        answering = tuple(status.id for status in results.repositories if status.status == "ok")
        request = replace(request, cursor=results.cursor, repositories=answering)
