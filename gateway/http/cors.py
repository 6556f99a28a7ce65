"""Let pages on other sites read the public doors. No credentials are ever allowed."""

from aiohttp import web
from aiohttp.typedefs import Handler

from gateway.http.context import gateway_of

_SHARED = ("/api/v1/", "/sru", "/oai", "/widget.js")


@web.middleware
async def preflight(request: web.Request, handler: Handler) -> web.StreamResponse:
    if request.method != "OPTIONS" or not request.path.startswith(_SHARED):
        return await handler(request)
    headers = {
        "Access-Control-Allow-Methods": "GET, HEAD, POST, OPTIONS",
        "Access-Control-Allow-Headers": "*",
        "Access-Control-Max-Age": "86400",
    }
    return web.Response(status=204, headers=headers)


async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
    response.headers.setdefault("X-Content-Type-Options", "nosniff")
    if not request.path.startswith(_SHARED):
        return
    allowed = [
        origin.rstrip("/").lower() for origin in gateway_of(request).config.server.allowed_origins
    ]
    response.headers["Access-Control-Expose-Headers"] = "Retry-After, X-Request-Id"
    if "*" in allowed:
        response.headers["Access-Control-Allow-Origin"] = "*"
        return
    response.headers.add("Vary", "Origin")
    if (origin := request.headers.get("Origin", "")).lower() in allowed:
        response.headers["Access-Control-Allow-Origin"] = origin
