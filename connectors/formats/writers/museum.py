"""MICI-DC XML, which keeps a record's qualifiers, order and groups."""

from collections import Counter
from dataclasses import dataclass, field

from lxml import etree

from connectors.formats.dtd.model import QUALIFIER, Dtd
from connectors.formats.dtd.parsing import shipped
from connectors.formats.simplify import clean
from connectors.formats.writers.dublin import XML_LANG
from profiles.profile import Profile
from profiles.record import Field, Record

OWN_ROOTS = ("antiqua", "calligraphy", "document")


@dataclass
class _Open:
    """An element that may get more children, by their step and occurrence number."""

    element: etree._Element
    numbered: dict[tuple[str, int], "_Open"] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)
    #: The latest child, if it was opened for values that have no group.
    loose: tuple[str, "_Open"] | None = None


def mici(record: Record, profile: Profile) -> etree._Element:
    name = record.structure if record.structure in OWN_ROOTS else "mici-dc"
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
    return root


def _place(value: Field, parent: _Open, dtd: Dtd) -> None:
    *steps, last = value.path.split(".")
    for depth, step in enumerate(steps):
        if depth < len(value.group):
            key = (step, value.group[depth])
            if key not in parent.numbered:
                parent.numbered[key] = _child(parent, step, dtd)
            parent = parent.numbered[key]
            continue
        # Neighbours without a group share an element, until a name is given again.
        is_next_person = (
            step in ("creator", "contributor")
            and last in ("personalName", "corporateBody")
            and parent.loose is not None
            and parent.loose[1].counts[last] > 0
        )
        if parent.loose is None or parent.loose[0] != step or is_next_person:
            parent.loose = (step, _child(parent, step, dtd))
        parent = parent.loose[1]
    element = _child(parent, last, dtd).element
    element.text = clean(value.value)
    if value.language:
        element.set(XML_LANG, clean(value.language))
    if value.scheme:
        element.set("scheme", clean(value.scheme))


def _child(parent: _Open, step: str, dtd: Dtd) -> _Open:
    parent.counts[step] += 1
    parent.loose = None
    if step != QUALIFIER and step in dtd.elements[parent.element.tag].names:
        return _Open(etree.SubElement(parent.element, step))
    return _Open(etree.SubElement(parent.element, QUALIFIER, name=clean(step)))
