"""Take a repository out of the configuration, put it back, or delete it for good.

Removing moves no data, so a save or an ingest that is under way loses nothing. A note in the
repository's folder holds what was taken out of the settings, and keeps its id from new use.
"""

import json
import shutil
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from connectors.catalogue import ATTACHMENTS
from gateway.config import Config
from gateway.config.editing import editing, set_repository, take_repository
from gateway.managing.jobs import forget_job, idle
from gateway.managing.uploads import IMPORTED, UPLOADS
from gateway.pictures import COPIES
from gateway.staff.refusals import Refusal
from gateway.staff.users import all_users, grant_to
from gateway.workspace import Workspace
from indexers.catalogue.ledger import Ledger
from indexers.durable import replace_file
from indexers.engines.opensearch.repository import ClusterRepository
from indexers.store import Store, StoreError, now

_NOTE, _STORE = "removed.json", "store.sqlite"
#: All that Tongcha writes in a repository's folder. The operator may keep other files there.
_OURS = [f"{_STORE}*", "index.json", "index-" + "[0-9a-f]" * 8, ATTACHMENTS, UPLOADS, IMPORTED]
_OURS += [COPIES, "schedule.json", "lock", "*.lock", _NOTE]


@dataclass(frozen=True, slots=True)
class Removal:
    """``table`` is the repository's own in the configuration; ``withheld`` is from OAI-PMH."""

    user: str
    time: str
    table: dict[str, Any]
    withheld: bool
    cataloguers: list[str]


@dataclass(frozen=True, slots=True)
class Holdings:
    """``records`` are the published ones; ``files`` are attachments and uploads."""

    records: int
    drafts: int
    versions: int
    files: int


def holdings(config: Config, id: str) -> Holdings:
    folder = config.data_folder / id
    files = sum(1 for name in (ATTACHMENTS, UPLOADS, IMPORTED) for _ in folder.glob(f"{name}/*"))
    if not (folder / _STORE).exists():
        return Holdings(0, 0, 0, files)
    try:
        with Store(folder / _STORE) as store:
            ledger = Ledger(store)
            drafts, versions = ledger.counts().get("draft", 0), ledger.log(0, 0)[0]
            return Holdings(store.count(), drafts, versions, files)
    except StoreError:  # a damaged store is just one more file
        return Holdings(0, 0, 0, files + 1)


def removals(config: Config) -> dict[str, Removal]:
    """By id."""
    return {
        note.parent.name: Removal(**json.loads(note.read_bytes()))
        for note in sorted(config.data_folder.glob(f"*/{_NOTE}"))
        if note.parent.name not in config.repositories
    }


def check_unused(config: Config, id: str) -> None:
    """A new repository must not inherit an earlier one's records."""
    if id.casefold() in map(str.casefold, removals(config)):
        raise Refusal("id-removed", id=id)
    if holdings(config, id) != Holdings(0, 0, 0, 0):
        raise Refusal("id-has-data", id=id)


def remove(config: Config, id: str, user: str) -> None:
    with idle(config, id), editing(config.path) as document:
        if id not in document.get("repositories", {}):
            raise Refusal("no-repository", id=id)
        if is_withheld := id in config.oai.withheld:
            document["oai"]["withheld"] = [name for name in config.oai.withheld if name != id]
        cataloguers = [found.name for found in all_users(config) if id in found.repositories]
        removal = Removal(user, now(), take_repository(document, id), is_withheld, cataloguers)
        (config.data_folder / id).mkdir(parents=True, exist_ok=True)
        replace_file(config.data_folder / id / _NOTE, json.dumps(asdict(removal)).encode())
    grant_to(config, id, (), user)


def put_back(config: Config, id: str, user: str) -> None:
    with editing(config.path) as document:
        removal = _removal(config, id, document)
        set_repository(document, id, removal.table)
        if removal.withheld:
            document.setdefault("oai", {})["withheld"] = [*config.oai.withheld, id]
    grant_to(config, id, removal.cataloguers, user)
    (config.data_folder / id / _NOTE).unlink()


def delete_for_good(space: Workspace, id: str) -> Holdings:
    """Returns what it held. The note goes last, so that a failure can be made good."""
    config, folder = space.config, space.config.data_folder / id
    with editing(config.path) as document:
        engine = _removal(config, id, document).table.get("engine") or config.engine
        held = holdings(config, id)
        if isinstance(repository := space.repository(id, engine), ClusterRepository):
            with suppress(StoreError):  # a damaged store cannot say which indexes are its own
                repository.drop_indexes()
        forget_job(config, id)
        for pattern in _OURS:
            for path in folder.glob(pattern):
                _delete(path)
        with suppress(OSError):
            folder.rmdir()
    return held


def _delete(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()


def _removal(config: Config, id: str, document: Any) -> Removal:
    """``document`` is the configuration as it is now, under its lock."""
    found = removals(config).get(id)
    if found is None or id in document.get("repositories", {}):
        raise Refusal("not-removed", id=id)
    return found
