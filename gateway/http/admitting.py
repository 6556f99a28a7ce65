"""What happens around every HTTP request: its id, its limits, its count and its line in the log."""

import asyncio
import time
from functools import cache

from aiohttp import hdrs, web
from aiohttp.http import HttpProcessingError
from aiohttp.typedefs import Handler

from gateway.doors import sru
from gateway.http.context import RUNNING, gateway_of
from gateway.http.problems import problem
from gateway.logs import current_request, log_request, name_request
from gateway.operations import metrics
from gateway.operations.admission import Client, Refused, client_at

REQUEST_ID = "X-Request-Id"
#: Seconds within which a request's body must have arrived.
BODY_TIME = 30.0
_CLIENT_LEFT = 499  # as nginx logs it

_DOORS = {
    **{name: name for name in ("api", "sru", "oai", "admin", "pictures")},
    **dict.fromkeys(("healthz", "readyz", "metrics"), "health"),
    **dict.fromkeys(("static", "theme.css", "logo", "icon.svg", "widget.js"), "static"),
}
_BUSY_PAGE = """<!doctype html><html lang="zh-Hant"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>請稍後再試</title>
<h1>目前請求過多，請於 {0} 秒後再試。</h1>
<p lang="en">There are too many requests. Please try again in {0} s.</p></html>"""


def client_of(request: web.Request) -> Client:
    forwarded = ",".join(request.headers.getall(hdrs.X_FORWARDED_FOR, ()))
    return client_at(request.remote or "", forwarded, gateway_of(request).config)


def _door(request: web.Request) -> str:
    resource = request.match_info.route.resource
    return _door_of_route(resource.canonical) if resource else "none"


@cache
def _door_of_route(route: str) -> str:
    steps = route.split("/")[1:] or [""]
    return "static" if "static" in steps else _DOORS.get(steps[0], "web")


@web.middleware
async def observing(request: web.Request, handler: Handler) -> web.StreamResponse:
    started, status = time.perf_counter(), _CLIENT_LEFT
    name_request(request.headers.get(REQUEST_ID, ""))
    try:
        response = await handler(request)
        status = response.status
        return response
    except web.HTTPException as answer:
        status = answer.status
        raise
    finally:
        door, seconds = _door(request), time.perf_counter() - started
        metrics.note_request(door, status, seconds)
        if gateway_of(request).config.server.log_requests and door != "health":
            address = client_of(request).address
            log_request(door, address, request.method, request.raw_path, status, seconds)


async def send_request_id(request: web.Request, response: web.StreamResponse) -> None:
    response.headers[REQUEST_ID] = current_request() or name_request()


@web.middleware
async def admitting(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Pictures and the back office take no place: a page has many, and staff must get in."""
    door, running = _door(request), request.app[RUNNING]
    if door in ("health", "static"):
        return await handler(request)
    client, limits = client_of(request), running.gateway.config.limits
    try:
        running.admission.charge(client, limits)
        if door in ("admin", "pictures", "none"):
            return await handler(request)
        if request.body_exists:
            request = await _with_body(request, door, limits.request_size)
        running.admission.enter(client, limits)
    except Refused as refused:
        return _refusal(request, door, refused)
    try:
        return await handler(request)
    finally:
        running.admission.leave(client)


async def _with_body(request: web.Request, door: str, most: int) -> web.Request:
    """The body is read before a place is taken, so that a slow sender holds none."""
    request = request.clone(client_max_size=most + 1)
    try:
        async with asyncio.timeout(BODY_TIME):
            if (request.content_length or 0) <= most and len(await request.read()) <= most:
                return request
    except web.HTTPRequestEntityTooLarge:
        pass
    except TimeoutError:
        raise web.HTTPRequestTimeout(text=f"the body took more than {BODY_TIME:g} s") from None
    except (web.RequestPayloadError, HttpProcessingError):
        raise web.HTTPBadRequest(text="the body is not encoded as its headers say") from None
    metrics.note_refusal(door, "size")
    raise web.HTTPRequestEntityTooLarge(most, 0, text=f"the body is larger than {most:,} bytes")


def _refusal(request: web.Request, door: str, refused: Refused) -> web.Response:
    metrics.note_refusal(door, refused.reason)
    # 503 with Retry-After is how OAI-PMH tells a harvester to slow down.
    status = 503 if refused.reason == "busy" or door == "oai" else 429
    if door in ("web", "admin") and "text/html" in request.headers.get(hdrs.ACCEPT, ""):
        page = _BUSY_PAGE.format(refused.wait)
        response = web.Response(status=status, text=page, content_type="text/html")
    elif door == "sru":
        response = sru.refusal(request, str(refused))
        response.set_status(status)
    else:
        response = problem(status, str(refused), code=refused.reason)
    response.headers[hdrs.RETRY_AFTER] = str(refused.wait)
    return response
