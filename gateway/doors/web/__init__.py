"""The visitors' pages, and the widget for portals."""

from aiohttp import web

from gateway.doors.web import identity
from gateway.doors.web.pages import PAGES


def setup(app: web.Application) -> None:
    PAGES.serve_static(app)
    app.add_routes(identity.routes)
