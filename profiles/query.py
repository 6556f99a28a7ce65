"""The one query tree. Every syntax parses into it; engines and remote targets compile from it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

#: Masks inside ``Term.text``. They are Unicode noncharacters, so no real text holds them.
ANY_CHARACTERS = "\ufdd0"
ONE_CHARACTER = "\ufdd1"


@dataclass(frozen=True, slots=True)
class Term:
    """Text to find through an access point, as the user typed it.

    Mode ``all`` and ``any`` cut the text into words, stem them and expand them through the
    authorities, then ask for all or any of the words. Mode ``phrase`` does none of that.
    ``at_start`` and ``at_end`` tie a phrase to the ends of a value; both together ask for the
    whole value.
    """

    text: str
    point: str = "any"
    mode: Literal["all", "any", "phrase"] = "all"
    at_start: bool = False
    at_end: bool = False


@dataclass(frozen=True, slots=True)
class Years:
    """Records whose years overlap this range or, with ``within``, lie inside it.

    Both ends count, ``None`` is open, and 221 BCE is -221.
    """

    start: int | None
    end: int | None
    within: bool = False


@dataclass(frozen=True, slots=True)
class HasFacet:
    """Records with this facet value, or one that folds alike."""

    facet: str
    value: str


@dataclass(frozen=True, slots=True)
class HasId:
    """The record with this id in its repository."""

    id: str


@dataclass(frozen=True, slots=True)
class InRepositories:
    """Every record of these repositories. A result set used as an operand needs it."""

    repositories: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Everything:
    """Every record."""


@dataclass(frozen=True, slots=True)
class And:
    children: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Or:
    children: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Not:
    """Every record that the child does not match."""

    child: "Query"


Query = Term | Years | HasFacet | HasId | InRepositories | Everything | And | Or | Not


def all_of(queries: Iterable[Query]) -> Query:
    """A flat conjunction; of nothing, every record."""
    children: list[Query] = []
    for query in queries:
        if isinstance(query, And):
            children.extend(query.children)
        elif not isinstance(query, Everything):
            children.append(query)
    if not children:
        return Everything()
    return children[0] if len(children) == 1 else And(tuple(children))


def any_of(queries: Iterable[Query]) -> Query:
    """A flat disjunction; of nothing, no record."""
    children: list[Query] = []
    for query in queries:
        children.extend(query.children if isinstance(query, Or) else (query,))
    return children[0] if len(children) == 1 else Or(tuple(children))


def walk(query: Query) -> Iterator[tuple[Query, int]]:
    """Every node with its depth, the root first. It does not recurse, so any depth is safe."""
    stack = [(query, 1)]
    while stack:
        node, depth = stack.pop()
        yield node, depth
        if isinstance(node, And | Or):
            stack.extend((child, depth + 1) for child in reversed(node.children))
        elif isinstance(node, Not):
            stack.append((node.child, depth + 1))
