"""Bring one index in the cluster to a sequence number of the store, unseen until published."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from urllib.parse import unquote

from indexers.analysing import Chunk, analysing
from indexers.analysis.documents import Analyzer, Document, Entry
from indexers.engines.opensearch import bulk, layout
from indexers.engines.opensearch.connection import Connection, Json, path
from indexers.engines.opensearch.layout import MOST_HITS
from indexers.engines.opensearch.queries import all_of
from indexers.report import Progress, Summary
from indexers.store import Store

_ENDED_AT_ONCE = 250


class IndexWriter:
    def __init__(self, connection: Connection, index: str, analyzer: Analyzer) -> None:
        self._connection = connection
        self.index = index
        self._analyzer = analyzer

    def create(self, shards: int, replicas: int) -> None:
        definition = layout.index_definition(self._analyzer, shards, replicas)
        self._connection.ask("PUT", path(self.index), definition)
        # Until the replicas have started, a node that stops takes its shards with it.
        started = {"wait_for_no_initializing_shards": "true", "wait_for_status": "yellow"}
        self._connection.ask(
            "GET", path("_cluster", "health", self.index), None, ignore=408, **started
        )

    def remove(self, query: Json) -> None:
        """Delete the versions that a query finds."""
        self._refresh()
        bulk.write(self._connection, self.index, self._deletions(query))

    def end(self, ids: Iterable[str], since: int, sequence: int) -> None:
        """These records' versions at ``since`` are not to be seen from ``sequence`` on."""
        bulk.write(self._connection, self.index, self._endings(iter(ids), since, sequence))

    def add(self, store: Store, since: int, summary: Summary, progress: Progress) -> None:
        """A new version of each record that has changed since."""

        def counted(chunk: Chunk) -> list[bytes]:
            for dated, unread in chunk.dates:
                summary.note_dates(dated, unread)
                progress.advance()
            return list(chunk.packed)

        count = store.count(since)
        with analysing(self._analyzer, partial(_actions, store.sequence), count) as analyse:
            progress.stage("indexing", count)
            bulk.write(self._connection, self.index, map(counted, analyse(store.rows(since))))

    def count(self, sequence: int) -> int:
        body = {"query": layout.visible(sequence), "size": 0, "track_total_hits": True}
        return int(self._connection.search(self.index, body)["hits"]["total"]["value"])

    def totals(self, sequence: int) -> tuple[dict[str, int], dict[str, int]]:
        """Makes what was written searchable, and gives each stream's holders and length."""
        self._refresh()
        sums = {
            layout.plain(stream): {"stats": {"field": layout.field("length", stream)}}
            for stream in self._analyzer.streams()
        }
        body = {"query": layout.visible(sequence), "size": 0, "aggs": sums}
        found = self._connection.search(self.index, body)["aggregations"]
        held = {unquote(name): stats for name, stats in found.items() if stats["count"]}
        return (
            {stream: stats["count"] for stream, stats in held.items()},
            {stream: int(stats["sum"]) for stream, stats in held.items()},
        )

    def _refresh(self) -> None:
        self._connection.ask("POST", path(self.index, "_refresh"))

    def _deletions(self, query: Json) -> Iterator[list[bytes]]:
        body = {"query": query, "size": MOST_HITS, "_source": False, "sort": ["id", "born"]}
        while hits := self._connection.search(self.index, body)["hits"]["hits"]:
            yield [layout.delete_action(hit["_id"]) for hit in hits]
            body["search_after"] = hits[-1]["sort"]

    def _endings(self, ids: Iterator[str], since: int, sequence: int) -> Iterator[list[bytes]]:
        """The cluster keeps only a version's entry, so the rest is analysed again from that."""
        while part := list(islice(ids, _ENDED_AT_ONCE)):
            query = all_of([{"terms": {"id": part}}, layout.visible(since)])
            body = {"query": query, "size": len(part), "docvalue_fields": ["born"]}
            actions = []
            for hit in self._connection.search(self.index, body)["hits"]["hits"]:
                document = self._analyzer.document(Entry.from_bytes(hit["_source"]["entry"]).record)
                actions.append(layout.write_action(document, hit["fields"]["born"][0], sequence))
            yield actions


def _actions(born: int, documents: list[Document]) -> list[bytes]:
    return [layout.write_action(document, born) for document in documents]
