"""The rows of an advanced search, and the same search in the search box's syntax.

Writing rows as ``q`` gives them a URL that the API, the feeds and the widget take too.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from indexers.analysis.tokens import CHINESE
from profiles.profile import Profile
from profiles.query import ANY_CHARACTERS, And, Everything, Not, Or, Query, Term
from profiles.syntax.simple import parse_simple

Join = Literal["and", "or", "not"]
Mode = Literal["all", "any", "phrase"]

_QUOTES = re.compile('["“”＂]')
_BRACKETS = re.compile("[()（）]")
_LIKE_SYNTAX = re.compile("^[-－]|[:：]")
_CONTENT = re.compile(rf"[^\W_]|[{CHINESE}]")
_OPERATORS = {"and": "AND ", "or": "OR ", "not": "AND -"}


@dataclass(frozen=True, slots=True)
class Condition:
    """``join`` ties it to all the rows above it."""

    text: str = ""
    point: str = "any"
    mode: Mode = "all"
    join: Join = "and"


def written(conditions: Iterable[Condition]) -> str:
    """Whatever a row's text holds stays text. Rows without a word are left out."""
    parts: list[str] = []
    for condition in conditions:
        if clause := _clause(condition):
            parts.append(_OPERATORS[condition.join] if parts else "-" * (condition.join == "not"))
            parts[-1] += clause
    if len(parts) == 1 and parts[0].startswith("("):
        return parts[0][1:-1]  # with nothing beside them, brackets would be read as text
    return " ".join(parts)


def _clause(condition: Condition) -> str:
    named = f"{condition.point}:"
    prefix = "" if condition.point == "any" else named
    text = _QUOTES.sub(" ", condition.text)
    if not _CONTENT.search(text):
        return ""
    if condition.mode == "phrase":
        return f'{prefix}"{" ".join(text.split())}"'
    words = [
        word.lower() if word in ("AND", "OR", "NOT") else word
        for word in _BRACKETS.sub(" ", text).split()
    ]
    # After a prefix, a minus or a colon is part of the word: when:-221.
    guarded = [named + word if _LIKE_SYNTAX.search(word) else word for word in words]
    if len(words) == 1:
        return prefix + words[0] if prefix else guarded[0]
    return f"{prefix}({(' OR ' if condition.mode == 'any' else ' ').join(guarded)})"


def conditions_of(text: str, profile: Profile) -> list[Condition] | None:
    """The rows that say the same as a typed query, if rows can."""
    query = parse_simple(text, profile)
    return [] if isinstance(query, Everything) else _rows(query)


def _rows(query: Query) -> list[Condition] | None:
    if row := _row(query, "and"):
        return [row]
    if not isinstance(query, And | Or):
        return None
    first = _rows(query.children[0])
    rest = [_row(child, "and" if isinstance(query, And) else "or") for child in query.children[1:]]
    return [*first, *filter(None, rest)] if first and all(rest) else None


def _row(query: Query, join: Join) -> Condition | None:
    if isinstance(query, Not) and join == "and":
        query, join = query.child, "not"
    if isinstance(query, Term):
        return Condition(query.text.replace(ANY_CHARACTERS, "*"), query.point, query.mode, join)
    if not isinstance(query, Or):
        return None
    rows = [row for child in query.children if (row := _row(child, "or"))]
    words = [row.text for row in rows if row.mode == "all" and " " not in row.text]
    if len(words) == len(query.children) and len({row.point for row in rows}) == 1:
        return Condition(" ".join(words), rows[0].point, "any", join)
    return None
