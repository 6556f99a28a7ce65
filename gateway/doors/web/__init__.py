"""The visitors' pages, and the widget for portals."""

from aiohttp import web


def setup(app: web.Application) -> None:
    from gateway.doors.web import (
        advanced,
        browsing,
        downloads,
        errors,
        feeds,
        identity,
        pages,
        records,
        results,
        widget,
    )

    pages.PAGES.serve_static(app)
    app.middlewares.append(errors.unknown_addresses)
    for module in (advanced, browsing, downloads, feeds, identity, records, results, widget):
        app.add_routes(module.routes)
