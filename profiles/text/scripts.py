"""A text's spellings in the other Chinese script, for remote targets that do not fold."""

from collections.abc import Callable
from functools import cache, lru_cache


@cache
def converter(configuration: str) -> Callable[[str], str]:
    from opencc import OpenCC

    convert: Callable[[str], str] = OpenCC(configuration).convert
    return convert


@lru_cache(maxsize=1024)
def spellings(text: str) -> tuple[str, ...]:
    """The text in Taiwan's traditional and in simplified characters, where these differ from it."""
    # OpenCC stops at a NUL and refuses a lone surrogate.
    if text.isascii() or any(c == "\0" or "\ud800" <= c <= "\udfff" for c in text):
        return ()
    traditional = converter("s2tw")(text)
    simplified = converter("tw2s")(traditional)
    return tuple(found for found in dict.fromkeys((traditional, simplified)) if found != text)
