"""Bring a store into line with what a connector reads, touching only what differs.

The stored records of every part that is read again, or is gone, start as *unclaimed*. A record
that is read claims its own unchanged copy. One that cannot waits until all parts are read, and
then takes the place of an unclaimed record with its id, or is added. What is still unclaimed at
the end is deleted, unless its part was missing or could not be read in full. All of this is kept
in SQLite, so memory does not grow with a repository.
"""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import replace

from indexers.report import Progress, Summary
from indexers.store import Encoded, Store
from profiles.errors import TongchaError
from profiles.feed import Checkpoint, Event, Feed, Found, Incomplete, Part, Problem, Withdrawn
from profiles.record import Record

#: Marks an id made from a record's content, for a record whose source gives none.
_DERIVED = "auto-"
LONGEST_ID = 2000
#: Leads the stored stamp of a part that is read again although it has not changed.
READ_AGAIN = "\x01"

_SCRATCH = (
    "CREATE TEMP TABLE unclaimed (id TEXT PRIMARY KEY, given_id TEXT, digest BLOB, part TEXT)",
    "CREATE INDEX temp.unclaimed_by_digest ON unclaimed (given_id, digest)",
    "CREATE INDEX temp.unclaimed_by_part ON unclaimed (given_id, part)",
    "CREATE TEMP TABLE waiting (given_id, part, line, digest, data, source)",
    "CREATE TEMP TABLE suffixes (given_id TEXT PRIMARY KEY, last INTEGER)",
)


def reconcile(store: Store, feed: Feed, summary: Summary, progress: Progress, prune: bool) -> None:
    """With ``prune``, records of missing and faulty parts that were not read are deleted too."""
    with store.transaction():
        for statement in _SCRATCH:
            store.db.execute(statement)
        _Run(store, summary, progress).run(feed, prune)
        for table in ("unclaimed", "waiting", "suffixes"):
            store.db.execute(f"DROP TABLE temp.{table}")


