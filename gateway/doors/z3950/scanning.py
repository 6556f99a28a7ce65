"""Scan: an access point's whole values, or its words, in order, around a term."""

import asyncio
from functools import partial

from connectors.z3950 import oids
from connectors.z3950.apdus import ScanRequest, ScanResponse, ScanStatus
from connectors.z3950.diagnostics import Condition
from connectors.z3950.retrieval import Entries, TermInfo
from gateway.doors.z3950.attributes import INCOMPLETE, read_attributes
from gateway.doors.z3950.charsets import Charsets, encoded
from gateway.doors.z3950.keywords import MOST_WORDS, keywords
from gateway.doors.z3950.queries import repositories, term_text
from gateway.doors.z3950.refusals import Refusal, failures, refusal_for
from gateway.search import Gateway

#: Room in a message for what surrounds the terms, and each of them.
_ENVELOPE, _WRAPPING = 64, 20
#: The Bib-1 structures word and word list.
_WORDS = (2, 6)


async def scan(
    request: ScanRequest, gateway: Gateway, charsets: Charsets, message_size: int
) -> ScanResponse:
    ids = repositories(request.databases, gateway, charsets)
    attribute_set = request.attribute_set or oids.BIB1
    asked = read_attributes(request.start.attributes, attribute_set, gateway.profile, charsets)
    text = term_text(request.start.term, gateway, charsets)
    count, position = request.count, 1 if request.position is None else request.position
    if request.step:
        raise Refusal(Condition.ONLY_ZERO_STEP_SIZE, request.step)
    if count < 0:
        raise Refusal(Condition.MALFORMED_SCAN, f"{count} terms")
    by_word = asked.structure in _WORDS and asked.completeness == INCOMPLETE
    most = gateway.config.limits.page_size
    if count > (most := min(most, MOST_WORDS) if by_word else most):
        raise Refusal(Condition.TOO_MANY_SCAN_TERMS, most)
    if not 0 <= position <= count + 1:
        raise Refusal(Condition.UNSUPPORTED_SCAN_POSITION, position)

    # Position 0 starts just after the term, so it may need one more.
    counts = [count - position + 1, *([1 - position] if position > 1 else [])]
    listed = partial(keywords, gateway) if by_word else gateway.scan
    parts = await asyncio.gather(*(listed(asked.point.name, text, n, ids) for n in counts))
    statuses = {found.id: found for _, some in parts for found in some if found.status != "ok"}
    failed = failures(statuses.values(), Condition.SERVICE_UNSUPPORTED_FOR_DATABASE)
    if failed and len(failed) == len(ids):
        raise refusal_for(failed)
    after, before = parts[0][0], parts[1][0] if position > 1 else []
    place = len(before) + 1
    if position == 0 and after and after[0].key == gateway.workspace.analyzer.key(text):
        after, place = after[1:], 0

    terms, room = [], message_size - _ENVELOPE
    status = ScanStatus.SUCCESS if len(before) + len(after) >= count else ScanStatus.END_OF_LIST
    for heading in [*before, *after][:count]:
        term = encoded(heading.label, charsets.text)
        if (room := room - len(term) - _WRAPPING) < 0:
            status = ScanStatus.CUT_BY_MESSAGE_SIZE
            break
        terms.append(TermInfo(term, occurrences=heading.records))
    return ScanResponse(
        step=0,
        status=ScanStatus.CUT_BY_SERVER if failed else status,
        returned=len(terms),
        position=place,
        entries=Entries(tuple(terms), failed or None),
    )
