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
from profiles.query import ANY_CHARACTERS, ONE_CHARACTER, Everything, HasId, Or, Query, Term
from profiles.syntax.years import YEAR, compare_years

#: Bib-1's local number and doc-id, which also find a record by its id.
_RECORD_IDS = (12, 1032)
_MATCHING = (Relation.EQUAL, Relation.STEM, Relation.RELEVANCE)
_NO_MASKS = str.maketrans(ANY_CHARACTERS + ONE_CHARACTER + "\0", "   ")
_COMPARISONS: dict[int, str] = {
    Relation.LESS: "<",
    Relation.AT_MOST: "<=",
    Relation.AT_LEAST: ">=",
    Relation.GREATER: ">",
    Relation.NOT_EQUAL: "<>",
    Relation.WITHIN: "within",
}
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
        is_year = asked.truncation == Truncation.NONE and YEAR.fullmatch(text)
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
    if asked.truncation != Truncation.NONE:
        raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION, "a year cannot be truncated")
    relation = _COMPARISONS.get(asked.relation, "=")
    return compare_years(relation, text, analyzer.profile, analyzer.dates)
