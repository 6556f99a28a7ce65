"""Cut folded text into units: one Chinese character, or one word of an alphabet.

A word is found wherever its units stand in a row, so recall never depends on a segmenter.
"""

import re
import threading
from functools import lru_cache

import Stemmer

from profiles.query import ANY_CHARACTERS, ONE_CHARACTER

#: Stands before, between and after the values of a field, so no phrase crosses a value's end.
EDGE = "¶"
#: Stands for punctuation between two Chinese characters.
BREAK = "¦"
#: Longer words are indexed and searched by their beginning.
LONGEST_WORD = 100

#: Scripts written without spaces, with rare, unassigned and private-use characters.
CHINESE = (
    "\u2e80-\u2fff\u3005-\u3007\u3021-\u3029\u3038-\u303b\u3041-\u3096\u309d-\u309f"
    "\u30a1-\u30fa\u30fc-\u30ff\u3105-\u312f\u31a0-\u31ff\u3400-\u4dbf\u4e00-\u9fff"
    "\ua000-\ua48f\uac00-\ud7a3\ue000-\ufaff\U00017000-\U00018d7f\U00020000-\U0003fffd"
    "\U000f0000-\U0010fffd"
)
MASKS = ANY_CHARACTERS + ONE_CHARACTER
LETTER = rf"[^\W_{CHINESE}]"


def _units(letter: str, not_punctuation: str) -> re.Pattern[str]:
    other = rf"(?:[^\w{CHINESE}{not_punctuation}]|_)"
    gap = rf"(?<=[{CHINESE}])\s*+{other}++(?=[{CHINESE}])"
    return re.compile(rf"([{CHINESE}])|({letter}{{1,{LONGEST_WORD}}}){letter}*|{gap}")


_UNIT = _units(LETTER, "")
_MASKED_UNIT = _units(rf"(?:{LETTER}|[{MASKS}])", MASKS)
_WORD = re.compile(rf"({LETTER}{{1,{LONGEST_WORD}}}){LETTER}*")
_LETTER = re.compile(LETTER)
_CHINESE = re.compile(f"[{CHINESE}]")
_ONLY_CHINESE = re.compile(f"[{CHINESE}]+")
_BESIDE_CHINESE = re.compile(rf"(?<=[{CHINESE}]) | (?=[{CHINESE}])")
_SPACE_OR_HYPHEN = re.compile(r"[\s\-\u2010-\u2015\u2212]+")
_stemmers = threading.local()  # a stemmer must not be shared between threads


def units(folded: str) -> list[str]:
    if not _LETTER.search(folded):  # most values of a Chinese catalogue, and much quicker
        return list(BREAK.join(chinese_runs("".join(folded.split()))))
    return [chinese or word or BREAK for chinese, word in _UNIT.findall(folded)]


def words(folded: str) -> list[str]:
    """Those of the units that are words or numbers."""
    return _WORD.findall(folded)


def masked_units(folded: str) -> list[str]:
    """The units of query text, in which a mask counts as a letter."""
    return [chinese or word or BREAK for chinese, word in _MASKED_UNIT.findall(folded)]


def unit_spans(folded: str) -> list[tuple[str, int, int]]:
    """Each unit with its start and end."""
    return [(m[1] or m[2] or BREAK, *m.span()) for m in _UNIT.finditer(folded)]


def has_chinese(text: str) -> bool:
    return _CHINESE.search(text) is not None


def chinese_runs(folded: str) -> list[str]:
    return _ONLY_CHINESE.findall(folded)


@lru_cache(maxsize=1 << 16)
def is_word(unit: str) -> bool:
    """Whether a unit is a word or number, not a Chinese character, an edge or a break."""
    return unit not in (EDGE, BREAK) and not has_chinese(unit)


@lru_cache(maxsize=1 << 16)
def stem(word: str) -> str:
    if not hasattr(_stemmers, "english"):
        _stemmers.english = Stemmer.Stemmer("english", 0)
    return str(_stemmers.english.stemWord(word))


def key_of(value_units: list[str]) -> str:
    """One spelling for all values with these units: what facets, headings and sorts go by."""
    key = "".join(value_units)
    if _LETTER.search(key):
        key = _BESIDE_CHINESE.sub("", " ".join(value_units))
    return key.replace(BREAK, ",")


def identifier_pieces(folded: str) -> list[str]:
    """The parts of an identifier between its spaces and hyphens."""
    return [piece for piece in _SPACE_OR_HYPHEN.split(folded) if piece]
