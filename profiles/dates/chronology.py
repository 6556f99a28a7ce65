"""The named times: periods and dynasties, rulers and reign eras, found by their folded names."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from profiles.dates.spans import Span, common, gap, length
from profiles.text.folding import Folding

DATA = Path(__file__).parent.parent / "data" / "dates"

# Dynasties that follow each other overlap by up to this many years: 三國 and 晉.
_OVERLAP = 15
_KING = re.compile(".[王公]")
_NOT_IN_A_KEY = re.compile(r"[\s'.\-]")


@dataclass(frozen=True, slots=True)
class Era:
    """A period, dynasty or reign era from an operator's time authority."""

    name: str
    dynasty: str
    ruler: str
    start: int | None
    end: int | None


@dataclass(frozen=True, slots=True, eq=False)
class Time:
    """A named time. ``within`` names the periods that it belongs to, the nearest first.
    ``counted_until`` is the last year dated by an era that had already ended."""

    kind: Literal["period", "ruler", "era"]
    name: str
    span: Span
    within: tuple[str, ...] = ()
    flags: frozenset[str] = field(default_factory=frozenset)
    english: str = ""
    counted_until: int | None = None

    @property
    def counts_years(self) -> bool:
        return self.span.start is not None and (self.kind != "period" or "counts" in self.flags)

    def holds(self, other: "Time") -> bool:
        """Whether ``other`` is a part of this time: 宋 holds 北宋 and 徽宗, and 徽宗 holds 宣和."""
        if self.kind == "period":
            return self.name in other.within
        ruled = self.kind == "ruler" and other.kind == "era"
        return ruled and self.within[:1] == other.within[:1] and not gap(self.span, other.span)


class Meaning(NamedTuple):
    """What a name may mean. With ``needs_context`` the name does not mean it when alone."""

    time: Time
    needs_context: bool = False


@cache
def _folding() -> Folding:
    return Folding()


def fold(text: str) -> str:
    return _folding().fold(text)


def folding_version() -> str:
    return _folding().version


def key(name: str) -> str:
    """The form in which names and words are looked up: K'ang-hsi is kanghsi."""
    return _NOT_IN_A_KEY.sub("", fold(name))


def rows(file: str) -> list[list[str]]:
    """The rows of one of the shipped tables, without its comments and heading."""
    lines = (DATA / file).read_text("utf-8").splitlines()
    heading, *body = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return [row + [""] * (len(heading) - len(row)) for row in body]


def _span(start: str, end: str) -> Span:
    return Span(int(start) if start else None, int(end) if end else None)


def _preference(meaning: Meaning) -> tuple[int, int]:
    """The order of a name's meanings: the operator's, periods, then eras of the main dynasties
    that lasted over two years, then the rest. Among eras and rulers the longest comes first."""
    time = meaning.time
    if "operator" in time.flags or time.kind == "period":
        return (0 if "operator" in time.flags else 1, meaning.needs_context)
    years = length(time.span) or 100
    return (2 if "main" in time.flags and years > 2 else 3, -years)


def _facet(time: Time) -> str:
    return time.name if "facet" in time.flags else time.within[0]


