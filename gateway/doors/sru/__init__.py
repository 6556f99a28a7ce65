"""The SRU door: versions 1.1, 1.2 and 2.0, by GET, POST and SOAP. See docs/sru.md."""

import asyncio
import logging
import re

from aiohttp import web
from lxml import etree

from connectors.formats.xmlparse import Element
from connectors.targets.via import read_via
from gateway.doors.sru import soap
from gateway.doors.sru.asking import Asked, operation_of, version_of
from gateway.doors.sru.diagnostics import Condition, Diagnostic, diagnostic_for
from gateway.doors.sru.envelopes import failure
from gateway.doors.sru.explaining import explain
from gateway.doors.sru.scanning import scan
from gateway.doors.sru.searching import search_retrieve
from gateway.http.context import base_url, gateway_of
from gateway.http.forms import form_pairs
from gateway.http.markup import xml_response
from gateway.search.parameters import Parameters
from profiles.errors import QueryError

log = logging.getLogger("tongcha.sru")

_OPERATIONS = {"explain": explain, "scan": scan, "searchRetrieve": search_retrieve}
_STYLESHEET = re.compile(r"[\w.~:/?#@!$&'()*+,;=%-]{1,1000}", re.ASCII)
_SRU_XML = "application/sru+xml"


def setup(app: web.Application) -> None:
    for path in ("/sru", "/sru/", "/sru/{repository}", "/sru/{repository}/"):
        app.router.add_get(path, sru)
        app.router.add_post(path, sru)


async def sru(request: web.Request) -> web.Response:
    """Whatever goes wrong, the answer is that operation's response, with a diagnostic."""
    is_soap = _is_soap(request)
    parameters, stylesheet = Parameters(request.query.items()), ""
    try:
        if is_soap:
            parameters = Parameters(await asyncio.to_thread(soap.pairs, await request.read()))
        else:
            parameters = Parameters(await form_pairs(request))
        stylesheet = _stylesheet(parameters)
        document = await _answer(request, parameters)
    except (Diagnostic, QueryError) as error:
        found = error if isinstance(error, Diagnostic) else diagnostic_for(error)
        document = failure(version_of(parameters), operation_of(parameters), found)
    except (web.HTTPException, ConnectionError):
        raise
    except Exception:
        log.exception("an SRU request failed")
        found = Diagnostic(Condition.SYSTEM_ERROR, message="the server failed; its log says why")
        document = failure(version_of(parameters), operation_of(parameters), found)
    if is_soap:
        return xml_response(soap.wrapped(document, request.content_type), request.content_type)
    if stylesheet:
        link = f'type="text/xsl" href="{stylesheet.replace("&", "&amp;")}"'
        document.addprevious(etree.ProcessingInstruction("xml-stylesheet", link))
    accepted = parameters.text("httpAccept", request.headers.get("Accept", ""))
    is_wanted = _SRU_XML in accepted.replace(" ", "+")
    response = await asyncio.to_thread(
        xml_response, document, _SRU_XML if is_wanted else "text/xml"
    )
    response.headers.add("Vary", "Accept")
    return response


def refusal(request: web.Request, message: str) -> web.Response:
    """For a request that is turned away, whose body has not been read."""
    is_soap = _is_soap(request)
    parameters = Parameters([("version", "1.2")] if is_soap else request.query.items())
    found = Diagnostic(Condition.UNAVAILABLE, message=message)
    document = failure(version_of(parameters), operation_of(parameters), found)
    if is_soap:
        return xml_response(soap.wrapped(document, request.content_type), request.content_type)
    return xml_response(document)


def _is_soap(request: web.Request) -> bool:
    return request.method == "POST" and request.content_type in soap.MEDIA_TYPES


async def _answer(request: web.Request, parameters: Parameters) -> Element:
    gateway, version = gateway_of(request), version_of(parameters)
    if parameters.text("version", version) != version:
        raise Diagnostic(Condition.VERSION, "2.0", "the versions are 1.1, 1.2 and 2.0")
    if (operation := operation_of(parameters)) not in _OPERATIONS:
        message = f"the operations are {', '.join(_OPERATIONS)}"
        raise Diagnostic(Condition.OPERATION, operation, message)
    database = request.match_info.get("repository", "")
    named = [] if database.lower() in ("", "default") else re.split("[,+]", database)
    asked = Asked(
        gateway,
        parameters,
        version,
        base_url(request),
        database,
        tuple(gateway.workspace.chosen(named)),
        read_via(*request.headers.getall("Via", ())),
    )
    return await _OPERATIONS[operation](asked)


def _stylesheet(parameters: Parameters) -> str:
    address = parameters.text("stylesheet")
    if address and not _STYLESHEET.fullmatch(address):
        raise Diagnostic(Condition.STYLESHEET, address, "the stylesheet is not a URL")
    return address
