"""A plan: a query after analysis. It says which documents match and how they score."""

import fnmatch
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from profiles.errors import QueryError
from profiles.query import Everything, InRepositories, Years

#: A masked word may stand for this many words of one index field.
MOST_MASKED_WORDS = 10_000


@dataclass(frozen=True, slots=True)
class Glob:
    """Any one token that fits the pattern: ``*`` is any characters, ``?`` is one."""

    pattern: str


def terms_like(terms: Sequence[str], pattern: str) -> list[str]:
    """Those of a stream's sorted terms that fit a glob's pattern."""
    prefix = re.split(r"[*?]", pattern, maxsplit=1)[0]
    near = terms[bisect_left(terms, prefix) : bisect_left(terms, prefix + "\U0010ffff")]
    found = list(filter(re.compile(fnmatch.translate(pattern)).match, near))
    check_masked(pattern, len(found))
    return found


def check_masked(pattern: str, words: int) -> None:
    if words > MOST_MASKED_WORDS:
        message = f"{pattern} stands for more than {MOST_MASKED_WORDS:,} words"
        raise QueryError(message, "too-many-words", pattern)


@dataclass(frozen=True, slots=True)
class Gap:
    """Any one unit except an edge or a break."""


Unit = str | Glob | Gap


@dataclass(frozen=True, slots=True)
class Match:
    """Documents in which these units stand in a row in any of these (stream, weight) pairs."""

    streams: tuple[tuple[str, float], ...]
    units: tuple[Unit, ...]


@dataclass(frozen=True, slots=True)
class AllOf:
    children: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class AnyOf:
    """With no children, no document."""

    children: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Except:
    child: "Node"


Node = Match | Years | InRepositories | Everything | AllOf | AnyOf | Except


class Tier(NamedTuple):
    node: Node
    height: int
    reason: str


@dataclass(frozen=True, slots=True)
class Plan:
    """``match`` alone decides the set of documents; the rest only ranks them.

    A document scores the BM25 of each ``scored`` match that it holds, times that match's boost,
    plus its ``closeness`` to each range of years. Each of the ``tiers`` that it satisfies adds
    its height times the highest score possible so far, so a higher tier always ranks first.
    ``highlighted`` are the matches to mark in what is shown.
    """

    match: Node
    scored: tuple[tuple[Match, float], ...] = ()
    closeness: tuple[Years, ...] = ()
    tiers: tuple[Tier, ...] = ()
    highlighted: tuple[Match, ...] = ()


def wanted(node: Node) -> Iterator[Node]:
    """The leaves of a node that are not negated."""
    if isinstance(node, AllOf | AnyOf):
        for child in node.children:
            yield from wanted(child)
    elif not isinstance(node, Except):
        yield node
