"""Folding: one spelling for all the ways in which a character is written.

Each character folds by itself, whatever stands beside it, so a piece of a text folds as it does
inside the text and a highlight maps back. The one exception joins the parts of a decomposed kana
or hangul syllable.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from pathlib import Path

from profiles.errors import SettingsError

TABLE = Path(__file__).parent.parent / "data" / "text" / "folding.txt"

# Raise this with any change to the rules below: it makes every index rebuild.
_RULES = 1

# Characters that Unicode does not decompose, and the marks that are typed as an apostrophe.
_PLAIN = str.maketrans(
    dict(zip("øłđðħıŧ", "olddhit", strict=True))
    | {"æ": "ae", "œ": "oe", "þ": "th"}
    | dict.fromkeys("ʹʻʼʽʾʿ‘’", "'")
)
_DROPPED = re.compile(
    "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f"  # diacritics
    "\u180b-\u180f\u303e\ufe00-\ufe0f\U000e0100-\U000e01ef"  # variation selectors
    "\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]"  # no width
)
# The later parts of a syllable: kana voicing marks, hangul vowels and final consonants.
_JOINING = re.compile("[\u3099\u309a\u1161-\u1175\u11a8-\u11c2]")


def _plain(character: str) -> str:
    """The character without width, case and diacritics: none, one or several characters."""
    lower = unicodedata.normalize("NFKD", character).casefold()
    bare = _DROPPED.sub("", unicodedata.normalize("NFKD", lower)).translate(_PLAIN)
    return unicodedata.normalize("NFC", bare)


@cache
def _shipped() -> tuple[dict[str, str], str]:
    """Each variant's representative, and a digest of the table."""
    lines = [line for line in TABLE.read_text("utf-8").splitlines() if not line.startswith("#")]
    variants = {variant: line[0] for line in lines for variant in line[2:]}
    return variants, sha256("\n".join(lines).encode()).hexdigest()


class _Translation(dict[int, str]):
    """A table for ``str.translate`` that works out each character when it first meets it."""

    def __init__(self, variants: dict[str, str]) -> None:
        self.variants = variants

    def __missing__(self, code: int) -> str:
        folded = self[code] = "".join(self.variants.get(part, part) for part in _plain(chr(code)))
        return folded


def _with_pairs(shipped: dict[str, str], pairs: Sequence[tuple[str, str]]) -> dict[str, str]:
    """The table in which the first character of each pair, and its variants, join the second."""
    moved: dict[str, str] = {}

    def representative(character: str) -> str:
        character = shipped.get(character, character)
        while character in moved:
            character = moved[character]
        return character

    for pair in pairs:
        sides = [_plain(side) if isinstance(side, str) else "" for side in pair]
        if len(sides) != 2 or not all(len(side) == 1 and _can_pair(side) for side in sides):
            raise SettingsError(
                f"variant pair {pair!r}: give two single Chinese, Japanese or private-use "
                "characters, the variant and then its usual form"
            )
        variant, usual = map(representative, sides)
        if variant != usual:
            moved[variant] = usual
    if not moved:
        return shipped
    return {character: representative(character) for character in (*shipped, *moved)}


def _can_pair(character: str) -> bool:
    """Unassigned code points count: ideographs newer than this Python's Unicode data are such."""
    wide = character >= "\u2e80" and not "\uac00" <= character <= "\ud7ff"
    return wide and unicodedata.category(character) in {"Lo", "Lm", "Nl", "So", "Co", "Cn"}


class Folding:
    """The shipped table with an operator's extra ``(variant, usual form)`` pairs.

    ``version`` changes whenever any text could fold differently.
    """

    def __init__(self, pairs: Sequence[tuple[str, str]] = ()) -> None:
        shipped, digest = _shipped()
        variants = _with_pairs(shipped, pairs)
        self._translation = _Translation(variants)
        changes = sorted(item for item in variants.items() if item[1] != shipped.get(item[0]))
        stamp = f"{_RULES} {unicodedata.unidata_version} {digest} {changes!a}"
        self.version = sha256(stamp.encode()).hexdigest()[:16]

    def fold(self, text: str) -> str:
        if text.isascii():
            return text.lower()
        folded = text.translate(self._translation)
        return self._join(folded, [0] * len(folded))[0] if _JOINING.search(folded) else folded

    def fold_with_offsets(self, text: str) -> tuple[str, list[int]]:
        """The folded text and, for each of its characters, where in ``text`` it came from."""
        if text.isascii():
            return text.lower(), list(range(len(text)))
        parts = [self._translation[ord(character)] for character in text]
        folded = "".join(parts)
        offsets = [index for index, part in enumerate(parts) for _ in part]
        return self._join(folded, offsets) if _JOINING.search(folded) else (folded, offsets)

    def _join(self, folded: str, offsets: list[int]) -> tuple[str, list[int]]:
        """Compose decomposed syllables; each keeps the offset of its first part."""
        characters: list[str] = []
        kept: list[int] = []
        for character, offset in zip(folded, offsets, strict=True):
            if characters and _JOINING.match(character):
                syllable = unicodedata.normalize("NFC", characters[-1] + character)
                if len(syllable) == 1:
                    characters[-1] = self._translation[ord(syllable)]
                    continue
            characters.append(character)
            kept.append(offset)
        return "".join(characters), kept
