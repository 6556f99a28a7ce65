"""What a cataloguer enters: a tree of named values, and what goes with it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal
from xml.sax.saxutils import escape, quoteattr

import orjson

from connectors.formats.dtd.model import DEEPEST
from connectors.formats.simplify import clean
from gateway.staff.refusals import Refusal

#: The name of a run of text among an element's children.
TEXT = "#text"
MOST_ITEMS = 10_000

_XML_NAME = re.compile(r"(?:[^\W\d]|:)[\w.:\-]*")
_KEYS = {"name", "text", "attributes", "children"}


@dataclass(frozen=True, slots=True)
class Item:
    """An element. ``place`` is its position at each level of the document as that was sent."""

    name: str
    text: str = ""
    attributes: Mapping[str, str] = field(default_factory=dict)
    children: tuple["Item", ...] = ()
    place: tuple[int, ...] | None = field(default=None, compare=False)

    def to_data(self) -> dict[str, Any]:
        children = [child.to_data() for child in self.children]
        parts = {"text": self.text, "attributes": self.attributes, "children": children}
        return {"name": self.name} | {key: part for key, part in parts.items() if part}


@dataclass(frozen=True, slots=True)
class Content:
    """One version of a record. Its JSON is a stored format.

    The ``form`` of a document is ``paths`` if its names are the steps of element paths, and
    ``dtd`` if they are a DTD's own. The two dates are set by saving, and are not in the document.
    """

    structure: str
    form: Literal["paths", "dtd"]
    document: Item
    pictures: tuple[str, ...] = ()
    url: str | None = None
    thumbnail: str | None = None
    catalogued: str = ""
    modified: str = ""

    def to_data(self) -> dict[str, Any]:
        data = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return data | {"document": self.document.to_data()}

    def to_bytes(self) -> bytes:
        return orjson.dumps(self.to_data())

    @classmethod
    def from_bytes(cls, stored: bytes) -> "Content":
        data = orjson.loads(stored)
        made = {"document": _stored_item(data["document"]), "pictures": tuple(data["pictures"])}
        return cls(**data | made)

    def undated(self) -> "Content":
        return replace(self, catalogued="", modified="")


def _stored_item(data: dict[str, Any]) -> Item:
    children = tuple(map(_stored_item, data.get("children", ())))
    return Item(data["name"], data.get("text", ""), data.get("attributes", {}), children)


def tidy(text: str) -> str:
    """As typed, without margins and without the characters that XML cannot hold."""
    return clean(text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def read_document(data: object) -> Item:
    """A document from the JSON that was sent."""
    numbers = iter(range(MOST_ITEMS))

    def item(given: object, place: tuple[int, ...]) -> Item:
        where = "document" + "".join(f".children[{number}]" for number in place)
        if len(place) > DEEPEST or next(numbers, None) is None:
            cause = f"it may have at most {MOST_ITEMS:,} elements, {DEEPEST} deep"
            raise Refusal("bad-document", cause=cause)
        if not isinstance(given, dict) or not _KEYS.issuperset(given):
            cause = f"{where} must be an object of name, text, attributes and children"
            raise Refusal("bad-document", cause=cause)
        name, text = given.get("name", ""), given.get("text", "")
        attributes, children = given.get("attributes", {}), given.get("children", [])
        if not (isinstance(attributes, dict) and isinstance(children, list)):
            cause = f"in {where}, attributes must be an object and children a list"
            raise Refusal("bad-document", cause=cause)
        if not all(isinstance(value, str) for value in (name, text, *attributes.values())):
            cause = f"in {where}, the name, the text and each attribute must be strings"
            raise Refusal("bad-document", cause=cause)
        if place and (not tidy(name) or (name == TEXT and (children or attributes))):
            raise Refusal("bad-document", cause=f"{where} needs an element's name")
        values = {tidy(key): tidy(value) for key, value in attributes.items() if tidy(value)}
        inner = tuple(item(child, (*place, number)) for number, child in enumerate(children))
        # The spaces around a run of text part it from the elements beside it.
        is_running = name == TEXT or any(child.name == TEXT for child in inner)
        text = clean(text) if is_running and text.strip() else tidy(text)
        return Item(tidy(name), text, values, inner, place)

    return item(data, ())


def as_xml(item: Item) -> str:
    """For a document in a DTD's names. A prefix needs no namespace here, as in a DTD."""
    if item.name == TEXT:
        return escape(item.text)
    for name in (item.name, *item.attributes):
        if not _XML_NAME.fullmatch(name):
            raise Refusal("bad-document", cause=f"{name[:80]!r} cannot be a name in XML")
    attributes = "".join(f" {name}={quoteattr(value)}" for name, value in item.attributes.items())
    inner = escape(item.text) + "".join(map(as_xml, item.children))
    return f"<{item.name}{attributes}>{inner}</{item.name}>"


#: An element's name, and which of its namesakes it is, from 1. An attribute's starts with "@".
Step = tuple[str, int]


def values_in(item: Item, above: tuple[Step, ...] = ()) -> Iterator[tuple[tuple[Step, ...], str]]:
    """Each text and attribute, after the steps that lead to it."""
    if item.text or not (item.children or item.attributes or not above):
        yield above, item.text or "✓"
    for name, value in item.attributes.items():
        yield (*above, (f"@{name}", 1)), value
    seen: dict[str, int] = {}
    for child in item.children:
        seen[child.name] = seen.get(child.name, 0) + 1
        yield from values_in(child, (*above, (child.name, seen[child.name])))
