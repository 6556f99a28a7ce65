"""The records fetched so far for one query, in the target's own order."""

import asyncio
import hashlib
import threading
import time
from collections import Counter, OrderedDict, deque
from collections.abc import Awaitable, Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from connectors.targets import Reply, TargetError
from connectors.targets.unread import has_a_record
from indexers.analysis.documents import Analyzer
from indexers.engines.arrays.snapshot import ArraySnapshot
from indexers.search.in_memory import memory_index
from profiles.record import Record

#: Records asked for in one request.
MOST_AT_ONCE = 100
_SHORT_REPLIES_TOGETHER = 4
#: Later pages use what was fetched until it has been idle, or has lasted, this many seconds.
IDLE, LIFETIME = 60.0, 900.0
#: For each target. The latest search is kept however large it is.
MOST_SEARCHES, MOST_KEPT_RECORDS = 64, 2000
_LONGEST_ID = 500
_MOST_NOTICES = 5


class Block(NamedTuple):
    """``places`` gives the target's own order of the ids."""

    records: ArraySnapshot
    places: Mapping[str, int]


def public_record(record: Record, analyzer: Analyzer) -> Record:
    """With an id, which is made from its content if the target gives none."""
    record = analyzer.profile.public(record)
    if 0 < len(record.id) <= _LONGEST_ID and record.id not in (".", ".."):
        return record
    content = ascii((record.fields, record.url)).encode()
    return replace(record, id=hashlib.blake2b(content, digest_size=8).hexdigest())


@lru_cache(maxsize=16)
def _for_facets(analyzer: Analyzer) -> Analyzer:
    """Without access points, no value is indexed."""
    return analyzer.with_profile(replace(analyzer.profile, access_points={}))


class Fetched:
    """``count`` records have come. They are read and analysed only as far as they are ranked."""

    def __init__(self, ask: Callable[[int, int], Awaitable[Reply]], analyzer: Analyzer) -> None:
        self.total: int | None = None
        self.count = 0
        self.notices: dict[str, None] = {}
        self.is_partial = False
        self.began = self.used = time.monotonic()
        self._ask, self._analyzer = ask, analyzer
        self._ended, self._size = False, MOST_AT_ONCE
        self._latest: int | None = None
        self._unread: deque[tuple[Sequence[Record | str], int]] = deque()
        self._records: list[Record | None] = []
        self._ids: set[str] = set()
        self._blocks: dict[tuple[int, int], Block] = {}
        self._fetching, self._reading = asyncio.Lock(), threading.Lock()

    async def start(self, count: int) -> None:
        """Ask once for this many records, unless the target has answered already."""
        async with self._fetching:
            if self.total is None:
                await self._fetch(min(count, MOST_AT_ONCE))

    async def reach(self, count: int) -> None:
        """Fetch until there are this many records, or all. What comes before a failure stays."""
        await self.start(count)
        async with self._fetching:
            while self.count < (last := min(count, self.total or 0)) and not self._ended:
                await self._fetch(last)

    async def _fetch(self, last: int) -> None:
        """Some more. A target that sends few at a time is asked for several parts at once."""
        together = _SHORT_REPLIES_TOGETHER if self._size < MOST_AT_ONCE else 1
        starts = range(self.count, last, self._size)[:together] or [0]
        parts = [(start, min(self._size, last - start)) for start in starts]
        replies = await asyncio.gather(*(self._ask(*p) for p in parts), return_exceptions=True)
        for (start, wanted), reply in zip(parts, replies, strict=True):
            if start != self.count or self._ended:
                break
            if not isinstance(reply, BaseException):
                self._add(reply, wanted)
            elif start == starts[0]:
                raise reply

    def block(self, start: int, stop: int) -> Block:
        """The readable records in these places, which have been reached."""
        with self._reading:
            if (start, stop) not in self._blocks:
                records = self._read(start, stop)
                places = {record.id: number for number, record in enumerate(records)}
                self._blocks[start, stop] = Block(memory_index(records, self._analyzer), places)
            return self._blocks[start, stop]

    def facets(self, stop: int, names: Sequence[str]) -> dict[str, Counter[str]]:
        """The counts over the first records, at half the cost of making them fit to be ranked."""
        with self._reading:
            found = [_for_facets(self._analyzer).document(r).facets for r in self._read(0, stop)]
        return {name: Counter(v for of in found for v in of.get(name, ())) for name in names}

    def _read(self, start: int, stop: int) -> list[Record]:
        while len(self._records) < stop:
            sent, place = self._unread[0]
            self._records.append(self._own(sent[place]))
            self._unread.popleft()
        return [record for record in self._records[start:stop] if record]

    def _add(self, reply: Reply, wanted: int) -> None:
        sent = min(len(reply.records), wanted)
        if self.count and reply.fingerprint is not None and reply.fingerprint == self._latest:
            sent = 0
        self._latest = reply.fingerprint
        if 0 < sent < wanted:
            self._size = sent
        if wanted and reply.total and not self.count and not has_a_record(reply.records):
            reason = f": {reply.records[0]}" if sent else ""
            raise TargetError(f"it found {reply.total:,} but sent no readable record{reason}")
        if self.total is None or not self.count:
            self.total = max(reply.total, sent)
        if reply.notice:
            self.notices[reply.notice] = None
        if reply.partial:
            self.is_partial, self.notices["it searched only part of its records"] = True, None
        if wanted and not sent and self.count < self.total:
            self._ended = True
            self.notices[f"it sends only its first {self.count:,} records"] = None
        self._unread.extend([(reply.records, place) for place in range(sent)])
        self.count += sent

    def _own(self, sent: Record | str) -> Record | None:
        """Records that look alike, or share an id, are still different records."""
        if isinstance(sent, str):
            if len(self.notices) < _MOST_NOTICES:
                self.notices[f"a record is left out: {sent}"] = None
            return None
        record = public_record(sent, self._analyzer)
        if record.id in self._ids:
            content = public_record(replace(record, id=""), self._analyzer).id
            record = replace(record, id=f"{record.id}~{content[:6]}{len(self._records) + 1}")
        self._ids.add(record.id)
        return record


class Recent:
    """The latest searches at one target."""

    def __init__(self) -> None:
        self._searches: OrderedDict[Hashable, Fetched] = OrderedDict()

    def get(self, key: Hashable) -> Fetched | None:
        self._forget()
        if found := self._searches.get(key):
            found.used = time.monotonic()
            self._searches.move_to_end(key)
        return found

    def put(self, key: Hashable, fetched: Fetched) -> None:
        self._searches[key] = fetched
        self._searches.move_to_end(key)
        self._forget()

    def _forget(self) -> None:
        now, records = time.monotonic(), 0
        for number, (key, found) in enumerate(reversed(list(self._searches.items()))):
            records += found.count
            is_old = now - found.used > IDLE or now - found.began > LIFETIME
            if is_old or number >= MOST_SEARCHES or (number and records > MOST_KEPT_RECORDS):
                del self._searches[key]
