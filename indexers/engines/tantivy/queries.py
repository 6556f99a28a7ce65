"""Compile a plan's nodes into Tantivy queries."""

from __future__ import annotations

import math
import re
import time
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from tantivy import FieldType, Occur, Query

from indexers.analysis.tokens import BREAK, EDGE
from indexers.engines.tantivy import schema as fields
from indexers.search.plan import AllOf, AnyOf, Except, Gap, Glob, Match, Node, Plan, Unit
from indexers.search.scoring import CLOSENESS, Scorer, bounds, closeness
from profiles.query import InRepositories, Years

if TYPE_CHECKING:
    from indexers.engines.tantivy.snapshot import TantivySnapshot

#: Closeness is given to Tantivy as a binary fraction, one constant score for each digit.
_CLOSENESS_BITS = 14


class Leaf(NamedTuple):
    """A match in one stream. ``idf`` is what Tantivy multiplies by; 0 if it gives no BM25."""

    stream: str
    weight: float
    query: Query
    idf: float


def occurrences(units: tuple[Unit, ...]) -> re.Pattern[str]:
    """Finds each place at which these units start in a stored stream, overlapping ones too."""

    def pattern(unit: Unit) -> str:
        if isinstance(unit, Gap):
            return f"[^ {EDGE}{BREAK}]+"
        if isinstance(unit, str):
            return re.escape(unit)
        # Atomic groups keep a pattern with many stars from backtracking without end.
        first, *rest = (re.escape(p).replace(r"\?", "[^ ]") for p in unit.pattern.split("*"))
        middle = "".join(f"(?>[^ ]*?{part})" for part in rest[:-1])
        return first + middle + "".join(f"[^ ]*{part}" for part in rest[-1:])

    first, *rest = map(pattern, units)
    return re.compile(f" {first}(?= {''.join(part + ' ' for part in rest)})")


def _any(queries: list[Query]) -> Query:
    if len(queries) < 2:
        return queries[0] if queries else Query.empty_query()
    return Query.boolean_query([(Occur.Should, query) for query in queries])


def all_of(*queries: Query) -> Query:
    return Query.boolean_query([(Occur.Must, query) for query in queries])


def unscored(query: Query) -> Query:
    return Query.const_score_query(query, 0.0)


class Compiler:
    def __init__(self, index: TantivySnapshot, repository: str, deadline: float) -> None:
        self._index = index
        self._repository = repository
        self._deadline = deadline
        self._leaves: dict[Match, list[Leaf]] = {}

    def check_deadline(self) -> None:
        if time.monotonic() > self._deadline:
            raise TimeoutError

    def leaves(self, match: Match) -> list[Leaf]:
        """The streams in which the match may be found."""
        if match not in self._leaves:
            self.check_deadline()
            held = self._index.holders
            found = (self._leaf(s, weight, match.units) for s, weight in match.streams if s in held)
            self._leaves[match] = [leaf for leaf in found if leaf]
        return self._leaves[match]

    def drop(self, match: Match) -> None:
        """The match was counted and is nowhere, so it need not be looked for again."""
        self._leaves[match] = []

    def matching(self, node: Node, scoring: dict[Match, Query] | None = None) -> Query:
        """A match in ``scoring`` is taken from there, once; nothing else adds to the score."""
        if isinstance(node, Match):
            if scoring and node in scoring:
                return scoring.pop(node)
            return unscored(_any([leaf.query for leaf in self.leaves(node)]))
        if isinstance(node, AnyOf):
            return _any([self.matching(child, scoring) for child in node.children])
        if isinstance(node, AllOf) and node.children:
            return all_of(*(self.matching(child, scoring) for child in node.children))
        if isinstance(node, Except):
            excluded = (Occur.MustNot, self.matching(node.child))
            return Query.boolean_query([(Occur.Must, unscored(Query.all_query())), excluded])
        if isinstance(node, Years):
            return unscored(self._years(node))
        if isinstance(node, InRepositories) and self._repository not in node.repositories:
            return Query.empty_query()
        return unscored(Query.all_query())

    def ranking(self, plan: Plan, scorer: Scorer) -> Query:
        """The plan's documents, scored as nearly by the gateway's formula as Tantivy can."""
        scoring = {
            match: _any([_weighted(leaf, factor) for leaf in leaves])
            for (match, _), factor in zip(plan.scored, scorer.factors, strict=True)
            if (leaves := self.leaves(match))
        }
        required = self.matching(plan.match, scoring)
        optional = [
            *scoring.values(),
            *(query for years in plan.closeness for query in self._closeness(years)),
            *(
                Query.const_score_query(self.matching(tier.node), tier.height * scorer.ceiling)
                for tier in plan.tiers
            ),
        ]
        return Query.boolean_query([(Occur.Must, required), *((Occur.Should, q) for q in optional)])

    def _leaf(self, stream: str, weight: float, units: tuple[Unit, ...]) -> Leaf | None:
        index, idf = self._index, 0.0
        choices: list[list[str]] = []
        for unit in units:
            if isinstance(unit, str):
                if not (held := index.searcher.doc_freq(stream, unit)):
                    return None
                idf += math.log(1 + (index.size - held + 0.5) / (held + 0.5))
                choices.append([unit])
            elif isinstance(unit, Glob):
                choices.append(index.terms_like(stream, unit.pattern))
                if not choices[-1]:
                    return None
        if not all(isinstance(unit, str) for unit in units):
            return Leaf(stream, weight, self._masked(stream, units, choices), 0.0)
        if len(units) == 1:
            query = Query.term_query(index.schema, stream, units[0], "freq")
        else:
            query = Query.phrase_query(index.schema, stream, [terms[0] for terms in choices])
        return Leaf(stream, weight, query, idf)

    def _masked(self, stream: str, units: tuple[Unit, ...], choices: list[list[str]]) -> Query:
        """Tantivy finds the documents that have every unit; their stored streams give the order."""
        index = self._index
        candidates = all_of(*(index.any_term(stream, terms) for terms in choices))
        if len(units) == 1:
            return candidates
        pattern, addresses = occurrences(units), []
        for _, address in index.searcher.search(candidates, index.total(candidates) + 1).hits:
            self.check_deadline()
            if pattern.search(index.searcher.doc(address)[stream][0]):
                addresses.append(address)
        return index.numbered(index.searcher.fast_field_values(fields.NUMBER, addresses))

    def _years(self, years: Years) -> Query:
        start, end = bounds(years)
        if start > end:
            return Query.empty_query()
        low, high = (fields.START, fields.END) if years.within else (fields.END, fields.START)
        return all_of(
            Query.range_query(self._index.schema, low, FieldType.Integer, start, None),
            Query.range_query(self._index.schema, high, FieldType.Integer, None, end),
        )

    def _closeness(self, years: Years) -> list[Query]:
        tokens, starts, ends = self._index.year_ranges
        steps = (closeness(years, starts, ends) * (2**_CLOSENESS_BITS - 1)).astype(np.int64)
        return [
            Query.const_score_query(
                self._index.any_term(fields.YEARS, [tokens[n] for n in rows.tolist()]),
                CLOSENESS * 2.0 ** (bit - _CLOSENESS_BITS),
            )
            for bit in range(_CLOSENESS_BITS)
            if len(rows := (steps >> bit & 1).nonzero()[0])
        ]


def _weighted(leaf: Leaf, factor: float) -> Query:
    if not leaf.idf:
        return Query.const_score_query(leaf.query, factor * leaf.weight)
    return Query.boost_query(leaf.query, factor * leaf.weight / leaf.idf)
