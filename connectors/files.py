"""A repository of files: each file is a part, read in whatever format it turns out to have."""

import hashlib
import stat
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from pathlib import Path

from connectors.formats.detection import container
from connectors.formats.links import (
    FULL_TEXTS,
    LOCAL,
    PICTURES,
    Links,
    confined,
    linkable_digest,
    part_name,
)
from connectors.formats.reading import Opener
from connectors.formats.settings import ColumnUse, FileSettings
from connectors.formats.values import DATA
from connectors.locations import Location
from profiles.feed import Event, Feed, Found, Part, Problem
from profiles.profile import Profile
from profiles.record import Record

__all__ = ["ColumnUse", "FileSettings", "describe_columns", "feed", "linked_file", "read_file"]

#: Raise this with any change to what a file is read as: every file is then read again.
READER_VERSION = 3

_LINK_MARKS = (b"fileid", *{suffix[:4].encode() for suffix in PICTURES + FULL_TEXTS})
_MOST_WARNINGS = 20


def feed(settings: FileSettings, base: Path, profile: Profile) -> Feed:
    """The files that the settings name now. Raises ``SettingsError`` for a wrong mapping."""
    locations = [Location.of(written, base) for written in settings.paths]
    folders = list(dict.fromkeys(location.folder for location in locations))
    rules = _rules_digest(settings, profile)
    linkable = cache(lambda: linkable_digest(folders).hex())
    problems = [
        Problem(f"{column}: {target} is kept as a new qualifier{hint}", "mapping", None, "warning")
        for column, target in settings.targets(profile).items()
        if (hint := profile.elements.hint(target))
    ]
    files: dict[Path, bool] = {}
    noted: set[str] = set()
    for location in locations:
        for path, optional in location.files(problems):
            files[path] = optional and files.get(path, True)

    def read(path: Path, state: str) -> Iterator[Event]:
        return _events(path, Opener(settings, profile, noted=noted), base, folders, files[path])

    def covers(name: str) -> bool:
        return any(location.covers(Location.of(".", base).start / name) for location in locations)

    def part(path: Path) -> Part:
        content, may_link = _fingerprint(path)
        depends = {"settings": rules, "texts or pictures": linkable() if may_link else ""}
        return Part(part_name(path, base), partial(read, path), content, depends=depends)

    return Feed(list(map(part, files)), problems, covers)


def read_file(path: Path, settings: FileSettings, profile: Profile) -> Iterator[Event]:
    """The records and problems of one file, whose own folder is the repository's."""
    return _events(path, Opener(settings, profile), path.parent, [path.parent], False)


def describe_columns(path: Path, settings: FileSettings, profile: Profile) -> list[ColumnUse]:
    """The columns among a file's first records, with their targets and a few values each."""
    opener = Opener(settings, profile)
    with closing(_events(path, opener, path.parent, [path.parent], False)) as events:
        deque(islice(events, 200), maxlen=0)
    return list(opener.columns.values())


def linked_file(settings: FileSettings, base: Path, reference: str) -> Path | None:
    """The picture that a record's ``file:`` link names, if it is in the repository's own folder."""
    if not reference.startswith(LOCAL):
        return None
    folders = [Location.of(written, base).folder for written in settings.paths]
    path = confined(base / reference.removeprefix(LOCAL), folders)
    return path if path and path.suffix.lower() in PICTURES else None


def _events(
    path: Path, opener: Opener, base: Path, folders: Sequence[Path], optional: bool
) -> Generator[Event, None, None]:
    name, warnings = part_name(path, base), 0
    waiting: list[Problem] = []
    links = Links(base, path.parent, folders, waiting.append)
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            yield Problem("this is not an ordinary file; save its content to one", name)
            return
        with path.open("rb") as stream:
            for event in opener.read(stream, name, optional):
                if isinstance(event, Found):
                    record = links.resolve(_publicly_named(event.record, opener), event.line)
                    event = event if record is event.record else Found(record, event.line)
                while waiting:
                    problem, warnings = waiting.pop(0), warnings + 1
                    if warnings <= _MOST_WARNINGS or problem.severity == "error":
                        yield replace(problem, place=problem.place or name)
                yield event
    except OSError as error:
        yield Problem(f"cannot be read: {error.strerror or error}", name)
    if warnings > _MOST_WARNINGS:
        more = f"and {warnings - _MOST_WARNINGS:,} more about linked files"
        yield Problem(more, name, severity="warning")


def _publicly_named(record: Record, opener: Opener) -> Record:
    """An id is public, so it is not taken from a private value unless `id` asks."""
    private = opener.profile.structure(record.structure).private
    hidden = {field.value for field in record.under("identifier") if field.path in private}
    if not hidden:
        return record
    public = [field for field in record.fields if field.path not in private]
    hidden -= {field.value for field in public}
    if record.id in hidden and not opener.settings.id:
        numbers = (field.value for field in public if field.element == "identifier")
        return replace(record, id=next(numbers, ""))
    return record


def _rules_digest(settings: FileSettings, profile: Profile) -> str:
    """Everything but a file's own content that decides what it is read as."""
    structures = [(s.name, s.paths, s.private) for s in profile.structures.values()]
    tables = [path.read_bytes() for path in sorted(DATA.glob("*.toml"))]
    rules = (
        READER_VERSION,
        replace(settings, paths=()),
        list(profile.elements),
        structures,
        tables,
    )
    return hashlib.sha256(ascii(rules).encode()).hexdigest()


def _fingerprint(path: Path) -> tuple[str, bool]:
    """A digest of a file, and whether it may link to others.

    The digest is empty if the file cannot be opened, so that reading it is tried and says why.
    """
    digest, may_link, tail = hashlib.sha256(), False, b""
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            return "", False
        with path.open("rb") as stream:
            while data := stream.read(1 << 20):
                digest.update(data)
                if not may_link:
                    text = (tail + data).replace(b"\0", b"").lower()
                    may_link = bool(container(data)) or any(mark in text for mark in _LINK_MARKS)
                    tail = data[-16:]
    except OSError:
        return "", False
    return digest.hexdigest(), may_link
