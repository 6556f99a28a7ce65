"""Open one file, through any compression, and hand it to the reader of its format."""

import gzip
import io
import lzma
import re
import tempfile
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import IO

from connectors.formats import limits
from connectors.formats.decoding import decode, text_chunks
from connectors.formats.detection import (
    CATALOGUES,
    HEAD,
    container,
    detect_format,
    is_clutter,
    may_be_catalogue,
    suffix_of,
)
from connectors.formats.headerrows import NoHeader
from connectors.formats.limits import TooMuch, Unreadable
from connectors.formats.rows import read_rows
from connectors.formats.settings import ColumnUse, FileSettings, Reading
from connectors.formats.tables import read_table
from profiles.errors import suggestion
from profiles.feed import Found, Problem
from profiles.profile import Profile
from profiles.profile.elements import name_key

#: Of each severity, a file tells this many problems and counts the rest.
_MOST_TOLD = {"error": 200, "warning": 50, "note": 20}
#: A file that has given this many errors and no record is given up.
_HOPELESS = 1000
_DAMAGED = "the compressed file is damaged or cut short"
_BROKEN_ARCHIVE = (
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    zlib.error,
    EOFError,
    NotImplementedError,
    lzma.LZMAError,
    UnicodeDecodeError,
)


@dataclass
class Opener:
    """Reads one file of a repository. Afterwards ``columns`` tells how its columns were used."""

    settings: FileSettings
    profile: Profile
    columns: dict[str, ColumnUse] = field(default_factory=dict)
    #: Unmapped columns that need no note, as another file of the repository has had one.
    noted: set[str] = field(default_factory=set)
    _room: int = 0
    _members: int = 0

    def read(
        self, stream: IO[bytes], place: str, optional: bool = False
    ) -> Iterator[Found | Problem]:
        """Records and problems. An ``optional`` file may turn out to be no catalogue at all."""
        size = stream.seek(0, io.SEEK_END)
        self._room = max(limits.UNPACKED_ANYWAY, limits.UNPACKED_RATIO * size)
        try:
            yield from self._file(stream, place, optional, 0)
        except TooMuch as error:
            yield error.problem(place)

    def _file(
        self, stream: IO[bytes], place: str, optional: bool, depth: int
    ) -> Iterator[Found | Problem]:
        stream.seek(0)
        kind = container(stream.read(8))
        stream.seek(0)
        try:
            if kind and depth >= limits.ARCHIVE_DEPTH:
                raise TooMuch(f"archives are nested beyond the limit of {limits.ARCHIVE_DEPTH}")
            if kind == "gzip":
                with (
                    gzip.GzipFile(fileobj=stream, mode="rb") as packed,
                    self._unpacked(packed) as inner,
                ):
                    yield from self._file(inner, place, optional, depth + 1)
            elif kind == "zip":
                yield from self._zip(stream, place, depth)
            else:
                yield from self._records(stream, place, kind or self.settings.format, optional)
        except _BROKEN_ARCHIVE as error:
            yield Problem(f"{_DAMAGED}: {error}", place)

    def _spend(self, size: int) -> None:
        self._room -= size
        if self._room < 0:
            limit = f"the limit of {limits.UNPACKED_RATIO} times its size"
            raise TooMuch(f"the file unpacks to more than {limit}; unpack it yourself")

    def _unpacked(self, packed: IO[bytes] | gzip.GzipFile) -> IO[bytes]:
        """A seekable copy, on disk if it is large."""
        copy = tempfile.SpooledTemporaryFile(1 << 22)  # noqa: SIM115
        try:
            while data := packed.read(1 << 20):
                self._spend(len(data))
                copy.write(data)
        except BaseException:
            copy.close()
            raise
        return copy

    def _zip(self, stream: IO[bytes], place: str, depth: int) -> Iterator[Found | Problem]:
        with zipfile.ZipFile(stream) as archive:
            members, names = archive.infolist(), set(archive.namelist())
            self._members += len(members)
            if self._members > limits.ARCHIVE_MEMBERS:
                raise TooMuch(f"the archive is over the limit of {limits.ARCHIVE_MEMBERS:,} files")
            if (
                names & {"xl/workbook.xml", "xl/workbook.bin"}
                or {"mimetype", "content.xml"} <= names
            ):
                self._spend(sum(member.file_size for member in members))
                yield from self._records(stream, place, "workbook", False)
                return
            if "[Content_Types].xml" in names:
                yield Problem("this Office document is not a workbook", place)
                return
            is_empty = True
            for name, member in sorted(_catalogues(members), key=lambda pair: pair[0]):
                for event in self._member(archive, member, f"{place}/{name}", depth + 1):
                    is_empty &= isinstance(event, Problem) and event.severity != "error"
                    yield event
            if is_empty:
                yield Problem("the archive holds no file with records", place)

    def _member(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, place: str, depth: int
    ) -> Iterator[Found | Problem]:
        if member.flag_bits & 1:
            yield Problem("it has a password; unpack it yourself", place)
            return
        try:
            with archive.open(member) as packed, self._unpacked(packed) as inner:
                yield from self._file(inner, place, suffix_of(place) not in CATALOGUES, depth)
        except _BROKEN_ARCHIVE as error:
            yield Problem(f"{_DAMAGED}: {error}", place)

    def _records(
        self, stream: IO[bytes], place: str, kind: str, optional: bool
    ) -> Iterator[Found | Problem]:
        waiting: list[Problem] = []
        counts: Counter[str] = Counter()

        def report(problem: Problem) -> None:
            counts[problem.severity] += 1
            if counts[problem.severity] <= _MOST_TOLD[problem.severity]:
                waiting.append(replace(problem, place=place))
            if counts["error"] == _HOPELESS and not counts["records"]:
                counts["error"] += 1
                raise Unreadable(f"gave up after {_HOPELESS:,} errors and no record")

        reading = Reading(self.settings, self.profile, report)
        try:
            for found in _read(stream, place, kind, reading, optional):
                counts["records"] += 1
                counts["titles"] = counts["titles"] or bool(found.record.title)
                if waiting:
                    yield from waiting
                    waiting.clear()
                yield found
        except Unreadable as error:
            counts["error"] += 1
            waiting.append(error.problem(place))
            self.columns |= error.columns if isinstance(error, NoHeader) else {}
        finally:
            self.columns |= reading.columns
        if optional and not counts["records"]:
            return
        yield from waiting
        for severity in ("error", "warning"):
            if (more := counts[severity] - _MOST_TOLD[severity]) > 0:
                yield Problem(
                    f"and {more:,} more {severity}{'s' * (more > 1)}", place, None, severity
                )
        if counts["records"]:
            yield from _about_columns(reading, place, self.noted)
            if not counts["titles"] and any(not c.target for c in reading.columns.values()):
                advice = "name its column in `mapping` (--map COLUMN=title)"
                yield Problem(f"no record has a title; {advice}", place, severity="warning")
        elif not counts["error"]:
            why = "a header but no records" if reading.columns else "no records"
            yield Problem(f"the file holds {why}", place)