class Chronology:
    """The shipped tables with an operator's additions."""

    def __init__(self, extra: Sequence[Era] = ()) -> None:
        self.periods: dict[str, Time] = {}
        self._meanings: dict[str, list[Meaning]] = defaultdict(list)
        self._add_periods()
        self._add_reigns("era", "eras.tsv")
        self._add_reigns("ruler", "rulers.tsv")
        for era in sorted(extra, key=lambda era: bool(era.dynasty and era.dynasty != era.name)):
            self._add_extra(era)
        self.names = {
            name: tuple(sorted(meanings, key=_preference))
            for name, meanings in self._meanings.items()
            if name and meanings
        }
        self.facets = tuple(time for time in self.periods.values() if "facet" in time.flags)
        self._line = tuple(time for time in self.periods.values() if "line" in time.flags)

    def _name(self, time: Time, names: Sequence[str]) -> None:
        for name in names:
            meaning = Meaning(time, name.startswith("~"))
            meanings = self._meanings[key(name.removeprefix("~"))]
            if meaning not in meanings:
                meanings.append(meaning)

    def _add_periods(self) -> None:
        table = rows("periods.tsv")
        parents = {row[0]: row[3].split() for row in table}

        def ancestors(name: str) -> Iterator[str]:
            yield from parents[name]
            for parent in parents[name]:
                yield from ancestors(parent)

        for name, start, end, _, flags, others, english in table:
            within, labels = tuple(dict.fromkeys(ancestors(name))), english.split(";")
            span, marks = _span(start, end), frozenset(flags.split())
            time = self.periods[name] = Time(
                "period", name, span, within, marks, labels[0].lstrip("~")
            )
            self._name(time, [name, *others.split(), *labels])

    def _add_reigns(self, kind: Literal["ruler", "era"], file: str) -> None:
        overruns = {(dynasty, era): int(until) for dynasty, era, until in rows("overruns.tsv")}
        for dynasty, first, last, written in rows(file):
            house, names = self.periods[dynasty], written.split(";")
            within, flags = (dynasty, *house.within), house.flags & {"main"}
            until = overruns.get((dynasty, names[0]))
            time = Time(kind, names[0], _span(first, last), within, flags, "", until)
            # Every state had its 成王, and the table holds only a few of them.
            common_titles = [n for n in names if kind == "ruler" and _KING.fullmatch(n)]
            self._name(time, ["~" * (name in common_titles) + name for name in names])

    def _add_extra(self, era: Era) -> None:
        """Add a time, unless the tables have it: their entry knows more about it."""
        span = Span(era.start or None, era.end or None)
        if span == (None, None) or common(span, span) is None:
            return
        houses = [m.time for m in self._meanings[key(era.dynasty)] if m.time.kind == "period"]
        house = min(houses, key=lambda time: gap(time.span, span), default=None)
        name = era.name or era.ruler or era.dynasty
        if any(common(m.time.span, span) for m in self._meanings[key(name)]):
            return
        kind: Literal["period", "ruler", "era"] = "period"
        if name == era.ruler:
            kind = "ruler"
        elif era.ruler or (era.dynasty not in ("", name) and (length(span) or 100) < 100):
            kind = "era"
        if house is None and key(era.dynasty) and era.dynasty != name:
            house = Time("period", era.dynasty, Span(None, None), (), frozenset({"region"}))
            self._name(house, [era.dynasty])
        within = (house.name, *house.within) if house else ()
        self._name(Time(kind, name, span, within, frozenset({"operator"})), [name])

    def dynasties_of(self, time: Time, span: Span) -> list[str]:
        """The facet values of the years ``span`` when they are given as part of a named time."""
        lineage = [time.name] if time.kind == "period" else []
        houses = [self.periods[name] for name in (*lineage, *time.within) if name in self.periods]
        if any(house.flags & {"region", "foreign"} for house in houses):
            return []
        facets = [house.name for house in houses if "facet" in house.flags]
        if facets and "state" not in time.flags:
            return facets[:1]
        return self.dynasties_in(span, changeover=_OVERLAP - 1)

    def dynasties_in(self, span: Span, changeover: int = 1) -> list[str]:
        """The main-line dynasties that share more with a span than years of changeover."""
        known = [year for year in span if year is not None]
        if not known:
            return []
        closed = Span(known[0], known[-1])
        shared = {time: length(both) for time in self._line if (both := common(time.span, closed))}
        real = [time for time, years in shared.items() if (years or 0) > changeover] or shared
        return [_facet(time) for time in real]

    def dynasties_between(self, start: int, end: int) -> list[str]:
        """The main-line dynasties that rose and fell, more or less, from one year to another."""
        around = Span(start - _OVERLAP, end + _OVERLAP)
        return [_facet(time) for time in self._line if common(time.span, around) == time.span]
