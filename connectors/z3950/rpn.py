"""The type-1 query: terms with attributes, and result sets, joined by operators."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from connectors.z3950 import ber, oids
from connectors.z3950.asn1 import (
    Choice,
    Explicit,
    Integer,
    Octets,
    Oid,
    Opaque,
    Sequence,
    SequenceOf,
    Text,
    Type,
    checked,
    only_part,
    parts,
)
from connectors.z3950.ber import Element, ProtocolError

USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS = range(1, 7)


@dataclass(frozen=True, slots=True)
class ComplexValue:
    """Alternatives in order of preference. It is how an attribute's value can be a name."""

    values: Annotated[
        tuple[str | int, ...], SequenceOf(1, Choice((str, Text(1)), (int, Integer(2))))
    ]


@dataclass(frozen=True, slots=True, kw_only=True)
class Attribute:
    attribute_set: Annotated[str | None, Oid(1)] = None
    type: Annotated[int, Integer(120)]
    value: Annotated[
        int | ComplexValue, Choice((int, Integer(121)), (ComplexValue, Sequence(ComplexValue, 224)))
    ]


Attributes = Annotated[tuple[Attribute, ...], SequenceOf(44, Sequence(Attribute))]

#: General, numeric, character string, and the kinds of term that nobody searches by.
TermValue = Annotated[
    bytes | int | str | Element,
    Choice(
        (bytes, Octets(45)),
        (int, Integer(215)),
        (str, Text(216)),
        (Element, Opaque(217, 218, 219, 220, 221)),
    ),
]


@dataclass(frozen=True, slots=True)
class AttributesPlusTerm:
    attributes: Attributes
    term: TermValue


@dataclass(frozen=True, slots=True)
class RestrictedSet:
    name: Annotated[str, Text(31)]
    attributes: Attributes


class Operator(IntEnum):
    AND = 0
    OR = 1
    AND_NOT = 2
    PROXIMITY = 3


@dataclass(frozen=True, slots=True)
class Operation:
    """The parameters of proximity are not kept."""

    left: "Structure"
    right: "Structure"
    operator: Operator


#: A string is the name of a result set.
Operand = AttributesPlusTerm | str | RestrictedSet
Structure = Operand | Operation

ATTRIBUTES_PLUS_TERM = Sequence(AttributesPlusTerm, 102)
_OPERAND = Explicit(
    0,
    Choice(
        (AttributesPlusTerm, ATTRIBUTES_PLUS_TERM),
        (str, Text(31)),
        (RestrictedSet, Sequence(RestrictedSet, 214)),
    ),
)
_OPERATION, _OPERATOR = 1, 46


def postfix(structure: Structure) -> list[Operand | Operator]:
    """Operands before their operator. A long list of terms is a deep tree, so no recursion."""
    backwards: list[Operand | Operator] = []
    waiting = [structure]
    while waiting:
        node = waiting.pop()
        if isinstance(node, Operation):
            backwards.append(node.operator)
            waiting += node.left, node.right
        else:
            backwards.append(node)
    return backwards[::-1]


class _Structure(Type[Structure]):
    def read(self, element: Element) -> Structure:
        done: list[Structure] = []
        waiting: list[Element | Operator] = [element]
        while waiting:
            item = waiting.pop()
            if isinstance(item, Operator):
                right = done.pop()
                done.append(Operation(done.pop(), right, item))
            elif item.tag == _OPERATION:
                inner = parts(item)
                if len(inner) != 3 or inner[2].tag != _OPERATOR:
                    raise ProtocolError("an operation should have two operands and an operator")
                if (operator := only_part(inner[2]).tag) > Operator.PROXIMITY:
                    raise ProtocolError(f"{ber.tag_name(operator)} is not an operator")
                waiting += Operator(operator), inner[1], inner[0]
            else:
                done.append(checked(_OPERAND, item))
        return done[0]

    def write(self, value: Structure) -> bytes:
        done: list[bytes] = []
        for item in postfix(value):
            if isinstance(item, Operator):
                operator = ber.wrap(_OPERATOR, ber.wrap(int(item), b""), True)
                done[-2:] = [ber.wrap(_OPERATION, b"".join((*done[-2:], operator)), True)]
            else:
                done.append(_OPERAND.write(item))
        return done[0]


@dataclass(frozen=True, slots=True, kw_only=True)
class RpnQuery:
    attribute_set: Annotated[str, Oid()] = oids.BIB1
    structure: Annotated[Structure, _Structure(_OPERAND.tag, _OPERATION)]


#: A query of another type than 1 or 101 stays an element, whose tag is the type.
QUERY = Choice(
    (RpnQuery, Sequence(RpnQuery, 1)),
    (RpnQuery, Sequence(RpnQuery, 101)),
    (Element, Opaque(0, 2, 100, 102, 104)),
)
