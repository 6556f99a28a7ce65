"""Ingest, while serving, the repositories that have ``every``.

Each worker looks for what is due. A lock and a note in the repository's folder see to it that
one of them runs it, and that a restart keeps the rhythm. The ingest is a child process, so it
takes no time from searches and gives its memory back.
"""

import asyncio
import json
import logging
import sys
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from aiohttp import web
from filelock import FileLock, Timeout

from gateway.http.context import RUNNING
from gateway.running import Running
from indexers.durable import replace_file
from indexers.engines import CLUSTER
from indexers.repository import LocalRepository
from profiles.durations import seconds_in
from profiles.errors import TongchaError

log = logging.getLogger("tongcha.schedule")

#: Seconds between looks at what is due, and at most before a failed ingest is tried again.
TICK, RETRY = 1.0, 3600
#: Ingests that one worker runs at the same time.
_AT_ONCE = 2
_NOTE = "schedule.json"
_COMMAND = (sys.executable, "-P", "-c", "from gateway.cli import main; main()", "ingest")


def setup(app: web.Application) -> None:
    app.cleanup_ctx.append(_scheduling)


async def _scheduling(app: web.Application) -> AsyncIterator[None]:
    task = asyncio.create_task(_follow(app[RUNNING]))
    yield
    task.cancel()
    with suppress(asyncio.CancelledError):
        await task


async def _follow(running: Running) -> None:
    jobs: dict[str, asyncio.Task[None]] = {}
    room = asyncio.Semaphore(_AT_ONCE)
    async with asyncio.TaskGroup() as group:
        while True:
            await asyncio.sleep(TICK)
            config = running.gateway.config
            for id in running.gateway.workspace.local:
                if config.repositories[id].every and (id not in jobs or jobs[id].done()):
                    jobs[id] = group.create_task(_job(running, id, room))


async def _job(running: Running, id: str, room: asyncio.Semaphore) -> None:
    try:
        async with room:
            # The settings may have been loaded again while this waited.
            workspace = running.gateway.workspace
            if id in workspace.local and (every := workspace.config.repositories[id].every):
                seconds = seconds_in(every, "every")
                await _ingest_if_due(workspace.local[id], seconds, workspace.config.path)
    except (OSError, TongchaError) as error:
        log.error("%s: the scheduled ingest cannot start: %s", id, error)
        await asyncio.sleep(60)
    except Exception:
        log.exception("%s: the scheduled ingest cannot start", id)
        await asyncio.sleep(60)


async def _ingest_if_due(repository: LocalRepository, every: int, config: Path) -> None:
    if not await asyncio.to_thread(is_due, repository, every):
        return
    repository.folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(repository.folder / "schedule.lock", thread_local=False)
    with suppress(Timeout), lock.acquire(blocking=False):
        if await asyncio.to_thread(is_due, repository, every):
            failed = await _ingest(repository.id, config) != 0
            await asyncio.to_thread(_note, repository, time.time(), failed)


def is_due(repository: LocalRepository, every: int) -> bool:
    """The wait counts from the end of the last ingest, also of one that was not scheduled."""
    if repository.engine == CLUSTER and not repository.store_path.exists():
        return False  # a search gateway; the ingest machine's first ingest is started by hand
    ended = 0.0
    with suppress(OSError, ValueError, TypeError, KeyError):
        noted = json.loads((repository.folder / _NOTE).read_bytes())
        if _is_recent(ended := float(noted["ended"]), noted["failed"], every):
            return False
    if last := repository.last_ingest():
        finished = datetime.fromisoformat(last["finished"]).timestamp()
        if finished > ended and _is_recent(finished, last["failed"], every):
            _note(repository, finished, last["failed"])
            return False
    return True


def _is_recent(ended: float, failed: bool, every: int) -> bool:
    """A time far in the future, left by a clock that was wrong, does not stop the schedule."""
    return abs(time.time() - ended) < (min(every, RETRY) if failed else every)


def _note(repository: LocalRepository, ended: float, failed: bool) -> None:
    replace_file(repository.folder / _NOTE, json.dumps({"ended": ended, "failed": failed}).encode())


async def _ingest(id: str, config: Path) -> int:
    """Its exit status. It is stopped with the server, and is then due at the next start."""
    child = await asyncio.create_subprocess_exec(
        *(*_COMMAND, "--config", str(config), id),
        stdin=asyncio.subprocess.DEVNULL,
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.STDOUT,
    )
    try:
        summary, _ = await child.communicate()
    except asyncio.CancelledError:
        with suppress(ProcessLookupError):
            child.terminate()
        await child.wait()
        raise
    for line in summary.decode(errors="replace").splitlines():
        log.info("scheduled ingest of %s", line)
    if status := await child.wait():
        log.error("%s: the scheduled ingest failed with status %s", id, status)
    return status
