"""The keys of a repository of files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from connectors.formats.charsets import codec_named
from connectors.formats.limits import Report
from profiles.errors import SettingsError, suggestion
from profiles.feed import Problem
from profiles.profile import Profile
from profiles.tables import BadValue

Format = Literal["", "csv", "tsv", "json", "jsonl", "xml", "html", "workbook", "marc"]

#: Targets of a mapping that are not element paths. The empty one ignores a column.
SPECIAL_TARGETS = ("", "id", "url", "thumbnail", "picture")


@dataclass(frozen=True)
class FileSettings:
    """docs/files.md explains each key. An empty one is worked out from the file."""

    paths: tuple[str, ...]
    id: str = ""
    mapping: Mapping[str, str] = field(default_factory=dict)
    format: Format = ""
    encoding: str = ""
    delimiter: str = ""
    header: int | None = None
    sheet: str | int = ""
    records: str = ""
    separator: str | None = None
    structure: str = ""

    def __post_init__(self) -> None:
        if not all(path.strip() and "\0" not in path for path in self.paths):
            raise BadValue("paths", "each path names a file, a folder or a glob")
        if self.encoding not in ("", "marc-8") and codec_named(self.encoding) is None:
            hint = "try utf-8, utf-16, big5, gb18030 or windows-1252"
            raise BadValue("encoding", f"{self.encoding!r} is not a known character set; {hint}")
        if len(self.delimiter) > 1 or self.delimiter in ('"', "\n", "\r"):
            raise BadValue("delimiter", 'give one character, such as ";" or "\\t"')
        if self.header is not None and self.header < 0:
            raise BadValue("header", "give the header's row, counted from 1, or 0 for none")

    def targets(self, profile: Profile) -> dict[str, str]:
        """The mapping, with element paths as the profile spells them."""
        if self.structure and self.structure not in profile.structures:
            hint = suggestion(self.structure, profile.structures)
            raise SettingsError(f"structure: {self.structure!r} is not defined{hint}")
        targets = {}
        for column, target in self.mapping.items():
            try:
                is_special = target in SPECIAL_TARGETS
                targets[column] = target if is_special else profile.elements.canonical(target)
            except SettingsError as error:
                raise SettingsError(f"mapping: {column}: {error}") from error
        return targets


@dataclass(frozen=True, slots=True)
class ColumnUse:
    """A column, JSON path or XML element of a file, and where its values go: nowhere if ``""``."""

    name: str
    target: str
    guessed: bool = True
    samples: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Reading:
    """What every reader is given. It notes in ``columns`` those that it meets."""

    settings: FileSettings
    profile: Profile
    report: Report
    columns: dict[str, ColumnUse] = field(default_factory=dict)

    def meet(self, name: str, target: str, guessed: bool = True, value: str = "") -> None:
        if name not in self.columns:
            if len(self.columns) >= 2000:
                return
            self.columns[name] = ColumnUse(name, target, guessed)
        samples = self.columns[name].samples
        if value and len(samples) < 3 and value[:200] not in samples:
            samples.append(value[:200])

    def warn(self, message: str, line: int | None = None) -> None:
        self.report(Problem(message, line=line, severity="warning"))

    def note(self, message: str, line: int | None = None) -> None:
        self.report(Problem(message, line=line, severity="note"))
