"""A Z39.50 server as a live target."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from connectors.targets.catalogue import Forms, Points, believed, lacks_point
from connectors.targets.interface import Question, Reply, TargetError, TooComplex, Unsupported
from connectors.targets.records import UNKNOWN, from_bytes
from connectors.targets.threads import off_loop
from connectors.targets.unread import opened
from connectors.targets.via import write_via
from connectors.z3950 import negotiation, oids
from connectors.z3950.apdus import (
    IdPass,
    InitRequest,
    Option,
    PresentRequest,
    PresentResponse,
    SearchRequest,
    SearchResponse,
    SetStatus,
)
from connectors.z3950.ber import ProtocolError
from connectors.z3950.client import Association, Pool
from connectors.z3950.diagnostics import Condition, Diagnostic
from connectors.z3950.externals import External, Information
from connectors.z3950.retrieval import NamedRecord
from connectors.z3950.rpn import RpnQuery
from connectors.z3950.target_query import RpnWriter
from connectors.z3950.target_settings import SYNTAXES, Z3950Settings, read_address
from profiles.errors import TongchaError
from profiles.profile import Profile
from profiles.query import Query
from profiles.record import Record

#: A record syntax and an element set. Those that the settings allow are tried in turn.
Form = tuple[str, str]
_SYNTAXES = ("marc21", "unimarc", "xml", "sutrs")
_ELEMENT_SETS: dict[str, tuple[str, ...]] = {"xml": ("F", "", "marcxml", "dc")}

_ATTRIBUTES = {113, 117, 118, 119, 120, 122, 123}
_ABOUT_RECORDS = {14, 24, 25, 26, 227, 238, 239}
_TOO_COMPLEX = {5, 6, 11, 110}
_REFUSED = _ATTRIBUTES | {3, 4, 7, 8, 9, 107, 108, 115, 116, 125, 126, 229}
_NO_POINT = {114, 121, 246}
_EVERY = (1 << 31) - 1


class Answer(NamedTuple):
    """``succeeded`` is about the search; a diagnostic may also say why records are lacking."""

    succeeded: bool
    total: int
    records: Sequence[NamedRecord]
    diagnostic: Diagnostic | None
    is_subset: bool = False

    @property
    def condition(self) -> int:
        return self.diagnostic.condition if self.diagnostic else 0


class Z3950Target:
    """What the settings leave open, it learns from the server's diagnostics and remembers."""

    def __init__(self, settings: Z3950Settings, profile: Profile) -> None:
        self._settings, self._profile = settings, profile
        self.points = Points(settings, profile, lambda point: point.bib1, (12, 1032))
        host, port, self._databases = read_address(settings.address)
        self._pool = Pool(host, port, settings.connections, settings.max_reply_bytes, self._init)
        syntaxes = [settings.record_syntax.lower()] if settings.record_syntax else _SYNTAXES
        chosen = None if settings.element_set is None else [settings.element_set]
        self._forms: Forms[Form] = Forms(
            [(s, name) for s in syntaxes for name in chosen or _ELEMENT_SETS.get(s, ("F", ""))]
        )
        self._takes_bath = True

    @property
    def learned(self) -> dict[str, str]:
        """The settings that have turned out to work."""
        working = self._forms.working
        return dict(zip(("record_syntax", "element_set"), working, strict=True)) if working else {}

    async def search(self, question: Question) -> Reply:
        replies = []
        for form in self._forms.untried():
            answer = await self._with_some_attributes(question, form)
            if not answer.succeeded and answer.condition not in _ABOUT_RECORDS:
                raise _refusal(question.query, answer)
            records = await off_loop(opened, answer.records[: question.count], self._record)
            replies.append(Reply(answer.total, records, partial=answer.is_subset))
            is_empty = not (question.count and answer.total > question.start)
            if self._forms.worked(form, records) or (is_empty and answer.succeeded):
                return believed(question.query, replies[-1])
            if not records and answer.condition not in _ABOUT_RECORDS:
                break
        is_end = question.start and answer.condition == Condition.PRESENT_OUT_OF_RANGE
        if answer.diagnostic and not is_end and not any(reply.records for reply in replies):
            raise TargetError(f"it sends no records: {answer.diagnostic.meaning}")
        return max(replies, key=lambda reply: len(reply.records))

    async def close(self) -> None:
        self._pool.close()

    async def _with_some_attributes(self, question: Question, form: Form) -> Answer:
        for full in (True, False) if self._takes_bath else (False,):
            writer = RpnWriter(self.points, self._settings.query_encoding, full)
            query = RpnQuery(structure=writer.write(question.query))
            answer = await self._pool.use(partial(self._exchange, question, query, form))
            if answer.succeeded or answer.condition not in _ATTRIBUTES:
                self._takes_bath &= full or not answer.succeeded
                break
        return answer

    async def _exchange(
        self, question: Question, query: RpnQuery, form: Form, association: Association
    ) -> Answer:
        held, asked = association.holds, (query, question.via)
        if question.start and held and held[0] == asked:
            answer = await self._present(question, held[1], form, association)
            if answer.records:
                return answer
        association.holds = None
        count = question.count if self._settings.piggyback and not question.start else 0
        # Only a gateway knows what to do with the list, and some servers refuse what they do not.
        is_gateway = question.via and "tongcha" in association.server.lower()
        request = SearchRequest(
            small_set=count,
            large_set=_EVERY if count else 1,
            medium_count=count,
            databases=self._databases,
            small_elements=form[1] or None if count else None,
            medium_elements=form[1] or None if count else None,
            syntax=SYNTAXES[form[0]] if count else None,
            query=query,
            other=(Information(write_via(question.via)),) if is_gateway else None,
        )
        response = await association.ask(request, SearchResponse)
        is_subset = response.set_status == SetStatus.SUBSET and response.count > 0
        total, records = max(response.count, 0), response.records or ()
        diagnostic = _diagnostic(response)
        # Some servers call a search that they refuse a success without hits.
        succeeded = is_subset or (response.succeeded and bool(total or not diagnostic))
        answer = Answer(succeeded, total, records, diagnostic, is_subset)
        if not succeeded:
            return answer
        association.holds = (asked, total)
        if records or not question.count or total <= question.start:
            return answer
        return (await self._present(question, total, form, association))._replace(
            is_subset=is_subset
        )

    async def _present(
        self, question: Question, total: int, form: Form, association: Association
    ) -> Answer:
        request = PresentRequest(
            start=question.start + 1,
            count=max(min(question.count, total - question.start), 0),
            elements=form[1] or None,
            syntax=SYNTAXES[form[0]],
        )
        response = await association.ask(request, PresentResponse)
        return Answer(True, total, response.records or (), _diagnostic(response))

    def _record(self, named: NamedRecord) -> Record | str:
        found = named.record
        if isinstance(found, Diagnostic):
            return found.meaning
        if not isinstance(found, External) or found.syntax in (oids.GRS1, oids.OPAC):
            return UNKNOWN
        try:
            return from_bytes(found.data, self._settings, self._profile)
        except ProtocolError:
            return UNKNOWN

    def _init(self) -> InitRequest:
        settings = self._settings
        authentication: str | IdPass | None = None
        if credentials := settings.credentials():
            user, password = credentials
            is_open = settings.authentication == "open"
            authentication = (
                f"{user}/{password}" if is_open else IdPass(user=user, password=password)
            )
        options = {Option.SEARCH, Option.PRESENT}
        proposal = None
        if settings.negotiate:
            options.add(Option.NEGOTIATION)
            charsets = (settings.query_encoding.upper(),)
            proposal = negotiation.information(
                negotiation.Proposal(charsets, records=not settings.record_encoding)
            )
        # Half, since a server counts its records but not what it wraps them in.
        size = settings.max_reply_bytes // 2
        return InitRequest(
            options=frozenset(options),
            message_size=size,
            record_size=size,
            authentication=authentication,
            implementation_name="Tongcha",
            other=proposal,
        )


def _diagnostic(response: SearchResponse | PresentResponse) -> Diagnostic | None:
    found = (response.diagnostic, *(response.diagnostics or ()))
    return next((each for each in found if isinstance(each, Diagnostic)), None)


def _refusal(query: Query, answer: Answer) -> TongchaError:
    """The diagnostic's detail is not shown: it may repeat an address or a password."""
    meaning = answer.diagnostic.meaning if answer.diagnostic else "it does not say why"
    if answer.condition in _NO_POINT:
        return lacks_point(query, meaning)
    if answer.condition in _TOO_COMPLEX:
        return TooComplex(f"it refuses this search: {meaning}")
    if answer.condition in _REFUSED:
        return Unsupported(f"it refuses this search: {meaning}")
    return TargetError(f"it failed: {meaning}")
