"""Chinese numerals and the sexagenary cycle, in folded characters."""

from profiles.dates.spans import counted

_DIGITS = {
    character: value
    for value, forms in enumerate(
        ["〇零○◯0o", "一壹弌", "二贰两弐", "三叁参", "四肆", "五伍", "六陆", "七柒", "八捌", "九玖"]
    )
    for character in forms
}
_UNITS = {"十": 10, "拾": 10, "百": 100, "佰": 100, "千": 1000, "仟": 1000, "万": 10_000}
_TENS = str.maketrans({"廿": "二十", "卄": "二十", "卅": "三十", "丗": "三十", "卌": "四十"})

NUMERALS = "".join([*_DIGITS, *_UNITS, *map(chr, _TENS)])

_STEMS, _BRANCHES = "甲乙丙丁戊己庚辛壬癸", "子丑寅卯辰巳午未申酉戌亥"
_SPELT_STEMS = ("jia", "yi", "bing", "ding", "wu", "ji", "geng", "xin", "ren", "gui")
_SPELT_BRANCHES = (
    "zi",
    "chou",
    "yin",
    "mao",
    "chen",
    "si",
    "wu",
    "wei",
    "shen",
    "you",
    "xu",
    "hai",
)
# Look-alikes that are often typed for a stem or a branch.
_TYPED_STEMS, _TYPED_BRANCHES = {"己": "己已巳"}, {"巳": "巳已己", "戌": "戌戍"}

#: Each name of a year, with its place in the cycle: 甲子 is 0.
CYCLE = {
    stem + branch: place
    for place in range(60)
    for stem in _TYPED_STEMS.get(_STEMS[place % 10], _STEMS[place % 10])
    for branch in _TYPED_BRANCHES.get(_BRANCHES[place % 12], _BRANCHES[place % 12])
} | {_SPELT_STEMS[place % 10] + _SPELT_BRANCHES[place % 12]: place for place in range(60)}


def place_in_cycle(year: int) -> int:
    return (counted(year) - 4) % 60


def number(text: str) -> int | None:
    """The value of 三十六, 廿一, 一百零五, 一七二八 or 參拾陸; None when it is not a numeral."""
    text = text.translate(_TENS)
    if all(character in _DIGITS for character in text):
        return int("".join(str(_DIGITS[character]) for character in text))
    total, digit, smallest = 0, 0, 100_000
    for character in text:
        if character in _DIGITS:
            if digit:
                return None
            digit = _DIGITS[character]
        elif _UNITS[character] < smallest and (digit or total or _UNITS[character] <= 100):
            smallest = _UNITS[character]
            total, digit = total + (digit or 1) * smallest, 0
        else:
            return None
    return total + digit


def roman(text: str) -> int:
    """The value of a well-formed Roman numeral in lower case."""
    values = [{"m": 1000, "d": 500, "c": 100, "l": 50, "x": 10, "v": 5, "i": 1}[c] for c in text]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))
