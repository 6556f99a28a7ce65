"""Build the plan nodes that find one piece of text through one access point."""

import re
from functools import cached_property

from indexers.analysis import tokens
from indexers.analysis.documents import KEY, SOUND, STEM, WORD, digest_token
from indexers.analysis.tokens import EDGE, MASKS
from indexers.search.plan import AllOf, AnyOf, Gap, Glob, Match, Node, Unit
from profiles.errors import QueryError
from profiles.profile import AccessPoint, IndexField, Profile
from profiles.query import ANY_CHARACTERS, ONE_CHARACTER
from profiles.text import pinyin

NOTHING = AnyOf(())

_GLOB = str.maketrans({ANY_CHARACTERS: "*", ONE_CHARACTER: "?"})
_MOST_SYLLABLES = 12
_REPEATED_MASK = re.compile(f"{ANY_CHARACTERS}+")

Streams = tuple[tuple[str, float], ...]


def all_of(nodes: list[Node]) -> Node:
    distinct = tuple(dict.fromkeys(nodes))
    return distinct[0] if len(distinct) == 1 else AllOf(distinct)


def any_of(nodes: list[Node]) -> Node:
    distinct = tuple(dict.fromkeys(node for node in nodes if node != NOTHING))
    return distinct[0] if len(distinct) == 1 else AnyOf(distinct)


class Matcher:
    """All text given to it is folded."""

    def __init__(self, profile: Profile, point: AccessPoint) -> None:
        self.point = point
        self._fields = [f for f in profile.index_fields.values() if point.name in f.weights]
        self._text = self._streams("", self._fields)
        self._stems = self._streams(STEM, self._fields)
        self._words = self._streams(WORD, [f for f in self._fields if f.words])
        self._sounds = self._streams(SOUND, [f for f in self._fields if f.pinyin])
        identifiers = [f for f in self._fields if f.identifiers]
        self._identifiers = self._streams("", identifiers), self._streams(KEY, identifiers)
        self._title = profile.index_field("dc", "title")

    @cached_property
    def fields(self) -> tuple[str, ...]:
        return tuple(field.name for field in self._fields)

    def phrase(self, text: str, at_start: bool = False, at_end: bool = False) -> Node:
        """The text's units in a row."""
        words = tokens.masked_units(_REPEATED_MASK.sub(ANY_CHARACTERS, text))
        # Chinese matches anywhere in a value, so a mask at its end only loosens an anchor.
        if words[:1] == [ANY_CHARACTERS]:
            words, at_start = words[1:], False
        if words[-1:] == [ANY_CHARACTERS]:
            words, at_end = words[:-1], False
        if not words and ANY_CHARACTERS in text:
            return Match(self._text, (EDGE,))
        if not words:
            return NOTHING
        units = [unit for word in words for unit in _unmask(word)]
        if all(isinstance(unit, Gap) for unit in units):
            raise QueryError("a masked term needs a character that is not a mask", "masking")
        return Match(self._text, (*[EDGE] * at_start, *units, *[EDGE] * at_end))

    def word(self, text: str) -> Node:
        """One unquoted word: by its stem if it is alphabetic, else as it stands."""
        units = tokens.masked_units(text)
        if len(units) == 1 and tokens.is_word(units[0]) and units[0].isalnum():
            return Match(self._stems, (tokens.stem(units[0]),))
        return self.phrase(text)

    def on_word_boundaries(self, text: str) -> Node:
        """Where jieba, too, sees this Chinese word in a title, name or subject."""
        return Match(self._words, (text,)) if self._words else NOTHING

    def whole_title(self, text: str) -> Node:
        units = tokens.units(text)
        if not (units and self._title in self._fields and self._title):
            return NOTHING
        return Match(((self._title.name, 1.0),), (EDGE, *units, EDGE))

    def identifier(self, text: str) -> Node:
        """An identifier that equals the text but for spaces and hyphens."""
        plain, keys = self._identifiers
        squeezed = "".join(tokens.identifier_pieces(text))
        units = tokens.masked_units(squeezed)
        if not plain or not any(map(tokens.is_word, units)) or any(m in text for m in MASKS):
            return NOTHING
        return AnyOf((Match(keys, (digest_token(squeezed),)), Match(plain, (EDGE, *units, EDGE))))

    def pinyin(self, text: str) -> Node:
        """Chinese names and titles that are pronounced like the text."""
        if not self._sounds or any(mask in text for mask in MASKS):
            return NOTHING
        return any_of(
            [
                Match(self._sounds, tuple(Glob(f"*_{syllable}_*") for syllable in reading))
                for reading in pinyin.syllables(text)
                if len(reading) <= _MOST_SYLLABLES
            ]
        )

    def _streams(self, kind: str, fields: list[IndexField]) -> Streams:
        return tuple((field.name + kind, field.weights[self.point.name]) for field in fields)


def _unmask(word: str) -> list[Unit]:
    if not any(mask in word for mask in MASKS):
        return [word]
    if word.strip(MASKS):
        return [Glob(word.translate(_GLOB))]
    if ANY_CHARACTERS in word:
        message = "* works inside a word of an alphabet, and at the ends of a term, not between"
        raise QueryError(f"{message} words or Chinese characters", "masking")
    return [Gap()] * len(word)
