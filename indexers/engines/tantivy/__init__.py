"""The engine for large collections. Tantivy matches, counts and picks the best candidates.

Its BM25 can be given the gateway's idf, through boosts, but not the gateway's average lengths.
So each repository's first candidates are scored again by the gateway's own formula, and the rest
follow them in Tantivy's order.
"""

from collections.abc import Sequence
from pathlib import Path

from indexers.engines.tantivy.snapshot import TantivySnapshot
from indexers.engines.tantivy.writing import TantivyWriter, pack


class TantivyEngine:
    version = "1"
    pack = staticmethod(pack)

    def writer(self, folder: Path, streams: Sequence[str]) -> TantivyWriter:
        return TantivyWriter(folder, streams)

    def open(self, folder: Path) -> TantivySnapshot:
        return TantivySnapshot(folder)


ENGINE = TantivyEngine()
