"""Values by document, for facets, sorting and lists of headings."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import orjson
from numpy.typing import NDArray

from indexers.analysis.documents import LABEL
from indexers.search.ranking import Heading
from indexers.search.scoring import Integers

Mask = NDArray[np.bool_]

NONE: Integers = np.empty(0, np.int64)


@dataclass(frozen=True, slots=True)
class Column:
    """Document ``documents[n]`` has the value ``values[codes[n]]``. The values are sorted."""

    values: Sequence[str]
    documents: Integers
    codes: Integers

    @classmethod
    def of(cls, documents: Sequence[int], values: Sequence[str]) -> "Column":
        distinct = sorted(set(values))
        return cls(distinct, np.array(documents, np.int64), _codes(values, distinct))

    @classmethod
    def joined(cls, parts: Sequence[tuple["Column", int]]) -> "Column":
        """One column from several, each with the number of its first document."""
        parts = [part for part in parts if part[0].values]
        if not parts:
            return cls([], NONE, NONE)
        documents = np.concatenate([column.documents + first for column, first in parts])
        if len(parts) == 1:
            return cls(parts[0][0].values, documents, parts[0][0].codes)
        every = [value for column, _ in parts for value in column.values]
        values = list(dict.fromkeys(sorted(every)))
        recoded = _codes(every, values)
        starts = np.cumsum([0, *(len(column.values) for column, _ in parts)])
        codes = [
            recoded[column.codes + start] for (column, _), start in zip(parts, starts, strict=False)
        ]
        return cls(values, documents, np.concatenate(codes))

    def only(self, kept: Mask) -> "Column":
        rows = kept[self.documents]
        return Column(self.values, self.documents[rows], self.codes[rows])

    def counts(self, matched: Mask) -> dict[str, int]:
        counts = np.bincount(self.codes[matched[self.documents]])
        present = counts.nonzero()[0]
        labels = map(self.values.__getitem__, present.tolist())
        return dict(zip(labels, counts[present].tolist(), strict=True))

    def ranks(self, size: int) -> Integers:
        """For a column of at most one value a document: its code, or -1."""
        ranks = np.full(size, -1, np.int64)
        ranks[self.documents] = self.codes
        return ranks

    def to_bytes(self) -> bytes:
        rows = np.concatenate([[len(self.codes)], self.documents, self.codes]).astype("<u4")
        return rows.tobytes() + orjson.dumps(self.values)

    @classmethod
    def from_bytes(cls, data: bytes) -> "Column":
        if not data:
            return cls([], NONE, NONE)
        count = int.from_bytes(data[:4], "little")
        rows = np.frombuffer(data, "<u4", 2 * count, 4).astype(np.int64)
        return cls(orjson.loads(data[4 + 8 * count :]), rows[:count], rows[count:])


def _codes(values: Sequence[str], distinct: Sequence[str]) -> Integers:
    code = {value: number for number, value in enumerate(distinct)}
    return np.fromiter(map(code.__getitem__, values), np.int64, len(values))


class HeadingList:
    """Labelled values by key, each under its most used spelling."""

    def __init__(self, uses: Iterable[tuple[str, int]]) -> None:
        """From sorted labelled values, each with the number of documents that have it."""
        self._keys: list[str] = []
        self._labels: list[str] = []
        self._records: list[int] = []
        self._numbers, most = array("q"), 0
        for value, used in uses:
            key, _, label = value.partition(LABEL)
            if used and self._keys[-1:] != [key]:
                self._keys.append(key)
                self._labels.append(label)
                self._records.append(0)
                most = 0
            if used:
                self._records[-1] += used
            if used > most:
                self._labels[-1], most = label, used
            self._numbers.append(len(self._keys) - 1)

    @classmethod
    def of(cls, column: Column) -> "HeadingList":
        """A document that has a heading twice counts once."""
        uses = np.bincount(column.codes, minlength=len(column.values)).tolist()
        listed = cls(zip(column.values, uses, strict=True))
        pairs = np.unique(
            np.array(listed._numbers, np.int64)[column.codes] << 32 | column.documents
        )
        listed._records = np.bincount(pairs >> 32).tolist()
        return listed

    def around(self, key: str, count: int) -> list[Heading]:
        start = bisect_left(self._keys, key)
        part = slice(start, start + count) if count >= 0 else slice(max(start + count, 0), start)
        return list(map(Heading, self._keys[part], self._labels[part], self._records[part]))
