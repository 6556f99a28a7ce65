"""The index from names to entries, in which two files' entries for one thing become one."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from profiles.authorities.model import STARTER, Authority, merged
from profiles.text.folding import Folding

# Sources often differ by a few years over a birth or a death.
YEARS_OF_DOUBT = 10

# A file of more entries than this is a general dictionary, not chosen for one collection.
LARGE_FILE = 1000

_IGNORED = re.compile(r"[\s'`\"\-‐-―.,·・•‧]+")
_YEAR = re.compile(r"(?<!\d)\d{3,4}(?!\d)")


@dataclass(slots=True, eq=False)
class Indexed:
    """An entry with the keys of its names.

    ``headings`` are those that any of its files has as the heading, and ``chosen`` those that
    come from a file that is not large.
    """

    entry: Authority
    keys: tuple[str, ...]
    headings: tuple[str, ...]
    chosen: tuple[str, ...]

    @property
    def starter_only(self) -> bool:
        return self.entry.sources == (STARTER,)


class Names:
    def __init__(self, entries: Iterable[Authority], folding: Folding) -> None:
        self.fold = folding.fold
        self.all: list[Indexed] = []
        self.by_id: dict[str, Indexed] = {}
        self.by_key: dict[str, list[Indexed]] = {}
        # The starter set comes last, so that an operator's heading stands.
        files: dict[tuple[str, ...], list[Authority]] = {}
        for entry in entries:
            files.setdefault(entry.sources, []).append(entry)
        for number, sources in enumerate(sorted(files, key=lambda found: found == (STARTER,))):
            chosen = len(files[sources]) <= LARGE_FILE
            for entry in files[sources]:
                keys = tuple(dict.fromkeys(map(self.key, entry.names)))
                new = Indexed(entry, keys, keys[:1], keys if chosen else ())
                self._add(new, self.by_id.get(entry.id) or (self._same(new) if number else None))

    def key(self, name: str) -> str:
        """A name folded, and without the spaces and marks in which romanisations differ."""
        folded = self.fold(name)
        return folded if folded.isalpha() else _IGNORED.sub("", folded)

    def _add(self, new: Indexed, known: Indexed | None) -> None:
        keys = new.keys
        if known:
            keys = tuple(key for key in keys if key not in known.keys)
            known.entry = merged(known.entry, new.entry)
            known.keys += keys
            known.headings += new.headings
            known.chosen += new.chosen
        else:
            self.all.append(known := new)
        self.by_id[new.entry.id] = known
        for key in filter(None, keys):
            self.by_key.setdefault(key, []).append(known)

    def _same(self, new: Indexed) -> Indexed | None:
        """The one entry of another file that is most evidently the same thing."""
        entry = new.entry
        if entry.kind == "time":
            return None
        evidence = {
            known: _evidence(known, new)
            for key in new.keys
            for known in self.by_key.get(key, ())
            if known.entry.kind == entry.kind and set(known.entry.sources).isdisjoint(entry.sources)
        }
        most = max(evidence.values(), default=0)
        best = [known for known, weight in evidence.items() if weight == most]
        return best[0] if most >= 2 and len(best) == 1 else None

    def overlaps(self, key: str, known: Indexed) -> int:
        """How many other people's names start or end with two characters, as 王子明 with 子明."""
        return self._ends[key] - (key in _ends_of(known))

    @cached_property
    def _ends(self) -> Counter[str]:
        people = (known for known in self.all if known.entry.kind == "person")
        return Counter(end for known in people for end in _ends_of(known))

    @cached_property
    def inverse(self) -> dict[tuple[str, str], list[Indexed]]:
        """By relation and key, the entries that have that relation to the key by their own word."""
        found: dict[tuple[str, str], list[Indexed]] = {}
        for known in self.all:
            entry = known.entry
            for relation, names in (
                ("narrower", entry.broader),
                ("broader", entry.narrower),
                ("related", entry.related),
            ):
                for name in names:
                    found.setdefault((relation, self.key(name)), []).append(known)
        return found

    def linked(self, known: Indexed, relation: str) -> list[str]:
        """An entry's broader, narrower or related names, whichever side states the link."""
        stated: tuple[str, ...] = getattr(known.entry, relation)
        implied = [
            other.entry.name
            for key in known.headings
            for other in self.inverse.get((relation, key), ())
            if other is not known and other.entry.kind == known.entry.kind
        ]
        return list(dict.fromkeys((*stated, *implied)))


def _ends_of(known: Indexed) -> set[str]:
    return {end for key in known.keys if len(key) > 2 for end in (key[:2], key[-2:])}


def _evidence(known: Indexed, new: Indexed) -> int:
    """Two or more means the same thing.

    That takes an equal heading, or one's heading among the other's names and a second sign, or
    for people any shared name and the same years. Other years or another dynasty speak against.
    """
    shared = len(set(known.keys).intersection(new.keys))
    headed = new.keys[0] in known.keys or not set(known.headings).isdisjoint(new.keys)
    weight = shared + (new.keys[0] in known.headings) if headed else 0
    if new.entry.kind != "person":
        return weight
    years, other_years = (_YEAR.findall(side.entry.dates) for side in (known, new))
    if years and other_years:
        if len(years) == 2 and years == other_years:
            return max(weight, shared) + 2
        gap = min(abs(int(one) - int(other)) for one in years for other in other_years)
        return weight + 1 if gap <= YEARS_OF_DOUBT or shared > 2 else 0
    ours, theirs = (set(side.entry.dynasty) - set(" 南北東西代朝") for side in (known, new))
    return 0 if shared == 1 and ours and theirs and ours.isdisjoint(theirs) else weight
