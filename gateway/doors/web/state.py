"""A search page's state, which is all in its URL, and the links to its neighbours."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from gateway.doors.web.pages import Visit
from gateway.search.parameters import Parameters

Pair = tuple[str, str]

#: What belongs to one request, and so is not carried into the page's links.
_PASSING = ("lang", "offset", "cursor", "wait")
#: What only the page takes.
_DISPLAY = ("view", "timeline", "limit", "facet", "facet_limit")


@dataclass(frozen=True, slots=True)
class State:
    visit: Visit
    pairs: tuple[Pair, ...]

    @classmethod
    def of(cls, visit: Visit) -> "State":
        given = Parameters(visit.request.query.items())
        pairs = (
            (name, value)
            for name in dict.fromkeys(visit.request.query)
            for value in (given.listed(name) if name == "repository" else given.every(name))
            if name not in _PASSING
        )
        # A flag without a value is true.
        flags = (name for name in ("narrower", "merge") if visit.request.query.get(name) == "")
        return cls(visit, (*dict.fromkeys(pairs), *((name, "true") for name in flags)))

    def get(self, name: str, default: str = "") -> str:
        return Parameters(self.pairs).text(name, default)

    def only(self, *names: str) -> list[Pair]:
        return [pair for pair in self.pairs if pair[0] in names]

    @property
    def search(self) -> list[Pair]:
        """The parameters that decide which records are found, and their order."""
        return [pair for pair in self.pairs if pair[0] not in _DISPLAY]

    def link(self, **changes: object) -> str:
        """This search with some parameters replaced; None takes one away."""
        kept = [pair for pair in self.pairs if pair[0] not in changes]
        pairs = [*kept, *((name, value) for name, value in changes.items() if value)]
        # With no parameter at all, the address would be the front page's.
        return self.visit.url("/", pairs or [("view", "list")])

    def adding(self, *pairs: Pair) -> str:
        return replace(self, pairs=(*self.pairs, *pairs)).link()

    def without(self, pairs: Iterable[Pair]) -> str:
        dropped = set(pairs)
        return replace(self, pairs=tuple(p for p in self.pairs if p not in dropped)).link()


class Paging(NamedTuple):
    """Offsets. ``pages`` are page numbers with theirs; None stands for pages left out."""

    current: int
    previous: int | None
    next: int | None
    pages: list[tuple[int, int] | None]


def paging(offset: int, limit: int, total: int, deepest: int, more: bool) -> Paging | None:
    if not limit or not (offset or more):
        return None
    current = -(-offset // limit) + 1
    last = min(-(-total // limit), deepest // limit + 1) if more else current
    near = {1, last, *range(current - 2, current + 3)}
    pages: list[tuple[int, int] | None] = []
    for number in sorted(n for n in near if 1 <= n <= max(last, current)):
        pages += [None] if number > 1 and number - 1 not in near else []
        pages.append((number, offset if number == current else (number - 1) * limit))
    following = offset + limit if more and offset + limit <= deepest else None
    return Paging(current, max(offset - limit, 0) if offset else None, following, pages)
