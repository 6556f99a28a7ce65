"""Complete what is being typed from the catalogues' names, subjects and titles."""

import asyncio
from collections.abc import Sequence
from typing import NamedTuple

from gateway.search.core import Gateway

POINTS = ("creator", "subject", "title")
#: The completions are the commonest of this many neighbouring headings.
_LOOKED_AT = 200
_LONGEST = 80


class Suggestion(NamedTuple):
    """``kind`` is an access point, or an authority's kind; an authority has no count."""

    value: str
    kind: str
    records: int | None


async def suggest(
    gateway: Gateway, text: str, limit: int = 10, repositories: Sequence[str] = ()
) -> list[Suggestion]:
    key_of = gateway.workspace.analyzer.key
    ids = [
        id
        for id in gateway.workspace.chosen(repositories)
        if "scan" in gateway.sources[id].abilities
    ]
    prefix = key_of(text[:_LONGEST])
    if not prefix:
        return []
    scans = await asyncio.gather(
        *(gateway.scan(point, text, _LOOKED_AT, ids) for point in POINTS if ids)
    )
    kinds = [
        [
            Suggestion(heading.label, point, heading.records)
            for heading in sorted(headings, key=lambda h: (-h.records, len(h.key)))
            if heading.key.startswith(prefix) and len(heading.label) <= _LONGEST
        ]
        for point, (headings, _) in zip(POINTS, scans, strict=False)
    ]
    named = await asyncio.to_thread(gateway.workspace.authorities.complete, text, limit)
    # Take the best of each kind in turn; names that the catalogues hold come before the rest.
    turns = sorted((n, order) for order, kind in enumerate(kinds) for n in range(len(kind)))
    held = [kinds[order][n] for n, order in turns]
    known = [Suggestion(name, entry.kind, None) for name, entry in named]
    known.sort(key=lambda found: key_of(found.value) == prefix)  # that one completes nothing
    most_held = limit - min(len(known), limit // 3)
    distinct: dict[str, Suggestion] = {}
    for found in (*held[:most_held], *known, *held[most_held : 2 * limit]):
        distinct.setdefault(key_of(found.value), found)
    return list(distinct.values())[:limit]
