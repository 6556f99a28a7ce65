"""Copy an installation, while it runs, into one archive.

    backup.json   the format, and when and by which version it was made
    files/        the configuration's folder as it is restored

What the configuration keeps outside its folder is brought inside, and the copy of the
configuration says so. Restoring therefore never writes outside one folder.
"""

import io
import json
import os
import re
import sqlite3
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator, MutableMapping, MutableSequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any

import tomlkit

from gateway.config import Config
from gateway.pictures import COPIES
from gateway.workspace import authority_files
from indexers.durable import sync
from indexers.integrity import Mark
from indexers.store import connect, is_frozen, now
from profiles.errors import TongchaError
from profiles.tables import read_text

FORMAT = 1
MANIFEST, FILES = "backup.json", "files"

_DATABASE = re.compile(r".+\.sqlite3?")
_PASSING = re.compile(r".+\.sqlite3?-(wal|shm|journal)|\..+\.\d+\.new")
_INDEX = re.compile(r"index\.json|index-[0-9a-f]{8}")


@dataclass
class Contents:
    """For each name in the archive its file, and the configuration's paths that have changed."""

    files: dict[str, Path] = field(default_factory=dict)
    moved: dict[str, str] = field(default_factory=dict)


def back_up(config: Config, archive: Path, replace: bool = False) -> Contents:
    """The archive appears whole or not at all, and only its owner can read it."""
    if archive.is_dir() or (archive.exists() and not replace):
        raise TongchaError(f"{archive} exists; give another name, or replace a file with --force")
    if not archive.parent.is_dir():
        raise TongchaError(f"there is no folder {archive.parent}")
    try:
        contents = _contents(config, archive)
        with tempfile.TemporaryDirectory(prefix=".tongcha-backup-", dir=archive.parent) as scratch:
            draft = Path(scratch, "archive")
            draft.touch(0o600)
            with tarfile.open(draft, "w:gz", compresslevel=3) as tar:
                _write(tar, config, archive, contents, Path(scratch))
            sync(draft)
            draft.replace(archive)
        sync(archive.parent)
    except OSError as error:
        raise TongchaError(f"{error.filename or archive}: {error.strerror or error}") from error
    return contents


def name_below(path: Path, folder: Path) -> str | None:
    path, folder = (Path(os.path.normpath(each.absolute())) for each in (path, folder))
    return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else None


def _contents(config: Config, archive: Path) -> Contents:
    contents, base = Contents(), config.base
    data = name_below(config.data_folder, base)
    if data is None:
        data = "data" if not (base / "data").exists() else "restored-data"
    if Path(data) != Path(config.data_dir):
        contents.moved[config.data_dir] = contents.moved[config.data_folder.as_posix()] = data
    for path in _walk(config.data_folder, config.data_folder):
        if path.resolve() != archive.resolve():
            contents.files[(data / path.relative_to(config.data_folder)).as_posix()] = path
    for number, (written, paths) in enumerate(_named(config), 1):
        is_relative = not (Path(written).expanduser().is_absolute() or ".." in Path(written).parts)
        if is_relative:
            contents.files.update({str(name_below(path, base)): path for path in paths})
        elif name_below(base / written, config.data_folder) is None and paths:
            folder, is_one = f"outside/{number}", (base / Path(written).expanduser()).is_file()
            for place, path in enumerate(paths):
                name = f"{folder}/{path.name}" if is_one else f"{folder}/{place:05}/{path.name}"
                contents.files[name] = path
                contents.moved[written] = name if is_one else f"{folder}/*/*"
    contents.files.pop(config.path.name, None)
    return contents


def _named(config: Config) -> Iterator[tuple[str, list[Path]]]:
    """Each settings file or pattern as it is written, and its files."""
    yield from authority_files(config).items()
    dtds = [getattr(found.settings, "dtd", "") for found in config.repositories.values()]
    logo = config.site.logo if config.site.logo_is_file else ""
    for written in dict.fromkeys((*config.profiles, *dtds, logo)):
        if written and (path := config.base / Path(written).expanduser()).is_file():
            yield written, [path]


