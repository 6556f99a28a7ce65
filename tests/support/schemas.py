"""Validate responses by the standards' own schemas. Every import is resolved to a local file."""

from functools import cache
from pathlib import Path

from lxml import etree

from tests.support.needs import ROOT, shared

_XS = "http://www.w3.org/2001/XMLSchema"
_FILES = {
    "oai": ("oai/OAI-PMH.xsd", "oai/oai_dc.xsd", "oai/oai-identifier.xsd"),
    "1.1": ("sru12/srw-types1.1.xsd", "sru12/simpledc20021212.xsd"),
    "1.2": ("sru12/srw-types1.2.xsd", "sru12/simpledc20021212.xsd"),
    "2.0": ("sru20/sruResponse.xsd", "sru20/explain.xsd", "sru12/simpledc20021212.xsd"),
}


def _local(url, folder):
    name, schemas = url.rpartition("/")[2], shared("data/schemas")
    if name == "mici.xsd":
        return ROOT / "gateway/doors/oai/mici.xsd"
    places = [Path(url)] if url.startswith(str(schemas)) else []
    places += [schemas / folder / name, schemas / "sru12" / name]
    return next(place for place in places if place.exists())


class _Resolver(etree.Resolver):
    def __init__(self, folder):
        self._folder = folder

    def resolve(self, url, public_id, context):
        path = _local(url, self._folder)
        # The published scan.xsd has a space inside the addresses that it imports.
        text = path.read_bytes().replace(b"search-ws/\r\n", b"search-ws/")
        text = text.replace(b"search-ws/\n", b"search-ws/").replace(b"search-ws/ ", b"search-ws/")
        return self.resolve_string(text, context, base_url=str(path))


@cache
def _schema(kind):
    folder = _FILES[kind][0].partition("/")[0]
    paths = [shared("data/schemas") / name for name in _FILES[kind]]
    paths += [_local("mici.xsd", folder)] * (kind == "oai")
    whole = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" '
        f'schemaLocation="{path}"/>'
        for path in paths
    )
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Resolver(folder))
    return etree.XMLSchema(etree.fromstring(f'<schema xmlns="{_XS}">{whole}</schema>', parser))


def valid(document, kind):
    """The root of a response, which must be valid. `kind` is "oai", or a version of SRU."""
    root = etree.fromstring(document) if isinstance(document, bytes) else document
    _schema(kind).assertValid(root)
    return root
