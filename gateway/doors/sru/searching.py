"""The searchRetrieve operation."""

import asyncio

from connectors.formats.xmlparse import Element
from gateway.doors.sru.asking import Asked
from gateway.doors.sru.diagnostics import Condition, Diagnostic, shortfalls
from gateway.doors.sru.envelopes import add_diagnostics, response
from gateway.doors.sru.facets import add_facets, asked_facets
from gateway.doors.sru.records import add_hits, schema_named
from gateway.http.markup import add
from gateway.search import SearchRequest
from gateway.search.ordering import parse_order
from gateway.search.parameters import read_cql
from indexers.search.ranking import Sort
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.syntax.cql import Parsed
from profiles.syntax.cql.indexes import Scope
from profiles.syntax.cql.sorting import sort_order
from profiles.syntax.simple import parse_simple

DEFAULT_RECORDS = 10

_DIRECTIONS = dict.fromkeys(("", "1", "true"), "ascending")
_DIRECTIONS |= dict.fromkeys(("0", "false"), "descending")


async def search_retrieve(asked: Asked) -> Element:
    gateway, parameters, limits = asked.gateway, asked.parameters, asked.gateway.config.limits
    parsed = await asyncio.to_thread(_parsed, asked)
    start = asked.number("startRecord", 1, 1)
    count = min(asked.number("maximumRecords", DEFAULT_RECORDS, 0), limits.page_size)
    schema = schema_named(parameters.text("recordSchema"))
    asked.escaping()
    if parameters.text("recordXPath"):
        raise Diagnostic(Condition.XPATH, message="records are sent whole")
    facets = asked_facets(asked)
    is_reachable = start - 1 <= limits.page_depth
    request = SearchRequest(
        parsed.query,
        asked.repositories,
        facets=tuple(facet.name for facet in facets),
        facet_limit=max((facet.needed for facet in facets), default=0),
        sort=_order(parsed.sort, parameters.text("sortKeys"), gateway.profile),
        offset=start - 1 if is_reachable else 0,
        limit=count if is_reachable else 0,
        highlight=False,
        merge=False,  # clients count on as many positions as numberOfRecords
        via=asked.via,
    )
    results = await gateway.search(request)
    diagnostics = shortfalls(results.repositories)
    if count and start > 1 and not results.hits:
        message = f"record {start:,} of {results.total:,} is out of reach"
        diagnostics.insert(0, Diagnostic(Condition.START_OUT_OF_RANGE, str(start), message))

    document = response(asked.version, "searchRetrieve")
    add(document, "numberOfRecords", results.total)
    if results.hits:
        await asyncio.to_thread(add_hits, document, results.hits, start, schema, asked)
        if start + len(results.hits) <= results.total:
            add(document, "nextRecordPosition", start + len(results.hits))
    echo = add(document, "echoedSearchRetrieveRequest")
    add(echo, "version", asked.version)
    add(echo, "query", parameters.text("query"))
    add(echo, "startRecord", start)
    add(echo, "maximumRecords", count)
    add(echo, "recordSchema", schema.name)
    add_diagnostics(document, asked.version, diagnostics)
    if asked.version == "2.0":
        precision = "minimum" if results.partial else "exact"
        add(
            document,
            "resultCountPrecision",
            f"info:srw/vocabulary/resultCountPrecision/1/{precision}",
        )
        await asyncio.to_thread(add_facets, document, facets, results, gateway.profile)
    return document


def _parsed(asked: Asked) -> Parsed:
    workspace, kind = asked.gateway.workspace, asked.parameters.text("queryType", "cql")
    if kind not in ("cql", "searchTerms"):
        raise Diagnostic(Condition.PARAMETER_VALUE, "queryType", "give cql or searchTerms")
    text = asked.query_text("query")
    if kind == "cql":
        return read_cql(text, workspace)
    return Parsed(parse_simple(text, workspace.profile))


def _order(in_query: str, sort_keys: str, profile: Profile) -> Sort:
    """A key is ``path,schema,ascending,caseSensitive,missingValue``. The query's own goes first."""
    if in_query or not sort_keys:
        return parse_order(in_query or "relevance")
    keys = []
    for key in sort_keys.split():
        path, _, ascending, _, missing = [*key.split(","), "", "", "", ""][:5]
        if ascending not in _DIRECTIONS:
            raise QueryError("sortKeys: ascending is 1 or 0", detail="sortKeys")
        # YAZ spells out the standard's default, highValue.
        modifiers = [_DIRECTIONS[ascending], *["missing"] * (missing not in ("", "highValue"))]
        keys.append((path.strip('"').rpartition("/")[2].replace(":", "."), modifiers))
    return parse_order(sort_order(keys, Scope(profile)))
