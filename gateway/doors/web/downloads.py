"""A record, or a search's results, as a file."""

import asyncio
import re
from dataclasses import replace
from urllib.parse import quote

from aiohttp import web

from connectors.formats.writers import FORMATS
from gateway.doors.web.errors import page
from gateway.http.context import gateway_of, parameters_of
from gateway.search import Hit
from gateway.search.gathering import all_hits
from gateway.search.parameters import search_request
from profiles.errors import QueryError, TongchaError
from profiles.profile import Profile
from profiles.record import Field, Record

routes = web.RouteTableDef()

MOST_ROWS = 10_000


async def record_file(record: Record, profile: Profile, format: str) -> web.Response:
    if format not in FORMATS:
        raise QueryError(f"format: give one of {', '.join(FORMATS)}", detail="format")
    try:
        return await _file([record], profile, format, f"{record.title[:60] or 'record'}-{format}")
    except TongchaError as error:  # such as a record too long for MARC
        raise QueryError(str(error), detail="format") from error


@routes.get("/results.csv")
@page
async def results_file(request: web.Request) -> web.StreamResponse:
    """The file's name says so if it lacks some of the results."""
    gateway, given = gateway_of(request), parameters_of(request)
    hits, whole = await all_hits(gateway, search_request(given, gateway.workspace), MOST_ROWS)

    def with_repository(hit: Hit) -> Record:
        source = Field("source.repository", gateway.config.repositories[hit.repository].name)
        return replace(hit.entry.record, fields=(*hit.entry.record.fields, source))

    name = f"{given.text('q')[:40] or 'results'}{'' if whole else '-partial'}"
    return await _file(list(map(with_repository, hits)), gateway.profile, "csv", name)


async def _file(records: list[Record], profile: Profile, format: str, stem: str) -> web.Response:
    chosen = FORMATS[format]
    body = await asyncio.to_thread(lambda: b"".join(chosen.write(records, profile)))
    stem = re.sub(r"[^\w-]+", "_", stem).strip("_-") or "results"
    name = f"{stem}.{chosen.extension}"
    plain = re.sub(r"[^ -~]+", "tongcha", name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    return web.Response(
        body=body,
        content_type=chosen.media_type,
        charset="utf-8" if chosen.media_type.startswith("text/") else None,
        headers={"Content-Disposition": disposition, "X-Robots-Tag": "noindex"},
    )
