"""Put a query into the words that one target gets.

A target does not fold, so each word goes as typed, OR in the other script, OR under the
authorities' other names. What the target's character set cannot write is left out and reported.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from connectors.targets.charsets import lacking
from connectors.targets.interface import Unsupported
from connectors.targets.settings import TargetSettings
from profiles.query import (
    ANY_CHARACTERS,
    ONE_CHARACTER,
    And,
    Everything,
    Not,
    Or,
    Query,
    Term,
    all_of,
    any_of,
    walk,
)
from profiles.text.scripts import spellings

NOTHING = Or(())

_UNMASKED = str.maketrans("", "", ANY_CHARACTERS + ONE_CHARACTER)
_CONTROLS = dict.fromkeys([*range(0x20), 0x7F], " ")
#: How many other names a name may bring, tried in turn until the query is short enough.
_NAMES = (64, 16, 8, 4, 2, 1, 0)


class Named(NamedTuple):
    """Characters ``start`` to ``end`` of a term's text are a name, which has these other names."""

    start: int
    end: int
    names: Sequence[str]


class Worded(NamedTuple):
    query: Query
    notices: tuple[str, ...]


def worded(query: Query, names: Mapping[Term, Sequence[Named]], settings: TargetSettings) -> Worded:
    """The fullest wording within ``max_terms``. What was typed goes however long it is."""
    for most in _NAMES if settings.expand else ():
        found = _Wording(names, settings.query_encoding, True, most).of(query)
        if sum(isinstance(node, Term) for node, _ in walk(found.query)) <= settings.max_terms:
            if most < max((len(n.names) for named in names.values() for n in named), default=0):
                return Worded(found.query, (*found.notices, "not every other name was sent"))
            return found
    found = _Wording({}, settings.query_encoding, False, 0).of(query)
    if settings.expand and found.query != _Wording(names, "utf-8", True, 1).of(query).query:
        return Worded(found.query, (*found.notices, "other spellings and names were not sent"))
    return found


@dataclass
class _Wording:
    names: Mapping[Term, Sequence[Named]]
    encoding: str
    scripts: bool
    most_names: int
    notices: list[str] = field(default_factory=list)

    def of(self, query: Query) -> Worded:
        return Worded(self._node(query), tuple(dict.fromkeys(self.notices)))

    def _node(self, query: Query) -> Query:
        match query:
            case Term():
                return self._term(query)
            case Or(children):
                return _either(map(self._node, children))
            case And(children):
                wanted = [self._node(child) for child in children if not isinstance(child, Not)]
                refused = [self._node(child.child) for child in children if isinstance(child, Not)]
                return _without(_both(wanted), refused)
            case Not(child):
                return _without(Everything(), [self._node(child)])
        return query

    def _term(self, term: Term) -> Query:
        text = term.text.translate(_CONTROLS)
        found = _either([self._words(term, text), self._renamed(term, text)])
        if missing := lacking(text.translate(_UNMASKED), self.encoding):
            lack = f"its character set, {self.encoding}, has no {' '.join(missing)}"
            if found == NOTHING:
                raise Unsupported(lack)
            sent = dict.fromkeys(n.text for n, _ in walk(found) if isinstance(n, Term))
            self.notices.append(f"{lack}, so it was asked for {', '.join(sent)}")
        return found

    def _words(self, term: Term, text: str) -> Query:
        words = [self._spelled(term, word) for word in _split(term, text)]
        return _either(words) if term.mode == "any" or not words else _both(words)

    def _spelled(self, term: Term, text: str) -> Query:
        """As typed and in the other script; without ``scripts``, the first that can be written."""
        written = [
            replace(term, text=spelling, mode="phrase" if term.mode == "phrase" else "all")
            for spelling in dict.fromkeys((*_written(text), *_unmasked(text)))
            if not lacking(spelling.translate(_UNMASKED), self.encoding)
        ]
        return _either(written if self.scripts else written[:1])

    def _renamed(self, term: Term, text: str) -> Query:
        """The text with its names replaced by their other names."""
        named = self.names.get(term, ()) if self.most_names else ()
        parts: list[Query] = []
        at = 0

        def add_between(start: int, end: int) -> None:
            # A mask or a bracket that touches a name is no part of the words beside it.
            rest = text[start:end]
            marks = "".join(c for c in rest if not _is_searchable(c)) + ANY_CHARACTERS
            rest = rest.lstrip(marks if start else "").rstrip(marks if end < len(text) else "")
            parts.extend([self._words(term, rest)] if _split(term, rest) else [])

        for start, end, others in named:
            forms = [
                self._spelled(replace(term, mode="phrase") if " " in name else term, name)
                for name in others[: self.most_names]
            ]
            if len(named) > 1:
                forms.insert(0, self._words(term, text[start:end]))
            add_between(at, start)
            parts.append(_either(forms))
            at = end
        if not parts:
            return NOTHING
        add_between(at, len(text))
        return _either(parts) if term.mode == "any" else _both(parts)


def _split(term: Term, text: str) -> list[str]:
    """A term's words, or its phrase. Punctuation alone is no word."""
    whole = term.mode == "phrase" or term.at_start or term.at_end
    pieces = [" ".join(text.split())] if whole else text.split()
    return [piece for piece in pieces if any(map(_is_searchable, piece))]


def _written(text: str) -> list[str]:
    """As typed first. Taiwan's catalogues have 台灣 as often as the standard 臺灣."""
    forms = [text, *spellings(text)]
    return forms + [form.replace("臺", "台") for form in forms]


def _unmasked(text: str) -> list[str]:
    """Chinese matches anywhere in a value here, so 山* also means 山 itself."""
    bare = text.strip(ANY_CHARACTERS)
    return _written(bare) if bare and min(bare) >= "\u2e80" else []


def _is_searchable(character: str) -> bool:
    # Private-use characters and masks are not printable.
    return character.isalnum() or not character.isprintable()


def _either(queries: Iterable[Query]) -> Query:
    found = any_of(queries)
    return any_of(dict.fromkeys(found.children)) if isinstance(found, Or) else found


def _both(queries: Sequence[Query]) -> Query:
    return NOTHING if NOTHING in queries else all_of(queries)


def _without(wanted: Query, refused: Sequence[Query]) -> Query:
    """Targets have AND NOT, but no NOT alone."""
    nots = [Not(query) for query in refused if query != NOTHING]
    if wanted == NOTHING or not nots:
        return wanted
    return And((*(wanted.children if isinstance(wanted, And) else [wanted]), *nots))
