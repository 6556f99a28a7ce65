"""The gateway that a server is using, replaced when its settings files change."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from gateway.cataloguing.authorities import edits_file
from gateway.config import Config, load_config
from gateway.search import Gateway
from gateway.workspace import Workspace, authority_files
from indexers.catalogue.publishing import catch_up
from indexers.report import Progress
from profiles.errors import TongchaError

log = logging.getLogger("tongcha")

#: How often the settings files are looked at, in seconds.
WATCH_INTERVAL = 1.0
#: How long a replaced gateway is left to finish its searches.
_GRACE = 60.0


def prepared(config: Config, progress: Progress | None = None) -> Workspace:
    """A workspace whose indexes may answer: those that no longer fit it are built again."""
    workspace = Workspace(config)
    for problem in workspace.problems:
        if problem.severity != "note":
            log.warning("%s", problem)
    for id, repository in workspace.local.items():
        try:
            if repository.needs_rebuild(any_engine=True):
                log.warning("%s: rebuilding the index from the store", id)
                repository.refresh(progress)
            if config.repositories[id].connector == "catalogue":
                catch_up(repository)
        except TongchaError as error:
            log.error("%s: %s", id, error)
    return workspace


class Running:
    def __init__(self, gateway: Gateway) -> None:
        self.gateway = gateway
        self._seen = _signature(gateway.config)
        self._reloading = asyncio.Lock()
        self._retiring: set[asyncio.Task[None]] = set()

    async def reload(self) -> None:
        """Load the settings again. If they are bad, this raises and the old ones stay."""
        async with self._reloading:
            path = self.gateway.config.path
            self._seen = await asyncio.to_thread(_signature, self.gateway.config)
            gateway = await asyncio.to_thread(_load, path)
            old, self.gateway = self.gateway, gateway
            task = asyncio.create_task(_retire(old))
            self._retiring.add(task)
            task.add_done_callback(self._retiring.discard)

    async def refresh(self) -> None:
        """Reload if a settings file has changed, after waiting for a reload that is under way."""
        async with self._reloading:
            changed = await asyncio.to_thread(_signature, self.gateway.config) != self._seen
        if changed:
            await self.reload()

    @asynccontextmanager
    async def watching(self) -> AsyncIterator[None]:
        """Follow the settings files for as long as this lasts, then close the gateway."""
        watcher = asyncio.create_task(self._watch())
        try:
            yield
        finally:
            for task in (watcher, *self._retiring):
                task.cancel()
                with suppress(asyncio.CancelledError):
                    await task
            await self.gateway.close()

    async def _watch(self) -> None:
        while True:
            await asyncio.sleep(WATCH_INTERVAL)
            try:
                if await asyncio.to_thread(_signature, self.gateway.config) != self._seen:
                    await self.reload()
                    log.info("the settings were loaded again")
            except TongchaError as error:
                log.error("%s; the earlier settings stay in use", error)
            except Exception:
                log.exception("the settings could not be loaded; the earlier ones stay in use")


def _load(path: Path) -> Gateway:
    workspace = prepared(load_config(path))
    workspace.planner.segmenter.warm()
    return Gateway(workspace)


async def _retire(gateway: Gateway) -> None:
    try:
        await asyncio.sleep(_GRACE)
    finally:
        await gateway.close()


def _signature(config: Config) -> object:
    authorities = [path for paths in authority_files(config).values() for path in paths]
    authorities.append(edits_file(config))
    signature = []
    for path in (config.path, *(config.base / name for name in config.profiles), *authorities):
        with suppress(OSError):
            status = path.stat()
            signature.append((path, status.st_mtime_ns, status.st_size))
    return signature
