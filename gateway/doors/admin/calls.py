"""One request to the back office, from someone who has been let in."""

import asyncio
from collections.abc import AsyncIterator, Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import orjson
from aiohttp import hdrs, web

from gateway.cataloguing.catalogue import Catalogue, catalogue_in
from gateway.config import Config
from gateway.doors.web.languages import Translator
from gateway.doors.web.pages import Pages
from gateway.doors.web.remarks import plain_remark
from gateway.http.context import gateway_of
from gateway.staff.refusals import Refusal
from gateway.staff.users import User
from gateway.workspace import Workspace
from profiles.errors import QueryError
from profiles.tables import convert

T = TypeVar("T")
Body = dict[str, Any]

PAGES = Pages(Path(__file__).parent, "/admin/static")
#: Megabytes of JSON in one request.
LARGEST_JSON = 10
PAGE_SIZE, LARGEST_PAGE = 50, 500

# Not the event loop's own threads: a save may wait for an ingest, and searches must not.
_THREADS = ThreadPoolExecutor(16, "admin")


async def in_thread(work: Callable[..., T], *arguments: Any) -> T:
    return await asyncio.get_running_loop().run_in_executor(_THREADS, work, *arguments)


def translator(request: web.Request) -> Translator:
    """A program that asks for no language gets English."""
    visit = PAGES.visit(request)
    is_a_browser = visit.chosen or request.cookies or hdrs.ACCEPT_LANGUAGE in request.headers
    if is_a_browser or not request.path.startswith("/admin/api/"):
        return visit.t
    return Translator("en", PAGES.messages)


def with_cause(values: Body, t: Translator) -> Body:
    """A message's values, of which ``cause`` is a reader's or a validator's English."""
    return values | {"cause": plain_remark(values.get("cause", ""), t)}


async def chunks(request: web.Request, megabytes: int) -> AsyncIterator[bytes]:
    """The request's body, refused as soon as it is known to be too large."""
    room = megabytes * 1_000_000
    if (request.content_length or 0) > room:
        raise Refusal("too-large", megabytes=megabytes)
    async for chunk in request.content.iter_chunked(1 << 20):
        if (room := room - len(chunk)) < 0:
            raise Refusal("too-large", megabytes=megabytes)
        yield chunk


async def whole_body(request: web.Request, megabytes: int) -> bytes:
    return b"".join([chunk async for chunk in chunks(request, megabytes)])


@dataclass(frozen=True, slots=True)
class Call:
    """``session`` is empty for a token. ``data`` is the body, for a handler that blocks."""

    request: web.Request
    user: User
    session: str
    space: Workspace
    data: bytes = b""

    @property
    def config(self) -> Config:
        return self.space.config

    @property
    def t(self) -> Translator:
        return translator(self.request)

    @property
    def repository(self) -> str:
        return self.request.match_info["repository"]

    @property
    def id(self) -> str:
        return self.request.match_info["id"]

    @property
    def catalogue(self) -> Catalogue:
        return catalogue_in(self.space, self.repository)

    def text(self, name: str) -> str:
        value = self.request.query.get(name, "")[
            : gateway_of(self.request).config.limits.query_length
        ]
        return value.encode(errors="replace").decode().strip()

    def number(self, name: str, default: int | None = None, most: int = 10**9) -> int:
        text = self.text(name)
        if not text and default is not None:
            return default
        if not (text.isascii() and text.isdigit() and len(text) < 12 and int(text) <= most):
            raise QueryError(f"{name}: give a whole number from 0 to {most:,}")
        return int(text)

    def window(self) -> tuple[int, int]:
        return self.number("offset", 0), self.number("limit", PAGE_SIZE, LARGEST_PAGE)

    def page(self, total: int, name: str, items: list[Any]) -> Body:
        offset, limit = self.window()
        return {"total": total, "offset": offset, "limit": limit, name: items}

    def json(self) -> Body:
        """Without the keys that are null."""
        try:
            sent = _without_nulls(orjson.loads(self.data.removeprefix(b"\xef\xbb\xbf") or b"{}"))
        except (orjson.JSONDecodeError, RecursionError) as error:
            raise Refusal("bad-json", cause=str(error)) from error
        if not isinstance(sent, dict):
            raise Refusal("bad-json", cause="{…}")
        return sent

    def sent(self, kind: type[T], ignored: Collection[str] = ()) -> T:
        return convert(kind, {k: v for k, v in self.json().items() if k not in ignored}, "body")


def _without_nulls(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_nulls(inner) for key, inner in value.items() if inner is not None}
    return [_without_nulls(inner) for inner in value] if isinstance(value, list) else value