def _catalogues(members: list[zipfile.ZipInfo]) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    for member in members:
        name = member.filename
        if not member.flag_bits & 0x800:  # Windows writes names in its own code page
            name = decode(name.encode("cp437", "replace"))
        name = name.replace("\\", "/")
        is_wanted = may_be_catalogue(name) and not member.is_dir()
        if is_wanted and not any(is_clutter(step) for step in name.split("/") if step.strip(".")):
            yield name, member


def _read(
    stream: IO[bytes], name: str, kind: str, reading: Reading, optional: bool
) -> Iterator[Found]:
    settings = reading.settings
    stream.seek(0)
    kind = kind or detect_format(stream.read(HEAD), name)
    stream.seek(0)
    chunks = text_chunks(stream, reading.report, settings.encoding)
    if kind in ("csv", "tsv"):
        delimiter = settings.delimiter or ("\t" if kind == "tsv" else "")
        rows = read_rows(stream, reading.report, settings.encoding, delimiter)
        yield from read_table(rows, reading, 2 if optional else 1)
    elif kind in ("json", "jsonl"):
        from connectors.formats.jsonfiles import read_json, read_json_lines

        yield from (read_json if kind == "json" else read_json_lines)(chunks, reading)
    elif kind == "xml":
        from connectors.formats.xmlfiles import read_xml

        yield from read_xml(chunks, reading)
    elif kind == "workbook":
        from connectors.formats.workbooks import read_workbook

        yield from read_workbook(stream, reading)
    elif kind == "html":
        yield from _page(chunks, reading, optional)
    else:
        yield from _marc(stream, reading)


def _page(chunks: Iterator[str], reading: Reading, optional: bool) -> Iterator[Found]:
    from connectors.formats.html import parse_page, read_meta, table_rows

    page = parse_page(chunks)
    if record := read_meta(page, reading):
        yield Found(record, 1)
    elif page.find(".//tr") is not None and not optional and not reading.columns:
        yield from read_table(table_rows(page, reading.report), reading, has_merges=True)
    else:
        raise Unreadable(
            'the page has no Dublin Core value in a tag such as <meta name="DC.title">'
        )


def _marc(stream: IO[bytes], reading: Reading) -> Iterator[Found]:
    from connectors.formats.marc.read import records

    structure = reading.settings.structure
    for event in records(stream, "", encoding=reading.settings.encoding or None):
        if isinstance(event, Problem):
            reading.report(event)
        else:
            yield (
                Found(replace(event.record, structure=structure), event.line)
                if structure
                else event
            )


def _about_columns(reading: Reading, place: str, noted: set[str]) -> Iterator[Problem]:
    columns = reading.columns.values()
    if unmapped := [c.name for c in columns if c.guessed and not c.target and c.name not in noted]:
        noted.update(unmapped)
        more = f" and {len(unmapped) - 40} more" if len(unmapped) > 40 else ""
        listed = ", ".join(name[:60] for name in unmapped[:40]) + more
        yield Problem(f"not mapped, so not searchable: {listed}", place, severity="note")
    met = [name_key(part) for name in reading.columns for part in (name, name.rpartition(":")[2])]
    named = {"mapping": reading.settings.mapping, "id": filter(None, [reading.settings.id])}
    met += [name_key(column.target) for column in columns]
    for setting, names in named.items() if met else ():
        for name in names:
            key = name_key(re.sub(r"\[\d*\]|\.children", "", name))
            if not any(known.startswith(key) for known in met) and name not in reading.columns:
                hint = suggestion(name, reading.columns)
                message = f"`{setting}` names {name!r}, which this file does not have{hint}"
                yield Problem(message, place, severity="warning")
