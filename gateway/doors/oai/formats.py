"""The metadata formats that the provider offers."""

from collections.abc import Callable
from typing import NamedTuple

from lxml import etree

from connectors.formats import writers
from connectors.formats.writers.dublin import OAI_DC, OLAC, XSI
from connectors.formats.xmlparse import Element
from gateway.doors.oai.arguments import Refusal
from gateway.http.markup import root
from profiles.profile import Profile
from profiles.record import Record

MICI = "urn:tongcha:schema:mici"


class Format(NamedTuple):
    """A ``schema`` that starts with a slash is served by the gateway."""

    namespace: str
    schema: str
    write: Callable[[Record, Profile], Element]

    def schema_url(self, base: str) -> str:
        return base + self.schema if self.schema.startswith("/") else self.schema

    def written(self, record: Record, profile: Profile, base: str) -> Element:
        element = self.write(record, profile)
        element.set(f"{{{XSI}}}schemaLocation", f"{self.namespace} {self.schema_url(base)}")
        return element


def _mici(record: Record, profile: Profile) -> Element:
    """MICI-DC has no namespace, and OAI-PMH carries nothing without one."""
    plain = writers.mici(record, profile)
    element = root(MICI, str(plain.tag))
    for name, value in plain.items():
        element.set(name, value)
    element.extend(list(plain))
    for inner in element.iterdescendants("*"):
        inner.tag = f"{{{MICI}}}{etree.QName(inner).localname}"
    return element


FORMATS = {
    "oai_dc": Format(OAI_DC, f"{OAI_DC.rstrip('/')}.xsd", writers.oai_dc),
    "mici": Format(MICI, "/oai/mici.xsd", _mici),
    "olac": Format(OLAC, f"{OLAC}olac.xsd", writers.olac),
}


def format_named(prefix: str) -> Format:
    if prefix not in FORMATS:
        raise Refusal("cannotDisseminateFormat", f"the formats are {', '.join(FORMATS)}")
    return FORMATS[prefix]
