"""The explain operation: a ZeeRex record made from the profile and the configuration."""

from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import quote, urlsplit

from connectors.formats.xmlparse import Element
from gateway.doors.sru.asking import Asked
from gateway.doors.sru.envelopes import add_record, response
from gateway.doors.sru.records import SCHEMAS
from gateway.doors.sru.scanning import DEFAULT_TERMS
from gateway.doors.sru.searching import DEFAULT_RECORDS
from gateway.http.markup import add, root
from indexers.search.ranking import SORTS
from profiles.profile import Profile
from profiles.syntax.cql.clauses import MODIFIERS, RELATIONS
from profiles.syntax.cql.indexes import OWN_INDEXES, context_sets, index_names

ZEEREX = "http://explain.z3950.org/dtd/2.0/"

_TITLES = {"everything": "Every record", "id": "Record id", "facet": "Collection id"}


async def explain(asked: Asked) -> Element:
    record, profile = root(ZEEREX, "explain"), asked.gateway.profile
    _server(record, asked)
    _indexes(add(record, "indexInfo"), profile)
    if asked.version == "2.0":
        _searching(add(record, "searchInfo"), profile)
    schemas = add(record, "schemaInfo")
    for schema in SCHEMAS:
        element = add(schemas, "schema", identifier=schema.identifier, name=schema.name)
        add(element, "title", schema.title)
    _settings(add(record, "configInfo"), asked.gateway.config.limits.page_size)
    document = response(asked.version, "explain")
    add_record(document, asked.version, asked.escaping(), ZEEREX, record)
    return document


def _server(record: Element, asked: Asked) -> None:
    config = asked.gateway.config
    scheme, host, port, path = "http", "", 80, ""
    with suppress(ValueError):  # the Host header may be anything
        url = urlsplit(asked.base)
        scheme, host, path = url.scheme, url.hostname or "", url.path
        port = url.port or (443 if scheme == "https" else 80)
    server = add(record, "serverInfo", protocol="SRU", version=asked.version, transport=scheme)
    add(server, "host", host)
    add(server, "port", port)
    add(server, "database", f"{path}/sru/{quote(asked.database, safe=',')}".strip("/"))
    is_one = asked.database and len(asked.repositories) == 1
    described = config.repositories[asked.repositories[0]] if is_one else config.site
    database = add(record, "databaseInfo")
    add(database, "title", described.name, primary=True)
    if described.description:
        add(database, "description", described.description, primary=True)
    add(add(database, "implementation", identifier="tongcha"), "title", "Tongcha")


def _indexes(parent: Element, profile: Profile) -> None:
    for name, identifiers in context_sets(profile).items():
        add(parent, "set", name=name, identifier=identifiers[0])
    for point in profile.access_points.values():
        can_sort = point.name in SORTS or point.years
        _index(parent, index_names(point), point.en, point.zh, scan=True, sort=can_sort)
    for name, index in OWN_INDEXES.items():
        _index(parent, [name], _TITLES[index.kind])
    for facet in profile.facets.values():
        _index(parent, [f"facet.{facet.name}"], facet.en, facet.zh)


def _index(
    parent: Element,
    names: Sequence[str],
    en: str,
    zh: str = "",
    scan: bool = False,
    sort: bool = False,
) -> None:
    index = add(parent, "index", search=True, scan=scan, sort=sort)
    add(index, "title", en, lang="en", primary=True)
    if zh:
        add(index, "title", zh, lang="zh-Hant")
    for written in names:
        if "." in written:
            prefix, name = written.split(".", 1)
            add(add(index, "map"), "name", name, set=prefix.lower())


def _searching(parent: Element, profile: Profile) -> None:
    add(parent, "queryExample", "dc.title = 山水 and dc.date < 1644 sortBy dc.date")
    for name in ("cql", "searchTerms"):
        kind = add(parent, "queryType")
        add(kind, "queryTypeName", name)
        add(kind, "URI", f"urn:tongcha:query:{name}")
    if profile.facets:
        facets = add(parent, "facets")
        for facet in profile.facets.values():
            element = add(facets, "facet")
            add(element, "facetType", facet.name)
            add(element, "facetDescription", f"{facet.zh} {facet.en}")
            start = add(element, "start")
            add(start, "startDefault", 1)
            add(start, "otherStart", "true")


def _settings(parent: Element, page_size: int) -> None:
    defaults = {
        "numberOfRecords": min(DEFAULT_RECORDS, page_size),
        "numberOfTerms": min(DEFAULT_TERMS, page_size),
        "contextSet": "dc",
        "index": "cql.serverChoice",
        "relation": "=",
        "retrieveSchema": SCHEMAS[0].name,
    }
    for kind, value in defaults.items():
        add(parent, "default", value, type=kind)
    for kind in ("maximumRecords", "maximumTerms"):
        add(parent, "setting", page_size, type=kind)
    supported = {
        "relation": RELATIONS,
        "relationModifier": MODIFIERS,
        "maskingCharacter": ("*", "?"),
        "anchoring": ("",),
        "sort": ("",),
        "scan": ("",),
    }
    for kind, values in supported.items():
        for value in values:
            add(parent, "supports", value, type=kind)
