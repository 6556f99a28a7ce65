"""One local repository's folder: its store, its index, and the stamp that ties them together.

    store.sqlite     the truth
    index.json       the stamp: which folder is the index, and what it was built from and with
    index-1a2b3c4d/  the index
    lock             held by whoever writes

A published index never changes. An update is made in a new folder that shares the old one's
files, and replacing the stamp is the one step that publishes it.
"""

import json
import re
import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from indexers import integrity, objects
from indexers.analysing import analysing
from indexers.analysis.documents import Analyzer
from indexers.durable import replace_file, sync
from indexers.engines import engine_named
from indexers.engines.interface import Snapshot, Writer
from indexers.reconcile import reconcile
from indexers.report import Progress, Summary
from indexers.store import Store, StoreError, now
from profiles.errors import TongchaError
from profiles.feed import Feed

_IDS_AT_ONCE = 10_000


class IndexUnavailable(TongchaError):
    """There is no index that may answer. The message is shown to the public, so it has no path."""


@dataclass(frozen=True, slots=True)
class Stamp:
    folder: str
    engine: str
    engine_version: str
    analysis: str
    profile: str
    store: str
    sequence: int
    records: int
    built: str
    files: integrity.Files = field(default_factory=dict)
    seal: str = ""


def is_locked(folder: Path) -> bool:
    """Whether some process is writing to the repository in this folder."""
    try:
        if (folder / "lock").exists():
            with FileLock(folder / "lock").acquire(blocking=False):
                pass
    except OSError as error:
        return isinstance(error, Timeout)
    return False


