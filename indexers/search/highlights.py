"""Find where a plan's matches stand in a record's values, as written."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple

from indexers.analysis import tokens
from indexers.analysis.documents import KEY, SOUND, STEM, Analyzer, digest_token, sound_token
from indexers.analysis.tokens import BREAK, EDGE
from indexers.search.plan import Gap, Glob, Plan, Unit
from profiles.record import Record


class Highlight(NamedTuple):
    """Code points ``start`` to ``end`` of the value of the record's field number ``field``."""

    field: int
    start: int
    end: int


class Highlighter:
    def __init__(self, plan: Plan, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._wanted: dict[str, list[tuple[str, tuple[Unit, ...]]]] = defaultdict(list)
        for match in plan.highlighted:
            for stream, _ in match.streams:
                field, separator, kind = stream.partition("__")
                self._wanted[field].append((separator + kind, match.units))

    def highlights(self, record: Record) -> list[Highlight]:
        found: list[Highlight] = []
        for number, value in enumerate(record.fields if self._wanted else ()):
            field = self._analyzer.profile.index_field(record.structure, value.path)
            if field and field.name in self._wanted:
                spans = self._spans(value.value, self._wanted[field.name])
                found += [Highlight(number, *span) for span in spans]
        return found

    def _spans(
        self, text: str, wanted: Sequence[tuple[str, tuple[Unit, ...]]]
    ) -> list[tuple[int, int]]:
        folded = self._analyzer.folding.fold(text)
        wanted = [(kind, units) for kind, units in wanted if _could_hold(folded, kind, units)]
        spans: list[tuple[str, int, int]] = []
        found: list[tuple[int, int]] = []
        for kind, units in wanted:
            if not kind and (pattern := _plain_chinese(units)):
                found += [match.span() for match in pattern.finditer(folded)]
                continue
            if kind == KEY:
                pieces = tokens.identifier_pieces(folded)
                if any(units[0] == digest_token("".join(pieces[n:])) for n in range(len(pieces))):
                    found.append((0, len(folded)))
                continue
            spans = spans or [(EDGE, 0, 0), *tokens.unit_spans(folded), (EDGE, 0, 0)]
            stream = [_token(kind, unit) for unit, _, _ in spans]
            for start in _occurrences(stream, units):
                inner = [span for span in spans[start : start + len(units)] if span[0] != EDGE]
                found += [(inner[0][1], inner[-1][2])] if inner else []
        if not found:
            return []
        fold = self._analyzer.folding.fold
        if len(folded) == len(text) and all(fold(text[a:b]) == folded[a:b] for a, b in found):
            return _joined(found)
        offsets = [*self._analyzer.folding.fold_with_offsets(text)[1], len(text)]
        # A highlight reaches up to the next folded character, so it takes in combining marks.
        return _joined([(offsets[a], max(offsets[b - 1] + 1, offsets[b])) for a, b in found])


@lru_cache(maxsize=1024)
def _plain_chinese(units: tuple[Unit, ...]) -> re.Pattern[str] | None:
    """Characters alone, the usual case, can be found without cutting a value into units."""
    characters = [unit for unit in units if isinstance(unit, str) and tokens.has_chinese(unit)]
    return re.compile(r"\s*".join(characters)) if len(characters) == len(units) else None


def _could_hold(folded: str, kind: str, units: tuple[Unit, ...]) -> bool:
    """A quick test that spares most values from being cut into units."""
    if kind == STEM:
        return str(units[0])[:-2] in folded  # a stem can end in other letters than its word
    if kind:
        return True
    return all(u in folded for u in units if isinstance(u, str) and u not in (EDGE, BREAK))


def _token(kind: str, unit: str) -> str:
    if kind == STEM and tokens.is_word(unit):
        return tokens.stem(unit)
    return sound_token(unit) if kind == SOUND and unit != EDGE else unit


def _occurrences(stream: list[str], units: tuple[Unit, ...]) -> Iterator[int]:
    first = units[0]
    for start in range(len(stream) - len(units) + 1):
        if isinstance(first, str) and stream[start] != first:
            continue
        if all(map(_fits, stream[start : start + len(units)], units)):
            yield start


def _fits(token: str, unit: Unit) -> bool:
    if isinstance(unit, Gap):
        return token not in (EDGE, BREAK)
    return fnmatchcase(token, unit.pattern) if isinstance(unit, Glob) else token == unit


def _joined(spans: list[tuple[int, int]]) -> list[tuple[int, int]]:
    joined: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined
