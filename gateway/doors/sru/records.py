"""The record schemas, and hits written in them."""

import logging
from collections.abc import Callable, Sequence
from typing import NamedTuple

from connectors.formats import writers
from connectors.formats.xmlparse import Element
from connectors.sru.replies import EXTRA
from gateway.doors.sru.asking import Asked
from gateway.doors.sru.diagnostics import Condition, Diagnostic
from gateway.doors.sru.envelopes import add_record, written
from gateway.http.markup import add, root, with_public_pictures
from gateway.search import Hit
from profiles.profile import Profile
from profiles.record import Record

log = logging.getLogger("tongcha.sru")

_DIAGNOSTICS = "info:srw/schema/1/diagnostics-v1.1"
#: Other names by which clients ask for these, in lower case.
_DC = ("srw_dc", "info:srw/schema/1/dc-schema", "http://purl.org/dc/elements/1.1/")
_MARC21 = ("marc21", "info:srw/schema/1/marcxml-1.1", "http://www.loc.gov/marc21/slim")


class Schema(NamedTuple):
    name: str
    identifier: str
    title: str
    write: Callable[[Record, Profile], Element]
    other_names: tuple[str, ...] = ()


#: The first is the default.
SCHEMAS = (
    Schema("dc", "info:srw/schema/1/dc-v1.1", "Dublin Core", writers.srw_dc, _DC),
    Schema("mici", "urn:tongcha:schema:mici", "MICI-DC", writers.mici, ("mici-dc",)),
    Schema("marcxml", "info:srw/schema/1/marcxml-v1.1", "MARC 21", writers.marcxml, _MARC21),
    Schema("cmarc", "urn:tongcha:schema:cmarc", "Chinese MARC", writers.cmarcxml, ("cmarcxml",)),
)


def schema_named(name: str) -> Schema:
    for schema in SCHEMAS:
        if name.lower() in ("", schema.name, schema.identifier, *schema.other_names):
            return schema
    known = ", ".join(schema.name for schema in SCHEMAS)
    raise Diagnostic(Condition.SCHEMA, name, f"the record schemas are {known}")


def add_hits(
    document: Element, hits: Sequence[Hit], start: int, schema: Schema, asked: Asked
) -> None:
    records, escaping = add(document, "records"), asked.escaping()
    for position, hit in enumerate(hits, start):
        record = with_public_pictures(hit.repository, hit.entry.record, asked.base)
        identifier = schema.identifier
        try:
            content = schema.write(record, asked.gateway.workspace.profiles[hit.repository])
        except Exception:
            log.exception("%s: record %r cannot be written", hit.repository, record.id)
            fault = Diagnostic(Condition.NOT_IN_SCHEMA, schema.name, "it cannot be written so")
            identifier, content = _DIAGNOSTICS, written(asked.version, fault)
        element = add_record(records, asked.version, escaping, identifier, content, record.id)
        add(element, "recordPosition", position)
        origin = root(EXTRA, "origin", "tc")
        add(origin, "repository", hit.repository)
        add(origin, "id", record.id)
        add(element, "extraRecordData").extend(list(origin))
