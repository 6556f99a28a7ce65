"""Dublin Core in its XML forms: OAI's, SRU's, RDF and OLAC 1.1."""

import re
from urllib.parse import quote

from lxml import etree

from connectors.formats.simplify import clean, dcmi_term, dumbed_down, language_tag, with_url
from profiles.profile import Profile
from profiles.record import Field, Record

DC = "http://purl.org/dc/elements/1.1/"
DCTERMS = "http://purl.org/dc/terms/"
OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
OLAC = "http://www.language-archives.org/OLAC/1.1/"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
SRW_DC = "info:srw/schema/1/dc-schema"
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:\S")
_NOT_IN_AN_IRI = re.compile(r'[\x00-\x20\x7f<>"{}|\\^`]')


def oai_dc(record: Record, profile: Profile) -> etree._Element:
    root = etree.Element(f"{{{OAI_DC}}}dc", nsmap={"oai_dc": OAI_DC, "dc": DC, "xsi": XSI})
    root.set(f"{{{XSI}}}schemaLocation", f"{OAI_DC} {OAI_DC.rstrip('/')}.xsd")
    return _filled(root, record, profile)


def srw_dc(record: Record, profile: Profile) -> etree._Element:
    root = etree.Element(f"{{{SRW_DC}}}dc", nsmap={"srw_dc": SRW_DC, "dc": DC})
    return _filled(root, record, profile)


def rdf(record: Record, profile: Profile) -> etree._Element:
    """An ``rdf:Description``, about the record's address if it has one."""
    root = etree.Element(f"{{{RDF}}}Description", nsmap={"rdf": RDF, "dc": DC})
    if record.url and _ABSOLUTE.match(record.url):
        root.set(f"{{{RDF}}}about", _NOT_IN_AN_IRI.sub(lambda c: quote(c[0]), clean(record.url)))
    return _filled(root, record, profile)


def olac(record: Record, profile: Profile) -> etree._Element:
    names = {"olac": OLAC, "dc": DC, "dcterms": DCTERMS, "xsi": XSI}
    root = etree.Element(f"{{{OLAC}}}olac", nsmap=names)
    root.set(f"{{{XSI}}}schemaLocation", f"{OLAC} {OLAC}olac.xsd")
    for field in with_url(record):
        if term := dcmi_term(field.path):
            _add(root, f"{{{DCTERMS}}}{term}", field.value, field)
        else:
            _add(root, f"{{{DC}}}{field.element}", dumbed_down(field, profile), field)
    return root


def _filled(root: etree._Element, record: Record, profile: Profile) -> etree._Element:
    for field in with_url(record):
        _add(root, f"{{{DC}}}{field.element}", dumbed_down(field, profile), field)
    return root


def _add(parent: etree._Element, tag: str, text: str, field: Field) -> etree._Element:
    element = etree.SubElement(parent, tag)
    element.text = clean(text)
    if language := language_tag(field.language):
        element.set(XML_LANG, language)
    return element