def _walk(folder: Path, top: Path, above: tuple[Path, ...] = ()) -> Iterator[Path]:
    """Links are followed, since a large repository may have been moved to another disk."""
    if (real := folder.resolve()) in above:
        return
    with suppress(FileNotFoundError):
        for path in sorted(folder.iterdir()):
            if folder.parent == top and (_INDEX.fullmatch(path.name) or path.name == COPIES):
                continue
            if path.is_dir():
                yield from _walk(path, top, (*above, real))
            elif path.is_file() and not (_PASSING.fullmatch(path.name) or _is_lock(path)):
                yield path


def _is_lock(path: Path) -> bool:
    try:
        return path.name.rpartition(".")[2] == "lock" and not path.stat().st_size
    except FileNotFoundError:
        return True


def _write(
    tar: tarfile.TarFile, config: Config, archive: Path, contents: Contents, scratch: Path
) -> None:
    about = {"format": FORMAT, "tongcha": version("tongcha"), "made": now()}
    _add_text(tar, MANIFEST, json.dumps(about | {"config": config.path.name}, indent=1))
    document = tomlkit.parse(read_text(config.path))
    if contents.moved:
        _add_text(tar, f"{FILES}/{config.path.name}.original", tomlkit.dumps(document))
        _change_paths(document, lambda text: _moved(text, contents.moved, config))
    _add_text(tar, f"{FILES}/{config.path.name}", tomlkit.dumps(document))
    for name, path in contents.files.items():
        if _DATABASE.fullmatch(path.name):
            _add_file(tar, name, _snapshot(path, scratch / "snapshot"), 0o600)
            (scratch / "snapshot").unlink()
    # Listed again, so that every attachment that the copied stores name is there.
    for name, path in _contents(config, archive).files.items():
        if not (_DATABASE.fullmatch(path.name) or scratch.name in path.parts):
            with suppress(FileNotFoundError):
                _add_file(tar, name, path)


def _moved(text: str, moved: dict[str, str], config: Config) -> str:
    if text in moved:
        return moved[text]
    if config.data_dir in moved and "/" in text:
        below = name_below(config.base / text, config.data_folder)
        if below and name_below(config.base / text, config.base) != text:
            return f"{moved[config.data_dir]}/{below}"
    return text


def _change_paths(table: MutableMapping[str, Any], change: Callable[[str], str]) -> None:
    for key, value in list(table.items()):
        if isinstance(value, MutableMapping):
            if key != "mapping":
                _change_paths(value, change)
        elif key in ("data_dir", "profiles", "authorities", "logo", "dtd", "paths"):
            if isinstance(value, MutableSequence):
                for place, text in enumerate(list(value)):
                    value[place] = change(text)
            elif isinstance(value, str):
                table[key] = change(value)


def _snapshot(database: Path, copy: Path) -> Path:
    """In one step, so it is the database as one commit left it, and no writer is held up."""
    unlocked = Mark.of(database) if is_frozen(database) else None
    try:
        with closing(connect(database)) as source, closing(sqlite3.connect(copy)) as target:
            source.backup(target)
            (verdict,) = target.execute("PRAGMA quick_check(1)").fetchone()
            if verdict != "ok":  # a restore would refuse the whole archive
                raise sqlite3.DatabaseError(f"it is damaged ({' '.join(verdict.split())})")
    except sqlite3.Error as error:
        remedy = "Nothing was saved; to save the rest, move it out of the data folder"
        raise TongchaError(f"{database} cannot be copied: {error}. {remedy}") from error
    if unlocked not in (None, Mark.of(database)):
        raise TongchaError(f"{database} changed while it was copied; back up as its owner")
    return copy


def _add_file(tar: tarfile.TarFile, name: str, path: Path, mode: int = 0) -> None:
    with path.open("rb") as file:
        status, member = os.fstat(file.fileno()), tarfile.TarInfo(f"{FILES}/{name}")
        member.size, member.mtime = status.st_size, status.st_mtime
        member.mode = mode or status.st_mode & 0o644
        tar.addfile(member, file)


def _add_text(tar: tarfile.TarFile, name: str, text: str) -> None:
    member = tarfile.TarInfo(name)
    member.size, member.mtime = len(data := text.encode()), int(time.time())
    tar.addfile(member, io.BytesIO(data))
