"""Cut the text of an unquoted term into the words that a record must hold."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from indexers.analysis.tokens import CHINESE, LETTER, MASKS
from indexers.analysis.words import Segmenter

_MASKED = rf"(?:{LETTER}|[{MASKS}])"
_PIECE = re.compile(rf"([{CHINESE}]+)|({_MASKED}+(?:[-./:_']{_MASKED}+)*)")
#: A longer run of Chinese characters is taken for a sentence.
_LONGEST_WORD = 4
_JOINER = re.compile(r"[-./:_]")


@dataclass(frozen=True, slots=True)
class Word:
    """Folded text to find in one piece.

    For Chinese, ``core`` is the dictionary word, and ``before`` and ``after`` are the single
    characters left over beside it.
    """

    core: str
    chinese: bool = False
    before: str = ""
    after: str = ""

    @property
    def text(self) -> str:
        return self.before + self.core + self.after


def cut(folded: str, segmenter: Segmenter, loosely: bool = False) -> list[Word]:
    """``loosely`` is for when any word will do: a sentence's words then shed their 的 and 是."""
    words: list[Word] = []
    for chunk in folded.split():
        if any(mask in chunk for mask in MASKS):
            words.append(Word(chunk))
            continue
        for chinese, other in _PIECE.findall(chunk):
            join = _sentence if loosely and len(chinese) > _LONGEST_WORD else _chinese
            words += join(segmenter.cut(chinese)) if chinese else _alphabetic(other)
    return words


def _alphabetic(text: str) -> list[Word]:
    """A number such as 2001.35.287 stays in one piece; blue-and-white is three words."""
    if any(character.isdigit() for character in text):
        return [Word(text)]
    return [Word(part.removesuffix("'s")) for part in _JOINER.split(text)]


def _chinese(pieces: list[str]) -> Iterator[Word]:
    """A left-over single character joins the word before it or, at the start, the one after.

    The 的 of 顏真卿的書法 is no part of what is sought, and only ends a word.
    """
    before = core = after = ""
    for number, piece in enumerate(pieces, 1):
        if piece == "的" and core and number < len(pieces):
            yield Word(core, True, before, after)
            before = core = after = ""
        elif len(piece) > 1:
            if core:
                yield Word(core, True, before, after)
                before = after = ""
            core = piece
        elif core:
            after += piece
        else:
            before += piece
    yield Word(core, True, before, after) if core else Word(before, True)


def _sentence(pieces: list[str]) -> Iterator[Word]:
    """The dictionary's words, and each pair of left-over characters."""
    for piece, following in pairwise([*pieces, ""]):
        if len(piece) > 1:
            yield Word(piece, True)
        elif len(following) == 1:
            yield Word(piece + following, True)
