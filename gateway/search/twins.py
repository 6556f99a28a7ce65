"""Find the records of different repositories that describe one object.

Only a strong identifier counts: a URL, an ISBN, a DOI or an OAI id. Equal titles never do.
"""

import asyncio
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from gateway.search.local import LocalSession
from gateway.search.source import Session
from indexers import objects
from profiles.identifiers import partners

#: A repository, and the id of one of its records.
Place = tuple[str, str]

_MOST_KNOWN = 50_000
_MOST_SELECTIONS = 500


class Known:
    """The identifiers of local records that were hits lately; reading a record costs far more."""

    def __init__(self) -> None:
        self._keys: dict[tuple[str, Place], frozenset[str]] = {}
        self._sharing: dict[tuple[str, ...], frozenset[str]] = {}

    async def sharing(self, sessions: Mapping[str, Session]) -> frozenset[str]:
        """The repositories that may have an object in common: all, unless each can tell."""
        held = {
            id: session.fingerprints
            for id, session in sessions.items()
            if isinstance(session, LocalSession) and session.fingerprints is not None
        }
        if not held or len(held) < len(sessions):
            return frozenset(sessions)
        key = (*held, *(session.version for session in sessions.values()))
        if (found := self._sharing.get(key)) is None:
            if len(self._sharing) > _MOST_SELECTIONS:
                self._sharing.clear()
            found = self._sharing[key] = await asyncio.to_thread(objects.sharing, held)
        return found

    def recall(
        self, places: Iterable[Place], versions: Mapping[str, str]
    ) -> dict[Place, frozenset[str]]:
        found = ((place, self._keys.get((versions[place[0]], place))) for place in places)
        return {place: keys for place, keys in found if keys is not None}

    def remember(self, keys: Mapping[Place, frozenset[str]], versions: Mapping[str, str]) -> None:
        """A live target has no version, so nothing of it is kept."""
        if len(self._keys) > _MOST_KNOWN:
            self._keys.clear()
        self._keys |= {(v, place): keys[place] for place in keys if (v := versions[place[0]])}


def shared_within(samples: Iterable[Iterable[Iterable[str]]]) -> set[str]:
    """The identifiers that several records of one repository have: a set's ISBN, a list's URL."""
    counts = (Counter(key for keys in sample for key in keys) for sample in samples)
    return {key for count in counts for key, records in count.items() if records > 1}


def twins(
    order: Sequence[Place], keys: Mapping[Place, frozenset[str]], vague: set[str]
) -> dict[Place, list[Place]]:
    """For each object that several repositories hold: its first record, and the later ones.

    Later records never change what was decided for earlier ones, so pages agree with each other.
    """
    leaders: dict[str, Place] = {}
    others: dict[Place, list[Place]] = {}
    for place in order:
        own = sorted(keys.get(place, frozenset()) - vague)
        candidates = (leaders[key] for key in partners(own) if key in leaders)
        for leader in candidates:
            if all(held[0] != place[0] for held in (leader, *others.get(leader, ()))):
                others.setdefault(leader, []).append(place)
                break
        else:
            leader = place
        for key in own:
            leaders.setdefault(key, leader)
    return others
