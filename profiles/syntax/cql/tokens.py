"""CQL's words, quoted strings and symbols."""

import re
from typing import Literal, NamedTuple

from profiles.errors import QueryError

_TOKEN = re.compile(
    r"""(?P<symbol>==|<>|<=|>=|[()/=<>])
    |"(?P<quoted>(?:[^"\\]|\\.)*+)"
    |(?P<word>(?:[^\s()/=<>"\\]|\\.)++)
    |(?P<stray>\S)""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPES = str.maketrans({c: "\\" + c for c in '\\"*?^'})


class Token(NamedTuple):
    """``text`` still has its backslashes. ``place`` counts characters from 1."""

    kind: Literal["symbol", "quoted", "word", "end"]
    text: str
    place: int

    @property
    def is_text(self) -> bool:
        return self.kind in ("quoted", "word")

    def among(self, *names: str) -> bool:
        """Whether it is one of these symbols or keywords. A quoted string is neither."""
        return self.kind != "quoted" and self.text.lower() in names


def tokens(text: str) -> list[Token]:
    """The last one is the end."""
    found = []
    for match in _TOKEN.finditer(text):
        place = match.start() + 1
        if match["stray"]:
            fault = "quotation mark is not closed" if match[0] == '"' else "\\ escapes nothing"
            raise QueryError(f"CQL, at character {place}: this {fault}", "syntax", str(place))
        if match["quoted"] is not None:
            found.append(Token("quoted", match["quoted"], place))
        else:
            found.append(Token("word" if match["word"] else "symbol", match[0], place))
    return [*found, Token("end", "", len(text) + 1)]


def quoted(text: str) -> str:
    """A term that stands for exactly this text."""
    return f'"{text.translate(_ESCAPES)}"'
