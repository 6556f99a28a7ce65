"""Character sets as files really use their names, and how likely a decoded text is."""

import codecs
import re
import unicodedata
from functools import lru_cache

#: A name stands for the superset that Windows writes under it.
_SUPERSETS = {
    "big5": "cp950",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "iso8859-1": "cp1252",
    "ascii": "cp1252",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "utf-8-sig": "utf-8",
}
_ALIASES = {
    "x-x-big5": "big5",
    "cn-big5": "big5",
    "big-5": "big5",
    "windows-950": "big5",
    "x-gbk": "gbk",
    "windows-936": "gbk",
    "gb_2312-80": "gbk",
    "unicode": "utf-16",
}
_NOT_CHARSETS = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"}
_SHOWN = {"cp950": "Big5", "big5hkscs": "Big5-HKSCS", "cp1252": "Windows-1252"}

#: Big5's user-defined areas: first lead byte, last lead byte, Windows' first code point.
_USER_DEFINED = ((0xFA, 0xFE, 0xE000), (0x8E, 0xA0, 0xE311), (0x81, 0x8D, 0xEEB8))
_BIG5_TRAILS = bytes([*range(0x40, 0x7F), *range(0xA1, 0xFF)])

_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
#: As Mac Roman's and Windows-1250's small letters look in Windows-1252: CafŽ, Che³mno.
_NOT_IN_A_WORD = re.compile("[a-z][ŽŸŠŒˆ‰‡]|[A-Za-z][ŽŸ³¹¿‡ˆ][a-z]")
_KANA = re.compile("[ぁ-んァ-ヶ]")
_CHINESE_PUNCTUATION = "，。、；：？！「」『』（）《》〈〉【】…—～·‧　“”‘’"
_WESTERN_PUNCTUATION = "‘’“”–—…°×£€©«»\xa0"


def codec_named(name: str) -> str | None:
    """Python's codec for a character set's name, or nothing if it names none."""
    name = name.strip().lower()
    try:
        codec = codecs.lookup(_ALIASES.get(name, name)).name
        if codec in _NOT_CHARSETS:
            return None
        b"    ".decode(codec, "replace")
    except (LookupError, ValueError):
        return None
    return _SUPERSETS.get(codec, codec)


def shown(codec: str) -> str:
    return _SHOWN.get(codec, codec.upper())


def _mend(error: UnicodeError) -> tuple[str, int]:
    """Big5 files mix CP950, HKSCS and user-defined characters; no one codec reads them all."""
    assert isinstance(error, UnicodeDecodeError)
    pair = error.object[error.start : error.start + 2]
    if error.encoding in ("cp950", "big5hkscs") and len(pair) == 2 and pair[1] in _BIG5_TRAILS:
        for codec in ("big5hkscs", "cp950"):
            text = pair.decode(codec, "replace")
            if "\ufffd" not in text:
                return text, error.start + 2
        for first, last, code in _USER_DEFINED:
            if first <= pair[0] <= last:
                offset = (pair[0] - first) * len(_BIG5_TRAILS) + _BIG5_TRAILS.index(pair[1])
                return chr(code + offset), error.start + 2
    if error.encoding == "gb18030" and pair[:1] == b"\x80":
        return "€", error.start + 1
    return "\ufffd", error.end


#: The ``errors`` argument with which every file is decoded.
MEND = "tongcha.mend"
codecs.register_error(MEND, _mend)


def surprise(data: bytes, codec: str) -> float:
    """About how many bits the bytes take as catalogue text in this codec: fewer is likelier."""
    text = data.decode(codec, MEND)
    bits = 5.0 * len(text)
    for run in _NOT_ASCII.finditer(text):
        bits += sum(_bits(character, codec) - 5 for character in run[0])
        if codec == "cp1252":
            bits += 6 * (len(run[0]) - 1)
        else:
            around = text[run.start() - 1 : run.start()] + text[run.end() : run.end() + 1]
            bits += 4 * sum(character.isalpha() for character in around)
    return bits


def is_plausible(data: bytes, codec: str) -> bool:
    """Whether the bytes, so decoded, are mostly characters that people write."""
    runs = _NOT_ASCII.findall(data.decode(codec, MEND))
    text = "".join(runs)
    if codec == "cp1252" and len(text) > 2.5 * len(runs):
        return False
    return sum(_bits(character, codec) for character in text) <= 16 * len(text)


def look_alike(data: bytes, codec: str) -> str | None:
    """A character set whose text the bytes resemble, although they read well in this codec too."""
    text = data.decode(codec, MEND)
    if codec == "cp1252":
        return "MacRoman or Windows-1250" if _NOT_IN_A_WORD.search(text) else None
    if codec == "gb18030" and len(_KANA.findall(text)) > 2:
        return "EUC-JP"
    korean = set(filter(str.isalpha, "".join(_NOT_ASCII.findall(data.decode("euc_kr", "ignore")))))
    is_korean = len(korean) >= 12 and all("가" <= letter <= "힣" for letter in korean)
    return "CP949" if is_korean and codec == "gb18030" else None


@lru_cache(maxsize=32_768)
def _bits(character: str, codec: str) -> float:
    if character == "\ufffd":
        return 40
    if codec == "cp1252":
        is_letter = character >= "À" and character.isalpha()
        return 7 if is_letter or character in _WESTERN_PUNCTUATION else 13
    if character in _CHINESE_PUNCTUATION:
        return 8
    if unicodedata.category(character) == "Co":
        return 26
    if "\uff01" <= character <= "\uff5e":
        return 12
    # Both standards put their few thousand common characters in a block of their own.
    big5, gb = character.encode("cp950", "ignore"), character.encode("gb2312", "ignore")
    common_in_big5 = b"\xa4\x40" <= big5 <= b"\xc6\x7e"
    if codec == "gb18030":
        if b"\xb0\xa1" <= gb <= b"\xd7\xf9":
            return 11.5
        return 14 if common_in_big5 else 17 if gb >= b"\xd8" else 21
    if common_in_big5:
        return 11.5 if big5 < b"\xb0" else 12.5
    return 18 if big5 >= b"\xc9\x40" else 21
