"""Pages that list the repositories and the authorities."""

import asyncio
import re
from functools import partial

from aiohttp import web

from gateway.doors.web.cards import card
from gateway.doors.web.display import years_text
from gateway.doors.web.errors import page
from gateway.doors.web.languages import Translator
from gateway.doors.web.pages import PAGES
from gateway.doors.web.state import paging
from gateway.http.context import gateway_of, parameters_of
from gateway.search.aside import search_aside
from gateway.search.conditions import Condition, written
from gateway.search.parameters import Parameters, search_request
from profiles.authorities import KINDS, STARTER, Authority
from profiles.dates import Span

routes = web.RouteTableDef()

_PAGE_SIZE, _DEEPEST, _RECORDS_SHOWN = 60, 10**8, 6


@routes.get("/repositories")
@page
async def repositories(request: web.Request) -> web.StreamResponse:
    described = await gateway_of(request).describe()
    return PAGES.render(request, "repositories.html", described=described)


@routes.get("/authorities")
@page
async def authorities(request: web.Request) -> web.StreamResponse:
    given, known = parameters_of(request), gateway_of(request).workspace.authorities
    kind = given.text("kind") if given.text("kind") in KINDS else None
    prefix, offset = given.text("prefix")[:100], given.count("offset", 0, most=_DEEPEST)
    total, entries = await asyncio.to_thread(known.browse, kind, prefix, offset, _PAGE_SIZE)
    return PAGES.render(
        request,
        "authorities.html",
        kinds=KINDS,
        kind=kind,
        prefix=prefix,
        total=total,
        entries=entries,
        dates_of=partial(_dates, PAGES.visit(request).t),
        paging=paging(offset, _PAGE_SIZE, total, _DEEPEST, offset + _PAGE_SIZE < total),
    )


@routes.get("/authorities/{id}")
@page
async def authority(request: web.Request) -> web.StreamResponse:
    visit = PAGES.visit(request)
    workspace = visit.gateway.workspace
    entry = workspace.authorities.get(request.match_info["id"])
    if entry is None:
        raise web.HTTPNotFound
    query = written([Condition(entry.name, "when" if entry.kind == "time" else "any")])
    given = Parameters([("q", query), ("limit", str(_RECORDS_SHOWN))])
    results = await search_aside(visit.gateway, search_request(given, workspace))

    def named(name: str) -> Authority | None:
        found = workspace.authorities.lookup(name, entry.kind) or workspace.authorities.lookup(name)
        return found[0] if found else None

    links = {"broader": entry.broader, "narrower": entry.narrower, "related": entry.related}
    return PAGES.render(
        request,
        "authority.html",
        entry=entry,
        dates=_dates(visit.t, entry),
        links={key: [(n, named(n)) for n in names] for key, names in links.items() if names},
        sources=[visit.t("authorities.starter") if s == STARTER else s for s in entry.sources],
        query=query,
        total=results.total,
        cards=[card(visit, hit) for hit in results.hits],
    )


def _dates(t: Translator, entry: Authority) -> str:
    if found := re.fullmatch(r"(-?[0-9]{1,9})?/(-?[0-9]{1,9})?", entry.dates):
        return years_text(t, Span(*(int(year) if year else None for year in found.groups())))
    return entry.dates
