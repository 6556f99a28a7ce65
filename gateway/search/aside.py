"""The extra searches around a page's own. They ask local indexes only, and are never essential."""

import asyncio
from dataclasses import replace

from gateway.search.core import Gateway
from gateway.search.messages import Results, SearchRequest
from profiles.errors import QueryError

#: A page does without an extra search that takes more seconds than this.
PATIENCE = 3.0
NO_RESULTS = Results(0, (), {}, (), (), 0.0)


async def search_aside(gateway: Gateway, request: SearchRequest) -> Results:
    """No results if no local repository is chosen, or if the search passes a limit."""
    workspace = gateway.workspace
    local = tuple(id for id in workspace.chosen(request.repositories) if id in workspace.local)
    if not local:
        return NO_RESULTS
    try:
        async with asyncio.timeout(PATIENCE):
            return await gateway.search(replace(request, repositories=local))
    except (QueryError, TimeoutError):
        return NO_RESULTS


async def count_aside(gateway: Gateway, request: SearchRequest) -> int:
    counting = replace(request, limit=0, offset=0, cursor="", facets=())
    return (await search_aside(gateway, counting)).total
