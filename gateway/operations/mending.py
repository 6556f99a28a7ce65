"""Find indexes that are damaged, foreign or of another engine, and build them again.

Each worker looks; a lock sees to it that one of them acts. The work is done in a child process,
so it takes no time from searches and gives its memory back.
"""

import asyncio
import logging
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout

from gateway.workspace import Workspace
from indexers.engines import CLUSTER
from indexers.repository import IndexUnavailable, LocalRepository
from indexers.store import StoreError
from profiles.errors import TongchaError

log = logging.getLogger("tongcha.index")

#: Seconds between looks at an index; and after a failure, or at an index in a cluster.
TICK, RETRY = 2.0, 60.0
_COMMAND = (sys.executable, "-P", "-m", "gateway.operations.rebuilding")


def fault_of(repository: LocalRepository, any_engine: bool = False) -> str:
    """Why the index must be built again, or nothing. A store that cannot be read raises.

    ``any_engine`` asks only whether it can answer; without it, every byte is checked.
    """
    if repository.engine == CLUSTER:
        return "the index is missing or out of date" if repository.needs_rebuild(True) else ""
    if not repository.store_path.exists():
        return ""
    try:
        stamp = repository.verified(thoroughly=not any_engine)
    except IndexUnavailable as error:
        if isinstance(error.__cause__, StoreError):
            raise error.__cause__ from None
        return str(error).partition(";")[0]
    is_wanted = any_engine or stamp.engine == repository.engine
    return "" if is_wanted else f"the engine is now {repository.engine}"


async def rebuild(repository: LocalRepository, config: Path, fault: str) -> bool:
    """Whether it succeeded. It waits for an ingest, and is stopped with the server."""
    log.warning("%s: %s; rebuilding the index from the store", repository.id, fault)
    child = await asyncio.create_subprocess_exec(
        *(*_COMMAND, str(config), repository.id),
        stdin=asyncio.subprocess.DEVNULL,
        stderr=asyncio.subprocess.PIPE,
    )
    try:
        _, said = await child.communicate()
    except asyncio.CancelledError:
        with suppress(ProcessLookupError):
            child.terminate()
        await child.wait()
        raise
    if child.returncode:
        cause = said.decode(errors="replace").strip() or f"status {child.returncode}"
        log.error("%s: the index could not be rebuilt: %s", repository.id, cause)
    else:
        log.info("%s: the index is rebuilt", repository.id)
    return not child.returncode


async def keep_mending(current: Callable[[], Workspace | None]) -> None:
    """One index at a time, until cancelled. There is no workspace while one is being loaded."""
    resting: dict[LocalRepository, float] = {}
    while True:
        if workspace := current():
            resting = {each: until for each, until in resting.items() if until > time.monotonic()}
            for repository in workspace.local.values():
                if repository not in resting and current() is workspace:
                    is_well = await _mend(repository, workspace.config.path)
                    if not is_well or repository.engine == CLUSTER:
                        resting[repository] = time.monotonic() + RETRY
        await asyncio.sleep(TICK)


async def _mend(repository: LocalRepository, config: Path) -> bool:
    try:
        if not await asyncio.to_thread(fault_of, repository):
            return True
        lock = FileLock(repository.folder / "rebuild.lock", thread_local=False)
        with suppress(Timeout), lock.acquire(blocking=False):
            # An ingest that is running ends with a whole index anyway.
            if not repository.is_being_written() and (
                fault := await asyncio.to_thread(fault_of, repository)
            ):
                return await rebuild(repository, config, fault)
        return True
    except (OSError, TongchaError) as error:
        log.error("%s: %s", repository.id, error)
    except Exception:
        log.exception("%s: the index could not be checked", repository.id)
    return False