class _Run:
    def __init__(self, store: Store, summary: Summary, progress: Progress) -> None:
        self._store, self._db = store, store.db
        self._summary, self._progress = summary, progress
        rows = self._db.execute("SELECT name, fingerprint, state FROM parts")
        self._known = {name: (fingerprint, state) for name, fingerprint, state in rows}
        #: Parts that were not read in full: their unclaimed records stay.
        self._unsure: set[str] = set()

    def run(self, feed: Feed, prune: bool) -> None:
        for problem in feed.problems:
            self._report(problem)
            self._summary.failed |= problem.severity == "error"
        parts = {part.name: part for part in feed.parts}
        stale = [part for part in parts.values() if not self._is_current(part)]
        gone = [name for name in self._known if name not in parts]
        self._db.execute(
            """INSERT INTO unclaimed SELECT id, given_id, digest, part FROM records
            WHERE data IS NOT NULL AND part IN (SELECT value FROM json_each(?))""",
            (json.dumps([*gone, *(part.name for part in stale if part.complete)]),),
        )
        for part in stale:
            self._read(part)
        # After a failure, a part that is no longer asked for may be a mistyped path.
        self._unsure.update(name for name in gone if feed.covers(name) or self._summary.failed)
        self._place_waiting()
        for name, left in self._db.execute(
            "SELECT part, count(*) FROM unclaimed GROUP BY 1"
        ).fetchall():
            if name in self._unsure and not prune:
                cause = "is missing" if name in gone else "could not be read in full"
                verb, them = ("is", "it") if left == 1 else ("are", "them")
                advice = f"`tongcha ingest --prune` deletes {them}"
                message = f"{cause}, so {left:,} of its earlier records {verb} kept; {advice}"
                self._report(Problem(message, name, severity="warning"))
                self._db.execute("DELETE FROM unclaimed WHERE part = ?", (name,))
                gone = [other for other in gone if other != name]
        for (id,) in self._db.execute("SELECT id FROM unclaimed"):
            self._store.delete(id)
            self._summary.removed += 1
        self._db.executemany("DELETE FROM parts WHERE name = ?", [(name,) for name in gone])

    def _is_current(self, part: Part) -> bool:
        return bool(part.fingerprint) and self._known.get(part.name, ("",))[0] == part.stamp

    def _read(self, part: Part) -> None:
        self._progress.stage(part.name)
        state = self._known.get(part.name, ("", ""))[1]
        self._remember(part.name, "", state)
        found = 0
        for event in _events(part, state):
            if isinstance(event, Found):
                found += 1
                self._found(part, event)
                self._progress.advance()
            elif isinstance(event, Withdrawn):
                self._withdrawn(event.id)
            elif isinstance(event, Incomplete):
                self._db.execute("DELETE FROM unclaimed WHERE part = ?", (part.name,))
            elif isinstance(event, Checkpoint):
                state = event.state
                self._remember(part.name, "", state)
                self._store.checkpoint()
            else:
                self._fault(part, event)
        is_faulty = part.name in self._unsure
        self._remember(part.name, READ_AGAIN * is_faulty + part.stamp, state)
        self._summary.failed |= is_faulty and not found

    def _fault(self, part: Part, problem: Problem) -> None:
        self._report(replace(problem, place=problem.place or part.name))
        if problem.severity == "error":
            self._unsure.add(part.name)
            self._summary.failed |= problem.line is None

    def _found(self, part: Part, found: Found) -> None:
        try:
            given = found.record.id or _derived_id(found.record)
            record = Encoded.of(found.record)
            if len(given) > LONGEST_ID:
                raise ValueError(f"its id is longer than {LONGEST_ID:,} characters")
        except (TypeError, ValueError) as error:
            line = found.line or 1
            return self._fault(part, Problem(f"the record cannot be stored: {error}", line=line))
        if part.unique_ids:
            self._claim(given)
            return self._put(given, given, part.name, record)
        query = "SELECT id FROM unclaimed WHERE given_id = ? AND digest = ?"
        if (same := self._store.value(query, given, record.digest)) is not None:
            self._claim(same)
            return self._put(same, given, part.name, record)
        query = "SELECT 1 FROM records WHERE (given_id = ?1 OR id = ?1) AND data IS NOT NULL"
        if self._store.value(query, given) is None:
            return self._put(given, given, part.name, record, earlier=b"")
        waiting = (given, part.name, found.line, *record)
        self._db.execute("INSERT INTO waiting VALUES (?, ?, ?, ?, ?, ?)", waiting)
        return None

    def _withdrawn(self, id: str) -> None:
        self._claim(id)
        if self._store.digest(id):
            self._store.delete(id)
            self._summary.removed += 1

    def _place_waiting(self) -> None:
        # A record's own part comes first, so that no other part's record takes its place.
        for last_pass in (False, True):
            rows = self._db.execute("SELECT rowid, * FROM waiting ORDER BY rowid")
            for row, given, part, line, *stored in rows:
                record = Encoded(*stored)
                if (id := self._vacated(given, part, last_pass)) is not None:
                    self._claim(id)
                    self._put(id, given, part, record)
                    self._db.execute("DELETE FROM waiting WHERE rowid = ?", (row,))
                elif last_pass:
                    self._add_namesake(given, part, line, record)

    def _vacated(self, given: str, part: str, elsewhere: bool) -> str | None:
        query = "SELECT id, part FROM unclaimed WHERE given_id = ?"
        if not elsewhere:
            return self._store.value(f"{query} AND part = ?", given, part)  # type: ignore[no-any-return]
        # Only a new part (a renamed or later export) may take over from one that is missing.
        rows = self._db.execute(query, (given,))
        return next(
            (id for id, old in rows if old not in self._unsure or part not in self._known), None
        )

    def _add_namesake(self, given: str, part: str, line: int | None, record: Encoded) -> None:
        derived = given.startswith(_DERIVED)
        query = "SELECT part FROM records WHERE given_id = ? AND digest = ?"
        if not derived and (holder := self._store.value(query, given, record.digest)):
            message = f"record {given!r} repeats one in {holder} exactly, and is kept once"
            self._report(Problem(message, part, line, "warning"))
            if holder != part:  # read this part every time, in case the other loses the record
                self._db.execute(
                    "UPDATE parts SET fingerprint = ?1 || ltrim(fingerprint, ?1) WHERE name = ?2",
                    (READ_AGAIN, part),
                )
            return
        suffix = self._store.value("SELECT last FROM suffixes WHERE given_id = ?", given) or 1
        id = given
        while self._store.digest(id):
            suffix += 1
            id = f"{given}~{suffix}"
        self._db.execute("INSERT OR REPLACE INTO suffixes VALUES (?, ?)", (given, suffix))
        self._put(id, given, part, record, earlier=b"")
        if id != given and not derived:
            message = f"a different record also has the id {given!r}; this one is kept as {id!r}"
            self._report(Problem(message, part, line, "warning"))

    def _put(
        self, id: str, given: str, part: str, record: Encoded, earlier: bytes | None = None
    ) -> None:
        earlier = self._store.digest(id) if earlier is None else earlier
        if earlier == record.digest:
            self._db.execute(
                "UPDATE records SET part = ?1 WHERE id = ?2 AND part != ?1", (part, id)
            )
            return
        self._store.put(id, given, part, record, "changed" if earlier else "added")
        self._summary.changed += bool(earlier)
        self._summary.added += not earlier

    def _claim(self, id: str) -> None:
        self._db.execute("DELETE FROM unclaimed WHERE id = ?", (id,))

    def _remember(self, part: str, fingerprint: str, state: str) -> None:
        self._db.execute(
            "INSERT OR REPLACE INTO parts VALUES (?, ?, ?)", (part, fingerprint, state)
        )

    def _report(self, problem: Problem) -> None:
        self._summary.note(problem)
        self._progress.problem(problem)


def _events(part: Part, state: str) -> Iterator[Event]:
    """A part's events. If its reader breaks, that is the part's last event, not the run's end."""
    try:
        yield from part.read(state)
    except (OSError, TongchaError) as error:
        yield Problem(str(error))
    except Exception as error:
        yield Problem(f"reading stopped: {type(error).__name__}: {error}")


def _derived_id(record: Record) -> str:
    """From what names the object, so that it outlasts most edits and reveals no private value."""
    naming = (record.values("title"), record.names(), record.values("date.created"), record.url)
    return _DERIVED + hashlib.blake2b(ascii(naming).encode(), digest_size=6).hexdigest()
