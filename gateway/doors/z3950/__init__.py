"""The Z39.50 door. See docs/z3950.md."""

from collections.abc import AsyncIterator

from aiohttp import web

from gateway.doors.z3950.listener import Listener
from gateway.http.context import RUNNING, Z3950_SOCKET


def setup(app: web.Application) -> None:
    if Z3950_SOCKET in app:
        app.cleanup_ctx.append(_listening)


async def _listening(app: web.Application) -> AsyncIterator[None]:
    async with Listener(app[RUNNING]).listening(app[Z3950_SOCKET]):
        yield
