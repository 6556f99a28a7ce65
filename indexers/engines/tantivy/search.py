"""Count, score and order one plan over a Tantivy index."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, islice
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import numpy as np
from tantivy import DocAddress, Document, Occur, Order, Query

from indexers.engines.tantivy import schema as fields
from indexers.engines.tantivy.queries import Compiler, all_of, occurrences, unscored
from indexers.search.plan import Match, Plan
from indexers.search.ranking import Ranked, Ranking, Window
from indexers.search.scoring import CLOSENESS, DECIMALS, Scorer, Statistics, closeness

if TYPE_CHECKING:
    from indexers.engines.tantivy.snapshot import TantivySnapshot

#: This many of a repository's best candidates get the gateway's exact score. The number does
#: not depend on the page, so every page is cut from one order.
RESCORED = 30
#: Enough, most times, to see where the tie at the last of those ends.
_FETCHED = 250
#: Ties up to this many are put in order here; more, by Tantivy.
_FEW_TIES = 64

#: What Tantivy orders by (a score, a sort key or an id), and where the document is.
Row = tuple[Any, DocAddress]


class TantivySearch:
    def __init__(
        self, index: TantivySnapshot, plan: Plan, repository: str, deadline: float
    ) -> None:
        self._index, self._searcher = index, index.searcher
        self._plan = plan
        self._compiler = Compiler(index, repository, deadline)

    def statistics(self) -> Statistics:
        index, matches = self._index, [match for match, _ in self._plan.scored]
        streams = index.holders.keys() & {s for match in matches for s, _ in match.streams}
        return Statistics(
            index.count,
            tuple(map(self._frequency, matches)),
            {stream: index.holders[stream] for stream in streams},
            {stream: index.lengths[stream] for stream in streams},
        )

    def rank(self, scorer: Scorer, window: Window) -> Ranking:
        plan, matching = self._plan, self._compiler.matching(self._plan.match)
        scored = bool(plan.scored or plan.closeness or plan.tiers)
        hits: Sequence[Ranked] = ()
        if window.size and window.sort.by == "relevance" and scored:
            query = self._compiler.ranking(plan, scorer)
            first = self._searcher.search(query, _FETCHED)
            total: int = first.count  # type: ignore[attr-defined]
            ranked = self._by_score(scorer, self._in_order(query, first.hits, total))
            hits = list(islice(filter(_beyond(window), ranked), window.size))
        elif (total := self._index.total(matching)) and window.size:
            hits = list(
                islice(filter(_beyond(window), self._by_key(matching, window)), window.size)
            )
            hits = self._with_scores(hits, scorer) if scored else hits
        facets = {name: self._facet(name, matching) for name in window.facets if total}
        return Ranking(total, hits, facets)

    def _frequency(self, match: Match) -> int:
        leaves, index = self._compiler.leaves(match), self._index
        if not leaves:
            return 0
        if len(leaves) == len(match.units) == 1 and leaves[0].idf and index.size == index.count:
            return self._searcher.doc_freq(leaves[0].stream, match.units[0])
        if not (total := index.total(self._compiler.matching(match))):
            self._compiler.drop(match)
        return total

    def _facet(self, name: str, matching: Query) -> dict[str, int]:
        self._compiler.check_deadline()
        counted = self._index.counted(fields.FACETS, f"{name} ", matching)
        return {term[len(name) + 1 :]: count for term, count in counted}

    def _rows(self, query: Query, field: str | None, order: Order, limit: int) -> Iterator[Row]:
        """All of a query's rows, fetched in ever larger pieces."""
        offset = 0
        while True:
            self._compiler.check_deadline()
            rows = self._searcher.search(query, limit, False, field, offset, order).hits
            yield from rows
            if len(rows) < limit:
                return
            offset, limit = offset + limit, limit * 8

    def _by_id(self, query: Query, limit: int) -> Iterator[Row]:
        return self._rows(query, fields.RECORD, Order.Asc, limit)

    def _in_order(
        self, query: Query, rows: list[Row], total: int
    ) -> Iterator[tuple[float, Document]]:
        """Every match by Tantivy's score, and ties by id. ``rows`` are the first few."""
        done = 0
        while done < total:
            for rough, tied in groupby(rows[done:], itemgetter(0)):
                group = list(tied)
                if done + len(group) == len(rows) < total:
                    break  # it may go on beyond what was fetched
                yield from ((rough, document) for document in self._untied(group))
                done += len(group)
            if done < total:
                self._compiler.check_deadline()
                rows = self._searcher.search(query, min(16 * len(rows), total), False).hits

    def _untied(self, group: list[Row]) -> Iterator[Document]:
        addresses = [address for _, address in group]
        if len(group) == 1:
            return map(self._searcher.doc, addresses)
        if len(group) <= _FEW_TIES:
            return iter(sorted(map(self._searcher.doc, addresses), key=itemgetter(fields.RECORD)))
        tied = self._index.numbered(self._searcher.fast_field_values(fields.NUMBER, addresses))
        return (self._searcher.doc(address) for _, address in self._by_id(tied, RESCORED + 1))

    def _by_score(self, scorer: Scorer, rows: Iterator[tuple[float, Document]]) -> Iterator[Ranked]:
        first = self._exactly(list(islice(rows, RESCORED)), scorer)
        first.sort(key=lambda hit: (-hit.score, hit.id))
        yield from first
        shift = last = previous = None
        for rough, document in rows:
            if last is None or shift is None:
                last, shift = first[-1].score, max(rough - first[-1].score, 0.0)
            if rough != previous:  # rounding must not make a tie of two different scores
                last = round(min(rough - shift, last - 10**-DECIMALS), DECIMALS)
            previous = rough
            yield Ranked(document[fields.RECORD][0], last)

    def _exactly(self, rows: Sequence[tuple[float, Document]], scorer: Scorer) -> list[Ranked]:
        """The gateway's score, from stored streams. The tiers are read off Tantivy's score."""
        if not rows:
            return []
        documents = [document for _, document in rows]
        scores, texts = [0.0] * len(rows), dict[str, list[tuple[int, str]]]()
        for (match, _), factor in zip(self._plan.scored, scorer.factors, strict=True):
            leaves = self._compiler.leaves(match)
            count = _counter(match) if leaves else len
            for stream, weight, _, _ in leaves:
                if stream not in texts:
                    stored = enumerate(document.get_first(stream) for document in documents)
                    texts[stream] = [(number, text) for number, text in stored if text]
                for number, text in texts[stream]:
                    if frequency := count(text):
                        share = scorer.saturation(stream, frequency, text.count(" ") - 1)
                        scores[number] += factor * weight * share
        points = np.array(scores)
        if self._plan.closeness:
            ranges = [(doc.get_first(fields.YEARS) or "1/0").split("/") for doc in documents]
            starts, ends = np.array(ranges, np.int64).T
            for years in self._plan.closeness:
                points += CLOSENESS * closeness(years, starts, ends)
        points += np.array([rough for rough, _ in rows]) // scorer.ceiling * scorer.ceiling
        ids = (document[fields.RECORD][0] for document in documents)
        return list(map(Ranked, ids, points.round(DECIMALS).tolist()))

    def _by_key(self, matching: Query, window: Window) -> Iterator[Ranked]:
        """Every match by sort key and id, from the cursor's key on; those without a key last."""
        sort, after, size = window.sort, window.after, window.size + 1
        if sort.by == "relevance":
            yield from (Ranked(id, 0.0) for id, _ in self._by_id(matching, size))
            return
        field, schema = fields.sort_field(sort.by), self._index.schema
        keyed, order = Query.exists_query(field), Order.Desc if sort.descending else Order.Asc
        if not after or after.key:
            rows = self._rows(all_of(matching, keyed), field, order, size + _FEW_TIES)
            for key, group in groupby(rows, itemgetter(0)):
                if after and (key > after.key if sort.descending else key < after.key):
                    continue
                few = list(islice(group, _FEW_TIES + 1))
                if len(few) <= _FEW_TIES:
                    ids = (document[fields.RECORD][0] for document in self._untied(few))
                else:
                    tied = all_of(matching, Query.term_query(schema, field, key, "basic"))
                    ids = (id for id, _ in self._by_id(tied, size))
                yield from (Ranked(id, 0.0, key) for id in ids)
        unkeyed = Query.boolean_query([(Occur.Must, matching), (Occur.MustNot, keyed)])
        yield from (Ranked(id, 0.0) for id, _ in self._by_id(unkeyed, size))

    def _with_scores(self, hits: Sequence[Ranked], scorer: Scorer) -> list[Ranked]:
        chosen = self._index.numbered(fields.number_of(hit.id) for hit in hits)
        query = all_of(self._compiler.ranking(self._plan, scorer), unscored(chosen))
        rows = self._searcher.search(query, len(hits) + 1, False).hits
        exact = self._exactly([(rough, self._searcher.doc(at)) for rough, at in rows], scorer)
        scores = {hit.id: hit.score for hit in exact}
        return [hit._replace(score=scores[hit.id]) for hit in hits]


def _counter(match: Match) -> Callable[[str], int]:
    """Counts a match in a stored stream."""
    words = [unit for unit in match.units if isinstance(unit, str)]
    if len(words) < len(match.units):
        pattern = occurrences(match.units)
        return lambda text: len(pattern.findall(text))
    needle = f" {' '.join(words)} "

    def count(text: str) -> int:
        found, at = 0, text.find(needle)
        while at >= 0:  # not str.count, as neighbouring occurrences share a space or more
            found, at = found + 1, text.find(needle, at + 1)
        return found

    return count


def _beyond(window: Window) -> Callable[[Ranked], bool]:
    """Whether a hit comes after the cursor. ``_by_key`` has already left out earlier keys."""
    after = window.after

    def test(hit: Ranked) -> bool:
        if after is None:
            return True
        if window.sort.by == "relevance" and hit.score != after.score:
            return hit.score < after.score
        return hit.key != after.key or {"all": True, "none": False}.get(
            window.ties, hit.id > after.id
        )

    return test
