"""What a supervisor, a load balancer and Prometheus ask. See docs/operations.md."""

import asyncio

from aiohttp import hdrs, web

from gateway.http.context import RUNNING, gateway_of, json_response
from gateway.operations import metrics


def setup(app: web.Application) -> None:
    app.router.add_get("/healthz", alive)
    app.router.add_get("/readyz", ready)
    app.router.add_get("/metrics", measured)


async def alive(request: web.Request) -> web.Response:
    return _uncached(json_response({"status": "ok"}))


async def ready(request: web.Request) -> web.Response:
    """One repository's trouble must not take the others out of a load balancer."""
    gateway = gateway_of(request)
    described = await gateway.describe()
    # Only a search shows that a live target is back, so its failure must not keep searches away.
    is_all_local = len(gateway.workspace.local) == len(described)
    faults = [bool(found.message) for found in described.values()]
    if request.app[RUNNING].is_stopping:
        status, code = "stopping", 503
    elif faults and all(faults) and is_all_local:
        status, code = "unavailable", 503
    else:
        status, code = "degraded" if any(faults) else "ok", 200
    repositories = {id: found.message or "ok" for id, found in described.items()}
    return _uncached(json_response({"status": status, "repositories": repositories}, code))


async def measured(request: web.Request) -> web.Response:
    body = await asyncio.to_thread(metrics.report, await gateway_of(request).describe())
    return _uncached(web.Response(body=body, headers={hdrs.CONTENT_TYPE: metrics.CONTENT_TYPE}))


def _uncached(response: web.Response) -> web.Response:
    response.headers[hdrs.CACHE_CONTROL] = "no-store"
    return response
