"""The messages of Z39.50-1995, with ``encode`` and ``decode`` for both sides."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from connectors.z3950 import ber
from connectors.z3950.asn1 import (
    GENERAL_STRING,
    SEQUENCE,
    VISIBLE_STRING,
    Bits,
    Boolean,
    Choice,
    Explicit,
    Integer,
    Octets,
    Oid,
    Opaque,
    Sequence,
    SequenceOf,
    Text,
)
from connectors.z3950.ber import UNIVERSAL, Element, ProtocolError
from connectors.z3950.diagnostics import DIAGNOSTIC, Diagnostic
from connectors.z3950.externals import EXTERNAL, External, OtherInformation
from connectors.z3950.retrieval import (
    ELEMENT_SET_NAMES,
    Composition,
    ElementSetNames,
    Entries,
    NamedRecord,
    SortKey,
)
from connectors.z3950.rpn import ATTRIBUTES_PLUS_TERM, QUERY, AttributesPlusTerm, RpnQuery

VERSION_1, VERSION_2, VERSION_3 = range(3)
VERSIONS = frozenset({VERSION_1, VERSION_2, VERSION_3})


class Option(IntEnum):
    SEARCH = 0
    PRESENT = 1
    DELETE = 2
    SCAN = 7
    SORT = 8
    NAMED_RESULT_SETS = 14
    RESULT_COUNT = 16
    NEGOTIATION = 17


class SetStatus(IntEnum):
    SUBSET = 1
    INTERIM = 2
    NONE = 3
    ESTIMATE = 4


class PresentStatus(IntEnum):
    SUCCESS = 0
    CUT_BY_ACCESS_CONTROL = 1
    CUT_BY_MESSAGE_SIZE = 2
    CUT_BY_CLIENT = 3
    CUT_BY_SERVER = 4
    FAILURE = 5


class ScanStatus(IntEnum):
    SUCCESS = 0
    CUT_BY_MESSAGE_SIZE = 2
    CUT_BY_SERVER = 4
    END_OF_LIST = 5
    FAILURE = 6


class SortStatus(IntEnum):
    SUCCESS = 0
    PARTIAL = 1
    FAILURE = 2


class DeleteStatus(IntEnum):
    SUCCESS = 0
    NO_SUCH_SET = 1
    ALREADY_GONE = 2
    NOT_ALL_DELETED = 9


class CloseReason(IntEnum):
    FINISHED = 0
    SHUTDOWN = 1
    SYSTEM_PROBLEM = 2
    COST_LIMIT = 3
    RESOURCES = 4
    SECURITY_VIOLATION = 5
    PROTOCOL_ERROR = 6
    LACK_OF_ACTIVITY = 7
    PEER_ABORT = 8
    UNSPECIFIED = 9


_Reference = Annotated[bytes | None, Octets(2)]
_Syntax = Annotated[str | None, Oid(104)]
_Diagnostics = tuple[Diagnostic | External, ...] | None
_Records = Annotated[tuple[NamedRecord, ...] | None, SequenceOf(28, Sequence(NamedRecord))]
_Diagnostic = Annotated[Diagnostic | None, Sequence(Diagnostic, 130)]
_Several = Annotated[_Diagnostics, SequenceOf(205, DIAGNOSTIC)]


@dataclass(frozen=True, slots=True, kw_only=True)
class IdPass:
    group: Annotated[str | None, Text(0)] = None
    user: Annotated[str | None, Text(1)] = None
    password: Annotated[str | None, Text(2)] = None


_AUTHENTICATION = Choice(
    (str, Text(VISIBLE_STRING, GENERAL_STRING)),
    (IdPass, Sequence(IdPass)),
    (Element, Opaque(UNIVERSAL | 5, UNIVERSAL | 4, EXTERNAL.tag)),
)


@dataclass(frozen=True, slots=True, kw_only=True)
class InitRequest:
    reference: _Reference = None
    versions: Annotated[frozenset[int], Bits(3)] = VERSIONS
    options: Annotated[frozenset[int], Bits(4)]
    message_size: Annotated[int, Integer(5)]
    record_size: Annotated[int, Integer(6)]
    authentication: Annotated[str | IdPass | Element | None, Explicit(7, _AUTHENTICATION)] = None
    implementation_id: Annotated[str | None, Text(110)] = None
    implementation_name: Annotated[str | None, Text(111)] = None
    implementation_version: Annotated[str | None, Text(112)] = None
    user_information: Annotated[External | None, Explicit(11, EXTERNAL)] = None
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class InitResponse:
    reference: _Reference = None
    versions: Annotated[frozenset[int], Bits(3)] = VERSIONS
    options: Annotated[frozenset[int], Bits(4)]
    message_size: Annotated[int, Integer(5)]
    record_size: Annotated[int, Integer(6)]
    accepted: Annotated[bool, Boolean(12)]
    implementation_id: Annotated[str | None, Text(110)] = None
    implementation_name: Annotated[str | None, Text(111)] = None
    implementation_version: Annotated[str | None, Text(112)] = None
    user_information: Annotated[External | None, Explicit(11, EXTERNAL)] = None
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class SearchRequest:
    """All records come with the answer if there are at most ``small_set``, none if there are at
    least ``large_set``, and otherwise ``medium_count``.
    """

    reference: _Reference = None
    small_set: Annotated[int, Integer(13)] = 0
    large_set: Annotated[int, Integer(14)] = 1
    medium_count: Annotated[int, Integer(15)] = 0
    replace: Annotated[bool, Boolean(16)] = True
    result_set: Annotated[str, Text(17)] = "default"
    databases: Annotated[tuple[str, ...], SequenceOf(18, Text(105))]
    small_elements: Annotated[ElementSetNames | None, Explicit(100, ELEMENT_SET_NAMES)] = None
    medium_elements: Annotated[ElementSetNames | None, Explicit(101, ELEMENT_SET_NAMES)] = None
    syntax: _Syntax = None
    query: Annotated[RpnQuery | Element, Explicit(21, QUERY)]
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class SearchResponse:
    """It holds at most one of ``records``, ``diagnostic`` and ``diagnostics``."""

    reference: _Reference = None
    count: Annotated[int, Integer(23)]
    returned: Annotated[int, Integer(24)] = 0
    next_position: Annotated[int, Integer(25)] = 0
    succeeded: Annotated[bool, Boolean(22)]
    set_status: Annotated[int | None, Integer(26)] = None
    present_status: Annotated[int | None, Integer(27)] = None
    records: _Records = None
    diagnostic: _Diagnostic = None
    diagnostics: _Several = None
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class PresentRequest:
    """``start`` counts from 1."""

    reference: _Reference = None
    result_set: Annotated[str, Text(31)] = "default"
    start: Annotated[int, Integer(30)]
    count: Annotated[int, Integer(29)]
    more_ranges: Annotated[Element | None, Opaque(212)] = None
    elements: Annotated[ElementSetNames | None, Explicit(19, ELEMENT_SET_NAMES)] = None
    composition: Annotated[Composition | None, Sequence(Composition, 209)] = None
    syntax: _Syntax = None
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class PresentResponse:
    """It holds at most one of ``records``, ``diagnostic`` and ``diagnostics``."""

    reference: _Reference = None
    returned: Annotated[int, Integer(24)] = 0
    next_position: Annotated[int, Integer(25)] = 0
    present_status: Annotated[int, Integer(27)] = PresentStatus.SUCCESS
    records: _Records = None
    diagnostic: _Diagnostic = None
    diagnostics: _Several = None
    other: OtherInformation = None


@dataclass(frozen=True, slots=True, kw_only=True)
class DeleteRequest:
    reference: _Reference = None
    everything: Annotated[int, Integer(32)] = 0
    result_sets: Annotated[tuple[str, ...] | None, SequenceOf(SEQUENCE, Text(31))] = None


@dataclass(frozen=True, slots=True)
class Deletion:
    result_set: Annotated[str, Text(31)]
    status: Annotated[int, Integer(33)]


@dataclass(frozen=True, slots=True, kw_only=True)
class DeleteResponse:
    reference: _Reference = None
    status: Annotated[int, Integer(0)]
    statuses: Annotated[tuple[Deletion, ...] | None, SequenceOf(1, Sequence(Deletion))] = None


@dataclass(frozen=True, slots=True, kw_only=True)
class ScanRequest:
    reference: _Reference = None
    databases: Annotated[tuple[str, ...], SequenceOf(3, Text(105))]
    attribute_set: Annotated[str | None, Oid()] = None
    start: Annotated[AttributesPlusTerm, ATTRIBUTES_PLUS_TERM]
    step: Annotated[int | None, Integer(5)] = None
    count: Annotated[int, Integer(6)]
    position: Annotated[int | None, Integer(7)] = None


@dataclass(frozen=True, slots=True, kw_only=True)
class ScanResponse:
    reference: _Reference = None
    step: Annotated[int | None, Integer(3)] = None
    status: Annotated[int, Integer(4)]
    returned: Annotated[int, Integer(5)] = 0
    position: Annotated[int | None, Integer(6)] = None
    entries: Annotated[Entries | None, Sequence(Entries, 7)] = None


@dataclass(frozen=True, slots=True, kw_only=True)
class SortRequest:
    reference: _Reference = None
    inputs: Annotated[tuple[str, ...], SequenceOf(3, Text(GENERAL_STRING, VISIBLE_STRING))]
    output: Annotated[str, Text(4)]
    keys: Annotated[tuple[SortKey, ...], SequenceOf(5, Sequence(SortKey))]


@dataclass(frozen=True, slots=True, kw_only=True)
class SortResponse:
    """After a failure, ``set_status`` is 3 if the output set is unchanged, 4 if there is none."""

    reference: _Reference = None
    status: Annotated[int, Integer(3)]
    set_status: Annotated[int | None, Integer(4)] = None
    diagnostics: Annotated[_Diagnostics, SequenceOf(5, DIAGNOSTIC)] = None
    count: Annotated[int | None, Integer(6)] = None


@dataclass(frozen=True, slots=True, kw_only=True)
class ExtendedRequest:
    reference: _Reference = None
    function: Annotated[int, Integer(3)]
    package: Annotated[str, Oid(4)]
    wait: Annotated[int, Integer(11)] = 1


@dataclass(frozen=True, slots=True, kw_only=True)
class ExtendedResponse:
    """``status`` is 1 for done, 2 for accepted and 3 for failure."""

    reference: _Reference = None
    status: Annotated[int, Integer(3)]
    diagnostics: Annotated[_Diagnostics, SequenceOf(4, DIAGNOSTIC)] = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Close:
    reference: _Reference = None
    reason: Annotated[int, Integer(211)] = CloseReason.FINISHED
    message: Annotated[str | None, Text(3)] = None


#: An element is a message of another service, such as access control or resource control.
Apdu = (
    InitRequest
    | InitResponse
    | SearchRequest
    | SearchResponse
    | PresentRequest
    | PresentResponse
    | DeleteRequest
    | DeleteResponse
    | ScanRequest
    | ScanResponse
    | SortRequest
    | SortResponse
    | ExtendedRequest
    | ExtendedResponse
    | Close
    | Element
)
TRIGGER_RESOURCE_CONTROL = 32

_TAGS: dict[type, int] = {
    InitRequest: 20,
    InitResponse: 21,
    SearchRequest: 22,
    SearchResponse: 23,
    PresentRequest: 24,
    PresentResponse: 25,
    DeleteRequest: 26,
    DeleteResponse: 27,
    ScanRequest: 35,
    ScanResponse: 36,
    SortRequest: 43,
    SortResponse: 44,
    ExtendedRequest: 46,
    ExtendedResponse: 47,
    Close: 48,
}
_APDU = Choice(
    *((cls, Sequence(cls, tag)) for cls, tag in _TAGS.items()),
    (Element, Opaque(*range(28, 35), 45, 49, 50)),
)


def encode(apdu: Apdu) -> bytes:
    return _APDU.write(apdu)


def decode(data: bytes, nesting: int = ber.MAX_NESTING) -> Apdu:
    """Raises ``ProtocolError``, and nothing else, whatever the bytes are."""
    element = ber.parse(data, nesting)
    if element.tag not in _APDU.tags:
        raise ProtocolError(f"{ber.tag_name(element.tag)} is not a Z39.50 message")
    apdu: Apdu = _APDU.read(element)
    return apdu
