"""A keyword Scan: the single words of an access point's values, in order."""

import asyncio
import re
from bisect import bisect_left
from collections.abc import Sequence
from weakref import WeakKeyDictionary

from gateway.search import Gateway, SearchRequest
from gateway.search.merging import merge_headings
from gateway.search.messages import Status
from indexers.analysis.documents import Analyzer
from indexers.search.ranking import Heading
from profiles.query import Term

#: In one Scan. Each is counted by a search.
MOST_WORDS = 100
#: Of one access point in one repository.
_MOST_VALUES = 500_000
#: Chinese has no spaces, so its word here is a run of characters.
_WORD = re.compile(r"[^\W_\x00-\u2e7f]+|(?:[^\W_\u2e80-\U0010ffff][\u0300-\u036f]*)+")

#: For a repository and an access point: the index's version, and its words.
_lists: WeakKeyDictionary[Gateway, dict[tuple[str, str], tuple[str, list[Heading]]]]
_lists = WeakKeyDictionary()


async def keywords(
    gateway: Gateway, point: str, text: str, count: int, ids: Sequence[str]
) -> tuple[list[Heading], list[Status]]:
    """Like ``Gateway.scan``. A word's number is what a keyword search for it finds."""
    key, parts, statuses = gateway.workspace.analyzer.key(text), [], []
    for id in ids:
        words, status = await _words_of(gateway, point, id)
        at = bisect_left(words, key, key=lambda word: word.key)
        parts.append(words[at : at + count] if count >= 0 else words[max(at + count, 0) : at])
        statuses.append(status)
    answering = tuple(status.id for status in statuses if status.status == "ok")
    counted = []
    for word in merge_headings(parts, count):
        results = await gateway.search(SearchRequest(Term(word.label, point), answering, limit=0))
        counted.append(word._replace(records=results.total))
    return counted, statuses


async def _words_of(gateway: Gateway, point: str, id: str) -> tuple[list[Heading], Status]:
    kept, version = _lists.setdefault(gateway, {}), ""
    if id in gateway.workspace.local:
        [status] = (await gateway.search(SearchRequest(repositories=(id,), limit=0))).repositories
        version = status.version
        if (found := kept.get((id, point))) and found[0] == version:
            return found[1], status
    values, [status] = await gateway.scan(point, "", _MOST_VALUES, [id])
    words = await asyncio.to_thread(_words_in, values, gateway.workspace.analyzer)
    if status.status == "ok":
        kept[id, point] = version, words
    return words, status


def _words_in(values: Sequence[Heading], analyzer: Analyzer) -> list[Heading]:
    written = sorted({word.lower() for value in values for word in _WORD.findall(value.label)})
    words = {analyzer.key(word): word for word in written}
    return [Heading(key, words[key], 1) for key in sorted(words) if key]
