"""The front page, the results of a search, and their stream while live targets answer."""

import asyncio
from contextlib import aclosing, suppress
from dataclasses import replace
from typing import Any

import orjson
from aiohttp import web

from gateway.doors.web import facets
from gateway.doors.web.cards import card
from gateway.doors.web.display import repository_name
from gateway.doors.web.downloads import MOST_ROWS
from gateway.doors.web.errors import page, wants_html
from gateway.doors.web.pages import PAGES, Visit
from gateway.doors.web.state import State, paging
from gateway.http.context import EVENT_STREAM, parameters_of
from gateway.search import Results, SearchRequest
from gateway.search.aside import search_aside
from gateway.search.conditions import Condition, written
from gateway.search.parameters import search_request
from gateway.search.refining import NARROWING, ways_on, widened_facets

routes = web.RouteTableDef()

PAGE_SIZE = 20
#: Seconds for which the page is held back, so that a quick target is in it from the start.
GRACE = 0.25
_SORTS = ("relevance", "date", "-date", "title")


@routes.get("/")
@page
async def search(request: web.Request) -> web.StreamResponse:
    visit = PAGES.visit(request)
    if request.query.keys() <= {"lang"}:
        return await _front_page(visit)
    asked = _asked(visit)
    # A program that fetches the page would not come back for the rest.
    if parameters_of(request).flag("wait", not wants_html(request)):
        results = await visit.gateway.whole(asked)
    else:
        results = await visit.gateway.early(asked, GRACE)
    context = await _answer(visit, asked, results, await widened_facets(visit.gateway, asked))
    response = await asyncio.to_thread(PAGES.render, request, "search.html", **context)
    response.enable_compression()
    response.headers["Vary"] += ", Accept, Accept-Encoding"
    return response


@routes.get("/results/stream", allow_head=False)
async def stream(request: web.Request) -> web.StreamResponse:
    """The page's answer as HTML, again whenever a target has answered."""
    visit = PAGES.visit(request)
    asked, widened = _asked(visit), None
    response = web.StreamResponse(headers=EVENT_STREAM)
    async with aclosing(visit.gateway.rest(asked)) as answers:
        with suppress(ConnectionError):
            async for results in answers:
                widened = widened or await widened_facets(visit.gateway, asked)
                context = await _answer(visit, asked, results, widened)
                html = await asyncio.to_thread(PAGES.text, visit, "answer.html", **context)
                data = orjson.dumps({"html": html, "pending": results.pending})
                await response.prepare(request)
                await response.write(b"event: results\ndata: " + data + b"\n\n")
    return response


def _asked(visit: Visit) -> SearchRequest:
    given, gateway = parameters_of(visit.request), visit.gateway
    asked = search_request(given, gateway.workspace)
    return replace(
        asked,
        limit=given.count("limit", min(PAGE_SIZE, gateway.config.limits.page_size)),
        facets=(*asked.facets, *facets.TIMELINES) if asked.facets else (*gateway.profile.facets,),
    )


async def _answer(
    visit: Visit, asked: SearchRequest, results: Results, widened: facets.Counts
) -> dict[str, Any]:
    gateway, state = visit.gateway, State.of(visit)
    counts = (results.facets, widened)
    several = len(gateway.workspace.chosen(asked.repositories)) > 1
    beside = {
        name: facets.choices(state, name, *counts)
        for name in sorted(results.facets, key=lambda name: name != "repository")
        if name not in facets.TIMELINES and (name != "repository" or several)
    }
    stuck = not (results.total or results.pending)
    deepest = gateway.config.limits.page_depth
    listed = results.total - results.merged
    more = bool(results.cursor or results.pending) and asked.offset + asked.limit < listed
    return _timeline(state, *counts) | {
        "state": state,
        "asked": asked,
        "results": results,
        "view": "grid" if state.get("view") == "grid" else "list",
        "sorts": _SORTS,
        "cards": await asyncio.to_thread(lambda: [card(visit, hit) for hit in results.hits]),
        "facets": [
            (gateway.profile.facets[name], found) for name, found in beside.items() if found
        ],
        "chips": [facets.chip(state, pair) for pair in state.only(*NARROWING)],
        "unfiltered": state.without(state.only(*NARROWING)),
        "ways_on": [
            (way, State(visit, way.pairs), way.dropped and facets.chip(state, way.dropped))
            for way in (await ways_on(gateway, state.pairs) if stuck else ())
        ],
        "paging": paging(asked.offset, asked.limit, listed, deepest, more),
        "most_rows": MOST_ROWS,
        "name_of": lambda id: repository_name(visit, id),
        "search_for": lambda name: visit.url("/", q=written([Condition(name)])),
    }


def _timeline(state: State, *counts: facets.Counts) -> dict[str, Any]:
    """By dynasty, unless the visitor has chosen otherwise or the dynasties tell little."""
    bars = {name: facets.timeline(state, name, *counts) for name in facets.TIMELINES}
    by = state.get("timeline")
    if not bars.get(by):
        most = {name: sum(bar.choice.records for bar in found) for name, found in bars.items()}
        chosen = {name: any(bar.choice.chosen for bar in found) for name, found in bars.items()}
        is_telling = len(bars["dynasty"]) > 1 or len(bars["century"]) < 2
        by_dynasty = is_telling and 4 * most["dynasty"] >= most["century"] and not chosen["century"]
        by = "dynasty" if by_dynasty or chosen["dynasty"] else "century"
    return {"timeline_by": by, "timelines": bars}


async def _front_page(visit: Visit) -> web.Response:
    gateway, state = visit.gateway, State(visit, ())
    names = [name for name in ("type", "creator", "subject") if name in gateway.profile.facets]
    everything = SearchRequest(facets=(*names, *facets.TIMELINES), limit=0)
    results, described = await asyncio.gather(search_aside(gateway, everything), gateway.describe())
    starts = [(gateway.profile.facets[n], facets.choices(state, n, results.facets)) for n in names]
    return PAGES.render(
        visit.request,
        "front.html",
        state=state,
        total=results.total,
        described=described,
        starts=[(facet, found[:12]) for facet, found in starts if found],
        **_timeline(state, results.facets),
    )
