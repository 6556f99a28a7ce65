"""Records, versions and findings as the API sends them and the pages show them."""

from collections.abc import Iterable

from gateway.cataloguing.changes import changes
from gateway.cataloguing.checks import Finding
from gateway.doors.admin.calls import Body, Call, with_cause
from indexers.catalogue.ledger import Version
from indexers.store import Stored
from profiles.record import Record


def record_body(record: Record) -> Body:
    """With its private values."""
    return {
        "id": record.id,
        "title": record.title,
        "structure": record.structure,
        "fields": [value._asdict() for value in record.fields],
        "url": record.url,
        "thumbnail": record.thumbnail,
        "pictures": record.pictures,
    }


def stored_summary(stored: Stored) -> Body:
    title = stored.record.title if stored.record else ""
    return {"id": stored.id, "title": title, "time": stored.changed}


def version_body(version: Version) -> Body:
    named = ("id", "title", "state", "action", "user", "time")
    return {name: getattr(version, name) for name in named} | {"version": version.number}


def findings_body(call: Call, findings: Iterable[Finding]) -> list[Body]:
    """``place`` and ``name`` lead to the spot in the document that was sent."""
    t = call.t
    return [
        {
            "code": found.code,
            "message": t(
                f"admin.finding.{found.code}",
                label=t.label(found.slot) if found.slot else "",
                **with_cause(found.values, t),
            ),
            "path": found.slot.path or None if found.slot else None,
            "place": found.place,
            "name": found.name or None,
            "record": found.values.get("id"),
        }
        for found in findings
    ]


def changes_body(call: Call, old: Version | None, new: Version) -> list[Body]:
    t = call.t
    return [
        {
            "place": change.place.key,
            "label": t.label(change.place),
            "before": change.before,
            "after": change.after,
        }
        for change in changes(call.catalogue, old, new)
    ]
