"""A repository's records, tombstones and change log in one SQLite file. It is the truth."""

import hashlib
import os
import sqlite3
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple, Self

import orjson

from profiles.errors import TongchaError
from profiles.record import Record

_APPLICATION_ID = int.from_bytes(b"Tong", "big")

#: ``MIGRATIONS[n]`` takes a store from format n to n + 1. A released step never changes.
MIGRATIONS = (
    (
        "CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
        # `given_id` is what the source calls the record; `data` is NULL in a tombstone.
        """CREATE TABLE records (
            id TEXT PRIMARY KEY, given_id TEXT NOT NULL, part TEXT NOT NULL, digest BLOB NOT NULL,
            sequence INTEGER NOT NULL, changed TEXT NOT NULL, data BLOB, source TEXT)""",
        "CREATE UNIQUE INDEX records_by_sequence ON records (sequence)",
        "CREATE INDEX records_by_given_id ON records (given_id, digest)",
        """CREATE TABLE changes (
            sequence INTEGER PRIMARY KEY, id TEXT NOT NULL, action TEXT NOT NULL,
            time TEXT NOT NULL)""",
        """CREATE TABLE parts (
            name TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, state TEXT NOT NULL)""",
        # A catalogue's own (indexers/catalogue): every version, and each record's latest.
        """CREATE TABLE versions (
            serial INTEGER PRIMARY KEY, id TEXT NOT NULL, number INTEGER NOT NULL,
            action TEXT NOT NULL, state TEXT NOT NULL, user TEXT NOT NULL, time TEXT NOT NULL,
            title TEXT NOT NULL, content BLOB NOT NULL, UNIQUE (id, number))""",
        "CREATE TABLE latest (id TEXT PRIMARY KEY, serial INTEGER NOT NULL, words TEXT NOT NULL)",
        "CREATE TABLE marks (id TEXT NOT NULL, mark TEXT NOT NULL, PRIMARY KEY (id, mark))",
        "CREATE INDEX marks_by_mark ON marks (mark)",
    ),
)
FORMAT_VERSION = len(MIGRATIONS)


class StoreError(TongchaError):
    """A store cannot be read or written."""


class Encoded(NamedTuple):
    """A record ready to store."""

    digest: bytes
    data: bytes
    source: str

    @classmethod
    def of(cls, record: Record) -> "Encoded":
        data = orjson.dumps(record.to_data())
        digest = hashlib.blake2b(data + record.source.encode(), digest_size=16).digest()
        return cls(digest, data, record.source)


@dataclass(frozen=True, slots=True)
class Stored:
    """A record's latest state, private values included; ``record`` is None once it is deleted."""

    id: str
    sequence: int
    changed: str
    record: Record | None


def decode(id: str, data: bytes, source: str = "") -> Record:
    return Record.from_data(orjson.loads(data) | {"id": id}, source)


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def is_frozen(path: Path) -> bool:
    """Whether a database is whole in its one file, in a folder that cannot be written to."""
    has_log = path.with_name(f"{path.name}-wal").exists()
    return path.is_file() and not has_log and not os.access(path.parent, os.W_OK)


def connect(path: Path, frozen: bool = False) -> sqlite3.Connection:
    """SQLite makes side files even to read, unless it is told that the database cannot change."""
    if frozen or is_frozen(path):
        address = f"{path.absolute().as_uri()}?mode=ro&immutable=1"
        return sqlite3.connect(address, isolation_level=None, uri=True)
    return sqlite3.connect(path, timeout=30, isolation_level=None)


