"""Signing in and out."""

import asyncio
import re
import secrets
from concurrent.futures import ThreadPoolExecutor

from aiohttp import hdrs, web

from gateway.doors.admin.access import SESSION_COOKIE, Access, check_csrf
from gateway.doors.admin.calls import PAGES, Body, Call, in_thread
from gateway.doors.admin.routing import api, render, worded
from gateway.http.admitting import client_of
from gateway.http.context import base_url, gateway_of
from gateway.http.forms import form_pairs
from gateway.staff.refusals import Refusal
from gateway.staff.sessions import csrf_token, sign_in, sign_out

#: Ties the sign-in form to the browser that asked for it.
_FORM_COOKIE = "tongcha_sign_in"
_FORM_TOKEN = re.compile(r"[\w-]{32}", re.ASCII)
_OWN_PAGE = re.compile(r"/admin(?:[/?][!-\[\]-~]*)?")

# Strangers can make these busy, so staff at work do not share them.
_THREADS = ThreadPoolExecutor(2, "sign-in")


def _set_cookie(request: web.Request, response: web.Response, name: str, value: str) -> None:
    is_secure = base_url(request).startswith("https:")
    response.set_cookie(
        name,
        value,
        path=f"{PAGES.visit(request).prefix}/admin",
        max_age=None if value else 0,
        httponly=True,
        samesite="Lax",
        secure=is_secure or request.headers.get(hdrs.X_FORWARDED_PROTO) == "https",
    )


def _form(request: web.Request, name: str = "", refusal: Refusal | None = None) -> web.Response:
    token = request.cookies.get(_FORM_COOKIE, "")
    token = token if _FORM_TOKEN.fullmatch(token) else secrets.token_urlsafe(24)
    status, error = (refusal.status, worded(refusal, request)) if refusal else (200, "")
    response = render(request, "login.html", status, token=token, name=name, error=error)
    _set_cookie(request, response, _FORM_COOKIE, token)
    if refusal and refusal.code == "throttled":
        response.headers[hdrs.RETRY_AFTER] = str(refusal.values["seconds"])
    return response


async def login_page(request: web.Request) -> web.Response:
    return _form(request)


async def login(request: web.Request) -> web.Response:
    sent = dict(await form_pairs(request))
    name, config = sent.get("name", "")[:200], gateway_of(request).config
    try:
        check_csrf(request, sent.get("token", ""), request.cookies.get(_FORM_COOKIE, ""))
        secret = await asyncio.get_running_loop().run_in_executor(
            _THREADS, sign_in, config, name, sent.get("password", ""), client_of(request).key
        )
    except Refusal as refusal:
        return _form(request, name, refusal)
    wanted = sent.get("next", "")
    target = wanted if _OWN_PAGE.fullmatch(wanted) and "/." not in wanted else "/admin"
    response = web.Response(status=303)
    response.headers[hdrs.LOCATION] = PAGES.visit(request).prefix + target
    _set_cookie(request, response, SESSION_COOKIE, secret)
    return response


async def plain_logout(request: web.Request) -> web.Response:
    """For a browser without JavaScript, which can sign in too."""
    secret = request.cookies.get(SESSION_COOKIE, "")
    if secret:
        check_csrf(request, dict(await form_pairs(request)).get("token", ""), csrf_token(secret))
        await in_thread(sign_out, gateway_of(request).config, secret)
    login = PAGES.visit(request).url("/admin/login")
    return web.Response(status=303, headers={hdrs.LOCATION: login})


@api("GET", "/session", Access.STAFF)
def session(call: Call) -> Body:
    return {"user": call.user, "csrf": csrf_token(call.session) if call.session else None}


@api("DELETE", "/session", Access.STAFF)
def logout(call: Call) -> web.Response:
    if not call.session:
        raise Refusal("needs-session")
    sign_out(call.config, call.session)
    response = web.Response(status=204)
    _set_cookie(call.request, response, SESSION_COOKIE, "")
    return response
