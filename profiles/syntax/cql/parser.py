"""The grammar of CQL. Its booleans bind equally, from the left."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from profiles.dates import DateReader
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.query import Not, Query, all_of, any_of
from profiles.syntax.cql.clauses import clause, literal
from profiles.syntax.cql.indexes import Index, Scope
from profiles.syntax.cql.sorting import sort_order
from profiles.syntax.cql.tokens import tokens

#: Parentheses inside each other. The gateway's own limit applies to the tree that is left.
DEEPEST = 100

_BOOLEANS = ("and", "or", "not", "prox")
_COMPARISONS = ("=", "==", "<>", "<", "<=", ">", ">=")
_ANYWHERE = Index("point", "any")


class Parsed(NamedTuple):
    """``sort`` is spelled as the API spells it; it is empty without ``sortBy``."""

    query: Query
    sort: str = ""


@dataclass(frozen=True, slots=True)
class _Clause:
    index: str | None
    relation: str
    modifiers: list[str]
    term: str


#: A part of the tree, made only once the whole query is known to be well-formed.
_Later = Callable[[], Query]


def parse_cql(text: str, profile: Profile, dates: DateReader) -> Parsed:
    """Whatever is wrong with the query, the error is a ``QueryError``."""
    parser = _Parser(text)
    scope = parser.prefixes(Scope(profile))
    query = parser.sequence(scope, dates, 0)
    keys = parser.sort_keys(scope)
    parser.finish("and, or, not or sortBy (put several words in quotation marks)")
    return Parsed(query(), sort_order(keys, scope) if keys else "")


def parse_scan_clause(text: str, profile: Profile) -> tuple[str, str]:
    """The access point, and the term at which its list is opened."""
    parser = _Parser(text)
    scope = parser.prefixes(Scope(profile))
    found = parser.clause(scope)
    parser.finish("the end of the clause")
    index = _ANYWHERE if found.index is None else scope.index(found.index)
    if index.kind != "point":
        raise QueryError(f"{found.index} cannot be scanned", "access-point", found.index or "")
    if found.relation not in ("=", "==", "exact", "scr", "adj", "all", "any"):
        raise QueryError("a scan takes the relation = or ==", "relation", found.relation)
    if found.modifiers:
        raise QueryError("a scan takes no modifier", "modifier", found.modifiers[0])
    return index.name, literal(found.term)


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens = tokens(text)[::-1]

    def prefixes(self, scope: Scope) -> Scope:
        while self._take(">"):
            prefix, identifier = "", self._text("a context set")
            if self._take("="):
                prefix, identifier = identifier, self._text("a context set's identifier")
            scope = scope.with_prefix(prefix, identifier)
        return scope

    def sequence(self, scope: Scope, dates: DateReader, depth: int) -> _Later:
        first, rest = self._operand(scope, dates, depth), []
        while operator := self._take(*_BOOLEANS):
            rest.append((operator, self._modifiers(scope), self._operand(scope, dates, depth)))

        def joined() -> Query:
            query = first()
            for operator, modifiers, operand in rest:
                query = _join(query, operator, modifiers, operand)
            return query

        return joined

    def clause(self, scope: Scope) -> _Clause:
        first = self._text("a term")
        following = self._tokens[-1]
        is_named = following.kind == "word" and not following.among(*_BOOLEANS, "sortby")
        if is_named and self._tokens[-2].kind == "end":
            raise self._expected("and, or or not (put several words in quotation marks)")
        if not (is_named or following.among(*_COMPARISONS)):
            return _Clause(None, "=", [], first)
        relation = scope.within("cql", self._tokens.pop().text)
        return _Clause(first, relation, self._modifiers(scope), self._text("a term"))

    def sort_keys(self, scope: Scope) -> list[tuple[str, list[str]]]:
        keys: list[tuple[str, list[str]]] = []
        if self._take("sortby"):
            while not keys or self._tokens[-1].is_text:
                keys.append((self._text("an index to sort by"), self._modifiers(scope, "sort")))
        return keys

    def finish(self, expected: str) -> None:
        if self._tokens[-1].kind != "end":
            raise self._expected(expected)

    def _operand(self, scope: Scope, dates: DateReader, depth: int) -> _Later:
        if not self._take("("):
            found = self.clause(scope)
            return lambda: clause(
                _ANYWHERE if found.index is None else scope.index(found.index),
                found.relation,
                found.modifiers,
                found.term,
                scope.profile,
                dates,
            )
        if depth >= DEEPEST:
            raise QueryError(f"parentheses are nested more than {DEEPEST} deep", "too-deep")
        inner = self.sequence(self.prefixes(scope), dates, depth + 1)
        if not self._take(")"):
            raise self._expected("and, or, not or )")
        return inner

    def _modifiers(self, scope: Scope, context_set: str = "cql") -> list[str]:
        """One that has a value keeps it, and so is none of those that are supported."""
        found = []
        while self._take("/"):
            name = scope.within(context_set, self._text("a modifier"))
            if comparison := self._take(*_COMPARISONS):
                name += comparison + self._text("the modifier's value")
            found.append(name)
        return found

    def _take(self, *names: str) -> str:
        return self._tokens.pop().text.lower() if self._tokens[-1].among(*names) else ""

    def _text(self, expected: str) -> str:
        if not self._tokens[-1].is_text:
            raise self._expected(expected)
        return self._tokens.pop().text

    def _expected(self, expected: str) -> QueryError:
        token = self._tokens[-1]
        found = "the end" if token.kind == "end" else repr(token.text[:40])
        message = f"CQL, at character {token.place}: expected {expected}, found {found}"
        return QueryError(message, "syntax", str(token.place))


def _join(left: Query, operator: str, modifiers: list[str], right: _Later) -> Query:
    if operator == "prox":
        raise QueryError("prox is not supported; adj finds words side by side", "proximity")
    if modifiers:
        raise QueryError(f"{operator} takes no modifier", "boolean-modifier", modifiers[0])
    if operator == "or":
        return any_of([left, right()])
    return all_of([left, Not(right()) if operator == "not" else right()])
