"""Why a request is refused, as a Bib-1 diagnostic."""

from collections.abc import Iterable

from connectors.z3950.diagnostics import Condition, Diagnostic
from gateway.search import Status
from profiles.errors import QueryError

_CONDITIONS = {
    "syntax": Condition.MALFORMED_QUERY,
    "access-point": Condition.UNSUPPORTED_USE,
    "repository": Condition.NO_SUCH_DATABASE,
    "sort": Condition.CANNOT_SORT_BY_KEY,
    "too-many-sort-keys": Condition.TOO_MANY_SORT_KEYS,
    "relation": Condition.UNSUPPORTED_RELATION,
    "modifier": Condition.UNSUPPORTED_RELATION,
    "context-set": Condition.UNSUPPORTED_ATTRIBUTE_SET,
    "proximity": Condition.UNSUPPORTED_OPERATOR,
    "boolean-modifier": Condition.UNSUPPORTED_OPERATOR,
    "anchor": Condition.UNSUPPORTED_POSITION,
    "sort-missing": Condition.UNSUPPORTED_MISSING_DATA_ACTION,
    "masking": Condition.UNSUPPORTED_TRUNCATION,
    "term": Condition.ILLEGAL_TERM_FOR_ATTRIBUTE,
    "combination": Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION,
    "empty": Condition.MALFORMED_TERM,
    "no-word": Condition.ONLY_STOP_WORDS,
    "too-long": Condition.QUERY_TOO_LONG,
    "too-many-clauses": Condition.TOO_MANY_OPERATORS,
    "too-deep": Condition.TOO_MANY_OPERATORS,
    "too-many-words": Condition.TOO_MANY_TRUNCATED_WORDS,
}
_LONGEST_DETAIL = 300


class Refusal(Exception):
    """The request fails, and the session goes on."""

    def __init__(self, condition: Condition, detail: object = "", *more: Diagnostic) -> None:
        super().__init__(condition, detail)
        self.diagnostics = (diagnostic(condition, detail), *more)

    @classmethod
    def of(cls, error: QueryError) -> "Refusal":
        return cls(_CONDITIONS.get(error.kind, Condition.UNSUPPORTED_SEARCH), error)


def diagnostic(condition: Condition, detail: object = "") -> Diagnostic:
    return Diagnostic(condition=condition, detail=str(detail)[:_LONGEST_DETAIL])


def failures(statuses: Iterable[Status], unsupported: Condition) -> tuple[Diagnostic, ...]:
    """One diagnostic for each repository that did not answer."""
    return tuple(
        diagnostic(
            unsupported if status.status == "unsupported" else Condition.DATABASE_UNAVAILABLE,
            f"{status.id}: {status.message}",
        )
        for status in statuses
        if not status.answered
    )


def refusal_for(diagnostics: tuple[Diagnostic, ...]) -> Refusal:
    first, *more = diagnostics
    return Refusal(Condition(first.condition), first.detail, *more)
