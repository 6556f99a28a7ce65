"""Rewrite, in folded text, the rarer ways of writing a number or a date as the usual ones."""

import re
from collections.abc import Callable

from profiles.dates.numerals import roman

_JAPANESE = dict(zip("明大昭平令", ["明治", "大正", "昭和", "平成", "令和"], strict=True))
_JAPANESE |= dict(zip("mtshr", list(_JAPANESE.values()), strict=True))
_ORDINAL_WORDS = {"1": "first", "2": "second", "3": "third", "4": "fourth"}
_CENTURY = r"(?=[xvi])(x{0,2}(?:ix|iv|v?i{0,3}))"
_DECIMAL = r"[0-9]{1,3}(?:\.[0-9]{1,2})?"
_LAST_OF_ERA = r"(?=[0-9]{1,2}(?:年|\.[0-9]|[\])]|$))"

_RULES: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\b([1-4])(?:st|nd|rd|th)(?= half| quarter)", lambda m: _ORDINAL_WORDS[m[1]]),
    # 二十有一年, 念五年
    (r"(?<=[十廿卅百])有(?=[一二三四五六七八九十])", ""),
    (r"念(?=[一二三四五六七八九]年)", "廿"),
    (
        rf"({_DECIMAL})(?: ?万(?=[年至~–-])|(?=[至~–-]{_DECIMAL} ?万年))",
        lambda m: f"{float(m[1]) * 10_000:.0f}",
    ),
    # 民國0850302; 昭10.3 and S10.3.2, as Japanese libraries and archives write
    (r"(?<=民国)([0-9]{2,3})(?:0[1-9]|1[0-2])[0-3][0-9](?![0-9])", r"\1年"),
    (rf"(?<!\w)[明大昭平令]{_LAST_OF_ERA}", lambda m: _JAPANESE[m[0]]),
    (r"(?<!\w)[mtshr](?=[0-9]{1,2}(?:年|\.[0-9]{1,2}\.[0-9]))", lambda m: _JAPANESE[m[0]]),
    # C19, XIXe siècle, siglo XIX
    (r"\bc(1[0-9]|2[01])(?:th|st)?(?!\w|[-?]{2})", r"\1th century"),
    (r"(?<![\w.-])(1[0-9]|2[01])c\b", r"\1th century"),
    (
        rf"\b{_CENTURY}(?:e|eme|th)?(?=(?: ?[-–] ?[xvi]+e?)? (?:cent|siecle|secolo))",
        lambda m: f"{roman(m[1])}th",
    ),
    (rf"\b(?:siglo|secolo) {_CENTURY}\b", lambda m: f"{roman(m[1])}th century"),
    # M.DCC.LXXVI
    (r"\bm(?:\. ?[dclxvi]+){2,6}\b", lambda m: re.sub("[. ]", "", m[0])),
    # A typist's dash, which is no minus: 1896--1911
    (r"(?<![0-9-])([0-9]{4})--+(?=[0-9])", r"\1–"),
]
_COMPILED = [(re.compile(pattern), usual) for pattern, usual in _RULES]
_ANY = re.compile("|".join(pattern for pattern, _ in _RULES))


def respelt(text: str) -> str:
    if _ANY.search(text):
        for pattern, usual in _COMPILED:
            text = pattern.sub(usual, text)
    return text
