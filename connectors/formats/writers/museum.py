"""MICI-DC XML, which keeps a record's qualifiers, order and groups."""

from collections import Counter
from dataclasses import dataclass, field

from lxml import etree

from connectors.formats.dtd.model import QUALIFIER, Dtd
from connectors.formats.dtd.parsing import shipped
from connectors.formats.dtd.standard import STRUCTURES
from connectors.formats.simplify import clean
from connectors.formats.xmlparse import XML_LANG
from connectors.formats.xpaths import unwrapped
from profiles.profile import Profile
from profiles.record import Field, Record

_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass
class _Open:
    """An element that may get more children."""

    element: etree._Element
    step: str = ""
    #: Its place among the siblings of its name, as a reader will count it.
    number: int = 0
    groups: dict[tuple[str, int], "_Open"] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)
    latest: "_Open | None" = None
    #: Whether it was opened for values that have no group.
    is_loose: bool = False


def mici(record: Record, profile: Profile) -> etree._Element:
    name = record.structure if record.structure in STRUCTURES else "mici-dc"
    dtd, root = shipped(name), etree.Element(name)
    attributes = {
        "structure": record.structure if name == "mici-dc" else "",
        "id": record.id,
        "url": record.url,
        "thumbnail": record.thumbnail,
        "pictures": " ".join(picture.replace(" ", "%20") for picture in record.pictures),
    }
    for key, value in attributes.items():
        if value:
            root.set(key, clean(value))
    top = _Open(root)
    for value_field in record.fields:
        _place(value_field, top, dtd)
    if root.find("title") is None:
        etree.SubElement(root, "title")
    for element in root.iterdescendants():
        _protect(element)
    return root


def _place(value: Field, parent: _Open, dtd: Dtd) -> None:
    *steps, last = value.path.split(".")
    for depth, step in enumerate(steps):
        if depth < len(value.group):
            parent = _group(parent, step, value.group[depth], dtd)
        else:
            parent = _loose(parent, step, last, dtd)
    if _is_an_attribute(value, last, parent.element, dtd):
        parent.element.set(last, value.value)
        return
    element = _child(parent, last, dtd).element
    element.text = clean(value.value)
    if value.language:
        element.set(XML_LANG, clean(value.language))
    if value.scheme:
        element.set("scheme", clean(value.scheme))


def _is_an_attribute(value: Field, name: str, parent: etree._Element, dtd: Dtd) -> bool:
    """The standard has three of ``type``'s qualifiers as attributes, which are read first."""
    if parent.tag != "type" or len(parent) or parent.text or name in parent.attrib:
        return False
    choices = next((a.choices for a in dtd.elements["type"].attributes if a.name == name), ())
    return value.value in choices and not (value.language or value.scheme)


def _group(parent: _Open, step: str, number: int, dtd: Dtd) -> _Open:
    if found := parent.groups.get((step, number)):
        _take_in_text(parent, found)
        return found
    # The value just written is this group's own text if it took this group's number.
    found = parent.latest
    is_own_text = found and found.element.text and not len(found.element)
    if not (found and is_own_text and (found.step, found.number) == (step, number)):
        found = _child(parent, step, dtd)
    parent.groups[step, number] = found
    return found


def _take_in_text(parent: _Open, group: _Open) -> None:
    """Values at a group's own path that lie between its members are text among its children."""
    element = group.element
    while len(element) and (text := element.getnext()) is not None:
        has_text = element.text or any(child.tail for child in element)
        is_alike = all(text.get(key) == element.get(key) for key in (XML_LANG, "scheme"))
        is_same_step = (text.tag, text.get("name")) == (element.tag, element.get("name"))
        if len(text) or element[-1].tail or not is_same_step or (has_text and not is_alike):
            return
        element.attrib.update(dict(text.attrib))
        element[-1].tail = text.text
        parent.element.remove(text)
        parent.counts[group.step] -= 1
        parent.latest = None


def _loose(parent: _Open, step: str, last: str, dtd: Dtd) -> _Open:
    """Neighbours without a group share an element, until a name is given again."""
    found = parent.latest
    is_a_name = step in ("creator", "contributor") and last in ("personalName", "corporateBody")
    if not (found and found.is_loose and found.step == step) or (is_a_name and found.counts[last]):
        found = _child(parent, step, dtd)
        found.is_loose = True
    return found


def _child(parent: _Open, step: str, dtd: Dtd) -> _Open:
    if step != QUALIFIER and step in dtd.elements[parent.element.tag].names:
        element = etree.SubElement(parent.element, step)
    else:
        element = etree.SubElement(parent.element, QUALIFIER, name=clean(step))
    parent.latest = _Open(element, step, parent.counts[step])
    parent.counts[step] += 1
    return parent.latest


def _protect(element: etree._Element) -> None:
    """Keep a reader from tidying a value, and from giving it the language of the text around."""
    texts = [text for text in (element.text, *(child.tail for child in element)) if text]
    if any(unwrapped(text) != text for text in texts):
        element.set(_XML_SPACE, "preserve")
    if element.get(XML_LANG):
        for child in element:
            child.set(XML_LANG, child.get(XML_LANG, ""))
