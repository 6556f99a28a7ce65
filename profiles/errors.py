"""Errors whose message is written for the person who can put them right."""

from collections.abc import Iterable
from difflib import get_close_matches


class TongchaError(Exception):
    """Names a cause and a place. Front doors show the message and no traceback."""


class SettingsError(TongchaError):
    """A configuration or profile file is wrong."""


class QueryError(TongchaError):
    """A search cannot be run as asked.

    ``kind`` lets each front door choose its own diagnostic: ``syntax``, ``access-point``,
    ``repository``, ``facet``, ``sort``, ``parameter``, ``relation``, ``masking``, ``empty``,
    ``no-word``, ``too-long``, ``too-many-clauses``, ``too-deep`` or ``too-many-words``.
    ``detail`` is the offending name or value.
    """

    def __init__(self, message: str, kind: str = "parameter", detail: str = "") -> None:
        super().__init__(message)
        self.kind = kind
        self.detail = detail


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest known name, or nothing if none is near."""
    nearest = get_close_matches(name, list(known), n=1)
    return f"; did you mean {nearest[0]!r}?" if nearest else ""
