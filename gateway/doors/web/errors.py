"""Show a visitor's errors as pages."""

import logging
from functools import wraps

from aiohttp import hdrs, web
from aiohttp.typedefs import Handler

from gateway.doors.web.pages import PAGES
from gateway.search.core import Unavailable
from profiles.errors import QueryError

log = logging.getLogger("tongcha.http")


def wants_html(request: web.Request) -> bool:
    return "text/html" in request.headers.get(hdrs.ACCEPT, "")


def _error(request: web.Request, status: int, detail: str = "") -> web.Response:
    return PAGES.render(request, "error.html", status=status, code=status, detail=detail)


def page(handler: Handler) -> Handler:
    @wraps(handler)
    async def guarded(request: web.Request) -> web.StreamResponse:
        try:
            return await handler(request)
        except QueryError as error:
            if error.detail == request.match_info.get("repository"):
                return _error(request, 404)
            return _error(request, 400, str(error))
        except Unavailable as error:
            return _error(request, 503, str(error))
        except web.HTTPNotFound:
            return _error(request, 404)
        except (web.HTTPException, ConnectionError):
            raise
        except Exception:
            log.exception("%s %r failed", request.method, request.path)
            return _error(request, 500)

    return guarded


@web.middleware
async def unknown_addresses(request: web.Request, handler: Handler) -> web.StreamResponse:
    """A browser gets a page where no door has a route; programs get the problem document."""
    is_unknown = isinstance(request.match_info.http_exception, web.HTTPNotFound)
    if is_unknown and wants_html(request) and not request.path.startswith("/api/"):
        return _error(request, 404)
    return await handler(request)
