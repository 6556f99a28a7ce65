"""The records fetched so far for one query, in the target's own order."""

import asyncio
import hashlib
import time
from collections import OrderedDict
from collections.abc import Awaitable, Callable, Hashable
from dataclasses import replace

from connectors.targets import Reply, TargetError
from indexers.analysis.documents import Analyzer
from indexers.engines.arrays.snapshot import ArraySnapshot
from indexers.search.in_memory import memory_index
from profiles.record import Record

#: Records asked for in one request.
MOST_AT_ONCE = 100
#: Later pages use what was fetched until it has been idle, or has lasted, this many seconds.
IDLE, LIFETIME = 60.0, 900.0
#: For each target. The latest search is kept however large it is.
MOST_SEARCHES, MOST_KEPT_RECORDS = 64, 2000
_LONGEST_ID = 500


def public_record(record: Record, analyzer: Analyzer) -> Record:
    """With an id, which is made from its content if the target gives none."""
    record = analyzer.profile.public(record)
    if 0 < len(record.id) <= _LONGEST_ID and record.id not in (".", ".."):
        return record
    content = ascii((record.fields, record.url)).encode()
    return replace(record, id=hashlib.blake2b(content, digest_size=8).hexdigest())


class Fetched:
    """``records`` has None in the place of one that could not be had."""

    def __init__(self, ask: Callable[[int, int], Awaitable[Reply]], analyzer: Analyzer) -> None:
        self.total: int | None = None
        self.records: list[Record | None] = []
        self.notices: dict[str, None] = {}
        self.began = self.used = time.monotonic()
        self._ask, self._analyzer = ask, analyzer
        self._ended = False
        self._ids: set[str] = set()
        self._indexes: dict[tuple[int, int], ArraySnapshot] = {}
        self._lock = asyncio.Lock()

    async def reach(self, count: int) -> None:
        """Fetch until there are this many records, or all. What comes before a failure stays."""
        async with self._lock:
            while self.total is None or (
                len(self.records) < min(count, self.total) and not self._ended
            ):
                start = len(self.records)
                last = count if self.total is None else min(count, self.total)
                wanted = min(last - start, MOST_AT_ONCE)
                self._add(await self._ask(start, wanted), wanted)

    def index(self, start: int, stop: int) -> ArraySnapshot:
        """Of the records in these places, which have been reached."""
        if (start, stop) not in self._indexes:
            records = [record for record in self.records[start:stop] if record]
            self._indexes[start, stop] = memory_index(records, self._analyzer)
        return self._indexes[start, stop]

    def _add(self, reply: Reply, wanted: int) -> None:
        start = len(self.records)
        found = reply.records[:wanted]
        reasons = [item for item in found if isinstance(item, str)]
        if wanted and reply.total and not start and len(reasons) == len(found):
            reason = f": {reasons[0]}" if reasons else ""
            raise TargetError(f"it found {reply.total:,} but sent no readable record{reason}")
        if self.total is None or not start:
            self.total = max(reply.total, len(found))
        if reply.notice:
            self.notices[reply.notice] = None
        if reasons and len(self.notices) < 5:
            self.notices[f"a record is left out: {reasons[0]}"] = None
        if wanted and not found and start < self.total:
            self._ended = True
            self.notices[f"it sends only its first {start:,} records"] = None
        self.records += [None if isinstance(item, str) else self._own(item) for item in found]

    def _own(self, record: Record) -> Record:
        """Records that look alike, or share an id, are still different records."""
        record = public_record(record, self._analyzer)
        if record.id in self._ids:
            content = public_record(replace(record, id=""), self._analyzer).id
            record = replace(record, id=f"{record.id}~{content[:6]}{len(self.records) + 1}")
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
            records += len(found.records)
            is_old = now - found.used > IDLE or now - found.began > LIFETIME
            if is_old or number >= MOST_SEARCHES or (number and records > MOST_KEPT_RECORDS):
                del self._searches[key]
