"""Dublin Core in its XML forms: OAI's, SRU's, RDF and OLAC 1.1."""

import re
from urllib.parse import quote

from lxml import etree

from connectors.formats.simplify import (
    clean,
    dcmi_term,
    dumbed_down,
    language_tag,
    olac_terms,
    with_url,
)
from connectors.formats.xmlparse import XML_LANG
from profiles.profile import Profile
from profiles.record import Field, Record

DC = "http://purl.org/dc/elements/1.1/"
DCTERMS = "http://purl.org/dc/terms/"
OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
OLAC = "http://www.language-archives.org/OLAC/1.1/"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
SRW_DC = "info:srw/schema/1/dc-schema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

_TYPE, _CODE = f"{{{XSI}}}type", f"{{{OLAC}}}code"
_VOCABULARIES = ("linguistic-type", "linguistic-field", "discourse-type")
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
    people: dict[tuple[str, tuple[int, ...]], etree._Element] = {}
    for field in with_url(record):
        tag, scheme = f"{{{DC}}}{field.element}", (field.scheme or "").upper()
        person = people.get((field.element, field.group))
        is_role = field.qualifiers == ("role",) and field.value in olac_terms("role")
        if term := dcmi_term(field.path):
            _add(root, f"{{{DCTERMS}}}{term}", field.value, field)
        elif is_role and person is not None and _CODE not in person.attrib:
            _coded(person, "role", field.value)
        elif field.path == "subject.language" or scheme == "OLAC:LANGUAGE":
            is_code = re.fullmatch("[a-z]{2,3}", field.value)
            _coded(
                _add(root, tag, "" if is_code else field.value, field),
                "language",
                is_code and is_code[0],
            )
        elif (
            kind := (field.scheme or "").removeprefix("olac:")
        ) in _VOCABULARIES and field.value in olac_terms(kind):
            _coded(_add(root, tag, "", field), kind, field.value)
        else:
            element = _add(root, tag, dumbed_down(field, profile), field)
            if field.qualifiers in (("personalName",), ("corporateBody",)):
                people[field.element, field.group] = element
            elif field.element == "subject" and scheme in olac_terms("schemes"):
                element.attrib.pop(XML_LANG, "")  # DCMI's schemes take no language
                element.set(_TYPE, f"dcterms:{scheme}")
    return root


def _coded(element: etree._Element, vocabulary: str, code: str | None) -> None:
    element.set(_TYPE, f"olac:{vocabulary}")
    if code:
        element.set(_CODE, code)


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
