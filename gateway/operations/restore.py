"""Unpack a backup. It is checked in full beside its place before anything is put there."""

import gzip
import json
import os
import shutil
import tarfile
import tempfile
import zlib
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath

from gateway.config import load_config
from gateway.operations.backup import FILES, FORMAT, MANIFEST, name_below
from gateway.operations.occupancy import is_occupied
from indexers.durable import sync
from indexers.integrity import renew_secret
from indexers.repository import is_locked
from indexers.store import Store, now
from profiles.errors import TongchaError

_LARGEST_MANIFEST = 1 << 16


@dataclass(frozen=True, slots=True)
class Restored:
    """``replaced`` is the folder that now holds what was in the way."""

    config: Path
    made: str
    replaced: Path | None


def restore(archive: Path, folder: Path, force: bool = False) -> Restored:
    """The indexes are left to be built."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".tongcha-restore-", dir=folder) as scratch:
            staged = Path(scratch)
            try:
                config, made = _unpack(archive, staged)
                data = _check(staged / config)
            except TongchaError as error:
                cause = str(error).replace(f"{staged.absolute()}{os.sep}", "")
                cause = cause.replace(f"{staged}{os.sep}", "")
                raise TongchaError(f"{archive}: {cause}. Nothing was restored") from error
            return Restored(folder / config, made, _place(staged, folder, data, force))
    except OSError as error:
        raise TongchaError(f"{error.filename or folder}: {error.strerror or error}") from error


def _unpack(archive: Path, staged: Path) -> tuple[str, str]:
    """The configuration's name, and when the backup was made."""
    try:
        with gzip.open(archive) as stream, tarfile.open(fileobj=stream, mode="r|") as tar:
            about = _manifest(tar)
            while (member := tar.next()) is not None:
                _extract(tar, member, staged)
            while stream.read(1 << 20):  # gzip's checksum comes last
                pass
    except (tarfile.TarError, gzip.BadGzipFile, zlib.error, EOFError) as error:
        raise TongchaError(f"it is damaged, or is no Tongcha backup ({error})") from error
    return about


def _manifest(tar: tarfile.TarFile) -> tuple[str, str]:
    first = tar.next()
    is_there = first and first.name == MANIFEST and first.isreg()
    file = tar.extractfile(first) if first and is_there else None
    try:
        about = json.loads(file.read(_LARGEST_MANIFEST) if file else b"")
        if about["format"] > FORMAT:
            raise TongchaError(
                f"this backup has format {about['format']}, from a newer Tongcha; "
                f"this one reads up to format {FORMAT}. Upgrade Tongcha"
            )
        return str(_inside(about["config"])), str(about["made"])
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise TongchaError(f"it is no Tongcha backup: it starts with no {MANIFEST}") from error


def _inside(name: str) -> PurePosixPath:
    path = PurePosixPath(name)
    steps = PureWindowsPath(name).parts if os.name == "nt" else path.parts
    if not steps or Path(name).anchor or ".." in steps or "\0" in name:
        raise TongchaError(f"{name!r} would lead out of the folder")
    return path


def _extract(tar: tarfile.TarFile, member: tarfile.TarInfo, staged: Path) -> None:
    top, _, name = str(_inside(member.name)).partition("/")
    if member.isdir():
        return
    source = tar.extractfile(member) if member.isreg() else None
    if source is None or top != FILES:
        raise TongchaError(f"{member.name!r} is not a plain file under {FILES}/")
    if member.size > shutil.disk_usage(staged).free:
        raise TongchaError(f"there is no room for the {member.size:,} bytes of {name!r}")
    path = staged / _inside(name)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as target:
            shutil.copyfileobj(source, target)
    except (FileExistsError, NotADirectoryError):
        raise TongchaError(f"{name!r} is in it twice") from None
    path.chmod(member.mode & 0o644 | 0o600)
    os.utime(path, (min(max(member.mtime, 0), 1 << 33),) * 2)
    sync(path)


def _check(path: Path) -> Path:
    """The data folder, once its stores have proved readable."""
    if not path.is_file():
        raise TongchaError(f"it holds no {path.name}")
    config = load_config(path)
    if (data := name_below(config.data_folder, config.base)) is None:
        raise TongchaError(f"its data_dir, {config.data_dir!r}, would lead out of the folder")
    for file in config.data_folder.glob("*/store.sqlite"):
        with Store(file) as store:
            if (found := store.value("PRAGMA quick_check(1)")) != "ok":
                raise TongchaError(f"{file}: the store is damaged: {found}")
            # Whoever made the archive knows its secret, and could have sealed an index with it.
            renew_secret(store)
    return path.parent / data


def _place(staged: Path, folder: Path, data: Path, force: bool) -> Path | None:
    """The data folder is replaced as a whole: a store must not meet another's side files."""
    whole = [*filter(Path.is_dir, data.iterdir())] if data == staged else [data]
    whole = [path for path in whole if path.is_dir()]
    for path in whole:
        path.chmod(0o700)
    files = (path for path in sorted(staged.rglob("*")) if path.is_file())
    single = [path for path in files if not any(map(path.is_relative_to, whole))]
    names = [path.relative_to(staged) for path in (*whole, *single)]
    taken = [name for name in names if _is_taken(folder / name)]
    if taken and not force:
        raise TongchaError(
            f"{folder} already has {', '.join(map(str, taken[:5]))}; restore --to an empty folder, "
            "or stop the server and give --force, which moves them aside"
        )
    aside = None
    if taken:
        _check_unused(folder, [folder / name for name in taken])
        aside = Path(tempfile.mkdtemp(prefix=f"replaced-{now()[:10]}-", dir=folder))
        for name in taken:
            _move(folder / name, aside / name)
    for name in names:
        _move(staged / name, folder / name)
    return aside


def _check_unused(folder: Path, taken: list[Path]) -> None:
    """Whoever has a store open would go on writing to it where it has been moved."""
    folders = [path for path in taken if path.is_dir()]
    if any(map(is_occupied, (folder, *folders))):
        raise TongchaError(f"a server is running in {folder}; stop it first. Nothing was restored")
    for path in (each for top in folders for each in (top, *top.iterdir())):
        if is_locked(path):
            raise TongchaError(f"an ingest is writing to {path}; let it end. Nothing was restored")


def _is_taken(path: Path) -> bool:
    return path.is_symlink() or (any(path.iterdir()) if path.is_dir() else path.exists())


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.is_dir():  # an empty one, which may be a mounted volume
        for path in source.iterdir():
            shutil.move(path, target / path.name)
    elif source.is_mount():
        target.mkdir()
        _move(source, target)
    else:
        shutil.move(source, target)
    sync(target.parent)
