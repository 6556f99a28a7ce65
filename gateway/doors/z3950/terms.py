"""One term with its attributes, as a part of the query tree."""

import re
from typing import Literal

from connectors.z3950.diagnostics import Condition
from gateway.doors.z3950.attributes import (
    ALL_RECORDS,
    ANYWHERE,
    INCOMPLETE,
    STRUCTURES,
    Attributes,
    Relation,
    Truncation,
)
from gateway.doors.z3950.refusals import Refusal
from indexers.analysis.documents import Analyzer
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
    Years,
)

#: Bib-1's local number and doc-id, which also find a record by its id.
_RECORD_IDS = (12, 1032)
_MATCHING = (Relation.EQUAL, Relation.STEM, Relation.RELEVANCE)
_NO_MASKS = str.maketrans(ANY_CHARACTERS + ONE_CHARACTER + "\0", "   ")
_YEAR = re.compile(r"-?\d{1,4}")
_TWO_YEARS = re.compile(r"(-?\d{1,4})\s+(-?\d{1,4})")
_MASKS = {
    Truncation.HASH: str.maketrans({"#": ANY_CHARACTERS}),
    Truncation.Z39_58: str.maketrans({"?": ANY_CHARACTERS, "#": ONE_CHARACTER}),
}
_ENDS = {
    Truncation.RIGHT: ("", ANY_CHARACTERS),
    Truncation.LEFT: (ANY_CHARACTERS, ""),
    Truncation.BOTH: (ANY_CHARACTERS, ANY_CHARACTERS),
}


def term_query(text: str, asked: Attributes, analyzer: Analyzer) -> Query:
    text, point = text.translate(_NO_MASKS).strip(), asked.point.name
    if asked.use == ALL_RECORDS or (asked.relation == Relation.ALWAYS and point == "any"):
        return Everything()
    if asked.relation == Relation.ALWAYS:
        return Term(ANY_CHARACTERS, point, "phrase")
    if not text:
        raise Refusal(Condition.MALFORMED_TERM, "it is empty")
    kind = STRUCTURES.get(asked.structure or 0)
    if point == "date" or asked.point.years:
        is_year = asked.truncation == Truncation.NONE and _YEAR.fullmatch(text)
        if is_year or kind == "years" or asked.relation not in _MATCHING:
            return _years(text, asked, analyzer)
    if asked.relation not in _MATCHING:
        raise Refusal(Condition.UNSUPPORTED_RELATION, f"{asked.relation} is for dates")
    if kind == "years":
        detail = f"structure {asked.structure} is for dates"
        raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION, detail)
    term = _words(text, kind, asked)
    if asked.use in _RECORD_IDS and asked.truncation == Truncation.NONE:
        return Or((HasId(text), term))
    if not analyzer.key(text) and term.text.strip(ANY_CHARACTERS):
        raise Refusal(Condition.ONLY_STOP_WORDS, f"{text} holds no word")
    return term


def _words(text: str, kind: str | None, asked: Attributes) -> Term:
    whole = asked.completeness != INCOMPLETE
    at_start = whole or asked.position != ANYWHERE
    mode: Literal["all", "any", "phrase"] = "any" if kind == "any" else "all"
    if at_start or kind == "phrase":
        mode = "phrase"
    truncation = Truncation(asked.truncation)
    if truncation == Truncation.Z39_58 and re.search(r"\?[0-9]", text):
        raise Refusal(Condition.UNSUPPORTED_TRUNCATION, "104 with a number after ?")
    if truncation in _MASKS:
        text = text.translate(_MASKS[truncation])
    elif truncation in _ENDS:
        before, after = _ENDS[truncation]
        pieces = [text] if mode == "phrase" else text.split()
        text = " ".join(before + piece + after for piece in pieces)
    return Term(text, asked.point.name, mode, at_start, whole)


def _years(text: str, asked: Attributes, analyzer: Analyzer) -> Query:
    """A record matches if any of its years does; ``WITHIN`` asks for all of them."""
    if asked.truncation != Truncation.NONE:
        raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION, "a year cannot be truncated")
    start: int | None
    end: int | None
    if _YEAR.fullmatch(text):
        start = end = int(text)
    elif pair := _TWO_YEARS.fullmatch(text):
        start, end = sorted(map(int, pair.groups()))
    elif span := analyzer.dates.read_query(text):
        start, end = span
    else:
        raise Refusal(Condition.ILLEGAL_TERM_FOR_ATTRIBUTE, f"{text} is not a year or a period")
    during: Query = Years(start, end)
    if not any(map(str.isdigit, text)):
        # The planner knows that 清 does not begin with the last year of 明.
        points = analyzer.profile.access_points.values()
        during = next((Term(text, point.name) for point in points if point.years), during)
    earlier = Or(()) if start is None else Years(None, start - 1)
    later = Or(()) if end is None else Years(end + 1, None)
    by_relation: dict[int, Query] = {
        Relation.LESS: earlier,
        Relation.AT_MOST: Years(None, end),
        Relation.AT_LEAST: Years(start, None),
        Relation.GREATER: later,
        Relation.NOT_EQUAL: And((Or((earlier, later)), Not(during))),
        Relation.WITHIN: Years(start, end, within=True),
    }
    return by_relation.get(asked.relation, during)
