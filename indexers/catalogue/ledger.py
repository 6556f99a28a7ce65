"""Every version of a catalogue's records. In order of writing, they are its transaction log.

A version and the public record that it makes are written in one transaction of one file.
"""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, dataclass
from typing import Literal

from indexers.store import Encoded, Store
from profiles.record import Record

State = Literal["draft", "published", "deleted"]

#: The store's name for where these records come from.
PART = "catalogue"

_COLUMNS = "versions.id, number, action, state, user, time, title, content"
_LATEST = "latest JOIN versions USING (serial)"


@dataclass(frozen=True, slots=True)
class Version:
    """Numbers count from 1 for each record. ``content`` is the cataloguer's, as JSON."""

    id: str
    number: int
    action: str
    state: State
    user: str
    time: str
    title: str
    content: bytes


class Ledger:
    def __init__(self, store: Store) -> None:
        self._store = store

    def append(self, version: Version, words: str, marks: Iterable[str]) -> None:
        """``words`` are what staff find it by; records that share a mark may be duplicates."""
        db = self._store.db
        query = "INSERT INTO versions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)"
        serial = db.execute(query, astuple(version)).lastrowid
        db.execute("INSERT OR REPLACE INTO latest VALUES (?, ?, ?)", (version.id, serial, words))
        db.execute("DELETE FROM marks WHERE id = ?", (version.id,))
        db.executemany("INSERT INTO marks VALUES (?, ?)", [(version.id, m) for m in set(marks)])

    def publish(self, record: Record) -> None:
        encoded, earlier = Encoded.of(record), self._store.digest(record.id)
        if encoded.digest != earlier:
            self._store.put(record.id, record.id, PART, encoded, "changed" if earlier else "added")

    def withdraw(self, id: str) -> None:
        if self.is_public(id):
            self._store.delete(id)

    def is_public(self, id: str) -> bool:
        """A record stays public as it was last published while a draft of it is worked on."""
        return bool(self._store.digest(id))

    def latest(self, id: str) -> Version | None:
        return next(self._select(f"{_LATEST} WHERE latest.id = ?", id), None)

    def version(self, id: str, number: int) -> Version | None:
        return next(self._select("versions WHERE id = ? AND number = ?", id, number), None)

    def last_imported(self, id: str) -> Version | None:
        source = "versions WHERE id = ? AND action = 'imported' ORDER BY number DESC"
        return next(self._select(source, id), None)

    def log(self, offset: int, limit: int, id: str | None = None) -> tuple[int, list[Version]]:
        """How many versions the catalogue or one record has, and a page of them, newest first."""
        source = "versions" if id is None else "versions WHERE id = ?"
        return self._page(source, [] if id is None else [id], offset, limit)

    def listed(
        self, words: Sequence[str], states: Sequence[str], offset: int, limit: int
    ) -> tuple[int, list[Version]]:
        """The records in these states that have all the words, the last changed first."""
        conditions = [
            "state IN (SELECT value FROM json_each(?))",
            *["instr(words, ?)"] * len(words),
        ]
        source = f"{_LATEST} WHERE {' AND '.join(conditions)}"
        return self._page(source, [json.dumps(states), *words], offset, limit)

    def counts(self) -> dict[str, int]:
        return dict(self._store.db.execute(f"SELECT state, count(*) FROM {_LATEST} GROUP BY 1"))

    def marked(self, mark: str, other_than: str, limit: int) -> list[Version]:
        source = "marks JOIN latest USING (id) JOIN versions USING (serial) WHERE mark = ?"
        return list(self._select(f"{source} AND marks.id != ? LIMIT ?", mark, other_than, limit))

    def published(self) -> Iterator[Version]:
        """The versions that the public sees."""
        return self._select(
            """versions WHERE serial IN (
                SELECT max(serial) FROM versions JOIN records USING (id)
                WHERE state = 'published' AND data IS NOT NULL GROUP BY id)"""
        )

    def contents(self) -> Iterator[bytes]:
        """Of every version."""
        return (content for (content,) in self._store.db.execute("SELECT content FROM versions"))

    def _page(
        self, source: str, arguments: Sequence[object], offset: int, limit: int
    ) -> tuple[int, list[Version]]:
        total = self._store.value(f"SELECT count(*) FROM {source}", *arguments)
        page = f"{source} ORDER BY serial DESC LIMIT ? OFFSET ?"
        return total, list(self._select(page, *arguments, limit, offset))

    def _select(self, source: str, *arguments: object) -> Iterator[Version]:
        rows = self._store.db.execute(f"SELECT {_COLUMNS} FROM {source}", arguments)
        return (Version(*row) for row in rows)
