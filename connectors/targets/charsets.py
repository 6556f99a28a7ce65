"""Write a query's text in the character set that a target reads."""

import re
import unicodedata
from functools import cache

from profiles.errors import SettingsError, suggestion

MARC8 = "marc-8"

#: Unlike in reading, a name never stands for a larger set: the target would not know the rest.
_CODECS = {
    "utf-8": "utf-8",
    "big5": "cp950",
    "cp950": "cp950",
    "big5-hkscs": "big5hkscs",
    "gb2312": "gb2312",
    "gbk": "gbk",
    "gb18030": "gb18030",
    "marc-8": MARC8,
    "eacc": MARC8,
    "iso-8859-1": "latin-1",
    "latin-1": "latin-1",
    "ascii": "ascii",
}
_LATIN, _ANSEL, _EACC = 0x42, 0x45, 0x31
_TO_EACC, _TO_LATIN = b"\x1b$1", b"\x1b(B"


@cache
def query_codec(name: str) -> str:
    for known, codec in _CODECS.items():
        if known.replace("-", "") == re.sub(r"[\W_]", "", name.lower()):
            return codec
    hint = suggestion(name.lower(), _CODECS) or f"; use one of {', '.join(_CODECS)}"
    raise SettingsError(f"{name!r} is not a character set for queries{hint}")


def encode(text: str, name: str) -> bytes:
    """Raises ``UnicodeEncodeError`` for a character that the set lacks."""
    codec = query_codec(name)
    return _marc8(text) if codec == MARC8 else text.encode(codec)


def lacking(text: str, name: str) -> str:
    """The characters of a text that the set cannot write, once each."""
    return "".join(c for c in dict.fromkeys(text) if not (c.isascii() or _writable(c, name)))


def _writable(character: str, name: str) -> bool:
    try:
        encode(character, name)
    except UnicodeEncodeError:
        return False
    return True


@cache
def _codes(charset: int) -> dict[str, int]:
    """Where several codes read as one character, the lowest: EACC's own form of it."""
    from pymarc.marc8_mapping import CODESETS

    return {chr(point): code for code, (point, _) in sorted(CODESETS[charset].items())[::-1]}


def _marc8(text: str) -> bytes:
    written, wide = bytearray(), False
    for at, character in enumerate(text):
        narrow = _narrow(character)
        if narrow is None and character not in _codes(_EACC):
            raise UnicodeEncodeError(MARC8, text, at, at + 1, "not in MARC-8")
        if wide != (narrow is None):
            wide = not wide
            written += _TO_EACC if wide else _TO_LATIN
        written += _codes(_EACC)[character].to_bytes(3) if narrow is None else narrow
    return bytes(written + _TO_LATIN * wide)


def _narrow(character: str) -> bytes | None:
    """In ASCII and ANSEL, which puts a mark before its letter."""
    ansel = _codes(_ANSEL)
    parts = character if character in ansel else unicodedata.normalize("NFD", character)
    codes = [ord(c) if c.isascii() else ansel.get(c) for c in parts[1:] + parts[0]]
    return None if None in codes else bytes(code or 0 for code in codes)
