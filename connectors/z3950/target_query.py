"""Write the query tree as a type-1 query, with the Bath profile's attributes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from connectors.targets.catalogue import RECORD_ID, Points
from connectors.targets.charsets import encode, lacking
from connectors.targets.interface import Unsupported
from connectors.z3950.rpn import (
    COMPLETENESS,
    POSITION,
    RELATION,
    STRUCTURE,
    TRUNCATION,
    USE,
    Attribute,
    AttributesPlusTerm,
    ComplexValue,
    Operation,
    Operator,
    Structure,
)
from profiles.query import (
    ANY_CHARACTERS,
    ONE_CHARACTER,
    And,
    Everything,
    HasId,
    Not,
    Or,
    Query,
    Term,
)

Attributes = dict[int, int | str]

_KEYWORD: Attributes = {RELATION: 3, POSITION: 3, STRUCTURE: 2, TRUNCATION: 100, COMPLETENESS: 1}
#: As Zebra and YAZ's own mapping of CQL have it; Bib-1 has no Use for this.
_ALL_RECORDS: Attributes = {USE: "_ALLRECORDS", RELATION: 103}
_PAIR = re.compile(r"(?:@attr\s+)?([0-9]{1,4})=(\S+)\s*")


def read_attributes(written: int | str) -> Attributes:
    """From a Use number, or from pairs such as ``1=4 4=6``. Raises ``ValueError``."""
    text = str(written).strip()
    text = f"1={text}" if text.isdecimal() else text
    found: Attributes = {int(k): int(v) if v.isdecimal() else v for k, v in _PAIR.findall(text)}
    if _PAIR.sub("", text) or USE not in found:
        raise ValueError('give a Use number, or attributes such as "1=4 4=6"')
    return found


@dataclass(frozen=True, slots=True)
class RpnWriter:
    """Unless ``full``, only the attributes that the search's meaning needs are sent."""

    points: Points
    encoding: str
    full: bool = True

    def write(self, query: Query) -> Structure:
        match query:
            case Term():
                return self._term(query)
            case HasId(id):
                return self._operand(read_attributes(self.points.name(RECORD_ID)), id)
            case Everything():
                return self._operand(_ALL_RECORDS, "")
            case Or(children) if children:
                return _balanced([self.write(child) for child in children], Operator.OR)
            case And(children):
                wanted = [self.write(child) for child in children if not isinstance(child, Not)]
                refused = [self.write(child.child) for child in children if isinstance(child, Not)]
                found = _balanced(wanted, Operator.AND)
                if refused:
                    return Operation(found, _balanced(refused, Operator.OR), Operator.AND_NOT)
                return found
        raise Unsupported("this kind of search cannot be sent to it")

    def _term(self, term: Term) -> Structure:
        text = term.text.strip(ANY_CHARACTERS)
        if not text or ANY_CHARACTERS in text or ONE_CHARACTER in text:
            raise Unsupported("it takes only * as a mask, and only at the ends of a word")
        if term.at_end and not term.at_start:
            raise Unsupported("it cannot search for the end of a value")
        needed: Attributes = {}
        if term.mode == "phrase" or term.at_start:
            needed[STRUCTURE] = 1
        if term.at_start:
            needed |= {POSITION: 1, COMPLETENESS: 3 if term.at_end else 1}
        if masks := term.text.endswith(ANY_CHARACTERS) + 2 * term.text.startswith(ANY_CHARACTERS):
            needed[TRUNCATION] = masks
        own = read_attributes(self.points.name(term.point))
        return self._operand((_KEYWORD if self.full else {}) | own | needed, text)

    def _operand(self, attributes: Attributes, text: str) -> Structure:
        if missing := lacking(text, self.encoding):
            raise Unsupported(f"its character set, {self.encoding}, has no {' '.join(missing)}")
        written = tuple(
            Attribute(type=kind, value=value if isinstance(value, int) else ComplexValue((value,)))
            for kind, value in sorted(attributes.items())
        )
        return AttributesPlusTerm(written, encode(text, self.encoding))


def _balanced(operands: Sequence[Structure], operator: Operator) -> Structure:
    """Servers limit the depth of a query sooner than its size."""
    if len(operands) == 1:
        return operands[0]
    half = len(operands) // 2
    return Operation(
        _balanced(operands[:half], operator), _balanced(operands[half:], operator), operator
    )
