"""Character set negotiation (record 3), which travels in the Init messages.

UTF-8 has an identifier. Any other set goes by its name, in the private form that YAZ reads.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from connectors.z3950 import ber, oids
from connectors.z3950.apdus import InitRequest, InitResponse
from connectors.z3950.asn1 import (
    Boolean,
    Choice,
    Explicit,
    Oid,
    Sequence,
    SequenceOf,
    Type,
    checked,
    only_part,
)
from connectors.z3950.ber import Element
from connectors.z3950.externals import INFORMATION, External, Information

UTF8 = "UTF-8"
_ISO2022, _ISO10646, _PRIVATE, _NONE = range(1, 5)


@dataclass(frozen=True, slots=True)
class _Iso10646:
    form: Annotated[str, Oid(2)]


_UNICODE = Sequence(_Iso10646, _ISO10646)
_NAMED = Sequence(External, 2)


class _Charset(Type[str]):
    """A set's name. It is empty for none, and for a set given in a way that has no name."""

    def read(self, element: Element) -> str:
        if element.tag == _ISO10646:
            return UTF8 if _UNICODE.read(element).form == oids.UTF8 else ""
        if element.tag == _PRIVATE and (inner := only_part(element)).tag == _NAMED.tag:
            return _NAMED.read(inner).data.decode("ascii", "replace")
        return ""

    def write(self, value: str) -> bytes:
        if not value:
            return ber.wrap(_NONE, b"")
        if value.upper().replace("-", "") == "UTF8":
            return _UNICODE.write(_Iso10646(oids.UTF8))
        return Explicit(_PRIVATE, _NAMED).write(External(oids.CHARSET_NAME, value.encode()))


_CHARSET = _Charset(_ISO2022, _ISO10646, _PRIVATE, _NONE)


@dataclass(frozen=True, slots=True)
class Proposal:
    """Sets in order of preference, and whether records should be in the chosen one too."""

    charsets: Annotated[tuple[str, ...] | None, SequenceOf(1, _CHARSET)] = None
    records: Annotated[bool | None, Boolean(3)] = None


@dataclass(frozen=True, slots=True)
class Selection:
    """``charset`` is empty if none was agreed, and ``None`` if none was proposed."""

    charset: Annotated[str | None, Explicit(1, _CHARSET)] = None
    records: Annotated[bool | None, Boolean(3)] = None


_RECORD = Choice((Proposal, Sequence(Proposal, 1)), (Selection, Sequence(Selection, 2)))


def information(record: Proposal | Selection) -> tuple[Information, ...]:
    """What an Init message holds as ``other``. Set ``Option.NEGOTIATION`` with it."""
    return (Information(External(oids.NEGOTIATION, ber.parse(_RECORD.write(record)))),)


def proposal(request: InitRequest) -> Proposal | None:
    return next((each for each in _records(request) if isinstance(each, Proposal)), None)


def selection(response: InitResponse) -> Selection | None:
    return next((each for each in _records(response) if isinstance(each, Selection)), None)


def _records(init: InitRequest | InitResponse) -> Iterable[Any]:
    """Version 2 has no place for other information, and wraps it in the user information."""
    units = list(init.other or ())
    wrapped = init.user_information
    if wrapped and wrapped.syntax == oids.USER_INFORMATION:
        units += checked(INFORMATION, _value(wrapped))
    for value in (wrapped, *(unit.value for unit in units)):
        if isinstance(value, External) and value.syntax == oids.NEGOTIATION:
            yield checked(_RECORD, _value(value))


def _value(external: External) -> Element:
    content = external.content
    return ber.parse(content) if isinstance(content, bytes) else content
