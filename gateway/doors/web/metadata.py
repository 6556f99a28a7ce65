"""What a record's page tells others: its citation, Dublin Core meta tags and schema.org data."""

from collections.abc import Sequence
from typing import Any

from connectors.formats.simplify import dumbed_down, is_bare
from gateway.doors.web import display
from gateway.doors.web.languages import Translator
from indexers.analysis.documents import Entry
from profiles.dates.spans import counted
from profiles.profile import Profile
from profiles.record import Record

_LONGEST_TAG = 1000


def citation(t: Translator, entry: Entry, holder: str, address: str) -> str:
    record, comma = entry.record, t("citation.comma")
    parts = (
        t("citation.names").join(dict.fromkeys(record.names())),
        t("citation.title", title=record.title or t("record.untitled")),
        *record.values("publisher")[:1],
        display.dating(t, entry)[0],
        holder,
        *_numbers(record)[:1],
    )
    return t("citation.whole", parts=comma.join(filter(None, parts)), address=address)


def meta_tags(record: Record, profile: Profile) -> list[tuple[str, str]]:
    return [(f"DC.{f.element}", dumbed_down(f, profile)[:_LONGEST_TAG]) for f in record.fields]


def summary(record: Record) -> str:
    """The abstract, else the longest description."""
    plain = [f.value for f in record.under("description") if is_bare(f.path)]
    return next(iter(record.values("description.abstract")), max(plain, key=len, default=""))


def linked_data(entry: Entry, holder: str, address: str, pictures: Sequence[str]) -> dict[str, Any]:
    record = entry.record
    start, end = (_iso_year(year) for year in entry.years or (None, None))
    data = {
        "@context": "https://schema.org",
        "@type": display.layout()["schema_types"].get(record.structure, "CreativeWork"),
        "@id": address,
        "url": address,
        "name": record.title,
        "alternateName": [title for title in record.values("title") if title != record.title],
        "creator": _agents(record, "creator"),
        "contributor": _agents(record, "contributor"),
        "publisher": [_named("Organization", v) for v in _bare(record, "publisher")],
        "description": summary(record)[:_LONGEST_TAG],
        "dateCreated": start if start == end and start != ".." else None,
        "temporal": f"{start}/{end}" if start != end else None,
        "genre": _bare(record, "type"),
        "keywords": _bare(record, "subject"),
        "material": record.values("format.material"),
        "identifier": _numbers(record),
        "inLanguage": _bare(record, "language"),
        "isPartOf": _works(record, "relation.isPartOf", "relation.isPartOf.collection"),
        "hasPart": _works(record, "relation.hasPart", "relation.hasPart.partTitle"),
        "image": list(pictures),
        "sameAs": display.web_link(record.url),
        "provider": _named("Organization", holder),
    }
    return {name: value for name, value in data.items() if value}


def _iso_year(year: int | None) -> str:
    return ".." if year is None else f"{counted(year):0{5 if year < -1 else 4}d}"


def _numbers(record: Record) -> list[str]:
    """Its identifiers that are not addresses, the accession number first."""
    values = (*record.values("identifier.accessionNumber"), *record.values("identifier"))
    return [value for value in dict.fromkeys(values) if not display.web_link(value)]


def _bare(record: Record, element: str) -> list[str]:
    return list(dict.fromkeys(f.value for f in record.under(element) if is_bare(f.path)))


def _named(kind: str, name: str) -> dict[str, str]:
    return {"@type": kind, "name": name}


def _agents(record: Record, element: str) -> list[dict[str, str]]:
    bodies = record.values(f"{element}.corporateBody")
    return [_named("Organization" if n in bodies else "Person", n) for n in record.names(element)]


def _works(record: Record, *paths: str) -> list[dict[str, str]]:
    return [_named("CreativeWork", f.value) for f in record.fields if f.path in paths]
