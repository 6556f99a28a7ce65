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
    """No ``repositories`` means all. With a ``cursor``, ``offset`` counts on from it.

    ``merge`` shows an object that several repositories hold once, so there may be fewer hits than
    the total. ``via`` names the gateways that the request has come through.
    """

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
    merge: bool = True
    via: tuple[str, ...] = ()


class Holder(NamedTuple):
    """Another repository's record of a hit's object."""

    repository: str
    entry: Entry


@dataclass(frozen=True, slots=True)
class Hit:
    repository: str
    entry: Entry
    score: float
    highlights: Sequence[Highlight] = ()
    explanation: Sequence[Mapping[str, Any]] | None = None
    also: Sequence[Holder] = ()


class FacetValue(NamedTuple):
    value: str
    records: int


class Sample(NamedTuple):
    """Of ``facets``, ``filters`` and ``sort``, ``limited`` saw only a target's first records."""

    records: int
    of: int
    limited: tuple[str, ...]

    @property
    def notice(self) -> str:
        what, verb = " and ".join(self.limited), "covers" if self.limited == ("sort",) else "cover"
        return f"{what} {verb} only the first {self.records:,} of its {self.of:,} records"


@dataclass(frozen=True, slots=True)
class Status:
    """How one repository answered. ``version`` changes whenever its records may have.

    A live target has no version. ``notice`` says in words what an ``ok`` answer leaves out.
    One that answered ``in_part`` searched only some of its records; those it found are hits.
    """

    id: str
    status: Literal["ok", "timeout", "error", "unsupported"] = "ok"
    total: int = 0
    took_ms: float = 0.0
    message: str = ""
    version: str = ""
    notice: str = ""
    sample: Sample | None = None
    in_part: bool = False

    @property
    def answered(self) -> bool:
        return self.status == "ok" or self.in_part

    @property
    def fell_short(self) -> bool:
        return self.status != "ok" or self.in_part

    @property
    def remark(self) -> str:
        return self.message or self.notice


@dataclass(frozen=True, slots=True)
class Results:
    """``cursor`` continues after the last hit; it is empty when there are no more.

    The repositories that are still ``pending`` have no status yet. Of the ``total``, at least
    ``merged`` records are no hits of their own, since another hit shows their object.
    """

    total: int
    hits: Sequence[Hit]
    facets: Mapping[str, Sequence[FacetValue]]
    expansions: Sequence[Expansion]
    repositories: Sequence[Status]
    took_ms: float
    cursor: str = ""
    pending: tuple[str, ...] = ()
    merged: int = 0

    @property
    def partial(self) -> bool:
        return bool(self.pending) or any(found.fell_short for found in self.repositories)
