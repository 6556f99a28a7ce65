"""The formats in which many records leave as one file."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from lxml import etree

from connectors.formats.marc.write import MARCXML, cmarc, marc21, marcxml
from connectors.formats.writers.dublin import DC, RDF, oai_dc, olac, rdf
from connectors.formats.writers.museum import mici
from connectors.formats.writers.rows import csv_rows, json_lines
from profiles.profile import Profile
from profiles.record import Record

Write = Callable[[Iterable[Record], Profile], Iterator[bytes]]


@dataclass(frozen=True, slots=True)
class Format:
    """``extension`` has no dot. ``write`` holds one record in memory at a time."""

    label: str
    media_type: str
    extension: str
    write: Write


def _xml(
    element: Callable[[Record, Profile], etree._Element], root: str = "records", names: str = ""
) -> Write:
    def write(records: Iterable[Record], profile: Profile) -> Iterator[bytes]:
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<{root}{names}>\n'.encode()
        for record in records:
            yield etree.tostring(element(record, profile), encoding="utf-8", pretty_print=True)
        yield f"</{root}>\n".encode()

    return write


def _joined(data: Callable[[Record, Profile], bytes]) -> Write:
    return lambda records, profile: (data(record, profile) for record in records)


FORMATS = {
    "mici": Format("MICI-DC XML", "application/xml", "xml", _xml(mici)),
    "dc": Format("Dublin Core XML", "application/xml", "xml", _xml(oai_dc)),
    "rdf": Format(
        "RDF/XML",
        "application/rdf+xml",
        "rdf",
        _xml(rdf, "rdf:RDF", f' xmlns:rdf="{RDF}" xmlns:dc="{DC}"'),
    ),
    "olac": Format("OLAC", "application/xml", "xml", _xml(olac)),
    "cmarc": Format("Chinese MARC", "application/marc", "mrc", _joined(cmarc)),
    "marc21": Format("MARC 21", "application/marc", "mrc", _joined(marc21)),
    "marcxml": Format(
        "MARCXML",
        "application/marcxml+xml",
        "xml",
        _xml(marcxml, "collection", f' xmlns="{MARCXML}"'),
    ),
    "csv": Format("CSV", "text/csv", "csv", csv_rows),
    "jsonl": Format("JSON Lines", "application/x-ndjson", "jsonl", json_lines),
}
