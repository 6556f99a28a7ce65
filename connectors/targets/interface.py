"""What the gateway asks of a repository that is searched live, and what it answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from profiles.errors import TongchaError
from profiles.query import Query
from profiles.record import Record


class TargetError(TongchaError):
    """The target failed. The public sees the message, so it holds no address or credential."""


class Unsupported(TongchaError):
    """This source cannot run this search. The message tells the searcher why."""


class TooComplex(Unsupported):
    """The target refuses so many terms or operators. It is asked again with fewer spellings."""


@dataclass(frozen=True, slots=True)
class Question:
    """Asks for ``count`` records from ``start`` on, counting from 0, in the target's own order.

    The query holds only ``Term`` (one word, or a phrase), ``HasId``, ``Everything``, ``And`` and
    ``Or``, and ``Not`` as a child of ``And`` other than the first. ``via`` names the gateways
    that the search has passed.
    """

    query: Query
    start: int = 0
    count: int = 0
    via: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Reply:
    """It may hold fewer records than were asked for; the rest are then asked for again.

    Text in place of a record says why that one cannot be had. ``notice`` is for the searcher.
    A ``fingerprint`` of the records shows up a server that sends the same ones for every start.
    A ``partial`` reply comes from a search of only some of the target's records.
    """

    total: int
    records: Sequence[Record | str] = ()
    notice: str = ""
    fingerprint: int | None = None
    partial: bool = False


class Target(Protocol):
    """The gateway owns deadlines, resting, paging and scores: a target just answers, or raises."""

    async def search(self, question: Question) -> Reply: ...

    async def close(self) -> None: ...
