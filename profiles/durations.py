"""A length of time as the configuration writes it: "30m", "6h", "1d12h"."""

import re

from profiles.tables import BadValue

_UNITS = {"s": 1, "m": 60, "h": 3600, "d": 86_400, "w": 604_800}
_PIECE = re.compile(r"([0-9]{1,6}) ?([smhdw]) ?")


def seconds_in(text: str, key: str) -> int:
    """``key`` is the setting that an error names."""
    seconds = sum(int(number) * _UNITS[unit] for number, unit in _PIECE.findall(text))
    if not seconds or _PIECE.sub("", text):
        raise BadValue(key, f'{text!r} is no length of time; write "30m", "6h", "1d" or "2w"')
    return seconds
