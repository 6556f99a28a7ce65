"""The gateway that a server is using, replaced when its settings files change."""

import asyncio
import logging
from collections.abc import AsyncIterator, Coroutine, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress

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
    _prepare(workspace := Workspace(config), progress, largest)
    return workspace


def _prepare(workspace: Workspace, progress: Progress | None, largest: int | None) -> None:
    for problem in workspace.problems:
        if problem.severity != "note":
            log.warning("%s", problem)
    for id, repository in workspace.local.items():
        try:
            may_wait = largest is None or _is_quick(repository, largest)
            if may_wait and (fault := fault_of(repository, any_engine=True)):
                log.warning("%s: %s; rebuilding the index from the store", id, fault)
                repository.refresh(progress)
            is_catalogue = workspace.config.repositories[id].connector == "catalogue"
            if is_catalogue and (may_wait or not repository.needs_rebuild()):
                catch_up(repository)
        except TongchaError as error:
            log.error("%s: %s", id, error)


def _is_quick(repository: LocalRepository, largest: int) -> bool:
    if not repository.store_path.exists():
        return True
    with repository.store() as store:
        return store.sequence <= largest and not repository.is_being_written()


def _is_outdated(repository: LocalRepository) -> bool:
    stamp = repository.stamp() if repository.needs_rebuild(any_engine=True) else None
    return stamp is not None and stamp.engine in ENGINES and not repository.may_answer(stamp)


class Running:
    """Earlier settings answer until the indexes fit the latest, except for what is now private."""

    def __init__(self, gateway: Gateway, allowances: Allowances | None = None) -> None:
        self.gateway = self._latest = gateway
        self.admission = Admission(allowances or Allowances())
        self.is_stopping = False
        self._is_asked = False
        self._watched, self._seen = gateway.config, _signature(gateway.config)
        # Two locks, so that settings are read while a long rebuild is awaited.
        self._reading, self._switching = asyncio.Lock(), asyncio.Lock()
        self._tasks: set[asyncio.Task[None]] = set()

    @property
    def is_reloading(self) -> bool:
        return self._switching.locked()

    def ask_for_reload(self) -> None:
        """The next look at the settings files loads them, changed or not."""
        self._is_asked = True

    async def reload(self) -> None:
        """Load the settings again. If they are bad, this raises and the old ones stay."""
        self.ask_for_reload()
        await self.refresh()

    async def refresh(self) -> None:
        """Load the settings if a file has changed, and wait until the latest are in use."""
        await self._read()
        await self._switch()

    @asynccontextmanager
    async def watching(self) -> AsyncIterator[None]:
        """Follow the settings files for as long as this lasts, then close the gateway."""
        self._start(self._watch())
        try:
            yield
        finally:
            for task in self._tasks:
                task.cancel()
            await asyncio.gather(*self._tasks, return_exceptions=True)
            await self.gateway.close()

    async def _read(self) -> bool:
        """Whether there are new settings. What they make private is hidden at once."""
        async with self._reading:
            signature = await asyncio.to_thread(_signature, self._watched)
            if signature == self._seen and not self._is_asked:
                return False
            self._seen, self._is_asked = signature, False
            config = self._watched = await asyncio.to_thread(load_config, self._watched.path)
            # A file that is newly named is watched even if it proves bad, until it is mended.
            self._seen[1:] = (await asyncio.to_thread(_signature, config))[1:]
            workspace = await asyncio.to_thread(Workspace, config)
            self._latest = await asyncio.to_thread(_gateway_of, workspace)
            if guarded := await asyncio.to_thread(self.gateway.workspace.guarded_by, workspace):
                self._use(await asyncio.to_thread(_gateway_of, guarded))
            return True

    async def _switch(self) -> None:
        async with self._switching:
            while (latest := self._latest) is not self.gateway:
                # An index that is open goes on answering after it has been replaced.
                await self.gateway.describe()
                await _make_fit(latest.workspace)
                async with self._reading:
                    if latest is self._latest:
                        self._use(latest)
                        log.info("the settings were loaded again")

    def _use(self, gateway: Gateway) -> None:
        old, self.gateway = self.gateway, gateway
        _follow_server_settings(old.config, gateway.config)
        self._start(_retire(old))

    def _start(self, work: Coroutine[None, None, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _watch(self) -> None:
        async def switch() -> None:
            with _logging_failure():
                await self._switch()

        while True:
            await asyncio.sleep(WATCH_INTERVAL)
            with _logging_failure():
                if await self._read():
                    self._start(switch())


@contextmanager
def _logging_failure() -> Iterator[None]:
    try:
        yield
    except TongchaError as error:
        log.error("%s; the earlier settings stay in use", error)
    except Exception:
        log.exception("the settings could not be loaded; the earlier ones stay in use")


def _gateway_of(workspace: Workspace) -> Gateway:
    from gateway.operations.metrics import MeasuredGateway  # the command line needs none of it

    return MeasuredGateway(workspace)


async def _make_fit(workspace: Workspace) -> None:
    await asyncio.to_thread(_prepare, workspace, None, _SMALL_STORE)
    await asyncio.to_thread(lambda: workspace.planner.segmenter.warm())
    for repository in workspace.local.values():
        with suppress(TongchaError):
            if await asyncio.to_thread(_is_outdated, repository):
                await rebuild(repository, workspace.config.path, "the index is out of date")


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


def _signature(config: Config) -> list[object]:
    """It changes with any settings file. The configuration's own part comes first."""
    authorities = [path for paths in authority_files(config).values() for path in paths]
    authorities.append(edits_file(config))
    signature: list[object] = []
    for path in (config.path, *(config.base / name for name in config.profiles), *authorities):
        with suppress(OSError):
            status = path.stat()
            signature.append((path, status.st_mtime_ns, status.st_size))
    return signature
