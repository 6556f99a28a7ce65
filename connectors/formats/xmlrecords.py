"""Tell which XML elements are records, and read one in any known format."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from lxml import etree

from connectors.formats.dublincore import Meet, field_name, is_dc_namespace, read_dublin_core
from connectors.formats.headers import guess
from connectors.formats.limits import Unreadable
from connectors.formats.links import with_web_links
from connectors.formats.mods import put_together
from connectors.formats.values import Draft, table
from connectors.formats.xmlparse import (
    Element,
    all_text,
    attributes,
    children,
    local_name,
    parse_text,
    without_namespaces,
)
from connectors.formats.xpaths import crosswalk
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, Record

XML = "application/xml"


def record_from_element(element: Element, profile: Profile) -> Record | None:
    """The record that an element is, or the first that it holds. Only web links are kept."""
    for found in find_records(element, profile):
        with suppress(Unreadable):
            if record := read_record(found, profile):
                return with_web_links(record)
    return None


def record_names(profile: Profile) -> set[str]:
    """The names, in lower case, that record elements of the known formats have."""
    structures = {name.lower() for name in profile.structures} - {"table"}
    return {*structures, *table("xml")["dublin_core"], *table("crosswalks"), "record"}


def find_records(element: Element, profile: Profile) -> Iterator[Element]:
    """The outermost records at or below an element, whatever wraps them.

    The envelope of an OAI-PMH or SRU record counts as the record.
    """
    name = local_name(element).lower()
    if name in table("xml")["no_records"]:
        return
    inside = {local_name(child).lower(): child for child in children(element)}
    is_envelope = name == "record" and ("header" in inside or "recorddata" in inside)
    if is_envelope or is_marc(element) or name in table("crosswalks"):
        yield element
        return
    own = _weight(element, profile)
    nested = [
        record
        for child in children(element)
        if len(child) or child.attrib
        if not own or not _is_value(child, element, profile)
        if not _is_named_as_dc(child) or _is_rdf_node(child)
        for record in find_records(child, profile)
    ]
    if own and (not nested or own >= sum(max(_weight(r, profile), 2) for r in nested)):
        yield element
    else:
        yield from nested


def _is_named_as_dc(element: Element) -> bool:
    return local_name(element).lower() in DC_ELEMENTS


def _is_rdf_node(element: Element) -> bool:
    return "rdf-syntax-ns#" in str(element.tag) or "about" in attributes(element)


def _is_value(child: Element, parent: Element, profile: Profile) -> bool:
    """Whether a child of what looks like a record is part of it, and not a record itself."""
    name = field_name(child)
    if name.lower() in record_names(profile) or _is_rdf_node(child):
        return False
    return _is_rdf_node(parent) or guess(name, profile.elements) is not None


def _weight(element: Element, profile: Profile) -> int:
    """How many children hold a record's values; 0 if the element does not look like a record."""
    name = local_name(element).lower()
    structure = next((s for key, s in profile.structures.items() if key.lower() == name), None)
    paths = {key.lower(): path for key, path in structure.paths.items()} if structure else {}
    found, is_plain = [], name in record_names(profile)
    for child in children(element):
        key = field_name(child)
        if _is_rdf_node(child) and not is_dc_namespace(child.tag):
            continue
        column = guess(key, profile.elements)
        target = paths.get(key.lower()) or (column.target if column else "")
        if target and (key.lower() in paths or target in DC_ELEMENTS or not len(child)):
            # `name` alone is as likely to be a person's or a setting's.
            found.append("name" if key.lower() == "name" else target.partition(".")[0])
            is_plain |= is_dc_namespace(child.tag)
        elif paths:
            found += [paths[n] for e in child.iter("*") if (n := local_name(e).lower()) in paths]
    in_attributes = sum(map(is_dc_namespace, element.keys()))
    if _is_rdf_node(element) and not is_plain:
        found.clear()
    is_record = is_plain or in_attributes or "title" in found or len(set(found)) > 1
    return len(found) + in_attributes if is_record else 0


def is_marc(element: Element) -> bool:
    return local_name(element).lower() == "record" and any(
        local_name(child).lower() in ("leader", "controlfield", "datafield") for child in element
    )


def _child(element: Element, *names: str) -> Element | None:
    return next((child for child in element if local_name(child).lower() in names), None)


def oai_identifier(element: Element) -> tuple[str, bool]:
    """The identifier in a record's OAI-PMH header, and whether the header says it is deleted."""
    header = _child(element, "header")
    identifier = None if header is None else _child(header, "identifier")
    if header is None or identifier is None:
        return "", False
    return all_text(identifier).strip(), header.get("status") == "deleted"


def payload(element: Element, profile: Profile) -> Element | None:
    """The record in an OAI-PMH or SRU envelope, or the element itself if it is none."""
    if local_name(element).lower() != "record" or _child(element, "header", "recorddata") is None:
        return element
    content = _child(element, "metadata", "recorddata")
    if content is None:
        return element if _weight(element, profile) else None
    if not len(content) and (content.text or "").lstrip().startswith("<"):
        try:
            content = parse_text(content.text or "")
        except Unreadable:
            return None
    return next(find_records(content, profile), None)


def read_record(element: Element, profile: Profile, meet: Meet | None = None) -> Record | None:
    """An element that ``find_records`` gave, with its pictures as they are written."""
    inner = payload(element, profile)
    if inner is None:
        return None
    record: Record | None
    if is_marc(inner):
        from connectors.formats.marc.read import from_marcxml

        record = from_marcxml(inner)
    else:
        draft = read_draft(inner, profile, meet)
        is_exported = "structure" in inner.attrib or "id" in inner.attrib
        record = draft.record(source_of(inner), XML) if draft.fields or is_exported else None
    if record is None or inner is element:
        return record
    extra = _child(element, "extrarecorddata")
    link = None if extra is None else _child(extra, "link")
    url = record.url or (None if link is None else all_text(link).strip())
    return replace(record, id=oai_identifier(element)[0] or record.id, url=url)


def read_draft(element: Element, profile: Profile, meet: Meet | None = None) -> Draft:
    name = local_name(element).lower()
    if name not in table("crosswalks"):
        return read_dublin_core(element, profile, meet)
    draft = Draft(structure="dc")
    plain = without_namespaces(element)
    if name == "mods":
        put_together(plain)
    crosswalk(name).fill(draft, plain)
    draft.fields = list(dict.fromkeys(draft.fields))
    return draft


def source_of(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)
