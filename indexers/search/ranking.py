"""What is asked of one repository once the statistics are summed, and what it answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from profiles.errors import QueryError

SORTS = ("relevance", "date", "title", "creator", "identifier")


@dataclass(frozen=True, slots=True)
class Sort:
    """Relevance runs from best to worst. A record without the key comes last either way."""

    by: str = "relevance"
    descending: bool = False

    @classmethod
    def parse(cls, text: str) -> "Sort":
        by = text.removeprefix("-")
        if by not in SORTS or text == "-relevance":
            known = ", ".join(SORTS)
            message = f"cannot sort by {text!r}; use one of {known}, or -date for the reverse"
            raise QueryError(message, "sort", text)
        return cls(by, by != text)

    def __str__(self) -> str:
        return "-" * self.descending + self.by


class Ranked(NamedTuple):
    """``key`` is the document's sort key: empty if it has none, or the sort is by relevance."""

    id: str
    score: float
    key: str = ""


@dataclass(frozen=True, slots=True)
class Window:
    """Asks for the first ``size`` documents in order, ties broken by id.

    With ``after``, only those beyond that place. Of the documents that tie with it, ``ties``
    keeps ``all``, ``none``, or those with a ``greater`` id.
    """

    size: int
    sort: Sort = field(default_factory=Sort)
    facets: tuple[str, ...] = ()
    after: Ranked | None = None
    ties: str = "greater"


@dataclass(frozen=True, slots=True)
class Ranking:
    """``facets`` counts every labelled value among all ``total`` matches.

    ``missing`` says in words which part of the index did not answer, if any.
    """

    total: int
    hits: Sequence[Ranked] = ()
    facets: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    missing: str = ""


class Heading(NamedTuple):
    """A whole value, as a list of terms shows it, and the number of records that have it."""

    key: str
    label: str
    records: int
