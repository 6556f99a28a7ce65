"""All loaded authority entries: look-up, browsing, completion and expansion."""

import re
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property, lru_cache
from heapq import nsmallest

from profiles.authorities.bulk import collector_paused
from profiles.authorities.expansion import Expander, Expansion
from profiles.authorities.model import STARTER, Authority
from profiles.authorities.names import Indexed, Names
from profiles.dates import Era
from profiles.text.folding import Folding

_CHINESE_WORD = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]{2,8}")
_SPAN = re.compile(r"(-?\d+)?/(-?\d+)?")


class Authorities:
    """``everyday`` says whether a folded word is a common one that is not a name."""

    def __init__(
        self, entries: Iterable[Authority], folding: Folding, everyday: Callable[[str], bool]
    ) -> None:
        with collector_paused():
            self._names = Names(entries, folding)
        self._expander = Expander(self._names, everyday)
        self._expand = lru_cache(maxsize=4096)(self._expander.expand)

    def __len__(self) -> int:
        return len(self._names.all)

    def get(self, id: str) -> Authority | None:
        known = self._names.by_id.get(id)
        return known.entry if known else None

    def ids(self, id: str) -> list[str]:
        """The ids that the files give to the entries which were joined into this one."""
        known = self._names.by_id.get(id)
        return [other for other, found in self._names.by_id.items() if found is known]

    def lookup(self, text: str, kind: str | None = None) -> list[Authority]:
        """The entries that have this name: first as their heading, then as an alias."""
        key = self._names.key(text)
        found = sorted(self._names.by_key.get(key, ()), key=lambda known: key not in known.headings)
        return [known.entry for known in found if kind in (None, known.entry.kind)]

    def browse(
        self, kind: str | None = None, prefix: str = "", offset: int = 0, limit: int = 50
    ) -> tuple[int, list[Authority]]:
        """How many entries have a name with this prefix, and a page of them in heading order."""
        if start := self._names.key(prefix):
            having = {known for key in self._starting(start) for known in self._names.by_key[key]}
            found = sorted(having, key=_heading_order)
        else:
            found = self._in_order
        if kind is not None:
            found = [known for known in found if known.entry.kind == kind]
        return len(found), [known.entry for known in found[offset : offset + limit]]

    def complete(self, prefix: str, limit: int = 10) -> list[tuple[str, Authority]]:
        """Names with this prefix, as written, each with its entry, which is given once.

        The name typed in full comes first, then well-known entries, headings and short names.
        """
        start = self._names.key(prefix)
        best: dict[Indexed, tuple[bool, bool, bool, int, str]] = {}
        for key in self._starting(start) if start else ():
            for known in self._names.by_key[key]:
                obscure = STARTER not in known.entry.sources
                rank = (key != start, obscure, key not in known.headings, len(key), key)
                best[known] = min(rank, best.get(known, rank))
        return [
            (next(n for n in known.entry.names if self._names.key(n) == rank[-1]), known.entry)
            for known, rank in nsmallest(limit, best.items(), key=lambda item: item[1])
        ]

    def expand(self, text: str, kinds: Collection[str], narrower: bool = False) -> Expansion | None:
        """What to search and to offer beside a term; None if no entry of these kinds has it."""
        return self._expand(text, frozenset(kinds), narrower)

    def words(self) -> Iterator[str]:
        """Folded Chinese names that a segmenter may keep whole.

        The two-character names of a large file are left out: they occur by chance across the
        words of a query.
        """
        for key, bearers in self._names.by_key.items():
            whole = len(key) > 2 or any(key in known.chosen for known in bearers)
            if whole and _CHINESE_WORD.fullmatch(key):
                yield key

    def eras(self) -> list[Era]:
        """The reigns and periods of the time authorities, for reading dates."""
        found = []
        for entry in (known.entry for known in self._names.all if known.entry.kind == "time"):
            if span := _SPAN.fullmatch(entry.dates):
                start, end = (int(year) if year else None for year in span.groups())
                ruler = dict(entry.details).get("ruler", "")
                found += [Era(name, entry.dynasty, ruler, start, end) for name in entry.names]
        return found

    @cached_property
    def _in_order(self) -> list[Indexed]:
        return sorted(self._names.all, key=_heading_order)

    @cached_property
    def _keys(self) -> list[str]:
        return sorted(self._names.by_key)

    def _starting(self, start: str) -> list[str]:
        keys = self._keys
        return keys[bisect_left(keys, start) : bisect_left(keys, start + "\U0010ffff")]


def _heading_order(known: Indexed) -> tuple[str, str]:
    return known.keys[0], known.entry.id
