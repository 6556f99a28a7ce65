"""The widget's script, and the page that previews it and gives the snippet."""

import json
from functools import cache

from aiohttp import web
from markupsafe import escape

from gateway.doors.web.errors import page
from gateway.doors.web.languages import LANGUAGES, Translator, language_of
from gateway.doors.web.pages import HERE, PAGES
from gateway.http.context import base_url, gateway_of, parameters_of
from gateway.search.checks import checked
from gateway.search.parameters import Parameters, search_request
from profiles.errors import QueryError

routes = web.RouteTableDef()

_SAID = ("widget.", "years.", "paging.", "results.count", "results.pending", "record.untitled")
_LARGEST_PAGE = 100


@cache
def _parts() -> tuple[str, dict[str, object]]:
    keys = [key for key in PAGES.messages if key.startswith(_SAID)]
    messages = {
        language: {key: [*dict.fromkeys((t.template(key), t.template(key, True)))] for key in keys}
        for language in LANGUAGES
        for t in [Translator(language, PAGES.messages)]
    }
    style = (HERE / "widget" / "widget.css").read_text("utf-8")
    script = (HERE / "widget" / "widget.js").read_text("utf-8")
    return script, {"messages": messages, "style": style}


@routes.get("/widget.js")
async def script(request: web.Request) -> web.Response:
    source, settings = _parts()
    site = gateway_of(request).config.site
    settings = settings | {"base": base_url(request), "language": site.language}
    # ASCII, so that it reads alike on a portal that is still in Big5.
    response = web.Response(
        text=source.replace("/* settings */ {}", json.dumps(settings)),
        content_type="text/javascript",
        headers={"Cache-Control": "public, max-age=600", "Vary": "Accept-Encoding"},
    )
    response.enable_compression()
    return response


@routes.get("/widget")
@page
async def preview(request: web.Request) -> web.StreamResponse:
    given, gateway = parameters_of(request), gateway_of(request)
    filters = [line.strip() for line in given.text("filters").splitlines() if line.strip()]
    chosen, error, size = given.listed("repository"), "", 10
    try:
        size = given.count("page-size", 10, most=_LARGEST_PAGE) or 10
        pairs = [*(("filter", f) for f in filters), *(("repository", id) for id in chosen)]
        checked(search_request(Parameters(pairs), gateway.workspace), gateway.workspace)
    except QueryError as refused:
        error = str(refused)
    is_plain = not any(";" in text for text in filters)
    attributes = {
        "repositories": ",".join(chosen),
        "filters": "; ".join(filters) if is_plain else json.dumps(filters, ensure_ascii=False),
        "query": given.text("query"),
        "lang": language_of(given.text("language")),
        "page-size": size if size != 10 else None,
    }
    attributes = {name: value for name, value in attributes.items() if value}
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
    snippet = (
        f'<script src="{escape(base_url(request))}/widget.js" defer></script>\n'
        f"<tongcha-search{written}></tongcha-search>"
    )
    return PAGES.render(
        request,
        "widget.html",
        status=400 if error else 200,
        given=given,
        size=size,
        attributes=attributes,
        snippet=snippet,
        error=error,
    )
