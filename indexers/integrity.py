"""Show that an index's files are those that were written here, before an engine reads them.

The stamp lists each file's size and digest, and is sealed with a secret kept in the store.
"""

import hashlib
import hmac
import json
import os
import secrets
import shutil
import sqlite3
from collections.abc import Mapping
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, NamedTuple

from indexers.store import Store, StoreError, connect

_SECRET = "index_secret"
#: Where nothing is unpickled, a quick check takes a larger file on its size.
LARGE_FILE = 32 << 20

#: For each file's name, "size:digest".
Files = Mapping[str, str]


class Mark(NamedTuple):
    """It changes when a file is written to, and not when the file gets another name."""

    inode: int
    size: int
    modified: int

    @classmethod
    def of(cls, path: Path) -> "Mark":
        status = path.stat()
        return cls(status.st_ino, status.st_size, status.st_mtime_ns)


def secret_of(store: Store) -> str:
    return store.meta(_SECRET) or renew_secret(store)


def renew_secret(store: Store) -> str:
    """No index that exists now will be opened again."""
    store.set_meta(_SECRET, secret := secrets.token_hex(32))
    return secret


def read_secret(path: Path) -> tuple[str, int | None]:
    """A store's secret, and its latest change if that can be known."""
    try:
        with Store(path) as store:
            return store.meta(_SECRET), store.sequence
    except StoreError as error:
        # On a full disk, SQLite cannot make its side files.
        if isinstance(error.__cause__, sqlite3.OperationalError):
            with suppress(sqlite3.Error), closing(connect(path, frozen=True)) as db:
                for (secret,) in db.execute("SELECT value FROM meta WHERE key = ?", (_SECRET,)):
                    return secret, None
        raise


def seal(stamp: Mapping[str, Any], secret: str) -> str:
    content = json.dumps({**stamp, "seal": ""}, sort_keys=True)
    return hmac.new(secret.encode(), content.encode(), "sha256").hexdigest()


def is_sealed(stamp: Mapping[str, Any], secret: str) -> bool:
    given = str(stamp["seal"]).encode(errors="replace")
    return bool(secret) and hmac.compare_digest(given, seal(stamp, secret).encode())


def share_files(files: Files, old: Path, new: Path) -> None:
    """Engines add and replace files but never change one, so two indexes can hold the same."""
    for name in files:
        try:
            os.link(old / name, new / name)
        except OSError:
            shutil.copyfile(old / name, new / name)


def marks(folder: Path, files: Files) -> dict[Path, Mark]:
    found = {}
    for name in files:
        with suppress(OSError):
            found[folder / name] = Mark.of(folder / name)
    return found


def is_overwritten(earlier: Mapping[Path, Mark]) -> bool:
    """An open index outlives the removal of its files, but not a change inside one."""
    for path, mark in earlier.items():
        with suppress(OSError):
            if (found := Mark.of(path)).inode == mark.inode and found != mark:
                return True
    return False


class Digests:
    """Of one repository's index. A file is read again only if it has changed."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, Mark], str] = {}

    def take(self, folder: Path, old: Path | None, inherited: Files) -> Files:
        """A file shared with the ``old`` index keeps its digest, so that no damage is sealed."""
        files = {}
        for name in _names(folder, {".managed.json"}):
            if old and name in inherited and (folder / name).samefile(old / name):
                files[name] = inherited[name]
            else:
                files[name] = self._digest(folder / name)
        return files

    def match(self, folder: Path, files: Files, quickly: bool = False) -> bool:
        try:
            if set(_names(folder, set(files))) != set(files):
                return False
            present = {(name, Mark.of(folder / name)) for name in files}
            self._known = {
                key: value for key, value in self._known.copy().items() if key in present
            }
            for name, mark in present:
                if not files[name].startswith(f"{mark.size}:"):
                    return False
                is_spared = quickly and mark.size > LARGE_FILE and (name, mark) not in self._known
                if not is_spared and self._digest(folder / name) != files[name]:
                    return False
        except OSError:
            return False
        return True

    def _digest(self, path: Path) -> str:
        mark = Mark.of(path)
        if (found := self._known.get((path.name, mark))) is None:
            with path.open("rb") as file:
                found = f"{mark.size}:{hashlib.file_digest(file, 'sha256').hexdigest()}"
            self._known[path.name, mark] = found
        return found


def _names(folder: Path, hidden: set[str]) -> list[str]:
    """Of hidden files only these count: the rest are Tantivy's locks, or a file manager's."""
    names = (path.name for path in folder.iterdir() if path.is_file())
    return sorted(name for name in names if name in hidden or not name.startswith("."))
