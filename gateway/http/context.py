"""What a handler needs from its request."""

import socket

import orjson
from aiohttp import web

from gateway.running import Running
from gateway.search import Gateway
from gateway.search.parameters import Parameters

RUNNING = web.AppKey("running", Running)
#: The listening socket for Z39.50, if that door is open.
Z3950_SOCKET = web.AppKey("z3950_socket", socket.socket)

EVENT_STREAM = {
    "Content-Type": "text/event-stream; charset=utf-8",
    "Cache-Control": "no-store",
    "X-Accel-Buffering": "no",  # or nginx holds the events back
}


def gateway_of(request: web.Request) -> Gateway:
    return request.app[RUNNING].gateway


def parameters_of(request: web.Request) -> Parameters:
    return Parameters(request.query.items())


def base_url(request: web.Request) -> str:
    """The gateway's address as its visitors know it, without a slash at the end."""
    configured = gateway_of(request).config.server.public_url
    return configured.rstrip("/") or f"{request.scheme}://{request.host}"


def json_response(body: object, status: int = 200, kind: str = "application/json") -> web.Response:
    return web.Response(body=orjson.dumps(body), status=status, content_type=kind, charset="utf-8")
