"""The scan operation: an index's whole values in order, around a term."""

import asyncio

from connectors.formats.xmlparse import Element
from gateway.doors.sru.asking import Asked
from gateway.doors.sru.diagnostics import Condition, Diagnostic, shortfalls
from gateway.doors.sru.envelopes import add_diagnostics, response
from gateway.http.markup import add
from profiles.syntax.cql import parse_scan_clause

DEFAULT_TERMS = 20

_PLACES = {(True, True): "only", (True, False): "first", (False, True): "last"}


async def scan(asked: Asked) -> Element:
    gateway, most = asked.gateway, asked.gateway.config.limits.page_size
    point, text = parse_scan_clause(asked.query_text("scanClause"), gateway.profile)
    count = asked.number("maximumTerms", min(DEFAULT_TERMS, most), 1)
    position = asked.parameters.count("responsePosition", 1)
    if count > most:
        raise Diagnostic(Condition.TOO_MANY_TERMS, str(most), f"ask for at most {most:,} terms")
    if not 0 <= position <= count + 1:
        message = f"responsePosition is from 0 to {count + 1}"
        raise Diagnostic(Condition.SCAN_POSITION, str(position), message)

    # One more on each side tells whether the list ends; position 0 passes over one more.
    (before, statuses), (after, others) = await asyncio.gather(
        *(gateway.scan(point, text, n, asked.repositories) for n in (-position - 1, count + 2))
    )
    pairs = zip(statuses, others, strict=True)
    diagnostics = shortfalls([other if one.status == "ok" else one for one, other in pairs])
    headings, first = [*before, *after], max(len(before) - max(position - 1, 0), 0)
    if position == 0 and after and after[0].key == gateway.workspace.analyzer.key(text):
        first += 1
    shown = headings[first : len(before) if position > count else first + count]

    document = response(asked.version, "scan")
    if shown:
        terms = add(document, "terms")
        for place, heading in enumerate(shown, first):
            term = add(terms, "term")
            add(term, "value", heading.label)
            add(term, "numberOfRecords", heading.records)
            add(term, "displayTerm", heading.label)
            add(term, "whereInList", _PLACES.get((place == 0, place == len(headings) - 1), "inner"))
    add_diagnostics(document, asked.version, diagnostics)
    return document
