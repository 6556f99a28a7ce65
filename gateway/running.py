"""The gateway that a server is using, replaced when its settings files change."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from gateway.cataloguing.authorities import edits_file
from gateway.config import Config, load_config
from gateway.logs import start_logging
from gateway.operations.admission import Admission, Allowances
from gateway.operations.mending import fault_of, rebuild
from gateway.search import Gateway
from gateway.workspace import Workspace, authority_files
from indexers.catalogue.publishing import catch_up
from indexers.engines import ENGINES
from indexers.report import Progress
from indexers.repository import LocalRepository
from profiles.errors import TongchaError

log = logging.getLogger("tongcha")

#: How often the settings files are looked at, in seconds.
WATCH_INTERVAL = 1.0
#: How long a replaced gateway is left to finish its searches.
_GRACE = 60.0
#: On a reload, a store this small is indexed in less time than a child process takes to start.
_SMALL_STORE = 2000


def prepared(
    config: Config, progress: Progress | None = None, largest: int | None = None
) -> Workspace:
    """A workspace whose indexes may answer: those that no longer fit it are built again.

    A store with more changes than ``largest`` is left for a child process to index.
    """
    workspace = Workspace(config)
    for problem in workspace.problems:
        if problem.severity != "note":
            log.warning("%s", problem)
    for id, repository in workspace.local.items():
        try:
            may_wait = largest is None or _is_quick(repository, largest)
            if may_wait and (fault := fault_of(repository, any_engine=True)):
                log.warning("%s: %s; rebuilding the index from the store", id, fault)
                repository.refresh(progress)
            is_catalogue = config.repositories[id].connector == "catalogue"
            if is_catalogue and (may_wait or not repository.needs_rebuild()):
                catch_up(repository)
        except TongchaError as error:
            log.error("%s: %s", id, error)
    return workspace


def _is_quick(repository: LocalRepository, largest: int) -> bool:
    if not repository.store_path.exists():
        return True
    with repository.store() as store:
        return store.sequence <= largest and not repository.is_being_written()


def _is_outdated(repository: LocalRepository) -> bool:
    stamp = repository.stamp() if repository.needs_rebuild(any_engine=True) else None
    return stamp is not None and stamp.engine in ENGINES and not repository.may_answer(stamp)


class Running:
    def __init__(self, gateway: Gateway, allowances: Allowances | None = None) -> None:
        self.gateway = gateway
        self.admission = Admission(allowances or Allowances())
        self.is_stopping = False
        self._is_asked = False
        self._seen = _signature(gateway.config)
        self._reloading = asyncio.Lock()
        self._retiring: set[asyncio.Task[None]] = set()

    @property
    def is_reloading(self) -> bool:
        return self._reloading.locked()

    def ask_for_reload(self) -> None:
        """The next look at the settings files loads them, changed or not."""
        self._is_asked = True

    async def reload(self) -> None:
        """Load the settings again. If they are bad, this raises and the old ones stay."""
        async with self._reloading:
            path = self.gateway.config.path
            self._seen = await asyncio.to_thread(_signature, self.gateway.config)
            gateway = await asyncio.to_thread(_load, path)
            # The earlier settings answer until the indexes fit the new ones.
            for repository in gateway.workspace.local.values():
                with suppress(TongchaError):
                    if await asyncio.to_thread(_is_outdated, repository):
                        await rebuild(repository, path, "the index is out of date")
            old, self.gateway = self.gateway, gateway
            _follow_server_settings(old.config, gateway.config)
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
                signature = await asyncio.to_thread(_signature, self.gateway.config)
                if self._is_asked or signature != self._seen:
                    self._is_asked = False
                    await self.reload()
                    log.info("the settings were loaded again")
            except TongchaError as error:
                log.error("%s; the earlier settings stay in use", error)
            except Exception:
                log.exception("the settings could not be loaded; the earlier ones stay in use")


def _load(path: Path) -> Gateway:
    from gateway.operations.metrics import MeasuredGateway  # the command line needs none of it

    workspace = prepared(load_config(path), largest=_SMALL_STORE)
    workspace.planner.segmenter.warm()
    return MeasuredGateway(workspace)


def _follow_server_settings(old: Config, new: Config) -> None:
    if new.server.log_format != old.server.log_format:
        start_logging(logging.INFO, new.server.log_format)
    for key in ("host", "port", "z3950_port", "workers"):
        if getattr(new.server, key) != getattr(old.server, key):
            log.warning("server.%s takes effect at the next start", key)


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
