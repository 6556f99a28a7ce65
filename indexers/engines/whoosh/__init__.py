"""The default engine: an ordinary Whoosh index, whose posting lists are moved in bulk.

Whoosh's writer and searcher handle one posting at a time in Python. Here a batch is inverted
with NumPy and each term is written as one block of Whoosh's own format, which Whoosh's searcher
can still read. Whoosh unpickles its files: open only an index that was built here.
"""

import warnings
from collections.abc import Sequence
from pathlib import Path

with warnings.catch_warnings():
    # Whoosh 2.7.4 has string escapes and "is 0" that newer compilers warn about.
    warnings.simplefilter("ignore", SyntaxWarning)
    warnings.simplefilter("ignore", DeprecationWarning)
    from indexers.engines.arrays.batch import Batch
    from indexers.engines.arrays.snapshot import ArraySnapshot
    from indexers.engines.whoosh.reading import open_segments
    from indexers.engines.whoosh.writing import WhooshWriter


class WhooshEngine:
    version = "1"
    pack = Batch

    def writer(self, folder: Path, streams: Sequence[str]) -> WhooshWriter:
        return WhooshWriter(folder, streams)

    def open(self, folder: Path) -> ArraySnapshot:
        return ArraySnapshot(open_segments(folder))


ENGINE = WhooshEngine()
