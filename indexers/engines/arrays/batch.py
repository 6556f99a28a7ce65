"""A batch of documents, inverted in memory: what is written as a segment, or searched as one."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from indexers.analysis.documents import Document
from indexers.engines.arrays.columns import NONE, Column
from indexers.search.scoring import OPEN, Integers, bounds
from profiles.query import Years

#: A place is ``document << POSITION_BITS | position``, so places sort by document.
POSITION_BITS = 32


@dataclass(frozen=True, slots=True)
class Inverted:
    """The sorted places of ``terms[n]`` are ``places[starts[n]:starts[n + 1]]``."""

    terms: list[str]
    starts: Integers
    places: Integers


class _Numbering(dict[str, int]):
    def __missing__(self, term: str) -> int:
        number = self[term] = len(self)
        return number


def _new_column() -> tuple[list[int], list[str]]:
    return [], []


class _Stream:
    def __init__(self) -> None:
        self.numbers = _Numbering()
        self.tokens = array("i")
        self.documents: list[int] = []
        self.lengths: list[int] = []

    def inverted(self) -> Inverted:
        terms = sorted(self.numbers)
        order = np.empty(len(terms), np.int32)
        order[[self.numbers[term] for term in terms]] = np.arange(len(terms))
        tokens = order[np.frombuffer(self.tokens, np.intc)]
        lengths = np.array(self.lengths, np.int64)
        origins = (np.array(self.documents, np.int64) << POSITION_BITS) - (
            lengths.cumsum() - lengths
        )
        places = np.repeat(origins, lengths) + np.arange(len(tokens))
        starts = np.concatenate([[0], np.bincount(tokens).cumsum()])
        return Inverted(terms, starts, places[np.argsort(tokens, kind="stable")])


class Batch:
    def __init__(self, documents: Iterable[Document] = ()) -> None:
        self.entries: list[bytes] = []
        #: A rough measure of the memory held.
        self.weight = 0
        self._streams: dict[str, _Stream] = defaultdict(_Stream)
        self._columns: dict[str, tuple[list[int], list[str]]] = defaultdict(_new_column)
        self._years: list[tuple[int, int]] = []
        self._inverted: dict[str, tuple[Inverted, dict[str, int]]] = {}
        tokens: dict[str, list[str]] = defaultdict(list)
        for document in documents:
            self._add(document, tokens)
        for name, stream in self._streams.items():
            stream.tokens.extend(map(stream.numbers.__getitem__, tokens[name]))

    def extend(self, other: "Batch") -> None:
        first = self.size
        self.entries += other.entries
        self.weight += other.weight
        self._years += other._years
        for name, added in other._streams.items():
            stream = self._streams[name]
            numbers = np.fromiter(map(stream.numbers.__getitem__, added.numbers), np.intc)
            stream.tokens.frombytes(numbers[np.frombuffer(added.tokens, np.intc)].tobytes())
            stream.documents += [first + number for number in added.documents]
            stream.lengths += added.lengths
        for name, (documents, values) in other._columns.items():
            self._columns[name][0].extend([first + number for number in documents])
            self._columns[name][1].extend(values)

    def _add(self, document: Document, tokens: dict[str, list[str]]) -> None:
        number = len(self.entries)
        self.entries.append(document.entry)
        self.weight += len(document.entry)
        for name, added in document.streams.items():
            tokens[name] += added
            stream = self._streams[name]
            stream.documents.append(number)
            stream.lengths.append(len(added))
        self._note("id", number, [document.id])
        for name, values in document.facets.items():
            self._note(f"facet.{name}", number, values)
        for name, values in document.headings.items():
            self._note(f"heading.{name}", number, values)
        for name, key in document.sort_keys.items():
            self._note(f"sort.{name}", number, [key])
        self._years.append(bounds(Years(*document.years)) if document.years else (OPEN, -OPEN))

    def _note(self, column: str, number: int, values: list[str]) -> None:
        documents, known = self._columns[column]
        documents += [number] * len(values)
        known += values

    def inverted(self, stream: str) -> Inverted:
        return self._streams[stream].inverted()

    @property
    def column_names(self) -> list[str]:
        return list(self._columns)

    # The rest makes a batch a Segment.

    @property
    def size(self) -> int:
        return len(self.entries)

    @property
    def streams(self) -> list[str]:
        return sorted(self._streams)

    @property
    def deleted(self) -> Sequence[int]:
        return ()

    def entry(self, number: int) -> bytes:
        return self.entries[number]

    def years(self) -> Integers:
        return np.array(self._years, np.int64).reshape(-1, 2)

    def column(self, name: str) -> Column:
        return Column.of(*self._columns.get(name, ([], [])))

    def lengths(self, stream: str) -> Integers:
        lengths = np.zeros(self.size, np.int64)
        if found := self._streams.get(stream):
            lengths[found.documents] = found.lengths
        return lengths

    def vocabulary(self, stream: str) -> list[str]:
        return list(self._streams[stream].numbers) if stream in self._streams else []

    def places(self, stream: str, term: str) -> Integers:
        if stream not in self._streams or term not in self._streams[stream].numbers:
            return NONE
        if stream not in self._inverted:
            inverted = self.inverted(stream)
            self._inverted[stream] = inverted, {t: n for n, t in enumerate(inverted.terms)}
        inverted, numbers = self._inverted[stream]
        return inverted.places[inverted.starts[numbers[term]] : inverted.starts[numbers[term] + 1]]
