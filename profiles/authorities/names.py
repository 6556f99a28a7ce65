"""The index from names to entries, in which two files' entries for one thing become one."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from profiles.authorities.model import STARTER, Authority, merged
from profiles.text.folding import Folding

# Sources often differ by a few years over a birth or a death.
YEARS_OF_DOUBT = 10

_IGNORED = re.compile(r"[\s'`\"\-‐-―.,·・•‧]+")
_YEAR = re.compile(r"(?<!\d)\d{3,4}(?!\d)")


@dataclass(slots=True, eq=False)
class Indexed:
    """An entry with the keys of all its names, and of the headings that its sources give it."""

    entry: Authority
    keys: tuple[str, ...]
    headings: tuple[str, ...]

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
        for entry in sorted(entries, key=lambda entry: entry.sources == (STARTER,)):
            self._add(entry)

    def key(self, name: str) -> str:
        """A name folded, and without the spaces and marks in which romanisations differ."""
        folded = self.fold(name)
        return folded if folded.isalpha() else _IGNORED.sub("", folded)

    def _add(self, entry: Authority) -> None:
        keys = tuple(dict.fromkeys(map(self.key, entry.names)))
        new = Indexed(entry, keys, keys[:1])
        if known := self.by_id.get(entry.id) or self._same(new):
            keys = tuple(key for key in keys if key not in known.keys)
            known.entry = merged(known.entry, entry)
            known.keys += keys
            known.headings += new.headings
        else:
            self.all.append(known := new)
        self.by_id[entry.id] = known
        for key in filter(None, keys):
            self.by_key.setdefault(key, []).append(known)

    def _same(self, new: Indexed) -> Indexed | None:
        """The one entry of another file that is most evidently the same thing."""
        entry = new.entry
        if entry.kind == "time" or not self.all or self.all[0].entry.sources == entry.sources:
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

    @cached_property
    def ends(self) -> dict[str, set[Indexed]]:
        """The people whose longer names start or end with two characters: 子明 in 王子明."""
        found: dict[str, set[Indexed]] = {}
        for known in self.all:
            if known.entry.kind == "person":
                for key in known.keys:
                    if len(key) > 2:
                        found.setdefault(key[:2], set()).add(known)
                        found.setdefault(key[-2:], set()).add(known)
        return found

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


def _evidence(known: Indexed, new: Indexed) -> int:
    """Two or more means the same thing: an equal heading, or a heading and a second sign."""
    if new.keys[0] not in known.keys and not set(known.headings).intersection(new.keys):
        return 0
    shared = len(set(known.keys).intersection(new.keys))
    weight = shared + (new.keys[0] in known.headings)
    if new.entry.kind != "person":
        return weight
    years, other_years = (_YEAR.findall(side.entry.dates) for side in (known, new))
    if years and other_years:
        gap = min(abs(int(one) - int(other)) for one in years for other in other_years)
        return weight + 1 if gap <= YEARS_OF_DOUBT or shared > 2 else 0
    dynasty, other_dynasty = (
        set(side.entry.dynasty) - set(" 南北東西代朝") for side in (known, new)
    )
    if shared == 1 and dynasty and other_dynasty and dynasty.isdisjoint(other_dynasty):
        return 0
    return weight
