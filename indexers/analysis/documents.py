"""Turn a public record into the document that an engine indexes.

A document is a set of *streams*, each a list of tokens. An index field ``title`` has the stream
``title`` of its units, and may have ``title__stem``, ``title__word``, ``title__sound`` and
``title__key``. Only the units and the sounds are searched by position.
"""

import hashlib
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import orjson

from indexers.analysis import tokens
from indexers.analysis.tokens import BREAK, EDGE
from indexers.analysis.words import Segmenter
from profiles.dates import DateReader, Span
from profiles.profile import Profile
from profiles.record import Record
from profiles.text import pinyin
from profiles.text.folding import Folding

#: Raise this with any change to what a record's document holds: every index then rebuilds.
ANALYSIS_VERSION = 2

STEM, WORD, SOUND, KEY = "__stem", "__word", "__sound", "__key"
ID = "record__id"
#: The title as it is written, unfolded: 宋搨大觀帖 and 宋拓大觀帖 are two works.
TITLE = "record__title"
#: Joins a facet value or heading as ``key + LABEL + the value as written``.
LABEL = "\x1f"
#: Longer values are no facet values or headings; sort keys are cut to this length.
LONGEST_HEADING = 500
#: jieba and pinyin see only this much of a value.
_LONGEST_NAME = 200
_MOST_IDENTIFIER_PIECES = 8


def facet_stream(facet: str) -> str:
    return f"facet__{facet}"


def is_positional(stream: str) -> bool:
    return "__" not in stream or stream.endswith(SOUND)


@lru_cache(maxsize=4096)
def digest_token(text: str) -> str:
    """Any text as one token of bounded length without spaces."""
    if len(text) <= 32 and text.isalnum():
        return text
    return "#" + hashlib.blake2b(text.encode(errors="replace"), digest_size=12).hexdigest()


def title_token(title: str) -> str:
    return digest_token(" ".join(title.split()))


@lru_cache(maxsize=1 << 15)
def sound_token(unit: str) -> str:
    """A character's readings as one token, ``_chang_zhang_``."""
    readings = pinyin.readings(unit)
    return f"_{'_'.join(readings)}_" if readings else BREAK


@dataclass(frozen=True, slots=True)
class Entry:
    """A public record with its years and the date from which they came: what a search returns."""

    record: Record
    years: Span | None = None
    date: str = ""

    def to_bytes(self) -> bytes:
        return orjson.dumps([self.record.to_data(), self.years and tuple(self.years), self.date])

    @classmethod
    def from_bytes(cls, data: bytes | str) -> "Entry":
        record, years, date = orjson.loads(data)
        return cls(Record.from_data(record), years and Span(*years), date)


@dataclass(frozen=True, slots=True)
class Document:
    """``facets`` and ``headings`` (by index field) hold labelled values; see ``LABEL``.

    ``sort_keys`` lacks a key whose value is unknown. ``unread_dates`` is for the ingest summary.
    """

    id: str
    entry: bytes
    streams: dict[str, list[str]]
    facets: dict[str, list[str]]
    headings: dict[str, list[str]]
    sort_keys: dict[str, str]
    years: Span | None
    unread_dates: tuple[str, ...]


class _Treatment(NamedTuple):
    field: str
    facets: tuple[str, ...]
    heading: bool


class _Value(NamedTuple):
    streams: tuple[tuple[str, list[str]], ...]
    key: str


