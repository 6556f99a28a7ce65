"""Which indexes may describe the same objects, told from fingerprints of strong identifiers.

Most repositories have no object in common, and a search of those need not look for any. A
deleted record's fingerprints stay until the index is rebuilt, which only costs that look.
"""

from collections.abc import Iterable, Mapping
from hashlib import blake2b
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from profiles.identifiers import object_keys
from profiles.record import Record

#: Sorted and distinct.
Fingerprints = NDArray[np.uint64]

_FILE, _TYPE = "objects.bin", np.dtype("<u8")


def fingerprints(records: Iterable[Record]) -> bytes:
    keys = (key.encode(errors="replace") for record in records for key in object_keys(record))
    return b"".join([blake2b(key, digest_size=_TYPE.itemsize).digest() for key in keys])


def read(folder: Path) -> Fingerprints | None:
    """None if they cannot be read: the index has been replaced since it was opened."""
    try:
        return np.frombuffer((folder / _FILE).read_bytes(), _TYPE)
    except OSError:
        return None


def add(folder: Path, added: bytes) -> None:
    """The file is replaced, since the index before this one shares it."""
    path = folder / _FILE
    held = path.read_bytes() if path.exists() else b""
    path.unlink(missing_ok=True)
    path.write_bytes(np.unique(np.frombuffer(held + added, _TYPE)).tobytes())


def sharing(indexes: Mapping[str, Fingerprints]) -> frozenset[str]:
    """Those of the indexes that have a fingerprint in common with another."""
    every = np.sort(np.concatenate(list(indexes.values())))
    repeated = every[1:][every[1:] == every[:-1]]
    return frozenset(id for id, held in indexes.items() if np.isin(held, repeated).any())
