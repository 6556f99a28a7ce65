"""What a spreadsheet's number format adds to a number: zeros, a prefix, hyphens, a unit."""

import re
from functools import lru_cache

#: A quoted or escaped literal, a colour or locale, padding, a digit's place, or a bare literal.
_PART = re.compile(
    r'"([^"]*)"|\\(.)|\[(?:[A-Za-z]+|\$-\w+)\]|[_*].|([0#.])|([-/ ():]|[^\x00-\x7f])'
)
_LONGEST = 100
#: Stand for the places, so that they differ from a literal 0, # or full stop.
_ZERO, _DIGIT, _POINT = "\0", "\1", "\2"
_PLACES = {"0": _ZERO, "#": _DIGIT, ".": _POINT}


@lru_cache(maxsize=1024)
def picture_of(code: str) -> str:
    """A format for ``formatted``; empty for dates, percentages, amounts and plain numbers."""
    code, picture, at = code.partition(";")[0], "", 0
    while at < len(code):
        if len(code) > _LONGEST or not (part := _PART.match(code, at)):
            return ""
        picture += part[1] or part[2] or part[4] or _PLACES.get(part[3], "")
        at = part.end()
    return picture if _ZERO in picture and picture.strip() != _ZERO else ""


def picture_like(shown: str) -> str:
    """The format that shows a number so, if it is one such as 0012, 1990.10 or A-0013."""
    if len(shown) > _LONGEST or not re.fullmatch(r"0\d+|\d+\.\d*0|\d*[^\d.,]+[\d-]+", shown):
        return ""
    return re.sub(r"\d", _ZERO, shown).replace(".", _POINT)


def formatted(number: float, picture: str = "") -> str:
    """The number as it is shown, except that it is never rounded."""
    plain = str(int(number)) if number % 1 == 0 and abs(number) < 1e15 else f"{number:.15G}"
    whole, _, fraction = plain.partition(".")
    left, point, right = picture.partition(_POINT)
    if not (picture and (whole + fraction).isdecimal()) or (fraction and not point):
        return plain
    decimals = _filled(right, fraction)
    return (_filled(left[::-1], whole[::-1])[::-1] + "." * bool(decimals) + decimals).strip()


def _filled(picture: str, digits: str) -> str:
    """Digits in their places, from the left. The last place takes those that are left over."""
    last, text = max(picture.rfind(_ZERO), picture.rfind(_DIGIT), 0), ""
    for at, mark in enumerate(picture or _DIGIT):
        if mark in (_ZERO, _DIGIT):
            taken = len(digits) if at == last else 1
            text += digits[:taken] or "0" * (mark == _ZERO)
            digits = digits[taken:]
        else:
            text += mark.replace(_POINT, ".")
    return text + digits
