"""Pinyin: the readings of folded characters, and the syllables of a query typed in letters.

Syllables have no tones, and ü is written u, as folding leaves it.
"""

import re
from collections import defaultdict
from functools import cache
from heapq import nsmallest

from profiles.text.folding import TABLE

MOST_WAYS = 4
MOST_LETTERS = 120
_LONGEST_SYLLABLE = len("zhuang")

_QUERY = re.compile(r"(?:[a-z]++[1-5]?[\s',.·-]*+)++")
_UMLAUT = re.compile("(?<=[ln])(?:v|u:)")
_WORD = re.compile("[a-z]+")

# A way to read some letters, after its cost.
_Way = tuple[int, tuple[str, ...]]


def _lines(name: str) -> list[str]:
    lines = TABLE.with_name(name).read_text("utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


@cache
def _characters() -> dict[str, str]:
    return dict(line.split() for line in _lines("pinyin.txt"))


@cache
def _readings() -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for syllable, members in _characters().items():
        for member in members:
            found[member] += (syllable,)
    return found


@cache
def _english() -> frozenset[str]:
    return frozenset(word for line in _lines("english.txt") for word in line.split())


def readings(character: str) -> tuple[str, ...]:
    """A folded character's readings, with those of the common characters that fold into it."""
    return _readings().get(character, ())


def characters(syllable: str) -> str:
    """All folded characters with this reading, the most frequent first."""
    return _characters().get(syllable, "")


def syllables(folded_query: str) -> list[tuple[str, ...]]:
    """The best few ways in which the whole query reads as two or more syllables.

    There are none if any part of it is not pinyin, or if it is plainly English.
    """
    query = _UMLAUT.sub("u", folded_query.strip())
    if len(query) > MOST_LETTERS or not _QUERY.fullmatch(query) or _is_english(folded_query):
        return []
    ways: list[_Way] = [(0, ())]
    for word in _WORD.findall(query):
        splits = _splits(word)
        ways = nsmallest(
            MOST_WAYS, ((a + b, head + tail) for a, head in ways for b, tail in splits)
        )
    return [way for _, way in ways if len(way) > 1]


def _is_english(query: str) -> bool:
    """English words only, not all of them lone syllables: "long line", but not "sun long"."""
    words = re.split(r"[\s,.-]+", re.sub(r"'s\b", "", query).strip(" ,.-"))
    return _english().issuperset(words) and not all(word in _characters() for word in words)


def _splits(word: str) -> list[_Way]:
    """The cheapest ways to read one run of letters.

    A syllable costs 1, and 1 more if it starts with a vowel inside the word, where correct pinyin
    has an apostrophe. A bare a or e there is English spelling (sea, house). A lone syllable is
    not split, but for the usual spelling of 西安.
    """
    known = _characters()
    if word in known and word != "xian":
        return [(1, (word,))]
    ending_at: list[list[_Way]] = [[(0, ())]]
    for end in range(1, len(word) + 1):
        ways = (
            (cost + 1 + (start > 0 and word[start] in "aeo"), (*head, word[start:end]))
            for start in range(max(0, end - _LONGEST_SYLLABLE), end)
            if word[start:end] in known and (start == 0 or end - start > 1)
            for cost, head in ending_at[start]
        )
        ending_at.append(nsmallest(MOST_WAYS, ways))
    return ending_at[-1]
