"""How a repository stands, and its stored records, for its staff."""

from dataclasses import asdict
from typing import Any

from connectors.catalogue import CatalogueSettings
from gateway.cataloguing.catalogue import catalogue_in
from gateway.managing.jobs import Job, job_of
from gateway.managing.uploads import takes_uploads
from gateway.staff.refusals import Refusal
from gateway.status import standing
from gateway.workspace import Workspace
from indexers.repository import LocalRepository
from indexers.store import Stored


def job_body(job: Job | None) -> dict[str, Any] | None:
    hidden = ("file", "reading")
    return job and {key: value for key, value in asdict(job).items() if key not in hidden}  # type: ignore[return-value]


def overview(space: Workspace, id: str, trouble: str) -> dict[str, Any]:
    """``trouble`` is why the repository did not answer the gateway, if it did not."""
    found, job = standing(space, id), job_of(space.config, id)
    settings, drafts = space.config.repositories[id].settings, None
    if isinstance(settings, CatalogueSettings) and not found.state.startswith("error"):
        with catalogue_in(space, id).reading() as ledger:
            drafts = ledger.counts().get("draft", 0)
    has_failed = job is not None and job.state in ("failed", "interrupted")
    # An ingest at the command line may since have done what the job did not.
    is_latest = job is not None and job.started >= (found.last_ingest or {}).get("finished", "")
    is_well = found.state in ("up to date", "live") and not trouble
    return asdict(found) | {
        "healthy": is_well and not (has_failed and is_latest),
        "message": trouble,
        "structure": settings.structure if isinstance(settings, CatalogueSettings) else None,
        "drafts": drafts,
        "takes_uploads": takes_uploads(space.config, id),
        "job": job_body(job),
    }


def stored_in(space: Workspace, id: str) -> LocalRepository:
    if id not in space.local:
        raise Refusal("not-stored", id=id)
    return space.local[id]


def stored_page(repository: LocalRepository, offset: int, limit: int) -> tuple[int, list[Stored]]:
    with repository.store() as store, store.transaction(write=False):
        page = "data IS NOT NULL ORDER BY sequence LIMIT ? OFFSET ?"
        return store.count(), list(store.select(page, (limit, offset), with_source=False))


def stored_records(repository: LocalRepository, ids: list[str]) -> list[Stored]:
    with repository.store() as store:
        return [stored for id in ids if (stored := store.get(id)) and stored.record]
