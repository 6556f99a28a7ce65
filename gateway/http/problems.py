"""The one shape of an HTTP error: an RFC 9457 problem document."""

import logging
from http import HTTPStatus

from aiohttp import web
from aiohttp.typedefs import Handler

from gateway.http.context import json_response
from gateway.search.core import Unavailable
from profiles.errors import QueryError

log = logging.getLogger("tongcha.http")


def problem(status: int, detail: str, **more: str) -> web.Response:
    detail = detail.encode(errors="replace").decode()
    body = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
    return json_response(body | {"detail": detail} | more, status, "application/problem+json")


@web.middleware
async def problems(request: web.Request, handler: Handler) -> web.StreamResponse:
    """For whatever a door does not answer in its own way."""
    try:
        return await handler(request)
    except QueryError as error:
        status = 404 if error.detail == request.match_info.get("repository") else 400
        return problem(status, str(error), code=error.kind)
    except Unavailable as error:
        return problem(503, str(error))
    except web.HTTPError as error:
        response = problem(error.status, _detail(error, request))
        for name in ("Allow", "Retry-After", "WWW-Authenticate"):
            if name in error.headers:
                response.headers[name] = error.headers[name]
        return response
    except (web.HTTPException, ConnectionError):
        raise
    except Exception:
        log.exception("%s %r failed", request.method, request.path)
        return problem(500, "the server failed; its log says why")


def _detail(error: web.HTTPError, request: web.Request) -> str:
    """The router's own refusals only repeat their status."""
    if error is not request.match_info.http_exception:
        return error.text or error.reason
    if isinstance(error, web.HTTPMethodNotAllowed):
        return f"{request.path} takes {', '.join(sorted(error.allowed_methods))}"
    hint = "; /api/v1/openapi.json lists the routes" if request.path.startswith("/api") else ""
    return f"there is nothing at {request.path[:200]}{hint}"
