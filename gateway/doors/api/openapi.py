"""The OpenAPI document, with this gateway's own repositories, facets and limits."""

from gateway.doors.api.schemas import COUNT, FLAG, SCHEMAS, TEXT, TEXTS, Schema, array, choice, ref
from gateway.search import Gateway
from gateway.search.checks import MOST_FACET_VALUES
from gateway.search.ordering import MOST_KEYS
from indexers.search.ranking import SORTS
from profiles.authorities import KINDS


def _parameter(name: str, schema: Schema, description: str, place: str = "query") -> Schema:
    found = {"name": name, "in": place, "schema": schema, "description": description}
    return found | {"required": True} if place == "path" else found


def _get(id: str, summary: str, body: Schema, *parameters: Schema) -> Schema:
    problem = {"application/problem+json": {"schema": ref("Problem")}}
    responses = {
        "200": {"description": summary, "content": {"application/json": {"schema": body}}},
        "default": {"description": "An RFC 9457 problem document", "content": problem},
    }
    operation = {"operationId": id, "summary": summary, "parameters": parameters}
    return {"get": operation | {"responses": responses}}


def _stream(*parameters: Schema) -> Schema:
    summary = "The list so far, again as each live target answers: server-sent `results` events"
    found = _get("streamSearch", summary, TEXT, *parameters)
    data = TEXT | {"contentMediaType": "application/json", "contentSchema": ref("Event")}
    event = {"type": "object", "required": ["data"], "properties": {"event": TEXT, "data": data}}
    events = {"schema": event, "x-event-data": ref("Event")}
    found["get"]["responses"]["200"]["content"] = {"text/event-stream": events}
    return found


def _up_to(most: int, default: int) -> Schema:
    return COUNT | {"maximum": most, "default": min(default, most)}


def search_parameters(gateway: Gateway) -> list[Schema]:
    limits = gateway.config.limits
    query, year = TEXT | {"maxLength": limits.query_length}, {"type": "integer"}
    key = f"(relevance|-?({'|'.join(SORTS[1:])}))"
    return [
        _parameter(
            "q", query, 'Words, "phrase", OR, -word, creator:馬和之. None lists everything.'
        ),
        _parameter("cql", query, "A CQL query, instead of q or with it."),
        _parameter("repository", _repositories(gateway), "Search only these."),
        _parameter(
            "facet", array(choice(*gateway.profile.facets)), "Count these over all matches."
        ),
        _parameter("facet_limit", _up_to(MOST_FACET_VALUES, 100), "Values for each facet."),
        _parameter("filter", TEXTS, "facet:value. Values of one facet are alternatives."),
        _parameter("from", year, "Made in or after this year; 221 BCE is -221."),
        _parameter("to", year, "Made in or before this year."),
        _parameter(
            "sort",
            TEXT | {"pattern": f"^{key}(,{key}){{0,{MOST_KEYS - 1}}}$", "default": "relevance"},
            "A minus reverses. Several keys are joined by commas: -date,title.",
        ),
        _parameter("offset", _up_to(limits.page_depth, 0), "Hits to pass over."),
        _parameter("limit", _up_to(limits.page_size, 10), "Hits to return."),
        _parameter("cursor", TEXT, "The next_cursor of the page before."),
        _parameter("match", choice("all", "any") | {"default": "all"}, "All the words, or any."),
        _parameter("expand", FLAG | {"default": True}, "Search the authorities' other names too."),
        _parameter("narrower", FLAG | {"default": False}, "Search narrower terms too."),
        _parameter("explain", FLAG | {"default": False}, "Show the parts of each score."),
        _parameter("merge", FLAG | {"default": True}, "Show an object that several hold once."),
    ]


def _repositories(gateway: Gateway) -> Schema:
    return array(choice(*gateway.sources)) if gateway.sources else TEXTS


def document(gateway: Gateway, base: str) -> Schema:
    paths = {
        "search": _get("search", "One ranked list", ref("Results"), *search_parameters(gateway)),
        "search/stream": _stream(*search_parameters(gateway)),
        "records/{repository}/{id}": _get(
            "getRecord",
            "A record with all of its public fields",
            ref("Record"),
            _parameter("repository", TEXT, "The hit's repository.", "path"),
            _parameter("id", TEXT, "The hit's id, percent-encoded.", "path"),
        ),
        "repositories": _get("listRepositories", "The repositories", ref("Repositories")),
        "access-points": _get("listAccessPoints", "Access points and facets", ref("AccessPoints")),
        "suggest": _get(
            "suggest",
            "Names, subjects and titles that begin with some text",
            ref("Suggestions"),
            _parameter("q", TEXT, "What has been typed so far."),
            _parameter("limit", _up_to(50, 10), "Suggestions to return."),
            _parameter("repository", _repositories(gateway), "Take them only from these."),
        ),
        "authorities": _get(
            "listAuthorities",
            "Authority entries, looked up by name or browsed",
            ref("Authorities"),
            _parameter("q", TEXT, "A whole name or alias."),
            _parameter("prefix", TEXT, "The beginning of a name, when there is no q."),
            _parameter("kind", choice(*KINDS), "Only entries of this kind."),
            _parameter("offset", _up_to(10**8, 0), "Entries to pass over."),
            _parameter("limit", _up_to(1000, 50), "Entries to return."),
        ),
        "authorities/{id}": _get(
            "getAuthority",
            "One authority entry",
            ref("Authority"),
            _parameter("id", TEXT, "The entry's id.", "path"),
        ),
        "openapi.json": _get("getOpenApi", "This document", {"type": "object"}),
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": gateway.config.site.name, "version": "1"},
        "servers": [{"url": base}],
        "paths": {f"/api/v1/{path}": operations for path, operations in paths.items()},
        "components": {"schemas": SCHEMAS},
    }
