"""One client's association: what was agreed at Init, its result sets, and its requests."""

import asyncio
import logging
import time
from dataclasses import replace
from functools import cache, partial
from importlib.metadata import version

from connectors.targets.via import read_via
from connectors.z3950 import apdus, negotiation
from connectors.z3950.apdus import (
    Apdu,
    Close,
    DeleteRequest,
    DeleteResponse,
    DeleteStatus,
    Deletion,
    ExtendedRequest,
    ExtendedResponse,
    InitRequest,
    InitResponse,
    Option,
    PresentRequest,
    PresentResponse,
    PresentStatus,
    ScanRequest,
    ScanResponse,
    ScanStatus,
    SearchRequest,
    SearchResponse,
    SetStatus,
    SortRequest,
    SortResponse,
    SortStatus,
)
from connectors.z3950.ber import Element, ProtocolError
from connectors.z3950.diagnostics import Condition, Diagnostic
from connectors.z3950.externals import Information
from connectors.z3950.retrieval import Entries, NamedRecord
from gateway.doors.z3950 import queries
from gateway.doors.z3950.charsets import Charsets, encoded
from gateway.doors.z3950.records import Form, Sizes, asked_form, named_records
from gateway.doors.z3950.refusals import Refusal, diagnostic
from gateway.doors.z3950.scanning import scan
from gateway.doors.z3950.sets import FIRST_PAGE, ResultSet, ResultSets, make_set, widened
from gateway.doors.z3950.sorting import asked_order
from gateway.logs import log_request, name_request
from gateway.operations import metrics
from gateway.operations.admission import Refused, client_at
from gateway.running import Running
from gateway.search import Gateway
from indexers.search.ranking import Sort
from profiles.errors import QueryError
from profiles.query import any_of

log = logging.getLogger("tongcha.z3950")

Operation = SearchRequest | PresentRequest | ScanRequest | SortRequest
Outcome = SearchResponse | PresentResponse | ScanResponse | SortResponse

_SET_UNCHANGED, _NO_SET = 3, 4
_EXTENDED_FAILURE = 3


@cache
def _version() -> str:
    return version("tongcha")


