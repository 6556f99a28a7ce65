"""The staff's SQLite file, and the log of what they have managed."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gateway.config import Config
from gateway.config.admin import FOLDER
from indexers.store import StoreError, now

#: ``MIGRATIONS[n]`` takes the file from format n to n + 1. A released step never changes.
MIGRATIONS = (
    (
        # `key` is the name without its case. Sessions and tokens are kept only as digests.
        """CREATE TABLE users (
            key TEXT PRIMARY KEY, name TEXT NOT NULL, role TEXT NOT NULL,
            repositories TEXT NOT NULL, created TEXT NOT NULL, password TEXT NOT NULL)""",
        """CREATE TABLE sessions (
            digest TEXT PRIMARY KEY, user TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
            started REAL NOT NULL, used REAL NOT NULL)""",
        """CREATE TABLE tokens (
            id TEXT PRIMARY KEY, user TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
            label TEXT NOT NULL, created TEXT NOT NULL, used TEXT, digest TEXT NOT NULL UNIQUE)""",
        "CREATE TABLE attempts (name TEXT NOT NULL, address TEXT NOT NULL, time REAL NOT NULL)",
        """CREATE TABLE log (
            serial INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL,
            action TEXT NOT NULL, subject TEXT NOT NULL, details TEXT NOT NULL)""",
    ),
)

#: In the log, whoever works at the command line. No user can have this name.
COMMAND_LINE = "(command line)"


@dataclass(frozen=True, slots=True)
class Event:
    time: str
    user: str
    action: str
    subject: str
    details: dict[str, Any]


def staff_file(config: Config) -> Path:
    return config.data_folder / FOLDER / "staff.sqlite"


@contextmanager
def opened(config: Config, write: bool = False) -> Iterator[sqlite3.Connection]:
    """One transaction. The file is made if need be, for its owner's eyes only."""
    path = staff_file(config)
    try:
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(0o600)
        with closing(sqlite3.connect(path, timeout=30, isolation_level=None)) as db:
            db.execute("PRAGMA foreign_keys = ON")
            _upgrade(db, path)
            with db:
                db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                yield db
    except (OSError, sqlite3.Error) as error:
        raise StoreError(f"{path}: {error}") from error


def _upgrade(db: sqlite3.Connection, path: Path) -> None:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version > len(MIGRATIONS):
        raise StoreError(f"{path}: this file is from a newer Tongcha. Upgrade Tongcha")
    if version < len(MIGRATIONS):
        with db:
            db.execute("BEGIN IMMEDIATE")
            for step in MIGRATIONS[db.execute("PRAGMA user_version").fetchone()[0] :]:
                for statement in step:
                    db.execute(statement)
            db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")


def note(db: sqlite3.Connection, user: str, action: str, subject: str, /, **details: Any) -> None:
    row = (now(), user, action, subject, json.dumps(details))
    db.execute("INSERT INTO log VALUES (NULL, ?, ?, ?, ?, ?)", row)


def log_event(config: Config, user: str, action: str, subject: str, /, **details: Any) -> None:
    with opened(config, write=True) as db:
        note(db, user, action, subject, **details)


def events(config: Config, offset: int, limit: int) -> tuple[int, list[Event]]:
    """How many there are, and a page of them, newest first."""
    with opened(config) as db:
        (total,) = db.execute("SELECT count(*) FROM log").fetchone()
        rows = db.execute("SELECT * FROM log ORDER BY 1 DESC LIMIT ? OFFSET ?", (limit, offset))
        return total, [
            Event(time, user, action, subject, json.loads(details))
            for _, time, user, action, subject, details in rows
        ]
