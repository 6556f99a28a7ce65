"""The one source interface. A local index and a live target answer the same request."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from connectors.targets import Unsupported
from connectors.targets.wording import Named
from gateway.search.messages import SearchRequest
from indexers.analysis.documents import Entry
from indexers.search.plan import Plan
from indexers.search.ranking import Heading, Ranking, Window
from indexers.search.scoring import Scorer, Statistics
from profiles.authorities import Expansion
from profiles.query import Term

__all__ = ["Description", "Session", "Source", "Task", "Unsupported"]


@dataclass(frozen=True, slots=True)
class Task:
    """A request, with the plan and the other names that were worked out for it.

    The rest is for live targets: how many are searched, where the names stand in each term, and
    the gateways passed, this one last.
    """

    request: SearchRequest
    plan: Plan
    expansions: Sequence[Expansion]
    targets: int = 0
    names: Mapping[Term, Sequence[Named]] = field(default_factory=dict)
    via: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Description:
    """A source's state. ``message`` says why it cannot answer, if it cannot."""

    records: int | None = None
    updated: str | None = None
    message: str = ""


class Session(Protocol):
    """One search at one source, whose records do not change while it lasts."""

    @property
    def statistics(self) -> Statistics: ...

    @property
    def version(self) -> str: ...

    async def rank(self, scorer: Scorer, window: Window) -> Ranking: ...

    async def entries(self, ids: Sequence[str]) -> Sequence[Entry | None]: ...


class Source(Protocol):
    """The fan-out owns deadlines and failures: a source just works, or raises.

    The message of a ``TongchaError`` is shown to the public; any other error is only logged.
    """

    @property
    def abilities(self) -> frozenset[str]:
        """Which of ``facets``, ``sort`` and ``scan`` cover all of its records."""

    async def begin(self, task: Task) -> Session: ...

    async def entry(self, id: str) -> Entry | None: ...

    async def headings(
        self, fields: tuple[str, ...], key: str, count: int
    ) -> Sequence[Heading]: ...

    async def describe(self) -> Description: ...

    async def close(self) -> None: ...
