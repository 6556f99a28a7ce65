"""What an engine whose index is a local folder provides. Every call may block."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from indexers.analysis.documents import Document, Entry
    from indexers.search.plan import Plan
    from indexers.search.ranking import Heading, Ranking, Window
    from indexers.search.scoring import Scorer, Statistics


class Writer(Protocol):
    """Changes an index. Readers see none of it before ``commit``, and all of it after."""

    def delete(self, ids: Sequence[str]) -> None:
        """Take out these of the documents that the index had when the writer was opened."""

    def fragments(self) -> list[str]:
        """Ids of documents to delete and add again, so that the index stays compact."""

    def add(self, packed: Any) -> None:
        """Add what the engine's ``pack`` made of some documents."""

    def commit(self) -> None: ...


class Search(Protocol):
    """One plan on one snapshot: first its statistics, then its ranking under the summed ones."""

    def statistics(self) -> Statistics: ...

    def rank(self, scorer: Scorer, window: Window) -> Ranking: ...


class Snapshot(Protocol):
    """An index as it was when it was opened, for as long as it is held. Safe between threads."""

    @property
    def count(self) -> int: ...

    def search(self, plan: Plan, repository: str, deadline: float) -> Search:
        """Work stops with ``TimeoutError`` once ``time.monotonic()`` passes ``deadline``."""

    def entries(self, ids: Sequence[str]) -> list[Entry | None]: ...

    def headings(self, fields: tuple[str, ...], key: str, count: int) -> list[Heading]:
        """In key order: ``count`` headings from ``key`` on or, if negative, those before it."""


class Engine(Protocol):
    #: Changes with the layout of the engine's files.
    version: str

    def pack(self, documents: list[Document]) -> Any:
        """The part of writing that another process can do. The result is pickled."""

    def writer(self, folder: Path, streams: Sequence[str]) -> Writer:
        """A writer for the index in a folder; for an empty folder, for a new index."""

    def open(self, folder: Path) -> Snapshot: ...
