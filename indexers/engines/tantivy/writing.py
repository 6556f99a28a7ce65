"""Write documents to a Tantivy index."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import orjson
import tantivy

from indexers.analysis.documents import Document
from indexers.engines.tantivy import schema as fields
from indexers.search.scoring import bounds
from profiles.query import Years

#: What Tantivy may hold in memory before it writes a segment.
_HEAP_BYTES = 128 << 20

#: Documents as JSON, which Tantivy reads in half the time that it takes over a dict.
Packed = list[bytes]


def pack(documents: Iterable[Document]) -> Packed:
    return [orjson.dumps(_values(document)) for document in documents]


def _values(document: Document) -> dict[str, Any]:
    streams = document.streams.items()
    values: dict[str, Any] = {name: f" {' '.join(tokens)} " for name, tokens in streams}
    values[fields.RECORD] = document.id
    values[fields.NUMBER] = fields.number_of(document.id)
    values[fields.ENTRY] = b64encode(document.entry).decode()
    values[fields.LENGTHS] = " ".join([f"{name}/{len(tokens)}" for name, tokens in streams])
    for field, columns in ((fields.FACETS, document.facets), (fields.HEADINGS, document.headings)):
        values[field] = [f"{name} {value}" for name, column in columns.items() for value in column]
    for by, key in document.sort_keys.items():
        values[fields.sort_field(by)] = key
    if document.years:
        start, end = bounds(Years(*document.years))
        values |= {fields.START: start, fields.END: end, fields.YEARS: f"{start}/{end}"}
    return values


class TantivyWriter:
    def __init__(self, folder: Path, streams: Sequence[str]) -> None:
        self._writer = tantivy.Index(fields.schema(streams), str(folder)).writer(_HEAP_BYTES, 1)

    def delete(self, ids: Sequence[str]) -> None:
        for id in ids:
            self._writer.delete_documents_by_term(fields.NUMBER, fields.number_of(id))

    def fragments(self) -> list[str]:
        return []  # Tantivy merges its own segments

    def add(self, packed: Packed) -> None:
        for document in packed:
            self._writer.add_json(document.decode())

    def commit(self) -> None:
        self._writer.commit()
        self._writer.wait_merging_threads()
