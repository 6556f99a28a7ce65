"""Score a few records on the spot, with the same formula and statistics as any index."""

import math
from collections.abc import Sequence
from typing import Any

from indexers.analysis import tokens
from indexers.analysis.documents import Analyzer
from indexers.engines.arrays.batch import Batch
from indexers.engines.arrays.snapshot import ArraySnapshot
from indexers.search.plan import Glob, Match, Plan
from indexers.search.scoring import DECIMALS, Scorer
from profiles.query import Years
from profiles.record import Record


def memory_index(records: Sequence[Record], analyzer: Analyzer) -> ArraySnapshot:
    """An index of public records with distinct ids, numbered in the order given."""
    return ArraySnapshot([Batch(map(analyzer.document, records))])


def explain(
    record: Record, repository: str, analyzer: Analyzer, plan: Plan, scorer: Scorer
) -> list[dict[str, Any]]:
    """The terms of the sum that is a record's score."""
    parts: list[dict[str, Any]] = []
    search = memory_index([record], analyzer).search(plan, repository, math.inf)
    for cause, stream, documents, points in search.contributions(scorer):
        if not len(documents):
            continue
        if isinstance(cause, Match):
            field, _, kind = stream.partition("__")
            words = [u.pattern if isinstance(u, Glob) else u for u in cause.units]
            text = tokens.key_of([word if isinstance(word, str) else "?" for word in words])
            part = {"reason": "bm25", "text": text, "field": field, "match": kind or "text"}
        else:
            part = {"reason": "years" if isinstance(cause, Years) else cause.reason}
        parts.append(part | {"points": round(float(points[0]), DECIMALS)})
    return parts
