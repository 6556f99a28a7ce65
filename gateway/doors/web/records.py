"""A record's own page."""

import asyncio
from dataclasses import replace

from aiohttp import web

from connectors.formats.writers import FORMATS
from gateway.doors.web import display, metadata
from gateway.doors.web.cards import card
from gateway.doors.web.details import Details
from gateway.doors.web.downloads import record_file
from gateway.doors.web.errors import page
from gateway.doors.web.pages import PAGES
from gateway.http.context import base_url
from gateway.search import kindred
from profiles.record import Record

routes = web.RouteTableDef()

#: A browser would only download these.
_TIFF = (".tif", ".tiff")


@routes.get("/records/{repository}")
@routes.get(r"/records/{repository}/{id:[\s\S]+}")
@page
async def record_page(request: web.Request) -> web.StreamResponse:
    visit = PAGES.visit(request)
    gateway, repository = visit.gateway, request.match_info["repository"]
    id = request.match_info.get("id") or request.query.get("id", "")
    whole = await gateway.record(repository, id) if id else None
    if whole is None:
        raise web.HTTPNotFound
    profile = gateway.workspace.profiles[repository]
    if name := request.query.get("format"):
        return await record_file(whole.record, profile, name)
    structure = profile.structure(whole.record.structure)
    title = whole.record.title
    shown = [
        field
        for field in whole.record.fields
        if structure.shows(field.path) or (field.element == "title" and field.value == title)
    ]
    record = replace(whole.record, fields=tuple(shown))
    entry = replace(whole, record=record)
    named, parts, similar = await asyncio.gather(
        kindred.named_records(gateway, repository, record),
        kindred.parts_of(gateway, repository, whole.record),
        kindred.similar(gateway, repository, record),
    )
    path, pairs = display.record_route(repository, record.id)
    address = visit.absolute(path, pairs)
    collection = display.repository_name(visit, repository)
    holder = next(iter(record.values("rights.ownerName")), collection)
    public_pictures = [*display.pictures_of(repository, record, base_url(request)).values()]
    listed = (f for f in shown if not (f.element == "title" and f.value == title))
    return PAGES.render(
        request,
        "record.html",
        repository=repository,
        collection=collection,
        holder=holder,
        title=title or visit.t("record.untitled"),
        creators=list(dict.fromkeys(record.names())),
        dating=display.dating(visit.t, entry),
        sections=Details(visit, repository, record, named).sections(listed),
        pictures=_pictures(repository, record, visit.prefix),
        holders_page=display.web_link(record.url),
        address=address,
        citation=metadata.citation(visit.t, entry, holder, address),
        summary=metadata.summary(record),
        meta_tags=metadata.meta_tags(record, profile),
        linked_data=metadata.linked_data(entry, holder, address, public_pictures),
        downloads=[(f.label, visit.url(path, pairs, format=name)) for name, f in FORMATS.items()],
        its_parts=[card(visit, hit) for hit in parts],
        similar=[card(visit, hit) for hit in similar],
    )


def _pictures(repository: str, record: Record, base: str) -> list[tuple[str, str]]:
    """The address that each is shown from, and the one that it links to. The first is large."""
    whole, large, small = (
        display.pictures_of(repository, record, base, size) for size in ("", "large", "thumbnail")
    )
    listed = [reference for reference in record.pictures if reference in whole] or [*whole]
    return [
        ((small if number else large)[r], (large if r.lower().endswith(_TIFF) else whole)[r])
        for number, r in enumerate(listed)
    ]
