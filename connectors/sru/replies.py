"""Read a searchRetrieve response of any version. Names count; their namespaces often are wrong."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from connectors.formats.limits import Unreadable
from connectors.formats.xmlparse import Element, all_text, children, local_name, parse_text
from connectors.targets.catalogue import CatalogueSettings
from connectors.targets.interface import TargetError
from connectors.targets.records import as_text, from_element
from connectors.targets.unread import opened
from profiles.profile import Profile
from profiles.record import Record

#: The namespace of what a Tongcha gateway adds to each record.
EXTRA = "urn:tongcha:sru"

_MEANINGS = {
    1: "system error",
    2: "temporarily unavailable",
    3: "authentication error",
    4: "unsupported operation",
    5: "unsupported version",
    6: "unsupported parameter value",
    7: "missing parameter",
    8: "unsupported parameter",
    10: "query syntax error",
    12: "query too long",
    13: "unsupported parentheses",
    15: "unsupported context set",
    16: "unsupported index",
    19: "unsupported relation",
    22: "unsupported relation for this index",
    23: "term too long",
    27: "empty term",
    28: "masking is not supported",
    29: "masked word too short",
    31: "anchoring is not supported",
    32: "anchor in an unsupported place",
    35: "only stop words",
    37: "unsupported boolean operator",
    38: "too many boolean operators",
    48: "unsupported query feature",
    59: "only part of the result is available",
    61: "first record out of range",
    63: "error in retrieving records",
    64: "record temporarily unavailable",
    65: "record does not exist",
    66: "unknown record schema",
    67: "record not available in this schema",
    68: "not authorised to send the record",
    70: "record too large",
    71: "unsupported record packing",
    235: "no such database",
}
_NUMBER = re.compile(r"(?:^|/)([0-9]{1,4})$")
_WEB_PAGE = re.compile(rb"<!doctype html|<html", re.IGNORECASE)


class NotSru(TargetError):
    """Something answered, but not in SRU."""


class Response(NamedTuple):
    total: int | None
    records: Sequence[Record | str]
    diagnostics: list[int]
    fingerprint: int


def meaning(number: int) -> str:
    """The target's own words are not shown: they may repeat an address or a password."""
    name = f"SRU diagnostic {number}" if number else "a diagnostic of its own"
    return f"{_MEANINGS[number]} ({name})" if number in _MEANINGS else name


def read_response(
    body: bytes, status: int, settings: CatalogueSettings, profile: Profile
) -> Response:
    root = _root(body, status, settings)
    counted = next((all_text(e).strip() for e in _named(root, "numberOfRecords")), "")
    diagnostics = [n for part in _named(root, "diagnostics") for n in _diagnostics(part)]
    if local_name(root) in ("diagnostics", "diagnostic"):
        diagnostics = _diagnostics(root)
    total = int(counted) if re.fullmatch("[0-9]{1,15}", counted) else None
    if total is None and not diagnostics:
        raise TargetError("its reply says neither how many it found nor why it failed")
    found = [record for part in _named(root, "records") for record in _named(part, "record")]
    records = opened(found, lambda sent: _record(sent, settings, profile))
    return Response(total, records, diagnostics, hash(tuple(map(etree.tostring, found))))


def _root(body: bytes, status: int, settings: CatalogueSettings) -> Element:
    try:
        root = parse_text(as_text(body, settings.record_encoding))
    except Unreadable:
        root = None
    names = ("searchRetrieveResponse", "explainResponse", "diagnostics", "diagnostic")
    if root is not None and local_name(root) in names:
        return root
    if status != 200:
        raise NotSru(f"it answers with HTTP status {status}")
    if _WEB_PAGE.search(body[:1000]):
        raise NotSru("it answers with a web page, not with SRU")
    raise NotSru("its reply is not well-formed XML" if root is None else "its reply is not SRU")


def _named(parent: Element, name: str) -> Iterator[Element]:
    return (child for child in children(parent) if local_name(child) == name)


def _diagnostics(element: Element) -> list[int]:
    """Their numbers; 0 for one that is not of the standard list."""
    uris = (all_text(e).strip() for e in element.iter("{*}uri", "{*}code"))
    numbers = [int(found[1]) if (found := _NUMBER.search(uri)) else 0 for uri in uris]
    return numbers or [0] * bool(len(element))


def _record(envelope: Element, settings: CatalogueSettings, profile: Profile) -> Record | str:
    data = next(_named(envelope, "recordData"), None)
    inside = [] if data is None else children(data)
    if inside and local_name(inside[0]) in ("diagnostic", "diagnostics"):
        return meaning(next(iter(_diagnostics(inside[0])), 0))
    record = from_element(envelope, settings, profile)
    if isinstance(record, Record) and (id := _identifier(envelope)):
        return replace(record, id=id)
    return record


def _identifier(envelope: Element) -> str:
    """What ``rec.id`` finds. SRU 1.1 has no element for it, so a gateway sends it as extra data."""
    if own := envelope.findtext(f"{{*}}extraRecordData/{{{EXTRA}}}id"):
        return own
    id = next((all_text(e).strip() for e in _named(envelope, "recordIdentifier")), "")
    # Some servers only repeat the position, which another search gives to another record.
    position = next((all_text(e).strip() for e in _named(envelope, "recordPosition")), "")
    return "" if id == position else id
