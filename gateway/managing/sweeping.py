"""Delete the files that the back office no longer needs."""

import time
from contextlib import suppress
from pathlib import Path

from connectors.catalogue import ATTACHMENTS, CatalogueSettings
from gateway.cataloguing.attachments import attaching, names_in
from gateway.managing.uploads import IMPORTED, sweep_waiting
from gateway.workspace import Workspace
from indexers.catalogue.ledger import Ledger
from indexers.repository import LocalRepository
from indexers.store import Store

#: Seconds for which a file is kept although nothing needs it. A form may be open for days.
KEPT_FOR = 30 * 86400


def sweep(space: Workspace) -> None:
    """Uploads that were never imported or are done with, and attachments of no version."""
    sweep_waiting(space.config)
    for id, repository in space.local.items():
        for path in filter(_is_old, repository.folder.glob(f"{IMPORTED}/*Z-*")):
            path.unlink(missing_ok=True)
        if isinstance(space.config.repositories[id].settings, CatalogueSettings):
            _sweep_attachments(repository)


def _is_old(path: Path) -> bool:
    with suppress(FileNotFoundError):
        return path.stat().st_mtime < time.time() - KEPT_FOR
    return False


def _sweep_attachments(repository: LocalRepository) -> None:
    with repository.store() as store:
        if not _strays(repository, store):
            return
    # Again, now that no save can come to name one, and none can be attached anew.
    with repository.writing() as store, attaching(repository.folder):
        for path in _strays(repository, store):
            path.unlink()


def _strays(repository: LocalRepository, store: Store) -> list[Path]:
    """None if the store is empty: it may be lost, and about to be restored."""
    ledger = Ledger(store)
    old = list(filter(_is_old, repository.folder.glob(f"{ATTACHMENTS}/*")))
    if not (old and ledger.counts()):
        return []
    named = {name for content in ledger.contents() for name in names_in(content)}
    return [p for p in old if names_in(p.name.encode()) == [p.stem] and p.stem not in named]
