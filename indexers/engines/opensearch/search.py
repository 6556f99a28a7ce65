"""Count, score and order one plan over one state of an index in the cluster."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from indexers.analysis.documents import Entry
from indexers.engines.opensearch import layout, scripts
from indexers.engines.opensearch.cluster import ClusterError
from indexers.engines.opensearch.connection import AsyncConnection, Json, missing_shards
from indexers.engines.opensearch.layout import MOST_HITS, Published
from indexers.engines.opensearch.masks import masks_to_count
from indexers.engines.opensearch.queries import NOTHING, Compiler, all_of
from indexers.search.plan import MOST_MASKED_WORDS, Match, Plan, check_masked
from indexers.search.ranking import Ranked, Ranking, Window
from indexers.search.scoring import Scorer, Statistics

#: Facet values are fetched this many at a time; a cluster returns up to 65,535.
FACET_PAGE = 50_000
_ENTRIES_AT_ONCE = 1000
_FREQUENCIES_KEPT = 20_000
#: No id comes after this one.
_LAST_ID = "\U0010ffff" * 8


@dataclass(frozen=True, slots=True)
class ClusterSnapshot:
    """An index as one stamp published it. It keeps what has been counted in it.

    That is the documents that hold a match, and the words for which a masked word stands.
    """

    connection: AsyncConnection
    index: Published
    frequencies: dict[Match, int] = field(default_factory=dict)
    words: dict[Match, int] = field(default_factory=dict)

    @property
    def visible(self) -> Json:
        return layout.visible(self.index.stamp.sequence)

    async def ask(self, bodies: Sequence[Json]) -> list[Json]:
        return await self.connection.search(self.index.stamp.folder, bodies)

    async def entries(self, ids: Sequence[str]) -> list[Entry | None]:
        found: dict[str, Entry] = {}
        for start in range(0, len(ids), _ENTRIES_AT_ONCE):
            part = set(ids[start : start + _ENTRIES_AT_ONCE])
            query = all_of([{"terms": {"id": list(part)}}, self.visible])
            (reply,) = await self.ask([{"query": query, "size": len(part)}])
            for hit in reply["hits"]["hits"]:
                entry = Entry.from_bytes(hit["_source"]["entry"])
                found[entry.record.id] = entry
            if part - found.keys() and missing_shards(reply):
                raise ClusterError(shortfall(reply))
        return list(map(found.get, ids))


def shortfall(reply: Json) -> str:
    """What a reply lacks, in words; nothing if it is whole."""
    missing, total = missing_shards(reply), reply["_shards"]["total"]
    return f"{missing} of its {total} shards did not answer" if missing else ""


class ClusterSearch:
    def __init__(self, snapshot: ClusterSnapshot, plan: Plan, repository: str) -> None:
        self._snapshot, self._index = snapshot, snapshot.index
        self._plan = plan
        self._repository = repository
        self._compiler = Compiler(snapshot.index, repository)
        self._shortfall = ""

    async def statistics(self) -> Statistics:
        await self._check_masks()
        index, known = self._index, self._snapshot.frequencies
        matches = [match for match, _ in self._plan.scored]
        counts = {match: known[match] for match in matches if match in known}
        queries = {m: self._compiler.matching(m) for m in matches if m not in counts}
        asked = {match: query for match, query in queries.items() if query != NOTHING}
        replies = await self._ask([_counting(query) for query in asked.values()])
        counts |= zip(asked, map(_total, replies), strict=True)
        if len(known) > _FREQUENCIES_KEPT:
            known.clear()
        if not self._shortfall:
            known.update(counts)
        streams = index.holders.keys() & {s for match in matches for s, _ in match.streams}
        return Statistics(
            index.stamp.records,
            tuple(counts.get(match, 0) for match in matches),
            {stream: index.holders[stream] for stream in streams},
            {stream: index.lengths[stream] for stream in streams},
        )

    async def rank(self, scorer: Scorer, window: Window) -> Ranking:
        query = self._compiler.matching(self._plan.match)
        if query == NOTHING:
            return Ranking(0)
        ordering, by_key = self._ordering(scorer, window), window.sort.by != "relevance"
        page = _counting(query) | ordering | {"size": min(window.size, MOST_HITS)}
        if after := window.after:
            id = {"all": "", "none": _LAST_ID}.get(window.ties, after.id)
            page["search_after"] = [(after.key or None) if by_key else after.score, id]
        facets = [_counting(query) | _first_values(name) for name in window.facets]
        first, *counted = await self._ask([page if window.size else _counting(query), *facets])
        rows, total = first["hits"]["hits"], _total(first)
        more = len(rows) == MOST_HITS
        while more and len(rows) < window.size:
            size = min(window.size - len(rows), MOST_HITS)
            page |= {"size": size, "search_after": rows[-1]["sort"], "track_total_hits": False}
            (reply,) = await self._ask([page])
            rows += reply["hits"]["hits"]
            more = len(reply["hits"]["hits"]) == size
        counts = {
            name: await self._facet(name, query, reply)
            for name, reply in zip(window.facets, counted, strict=True)
        }
        hits = [_ranked(row, by_key) for row in rows]
        missing = self._shortfall and f"{self._shortfall}, so records may be missing"
        return Ranking(total, hits, counts, missing)

    async def _check_masks(self) -> None:
        known = self._snapshot.words
        for pattern, match in masks_to_count(self._plan.match, self._index).items():
            if (words := known.get(match)) is None:
                streams = (name for name, _ in match.streams)
                count = {"words": scripts.counting_words(pattern, streams, MOST_MASKED_WORDS)}
                body = _counting(self._compiler.matching(match)) | {"aggs": count}
                (reply,) = await self._ask([body])
                words = reply["aggregations"]["words"]["value"]
                if len(known) > _FREQUENCIES_KEPT:
                    known.clear()
                if not self._shortfall:
                    known[match] = words
            check_masked(pattern, words)

    async def _ask(self, bodies: Sequence[Json]) -> list[Json]:
        replies = await self._snapshot.ask(bodies)
        self._shortfall = max([self._shortfall, *map(shortfall, replies)])
        return replies

    def _ordering(self, scorer: Scorer, window: Window) -> Json:
        """Every hit gets two sort values: its score or key, and its id."""
        plan, sort = self._plan, window.sort
        scored = plan.scored or plan.closeness or plan.tiers
        script = scripts.scoring(plan, scorer, self._index, self._repository)
        body: Json = {"_source": False}
        if sort.by != "relevance":
            order = {"order": "desc" if sort.descending else "asc", "missing": "_last"}
            first: Json = {layout.field("sort", sort.by): order}
            body |= {"script_fields": {"score": {"script": script}}} if scored else {}
        elif scored:
            first = {"_script": {"type": "number", "order": "desc", "script": script}}
        else:
            # A field that no document has gives them all the score 0, without a script.
            first = {"unscored": {"unmapped_type": "double", "order": "desc", "missing": 0}}
        return body | {"sort": [first, "id"]}

    async def _facet(self, name: str, query: Json, reply: Json) -> dict[str, int]:
        page = {bucket["key"]: bucket["doc_count"] for bucket in _buckets(reply)}
        counts = dict(page)
        while len(page) == FACET_PAGE:
            (reply,) = await self._ask([_counting(query) | _values_after(name, max(page))])
            page = {bucket["key"]["value"]: bucket["doc_count"] for bucket in _buckets(reply)}
            counts |= page
        return counts


def _counting(query: Json) -> Json:
    return {"query": {"bool": {"filter": query}}, "size": 0, "track_total_hits": True}


def _total(reply: Json) -> int:
    return int(reply["hits"]["total"]["value"])


def _first_values(name: str) -> Json:
    """In the order of their keys, no shard leaves out a value that another one counts."""
    terms = {"field": layout.field("facet", name), "size": FACET_PAGE, "order": {"_key": "asc"}}
    return {"aggs": {"values": {"terms": terms}}}


def _values_after(name: str, last: str) -> Json:
    """Slower than ``_first_values``, but it can go on from a value."""
    sources = [{"value": {"terms": {"field": layout.field("facet", name)}}}]
    composite = {"sources": sources, "size": FACET_PAGE, "after": {"value": last}}
    return {"aggs": {"values": {"composite": composite}}}


def _buckets(reply: Json) -> list[Json]:
    return list(reply["aggregations"]["values"]["buckets"])


def _ranked(row: Json, by_key: bool) -> Ranked:
    value, id = row["sort"]
    if not by_key:
        return Ranked(id, float(value))
    return Ranked(id, float(row["fields"]["score"][0]) if "fields" in row else 0.0, value or "")
