"""How each repository stands: its counts, and whether its index is as fresh as its source."""

from dataclasses import dataclass
from typing import Any

from gateway.workspace import Workspace
from indexers.engines import CLUSTER
from profiles.errors import TongchaError


@dataclass(frozen=True, slots=True)
class Standing:
    """``records`` are in the store and ``indexed`` are searchable; a live target has neither."""

    id: str
    name: str
    connector: str
    state: str
    engine: str | None = None
    records: int | None = None
    indexed: int | None = None
    last_ingest: dict[str, Any] | None = None


def standing(workspace: Workspace, id: str) -> Standing:
    """Reads the source files' digests, and asks nothing of any server but the cluster."""
    settings = workspace.config.repositories[id]
    names = (id, settings.name, settings.connector)
    repository = workspace.local.get(id)
    if repository is None:
        return Standing(*names, "live")
    try:
        if not repository.store_path.exists():
            if repository.engine == CLUSTER and (stamp := repository.stamp()):
                fits = repository.may_answer(stamp)
                state = "ingested elsewhere" if fits else "index out of date"
                return Standing(*names, state, CLUSTER, stamp.records, stamp.records)
            return Standing(*names, "not ingested", repository.engine, 0, 0)
        with repository.store() as store:
            records, sequence = store.count(), store.sequence
            known = dict(store.db.execute("SELECT name, fingerprint FROM parts"))
        stamp, last, feed = repository.stamp(), repository.last_ingest(), workspace.feed(id)
        now = {part.name: part.fingerprint for part in feed.parts}
        if stamp is None or stamp.sequence != sequence or repository.needs_rebuild():
            state = "index out of date"
        elif known.keys() - now.keys() or any(p.severity == "error" for p in feed.problems):
            state = "files missing"
        elif any(new and known.get(name) not in (new, "") for name, new in now.items()):
            state = "source changed"
        else:
            state = f"{last['errors']:,} errors" if last and last["errors"] else "up to date"
    except TongchaError as error:
        return Standing(*names, f"error: {error}", repository.engine)
    return Standing(*names, state, repository.engine, records, stamp.records if stamp else 0, last)
