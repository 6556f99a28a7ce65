"""How each repository stands: its counts, and whether its index is as fresh as its source."""

from dataclasses import dataclass
from typing import Any

from gateway.workspace import Workspace
from indexers.engines import CLUSTER
from indexers.reconcile import READ_AGAIN
from profiles.errors import TongchaError
from profiles.feed import Part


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
        gone = known.keys() - {part.name for part in feed.parts}
        changes = {_change(part, known.get(part.name)) for part in feed.parts} - {""}
        if stamp is None or stamp.sequence != sequence or repository.needs_rebuild():
            state = "index out of date"
        elif gone or any(p.severity == "error" for p in feed.problems):
            state = "files missing"
        elif changes:
            state = f"{' and '.join(sorted(changes))} changed"
        elif last and (errors := last["errors"]):
            state = f"{errors:,} error{'s' * (errors > 1)}"
        else:
            state = "up to date"
    except TongchaError as error:
        return Standing(*names, f"error: {error}", repository.engine)
    return Standing(*names, state, repository.engine, records, stamp.records if stamp else 0, last)


def _change(part: Part, stamp: str | None) -> str:
    """A stamp is empty while its part is being read."""
    if not part.fingerprint or stamp == "":
        return ""
    return "source" if stamp is None else part.changed_since(stamp.removeprefix(READ_AGAIN)) or ""
