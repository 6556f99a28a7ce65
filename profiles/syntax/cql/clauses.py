"""What an index, a relation and a term ask for."""

import re
from collections.abc import Sequence
from typing import Literal

from profiles.dates import DateReader
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.query import (
    ANY_CHARACTERS,
    ONE_CHARACTER,
    Everything,
    HasFacet,
    HasId,
    Not,
    Query,
    Term,
    all_of,
    any_of,
)
from profiles.syntax.cql.indexes import Index
from profiles.syntax.years import YEAR, compare_years

RELATIONS = ("=", "==", "<>", "adj", "all", "any", "within", "<", "<=", ">", ">=")
#: But for ``unmasked`` and ``string``, they name what is done anyway.
MODIFIERS = (
    *("masked", "unmasked", "word", "string", "stem", "relevant"),
    *("ignoreCase", "ignoreAccents", "isoDate", "number"),
)

_OLD_RELATIONS = {"scr": "=", "exact": "=="}
_ORDERING = ("within", "<", "<=", ">", ">=")
#: Stands for ``^`` once the escapes are gone; like the masks, it is a noncharacter.
_ANCHOR = "\ufdd2"
_MARKS = {"*": ANY_CHARACTERS, "?": ONE_CHARACTER, "^": _ANCHOR}
_MARKED = re.compile(f"[{''.join(_MARKS.values())}]")
_SPECIAL = re.compile(r"\\(.)|[*?^]", re.DOTALL)
_TRUNCATED = re.compile(rf"[^\W_]{{2,}}{ANY_CHARACTERS}")


def literal(written: str) -> str:
    """A term without its escapes, in which no character is special."""
    return _SPECIAL.sub(lambda found: found[1] or found[0], _MARKED.sub(" ", written))


def clause(
    index: Index,
    relation: str,
    modifiers: Sequence[str],
    written: str,
    profile: Profile,
    dates: DateReader,
) -> Query:
    relation = _relation(relation, modifiers)
    if index.kind == "everything":
        return Everything()
    text = literal(written)
    if not text.strip():
        raise QueryError("a term is empty", "empty")
    if index.kind != "point":
        return _value(index, relation, text)
    if "unmasked" not in modifiers:
        text = _SPECIAL.sub(lambda found: found[1] or _MARKS[found[0]], _MARKED.sub(" ", written))
    text = text.strip()
    if index.name == "date" or profile.access_points[index.name].years:
        words = text.split() if relation in ("all", "any") else [text]
        if relation in ("=", "all", "any") and all(map(YEAR.fullmatch, words)):
            years = [compare_years("=", word, profile, dates) for word in words]
            return any_of(years) if relation == "any" else all_of(years)
        if relation in _ORDERING or relation == "<>":
            if _MARKED.search(text):
                raise QueryError("a year takes no mask or anchor", "term", literal(written))
            return compare_years(relation, text, profile, dates)
    if relation in _ORDERING:
        raise QueryError(f"{relation} is for dates, not for {index.name}", "combination", relation)
    return _words(index.name, relation, text)


def _relation(relation: str, modifiers: Sequence[str]) -> str:
    relation = _OLD_RELATIONS.get(relation, relation)
    if relation not in RELATIONS:
        message = f"there is no relation {relation!r}; there are {' '.join(RELATIONS)}"
        raise QueryError(message, "relation", relation)
    for name in modifiers:
        is_unstemmed = name == "stem" and relation not in ("=", "all", "any")
        if is_unstemmed or name not in map(str.lower, MODIFIERS):
            message = f"the modifier {name!r} is not supported with {relation}"
            raise QueryError(message, "modifier", name)
    return "==" if relation == "=" and "string" in modifiers else relation


def _value(index: Index, relation: str, text: str) -> Query:
    """Ids and facet values are compared whole, and often hold a question mark."""
    if relation not in ("=", "==", "<>", "any"):
        raise QueryError("this index takes =, ==, <> or any", "combination", relation)
    values = text.split() if relation == "any" else [text]
    found = any_of(HasId(v) if index.kind == "id" else HasFacet(index.name, v) for v in values)
    return Not(found) if relation == "<>" else found


def _words(point: str, relation: str, text: str) -> Query:
    if relation in ("==", "<>"):
        whole = Term(_phrase(point, text).text, point, "phrase", True, True)
        return whole if relation == "==" else Not(whole)
    words = text.split()
    if relation == "adj" or (relation == "=" and len(words) > 1):
        return _phrase(point, text)
    mode: Literal["all", "any"] = "any" if relation == "any" else "all"
    if not _MARKED.search(text):
        return Term(text, point, mode)
    return (any_of if mode == "any" else all_of)(_word(point, word) for word in words)


def _word(point: str, word: str) -> Query:
    if word == ANY_CHARACTERS and point == "any":
        return Everything()
    if _TRUNCATED.fullmatch(word) or not _MARKED.search(word):
        return Term(word, point)
    return _phrase(point, word)


def _phrase(point: str, text: str) -> Term:
    inner = text.removeprefix(_ANCHOR).removesuffix(_ANCHOR).strip()
    if _ANCHOR in inner:
        raise QueryError(r"^ stands at the start or end of a term; write \^ to find one", "anchor")
    if not inner:
        raise QueryError("a term is empty", "empty")
    return Term(inner, point, "phrase", text.startswith(_ANCHOR), text.endswith(_ANCHOR))
