"""List the whole values of some index fields in order, with their numbers of records."""

import asyncio
from collections import Counter, defaultdict
from collections.abc import Sequence

from indexers.analysis.documents import LABEL
from indexers.engines.opensearch.cluster import ClusterError
from indexers.engines.opensearch.connection import Json
from indexers.engines.opensearch.layout import field
from indexers.engines.opensearch.queries import all_of, any_of
from indexers.engines.opensearch.search import ClusterSnapshot, shortfall
from indexers.search.ranking import Heading

_MOST_VALUES = 5000
_KEYS_AT_ONCE = 200

#: One field's labelled values by key, each with the number of records that have it.
Uses = dict[str, dict[str, int]]


async def headings(
    snapshot: ClusterSnapshot, fields: Sequence[str], key: str, count: int
) -> list[Heading]:
    """As ``Snapshot.headings``."""
    names = [field("heading", name) for name in fields if name in snapshot.index.holders]
    if not (count and names):
        return []
    found = await asyncio.gather(*(_uses(snapshot, name, key, count) for name in names))
    places: dict[str, dict[str, dict[str, int]]] = defaultdict(dict)
    for name, uses in zip(names, found, strict=True):
        for each, values in uses.items():
            places[each][name] = values
    keys = sorted(places)[:count] if count > 0 else sorted(places)[count:]
    # A record that has a heading in two fields counts once.
    spread = {
        each: any_of({"terms": {name: list(values)}} for name, values in places[each].items())
        for each in keys
        if len(places[each]) > 1
    }
    records = await _records(snapshot, spread)
    listed = []
    for each in keys:
        spellings = sum(map(Counter, places[each].values()), Counter[str]())
        _, commonest = min((-used, value) for value, used in spellings.items())
        label = commonest.partition(LABEL)[2]
        listed.append(Heading(each, label, records.get(each, spellings.total())))
    return listed


async def _uses(snapshot: ClusterSnapshot, name: str, key: str, count: int) -> Uses:
    """At least ``count`` keys, if there are that many, and every spelling of those."""
    uses: Uses = defaultdict(dict)
    after, size = key, min(2 * abs(count) + 1, _MOST_VALUES)
    source = {"terms": {"field": name, "order": "asc" if count > 0 else "desc"}}
    while True:
        # With no query, the cluster reads on from the key in its list of terms, and stops early.
        composite = {"sources": [{"value": source}], "size": size, "after": {"value": after}}
        values = {"composite": composite, "aggs": {"now": {"filter": snapshot.visible}}}
        body = {"size": 0, "track_total_hits": False, "aggs": {"values": values}}
        (reply,) = await snapshot.ask([body])
        buckets = _whole(reply)["aggregations"]["values"]["buckets"]
        for bucket in buckets:
            after = bucket["key"]["value"]
            if used := bucket["now"]["doc_count"]:
                uses[after.partition(LABEL)[0]][after] = used
        if len(buckets) < size or len(uses) > abs(count):
            return uses
        size = min(4 * size, _MOST_VALUES)


async def _records(snapshot: ClusterSnapshot, queries: dict[str, Json]) -> dict[str, int]:
    counts: dict[str, int] = {}
    keys = list(queries)
    for start in range(0, len(keys), _KEYS_AT_ONCE):
        part = keys[start : start + _KEYS_AT_ONCE]
        bodies = [
            {"query": all_of([queries[key], snapshot.visible]), "size": 0, "track_total_hits": True}
            for key in part
        ]
        replies = map(_whole, await snapshot.ask(bodies))
        counts |= zip(part, (reply["hits"]["total"]["value"] for reply in replies), strict=True)
    return counts


def _whole(reply: Json) -> Json:
    if lacking := shortfall(reply):
        raise ClusterError(lacking)
    return reply
