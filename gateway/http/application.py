"""Put the doors together into one aiohttp application."""

import asyncio
import pkgutil
import socket
from collections.abc import AsyncIterator
from contextlib import suppress
from importlib import import_module

from aiohttp import web

from gateway import doors, schedule
from gateway.http import cors
from gateway.http.admitting import admitting, observing, send_request_id
from gateway.http.context import RUNNING, Z3950_SOCKET
from gateway.http.parsing import accept_unencoded_urls
from gateway.http.problems import problems
from gateway.operations.admission import Allowances
from gateway.operations.mending import keep_mending
from gateway.running import Running
from gateway.search import Gateway

#: Room for the longest query, written as percent-encoded Chinese.
LONGEST_REQUEST_LINE = 1 << 15


def make_application(
    gateway: Gateway, z3950: socket.socket | None = None, allowances: Allowances | None = None
) -> web.Application:
    accept_unencoded_urls()
    app = web.Application(
        middlewares=[observing, problems, cors.preflight, admitting],
        handler_args={
            "max_line_size": LONGEST_REQUEST_LINE,
            "max_field_size": LONGEST_REQUEST_LINE,
        },
    )
    app[RUNNING] = Running(gateway, allowances)
    if z3950 is not None:
        app[Z3950_SOCKET] = z3950
    app.on_response_prepare.append(cors.add_headers)
    app.on_response_prepare.append(send_request_id)
    app.cleanup_ctx.append(_watching)
    app.cleanup_ctx.append(_mending)
    schedule.setup(app)
    for door in pkgutil.iter_modules(doors.__path__, f"{doors.__name__}."):
        import_module(door.name).setup(app)
    return app


async def _watching(app: web.Application) -> AsyncIterator[None]:
    async with app[RUNNING].watching():
        yield


async def _mending(app: web.Application) -> AsyncIterator[None]:
    running = app[RUNNING]
    task = asyncio.create_task(
        keep_mending(lambda: None if running.is_reloading else running.gateway.workspace)
    )
    yield
    task.cancel()
    with suppress(asyncio.CancelledError):
        await task
