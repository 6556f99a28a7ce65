"""Result sets. One is its search, not a copy of its records, so its size costs no memory.

It is run again for each further page, and is gone once that could give other records.
"""

import weakref
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from connectors.z3950.apdus import DeleteStatus
from connectors.z3950.diagnostics import Condition, Diagnostic
from gateway.doors.z3950.charsets import Charsets
from gateway.doors.z3950.refusals import Refusal, diagnostic, failures, refusal_for
from gateway.search import Gateway, Hit, Results, SearchRequest
from indexers.search.ranking import Sort
from profiles.query import InRepositories, Query, all_of

#: A search fetches this many records, so that the Present that follows needs no other.
FIRST_PAGE = 10
#: A set holds on to at most this many, and reads ahead so far for those who ask one by one.
HELD = 20
LONGEST_NAME = 200


@dataclass(slots=True)
class ResultSet:
    """``request`` names only the repositories that answered; ``lacking`` tells of the others."""

    request: SearchRequest
    total: int
    gateway: "weakref.ref[Gateway]"
    versions: Mapping[str, str]
    lacking: tuple[Diagnostic, ...] = ()
    notices: tuple[str, ...] = ()
    gone: str = ""
    offset: int = 0
    held: Sequence[Hit] = ()

    def operand(self, searched: tuple[str, ...]) -> Query:
        return limited_to(self.request.query, self.request.repositories, searched)

    async def hits(self, offset: int, count: int, gateway: Gateway) -> Sequence[Hit]:
        """Fewer than ``count`` if a live target will not give them all."""
        if self.offset <= offset and offset + count <= self.offset + len(self.held):
            return self.held[offset - self.offset :][:count]
        limits = gateway.config.limits
        if offset > limits.page_depth:
            detail = f"a page starts at record {limits.page_depth + 1} at the latest"
            raise Refusal(Condition.PRESENT_OUT_OF_RANGE, detail)
        limit = min(max(count, HELD), limits.page_size)
        results = await gateway.search(replace(self.request, offset=offset, limit=limit))
        self.verify(results)
        if failed := failures(results.repositories, Condition.UNSUPPORTED_SEARCH):
            raise refusal_for(failed)
        self.offset, self.held = offset, results.hits[:HELD]
        self.notices = _notices(results)
        return results.hits[:count]

    def verify(self, results: Results) -> None:
        """Refuse if a later search shows that one of this set's repositories has changed."""
        for status in results.repositories:
            if status.answered and self.versions.get(status.id) not in (None, status.version):
                self.gone, self.held = f"{status.id} has been updated; search again", ()
                raise Refusal(Condition.RESULT_SET_GONE, self.gone)


def limited_to(query: Query, repositories: tuple[str, ...], searched: tuple[str, ...]) -> Query:
    if searched and set(searched) <= set(repositories):
        return query
    return all_of([InRepositories(repositories), query])


def widened(repositories: Iterable[str], sets: Iterable[ResultSet]) -> tuple[str, ...]:
    theirs = (id for found in sets for id in found.request.repositories)
    return tuple(dict.fromkeys((*repositories, *theirs)))


async def make_set(
    gateway: Gateway,
    query: Query,
    repositories: tuple[str, ...],
    sort: Sort,
    via: tuple[str, ...],
    operands: Collection[ResultSet],
) -> ResultSet:
    limit = min(FIRST_PAGE, gateway.config.limits.page_size)
    # Merging would leave positions without a record.
    request = SearchRequest(
        query, repositories, sort=sort, limit=limit, highlight=False, merge=False, via=via
    )
    results = await gateway.search(request)
    for operand in operands:
        operand.verify(results)
    failed = failures(results.repositories, Condition.UNSUPPORTED_SEARCH)
    versions = {found.id: found.version for found in results.repositories if found.answered}
    if failed and not versions:
        raise refusal_for(failed)
    sampled = (
        diagnostic(Condition.ONLY_A_SUBSET_AVAILABLE, f"{status.id}: {status.remark}")
        for status in results.repositories
        if status.sample or status.in_part
    )
    inherited = (each for operand in operands for each in operand.lacking)
    return ResultSet(
        replace(request, repositories=tuple(versions)),
        results.total,
        weakref.ref(gateway),
        versions,
        tuple(dict.fromkeys((*failed, *sampled, *inherited))),
        _notices(results),
        # A repository that failed midway has weighed in on this order, and will not on later pages.
        held=() if failed else results.hits,
    )


def _notices(results: Results) -> tuple[str, ...]:
    return tuple(f"{found.id}: {found.notice}" for found in results.repositories if found.notice)


class ResultSets:
    """One session's sets by name. The least recently used makes room for a new one."""

    def __init__(self, charsets: Charsets) -> None:
        self._charsets = charsets
        self._sets: dict[str, ResultSet] = {}
        self._dropped: dict[str, None] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._sets

    def get(self, name: str, gateway: Gateway) -> ResultSet:
        shown = self._charsets.shown(name)
        if name in self._dropped:
            raise Refusal(Condition.RESULT_SET_GONE, f"{shown} made room for newer sets")
        if name not in self._sets:
            raise Refusal(Condition.NO_SUCH_RESULT_SET, shown)
        found = self._sets[name] = self._sets.pop(name)
        if found.gateway() is not gateway:
            # New settings may find other records, or make a value of a held one private.
            found.gone, found.held = "the server's settings have changed; search again", ()
        if found.gone:
            raise Refusal(Condition.RESULT_SET_GONE, found.gone)
        return found

    def check_name(self, name: str) -> None:
        if len(name) > LONGEST_NAME:
            raise Refusal(Condition.ILLEGAL_RESULT_SET_NAME, self._charsets.shown(name))

    def put(self, name: str, found: ResultSet, most: int) -> None:
        self.delete(name)
        self._sets[name] = found
        while len(self._sets) > most:
            oldest = next(iter(self._sets))
            del self._sets[oldest]
            self._dropped[oldest] = None
        while len(self._dropped) > 10 * most:
            del self._dropped[next(iter(self._dropped))]

    def delete(self, name: str) -> DeleteStatus:
        if name in self._dropped:
            del self._dropped[name]
            return DeleteStatus.ALREADY_GONE
        return DeleteStatus.SUCCESS if self._sets.pop(name, None) else DeleteStatus.NO_SUCH_SET

    def clear(self) -> None:
        self._sets.clear()
        self._dropped.clear()
