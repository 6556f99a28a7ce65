"""The OAI-PMH provider. See docs/oai.md."""

import asyncio
import logging
from importlib.resources import files

from aiohttp import web

from connectors.formats.writers.dublin import XSI
from gateway.doors.oai.arguments import Refusal, checked, echoed
from gateway.doors.oai.verbs import VERBS, Provider
from gateway.http.context import base_url, gateway_of
from gateway.http.forms import form_pairs
from gateway.http.markup import add, root, xml_response
from indexers.store import StoreError, now
from profiles.errors import QueryError

log = logging.getLogger("tongcha.oai")

OAI = "http://www.openarchives.org/OAI/2.0/"


def setup(app: web.Application) -> None:
    for path in ("/oai", "/oai/"):
        app.router.add_get(path, oai)
        app.router.add_post(path, oai)
    app.router.add_get("/oai/mici.xsd", mici_schema)


async def oai(request: web.Request) -> web.Response:
    provider = Provider(gateway_of(request).workspace, base_url(request), now())
    arguments: dict[str, str] | Refusal
    try:
        arguments = checked(await form_pairs(request))
    except QueryError as error:
        arguments = Refusal("badArgument", str(error))
    except Refusal as refusal:
        arguments = refusal
    try:
        return await asyncio.to_thread(_answer, provider, arguments)
    except StoreError as error:
        # A list without this store's records would be taken for the whole.
        log.error("%s", error)
        text = "a repository cannot be read; the server's log says why"
        raise web.HTTPServiceUnavailable(text=text, headers={"Retry-After": "60"}) from error


async def mici_schema(request: web.Request) -> web.Response:
    body = files(__name__).joinpath("mici.xsd").read_bytes()
    return web.Response(body=body, content_type="text/xml", charset="utf-8")


def _answer(provider: Provider, arguments: dict[str, str] | Refusal) -> web.Response:
    document = root(OAI, "OAI-PMH")
    document.set(f"{{{XSI}}}schemaLocation", f"{OAI} {OAI}OAI-PMH.xsd")
    add(document, "responseDate", provider.time)
    if isinstance(arguments, Refusal):
        add(document, "request", provider.url)
        add(document, "error", arguments, code=arguments.code)
        return xml_response(document)
    add(document, "request", provider.url, **echoed(arguments))
    body = add(document, arguments["verb"])
    try:
        VERBS[arguments["verb"]](provider, arguments, body)
    except Refusal as refusal:
        document.remove(body)
        add(document, "error", refusal, code=refusal.code)
    return xml_response(document)
