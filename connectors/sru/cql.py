"""Write the query tree as CQL. Every term is quoted and escaped, so text stays text."""

import re

from connectors.targets.catalogue import RECORD_ID, Points
from connectors.targets.interface import Unsupported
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

#: How an index may be named in the settings.
INDEX = re.compile(r"[^\s()=<>\"/\\]+")
SERVER_CHOICE = "cql.serverChoice"

_ESCAPES = str.maketrans(
    {c: "\\" + c for c in '\\"*?^'} | {ANY_CHARACTERS: "*", ONE_CHARACTER: "?"}
)


def write_cql(query: Query, points: Points, adjacency: str = "adj") -> str:
    """``adjacency`` is the relation for a phrase: before CQL 1.2 it was ``=``."""

    def operand(node: Query) -> str:
        text = write_cql(node, points, adjacency)
        return f"({text})" if isinstance(node, And | Or) else text

    match query:
        case Term(text, point, mode, at_start, at_end):
            index = points.name(point)
            relation = adjacency if mode == "phrase" else "="
            term = f'"{"^" * at_start}{text.translate(_ESCAPES)}{"^" * at_end}"'
            # A term alone is understood even by servers that know no index by that name.
            return (
                term if (index, relation) == (SERVER_CHOICE, "=") else f"{index} {relation} {term}"
            )
        case HasId(id):
            return f'{points.name(RECORD_ID)} = "{id.translate(_ESCAPES)}"'
        case Everything():
            return "cql.allRecords = 1"
        case Or(children):
            return " or ".join(map(operand, children))
        case And((first, *rest)):
            others = (
                f"not {operand(node.child)}" if isinstance(node, Not) else f"and {operand(node)}"
                for node in rest
            )
            return " ".join((operand(first), *others))
    raise Unsupported("this kind of search cannot be sent to it")
