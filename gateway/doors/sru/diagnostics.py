"""SRU's standard diagnostics, and which of them a fault gets."""

from collections.abc import Sequence
from enum import IntEnum

from gateway.search import Status
from profiles.errors import QueryError


class Condition(IntEnum):
    SYSTEM_ERROR = 1
    UNAVAILABLE = 2
    OPERATION = 4
    VERSION = 5
    PARAMETER_VALUE = 6
    MISSING_PARAMETER = 7
    SYNTAX = 10
    QUERY_TOO_LONG = 12
    PARENTHESES = 13
    CONTEXT_SET = 15
    INDEX = 16
    RELATION = 19
    RELATION_MODIFIER = 20
    RELATION_FOR_INDEX = 22
    EMPTY_TERM = 27
    MASKED_WORDS_TOO_SHORT = 29
    ANCHOR_POSITION = 32
    ONLY_STOP_WORDS = 35
    TERM_FORMAT = 36
    TOO_MANY_BOOLEANS = 38
    PROXIMITY = 39
    BOOLEAN_MODIFIER = 46
    QUERY_FEATURE = 48
    MASK_POSITION = 49
    PARTIAL = 59
    START_OUT_OF_RANGE = 61
    SCHEMA = 66
    NOT_IN_SCHEMA = 67
    PACKING = 71
    XPATH = 72
    SORT = 80
    TOO_MANY_SORT_KEYS = 84
    SORT_MISSING_VALUE = 92
    STYLESHEET = 111
    SCAN_POSITION = 120
    TOO_MANY_TERMS = 121
    DATABASE = 235


_BY_KIND = {
    "syntax": Condition.SYNTAX,
    "too-long": Condition.QUERY_TOO_LONG,
    "too-deep": Condition.PARENTHESES,
    "context-set": Condition.CONTEXT_SET,
    "access-point": Condition.INDEX,
    "relation": Condition.RELATION,
    "modifier": Condition.RELATION_MODIFIER,
    "combination": Condition.RELATION_FOR_INDEX,
    "empty": Condition.EMPTY_TERM,
    "no-word": Condition.ONLY_STOP_WORDS,
    "too-many-words": Condition.MASKED_WORDS_TOO_SHORT,
    "anchor": Condition.ANCHOR_POSITION,
    "term": Condition.TERM_FORMAT,
    "too-many-clauses": Condition.TOO_MANY_BOOLEANS,
    "proximity": Condition.PROXIMITY,
    "boolean-modifier": Condition.BOOLEAN_MODIFIER,
    "masking": Condition.MASK_POSITION,
    "sort": Condition.SORT,
    "too-many-sort-keys": Condition.TOO_MANY_SORT_KEYS,
    "sort-missing": Condition.SORT_MISSING_VALUE,
    "repository": Condition.DATABASE,
}


class Diagnostic(Exception):
    """Raised, it is the whole answer; listed beside records, it is a warning."""

    def __init__(self, condition: Condition, details: str = "", message: str = "") -> None:
        super().__init__(message)
        self.condition, self.details, self.message = condition, details, message


def diagnostic_for(error: QueryError) -> Diagnostic:
    return Diagnostic(_BY_KIND.get(error.kind, Condition.PARAMETER_VALUE), error.detail, str(error))


def shortfalls(statuses: Sequence[Status]) -> list[Diagnostic]:
    """A warning for each repository that left something out. If none answered, it is raised."""
    failed = [found for found in statuses if not found.answered]
    if failed and len(failed) == len(statuses):
        is_refused = all(found.status == "unsupported" for found in failed)
        raise Diagnostic(
            Condition.QUERY_FEATURE if is_refused else Condition.UNAVAILABLE,
            ", ".join(found.id for found in failed),
            "; ".join(f"{found.id}: {found.message}" for found in failed),
        )
    return [
        Diagnostic(Condition.PARTIAL, found.id, f"{found.id}: {found.remark}")
        for found in statuses
        if found.fell_short or found.notice
    ]
