"""Gather a search's hits from many pages."""

from dataclasses import replace

from gateway.search.core import Gateway
from gateway.search.messages import Hit, SearchRequest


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
        answering = tuple(status.id for status in results.repositories if status.answered)
        request = replace(request, cursor=results.cursor, repositories=answering)
