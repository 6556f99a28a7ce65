"""Sort keys, as ``sortBy`` and SRU's ``sortKeys`` name them."""

from collections.abc import Sequence

from profiles.errors import QueryError
from profiles.syntax.cql.indexes import Scope

_RELEVANCE = ("relevance", "score", "cql.relevance", "rec.score")
#: YAZ asks for case to count unless it is told otherwise, so that cannot be refused.
_WITHOUT_EFFECT = ("ignorecase", "respectcase", "ignoreaccents")


def sort_order(keys: Sequence[tuple[str, Sequence[str]]], scope: Scope) -> str:
    """Indexes with their modifiers, in the API's spelling: ``-date,title``."""
    return ",".join(_key(written, modifiers, scope) for written, modifiers in keys)


def _key(written: str, modifiers: Sequence[str], scope: Scope) -> str:
    directions = [name for name in modifiers if name in ("ascending", "descending")]
    descending = directions[-1:] == ["descending"]
    for name in modifiers:
        if name in (*directions, "missinglow" if descending else "missinghigh"):
            continue
        if name.startswith("missing"):
            raise QueryError("records without the sort key come last", "sort-missing", name)
        if name not in _WITHOUT_EFFECT:
            raise QueryError(f"the sort modifier {name!r} is not supported", "sort", name)
    if written.lower() in _RELEVANCE:
        return "relevance"
    index = scope.index(written)
    if index.kind != "point":
        raise QueryError(f"cannot sort by {written!r}", "sort", written)
    is_date = scope.profile.access_points[index.name].years
    return "-" * descending + ("date" if is_date else index.name)
