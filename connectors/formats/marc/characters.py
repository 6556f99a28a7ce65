"""The character sets of MARC records: MARC-8 with EACC, and telling it from the others.

The tables are pymarc's. Its own converter turns an unknown character into a space without a word,
and loses step at a one-byte space among East Asian characters.
"""

import re
import unicodedata
from typing import NamedTuple

from connectors.formats.charsets import MEND, codec_named, is_plausible, surprise
from profiles.errors import SettingsError

MARC8 = "marc-8"

_LATIN, _ANSEL, _EACC = 0x42, 0x45, 0x31
_ESCAPE = re.compile(rb"\x1b(?:([gbps])|(\$?[(,]|\$?[)\-]|\$)!?([0-9A-Z]))")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,6});")
#: Innovative's systems write an EACC character that they cannot convert like this.
_BRACED = re.compile(r"\{([2-6][0-9A-Fa-f]{5})\}")
_NOT_ASCII = re.compile(rb"[A-Za-z]?[\x80-\xff][\x30-\xff]*")
#: Bits by which a reading must lead: to be sure of it, and to overrule the rest of its file.
_CLEAR_LEAD, _OVERRULING_LEAD = 12, 24
#: What Windows-1252 or Latin-1 shows for each byte beyond ASCII.
_BYTES = {chr(byte): byte for byte in range(0x80, 0x100)}
_BYTES |= {c: b for b in range(0x80, 0xA0) for c in bytes([b]).decode("cp1252", "ignore")}
_TRAIL = "[" + "".join(character for character, byte in _BYTES.items() if byte < 0xC0) + "]"
_DECODED_TWICE = re.compile(f"(?:[\xe3-\xe9]{_TRAIL}{{2}}){{2}}")
_HIGH = re.compile(f"[\xc2-\xf4]{_TRAIL}+")


class Guess(NamedTuple):
    codec: str
    doubtful: bool = False


def codec_of(name: str) -> str:
    if re.sub(r"[\W_]", "", name.lower()) in ("marc8", "eacc", "marc8eacc", "ansel", "cccii"):
        return MARC8
    codec = codec_named(name)
    if codec is None or codec.startswith(("utf-16", "utf-32")):
        raise SettingsError(
            f"{name!r} is not a character set of MARC; use utf-8, big5, gb18030 or marc-8"
        )
    return codec


def detect(data: bytes, before: str = "") -> Guess:
    """By a record's bytes, since leaders often lie. The set used ``before`` breaks a near tie."""
    if data.isascii():
        return Guess(MARC8 if _ESCAPE.search(data) or b"{" in data else "utf-8")
    sample = b" ".join(_NOT_ASCII.findall(data))
    text = sample.decode("utf-8", "replace")
    bad = text.count("\ufffd") - sample.count("\ufffd".encode())
    good = len(text) - len(text.encode("ascii", "ignore")) - bad
    # A character or two of GBK can be valid UTF-8 by chance.
    is_chance = before in ("gb18030", "cp950") and good < 4 and max(text) < "\u0800"
    is_damaged = good >= bad if before == "utf-8" else good >= max(3 * bad, 10)
    if (not bad or is_damaged) and not is_chance:
        return Guess("utf-8")
    if _ESCAPE.search(data):
        return Guess(MARC8)
    bits = {MARC8: _ansel_surprise(sample)}
    bits |= {codec: surprise(sample, codec) for codec in ("cp950", "gb18030", "cp1252")}
    best, second, *_ = sorted(bits, key=bits.__getitem__)
    if before in bits and bits[before] - bits[best] < _OVERRULING_LEAD:
        return Guess(before)
    if best == MARC8:
        lead = min(bits["cp950"], bits["gb18030"]) - bits[best]
        return Guess(best, lead < _CLEAR_LEAD or "\ufffd" in _marc8(sample))
    return Guess(best, bits[second] - bits[best] < _CLEAR_LEAD or not is_plausible(sample, best))


def decode(data: bytes, codec: str) -> str:
    """What cannot be read becomes U+FFFD."""
    return _marc8(data) if codec == MARC8 else data.decode(codec, MEND)


def with_references(text: str) -> str:
    """MARC writes a character that its set lacks as ``&#x5803;``."""

    def character(found: re.Match[str]) -> str:
        code = int(found[1], 16)
        is_text = 0x20 <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF
        return chr(code) if is_text else found[0]

    return _REFERENCE.sub(character, text)


def is_decoded_twice(text: str) -> bool:
    """Whether Chinese in UTF-8 was once read as Windows-1252: 四庫 as å››åº«."""
    return bool(_DECODED_TWICE.search(text))


def decoded_once(text: str) -> str:
    """Undo that. A character that lost a byte on the way becomes U+FFFD."""
    return _HIGH.sub(
        lambda run: bytes(map(_BYTES.__getitem__, run[0])).decode(errors="replace"), text
    )


def _look_up(charset: int, code: int) -> tuple[str, bool]:
    """A character, and whether it is a combining mark. A set may sit in either half."""
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    table = CODESETS.get(charset, {})
    other_half = code & 0x7F7F7F if charset == _EACC else code ^ 0x80
    point, combining = table.get(code) or table.get(other_half) or (ODD_MAP.get(code, 0xFFFD), 0)
    return chr(point), bool(combining)


def _marc8(data: bytes) -> str:
    if data.isascii() and b"\x1b" not in data:
        return _unbraced(data.decode())
    sets, at = [_LATIN, _ANSEL], 0
    text: list[str] = []
    marks: list[str] = []
    while at < len(data):
        byte = data[at]
        if byte == 0x1B and (escape := _ESCAPE.match(data, at)):
            if escape[1]:
                sets[0] = _LATIN if escape[1] == b"s" else escape[1][0]
            else:
                sets[escape[2][-1] in b")-"] = escape[3][0]
            at = escape.end()
            continue
        charset, size = sets[byte >> 7], 1
        if byte <= 0x20:
            character, combining = "\ufffd" if byte == 0x1B else chr(byte), False
        elif 0x80 <= byte < 0xA0:
            character, combining = _look_up(_ANSEL, byte)
        else:
            size = len(data[at : at + 3].split(b"\x1b")[0]) if charset == _EACC else 1
            character, combining = _look_up(charset, int.from_bytes(data[at : at + size]))
        at += size
        # MARC-8 puts a mark before its letter, and Unicode after.
        if combining:
            marks.append(character)
        else:
            text += [character, *marks]
            marks.clear()
    return unicodedata.normalize("NFC", _unbraced("".join(text + marks)))


def _unbraced(text: str) -> str:
    def character(found: re.Match[str]) -> str:
        return _look_up(_EACC, int(found[1], 16))[0].replace("\ufffd", found[0])

    return _BRACED.sub(character, text)


def _ansel_surprise(sample: bytes) -> float:
    """On the scale of ``charsets.surprise``. A mark is likely where it makes a known letter."""
    bits = 0.0
    for at, byte in enumerate(sample):
        if byte < 0x80:
            bits += 5
            continue
        character, combining = _look_up(_ANSEL, byte)
        following = sample[at + 1 : at + 2]
        if character == "\ufffd" or (combining and following in (b"", b" ")):
            bits += 40
        elif combining and following.isalpha():
            is_known = len(unicodedata.normalize("NFC", following.decode() + character)) == 1
            bits += 4 if is_known or 0xEB <= byte <= 0xEC else 14
        else:
            bits += 8 if following.isascii() and not combining else 16
    return bits
