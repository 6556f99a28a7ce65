"""An order by several keys. An index sorts by one, so it is asked for each, and they are joined."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, replace

from gateway.search.merging import beyond
from gateway.search.source import Session
from indexers.search.ranking import Ranked, Ranking, Sort, Window
from indexers.search.scoring import Scorer
from profiles.errors import QueryError

MOST_KEYS = 3
#: In one repository. Every match is read for every key.
MOST_MATCHES = 50_000

_INVERTED = bytes(range(255, -1, -1))


@dataclass(frozen=True, slots=True)
class Keys(Sort):
    """Its hits' keys are made so that they ascend, whichever way each of ``keys`` runs."""

    by: str = "keys"
    keys: tuple[Sort, ...] = ()

    def __str__(self) -> str:
        return ",".join(map(str, self.keys))


def order_of(keys: Sequence[Sort]) -> Sort:
    if len(keys) > MOST_KEYS:
        message = f"results are sorted by at most {MOST_KEYS} keys"
        raise QueryError(message, "too-many-sort-keys", str(MOST_KEYS))
    return keys[0] if len(keys) == 1 else Keys(keys=tuple(keys))


def parse_order(text: str) -> Sort:
    """Such as ``-date,title``."""
    return order_of([Sort.parse(key.strip()) for key in text.split(",")])


def keys_of(order: Sort) -> tuple[Sort, ...]:
    return order.keys if isinstance(order, Keys) else (order,)


async def rank_in_order(session: Session, scorer: Scorer, window: Window) -> Ranking:
    """A local index's ranking, by one key or several."""
    if not isinstance(window.sort, Keys):
        return await session.rank(scorer, window)
    keys, counted = window.sort.keys, await session.rank(scorer, Window(0, facets=window.facets))
    if not (window.size and counted.total):
        return counted
    if counted.total > MOST_MATCHES:
        message = f"more than {MOST_MATCHES:,} matches in one repository are sorted by one key"
        raise QueryError(message, "too-many-sort-keys", "1")
    parts = [await session.rank(scorer, Window(counted.total, key)) for key in keys]
    hits = await asyncio.to_thread(lambda: beyond(joined(parts, keys), window))
    return replace(counted, hits=hits[: window.size])


def joined(parts: Sequence[Ranking], keys: Sequence[Sort]) -> Sequence[Ranked]:
    """From the ranking of all matches by each key."""
    if len(parts) == 1:
        return parts[0].hits
    texts: dict[str, str] = {}
    for part, key in zip(parts, keys, strict=True):
        for hit in part.hits:
            texts[hit.id] = texts.get(hit.id, "") + _ascending(hit, key)
    hits = (hit._replace(key=texts[hit.id]) for hit in parts[0].hits)
    return sorted(hits, key=lambda hit: (hit.key, hit.id))


def _ascending(hit: Ranked, key: Sort) -> str:
    """The closing mark puts a value before or after those that start with it. None comes last."""
    is_score = key.by == "relevance"
    value = (f"{hit.score:024.6f}" if is_score else hit.key).encode(errors="surrogatepass")
    if not value:
        return "~"
    if key.descending or is_score:
        return value.translate(_INVERTED).hex() + "z"
    return value.hex() + "!"
