"""Which other names a search term stands for, and which of them would flood its result."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

from profiles.authorities.model import STARTER, Authority
from profiles.authorities.names import Indexed, Names

MOST_SEARCHED = 16
MOST_SEARCHED_WITH_NARROWER = 64
MOST_OFFERED = 30
# A heading that more entries share than this says too little about any of them.
MOST_NAMESAKES = 2
# How many other people's names a person's two-character heading, or alias, may begin or end.
MOST_HEADING_OVERLAPS = 3
MOST_ALIAS_OVERLAPS = 1


@dataclass(frozen=True, slots=True)
class Expansion:
    """The entries that have ``term`` as a name, the other names to search, and those to offer.

    An offer's relation is ``candidate`` (an entry that the term may mean), ``alias`` (a name held
    back), ``broader``, ``narrower`` or ``related``. ``term`` is folded; ``typed`` is for showing.
    """

    term: str
    authorities: tuple[Authority, ...]
    searched: tuple[str, ...]
    offered: tuple[tuple[str, str], ...]
    typed: str = ""


@dataclass(frozen=True, slots=True)
class Expander:
    names: Names
    everyday: Callable[[str], bool]

    def expand(self, text: str, kinds: Collection[str], narrower: bool) -> Expansion | None:
        key, matched = self._matched(text, kinds)
        if not matched:
            return None
        meant = [known for known in matched if self.identifies(key, known)]
        wanted = [name for known in meant for name in self._safe_names(known)]
        if narrower:
            wanted += self._descendants(meant)
        term = self.names.fold(text).strip()
        # Chinese matches inside words, so the term already finds the names that hold it.
        fresh = {
            folded: name
            for name in wanted
            if (folded := self.names.fold(name)) != term and (term.isascii() or term not in folded)
        }
        searched = [*fresh.values()][: MOST_SEARCHED_WITH_NARROWER if narrower else MOST_SEARCHED]
        covered = {term, *map(self.names.fold, searched)}
        offered = dict.fromkeys(
            (relation, name)
            for relation, name in self._offers(matched, meant)
            if (folded := self.names.fold(name)) not in covered
            and not (relation == "alias" and term in folded)
        )
        entries = tuple(known.entry for known in (meant or matched)[:MOST_OFFERED])
        return Expansion(text, entries, tuple(searched), tuple(offered)[:MOST_OFFERED])

    def identifies(self, key: str, known: Indexed) -> bool:
        """Whether a name points clearly enough at an entry to be expanded from, or searched for."""
        bearers = self._bearers(key)
        person = known.entry.kind == "person"
        if known not in bearers:
            return False
        if key in known.headings:
            rivals = [other for other in bearers if key in other.headings]
            if sum(other.entry.kind == known.entry.kind for other in rivals) > MOST_NAMESAKES:
                return person and STARTER in known.entry.sources and key == known.headings[-1]
            # Subjects and places are ordinary words by nature, and famous names are meant.
            if not person or (STARTER in known.entry.sources and key == known.headings[-1]):
                return True
            if any(other.entry.kind != "person" for other in rivals):
                return False
        # A person called after a place or a thing does not make its name doubtful.
        elif sum(person or other.entry.kind != "person" for other in bearers) > 1:
            return False
        if len(key) < (3 if key.isascii() else 2):
            return False
        # The starter's synonyms were chosen as such: 荷花 is an everyday word, and means 蓮花.
        if (person or not known.starter_only) and self.everyday(key):
            return False
        if person and len(key) == 2:
            most = MOST_HEADING_OVERLAPS if key in known.headings else MOST_ALIAS_OVERLAPS
            return self.names.overlaps(key, known) <= most
        return True

    def _matched(self, text: str, kinds: Collection[str]) -> tuple[str, list[Indexed]]:
        """The term's key and the entries that bear it. An English subject may be in the plural."""
        key = self.names.key(text)
        if found := [known for known in self._bearers(key) if known.entry.kind in kinds]:
            return key, found
        if "subject" in kinds and key.isascii() and key.endswith("s"):
            for singular in (key[:-1], key.removesuffix("es"), key.removesuffix("ies") + "y"):
                if found := [k for k in self._bearers(singular) if k.entry.kind == "subject"]:
                    return singular, found
        return key, []

    def _bearers(self, key: str) -> list[Indexed]:
        """The entries with this name. The starter's subjects and places yield to an operator's."""
        bearers = self.names.by_key.get(key, [])
        if len(bearers) < 2:
            return bearers
        own = {known.entry.kind for known in bearers if not known.starter_only} - {"person"}
        return [known for known in bearers if not (known.starter_only and known.entry.kind in own)]

    def _safe_names(self, known: Indexed) -> list[str]:
        """The heading first, and last the names that only lengthen another, for the cap to cut."""
        keys = {name: self.names.key(name) for name in known.entry.names}
        safe = {
            name: key
            for name, key in keys.items()
            if not _occurs_by_chance(key, known) and self.identifies(key, known)
        }
        short = [key for key in safe.values() if not key.isascii()]
        return sorted(
            safe,
            key=lambda name: (
                name != known.entry.name and any(k != safe[name] and k in safe[name] for k in short)
            ),
        )

    def _descendants(self, meant: list[Indexed]) -> list[str]:
        """Narrower terms at any depth, the nearest first, and after them their aliases."""
        terms: list[str] = []
        queue = list(meant)
        for parent in queue:
            if len(terms) > MOST_SEARCHED_WITH_NARROWER:
                break
            for name in self.names.linked(parent, "narrower"):
                terms.append(name)
                key = self.names.key(name)
                queue += [
                    child
                    for child in self._bearers(key)
                    if child.entry.kind == parent.entry.kind
                    and child not in queue
                    and self.identifies(key, child)
                ]
        return terms + [name for child in queue[len(meant) :] for name in self._safe_names(child)]

    def _offers(self, matched: list[Indexed], meant: list[Indexed]) -> Iterator[tuple[str, str]]:
        for relation in ("broader", "related", "narrower"):
            for known in meant:
                yield from _labelled(relation, self.names.linked(known, relation)[:MOST_OFFERED])
        for known in meant:
            yield from _labelled("alias", known.entry.names)
        others = [known.entry.name for known in matched if known not in meant]
        yield from _labelled("candidate", others[:MOST_OFFERED])


def _occurs_by_chance(key: str, known: Indexed) -> bool:
    """Of a large file's many two-character aliases of people, some are in any text: 印文, 松石."""
    short = known.entry.kind == "person" and len(key) == 2
    return short and key not in known.headings and key not in known.chosen


def _labelled(relation: str, names: Iterable[str]) -> Iterator[tuple[str, str]]:
    return ((relation, name) for name in names)
