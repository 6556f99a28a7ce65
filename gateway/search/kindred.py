"""The records that belong with a record: its wholes, its parts, and those that are like it."""

from collections import Counter, defaultdict

from gateway.search.aside import search_aside
from gateway.search.core import Gateway
from gateway.search.messages import Hit, SearchRequest
from profiles.query import HasId, Not, Query, Term, all_of, any_of
from profiles.record import Record

#: The fields that name another record, by its title or an identifier.
_WHOLES = ("relation.isPartOf", "relation.isPartOf.collection")
NAMING = (*_WHOLES, "relation.hasPart", "relation.hasPart.partTitle")

_LONGEST, _MOST_NAMED, _READ, _ROUNDS = 100, 30, 200, 3


async def named_records(gateway: Gateway, repository: str, record: Record) -> dict[str, str]:
    """For each whole or part that a record names, the id of the one record that goes by it."""
    names = [f.value for f in record.fields if f.path in NAMING and len(f.value) <= 2 * _LONGEST]
    names = list(dict.fromkeys(names))[:_MOST_NAMED]
    if not names:
        return {}
    ways = (q for n in names for q in (HasId(n), _whole(n, "title"), _whole(n, "identifier")))
    query = all_of([any_of(ways), Not(HasId(record.id))])
    request = SearchRequest(query, (repository,), limit=_READ, highlight=False)
    results = await search_aside(gateway, request)
    key, bearers = gateway.workspace.analyzer.key, defaultdict(set)
    for other in (hit.entry.record for hit in results.hits if results.total <= _READ):
        for name in _names(other):
            bearers[key(name)].add(other.id)
    return {name: min(bearers[key(name)]) for name in names if len(bearers[key(name)]) == 1}


async def parts_of(gateway: Gateway, repository: str, record: Record) -> list[Hit]:
    """The records of the same repository that say that they are part of this one."""
    names = [name for name in _names(record) if len(name) <= 2 * _LONGEST][:8]
    query = all_of([any_of(_whole(name, "relation") for name in names), Not(HasId(record.id))])
    request = SearchRequest(query, (repository,), limit=_READ, highlight=False)
    key = gateway.workspace.analyzer.key
    keys = set(map(key, names))
    return [
        hit
        for hit in (await search_aside(gateway, request)).hits
        if any(f.path in _WHOLES and key(f.value) in keys for f in hit.entry.record.fields)
    ]


async def similar(gateway: Gateway, repository: str, record: Record, limit: int = 6) -> list[Hit]:
    """The records that share most with its title, creators and subjects, from all local indexes.

    A title comes twice at most, so that a coin's page shows more than its 957 namesakes.
    """
    shared = [
        Term(value, point, "phrase")
        for point, values in (("creator", record.names()), ("subject", record.values("subject")))
        for value in list(dict.fromkeys(v for v in values if len(v) <= _LONGEST // 2))[:8]
    ]
    if record.title:
        shared.append(Term(record.title[: _LONGEST // 3], "title", "any"))
    if not shared:
        return []
    titles, chosen = Counter[str](), []
    query = any_of(shared)
    for _ in range(_ROUNDS):
        request = SearchRequest(query, limit=5 * limit, expand=False, highlight=False)
        results = await search_aside(gateway, request)
        for hit in results.hits:
            if (hit.repository, hit.entry.record.id) != (repository, record.id):
                titles[hit.entry.record.title] += 1
                chosen += [hit] if titles[hit.entry.record.title] <= 2 else []
        if len(chosen) >= limit or not results.cursor or "" in titles:
            break
        query = all_of([any_of(shared), *(Not(_whole(title, "title")) for title in titles)])
    return chosen[:limit]


def _names(record: Record) -> list[str]:
    names = (record.id, *record.values("title"), *record.values("identifier"))
    return list(dict.fromkeys(filter(None, names)))


def _whole(text: str, point: str) -> Query:
    return Term(text, point, "phrase", at_start=True, at_end=True)
