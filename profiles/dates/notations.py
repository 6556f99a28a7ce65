"""Dates in fixed notations, in folded text: W3CDTF, EDTF, MARC's, and days and months."""

import re
from collections.abc import Callable

from profiles.dates.numerals import NUMERALS, roman
from profiles.dates.spans import Span, historical

#: Stands in the text for a month or day that was taken out.
MONTH_MARK = "\x01"

#: A number above this is not taken for a year of the common era.
LATEST_YEAR = 2100

_MONTH, _DAY = "(?:1[0-2]|0?[1-9])", "(?:3[01]|[12][0-9]|0?[1-9])"
_YEAR, _DOUBT = "([0-9]{4})", "[?~%]?"
_END = r"(?![0-9])"
_CLOCK = r"[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?"
_ZONE = (
    r"(?: ?[ap]m\b)?(?: ?(?:z|gmt|utc?|[ecmp][sd]t)\b)?(?: ?[+-][0-9]{2}(?::?[0-9]{2})?(?![0-9-]))?"
)

_NAMED_MONTH = (
    r"(?<![a-z])(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])\.?"
)
_DAYS = rf"{_DAY}(?:st|nd|rd|th)?(?: ?[-–] ?{_DAY}(?:st|nd|rd|th)?)?(?![0-9:])"
_SMALL = f"(?:(?<![0-9])[0-9]{{1,2}}|(?![0o])[{NUMERALS}]{{1,3}})"
_MONTHS_AND_DAYS = re.compile(
    rf"(?:(?<![0-9])(?<![0-9][-–]){_DAYS}[ -]?(?:of )?)?{_NAMED_MONTH}"
    rf"(?:[ -]?{_DAYS})?(?:-(?=[0-9]{{4}}))?"
    rf"|闰?(?:{_SMALL} ?[-–~至] ?)?(?:{_SMALL}|[正元腊冬]) ?月份?"
    rf"(?:[上中下]旬|初[{NUMERALS}]日?|[初底末])?"
    rf"|{_SMALL} ?日(?![本治据])|(?<![0-9])[0-9]{{1,2}}[월일]"
)
# 民國85.3.2 and 昭和10/03/02: a year of an era, with its month and day in figures.
_ERA_DATE = re.compile(
    rf"(?<=[\u4e00-\u9fff])( ?[0-9]{{1,3}})(?:([./-]){_MONTH}\2{_DAY}|\.{_MONTH}|/0[1-9]){_END}"
)


def mark_months(text: str) -> str:
    """The text with a mark in place of each month and day that is written out."""
    return _MONTHS_AND_DAYS.sub(MONTH_MARK, _ERA_DATE.sub(rf"\1年{MONTH_MARK}", text))


def _year(match: re.Match[str]) -> Span | None:
    year = int(match[1])
    return Span(year, year) if 0 < year <= LATEST_YEAR else None


def _iso_year(match: re.Match[str]) -> Span:
    """ISO 8601 has a year 0, so its -0220 is 221 BCE."""
    year = historical(int(match[1]))
    return Span(year, year)


def _unspecified(match: re.Match[str]) -> Span | None:
    first, last = (int(match[1].ljust(4, digit)) for digit in "09")
    return Span(first or 1, last) if first <= LATEST_YEAR else None


def _season(match: re.Match[str]) -> Span | None:
    """EDTF's 2001-21 is a spring; 1914-21 and 2019-21 are ranges."""
    year, code = int(match[1]), int(match[2])
    return _year(match) if code <= year % 100 or (year >= 2000 and code > year % 100 + 10) else None


def _roman(match: re.Match[str]) -> Span:
    return Span(roman(match[0]), roman(match[0]))


_NUMERIC_MONTH = "(?:0[1-9]|1[0-2]|xx|uu|00)"
_NOTATIONS: list[tuple[str, Callable[[re.Match[str]], Span | None]]] = [
    # 1997-09-07T19:05+08:00, 1985-04-XX, 1997-09-07/10
    (
        rf"{_YEAR}{_DOUBT}-{_DOUBT}(?:{_MONTH}|xx|uu|00){_DOUBT}-{_DOUBT}(?:{_DAY}|xx|uu|00){_END}"
        rf"(?:[t ]{_CLOCK}{_ZONE}|z|/(?:{_MONTH}-)?{_DAY}{_END})?",
        _year,
    ),
    (rf"{_YEAR}([./]){_MONTH}\2{_DAY}{_END}", _year),
    # 1995-10 and 1995-10/12; after "c." the second number is the end of a range.
    (
        rf"(?<!c\.)(?<!c\. )(?<!ca\. ){_YEAR}{_DOUBT}-{_NUMERIC_MONTH}{_END}(?:/{_MONTH}{_END})?",
        _year,
    ),
    (rf"{_YEAR}-(2[1-9]|3[0-9]|4[01]){_END}", _season),
    (rf"{_YEAR}(?:\.(?:{_MONTH}|0)|/{_MONTH}){_END}", _year),
    (rf"{_DAY}(?:[./-]{_DAY}[./-]|/){_YEAR}{_END}", _year),
    (
        rf"{_YEAR}(?:0[1-9]|1[0-2])(?:[0-3][0-9](?:t?[0-9]{{6}}(?:\.[0-9]|z)?)?)?{_END}(?! ?b)",
        _year,
    ),
    (
        rf"(?<![0-9a-z?~)\]\u4e00-\u9fff])(?<![0-9] )"
        rf"(-0[0-9]{{3}})(?:-{_MONTH}(?:-{_DAY})?)?{_END}",
        _iso_year,
    ),
    (r"y(-[0-9]{5,7})(?![0-9e])", _iso_year),
    # EDTF's significant digits: 1950S2 is a year of the 1900s.
    (r"([0-9]{2})[0-9]{2}s2(?![0-9])", _unspecified),
    (r"([0-9]{3})[0-9]s3(?![0-9])", _unspecified),
    # 197-, 197u, 197X, 197?; 18--, 18uu, 18??
    (r"(1[0-9]{2}|20[0-9])(?:[ux_?](?![a-z0-9])|-(?! ?[0-9]| ?[a-z\u4e00-\u9fff]))", _unspecified),
    (r"([0-9]{2})(?:--|uu|xx|\?\?|__)(?![a-z0-9])", _unspecified),
    (r"([12])(?:---|uuu|xxx)(?![a-z0-9])", _unspecified),
    (
        r"(?<![a-z])m(?:cd|dc{0,4}|cm|m)(?=[clxvi])(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4})(?![a-z])",
        _roman,
    ),
]
_COMPILED = [(re.compile(pattern), read) for pattern, read in _NOTATIONS]
_MARKS = re.compile(
    rf"(?P<filler>{_CLOCK}{_ZONE}|± ?[0-9]+|scheme ?=[^;]*)|(?P<range>\.\.+)"
    # MARC's end of something that goes on
    r"|(?P<now>(?:9999|uuuu)(?![0-9a-z]))"
    # DCMI Period
    r"|(?P<since>start ?=)|(?P<until>end ?=)"
)


def notation_at(text: str, at: int) -> tuple[str, Span | None, int] | None:
    """The kind of token, the years and the end of a notation that begins at a position."""
    if text[at] in "0123456789-ym":
        for pattern, read in _COMPILED:
            if (match := pattern.match(text, at)) and (span := read(match)):
                return "date", span, match.end()
    match = _MARKS.match(text, at)
    return (str(match.lastgroup), None, match.end()) if match else None
