"""The Whoosh schema: a field for each stream, and the stored entry."""

from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from whoosh import analysis, fields, formats

from indexers.analysis.documents import is_positional

INDEX_NAME = "MAIN"
ENTRY = "entry"


class PackedPositions(formats.Positions):  # type: ignore[misc]
    """Positions as plain 32-bit numbers, not pickled lists, so that NumPy can read them."""

    def encode(self, positions: Sequence[int]) -> bytes:
        return array("I", positions).tobytes()

    def decode_positions(self, value: bytes) -> list[int]:
        return array("I", value).tolist()

    def decode_frequency(self, value: bytes) -> int:
        return len(value) // 4


class Counts(formats.Format):  # type: ignore[misc]
    """No posting value: the posting's weight is the term's frequency."""

    posting_size = 0

    def word_values(self, value: Any, analyzer: Any, **options: Any) -> Iterator[Any]:
        counts: dict[str, int] = defaultdict(int)
        for token in formats.tokens(value, analyzer, options):
            counts[token.text] += 1
        return ((term, count, float(count), b"") for term, count in counts.items())


def schema(streams: Sequence[str]) -> Any:
    result = fields.Schema(**{ENTRY: fields.STORED()})
    analyzer = analysis.SpaceSeparatedTokenizer()
    for stream in streams:
        format = PackedPositions() if is_positional(stream) else Counts()
        result.add(stream, fields.FieldType(format, analyzer, scorable=True))
    return result
