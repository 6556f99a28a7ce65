"""Write batches as Whoosh segments, and commit them with Whoosh's table of contents."""

import pickle
import shutil
import struct
import zlib
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from whoosh.codec.whoosh3 import WHOOSH3_HEADER_MAGIC, W3Codec
from whoosh.filedb.filestore import FileStorage
from whoosh.filedb.filetables import OrderedHashWriter
from whoosh.index import TOC, clean_files
from whoosh.util.numeric import length_to_byte

from indexers.analysis.documents import is_positional
from indexers.durable import sync
from indexers.engines.arrays.batch import POSITION_BITS, Batch, Inverted
from indexers.engines.whoosh.reading import WhooshSegment
from indexers.engines.whoosh.schema import ENTRY, INDEX_NAME, schema

#: A batch becomes a segment at this many documents, or at this many bytes of records.
BATCH_DOCUMENTS = 25_000
BATCH_BYTES = 16 << 20
#: When there are this many segments of about one size, they are written again as one.
_CROWD = 6

# W3TermInfo: flags, weight, documents, least and most length, most weight, first and last
# document, then the offset and size of the postings.
_TERM_INFO = struct.Struct("!BfIBBfIIqi")
_COMPRESS_FROM = 256


class WhooshWriter:
    def __init__(self, folder: Path, streams: Sequence[str]) -> None:
        self._folder = folder
        self._storage = FileStorage(str(folder))
        if TOC._latest_generation(self._storage, INDEX_NAME) < 0:
            TOC.create(self._storage, schema(streams), INDEX_NAME)
        self._contents = TOC.read(self._storage, INDEX_NAME)
        self._old = [
            (segment, WhooshSegment(self._storage, segment).column("id"))
            for segment in self._contents.segments
        ]
        self._batch = Batch()

    def delete(self, ids: Sequence[str]) -> None:
        for segment, column in self._old:
            numbers = np.empty(len(column.values), np.int64)
            numbers[column.codes] = column.documents
            for id in ids:
                code = bisect_left(column.values, id)
                if code < len(numbers) and column.values[code] == id:
                    segment.delete_document(int(numbers[code]))

    def fragments(self) -> list[str]:
        sizes = [len(str(segment.doc_count())) for segment, _ in self._old]
        return [
            column.values[code]
            for (segment, column), size in zip(self._old, sizes, strict=True)
            if 2 * segment.deleted_count() > segment.doc_count_all()
            or (segment.doc_count() < 1000 and sizes.count(size) >= _CROWD)
            for number, code in zip(column.documents.tolist(), column.codes.tolist(), strict=True)
            if not segment.is_deleted(number)
        ]

    def add(self, packed: Batch) -> None:
        self._batch.extend(packed)
        if self._batch.size >= BATCH_DOCUMENTS or self._batch.weight >= BATCH_BYTES:
            self._flush()

    def commit(self) -> None:
        self._flush()
        segments = [segment for segment in self._contents.segments if segment.doc_count()]
        generation = self._contents.generation + 1
        TOC(self._contents.schema, segments, generation).write(self._storage, INDEX_NAME)
        sync(self._folder / TOC._filename(INDEX_NAME, generation), self._folder)
        clean_files(self._storage, INDEX_NAME, generation, segments)

    def _flush(self) -> None:
        batch, self._batch = self._batch, Batch()
        if not batch.size:
            return
        codec = W3Codec()
        segment = codec.new_segment(self._storage, INDEX_NAME)
        segment.set_doc_count(batch.size)
        self._write_entries(codec, segment, batch)
        self._write_arrays(segment, batch)
        self._write_terms(segment, batch)
        segment.create_compound_file(self._storage)
        sync(self._folder / segment.make_filename(segment.COMPOUND_EXT))
        self._contents.segments.append(segment)

    def _write_entries(self, codec: Any, segment: Any, batch: Batch) -> None:
        writer = codec.per_document_writer(self._storage, segment)
        for number, entry in enumerate(batch.entries):
            writer.start_doc(number)
            writer.add_field(ENTRY, None, entry, 0)
            writer.finish_doc()
        writer.close()
        shutil.rmtree(self._folder / f"{INDEX_NAME}.tmp", ignore_errors=True)

    def _write_arrays(self, segment: Any, batch: Batch) -> None:
        """Exact lengths and our columns, beside the one-byte lengths that Whoosh scores by."""
        files = {".years": batch.years().astype("<i8").tobytes()}
        for name in batch.column_names:
            files[f".{name}.values"] = batch.column(name).to_bytes()
        for stream in batch.streams:
            lengths = batch.lengths(stream)
            distinct, rows = np.unique(lengths, return_inverse=True)
            rough = np.array([length_to_byte(length) for length in distinct.tolist()], np.uint8)
            files[f"._{stream}_len{W3Codec.COLUMN_EXT}"] = rough[rows].tobytes()
            files[f".{stream}.lengths"] = lengths.astype("<u4").tobytes()
            segment._fieldlengths[stream] = int(lengths.sum())
        for extension, data in files.items():
            (self._folder / segment.make_filename(extension)).write_bytes(data)

    def _write_terms(self, segment: Any, batch: Batch) -> None:
        terms = OrderedHashWriter(segment.create_file(self._storage, W3Codec.TERMS_EXT))
        terms.extras["fieldmap"] = {stream: n for n, stream in enumerate(batch.streams)}
        with (self._folder / segment.make_filename(W3Codec.POSTS_EXT)).open("wb") as postings:
            for stream, number in terms.extras["fieldmap"].items():
                lengths = batch.lengths(stream)
                rough = (
                    length_to_byte(int(n)) for n in (lengths[lengths > 0].min(), lengths.max())
                )
                blocks = _Blocks(batch.inverted(stream), is_positional(stream), *rough)
                blocks.write(number.to_bytes(2, "big"), terms, postings)
        terms.close()


