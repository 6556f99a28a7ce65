"""Which files a repository's ``paths`` name: files, folders and globs."""

import glob
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from itertools import takewhile
from pathlib import Path

from connectors.formats.detection import CATALOGUES, is_clutter, may_be_catalogue, suffix_of
from profiles.feed import Problem


@dataclass(frozen=True, slots=True)
class Location:
    """One entry of ``paths``: a file or folder, or a glob ``pattern`` below a folder."""

    written: str
    start: Path
    pattern: tuple[str, ...]

    @classmethod
    def of(cls, written: str, base: Path) -> "Location":
        given = Path(os.path.expanduser(written))  # noqa: PTH111 (Path's raises on "~$a.xlsx")
        steps = given.parts
        if not os.path.lexists(base / given):
            steps = tuple(takewhile(lambda step: not glob.has_magic(step), steps))
        start = Path(os.path.normpath(base.absolute().joinpath(*steps)))
        return cls(written, start, given.parts[len(steps) :])

    @property
    def folder(self) -> Path:
        """The repository's own folder, as far as this entry goes."""
        return self.start if self.pattern or self.start.is_dir() else self.start.parent

    def covers(self, path: Path) -> bool:
        if not path.is_relative_to(self.start):
            return False
        return _begins_like(path.relative_to(self.start).parts, self.pattern)

    def files(self, problems: list[Problem]) -> Iterator[tuple[Path, bool]]:
        """Each file, and whether it was merely found and may be something other than records."""
        found = list(self._files(problems))
        if not found:
            cause = (
                "no file matches" if self.pattern else "the folder holds no file of a known kind"
            )
            is_there = self.pattern or os.path.exists(self.start)  # noqa: PTH110 (never raises)
            problems.append(Problem(cause if is_there else "no such file or folder", self.written))
        return iter(found)

    def _files(self, problems: list[Problem]) -> Iterator[tuple[Path, bool]]:
        matches = [self.start]
        if self.pattern:
            names = glob.glob("/".join(self.pattern), root_dir=self.start, recursive=True)  # noqa: PTH207
            matches = [
                self.start / name for name in sorted(names) if not is_clutter(Path(name).name)
            ]
        is_chosen = not self.pattern or not self.pattern[-1].endswith("*")
        for path in matches:
            if os.path.isdir(path):  # noqa: PTH112
                yield from _walk(path, problems)
            elif not is_chosen:
                yield from _if_catalogue(path)
            elif os.path.exists(path):  # noqa: PTH110
                yield path, False


def _if_catalogue(path: Path) -> Iterator[tuple[Path, bool]]:
    if may_be_catalogue(path.name) and not is_clutter(path.name):
        yield path, suffix_of(path.name) not in CATALOGUES


def _walk(folder: Path, problems: list[Problem]) -> Iterator[tuple[Path, bool]]:
    def unreadable(error: OSError) -> None:
        problems.append(Problem(error.strerror or str(error), str(error.filename)))

    for place, inner, names in os.walk(folder, onerror=unreadable):
        if "store.sqlite" in names:  # the gateway's own data, when that lies among the files
            inner.clear()
            continue
        inner[:] = sorted(name for name in inner if not is_clutter(name))
        for name in sorted(names):
            yield from _if_catalogue(Path(place, name))


def _begins_like(steps: Sequence[str], pattern: Sequence[str]) -> bool:
    """Whether a path, or a folder above it, matches a glob."""
    if not pattern:
        return True
    if pattern[0] == "**":
        return any(_begins_like(steps[at:], pattern[1:]) for at in range(len(steps) + 1))
    return (
        bool(steps) and fnmatchcase(steps[0], pattern[0]) and _begins_like(steps[1:], pattern[1:])
    )
