"""The parts of a response that differ between SRU's versions."""

from collections.abc import Sequence

from lxml import etree

from connectors.formats.xmlparse import Element
from gateway.doors.sru.diagnostics import Diagnostic
from gateway.http.markup import add, root

OASIS = "http://docs.oasis-open.org/ns/search-ws/"
_SRW = "http://www.loc.gov/zing/srw/"
_LONGEST_DETAILS = 1000


def response(version: str, operation: str) -> Element:
    """It has a prefix, so that a record without a namespace does not fall into its own."""
    if (version, operation) == ("2.0", "scan"):
        return root(f"{OASIS}scan", "scanResponse", "zs")
    document = root(
        f"{OASIS}sruResponse" if version == "2.0" else _SRW, f"{operation}Response", "zs"
    )
    add(document, "version", version)
    return document


def failure(version: str, operation: str, diagnostic: Diagnostic) -> Element:
    """An explain response must hold a record, so its failure is sent as that of a search."""
    document = response(version, "scan" if operation == "scan" else "searchRetrieve")
    if operation != "scan":
        add(document, "numberOfRecords", 0)
    add_diagnostics(document, version, [diagnostic])
    return document


def add_record(
    parent: Element, version: str, escaping: str, schema: str, content: Element, id: str = ""
) -> Element:
    record = add(parent, "record")
    add(record, "recordSchema", schema)
    add(record, "recordXMLEscaping" if version == "2.0" else "recordPacking", escaping)
    if id and version == "1.2":
        add(record, "recordIdentifier", id)
    if escaping == "string":
        add(record, "recordData", etree.tostring(content, encoding="unicode"))
    else:
        add(record, "recordData").append(content)
    return record


def add_diagnostics(document: Element, version: str, diagnostics: Sequence[Diagnostic]) -> None:
    if diagnostics:
        add(document, "diagnostics").extend([written(version, found) for found in diagnostics])


def written(version: str, diagnostic: Diagnostic) -> Element:
    namespace = f"{OASIS}diagnostic" if version == "2.0" else f"{_SRW}diagnostic/"
    element = root(namespace, "diagnostic", "diag")
    add(element, "uri", f"info:srw/diagnostic/1/{diagnostic.condition.value}")
    add(element, "details", diagnostic.details[:_LONGEST_DETAILS])
    add(element, "message", diagnostic.message)
    return element
