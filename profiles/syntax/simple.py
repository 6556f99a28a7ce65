"""What people type into a search box: words, "phrases", OR, -word, creator:name, word*.

Nothing is a syntax error: whatever cannot be read as syntax is searched as words.
"""

import re
from dataclasses import dataclass, replace
from typing import Literal

from profiles.profile import Profile
from profiles.query import ANY_CHARACTERS, ONE_CHARACTER, Not, Or, Query, Term, all_of, any_of

_DEEPEST = 16
_OPERATORS = ("OR", "AND", "NOT")
_QUOTES = '"“”＂'
_PHRASE = re.compile(f"[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]")
_PREFIX = re.compile(r"([\w-]{1,30})[:：]\s*(?=\S)")
_MINUS = re.compile(r"[-－](?=[^\s\-－])")
_SPACE = re.compile(r"\s*")
_WORD = re.compile(rf"\S[^\s{_QUOTES}]*")
_WORD_BETWEEN_BRACKETS = re.compile(rf"\S[^\s{_QUOTES}()（）]*")
_GROUPING = re.compile(r"(?:^|[\s)）])(?:OR|AND|NOT)[\s(（]|(?:[:：]|(?:^|\s)[-－])[(（]")
_UNIT_OF_TIME = re.compile(r"(?:\s+(?:dynasty|period|century|BCE?|CE|AD)\b)*", re.IGNORECASE)
_TRUNCATED = re.compile(r"(?<=[^\W_]{2})\*$")
_HAS_CONTENT = re.compile(r"[^\W_]|[\u2e80-\u2fff\u3200-\u33ff\ue000-\uf8ff\U00020000-\U0010fffd]")
_NO_MASKS = str.maketrans(ANY_CHARACTERS + ONE_CHARACTER, "  ")

Mode = Literal["all", "any"]


def parse_simple(text: str, profile: Profile, mode: Mode = "all", point: str = "any") -> Query:
    """With mode ``any``, one of the words is enough, but what is excluded stays excluded."""
    text = text.translate(_NO_MASKS).strip()
    if text in ("", "*"):
        return all_of(())
    return _Parser(text, profile, mode).sequence(point, 0) or Term(text, point, mode)


@dataclass(frozen=True, slots=True)
class _Clause:
    """``plain`` words, without prefix, quotes or operator, join their plain neighbours."""

    query: Query
    plain: bool = False


class _Parser:
    def __init__(self, text: str, profile: Profile, mode: Mode) -> None:
        self._text, self._profile, self._mode = text, profile, mode
        self._at = 0
        # Catalogue text is full of brackets, so they group only beside other syntax.
        self._brackets = _GROUPING.search(text) is not None

    def sequence(self, point: str, depth: int) -> Query | None:
        clauses: list[_Clause] = []
        while self._skip_space():
            if depth and self._text[self._at] in ")）":
                self._at += 1
                break
            operator = self._operator(bool(clauses))
            clause = self._clause(point, depth, negated=operator == "NOT")
            if clause is None:
                continue
            last = clauses[-1] if clauses else None
            if last and operator == "OR":
                clauses[-1] = _Clause(any_of([last.query, clause.query]))
            elif last and operator == "AND":
                clauses[-1] = _Clause(all_of([last.query, clause.query]))
            else:
                clauses.append(clause)
        queries = [query for query in _joined(clauses) if _has_content(query)]
        if not queries:
            return None
        wanted = [query for query in queries if not isinstance(query, Not)]
        if self._mode == "any" and wanted:
            queries = [any_of(wanted), *(query for query in queries if isinstance(query, Not))]
        return all_of(queries)

    def _skip_space(self) -> bool:
        self._take(_SPACE)
        return self._at < len(self._text)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self._text, self._at)
        if found:
            self._at = found.end()
        return found

    def _operator(self, has_left_side: bool) -> str:
        """An operator with something on each side of it; else it is left to be read as a word."""
        start = self._at
        word = self._take(_WORD_BETWEEN_BRACKETS)
        is_operator = word and word[0] in _OPERATORS and (has_left_side or word[0] == "NOT")
        if word and is_operator and self._skip_space() and self._text[self._at] not in ")）":
            return self._operator(False) or word[0] if word[0] == "AND" else word[0]
        self._at = start
        return ""

    def _clause(self, point: str, depth: int, negated: bool) -> _Clause | None:
        # The minus of when:-221 comes after the prefix, so it stays with its year.
        negated = bool(self._take(_MINUS)) or negated
        prefix = _PREFIX.match(self._text, self._at)
        named = prefix and self._profile.find_access_point(prefix[1])
        if prefix and named:
            self._at, point = prefix.end(), named.name
        query: Query | None
        plain = False
        if phrase := self._take(_PHRASE):
            query = Term(phrase[1], point, "phrase")
        elif self._brackets and self._text[self._at] in "(（" and depth < _DEEPEST:
            self._at += 1
            query = self.sequence(point, depth + 1)
        else:
            word = self._take(_WORD_BETWEEN_BRACKETS if depth else _WORD)
            assert word is not None
            # when:Qing dynasty, when:3rd century BC
            unit = self._take(_UNIT_OF_TIME) if named and named.years else None
            text = _TRUNCATED.sub(ANY_CHARACTERS, word[0]) + (unit[0] if unit else "")
            query = Term(text, point, self._mode)
            plain = not (named or negated)
        if query is None or not (plain or _has_content(query)):
            return None
        return _Clause(Not(query) if negated else query, plain)


def _joined(clauses: list[_Clause]) -> list[Query]:
    """Neighbouring plain words make one term, so that a name or a title is seen whole."""
    queries: list[Query] = []
    joinable = False
    for clause in clauses:
        last = queries[-1] if joinable and clause.plain else None
        if isinstance(last, Term) and isinstance(clause.query, Term):
            queries[-1] = replace(last, text=f"{last.text} {clause.query.text}")
        else:
            queries.append(clause.query)
        joinable = clause.plain
    return queries


def _has_content(query: Query) -> bool:
    if isinstance(query, Or):
        return any(map(_has_content, query.children))
    return not isinstance(query, Term) or _HAS_CONTENT.search(query.text) is not None
