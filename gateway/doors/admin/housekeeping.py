"""While the server runs, sweep away now and then what the back office no longer needs."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import suppress

from aiohttp import web

from gateway.doors.admin.calls import in_thread
from gateway.http.context import RUNNING
from gateway.managing.sweeping import sweep
from profiles.errors import TongchaError

log = logging.getLogger("tongcha.admin")

#: Seconds before the first sweep, and between two.
FIRST, EVERY = 300.0, 6 * 3600.0


async def sweeping(app: web.Application) -> AsyncIterator[None]:
    task = asyncio.create_task(_now_and_then(app))
    yield
    task.cancel()
    with suppress(asyncio.CancelledError):
        await task


async def _now_and_then(app: web.Application) -> None:
    await asyncio.sleep(FIRST)
    while True:
        try:
            await in_thread(sweep, app[RUNNING].gateway.workspace)
        except (OSError, TongchaError) as error:
            log.error("unused files cannot be deleted: %s", error)
        await asyncio.sleep(EVERY)