class Session:
    """``peer`` is the client's IP address."""

    def __init__(self, running: Running, peer: str) -> None:
        self._running = running
        self.peer = peer
        self.refused = False
        self._sizes = Sizes(0, 0)
        self._versions: frozenset[int] = frozenset()
        self._options: frozenset[int] = frozenset()
        self._charsets = Charsets()
        self._sets = ResultSets(self._charsets)

    async def answer(self, request: Apdu) -> Apdu | None:
        """Raises ``ProtocolError`` for a message that has no place here."""
        match request:
            case InitRequest():
                return self._init(request)
            case Close():
                return Close(reference=request.reference)
            case _ if not self._versions:
                raise ProtocolError("a session starts with Init")
            case SearchRequest() | PresentRequest() | ScanRequest() | SortRequest():
                return self._addressed(await self._admit(request), request.reference)
            case DeleteRequest():
                return self._delete(request)
            case ExtendedRequest():
                refused = diagnostic(Condition.UNSUPPORTED_EXTENDED_SERVICE, request.package)
                return ExtendedResponse(
                    reference=request.reference, status=_EXTENDED_FAILURE, diagnostics=(refused,)
                )
            case Element(tag=apdus.TRIGGER_RESOURCE_CONTROL):
                return None  # It asks to cancel what has been answered by now.
        raise ProtocolError("this service is not offered")

    async def _admit(self, request: Operation) -> Outcome:
        """Every Search, Present, Scan and Sort passes here. A ``Refusal`` fails just that one."""
        started, gateway = time.perf_counter(), self._running.gateway
        client, admission = client_at(self.peer, "", gateway.config), self._running.admission
        name_request()
        try:
            admission.charge(client, gateway.config.limits)
            admission.enter(client, gateway.config.limits)
        except Refused as refused:
            metrics.note_refusal("z3950", refused.reason)
            refusal = Refusal(Condition.TEMPORARY_SYSTEM_ERROR, refused)
            outcome, status = self._failure(request, refusal), "refused"
        else:
            try:
                outcome = await self._perform(request, gateway)
            finally:
                admission.leave(client)
            told = outcome.entries if isinstance(outcome, ScanResponse) else outcome
            status = "diagnostic" if told and told.diagnostics else "ok"
        seconds = time.perf_counter() - started
        metrics.note_request("z3950", status, seconds)
        if gateway.config.server.log_requests:
            operation = type(request).__name__.removesuffix("Request")
            log_request("z3950", client.address, operation, "", status, seconds)
        return outcome

    async def _perform(self, request: Operation, gateway: Gateway) -> Outcome:
        try:
            match request:
                case SearchRequest():
                    return await self._search(request, gateway)
                case PresentRequest():
                    return await self._present(request, gateway)
                case ScanRequest():
                    return await scan(request, gateway, self._charsets, self._sizes.message)
                case SortRequest():
                    return await self._sort(request, gateway)
        except Refusal as refusal:
            return self._failure(request, refusal)
        except QueryError as error:
            return self._failure(request, Refusal.of(error))
        except ProtocolError as error:
            return self._failure(request, Refusal(Condition.MALFORMED_QUERY, error))
        except Exception:
            log.exception("a request from %s failed", self.peer)
            fault = Refusal(Condition.TEMPORARY_SYSTEM_ERROR, "the server's log says why")
            return self._failure(request, fault)

    def _init(self, request: InitRequest) -> InitResponse:
        settings = self._running.gateway.config.z3950
        self._charsets, other = Charsets.configured(settings), None
        self._options = request.options & frozenset(Option)
        if proposal := negotiation.proposal(request):
            self._charsets, selection = self._charsets.negotiated(proposal)
            other = negotiation.information(selection)
        self._sets = ResultSets(self._charsets)
        self._versions = request.versions & apdus.VERSIONS
        self.refused = not self._versions
        message, record = (
            min(size, settings.response_size) if size > 0 else settings.response_size
            for size in (request.message_size, request.record_size)
        )
        self._sizes = Sizes(message, max(message, record))
        return InitResponse(
            reference=request.reference,
            versions=self._versions or apdus.VERSIONS,
            options=self._options,
            message_size=self._sizes.message,
            record_size=self._sizes.record,
            accepted=not self.refused,
            implementation_name="Tongcha",
            implementation_version=_version(),
            other=other,
        )

    async def _search(self, request: SearchRequest, gateway: Gateway) -> SearchResponse:
        name, query, charsets = request.result_set, request.query, self._charsets
        self._sets.check_name(name)
        if name in self._sets and not request.replace:
            raise Refusal(Condition.RESULT_SET_EXISTS, charsets.shown(name))
        databases = queries.repositories(request.databases, gateway, charsets)
        operands = (
            {} if isinstance(query, Element) else queries.operands(query, self._sets, gateway)
        )
        searched, order = widened(databases, operands.values()), Sort()
        if isinstance(query, Element):
            tree, order = queries.cql_tree(query, gateway, charsets)
        else:
            tree = queries.query_tree(query, databases, operands, searched, gateway, charsets)
        via = read_via(*(unit.value for unit in request.other or () if isinstance(unit.value, str)))
        found = await make_set(gateway, tree, searched, order, via, operands.values())
        self._sets.put(name, found, gateway.config.z3950.result_sets)
        notices = tuple(Information(self._worded(notice)) for notice in found.notices)
        response = SearchResponse(
            count=found.total,
            next_position=min(found.total, 1),
            succeeded=True,
            other=notices if notices and apdus.VERSION_3 in self._versions else None,
        )
        if found.lacking:
            # A response holds records or diagnostics; the records are left to a Present.
            return replace(response, set_status=SetStatus.SUBSET, diagnostics=found.lacking)
        return await self._with_records(response, request, found, gateway)

    async def _with_records(
        self, response: SearchResponse, request: SearchRequest, found: ResultSet, gateway: Gateway
    ) -> SearchResponse:
        if found.total <= request.small_set:
            count, elements = found.total, request.small_elements
        else:
            count = request.medium_count if found.total < request.large_set else 0
            elements = request.medium_elements
        if count <= 0:
            return response
        try:
            page = await self._page(found, 1, count, asked_form(request.syntax, elements), gateway)
        except Refusal as refusal:
            page = _not_presented(refusal)
        return replace(
            response,
            returned=page.returned,
            next_position=page.next_position if page.returned else 1,
            present_status=page.present_status,
            records=page.records,
            diagnostics=page.diagnostics,
        )

    async def _present(self, request: PresentRequest, gateway: Gateway) -> PresentResponse:
        found = self._sets.get(request.result_set, gateway)
        if request.more_ranges:
            raise Refusal(Condition.ADDITIONAL_RANGES_UNSUPPORTED)
        if request.count < 0 or not 1 <= request.start <= found.total:
            raise Refusal(Condition.PRESENT_OUT_OF_RANGE, request.start)
        form = asked_form(request.syntax, request.elements, request.composition)
        return await self._page(found, request.start, request.count, form, gateway)

    async def _page(
        self, found: ResultSet, start: int, count: int, form: Form, gateway: Gateway
    ) -> PresentResponse:
        wanted = min(count, found.total - start + 1)
        allowed = min(wanted, gateway.config.limits.page_size)
        hits = await found.hits(start - 1, allowed, gateway) if allowed else ()
        profiles = gateway.workspace.profiles
        write = partial(named_records, hits, form, self._sizes, profiles, self._charsets)
        records = await asyncio.to_thread(write) if len(hits) > FIRST_PAGE else write()
        status = PresentStatus.SUCCESS if allowed == wanted else PresentStatus.CUT_BY_SERVER
        if len(records) < len(hits):
            status = PresentStatus.CUT_BY_MESSAGE_SIZE
        elif len(hits) < allowed:
            # One stands for all that a live target held back, so that the client moves on.
            reason = "; ".join(found.notices) or "a live target did not send it"
            absent = self._spelt(diagnostic(Condition.ERROR_IN_PRESENTING, reason))
            records.append(NamedRecord(record=absent))
            status = status if len(records) == allowed else PresentStatus.CUT_BY_SERVER
        following = start + len(records)
        return PresentResponse(
            returned=len(records),
            next_position=following if following <= found.total else 0,
            present_status=status,
            records=tuple(records) or None,
        )

    async def _sort(self, request: SortRequest, gateway: Gateway) -> SortResponse:
        if not request.output:
            raise Refusal(Condition.NO_NAME_FOR_SORTED_SET)
        if not request.inputs:
            raise Refusal(Condition.ILLEGAL_SORT, "there is no result set to sort")
        self._sets.check_name(request.output)
        inputs = [self._sets.get(name, gateway) for name in dict.fromkeys(request.inputs)]
        order = asked_order(request.keys, gateway.profile, self._charsets)
        searched = widened((), inputs)
        query = any_of(each.operand(searched) for each in inputs)
        found = await make_set(gateway, query, searched, order, inputs[0].request.via, inputs)
        self._sets.put(request.output, found, gateway.config.z3950.result_sets)
        return SortResponse(
            status=SortStatus.PARTIAL if found.lacking else SortStatus.SUCCESS,
            diagnostics=found.lacking or None,
            count=found.total if Option.RESULT_COUNT in self._options else None,
        )

    def _delete(self, request: DeleteRequest) -> DeleteResponse:
        if request.everything:
            self._sets.clear()
            return DeleteResponse(reference=request.reference, status=DeleteStatus.SUCCESS)
        done = tuple(Deletion(name, self._sets.delete(name)) for name in request.result_sets or ())
        failed = any(deletion.status for deletion in done)
        status = DeleteStatus.NOT_ALL_DELETED if failed else DeleteStatus.SUCCESS
        return DeleteResponse(reference=request.reference, status=status, statuses=done)

    def _failure(self, request: Operation, refusal: Refusal) -> Outcome:
        why = refusal.diagnostics
        match request:
            case SearchRequest():
                if request.replace:
                    self._sets.delete(request.result_set)
                return SearchResponse(
                    count=0, succeeded=False, set_status=SetStatus.NONE, diagnostics=why
                )
            case PresentRequest():
                return _not_presented(refusal)
            case ScanRequest():
                return ScanResponse(status=ScanStatus.FAILURE, entries=Entries(diagnostics=why))
            case SortRequest():
                left = _SET_UNCHANGED if request.output in self._sets else _NO_SET
                return SortResponse(status=SortStatus.FAILURE, set_status=left, diagnostics=why)

    def _addressed(self, response: Outcome, reference: bytes | None) -> Outcome:
        """With the request's reference, and with diagnostics as this client can read them."""
        if reference is not None:
            response = replace(response, reference=reference)
        if isinstance(response, ScanResponse):
            if response.entries and (given := response.entries.diagnostics):
                spelt = tuple(self._spelt(each) for each in given if isinstance(each, Diagnostic))
                return replace(response, entries=replace(response.entries, diagnostics=spelt))
            return response
        if not response.diagnostics:
            return response
        spelt = tuple(self._spelt(d) for d in response.diagnostics if isinstance(d, Diagnostic))
        is_list = len(spelt) > 1 and apdus.VERSION_3 in self._versions
        if is_list or isinstance(response, SortResponse):
            return replace(response, diagnostics=spelt)
        return replace(response, diagnostic=spelt[0], diagnostics=None)

    def _spelt(self, found: Diagnostic) -> Diagnostic:
        return replace(found, detail=self._worded(found.detail))

    def _worded(self, text: str) -> str:
        """Version 2 has only printable ASCII for messages."""
        text = "".join(character if character.isprintable() else "?" for character in text)
        if apdus.VERSION_3 not in self._versions:
            return encoded(text, "ascii").decode()
        return self._charsets.write(text)


def _not_presented(refusal: Refusal) -> PresentResponse:
    return PresentResponse(present_status=PresentStatus.FAILURE, diagnostics=refusal.diagnostics)
