"""The one ranking formula, on statistics summed over the repositories searched.

    score = Σ over scored matches, Σ over their streams
                boost · weight · idf · tf · (K1 + 1) / (tf + K1 · (1 - B + B · length / average))
          + Σ over ranges of years, CLOSENESS · closeness
          + Σ over satisfied tiers, height · ceiling

``idf`` is ln(1 + (N - n + 0.5) / (n + 0.5)), where n documents hold the match in any of its
streams. ``average`` is taken over the documents that have the stream. Nothing here depends on
which repository holds a document.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from indexers.search.plan import Plan
from profiles.query import Years

K1 = 1.2
B = 0.75
CLOSENESS = 2.0
#: Scores are rounded to this many decimals before they are compared.
DECIMALS = 6
#: Stands for the open end of a range of years.
OPEN = 2**31 - 1

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]


@dataclass(frozen=True, slots=True)
class Statistics:
    """``frequencies`` counts the documents holding each of a plan's scored matches, in order.

    ``holders`` and ``lengths`` give, for each stream, the documents that have it and its tokens.
    """

    documents: int = 0
    frequencies: tuple[int, ...] = ()
    holders: Mapping[str, int] = field(default_factory=dict)
    lengths: Mapping[str, int] = field(default_factory=dict)


class Scorer:
    """A plan's constants, worked out once for all repositories."""

    def __init__(self, plan: Plan, statistics: Iterable[Statistics]) -> None:
        documents, frequencies = 0, [0] * len(plan.scored)
        holders: Counter[str] = Counter()
        lengths: Counter[str] = Counter()
        for part in statistics:
            documents += part.documents
            for number, frequency in enumerate(part.frequencies):
                frequencies[number] += frequency
            holders.update(part.holders)
            lengths.update(part.lengths)
        #: Each stream's average length.
        self.averages = {name: lengths[name] / count for name, count in holders.items() if count}
        #: Each scored match's boost times its idf.
        self.factors = tuple(
            boost * math.log(1 + (documents - frequency + 0.5) / (frequency + 0.5))
            for (_, boost), frequency in zip(plan.scored, frequencies, strict=True)
        )
        highest = sum(
            factor * (K1 + 1) * sum(weight for name, weight in match.streams if holders[name])
            for (match, _), factor, held in zip(plan.scored, self.factors, frequencies, strict=True)
            if held
        )
        #: More than any document can score before its tiers.
        self.ceiling = float(math.floor(highest + CLOSENESS * len(plan.closeness)) + 1)

    @overload
    def saturation(self, stream: str, frequencies: int, lengths: int) -> float: ...

    @overload
    def saturation(self, stream: str, frequencies: Integers, lengths: Integers) -> Floats: ...

    def saturation(self, stream: str, frequencies: Any, lengths: Any) -> Any:
        """The part of BM25 that depends on the document; for one, or for an array of them."""
        relative = lengths / self.averages.get(stream, 1.0)
        return frequencies * (K1 + 1) / (frequencies + K1 * (1 - B + B * relative))


def bounds(years: Years) -> tuple[int, int]:
    start = -OPEN if years.start is None else years.start
    return start, OPEN if years.end is None else years.end


def closeness(years: Years, starts: Integers, ends: Integers) -> Floats:
    """From 0 to 1: mostly the share of a document's years in the range, then their fewness."""
    start, end = bounds(years)
    span = np.maximum(ends - starts + 1, 1)
    share = np.maximum(np.minimum(ends, end) - np.maximum(starts, start) + 1, 0) / span
    result: Floats = share * (0.9 + 0.1 / np.sqrt(span))
    return result
