"""A repository whose store is here and whose index is in a cluster, with its stamp.

    tongcha.palace                      the alias that gateways read
    tongcha.palace@5f0c1e2d-1a2b3c4d    an index: which store it was built from, and which build

Moving the alias publishes a new index; writing the stamp publishes an update.
"""

import time
import uuid
from dataclasses import asdict, replace
from datetime import UTC, datetime
from pathlib import Path

from indexers import integrity
from indexers.analysis.documents import Analyzer
from indexers.engines import CLUSTER
from indexers.engines.opensearch import layout
from indexers.engines.opensearch.cluster import Cluster, ClusterError
from indexers.engines.opensearch.connection import Connection, Json, Refused, path
from indexers.engines.opensearch.layout import Published
from indexers.engines.opensearch.queries import any_of
from indexers.engines.opensearch.writing import IndexWriter
from indexers.report import Progress, Summary
from indexers.repository import IndexUnavailable, LocalRepository, Stamp
from indexers.store import Store, now

#: Beyond this many changes, and half of the records, building anew is less work than updating.
_MANY_CHANGES = 1000
#: A node knows the stamp at once. One that hangs must not hold up `status`, or a server's stop.
_STAMP_TIMEOUT = 10


class ClusterRepository(LocalRepository):
    def __init__(self, id: str, folder: Path, cluster: Cluster, analyzer: Analyzer) -> None:
        super().__init__(id, folder, CLUSTER, analyzer)
        self.cluster = cluster
        self.alias = cluster.alias(id)

    def stamp(self) -> Stamp | None:
        with Connection(self.cluster) as connection:
            published = self._published(connection)
        return published.stamp if published else None

    def may_answer(self, stamp: Stamp) -> bool:
        ours = (layout.VERSION, self.analyzer.version, self.analyzer.profile.version)
        return (stamp.engine_version, stamp.analysis, stamp.profile) == ours

    def answering(self, published: Published | None) -> Published:
        """The index, if it may answer: one from other settings could hold private values."""
        if published is None:
            raise IndexUnavailable(f"not indexed yet; run `tongcha ingest {self.id}`")
        if not self.may_answer(published.stamp):
            raise IndexUnavailable(
                f"the index is out of date; run `tongcha ingest {self.id}` "
                "with the settings and version of this gateway"
            )
        return published

    def needs_rebuild(self, any_engine: bool = False) -> bool:
        """With ``any_engine``, shards that are away for the moment are no reason."""
        if not self.store_path.exists():
            return False
        with self.store() as store, Connection(self.cluster) as connection:
            published = self._published(connection)
            if published is None or not self.may_answer(published.stamp):
                return store.sequence > 0
            return not (any_engine or self._is_whole(connection, published.stamp))

    def update_index(
        self, store: Store, summary: Summary, progress: Progress, rebuild: bool = False
    ) -> None:
        with Connection(self.cluster) as connection:
            published = self._published(connection)
            old = published.stamp if published else None
            if old and old.records and old.store != store.meta("id") and not rebuild:
                if not store.sequence:
                    return  # a search gateway's store, which has never held a record
                raise ClusterError(
                    "the index in the cluster is from another store; give this installation "
                    "its own opensearch.prefix, or replace the index with "
                    f"`tongcha ingest {self.id} --rebuild`"
                )
            self._drop_leftovers(connection, store)
            updated = (
                old and not rebuild and self._update(connection, old, store, summary, progress)
            )
            if not updated:
                self._build(connection, store, summary, progress)
        # An index that another engine left here is stale from now on.
        self.stamp_path.unlink(missing_ok=True)
        self._sweep(None)

    def drop_indexes(self) -> None:
        """Delete those built from this store, and with them the alias. Another store's stay."""
        if self.store_path.exists():
            with self.store() as store, Connection(self.cluster) as connection:
                for name, _ in self._indexes(connection, f"{self._family(store)}*"):
                    connection.ask("DELETE", path(name), ignore=404)

    def _update(
        self, connection: Connection, old: Stamp, store: Store, summary: Summary, progress: Progress
    ) -> bool:
        """Whether the index could be brought up to date where it is."""
        since, changes = old.sequence, store.sequence - old.sequence
        if not (
            # A restored store has another secret, and may have had other changes since.
            integrity.is_sealed(asdict(old), integrity.secret_of(store))
            and 0 <= changes <= max(_MANY_CHANGES, old.records // 2)
            and self.may_answer(old)
            and self._is_whole(connection, old)
        ):
            return False
        writer = IndexWriter(connection, old.folder, self.analyzer)
        # What a killed ingest left unpublished, and what no search can still be reading.
        unseen: list[Json] = [{"range": {"born": {"gt": since}}}]
        age = datetime.now(UTC) - datetime.fromisoformat(old.built)
        if age.total_seconds() >= self.cluster.keep_replaced:
            unseen.append({"range": {"died": {"lte": since}}})
        writer.remove(any_of(unseen))
        if not changes:
            return True
        writer.end(store.changed_ids(since), since, store.sequence)
        writer.add(store, since, summary, progress)
        return self._stamp(connection, writer, store)

    def _build(
        self, connection: Connection, store: Store, summary: Summary, progress: Progress
    ) -> None:
        writer = IndexWriter(connection, self._family(store) + uuid.uuid4().hex[:8], self.analyzer)
        writer.create(self.cluster.shards_for(store.count()), self.cluster.replicas)
        writer.add(store, 0, summary, progress)
        if not self._stamp(connection, writer, store):
            raise ClusterError("the cluster lost records of the new index, so it is not published")
        replaced = [name for name, used in self._indexes(connection, f"{self.alias}@*") if used]
        moves = [{"remove": {"index": name, "alias": self.alias}} for name in replaced]
        moves.append({"add": {"index": writer.index, "alias": self.alias}})
        connection.ask("POST", path("_aliases"), {"actions": moves})
        if replaced and self.cluster.keep_replaced:
            progress.stage("waiting for searches of the replaced index to end")
            time.sleep(self.cluster.keep_replaced)
        for name in replaced:
            connection.ask("DELETE", path(name), ignore=404)

    def _stamp(self, connection: Connection, writer: IndexWriter, store: Store) -> bool:
        """Stamp the index, if it holds as many records as the store."""
        holders, lengths = writer.totals(store.sequence)
        if writer.count(store.sequence) != store.count():
            return False
        stamp = Stamp(
            folder=writer.index,
            engine=CLUSTER,
            engine_version=layout.VERSION,
            analysis=self.analyzer.version,
            profile=self.analyzer.profile.version,
            store=store.meta("id"),
            sequence=store.sequence,
            records=store.count(),
            built=now(),
        )
        stamp = replace(stamp, seal=integrity.seal(asdict(stamp), integrity.secret_of(store)))
        mapping = Published(stamp, holders, lengths).to_mapping()
        connection.ask("PUT", path(writer.index, "_mapping"), mapping)
        return True

    def _published(self, connection: Connection) -> Published | None:
        options = layout.STAMP_OPTIONS | {"request_timeout": _STAMP_TIMEOUT}
        return Published.read(connection.ask("GET", path(self.alias, "_mapping"), None, **options))

    def _is_whole(self, connection: Connection, stamp: Stamp) -> bool:
        try:
            count = IndexWriter(connection, stamp.folder, self.analyzer).count(stamp.sequence)
        except Refused as error:
            if error.status in (500, 503):
                return False
            raise
        return count == stamp.records

    def _family(self, store: Store) -> str:
        return f"{self.alias}@{store.meta('id')[:8]}-"

    def _indexes(self, connection: Connection, pattern: str) -> list[tuple[str, bool]]:
        """Each index's name, and whether the alias points to it."""
        found = connection.ask("GET", path(pattern, "_alias"))
        return [(name, self.alias in index["aliases"]) for name, index in found.items()]

    def _drop_leftovers(self, connection: Connection, store: Store) -> None:
        """Delete what a killed ingest of this store left half built, or had just replaced."""
        for name, used in self._indexes(connection, f"{self._family(store)}*"):
            if not used:
                connection.ask("DELETE", path(name), ignore=404)
