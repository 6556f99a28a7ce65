"""The JSON API, version 1."""

import asyncio
from contextlib import aclosing, suppress
from typing import get_args
from urllib.parse import parse_qsl

import orjson
from aiohttp import web

from gateway import bodies
from gateway.doors.api.openapi import document
from gateway.http.context import EVENT_STREAM, base_url, gateway_of, json_response
from gateway.search.parameters import Parameters, search_request
from gateway.search.suggestions import suggest
from profiles.authorities import Kind
from profiles.errors import QueryError

routes = web.RouteTableDef()


def setup(app: web.Application) -> None:
    app.add_routes(routes)


def _parameters(request: web.Request) -> Parameters:
    """A query in Big5 would otherwise be searched as garbage, and quietly find nothing."""
    try:
        return Parameters(parse_qsl(request.rel_url.raw_query_string, True, errors="strict"))
    except UnicodeError:
        raise QueryError("the parameters are not in UTF-8") from None


@routes.get("/api/v1/search")
async def search(request: web.Request) -> web.Response:
    gateway = gateway_of(request)
    results = await gateway.search(search_request(_parameters(request), gateway.workspace))
    return json_response(bodies.results_body(results, base_url(request)))


@routes.get("/api/v1/search/stream", allow_head=False)
async def search_stream(request: web.Request) -> web.StreamResponse:
    gateway = gateway_of(request)
    asked = search_request(_parameters(request), gateway.workspace)
    response = web.StreamResponse(headers=EVENT_STREAM)
    async with aclosing(gateway.stream(asked)) as answers:
        with suppress(ConnectionError):
            async for results in answers:
                # Not before the first answer, so that a bad request gets a problem document.
                await response.prepare(request)
                data = orjson.dumps(bodies.event_body(results, base_url(request)))
                await response.write(b"event: results\ndata: " + data + b"\n\n")
    return response


@routes.get("/api/v1/records/{repository}/{id:[\\s\\S]+}")
async def record(request: web.Request) -> web.Response:
    gateway = gateway_of(request)
    repository, id = request.match_info["repository"], request.match_info["id"]
    entry = await gateway.record(repository, id)
    if entry is None:
        raise web.HTTPNotFound(text=f"{repository} has no record {id!r}")
    profile = gateway.workspace.profiles[repository]
    return json_response(bodies.record_body(repository, entry, profile, base_url(request)))


@routes.get("/api/v1/repositories")
async def repositories(request: web.Request) -> web.Response:
    gateway = gateway_of(request)
    described = await gateway.describe()
    found = [
        {
            "id": id,
            "name": settings.name,
            "description": settings.description,
            "connector": settings.connector,
            "records": described[id].records,
            "updated": described[id].updated,
            "abilities": sorted(gateway.sources[id].abilities),
            "status": "error" if described[id].message else "ok",
            "message": described[id].message,
        }
        for id, settings in gateway.config.repositories.items()
    ]
    return json_response({"repositories": found})


@routes.get("/api/v1/access-points")
async def access_points(request: web.Request) -> web.Response:
    profile = gateway_of(request).profile
    points = [
        {
            "name": point.name,
            "label": bodies.labels(point),
            "also": point.also,
            "paths": point.paths,
            "cql": point.cql,
            "bib1": point.bib1,
        }
        for point in profile.access_points.values()
    ]
    facets = [{"name": f.name, "label": bodies.labels(f)} for f in profile.facets.values()]
    return json_response({"access_points": points, "facets": facets})


@routes.get("/api/v1/suggest")
async def suggestions(request: web.Request) -> web.Response:
    given = _parameters(request)
    limit = given.count("limit", 10, most=50)
    found = await suggest(gateway_of(request), given.text("q"), limit, given.listed("repository"))
    return json_response(
        {"suggestions": [{"value": value, "kind": kind, "count": n} for value, kind, n in found]}
    )


@routes.get("/api/v1/authorities")
async def authorities(request: web.Request) -> web.Response:
    given, known = _parameters(request), gateway_of(request).workspace.authorities
    kind, name = given.text("kind") or None, given.text("q")
    if kind not in (None, *get_args(Kind)):
        raise QueryError(f"kind: give one of {', '.join(get_args(Kind))}", detail="kind")
    offset, limit = given.count("offset", 0, most=10**8), given.count("limit", 50, most=1000)
    if name:
        named = known.lookup(name, kind)
        total, page = len(named), named[offset : offset + limit]
    else:
        total, page = await asyncio.to_thread(
            known.browse, kind, given.text("prefix"), offset, limit
        )
    return json_response({"total": total, "authorities": list(map(bodies.authority_body, page))})


@routes.get("/api/v1/authorities/{id}")
async def authority(request: web.Request) -> web.Response:
    found = gateway_of(request).workspace.authorities.get(request.match_info["id"])
    if found is None:
        raise web.HTTPNotFound(text=f"there is no authority {request.match_info['id']!r}")
    return json_response(bodies.authority_body(found))


@routes.get("/api/v1/openapi.json")
async def openapi(request: web.Request) -> web.Response:
    return json_response(document(gateway_of(request), base_url(request)))
