"""A search as every front door asks it, and its results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from indexers.analysis.documents import Entry
from indexers.search.highlights import Highlight
from indexers.search.ranking import Sort
from profiles.authorities import Expansion
from profiles.query import Everything, Query


@dataclass(frozen=True, slots=True)
class SearchRequest:
    """No ``repositories`` means all. With a ``cursor``, ``offset`` counts on from it."""

    query: Query = field(default_factory=Everything)
    repositories: tuple[str, ...] = ()
    facets: tuple[str, ...] = ()
    facet_limit: int = 100
    sort: Sort = field(default_factory=Sort)
    offset: int = 0
    limit: int = 10
    cursor: str = ""
    expand: bool = True
    narrower: bool = False
    highlight: bool = True
    explain: bool = False


@dataclass(frozen=True, slots=True)
class Hit:
    repository: str
    entry: Entry
    score: float
    highlights: Sequence[Highlight] = ()
    explanation: Sequence[Mapping[str, Any]] | None = None


class FacetValue(NamedTuple):
    value: str
    records: int


@dataclass(frozen=True, slots=True)
class Status:
    """How one repository answered. ``version`` changes whenever its records may have."""

    id: str
    status: Literal["ok", "timeout", "error", "unsupported"] = "ok"
    total: int = 0
    took_ms: float = 0.0
    message: str = ""
    version: str = ""


@dataclass(frozen=True, slots=True)
class Results:
    """``cursor`` continues after the last hit; it is empty when there are no more."""

    total: int
    hits: Sequence[Hit]
    facets: Mapping[str, Sequence[FacetValue]]
    expansions: Sequence[Expansion]
    repositories: Sequence[Status]
    took_ms: float
    cursor: str = ""

    @property
    def partial(self) -> bool:
        return any(repository.status != "ok" for repository in self.repositories)
