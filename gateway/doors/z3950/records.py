"""Records in the syntax and element set that a client asks for, within its message size."""

import logging
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from lxml import etree

from connectors.formats import writers
from connectors.z3950 import oids
from connectors.z3950.asn1 import GENERAL_STRING
from connectors.z3950.ber import Element
from connectors.z3950.diagnostics import Condition, Diagnostic
from connectors.z3950.externals import External
from connectors.z3950.retrieval import Composition, ElementSetNames, NamedRecord
from gateway.doors.z3950.charsets import Charsets, encoded
from gateway.doors.z3950.refusals import Refusal, diagnostic
from gateway.search import Hit
from profiles.profile import Profile
from profiles.record import Record

log = logging.getLogger("tongcha.z3950")

_XML = (oids.XML, oids.APPLICATION_XML)
_SYNTAXES = (*_XML, oids.SUTRS, oids.MARC21, oids.UNIMARC)
_SCHEMAS: dict[str, Callable[[Record, Profile], etree._Element]] = {
    "dc": writers.oai_dc,
    "mici": writers.mici,
    "marcxml": writers.marcxml,
    "cmarc": writers.cmarcxml,
}
_OTHER_NAMES = {
    "oai_dc": "dc",
    "mici-dc": "mici",
    "info:srw/schema/1/dc-v1.1": "dc",
    "info:srw/schema/1/marcxml-v1.1": "marcxml",
}
_IS_BRIEF = {"": False, "f": False, "full": False, "b": True, "brief": True}
#: What an XML declaration calls a codec.
_DECLARED = {"cp950": "Big5", "big5hkscs": "Big5-HKSCS"}
#: Room in a message for what surrounds the records, and each of them besides its database.
_ENVELOPE, _WRAPPING = 64, 48


@dataclass(frozen=True, slots=True)
class Form:
    syntax: str
    schema: str = "dc"
    brief: bool = False


@dataclass(frozen=True, slots=True)
class Sizes:
    """``record`` may exceed ``message`` for a record that is asked for alone."""

    message: int
    record: int


def asked_form(
    syntax: str | None, names: ElementSetNames | None, composition: Composition | None = None
) -> Form:
    schema = None
    if composition:
        if composition.by_database:
            raise Refusal(Condition.COMPOSITION_UNSUPPORTED, "one for each database")
        if offered := composition.syntaxes:
            fallback = None if composition.alternative_syntax else offered[0]
            syntax = next((each for each in offered if each in _SYNTAXES), fallback)
        if generic := composition.generic:
            if isinstance(generic.elements, Element):
                raise Refusal(Condition.COMPOSITION_UNSUPPORTED, "an element specification")
            schema, names = generic.schema or generic.schema_oid, generic.elements
    syntax = syntax or oids.XML
    if syntax not in _SYNTAXES:
        raise Refusal(Condition.UNSUPPORTED_RECORD_SYNTAX, syntax)
    if isinstance(names, tuple):
        if len({each.name.lower() for each in names}) > 1:
            raise Refusal(Condition.ONLY_ONE_ELEMENT_SET)
        names = names[0].name if names else None
    named, size = _element_set(names or "")
    if size not in _IS_BRIEF or (named and syntax not in _XML):
        raise Refusal(Condition.UNSUPPORTED_ELEMENT_SET, names)
    if schema and not (syntax in _XML and _schema(schema)):
        raise Refusal(Condition.UNSUPPORTED_SCHEMA, schema)
    return Form(syntax, named or _schema(schema or "dc"), _IS_BRIEF[size])


def _schema(name: str) -> str:
    name = _OTHER_NAMES.get(name.lower(), name.lower())
    return name if name in _SCHEMAS else ""


def _element_set(name: str) -> tuple[str, str]:
    """The schema and the size in ``B``, ``mici`` or ``mici-brief``."""
    if schema := _schema(name):
        return schema, ""
    first, _, size = name.lower().rpartition("-")
    return (schema, size) if (schema := _schema(first)) else ("", name.lower())


def named_records(
    hits: Sequence[Hit],
    form: Form,
    sizes: Sizes,
    profiles: Mapping[str, Profile],
    charsets: Charsets,
) -> list[NamedRecord]:
    """As many as fit into one message, and at least one."""
    records: list[NamedRecord] = []
    room = sizes.message - _ENVELOPE
    for hit in hits:
        database = charsets.write(hit.repository)
        wrapping = _WRAPPING + len(hit.repository.encode())
        record: External | Diagnostic
        try:
            record = _written(hit.entry.record, form, profiles[hit.repository], charsets.records)
        except Exception:
            log.exception("%s: record %r cannot be written", hit.repository, hit.entry.record.id)
            record = diagnostic(Condition.ERROR_IN_PRESENTING, "the server's log says why")
        if isinstance(record, External):
            size = len(record.data)
            if size > sizes.record:
                record = diagnostic(Condition.RECORD_TOO_LARGE, size)
            elif size + wrapping + _ENVELOPE > sizes.message and len(hits) > 1:
                record = diagnostic(Condition.RECORD_EXCEEDS_MESSAGE_SIZE, size)
        room -= wrapping + len(record.data if isinstance(record, External) else record.detail)
        if room < 0 and records:
            break
        records.append(NamedRecord(database, record))
    return records


def _written(record: Record, form: Form, profile: Profile, codec: str) -> External:
    if form.brief:
        record = writers.brief(record, profile)
    if form.syntax == oids.MARC21:
        return External(form.syntax, writers.marc21(record, profile, codec))
    if form.syntax == oids.UNIMARC:
        return External(form.syntax, writers.cmarc(record, profile, codec))
    if form.syntax == oids.SUTRS:
        text = encoded(writers.sutrs(record, profile), codec)
        return External(form.syntax, Element(GENERAL_STRING, text))
    xml = etree.tostring(_SCHEMAS[form.schema](record, profile), encoding="unicode") + "\n"
    if codec != "utf-8":
        xml = f'<?xml version="1.0" encoding="{_DECLARED.get(codec, codec.upper())}"?>\n{xml}'
    return External(form.syntax, encoded(xml, codec))
