"""Segments seen as one index, with what has been read from them kept for the next search."""

import threading
from bisect import bisect_left, bisect_right
from collections import OrderedDict
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from itertools import accumulate
from typing import Any, Protocol, TypeVar

import numpy as np

from indexers.analysis.documents import Entry
from indexers.engines.arrays.batch import POSITION_BITS
from indexers.engines.arrays.columns import NONE, Column, HeadingList
from indexers.engines.arrays.search import ArraySearch
from indexers.search.plan import Plan, terms_like
from indexers.search.ranking import Heading
from indexers.search.scoring import Integers

T = TypeVar("T")

#: Posting lists kept decoded, in bytes for each open index.
CACHE_BYTES = 64 << 20
_BYTES_AN_ENTRY = 300


class Segment(Protocol):
    """Documents numbered from 0. A stream or column that it lacks reads as empty."""

    @property
    def size(self) -> int: ...

    @property
    def streams(self) -> Collection[str]: ...

    @property
    def deleted(self) -> Collection[int]: ...

    def entry(self, number: int) -> bytes: ...

    def years(self) -> Integers:
        """A row of first and last year for each document; for one without, first > last."""

    def column(self, name: str) -> Column: ...

    def lengths(self, stream: str) -> Integers: ...

    def vocabulary(self, stream: str) -> list[str]: ...

    def places(self, stream: str, term: str) -> Integers:
        """Where a term stands, sorted. In a stream without positions, any position."""


class ArraySnapshot:
    def __init__(self, segments: Sequence[Segment]) -> None:
        self._segments = segments
        *self._firsts, self.size = accumulate((segment.size for segment in segments), initial=0)
        self.streams = frozenset(name for segment in segments for name in segment.streams)
        self.live = np.ones(self.size, np.bool_)
        for segment, first in self._parts():
            self.live[first + np.fromiter(segment.deleted, np.int64)] = False
        self.count = int(self.live.sum())
        self._kept: dict[object, Any] = {}
        self._places: OrderedDict[tuple[str, str], Integers] = OrderedDict()
        self._bytes = 0
        self._lock = threading.Lock()

    def search(self, plan: Plan, repository: str, deadline: float) -> ArraySearch:
        return ArraySearch(self, plan, repository, deadline)

    def entries(self, ids: Sequence[str]) -> list[Entry | None]:
        return [None if (n := self.number(id)) is None else self._entry(n) for id in ids]

    def headings(self, fields: tuple[str, ...], key: str, count: int) -> list[Heading]:
        def build() -> HeadingList:
            return HeadingList.of(self._column([f"heading.{field}" for field in fields]))

        return self._keep(("headings", fields), build).around(key, count)

    def number(self, id: str) -> int | None:
        """The number of the live document with this id."""
        ids = self.column("id").values
        code = bisect_left(ids, id)
        if code == len(ids) or ids[code] != id or self._numbers[code] < 0:
            return None
        return int(self._numbers[code])

    def column(self, name: str) -> Column:
        return self._keep(("column", name), lambda: self._column([name]))

    def ranks(self, name: str) -> Integers:
        return self._keep(("ranks", name), lambda: self.column(name).ranks(self.size))

    def lengths(self, stream: str) -> Integers:
        return self._keep(
            ("lengths", stream),
            lambda: np.concatenate([part.lengths(stream) for part in self._segments]) * self.live,
        )

    def totals(self, stream: str) -> tuple[int, int]:
        """How many live documents have the stream, and how many tokens they have in it."""
        return self._keep(
            ("totals", stream),
            lambda: (int(np.count_nonzero(self.lengths(stream))), int(self.lengths(stream).sum())),
        )

    @cached_property
    def years(self) -> tuple[Integers, Integers]:
        rows = np.concatenate([NONE.reshape(0, 2), *(part.years() for part in self._segments)])
        return rows[:, 0].copy(), rows[:, 1].copy()

    def terms_like(self, stream: str, pattern: str) -> list[str]:
        terms = self._keep(
            ("vocabulary", stream),
            lambda: sorted({term for part in self._segments for term in part.vocabulary(stream)}),
        )
        return terms_like(terms, pattern)

    def places(self, stream: str, term: str) -> Integers:
        """Where a term stands in the live documents, sorted."""
        key = (stream, term)
        with self._lock:
            if key in self._places:
                self._places.move_to_end(key)
                return self._places[key]
        parts = [part.places(stream, term) + (n << POSITION_BITS) for part, n in self._parts()]
        places = np.concatenate(parts)
        if self.count < self.size:
            places = places[self.live[places >> POSITION_BITS]]
        with self._lock:
            if key not in self._places:
                self._places[key] = places
                self._bytes += places.nbytes + _BYTES_AN_ENTRY
            while self._bytes > CACHE_BYTES:
                self._bytes -= self._places.popitem(last=False)[1].nbytes + _BYTES_AN_ENTRY
        return places

    @cached_property
    def _numbers(self) -> Integers:
        column = self.column("id")
        numbers = np.full(len(column.values), -1, np.int64)
        numbers[column.codes] = column.documents
        return numbers

    def _parts(self) -> list[tuple[Segment, int]]:
        return list(zip(self._segments, self._firsts, strict=True))

    def _column(self, names: list[str]) -> Column:
        parts = [(part.column(name), first) for name in names for part, first in self._parts()]
        return Column.joined(parts).only(self.live)

    def _entry(self, number: int) -> Entry:
        part = bisect_right(self._firsts, number) - 1
        return Entry.from_bytes(self._segments[part].entry(number - self._firsts[part]))

    def _keep(self, key: object, build: Callable[[], T]) -> T:
        # Two threads may both build it; either result will do.
        if key not in self._kept:
            self._kept[key] = build()
        kept: T = self._kept[key]
        return kept
