"""Compile a plan's nodes into filters. Nothing here scores."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from indexers.analysis.tokens import EDGE
from indexers.engines.opensearch import scripts
from indexers.engines.opensearch.connection import Json
from indexers.engines.opensearch.layout import Published, field, kind_field, visible
from indexers.search.plan import AllOf, AnyOf, Except, Glob, Match, Node, Unit
from indexers.search.scoring import bounds
from profiles.query import InRepositories, Years

#: A cluster takes 1,024 clauses in one query, unless its operator has changed that.
MOST_CLAUSES = 1000

EVERYTHING: Json = {"match_all": {}}
NOTHING: Json = {"match_none": {}}

# Lucene's automaton for a pattern doubles in size with each ? that follows a *.
_COSTLY_PATTERN = re.compile(r"\*.*\?")


def all_of(queries: Iterable[Json]) -> Json:
    kept = [query for query in queries if query != EVERYTHING]
    if NOTHING in kept:
        return NOTHING
    return {"bool": {"filter": kept}} if len(kept) > 1 else next(iter(kept), EVERYTHING)


def any_of(queries: Iterable[Json]) -> Json:
    kept = [query for query in queries if query != NOTHING]
    if EVERYTHING in kept:
        return EVERYTHING
    return {"bool": {"should": kept}} if len(kept) > 1 else next(iter(kept), NOTHING)


class Compiler:
    def __init__(self, index: Published, repository: str) -> None:
        self._index = index
        self._repository = repository

    def matching(self, node: Node) -> Json:
        """The documents of this state of the index that satisfy the node."""
        query = self._exactly(node)
        if _clauses(query) > MOST_CLAUSES:
            query = all_of([self._roughly(node, MOST_CLAUSES), self._tested(node)])
        return all_of([query, visible(self._index.stamp.sequence)])

    def _exactly(self, node: Node) -> Json:
        if isinstance(node, Match):
            parts = (all_of(_conditions(name, node.units)) for name in self._fields(node))
            found = any_of(parts)
            return found if _is_plain(node.units) else all_of([found, self._tested(node)])
        if isinstance(node, AllOf | AnyOf):
            return (all_of if isinstance(node, AllOf) else any_of)(
                map(self._exactly, node.children)
            )
        if isinstance(node, Except):
            return {"bool": {"must_not": [self._exactly(node.child)]}}
        if isinstance(node, Years):
            start, end = bounds(node)
            low, high = ("start", "end") if node.within else ("end", "start")
            ranges = [{"range": {low: {"gte": start}}}, {"range": {high: {"lte": end}}}]
            return all_of(ranges) if start <= end else NOTHING
        if isinstance(node, InRepositories) and self._repository not in node.repositories:
            return NOTHING
        return EVERYTHING

    def _roughly(self, node: Node, clauses: int) -> Json:
        """At least the node's documents, in at most this many clauses."""
        if isinstance(node, Match):
            kinds = dict.fromkeys(kind_field(stream) for stream in self._streams(node))
            found = any_of(all_of(_conditions(name, node.units)) for name in kinds)
        elif isinstance(node, AllOf) and node.children:
            kept = node.children[:clauses]
            found = all_of(self._roughly(child, clauses // len(kept)) for child in kept)
        elif isinstance(node, AnyOf) and 0 < len(node.children) <= clauses:
            found = any_of(self._roughly(c, clauses // len(node.children)) for c in node.children)
        else:
            found = self._exactly(node)
        return found if _clauses(found) <= clauses else EVERYTHING

    def _tested(self, node: Node) -> Json:
        return {"script": {"script": scripts.testing(node, self._index, self._repository)}}

    def _streams(self, match: Match) -> list[str]:
        return [stream for stream, _ in match.streams if stream in self._index.holders]

    def _fields(self, match: Match) -> list[str]:
        """The fewest fields that hold the match's streams and no others."""
        streams = self._streams(match)
        others = {kind_field(stream) for stream in self._index.holders.keys() - streams}
        names = (field("tokens", s) if kind_field(s) in others else kind_field(s) for s in streams)
        return list(dict.fromkeys(names))


def _is_plain(units: tuple[Unit, ...]) -> bool:
    """Whether ``_conditions`` says all that there is to say."""
    if len(units) == 1 and isinstance(units[0], Glob):
        return not _COSTLY_PATTERN.search(units[0].pattern)
    return all(isinstance(unit, str) for unit in units)


def _conditions(name: str, units: tuple[Unit, ...]) -> Iterator[Json]:
    """What a field must hold if the units stand in it: each run of words, and each pattern."""
    for _, group in groupby(units, type):
        run = list(group)
        words = [unit for unit in run if isinstance(unit, str)]
        if len(words) > 1:
            yield {"match_phrase": {name: " ".join(words)}}
        elif words and (words != [EDGE] or len(units) == 1):
            yield {"term": {name: words[0]}}
        for pattern in (unit.pattern for unit in run if isinstance(unit, Glob)):
            loose = pattern.replace("?", "*") if _COSTLY_PATTERN.search(pattern) else pattern
            yield {"wildcard": {name: loose}}


def _clauses(query: Json) -> int:
    if "bool" not in query:
        return 1
    # A query that only excludes gets one more, for everything.
    inner = sum(_clauses(child) for children in query["bool"].values() for child in children)
    return inner + ("must_not" in query["bool"])