class Store:
    """One connection, for one thread. As a context manager it names the file in any error."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._time = ""
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self.db = connect(path)
        except (OSError, sqlite3.Error) as error:
            raise StoreError(f"{path}: {error}") from error
        try:
            self._upgrade()
        except BaseException as error:
            self.__exit__(type(error), error)
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, *_: object) -> None:
        self.db.close()
        if isinstance(error, sqlite3.Error):
            raise StoreError(f"{self.path}: {error}") from error

    def _upgrade(self) -> None:
        version = self.value("PRAGMA user_version")
        tables = self.value("SELECT count(*) FROM sqlite_master")
        if tables and self.value("PRAGMA application_id") != _APPLICATION_ID:
            raise StoreError(f"{self.path}: this is not a Tongcha store")
        if version > FORMAT_VERSION:
            raise StoreError(
                f"{self.path}: this store has format {version}, from a newer Tongcha; "
                f"this one reads up to format {FORMAT_VERSION}. Upgrade Tongcha"
            )
        if version < FORMAT_VERSION:
            self.db.execute("PRAGMA journal_mode = WAL")
            with self.transaction():
                for step in MIGRATIONS[self.value("PRAGMA user_version") :]:
                    for statement in step:
                        self.db.execute(statement)
                self.db.execute("INSERT OR IGNORE INTO meta VALUES ('id', ?)", (uuid.uuid4().hex,))
                self.db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                self.db.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        self.db.execute("PRAGMA synchronous = FULL")

    def value(self, query: str, *arguments: object) -> Any:
        """The first column of a query's first row, or None."""
        row = self.db.execute(query, arguments).fetchone()
        return None if row is None else row[0]

    @contextmanager
    def transaction(self, write: bool = True) -> Iterator[None]:
        """All or nothing; a reading transaction sees the store as it was at its first query."""
        self.db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
        self._time = now()
        try:
            yield
        except BaseException:
            self.db.rollback()
            raise
        self.db.commit()

    def checkpoint(self) -> None:
        """Inside a writing transaction: commit what is done, and go on."""
        self.db.commit()
        self.db.execute("BEGIN IMMEDIATE")
        self._time = now()

    def meta(self, key: str) -> str:
        return str(self.value("SELECT value FROM meta WHERE key = ?", key) or "")

    def set_meta(self, key: str, value: str) -> None:
        self.db.execute("INSERT OR REPLACE INTO meta VALUES (?, ?)", (key, value))

    @property
    def sequence(self) -> int:
        """The number of the latest change."""
        return int(self.value("SELECT max(sequence) FROM changes") or 0)

    def count(self, since: int = 0) -> int:
        """The live records whose latest change came after ``since``."""
        query = "SELECT count(*) FROM records WHERE sequence > ? AND data IS NOT NULL"
        return int(self.value(query, since))

    def put(self, id: str, given_id: str, part: str, record: Encoded, action: str) -> None:
        self.db.execute(
            """INSERT INTO records VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
            ON CONFLICT (id) DO UPDATE SET given_id = ?2, part = ?3, digest = ?4, sequence = ?5,
                changed = ?6, data = ?7, source = ?8""",
            (id, given_id, part, record.digest, self._log(id, action), self._time, *record[1:]),
        )

    def delete(self, id: str) -> None:
        self.db.execute(
            """UPDATE records SET digest = x'', data = NULL, source = NULL, sequence = ?,
            changed = ? WHERE id = ?""",
            (self._log(id, "removed"), self._time, id),
        )

    def forget_progress(self) -> None:
        """The next ingest reads every file again, and harvests from the start."""
        self.db.execute("UPDATE parts SET fingerprint = '', state = ''")

    def digest(self, id: str) -> bytes:
        """The digest of a live record; nothing if there is none."""
        return bytes(self.value("SELECT digest FROM records WHERE id = ?", id) or b"")

    def get(self, id: str) -> Stored | None:
        return next(self.select("id = ?", (id,)), None)

    def since(self, sequence: int = 0, with_source: bool = True) -> Iterator[Stored]:
        """Records and tombstones changed after this sequence number, oldest first."""
        return self.select("sequence > ? ORDER BY sequence", (sequence,), with_source)

    def rows(self, sequence: int, also: Iterable[str] = ()) -> Iterator[tuple[str, bytes]]:
        """Ids and data, for ``decode``, of these live records and those changed since."""
        live = "SELECT id, data FROM records WHERE data IS NOT NULL AND "
        for id in also:
            yield from self.db.execute(live + "id = ? AND sequence <= ?", (id, sequence))
        yield from self.db.execute(live + "sequence > ? ORDER BY sequence", (sequence,))

    def changed_ids(self, sequence: int) -> Iterator[str]:
        rows = self.db.execute("SELECT id FROM records WHERE sequence > ?", (sequence,))
        return (id for (id,) in rows)

    def select(
        self, condition: str, arguments: Sequence[object], with_source: bool = True
    ) -> Iterator[Stored]:
        columns = f"id, sequence, changed, data, {'source' if with_source else 'NULL'}"
        rows = self.db.execute(f"SELECT {columns} FROM records WHERE {condition}", arguments)
        for id, sequence, changed, data, source in rows:
            yield Stored(id, sequence, changed, data and decode(id, data, source or ""))

    def _log(self, id: str, action: str) -> int | None:
        query = "INSERT INTO changes (id, action, time) VALUES (?, ?, ?)"
        return self.db.execute(query, (id, action, self._time)).lastrowid