class _Blocks:
    """One stream's postings, cut up as ``W3PostingsWriter`` would with one block a term."""

    def __init__(self, inverted: Inverted, positional: bool, shortest: int, longest: int) -> None:
        self._terms, self._lengths = inverted.terms, (shortest, longest)
        documents = inverted.places >> POSITION_BITS
        starts = np.ones(len(documents) + 1, np.bool_)
        starts[1:-1] = documents[1:] != documents[:-1]
        starts[inverted.starts] = True
        self._offsets = starts.nonzero()[0]  # of each posting among the places
        self._firsts = self._offsets.searchsorted(inverted.starts)  # of each term's postings
        self._documents = documents[self._offsets[:-1]]
        self._positions = inverted.places.astype(np.uint32).tobytes() if positional else None

    def write(self, prefix: bytes, terms: Any, postings: Any) -> None:
        firsts, documents = self._firsts, self._documents
        steps = np.diff(documents, prepend=0)
        steps[firsts[:-1]] = documents[firsts[:-1]]
        weights = np.diff(self._offsets).astype(np.float64)
        summaries = zip(
            self._terms,
            pairwise(firsts.tolist()),
            np.add.reduceat(weights, firsts[:-1]).tolist(),
            np.maximum.reduceat(weights, firsts[:-1]).tolist(),
            documents[firsts[:-1]].tolist(),
            documents[firsts[1:] - 1].tolist(),
            strict=True,
        )
        offsets, positions, place = self._offsets * 4, self._positions, postings.tell()
        for term, (start, end), total, most, first, last in summaries:
            values = positions and [
                positions[a:b] for a, b in pairwise(offsets[start : end + 1].tolist())
            ]
            counts = None if most == 1 else weights[start:end].tolist()
            data = pickle.dumps((steps[start:end].tolist(), counts, values), 4)
            level = int(len(data) >= _COMPRESS_FROM)
            data = zlib.compress(data, level) if level else data
            data = pickle.dumps((end - start, last, most, level, *self._lengths), 2) + data
            size = postings.write(WHOOSH3_HEADER_MAGIC + struct.pack("!i", -len(data)) + data)
            info = _TERM_INFO.pack(
                0, total, end - start, *self._lengths, most, first, last, place, size
            )
            terms.add(prefix + term.encode(), info)
            place += size
