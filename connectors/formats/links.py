"""A record's pictures and full texts: web links, or files inside the repository's own folder."""

import dataclasses
import hashlib
import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import unquote

from connectors.formats.decoding import decode
from connectors.formats.limits import RECORD_SIZE, Report, too_large
from connectors.formats.values import clean, is_web_link
from profiles.feed import Problem
from profiles.record import Field, Record

LOCAL = "file:"
PICTURES = (".jpg", ".jpeg", ".png", ".gif", ".webp", ".avif", ".bmp", ".tif", ".tiff")
FULL_TEXTS = (".txt", ".text", ".md", ".htm", ".html", ".xhtml", ".tei")
_FILE_ID = ".fileId"
_MOST_FOLDERS = 10_000


def part_name(path: Path, base: Path) -> str:
    """A path as the store knows it: relative to ``base`` if it lies below it, else absolute."""
    path, base = (Path(os.path.normpath(p.absolute())) for p in (path, base))
    name = (path.relative_to(base) if path.is_relative_to(base) else path).as_posix()
    return os.fsencode(name).decode(errors="backslashreplace")


def confined(path: Path, folders: Sequence[Path]) -> Path | None:
    """The real file at a path, if it lies inside one of the folders and is not hidden there."""
    try:
        real = path.resolve(strict=True)
        for folder in (folder.resolve() for folder in folders):
            if real.is_relative_to(folder) and real.is_file():
                hidden = any(step.startswith(".") for step in real.relative_to(folder).parts)
                return None if hidden else real
    except (OSError, ValueError, RuntimeError):
        pass
    return None


def with_web_links(record: Record) -> Record:
    """A record from elsewhere, which may link to nothing on this machine."""
    return _with_pictures(record, lambda written: None)


def _with_pictures(record: Record, local: Callable[[str], str | None]) -> Record:
    def kept(written: str) -> str | None:
        return written if is_web_link(written) else local(written)

    thumbnail = kept(record.thumbnail) if record.thumbnail else None
    pictures = tuple(filter(None, map(kept, record.pictures))) if record.pictures else ()
    url = record.url if record.url and is_web_link(record.url) else None
    if (url, thumbnail, pictures) == (record.url, record.thumbnail, record.pictures):
        return record
    return replace(record, url=url, thumbnail=thumbnail, pictures=pictures)


@dataclass(frozen=True, slots=True)
class Links:
    """Resolves links from a file in the folder ``beside``; ``folders`` are the repository's own."""

    base: Path
    beside: Path
    folders: Sequence[Path]
    report: Report
    _listings: dict[Path, dict[str, str]] = dataclasses.field(default_factory=dict)

    def resolve(self, record: Record, line: int | None) -> Record:
        if any(field.path.endswith(_FILE_ID) for field in record.fields):
            record = self._with_files(record, line)
        return _with_pictures(record, lambda written: self._picture(written, line))

    def _warn(self, message: str, line: int | None) -> None:
        self.report(Problem(message, line=line, severity="warning"))

    def _find(self, written: str, suffixes: Sequence[str]) -> Path | None:
        name = re.sub(r"^file:(?://)?", "", written).replace("\\", "/")
        starts = (self.beside, *self.folders, *([self.base] if written.startswith(LOCAL) else []))
        for spelling in dict.fromkeys((name, unquote(name))):
            has_suffix = spelling.lower().endswith(tuple(suffixes))
            for start in dict.fromkeys(starts):
                for suffix in [""] if has_suffix else suffixes:
                    path = start / (spelling + suffix)
                    if not (real := confined(path, self.folders)):
                        path = self._in_any_case(start, spelling + suffix)
                        real = confined(path, self.folders)
                    if real and real.suffix.lower() in suffixes:
                        return path
        return None

    def _in_any_case(self, path: Path, name: str) -> Path:
        """A catalogue made on Windows may say 001.JPG for 001.jpg."""
        start = path
        for step in name.removeprefix("./").split("/"):
            if path not in self._listings:
                self._listings[path] = {}
                if len(self._listings) < _MOST_FOLDERS:
                    with suppress(OSError, ValueError):
                        self._listings[path] = {p.name.lower(): p.name for p in path.iterdir()}
            if step.lower() not in self._listings[path]:
                return start
            path /= self._listings[path][step.lower()]
        return path

    def _picture(self, written: str, line: int | None) -> str | None:
        if path := self._find(written, PICTURES):
            return LOCAL + part_name(path, self.base)
        if written.lower().endswith(PICTURES):
            self._warn(f"the picture {written[:200]!r} is not inside the repository's folder", line)
        return None

    def _with_files(self, record: Record, line: int | None) -> Record:
        fields: list[Field] = []
        pictures = list(record.pictures)
        for field in record.fields:
            fields.append(field)
            if not field.path.endswith(_FILE_ID):
                continue
            name, parent = field.value, field.path.removesuffix(_FILE_ID)
            if name.lower().endswith(PICTURES) or parent.endswith("Image"):
                link = name if is_web_link(name) else self._picture(name, line)
                pictures += [link] if link and link not in pictures else []
            elif not is_web_link(name):
                text = self._full_text(name, line)
                if text and text not in record.values(parent):
                    fields.append(Field(parent, text, field.language, None, field.group[:-1]))
        return replace(record, fields=tuple(fields), pictures=tuple(pictures))

    def _full_text(self, written: str, line: int | None) -> str:
        from connectors.formats.html import page_text, parse_page

        path = self._find(written, FULL_TEXTS)
        if path is None:
            kinds = "a text or HTML file inside the repository's folder"
            self._warn(f"the full text {written[:200]!r} is not {kinds}", line)
            return ""
        try:
            with path.open("rb") as stream:
                data = stream.read(4 * RECORD_SIZE + 4)
        except OSError as error:
            self.report(Problem(f"the full text {written!r}: {error.strerror}", line=line))
            return ""
        place = part_name(path, self.base)
        text = decode(data, lambda problem: self.report(replace(problem, place=place)))
        if len(text) > RECORD_SIZE:
            self._warn(too_large(f"the full text {written!r}"), line)
            return ""
        is_plain = path.suffix.lower() in (".txt", ".text", ".md")
        return clean(text if is_plain else page_text(parse_page([text])))


def linkable_digest(folders: Sequence[Path]) -> bytes:
    """Of what links could lead to: each picture's name, and each text's name, size and time.

    A tree too large to walk, such as a home folder, gives a new digest every time.
    """
    digest = hashlib.sha256()
    for folder in folders:
        for count, (place, inner, names) in enumerate(os.walk(folder)):
            if count > _MOST_FOLDERS:
                return os.urandom(32)
            inner[:] = sorted(name for name in inner if not name.startswith("."))
            below = os.path.relpath(place, folder)
            for name in sorted(names):
                if name.lower().endswith(PICTURES):
                    digest.update(ascii((below, name)).encode())
                elif name.lower().endswith(FULL_TEXTS):
                    with suppress(OSError):
                        status = Path(place, name).stat()
                        facts = (status.st_size, status.st_mtime_ns, status.st_mode)
                        digest.update(ascii((below, name, facts)).encode())
    return digest.digest()
