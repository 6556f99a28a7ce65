"""The years of a text, a query or a record."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass, replace
from functools import cached_property, lru_cache
from hashlib import sha256

from profiles.dates.chronology import DATA, Chronology, Era, fold, folding_version
from profiles.dates.expression import Reading, interpret
from profiles.dates.notations import LATEST_YEAR
from profiles.dates.spans import Span, century_of, common, gap, hull
from profiles.dates.terms import Term
from profiles.dates.tokens import Tokenizer
from profiles.record import Record, is_under

# Raise this with any change to the rules of this package: it makes every index rebuild.
_RULES = 3
_TABLES = ("periods.tsv", "eras.tsv", "rulers.tsv", "overruns.tsv", "words.toml")

#: A longer value is prose, not a date.
LONGEST_TEXT = 1000
#: A span that touches more centuries than this is too vague for the century facet.
MOST_CENTURIES = 20

_DATED = ("date", "coverage", "creator.")
_ENDS = (("date.created.start", "date.created.end"), ("date.begin", "date.end"))
_WHOLE_NUMBER = re.compile(r"(-?(?:[1-9][0-9]{0,6}))(?:\.0)?")
# 100/03/05 is how Taiwan writes 2011, but nothing in it says so.
_DAY_OF_UNKNOWN_ERA = re.compile(r"\s*[01１]\d\d ?[-./年] ?\d\d? ?[-./月] ?\d\d? ?日?\s*")
# (宋)楊復撰. The same brackets hold countries: (韓) is Korea, (新) Singapore.
_DYNASTY_OF_NAME = re.compile(r"[(（\[［〔【](?![韓韩越新蒙]\W)([^\W\d]{1,3})[)）\]］〕】]\s*\w")
_NAMES = ("creator", "creator.personalName")
_TIMESTAMP = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:")


@dataclass(frozen=True, slots=True)
class Dating:
    """When a record's object was made.

    ``text`` is the value that gave the span, or else the first date of making. ``dynasties`` and
    ``centuries`` are facet values: 18 is 1701-1800 and -3 the third century BCE. ``unread`` holds
    the dates of making that were not understood.
    """

    span: Span | None = None
    text: str = ""
    dynasties: tuple[str, ...] = ()
    centuries: tuple[int, ...] = ()
    unread: tuple[str, ...] = ()


class DateReader:
    """Reads dates with the shipped tables and an operator's ``extra`` times.

    ``version`` changes whenever any text could be read differently.
    """

    def __init__(self, extra: Sequence[Era] = ()) -> None:
        self._extra = tuple(sorted(set(extra), key=repr))
        self._cached_reading = lru_cache(maxsize=16_384)(self._interpret)
        self._cached_dating = lru_cache(maxsize=1 << 13)(self._dating)
        self._facets = lru_cache(maxsize=16_384)(self._dynasties)

    def __reduce__(self) -> tuple[type["DateReader"], tuple[tuple[Era, ...]]]:
        """Worker processes get a reader of their own, without the caches."""
        return DateReader, (self._extra,)

    @cached_property
    def version(self) -> str:
        extra = [astuple(era) for era in self._extra]
        tables = [(DATA / name).read_text("utf-8") for name in _TABLES]
        return sha256(ascii((_RULES, folding_version(), tables, extra)).encode()).hexdigest()[:16]

    @cached_property
    def _chronology(self) -> Chronology:
        return Chronology(self._extra)

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        return Tokenizer(self._chronology)

    def read(self, text: str) -> Span | None:
        """The years of making that a text gives, whatever else it says."""
        return self._reading(text).span

    def read_query(self, text: str) -> Span | None:
        """The years of a text that is a date expression and nothing else."""
        reading = self._reading(text)
        return _whole_year(text) or (reading.span if reading.whole else None)

    def read_period(self, text: str) -> Dating | None:
        """A text that is only a Chinese period, with its dynasties, or only a century or decade."""
        reading = self._reading(text)
        if not (reading.whole and reading.span):
            return None
        if not any(term.times for term in reading.terms):
            return Dating(reading.span, text)
        dynasties = self._facets(reading.terms)
        return Dating(reading.span, text, dynasties) if dynasties else None

    def timeline(self) -> tuple[tuple[str, str, Span], ...]:
        """The dynasty facet's values in order, with their English names and years."""
        return tuple(
            (time.name, time.english or time.name, time.span) for time in self._chronology.facets
        )

    def date(self, record: Record) -> Dating:
        dated = tuple([field[:2] for field in record.fields if field.path.startswith(_DATED)])
        for field in record.fields:
            if field.path in _NAMES and (marked := _DYNASTY_OF_NAME.match(field.value)):
                dated += (("bracketed", marked[1]),)
        short = sum([len(value) for _, value in dated]) <= LONGEST_TEXT
        return self._cached_dating(dated) if short else self._dating(dated)

    def _dating(self, dated: tuple[tuple[str, str], ...]) -> Dating:
        values: dict[str, list[str]] = {}
        for path, value in dated:
            if value.strip():
                values.setdefault(_role(path), []).append(value)
        made = [
            value
            for role in ("date.created", "date.issued", "date")
            for value in values.get(role, ())
            if self.read(value) or not self._reading(value).labelled
        ]
        ends = [value for roles in _ENDS for role in roles for value in values.get(role, ())]
        unread = [value for value in made if not self.read(value)]
        unread += [value for value in ends if not self._end(value)]
        text, terms = self._from_ends(values) or self._from_texts(values)
        if not terms:
            return Dating(text=next(iter(made + ends), ""), unread=tuple(unread))
        span = hull(term.span for term in terms)
        return Dating(span, text, self._facets(terms), _centuries(span), tuple(unread))

    def _reading(self, text: str) -> Reading:
        return self._cached_reading(text) if len(text) <= LONGEST_TEXT else Reading()

    def _interpret(self, text: str) -> Reading:
        if _DAY_OF_UNKNOWN_ERA.fullmatch(text):
            return Reading()
        return interpret(self._tokenizer.tokens(text))

    def _end(self, text: str) -> Span | None:
        return _whole_year(text) or self.read(text)

    def _from_ends(self, values: dict[str, list[str]]) -> tuple[str, tuple[Term, ...]] | None:
        """The years from separate columns for the two ends, with the dynasty named beside them."""
        for roles in _ENDS:
            written = [
                [value for value in values.get(role, ()) if self._end(value)] for role in roles
            ]
            if not any(written):
                continue
            starts, ends = ([s for value in side if (s := self._end(value))] for side in written)
            beside = (
                values.get("date.created") or values.get("date.issued") or values.get("date", [])
            )
            named = [t for value in beside for t in self._reading(value).terms]
            span = hull(starts + ends)
            if not (starts and ends) and roles[0] != "date.begin":
                span = Span(span.start, None) if starts else Span(None, span.end)
                span = (common(span, hull(t.span for t in named)) if named else None) or span
            if not any(span):
                continue
            times = tuple(t for term in named for t in term.times if not gap(t.span, span))
            text = beside[0] if named else "/".join(dict.fromkeys(written[0] + written[1]))
            return text, (Term(span, "year", False, times, through=len(times) > 1),)
        return None

    def _from_texts(self, values: dict[str, list[str]]) -> tuple[str, tuple[Term, ...]]:
        """The dates of the first kind of element that has any."""
        for role in (
            "date.created",
            "date.issued",
            "date",
            "temporal",
            "coverage",
            "dynasty",
            "bracketed",
        ):
            read = [value for value in self._in_context(values.get(role, [])) if self.read(value)]
            if role in ("coverage", "bracketed"):
                read = [value for value in read if _is_plainly_a_time(self._reading(value))]
            if role == "date":
                # Repositories put the moment of deposit beside the date of the work.
                read = [value for value in read if not _TIMESTAMP.match(value)] or read
            if read:
                dated = _closest({value: self._reading(value).terms for value in read[:50]})
                terms = tuple(term for terms in dated.values() for term in terms)
                if hull(term.span for term in terms) != (None, None):
                    return "; ".join(dated), terms
        return "", ()

    def _in_context(self, values: list[str]) -> list[str]:
        """Join a dynasty to the value that it settles, as 南齊 does 建元二年."""
        if len(values) != 2:
            return values
        for dynasty, other in (values, values[::-1]):
            outer, alone = self._reading(dynasty), self.read(other)
            times = [time for term in outer.terms for time in term.times]
            if not (outer.lone and outer.span and times and times[0].kind == "period"):
                continue
            if alone and common(alone, outer.span):
                continue
            both = self._reading(f"{dynasty} {other}")
            inner = [time for term in both.terms for time in term.times]
            if both.whole and len(inner) == 1 and inner != times and times[0].holds(inner[0]):
                return [f"{dynasty} {other}"]
        return values

    def _dynasties(self, terms: Iterable[Term]) -> tuple[str, ...]:
        chronology = self._chronology
        found: set[str] = set()
        for term in terms:
            named = [
                chronology.dynasties_of(t, common(t.span, term.span) or t.span) for t in term.times
            ]
            found.update(*named)
            if not term.times:
                found.update(chronology.dynasties_in(term.span))
            elif term.through and any(named):
                # 唐至宋 takes in 五代, but 遼至金 does not take in 宋.
                start, end = term.times[0].span.end, term.times[-1].span.start
                if start is not None and end is not None and start + 1 < end:
                    found.update(chronology.dynasties_between(start, end))
        return tuple(time.name for time in chronology.facets if time.name in found)


