"""The [z3950] table."""

from dataclasses import dataclass

from connectors.targets.charsets import query_codec
from profiles.errors import SettingsError
from profiles.tables import BadValue

_CODECS = ("utf-8", "cp950", "big5hkscs", "gb18030", "gbk", "gb2312")


def spoken_codec(name: str) -> str | None:
    """Python's codec for a character set, if the Z39.50 door speaks it."""
    try:
        codec = query_codec(name)
    except SettingsError:
        return None
    return codec if codec in _CODECS else None


@dataclass(frozen=True)
class Z3950Settings:
    """The character sets are for clients that negotiate none. The limits hold for each worker."""

    query_charset: str = "utf-8"
    record_charset: str = "utf-8"
    idle_timeout: float = 600.0
    connections: int = 256
    result_sets: int = 100
    response_size: int = 1 << 23

    def __post_init__(self) -> None:
        for key in ("query_charset", "record_charset"):
            if spoken_codec(name := getattr(self, key)) is None:
                known = "utf-8, big5, big5-hkscs, gb18030, gbk or gb2312"
                raise BadValue(key, f"{name!r} is not spoken here; use {known}")
        if not 0 < self.idle_timeout <= 86_400:
            raise BadValue("idle_timeout", "give seconds, more than 0 and at most 86400")
        least = {"connections": 1, "result_sets": 2, "response_size": 1024}
        for key, number in least.items():
            if getattr(self, key) < number:
                raise BadValue(key, f"give at least {number}")
