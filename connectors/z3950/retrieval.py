"""The parts of messages that ask for records, carry them, sort them and list terms."""

from dataclasses import dataclass
from typing import Annotated

from connectors.z3950.asn1 import (
    Boolean,
    Choice,
    Explicit,
    Integer,
    Oid,
    Opaque,
    Sequence,
    SequenceOf,
    Text,
)
from connectors.z3950.ber import Element
from connectors.z3950.diagnostics import DIAGNOSTIC, Diagnostic
from connectors.z3950.externals import EXTERNAL, External
from connectors.z3950.rpn import Attributes, TermValue


@dataclass(frozen=True, slots=True)
class DatabaseElements:
    database: Annotated[str, Text(105)]
    name: Annotated[str, Text(103)]


ElementSetNames = str | tuple[DatabaseElements, ...]
ELEMENT_SET_NAMES = Choice((str, Text(0)), (tuple, SequenceOf(1, Sequence(DatabaseElements))))


@dataclass(frozen=True, slots=True)
class Specification:
    schema_oid: Annotated[str | None, Oid(1)] = None
    schema: Annotated[str | None, Text(300)] = None
    elements: Annotated[
        str | Element | None, Explicit(2, Choice((str, Text(1)), (Element, Opaque(2))))
    ] = None


@dataclass(frozen=True, slots=True)
class Composition:
    alternative_syntax: Annotated[bool, Boolean(1)] = False
    generic: Annotated[Specification | None, Sequence(Specification, 2)] = None
    by_database: Annotated[Element | None, Opaque(3)] = None
    syntaxes: Annotated[tuple[str, ...] | None, SequenceOf(4, Oid())] = None


@dataclass(frozen=True, slots=True)
class NamedRecord:
    """A record, a diagnostic in its place, or an element: a fragment or a foreign diagnostic."""

    database: Annotated[str | None, Text(0)] = None
    record: Annotated[
        External | Diagnostic | Element | None,
        Explicit(
            1,
            Choice(
                (External, Explicit(1, EXTERNAL)),
                (
                    Diagnostic,
                    Explicit(
                        2,
                        Choice((Diagnostic, Sequence(Diagnostic)), (Element, Opaque(EXTERNAL.tag))),
                    ),
                ),
                (Element, Opaque(3, 4, 5)),
            ),
        ),
    ] = None


@dataclass(frozen=True, slots=True)
class SortAttributes:
    attribute_set: Annotated[str, Oid()]
    attributes: Attributes


_SORT_KEY = Choice(
    (str, Text(0)),
    (Specification, Sequence(Specification, 1)),
    (SortAttributes, Sequence(SortAttributes, 2)),
)
ASCENDING, DESCENDING = 0, 1


@dataclass(frozen=True, slots=True)
class SortKey:
    """An element as ``key`` holds a key for each database.

    The tag of ``missing`` says what to do without a value: 1 give up, 2 use none, 3 use its own.
    """

    key: Annotated[
        str | Specification | SortAttributes | Element,
        Choice((Element, Opaque(2)), (object, Explicit(1, _SORT_KEY))),
    ]
    relation: Annotated[int, Integer(1)] = ASCENDING
    case: Annotated[int, Integer(2)] = 1
    missing: Annotated[Element | None, Explicit(3, Opaque(1, 2, 3))] = None


@dataclass(frozen=True, slots=True)
class TermInfo:
    term: TermValue
    display: Annotated[str | None, Text(0)] = None
    occurrences: Annotated[int | None, Integer(2)] = None


@dataclass(frozen=True, slots=True)
class Entries:
    terms: Annotated[
        tuple[TermInfo | Diagnostic | External, ...] | None,
        SequenceOf(1, Choice((TermInfo, Sequence(TermInfo, 1)), (object, Explicit(2, DIAGNOSTIC)))),
    ] = None
    diagnostics: Annotated[tuple[Diagnostic | External, ...] | None, SequenceOf(2, DIAGNOSTIC)] = (
        None
    )