def _role(path: str) -> str:
    """Which of the sources of a record's years an element path is; else the path itself."""
    if path.startswith("creator.") and path.endswith(".dynasty"):
        return "dynasty"
    return "temporal" if is_under(path, "coverage.temporal") else path


def _whole_year(text: str) -> Span | None:
    """A number of any length, where nothing but a year can be meant."""
    match = _WHOLE_NUMBER.fullmatch(fold(text).strip()) if len(text) < 20 else None
    return Span(int(match[1]), int(match[1])) if match and int(match[1]) <= LATEST_YEAR else None


def _is_plainly_a_time(reading: Reading) -> bool:
    """紹興, 高麗 and 鎌倉 alone are as likely to be places."""
    times = [time for term in reading.terms for time in term.times]
    doubtful = any("place" in time.flags or time.kind != "period" for time in times)
    return reading.whole and not (reading.lone and doubtful)


def _closest(dated: dict[str, tuple[Term, ...]]) -> dict[str, tuple[Term, ...]]:
    """The values without a period or century that only repeats a closer date: 清 beside 1753."""
    spans = {value: hull(term.span for term in terms) for value, terms in dated.items()}
    kept = dict(dated)
    for value, terms in dated.items():
        if len(terms) != 1 or not terms[0].broad:
            continue
        for other in kept:
            inside = (
                spans[other] != spans[value] and common(spans[value], spans[other]) == spans[other]
            )
            if inside and not _are_rivals(terms[0], kept[other]):
                kept[other] = tuple(
                    replace(t, times=t.times or terms[0].times) for t in kept[other]
                )
                del kept[value]
                break
    return kept


def _are_rivals(broad: Term, close: tuple[Term, ...]) -> bool:
    """金 lies within the years of 宋 and is no part of it."""
    times = [time for term in close for time in term.times]
    return bool(broad.times and times) and not any(broad.times[0].holds(time) for time in times)


def _centuries(span: Span) -> tuple[int, ...]:
    """The centuries that a span touches; of an open span, that of its known end."""
    known = [century_of(year) for year in span if year is not None]
    if not known or known[-1] - known[0] >= MOST_CENTURIES:
        return ()
    return tuple(number for number in range(known[0], known[-1] + 1) if number)