class LocalRepository:
    def __init__(self, id: str, folder: Path, engine: str, analyzer: Analyzer) -> None:
        self.id = id
        self.folder = folder
        self.engine = engine
        self.analyzer = analyzer
        self.store_path = folder / "store.sqlite"
        self.stamp_path = folder / "index.json"
        self._digests = integrity.Digests()

    def store(self) -> Store:
        return Store(self.store_path)

    def stamp(self) -> Stamp | None:
        try:
            return Stamp(**json.loads(self.stamp_path.read_bytes()))
        except (OSError, ValueError, TypeError):
            return None

    def may_answer(self, stamp: Stamp) -> bool:
        """An index made by another engine may. One that could hold private values may not."""
        return (stamp.analysis, stamp.profile) == (
            self.analyzer.version,
            self.analyzer.profile.version,
        ) and stamp.engine_version == engine_named(stamp.engine).version

    def open(self) -> tuple[Stamp, Snapshot]:
        """The published index. If it is replaced while it is being opened, the new one."""
        while True:
            stamp = self.verified()
            try:
                return stamp, engine_named(stamp.engine).open(self.folder / stamp.folder)
            except Exception as error:
                if self.stamp() == stamp:
                    raise self._unavailable("the index is damaged") from error

    def verified(self, thoroughly: bool = False) -> Stamp:
        """The stamp of an index that was built from this store, is whole, and may answer."""
        while True:
            stamp = self.stamp()
            if stamp is None:
                is_there = self.stamp_path.exists()
                if is_there and self.stamp():
                    continue
                raise self._unavailable("the index is damaged" if is_there else "not indexed yet")
            if not self._is_ours(stamp):
                raise self._unavailable("the index was not built from this store")
            if not self.may_answer(stamp):
                raise self._unavailable("the index is out of date")
            # Whoosh unpickles what it reads, so every byte of it is checked first.
            quickly = not thoroughly and stamp.engine != "whoosh"
            if self._digests.match(self.folder / stamp.folder, stamp.files, quickly):
                return stamp
            if self.stamp() == stamp:
                raise self._unavailable("the index is damaged")

    def _is_ours(self, stamp: Stamp) -> bool:
        if not self.store_path.exists():
            return False
        try:
            secret, sequence = integrity.read_secret(self.store_path)
        except StoreError as error:
            cause = str(error).removeprefix(f"{self.store_path}: ")
            raise IndexUnavailable(f"the store cannot be read: {cause}") from error
        is_sealed = integrity.is_sealed(asdict(stamp), secret)
        return is_sealed and (sequence is None or stamp.sequence <= sequence)

    def _unavailable(self, cause: str) -> IndexUnavailable:
        remedy = (
            "one is being built" if self.is_being_written() else f"run `tongcha ingest {self.id}`"
        )
        return IndexUnavailable(f"{cause}; {remedy}")

    def last_ingest(self) -> dict[str, Any] | None:
        """The summary of the latest ingest that came to its end."""
        if not self.store_path.exists():
            return None
        with self.store() as store:
            summary: dict[str, Any] | None = json.loads(store.meta("last_ingest") or "null")
        return summary

    @contextmanager
    def writing(self, progress: Progress | None = None) -> Iterator[Store]:
        """The store, for this writer alone. Another one waits; a killed one holds nothing."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.folder / "lock")
            try:
                lock.acquire(blocking=False)
            except Timeout:
                (progress or Progress()).stage("waiting for another ingest")
                lock.acquire()
            try:
                with self.store() as store:
                    yield store
            finally:
                lock.release()
        except OSError as error:
            raise TongchaError(
                f"{error.filename or self.folder}: {error.strerror or error}"
            ) from error

    def ingest(
        self,
        feed: Callable[[], Feed],
        progress: Progress | None = None,
        prune: bool = False,
        rebuild: bool = False,
    ) -> Summary:
        """Bring the store up to date with the feed, then the index with the store."""
        started, summary, progress = time.monotonic(), Summary(), progress or Progress()
        with self.writing(progress) as store:
            reconcile(store, feed(), summary, progress, prune)
            self.update_index(store, summary, progress, rebuild)
            summary.records = store.count()
            summary.unchanged = max(summary.records - summary.added - summary.changed, 0)
            summary.seconds, summary.finished = round(time.monotonic() - started, 2), now()
            store.set_meta("last_ingest", json.dumps(summary.to_data()))
        return summary

    def needs_rebuild(self, any_engine: bool = False) -> bool:
        """Whether there are records, but no index of them that fits today's settings."""
        if not self.store_path.exists():
            return False
        try:
            stamp = self.verified()
        except IndexUnavailable:
            return True
        return not any_engine and stamp.engine != self.engine

    def is_being_written(self) -> bool:
        return is_locked(self.folder)

    def refresh(self, progress: Progress | None = None) -> None:
        """Bring the index up to date with the store, without reading the source."""
        with self.writing(progress) as store:
            self.update_index(store, Summary(), progress or Progress())

    def update_index(
        self, store: Store, summary: Summary, progress: Progress, rebuild: bool = False
    ) -> None:
        """For a caller inside ``writing``. Changes are applied by id, so twice does no harm."""
        old = self.stamp()
        self._sweep(old)
        if rebuild or self.needs_rebuild():
            old = None
        if old and old.sequence == store.sequence:
            return
        folder = self.folder / f"index-{uuid.uuid4().hex[:8]}"
        try:
            folder.mkdir()
            stamp = self._write(folder, old, store, summary, progress)
            stamp = replace(stamp, seal=integrity.seal(asdict(stamp), integrity.secret_of(store)))
            sync(folder)
            replace_file(self.stamp_path, json.dumps(asdict(stamp), indent=1).encode())
        except ValueError as error:
            # This is how Tantivy reports a failure to write.
            if re.search("os error|Os {|io::Error|index writer was killed", str(error)) is None:
                raise
            message = f"{self.folder}: the index cannot be written; is the disk full? ({error})"
            raise TongchaError(message) from error
        finally:
            # A stamp that cannot be read just now is no reason to remove what it may name.
            if (published := self.stamp()) or not self.stamp_path.exists():
                self._sweep(published)

    def _write(
        self, folder: Path, old: Stamp | None, store: Store, summary: Summary, progress: Progress
    ) -> Stamp:
        engine, source = engine_named(self.engine), self.folder / old.folder if old else None
        if old:
            integrity.share_files(old.files, self.folder / old.folder, folder)
        since = old.sequence if old else 0
        count, fingerprints = store.count(since), bytearray()
        with analysing(self.analyzer, engine.pack, count) as analyse:
            writer = engine.writer(folder, self.analyzer.streams())
            again = self._take_out(writer, store, since) if old else []
            progress.stage("indexing", count + len(again))
            for chunk in analyse(store.rows(since, again)):
                writer.add(chunk.packed)
                fingerprints += chunk.fingerprints
                for dated, unread in chunk.dates:
                    summary.note_dates(dated, unread)
                    progress.advance()
        writer.commit()
        objects.add(folder, bytes(fingerprints))
        return Stamp(
            folder.name,
            self.engine,
            engine.version,
            self.analyzer.version,
            self.analyzer.profile.version,
            store.meta("id"),
            store.sequence,
            store.count(),
            now(),
            self._digests.take(folder, source, old.files if old else {}),
        )

    def _take_out(self, writer: Writer, store: Store, since: int) -> list[str]:
        """Delete what changed from the index. Returns the unchanged ids to add again."""
        changed = store.changed_ids(since)
        while ids := list(islice(changed, _IDS_AT_ONCE)):
            writer.delete(ids)
        fragments = writer.fragments()
        writer.delete(fragments)
        return fragments

    def _sweep(self, stamp: Stamp | None) -> None:
        """Remove replaced indexes, and those that a killed ingest left half built."""
        for folder in self.folder.glob("index-*"):
            if stamp is None or folder.name != stamp.folder:
                shutil.rmtree(folder, ignore_errors=True)
