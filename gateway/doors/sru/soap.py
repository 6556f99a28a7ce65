"""SRU inside SOAP, which YAZ's clients speak unless they are told otherwise."""

from connectors.formats.limits import Unreadable
from connectors.formats.xmlparse import Element, all_text, children, local_name, parse_bytes
from gateway.http.markup import add, root
from profiles.errors import QueryError

_SOAP_1_1 = "http://schemas.xmlsoap.org/soap/envelope/"
MEDIA_TYPES = {
    "text/xml": _SOAP_1_1,
    "application/xml": _SOAP_1_1,
    "application/soap+xml": "http://www.w3.org/2003/05/soap-envelope",
}


def pairs(body: bytes) -> list[tuple[str, str]]:
    """The request's parameters, as a URL would give them."""
    try:
        request = parse_bytes(body).find("{*}Body/*")
    except Unreadable as error:
        raise QueryError(f"the SOAP message cannot be read: {error}") from error
    if request is None:
        raise QueryError("the SOAP message has no request in a Body")
    operation = local_name(request).removesuffix("Request")
    return [("operation", operation), *((local_name(e), all_text(e)) for e in children(request))]


def wrapped(document: Element, media_type: str) -> Element:
    envelope = root(MEDIA_TYPES[media_type], "Envelope", "SOAP-ENV")
    add(envelope, "Body").append(document)
    return envelope
