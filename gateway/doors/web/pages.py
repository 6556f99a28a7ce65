"""Render pages in the site's look and languages. Any door may make a ``Pages`` of its own.

    PAGES = Pages(Path(__file__).parent, "/admin/static")  # templates/, messages/, static/
    PAGES.serve_static(app)
    return PAGES.render(request, "users.html", users=users)

Its templates extend ``base.html``. They get ``t("key", count=3)``, ``label(element)``,
``remark(english)``, ``url("/path", name=value)``, ``asset("admin.css")``, ``site`` and ``visit``.
The Content-Security-Policy allows no inline script or style.
"""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode, urlsplit

from aiohttp import hdrs, web
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gateway.config.site import Language
from gateway.doors.web.languages import (
    LANGUAGES,
    Messages,
    Translator,
    language_of,
    negotiate,
    read_messages,
)
from gateway.doors.web.remarks import remark
from gateway.http.context import base_url, gateway_of
from gateway.search import Gateway

HERE = Path(__file__).parent

LANGUAGE_COOKIE = "tongcha_language"
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        "img-src 'self' https: http:; form-action 'self'; base-uri 'none'; frame-ancestors 'self'"
    ),
    "Referrer-Policy": "same-origin",
    "Vary": "Accept-Language, Cookie",
}
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

Pairs = Iterable[tuple[str, object]]


@dataclass(frozen=True, slots=True)
class Visit:
    """One request's language and addresses. ``chosen`` is the language that its URL names."""

    request: web.Request
    gateway: Gateway
    t: Translator
    chosen: Language | None

    @property
    def language(self) -> Language:
        return self.t.language

    @property
    def prefix(self) -> str:
        """The path under which a proxy shows the gateway, without a slash at the end."""
        return urlsplit(self.gateway.config.server.public_url).path.rstrip("/")

    def url(self, path: str, pairs: Pairs = (), /, **more: object) -> str:
        """A link to a route. Empty values are left out; a language chosen by URL is kept."""
        return self.prefix + _with_query(path, [*pairs, *({"lang": self.chosen} | more).items()])

    def absolute(self, path: str, pairs: Pairs = (), /, **more: object) -> str:
        return base_url(self.request) + _with_query(path, [*pairs, *more.items()])

    def in_language(self, language: Language) -> str:
        """This page in another language."""
        pairs = [pair for pair in self.request.query.items() if pair[0] != "lang"]
        return self.url("/" + self.request.rel_url.raw_path.lstrip("/"), pairs, lang=language)


def _with_query(path: str, pairs: Pairs) -> str:
    kept = [(name, str(value)) for name, value in pairs if value is not None and value != ""]
    query = urlencode(kept, safe=":,", errors="replace", quote_via=quote)
    return f"{path}?{query}" if query else path


class Pages:
    """A folder's templates, messages and static files, with the site's own behind them."""

    def __init__(self, folder: Path = HERE, static: str = "/static") -> None:
        self._folders = list(dict.fromkeys((folder, HERE)))
        self._static = static
        self.environment = Environment(
            loader=FileSystemLoader([folder / "templates" for folder in self._folders]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )

    @cached_property
    def messages(self) -> Messages:
        folders = reversed(self._folders)
        return read_messages(f for at in folders for f in sorted(at.glob("messages/*.toml")))

    def visit(self, request: web.Request) -> Visit:
        gateway = gateway_of(request)
        default = gateway.config.site.language
        chosen = language_of(request.query.get("lang", ""), default)
        language = (
            chosen
            or language_of(request.cookies.get(LANGUAGE_COOKIE, ""), default)
            or negotiate(request.headers.get(hdrs.ACCEPT_LANGUAGE, ""), default)
        )
        return Visit(request, gateway, Translator(language, self.messages), chosen)

    def text(self, visit: Visit, template: str, /, **context: Any) -> str:
        def asset(name: str) -> str:
            return f"{visit.prefix}{self._static}/{name}?v={self._files[name][1]}"

        return self.environment.get_template(template).render(
            {
                "visit": visit,
                "t": visit.t,
                "label": visit.t.label,
                "remark": partial(remark, t=visit.t),
                "url": visit.url,
                "asset": asset,
                "site": visit.gateway.config.site,
                "languages": LANGUAGES,
            }
            | context
        )

    def render(
        self, request: web.Request, template: str, /, status: int = 200, **context: Any
    ) -> web.Response:
        visit = self.visit(request)
        response = web.Response(
            body=self.text(visit, template, **context).encode(errors="replace"),
            status=status,
            content_type="text/html",
            charset="utf-8",
            headers=HEADERS | {"Content-Language": visit.language},
        )
        if visit.chosen:
            response.set_cookie(
                LANGUAGE_COOKIE,
                visit.chosen,
                max_age=365 * 86400,
                path=visit.prefix or "/",
                httponly=True,
                samesite="Lax",
            )
        return response

    def serve_static(self, app: web.Application) -> None:
        app.router.add_get(self._static + "/{name}", self._file)

    async def _file(self, request: web.Request) -> web.Response:
        name = request.match_info["name"]
        if name not in self._files:
            raise web.HTTPNotFound(text="there is no such file")
        data, version = self._files[name]
        lasting = request.query.get("v") == version
        response = web.Response(
            body=data,
            content_type=_STATIC_TYPES[Path(name).suffix],
            charset="utf-8",
            headers={
                "Cache-Control": "public, max-age=31536000, immutable" if lasting else "no-cache",
                "Vary": "Accept-Encoding",
            },
        )
        response.enable_compression()
        return response

    @cached_property
    def _files(self) -> dict[str, tuple[bytes, str]]:
        paths = (path for folder in reversed(self._folders) for path in folder.glob("static/*"))
        read = {path.name: path.read_bytes() for path in paths if path.suffix in _STATIC_TYPES}
        return {name: (data, hashlib.sha256(data).hexdigest()[:10]) for name, data in read.items()}


PAGES = Pages()
