"""What the XML doors share: elements that take any text, and records as they are sent."""

from dataclasses import replace

from aiohttp import web
from lxml import etree

from connectors.formats.simplify import clean
from connectors.formats.xmlparse import Element
from gateway.bodies import picture_urls
from profiles.record import Record


def root(namespace: str, name: str, prefix: str | None = None) -> Element:
    return etree.Element(f"{{{namespace}}}{name}", nsmap={prefix: namespace})  # type: ignore[dict-item]


def add(parent: Element, name: str, text: object = None, /, **attributes: object) -> Element:
    """A new last child in its parent's namespace, without the characters that XML cannot hold."""
    child = etree.SubElement(parent, f"{{{etree.QName(parent).namespace}}}{name}")
    if text is not None:
        child.text = clean(str(text))
    for key, value in attributes.items():
        child.set(key, str(value).lower() if isinstance(value, bool) else clean(str(value)))
    return child


def with_public_pictures(repository: str, record: Record, base: str) -> Record:
    """A picture in the repository's own folder is named by the address that serves it."""
    urls = picture_urls(repository, record, base)
    thumbnail = picture_urls(repository, record, base, "thumbnail").get(record.thumbnail or "")
    return replace(
        record,
        thumbnail=thumbnail,
        pictures=tuple(map(urls.__getitem__, filter(None, record.pictures))),
    )


def xml_response(document: Element, kind: str = "text/xml") -> web.Response:
    body = etree.tostring(document.getroottree(), encoding="UTF-8", xml_declaration=True)
    return web.Response(body=body, content_type=kind, charset="utf-8")