class Analyzer:
    """Everything that decides an index's content. ``version`` stamps the index."""

    def __init__(
        self, profile: Profile, folding: Folding, dates: DateReader, segmenter: Segmenter
    ) -> None:
        self.profile = profile
        self.folding = folding
        self.dates = dates
        self.segmenter = segmenter
        self.version = f"{ANALYSIS_VERSION}.{folding.version}.{dates.version}.{segmenter.version}"
        self._treatment = lru_cache(maxsize=4096)(self._treat)
        # Catalogues repeat short values throughout, and long ones in neighbouring records.
        self._short_value = lru_cache(maxsize=1 << 14)(self._value)
        self._long_value = lru_cache(maxsize=16)(self._value)
        self._period_key = lru_cache(maxsize=1024)(self.facet_key)

    def with_profile(self, profile: Profile) -> "Analyzer":
        if profile is self.profile:
            return self
        return Analyzer(profile, self.folding, self.dates, self.segmenter)

    def key(self, text: str) -> str:
        """What a value is compared by as a facet value, a heading or a sort key."""
        return tokens.key_of(tokens.units(self.folding.fold(text)))

    def facet_key(self, facet: str, text: str) -> str:
        # The century -3 is not the century 3, although a minus sign is no part of a word.
        return text.strip() if facet == "century" else self.key(text)

    def streams(self) -> list[str]:
        """Every stream that a document can have."""
        names = [ID, TITLE, *map(facet_stream, self.profile.facets)]
        for name, field in self.profile.index_fields.items():
            kinds = {"": True, STEM: True, WORD: field.words, SOUND: field.pinyin}
            names += [name + kind for kind, on in (kinds | {KEY: field.identifiers}).items() if on]
        return names

    def document(self, record: Record) -> Document:
        """The document of a record that ``Profile.public`` has already made public."""
        streams: dict[str, list[str]] = {ID: [digest_token(record.id)]}
        streams[TITLE] = [title_token(record.title)]
        facets: dict[str, dict[str, str]] = defaultdict(dict)
        headings: dict[str, dict[str, str]] = defaultdict(dict)
        keys: dict[str, str] = {}
        for field in record.fields:
            treatment, text = self._treatment(record.structure, field.path), field.value
            if not (treatment.field or treatment.facets):
                continue
            analyse = self._short_value if len(text) <= 60 else self._long_value
            value = analyse(treatment.field, text)
            for stream, added in value.streams:
                if stream in streams:
                    streams[stream] += added
                else:
                    streams[stream] = [EDGE, *added] if is_positional(stream) else added.copy()
            keys[text] = value.key
            if value.key:
                for facet in treatment.facets:
                    facets[facet].setdefault(value.key, text)
                if treatment.heading:
                    headings[treatment.field].setdefault(value.key, text)
        dating = self.dates.date(record)
        for facet, labels in (("dynasty", dating.dynasties), ("century", dating.centuries)):
            for label in map(str, labels):
                facets[facet][self._period_key(facet, label)] = label
        for facet, values in facets.items():
            streams[facet_stream(facet)] = [digest_token(key) for key in values]
        return Document(
            record.id,
            Entry(record, dating.span, dating.text).to_bytes(),
            streams,
            _labelled(facets),
            _labelled(headings),
            self._sort_keys(record, dating.span, keys),
            dating.span,
            dating.unread,
        )

    def _sort_keys(
        self, record: Record, years: Span | None, known: dict[str, str]
    ) -> dict[str, str]:
        texts = {
            "title": record.title,
            "creator": next(iter(record.names()), ""),
            "identifier": next(iter(record.values("identifier")), ""),
        }
        keys = {
            name: known.get(text) or self.key(text[:LONGEST_HEADING])
            for name, text in texts.items()
            if text
        }
        if years and (ends := [year for year in years if year is not None]):
            keys["date"] = f"{ends[0] + 10**10:011d}{ends[-1] + 10**10:011d}"
        return {name: key for name, key in keys.items() if key}

    def _treat(self, structure: str, path: str) -> _Treatment:
        field = self.profile.index_field(structure, path)
        settings = self.profile.structure(structure)
        facets = [name for name, facet in self.profile.facets.items() if path in facet.paths]
        return _Treatment(
            field.name if field else "",
            () if path in settings.unsearched else tuple(facets),
            field is not None and path in settings.index,
        )

    def _value(self, field_name: str, text: str) -> _Value:
        folded = self.folding.fold(text)
        units = tokens.units(folded)
        key = tokens.key_of(units) if len(text) <= LONGEST_HEADING else ""
        if not (field_name and units):
            return _Value((), key)
        field = self.profile.index_fields[field_name]
        words = tokens.words(folded)
        streams = {"": [*units, EDGE], STEM: list(map(tokens.stem, words))}
        if len(words) < len(units):
            if field.words:
                runs = tokens.chinese_runs(folded[:_LONGEST_NAME])
                streams[WORD] = [word for run in runs for word in self.segmenter.cut(run)]
            if field.pinyin:
                streams[SOUND] = [*map(sound_token, units[:_LONGEST_NAME]), EDGE]
        if field.identifiers:
            # Each tail as well, so that 0877796068 finds "ISBN 0-87779-606-8".
            pieces = tokens.identifier_pieces(folded)
            tails = range(min(len(pieces) - 1, _MOST_IDENTIFIER_PIECES))
            streams[KEY] = [digest_token("".join(pieces[start:])) for start in tails]
        return _Value(tuple((field_name + k, v) for k, v in streams.items() if v), key)


def _labelled(columns: dict[str, dict[str, str]]) -> dict[str, list[str]]:
    return {
        name: [key + LABEL + label for key, label in values.items()]
        for name, values in columns.items()
    }
