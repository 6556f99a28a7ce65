"""The JSON that the API sends and the command line prints. Offsets count code points."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any
from urllib.parse import quote

from gateway.search.messages import Hit, Results, Status
from indexers.analysis.documents import Entry
from profiles.authorities import Authority, Expansion
from profiles.profile import Profile
from profiles.record import Record

Body = dict[str, Any]

#: Starts the address of a picture that lies in a repository's own folder.
LOCAL_PICTURE = "file:"


def record_path(repository: str, id: str) -> str:
    """A record's two steps in a URL."""
    return f"{quote(repository, safe='')}/{quote(id, safe='')}"


def picture_references(record: Record) -> list[str]:
    return list(dict.fromkeys(filter(None, (record.thumbnail, *record.pictures))))


def picture_urls(repository: str, record: Record, base: str, size: str = "") -> dict[str, str]:
    """Where to fetch each of a record's pictures, by its reference; the thumbnail is first.

    Only those that the gateway serves come in another ``size``.
    """
    query = size and f"?size={size}"
    return {
        reference: f"{base}/pictures/{number}/{record_path(repository, record.id)}{query}"
        if reference.startswith(LOCAL_PICTURE)
        else reference
        for number, reference in enumerate(picture_references(record))
    }


def summary_body(repository: str, entry: Entry, base: str) -> Body:
    record = entry.record
    thumbnails = picture_urls(repository, record, base, "thumbnail")
    return {
        "repository": repository,
        "id": record.id,
        "title": record.title,
        "creators": record.names(),
        "date": entry.date or None,
        "years": list(entry.years) if entry.years else None,
        "dc": record.dc(),
        "url": record.url,
        "thumbnail": next(iter(thumbnails.values()), None),
    }


def record_body(repository: str, entry: Entry, profile: Profile, base: str) -> Body:
    record = entry.record
    structure = profile.structure(record.structure)
    pictures = picture_urls(repository, record, base)
    fields = [
        {
            **field._asdict(),
            "element": field.element,
            "qualifiers": field.qualifiers,
            "label": labels(profile.elements.nearest(field.path)),
            "brief": field.path in structure.brief,
            "detail": structure.shows(field.path),
        }
        for field in record.fields
    ]
    return summary_body(repository, entry, base) | {
        "structure": record.structure,
        "fields": fields,
        "pictures": [pictures[reference] for reference in record.pictures],
    }


def labels(labelled: Any) -> Mapping[str, str]:
    return {"zh": labelled.zh, "en": labelled.en}


def hit_body(hit: Hit, base: str) -> Body:
    elements = hit.entry.record.dc_places() if hit.highlights else {}
    places = {
        number: {"element": element, "index": index}
        for element, numbers in elements.items()
        for index, number in enumerate(numbers)
    }
    body = summary_body(hit.repository, hit.entry, base) | {
        "score": hit.score,
        "highlights": [
            places[n] | {"start": start, "end": end} for n, start, end in hit.highlights
        ],
        "also": [
            {"repository": repository, "id": entry.record.id, "url": entry.record.url}
            for repository, entry in hit.also
        ],
    }
    return body if hit.explanation is None else body | {"explain": hit.explanation}


def expansion_body(expansion: Expansion) -> Body:
    return {
        "term": expansion.typed or expansion.term,
        "authorities": [
            {"id": a.id, "kind": a.kind, "name": a.name} for a in expansion.authorities
        ],
        "searched": expansion.searched,
        "offered": [{"relation": relation, "name": name} for relation, name in expansion.offered],
    }


def status_body(status: Status) -> Body:
    body = {
        "id": status.id,
        "status": status.status,
        "total": status.total,
        "took_ms": status.took_ms,
    }
    sample = status.sample._asdict() if status.sample else None
    more: Body = {"message": status.message, "notice": status.notice, "sample": sample}
    more["partial"] = status.in_part
    return body | {name: value for name, value in more.items() if value}


def results_body(results: Results, base: str = "") -> Body:
    return {
        "total": results.total,
        "partial": results.partial,
        "took_ms": results.took_ms,
        "hits": [hit_body(hit, base) for hit in results.hits],
        "facets": {
            name: [{"value": value, "count": count} for value, count in values]
            for name, values in results.facets.items()
        },
        "expansions": [expansion_body(expansion) for expansion in results.expansions],
        "repositories": [status_body(status) for status in results.repositories],
        "next_cursor": results.cursor or None,
    }


def event_body(results: Results, base: str = "") -> Body:
    return results_body(results, base) | {"pending": list(results.pending)}


def authority_body(authority: Authority) -> Body:
    details = [{"key": key, "value": value} for key, value in authority.details]
    return asdict(authority) | {"details": details}
