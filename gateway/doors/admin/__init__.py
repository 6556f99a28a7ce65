"""The back office at /admin, and its JSON API at /admin/api."""

from functools import partial

from aiohttp import web


def setup(app: web.Application) -> None:
    from gateway.doors.admin import files, names, people, records, repositories, signing  # noqa: F401
    from gateway.doors.admin.calls import PAGES
    from gateway.doors.admin.housekeeping import sweeping
    from gateway.doors.admin.routing import ROUTES, guarded, run

    PAGES.serve_static(app)
    app.cleanup_ctx.append(sweeping)
    app.router.add_get("/admin/login", guarded(signing.login_page))
    app.router.add_post("/admin/login", guarded(signing.login))
    app.router.add_post("/admin/logout", guarded(signing.plain_logout))
    for route in ROUTES:
        app.router.add_route(route.method, route.path, guarded(partial(run, route)))
