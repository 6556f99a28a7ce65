"""The targets' records that have been shown, kept so that their pages open at any worker.

Few targets can find a record again by its id. The file is a cache, and may be deleted.
"""

import asyncio
import logging
import sqlite3
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from indexers.analysis.documents import Entry

log = logging.getLogger("tongcha.search")

#: No repository's id starts with an underscore.
FILE = "_live-records-1.sqlite3"
KEPT_SECONDS = 30 * 86400
MOST_RECORDS = 100_000

_SCHEMA = """
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
CREATE TABLE IF NOT EXISTS records (
    repository TEXT, id TEXT, seen REAL, entry BLOB, UNIQUE (repository, id)
);
"""


class Shelf:
    def __init__(self, folder: Path) -> None:
        self._path = folder / FILE
        self._thread = ThreadPoolExecutor(1, "shelf")
        self._db: sqlite3.Connection | None = None

    async def keep(self, held: Sequence[tuple[str, Entry]]) -> None:
        if held:
            await asyncio.wrap_future(self._thread.submit(self._write, held))

    async def find(self, repository: str, id: str) -> tuple[Entry, float] | None:
        """A record, and how many seconds ago it was seen."""
        return await asyncio.wrap_future(self._thread.submit(self._read, repository, id))

    async def close(self) -> None:
        if self._db is not None:
            await asyncio.wrap_future(self._thread.submit(self._db.close))
            self._db = None

    def _write(self, held: Sequence[tuple[str, Entry]]) -> None:
        rows = [(id, entry.record.id, time.time(), entry.to_bytes()) for id, entry in held]
        try:
            with self._open() as db:
                db.executemany("INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?)", rows)
                oldest = "SELECT max(rowid) - ? FROM records"
                db.execute(f"DELETE FROM records WHERE rowid <= ({oldest})", (MOST_RECORDS,))
        except sqlite3.Error as error:
            log.warning("%s: %s", self._path, error)

    def _read(self, repository: str, id: str) -> tuple[Entry, float] | None:
        query = "SELECT entry, seen FROM records WHERE repository = ? AND id = ? AND seen > ?"
        with suppress(sqlite3.Error, UnicodeEncodeError):
            now = time.time()
            if row := self._open().execute(query, (repository, id, now - KEPT_SECONDS)).fetchone():
                return Entry.from_bytes(row[0]), now - row[1]
        return None

    def _open(self) -> sqlite3.Connection:
        if self._db is None:
            try:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                db = sqlite3.connect(self._path, timeout=1)
                db.executescript(_SCHEMA)
            except (OSError, sqlite3.Error) as error:
                if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                    raise  # another worker is making it; the next search tries again
                log.warning("%s: %s; targets' records are kept in memory", self._path, error)
                db = sqlite3.connect(":memory:")
                db.executescript(_SCHEMA)
            self._db = db
        return self._db
