"""A repository's records with datestamps on which a harvester can rely.

A store dates a change by the start of its transaction, but shows it only at the end, and it does
not know when a field turned private. So the provider keeps a ledger beside it, whose marks say
"at this time I answered, and the store's changes went up to this number". No later change is
dated before that time. A change of what is private leaves one mark, before every change.
"""

import hashlib
import sqlite3
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

from indexers.engines import CLUSTER
from indexers.repository import LocalRepository
from indexers.store import Store, Stored, StoreError
from profiles.profile import Profile

_LEDGER = "oai.sqlite"
_TABLES = (
    "CREATE TABLE IF NOT EXISTS marks (sequence INTEGER PRIMARY KEY, answered TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS edition (store TEXT NOT NULL, privacy TEXT NOT NULL)",
)
_LAST = (1 << 63) - 1
_WITHIN = "sequence > ? AND sequence <= ? AND changed <= ? AND (changed >= ? OR sequence > ?)"


@dataclass(frozen=True, slots=True)
class Holdings:
    """Only public records leave it. With another ``edition``, a list cannot be continued."""

    edition: str
    _store: Store
    _profile: Profile
    _sequences: list[int]
    _times: list[str]

    def get(self, id: str) -> Stored | None:
        return next(map(self._public, self._store.select("id = ?", (id,), False)), None)

    def page(self, after: int, start: str, end: str, size: int) -> list[Stored]:
        """The next records and tombstones in the order of their changes, dated within these."""
        condition = f"{_WITHIN} ORDER BY sequence LIMIT ?"
        rows = self._store.select(condition, (*self._bounds(after, start, end), size), False)
        return [self._public(stored) for stored in rows]

    def count(self, start: str, end: str) -> int:
        query = f"SELECT count(*) FROM records WHERE {_WITHIN}"
        return int(self._store.value(query, *self._bounds(0, start, end)))

    def earliest(self) -> str | None:
        time: str | None = self._store.value("SELECT time FROM changes ORDER BY sequence LIMIT 1")
        return time

    def _bounds(self, after: int, start: str, end: str) -> tuple[int | str, ...]:
        sequences = [*self._sequences, _LAST]
        too_late, late_enough = bisect_right(self._times, end), bisect_left(self._times, start)
        return after, sequences[too_late], end, start, sequences[late_enough]

    def _public(self, stored: Stored) -> Stored:
        earlier = bisect_left(self._sequences, stored.sequence)
        changed = max(stored.changed, self._times[earlier - 1] if earlier else "")
        record = stored.record and self._profile.public(stored.record)
        return replace(stored, changed=changed, record=record)


@contextmanager
def opened(repository: LocalRepository, profile: Profile, time: str) -> Iterator[Holdings]:
    """For the response of this time, which was taken before anything was read."""
    path = repository.folder / _LEDGER
    privacy = _digest(
        sorted((n, sorted(s.private.rules.items())) for n, s in profile.structures.items())
    )
    with ExitStack() as stack:
        # An empty store on the disk would pass for a repository that has been ingested.
        is_there = repository.store_path.exists()
        if not is_there and repository.engine == CLUSTER:
            raise StoreError(f"{repository.id}: /oai needs the store; ask the ingest machine")
        store = stack.enter_context(repository.store() if is_there else Store(Path(":memory:")))
        try:
            repository.folder.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(path, timeout=30, isolation_level=None)) as ledger:
                # The ledger is locked first, so that workers see the store in the order of marks.
                ledger.execute("BEGIN IMMEDIATE")
                stack.enter_context(store.transaction(write=False))
                marks = _marked(ledger, store.sequence, (store.meta("id"), privacy), time)
                ledger.commit()
        except (OSError, sqlite3.Error) as error:
            raise StoreError(f"{path}: {error}") from error
        times = list(accumulate((answered for _, answered in marks), max))
        edition = _digest((store.meta("id"), privacy))
        yield Holdings(edition, store, profile, [sequence for sequence, _ in marks], times)


def _marked(
    ledger: sqlite3.Connection, sequence: int, edition: tuple[str, str], time: str
) -> list[tuple[int, str]]:
    for statement in _TABLES:
        ledger.execute(statement)
    known = ledger.execute("SELECT store, privacy FROM edition").fetchone()
    furthest, latest = ledger.execute("SELECT max(sequence), max(answered) FROM marks").fetchone()
    if known != edition or furthest > sequence:
        ledger.execute("DELETE FROM edition")
        ledger.execute("DELETE FROM marks")
        ledger.execute("INSERT INTO edition VALUES (?, ?)", edition)
        if known:
            ledger.execute("INSERT INTO marks VALUES (0, ?)", (max(time, latest),))
    ledger.execute(
        """INSERT INTO marks VALUES (?1, ?2)
        ON CONFLICT (sequence) DO UPDATE SET answered = ?2 WHERE answered < ?2""",
        (sequence, time),
    )
    return ledger.execute("SELECT sequence, answered FROM marks ORDER BY sequence").fetchall()


def _digest(value: object) -> str:
    return hashlib.blake2b(repr(value).encode(), digest_size=4).hexdigest()
