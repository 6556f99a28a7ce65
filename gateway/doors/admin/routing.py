"""The table of routes. None can be added without saying who may use it.

An operation is one function. The API sends what it returns as JSON; if it also has a page, the
page's template gets the same as ``data``. A plain function runs in a thread.
"""

import asyncio
import inspect
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar
from urllib.parse import quote

from aiohttp import hdrs, web

from gateway.doors.admin.access import Access, admitted
from gateway.doors.admin.calls import (
    LARGEST_JSON,
    PAGES,
    Body,
    Call,
    in_thread,
    translator,
    whole_body,
    with_cause,
)
from gateway.doors.web.languages import Translator
from gateway.doors.web.remarks import plain_remark
from gateway.http.context import RUNNING, gateway_of, json_response
from gateway.http.problems import problem
from gateway.staff.refusals import Refusal, wordings
from gateway.staff.sessions import csrf_token
from gateway.staff.users import is_on
from indexers.store import StoreError
from profiles.errors import TongchaError

log = logging.getLogger("tongcha.admin")

API = "/admin/api"
REPOSITORY = "/repositories/{repository}"
#: A record's id may hold slashes, so it always comes last.
ID = r"{id:[\s\S]+}"

Operation = TypeVar("Operation", bound=Callable[[Call], Any])


@dataclass(frozen=True, slots=True)
class Route:
    """With ``reloads``, the operation changes a settings file, and answers once that is in use."""

    method: str
    path: str
    access: Access
    operation: Callable[[Call], Any]
    template: str = ""
    status: int = 200
    reloads: bool = False


ROUTES: list[Route] = []
#: Seconds for which a page waits for new settings.
_PATIENCE = 5.0
_REFRESHING: set[asyncio.Task[None]] = set()


def api(
    method: str, path: str, access: Access, status: int = 200, reloads: bool = False
) -> Callable[[Operation], Operation]:
    def add(operation: Operation) -> Operation:
        ROUTES.append(Route(method, API + path, access, operation, "", status, reloads))
        return operation

    return add


def page(path: str, access: Access, template: str) -> Callable[[Operation], Operation]:
    def add(operation: Operation) -> Operation:
        ROUTES.append(Route(hdrs.METH_GET, f"/admin{path}", access, operation, template))
        return operation

    return add


class Detailed(Exception):
    """A refusal, with more members for its problem document."""

    def __init__(self, refusal: Refusal, **more: Any) -> None:
        self.refusal, self.more = refusal, more


def worded(refusal: Refusal, request: web.Request) -> str:
    t = translator(request)
    return Translator(t.language, wordings())(refusal.code, **with_cause(refusal.values, t))


def guarded(
    handler: Callable[[web.Request], Awaitable[web.StreamResponse]],
) -> Callable[[web.Request], Awaitable[web.StreamResponse]]:
    """Nothing while the back office is off; errors in the door's own way; nothing for caches."""

    async def handle(request: web.Request) -> web.StreamResponse:
        try:
            if not await in_thread(is_on, gateway_of(request).config):
                raise Refusal("off")
            response = await handler(request)
        except Detailed as error:
            response = _refused(request, error.refusal, error.more)
        except Refusal as refusal:
            response = _refused(request, refusal, {})
        except (StoreError, OSError) as error:
            if isinstance(error, ConnectionError):
                raise
            log.error("%s %r: %s", request.method, request.path, error)
            response = _refused(request, Refusal("storage"), {})
        except (TongchaError, OverflowError) as error:
            detail = plain_remark(str(error), translator(request))
            response = _error(request, 400, detail, {"code": "bad-request"})
        if not response.prepared:
            response.headers[hdrs.CACHE_CONTROL] = "no-store"
            response.headers["X-Robots-Tag"] = "noindex"
        return response

    return handle


def _refused(request: web.Request, refusal: Refusal, more: Body) -> web.Response:
    if refusal.code == "sign-in" and not request.path.startswith(API):
        login = PAGES.visit(request).url("/admin/login", next=request.raw_path)
        return web.Response(status=303, headers={hdrs.LOCATION: login})
    members = {"code": refusal.code} | more
    response = _error(request, refusal.status, worded(refusal, request), members)
    if refusal.status == 401:
        response.headers[hdrs.WWW_AUTHENTICATE] = "Bearer"
    if refusal.code == "throttled":
        response.headers[hdrs.RETRY_AFTER] = str(refusal.values["seconds"])
    return response


def _error(request: web.Request, status: int, detail: str, members: Body) -> web.Response:
    if request.path.startswith(API):
        return problem(status, detail, **members)
    return render(request, "refused.html", status, detail=detail, code=members["code"])


def render(
    request: web.Request, template: str, status: int = 200, call: Call | None = None, **more: Any
) -> web.Response:
    t, prefix = translator(request), "admin.script."
    said = {key.removeprefix(prefix): t.template(key) for key in t.messages if prefix in key}
    return PAGES.render(
        request,
        f"admin/{template}",
        status=status,
        call=call,
        csrf=csrf_token(call.session) if call else "",
        said=said,
        step=partial(quote, safe=""),
        **more,
    )


async def _catch_up(request: web.Request) -> None:
    """Another worker may just have changed the settings. If they are bad, the old ones stay.

    A change waits for the new ones. A page does not wait long for indexes to be rebuilt.
    """

    async def refresh() -> None:
        with suppress(TongchaError):
            await request.app[RUNNING].refresh()

    named = request.match_info.get("repository")
    is_known = named is None or named in gateway_of(request).config.repositories
    task = asyncio.create_task(refresh())
    _REFRESHING.add(task)
    task.add_done_callback(_REFRESHING.discard)
    await asyncio.wait([task], timeout=_PATIENCE if is_known and request.method == "GET" else None)


async def run(route: Route, request: web.Request) -> web.StreamResponse:
    user, session = await in_thread(admitted, request, gateway_of(request).config, route.access)
    running = request.app[RUNNING]
    await _catch_up(request)
    call = Call(request, user, session, running.gateway.workspace)
    if "repository" in request.match_info and call.repository not in call.config.repositories:
        raise Refusal("no-repository", id=call.repository)
    if inspect.iscoroutinefunction(route.operation):
        result = await route.operation(call)
    else:
        call = replace(call, data=await whole_body(request, LARGEST_JSON))
        result = await in_thread(route.operation, call)
    if route.reloads:
        await running.refresh()
    if isinstance(result, web.StreamResponse):
        return result
    if route.template:
        return await in_thread(partial(render, request, route.template, call=call, data=result))
    return web.Response(status=204) if result is None else json_response(result, route.status)
