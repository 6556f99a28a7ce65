"""The OpenSearch description, and any search as an Atom feed."""

from dataclasses import replace
from datetime import UTC, datetime

from aiohttp import web

from connectors.formats.simplify import clean
from gateway.doors.web import display, metadata
from gateway.doors.web.pages import PAGES, Visit
from gateway.doors.web.state import State
from gateway.http.context import gateway_of, json_response, parameters_of
from gateway.search.parameters import search_request
from gateway.search.suggestions import suggest

routes = web.RouteTableDef()

FEED_SIZE = 50


@routes.get("/opensearch.xml")
async def description(request: web.Request) -> web.Response:
    return _xml(PAGES.visit(request), "opensearch.xml", "application/opensearchdescription+xml")


@routes.get("/opensearch/suggest")
async def browser_suggestions(request: web.Request) -> web.Response:
    found = await suggest(gateway_of(request), parameters_of(request).text("q"))
    body = [request.query.get("q", "").encode(errors="replace").decode(), [s.value for s in found]]
    return json_response(body, kind="application/x-suggestions+json")


@routes.get("/feed.atom")
async def feed(request: web.Request) -> web.Response:
    visit, given = PAGES.visit(request), parameters_of(request)
    gateway, state = visit.gateway, State.of(visit)
    limit = given.count("limit", min(FEED_SIZE, gateway.config.limits.page_size))
    asked = replace(search_request(given, gateway.workspace), limit=limit, highlight=False)
    results, described = await gateway.search(asked), await gateway.describe()
    now = datetime.now(UTC)
    # A record has no time of its own, so its repository's last change stands for it.
    times = {id: _time(described[id].updated) or now for id in described}
    entries = [
        {
            "record": (record := hit.entry.record),
            "address": visit.absolute(*display.record_route(hit.repository, record.id)),
            "updated": _stamp(
                _time(max(record.values("date.modified"), default="")) or times[hit.repository]
            ),
            "holder": display.repository_name(visit, hit.repository),
            "date": hit.entry.date,
            "summary": metadata.summary(record),
            "holders_page": display.web_link(record.url),
        }
        for hit in results.hits
    ]
    return _xml(
        visit,
        "feed.xml",
        "application/atom+xml",
        state=state,
        asked=asked,
        results=results,
        entries=entries,
        updated=_stamp(max((times[status.id] for status in results.repositories), default=now)),
    )


def _time(text: str | None) -> datetime | None:
    try:
        time = datetime.fromisoformat(text or "")
    except ValueError:
        return None
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def _stamp(time: datetime) -> str:
    return time.isoformat(timespec="seconds")


def _xml(visit: Visit, template: str, kind: str, **context: object) -> web.Response:
    text = clean(PAGES.text(visit, template, **context))
    return web.Response(text=text, content_type=kind, headers={"Vary": "Accept-Language, Cookie"})
