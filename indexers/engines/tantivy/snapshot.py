"""An open Tantivy index, and what is worked out once for it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
import tantivy
from tantivy import Occur, Query

from indexers.analysis.documents import ID, LABEL, Entry
from indexers.engines.arrays.columns import HeadingList
from indexers.engines.tantivy.queries import unscored
from indexers.engines.tantivy.schema import (
    ENTRY,
    HEADINGS,
    LENGTHS,
    NUMBER,
    RECORD,
    YEARS,
    number_of,
)
from indexers.engines.tantivy.search import TantivySearch
from indexers.search.plan import Plan, terms_like
from indexers.search.ranking import Heading
from indexers.search.scoring import Integers

#: A term set builds an automaton, which costs more than this many look-ups.
_FEW_TERMS = 100


class TantivySnapshot:
    def __init__(self, folder: Path) -> None:
        index = tantivy.Index.open(str(folder))
        index.config_reader("manual")
        self.schema, self.searcher = index.schema, index.searcher()
        self.count = self.searcher.num_docs
        #: For each stream, the live documents that have it and their tokens in it.
        self.holders: Counter[str] = Counter()
        self.lengths: Counter[str] = Counter()
        for token, documents in self.counted(LENGTHS, "", Query.all_query()):
            stream, _, length = token.partition("/")
            self.holders[stream] += documents
            self.lengths[stream] += documents * int(length)
        #: Tantivy's own statistics go on counting deleted documents until it merges them away.
        self.size = self.searcher.doc_freq(LENGTHS, f"{ID}/1")
        # Not lru_caches of methods: their cycle would keep a replaced index's files on the disk.
        self._vocabularies: dict[str, list[str]] = {}
        self._heading_lists: dict[tuple[str, ...], tuple[HeadingList, dict[str, list[str]]]] = {}

    def search(self, plan: Plan, repository: str, deadline: float) -> TantivySearch:
        return TantivySearch(self, plan, repository, deadline)

    def entries(self, ids: Sequence[str]) -> list[Entry | None]:
        hits = self.searcher.search(self.numbered(map(number_of, ids)), len(ids) + 1, False)
        documents = (self.searcher.doc(address) for _, address in hits.hits)
        found = {doc[RECORD][0]: doc[ENTRY][0] for doc in documents}
        return [Entry.from_bytes(found[id]) if id in found else None for id in ids]

    def headings(self, fields: tuple[str, ...], key: str, count: int) -> list[Heading]:
        if fields not in self._heading_lists:
            self._heading_lists[fields] = self._read_headings(fields)
        listed, spellings = self._heading_lists[fields]
        return [
            # A record that has a heading in two fields counts once.
            heading._replace(records=self.total(self.any_term(HEADINGS, terms)))
            if (terms := spellings.get(heading.key))
            else heading
            for heading in listed.around(key, count)
        ]

    def counted(self, field: str, prefix: str, among: Query | None) -> list[tuple[str, int]]:
        """A field's terms, each with the number of these documents that hold it."""
        return [row for row in self.searcher.terms_with_prefix(field, prefix, among) if row[1]]

    def total(self, query: Query) -> int:
        total: int = self.searcher.search(query, 1).count  # type: ignore[attr-defined]
        return total

    def any_term(self, field: str, terms: Sequence[object]) -> Query:
        if len(terms) > _FEW_TERMS:
            return Query.term_set_query(self.schema, field, terms)
        each = (Query.term_query(self.schema, field, term, "basic") for term in terms)
        return unscored(Query.boolean_query([(Occur.Should, query) for query in each]))

    def numbered(self, numbers: Iterable[object]) -> Query:
        return self.any_term(NUMBER, list(numbers))

    def terms_like(self, stream: str, pattern: str) -> list[str]:
        if stream not in self._vocabularies:
            self._vocabularies[stream] = sorted(term for term, _ in self.counted(stream, "", None))
        return terms_like(self._vocabularies[stream], pattern)

    @cached_property
    def year_ranges(self) -> tuple[list[str], Integers, Integers]:
        """Each distinct range of years: its token, start and end."""
        tokens = [token for token, _ in self.counted(YEARS, "", None)]
        ends = np.array([token.split("/") for token in tokens], np.int64).reshape(-1, 2)
        return tokens, ends[:, 0], ends[:, 1]

    def _read_headings(self, names: tuple[str, ...]) -> tuple[HeadingList, dict[str, list[str]]]:
        """The list, and the terms of those of its keys that have several."""
        live = None if self.size == self.count else Query.all_query()
        uses: Counter[str] = Counter()
        terms: dict[str, list[str]] = {}
        for name in names:
            for term, documents in self.counted(HEADINGS, f"{name} ", live):
                value = term[len(name) + 1 :]
                uses[value] += documents
                terms.setdefault(value.partition(LABEL)[0], []).append(term)
        several = {key: found for key, found in terms.items() if len(found) > 1}
        return HeadingList(sorted(uses.items())), several
