"""Read a Whoosh segment's posting lists into arrays."""

import io
import pickle
import struct
import threading
import zlib
from functools import cached_property
from itertools import takewhile
from pathlib import Path
from typing import Any

import numpy as np
from whoosh.codec.whoosh3 import STORED_COLUMN, W3Codec
from whoosh.filedb.filestore import FileStorage
from whoosh.filedb.filetables import OrderedHashReader
from whoosh.index import TOC

from indexers.engines.arrays.batch import POSITION_BITS
from indexers.engines.arrays.columns import NONE, Column
from indexers.engines.whoosh.schema import ENTRY, INDEX_NAME
from indexers.search.scoring import Integers

_EXTENT = struct.Struct("!qi")  # the end of a W3TermInfo: its postings' offset and size
_BLOCK_HEADER = 8  # the magic number and the block's size


def open_segments(folder: Path) -> list["WhooshSegment"]:
    storage = FileStorage(str(folder), readonly=True)
    return [WhooshSegment(storage, segment) for segment in TOC.read(storage, INDEX_NAME).segments]


class WhooshSegment:
    """Holds the segment's one file mapped in memory, so it outlives the file's removal."""

    def __init__(self, storage: Any, segment: Any) -> None:
        self._segment = segment
        self._files = segment.open_compound_file(storage)
        self._lock = threading.Lock()  # Whoosh's readers seek in shared files
        self._terms = OrderedHashReader(*self._open(W3Codec.TERMS_EXT))
        self._fields: dict[str, int] = self._terms.extras["fieldmap"]
        self._postings = self._files.range(segment.make_filename(W3Codec.POSTS_EXT))[0]
        self.size: int = segment.doc_count_all()
        self.streams = frozenset(self._fields)
        self.deleted: list[int] = list(segment.deleted_docs())

    def entry(self, number: int) -> bytes:
        with self._lock:
            entry: bytes = self._stored[number][ENTRY]
        return entry

    def years(self) -> Integers:
        return np.frombuffer(self._bytes(".years"), "<i8").astype(np.int64).reshape(-1, 2)

    def column(self, name: str) -> Column:
        return Column.from_bytes(self._bytes(f".{name}.values"))

    def lengths(self, stream: str) -> Integers:
        if stream not in self._fields:
            return np.zeros(self.size, np.int64)
        return np.frombuffer(self._bytes(f".{stream}.lengths"), "<u4").astype(np.int64)

    def vocabulary(self, stream: str) -> list[str]:
        if stream not in self._fields:
            return []
        prefix = self._key(stream, "")
        with self._lock:
            keys = takewhile(lambda key: key.startswith(prefix), self._terms.keys_from(prefix))
            return [key[len(prefix) :].decode() for key in keys]

    def places(self, stream: str, term: str) -> Integers:
        if stream not in self._fields:
            return NONE
        with self._lock:
            info = self._terms.get(self._key(stream, term))
        if info is None:
            return NONE
        offset, size = _EXTENT.unpack(info[-_EXTENT.size :])
        start = self._postings + offset
        block = io.BytesIO(self._files._source[start + _BLOCK_HEADER : start + size])
        compressed = pickle.load(block)[3]
        steps, counts, values = pickle.loads(
            zlib.decompress(block.read()) if compressed else block.read()
        )
        places: Integers = np.array(steps, np.int64).cumsum() << POSITION_BITS
        if counts is not None:
            places = places.repeat(np.array(counts, np.int64))
        return places if values is None else places + np.frombuffer(b"".join(values), np.uint32)

    @cached_property
    def _stored(self) -> Any:
        file, size = self._open(f"._stored{W3Codec.COLUMN_EXT}")
        return STORED_COLUMN.reader(file, 0, size, self.size)

    def _key(self, stream: str, term: str) -> bytes:
        return self._fields[stream].to_bytes(2, "big") + term.encode(errors="replace")

    def _open(self, extension: str) -> tuple[Any, int]:
        name = self._segment.make_filename(extension)
        return self._files.open_file(name), self._files.file_length(name)

    def _bytes(self, extension: str) -> bytes:
        name = self._segment.make_filename(extension)
        if not self._files.file_exists(name):
            return b""
        start, size = self._files.range(name)
        return bytes(self._files._source[start : start + size])
