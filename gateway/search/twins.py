"""Find the records of different repositories that describe one object.

Only a strong identifier counts: a URL, an ISBN, a DOI or an OAI id. Equal titles never do.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from urllib.parse import unquote

from profiles.record import Record

#: A repository, and the id of one of its records.
Place = tuple[str, str]

_URL = re.compile(r"https?://(?:www\.)?([^/?#\s]+?)(?::(?:80|443))?([/?#]\S*)?", re.IGNORECASE)
_DOI = re.compile(
    r"(?:https?://(?:dx\.|www\.)?doi\.org/|info:doi/|(?:urn:)?doi:?\s*)?(10\.[0-9]{4,9}/\S+)",
    re.IGNORECASE,
)
_OAI = re.compile(r"oai:[^\s:]+:\S+")
_ISBN = re.compile(
    r"((?:urn:)?isbn(?:-1[03])?[:\s]*)?((?:97[89][- ]?)?(?:[0-9][- ]?){9}[0-9x])(?![0-9a-z./-])",
    re.IGNORECASE,
)
_HOME_PAGE = re.compile(r"/*(?:(?:index|default|home)\.\w+)?", re.IGNORECASE)
#: Starts ten digits that nothing calls an ISBN: one accession number in eleven would pass for one.
_MAYBE = "maybe-"
_MOST_KNOWN = 50_000


class Known:
    """The identifiers of local records that were hits lately; reading a record costs far more."""

    def __init__(self) -> None:
        self._keys: dict[tuple[str, Place], frozenset[str]] = {}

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


def strong_identifiers(record: Record) -> frozenset[str]:
    """Each in a form that does not depend on how it was written."""
    written = [(f.value, f"{f.path} {f.scheme}") for f in record.under("identifier")]
    written += [(record.url or "", ""), (record.id if ":" in record.id else "", "")]
    return frozenset(key for text, label in written if text for key in _keys(text, label))


def _keys(text: str, label: str) -> Iterator[str]:
    text = unicodedata.normalize("NFKC", text[:2000]).strip()
    if found := _DOI.fullmatch(text):
        yield f"doi:{unquote(found[1]).lower()}"
    elif found := _URL.fullmatch(text):
        if not _HOME_PAGE.fullmatch(found[2] or ""):
            yield f"url:{found[1].lower()}{unquote(found[2]).rstrip('/')}"
    elif _OAI.fullmatch(text):
        yield text
    elif (found := _ISBN.match(text)) and (isbn := _isbn13(found[2])):
        is_named = found[1] or "isbn" in label.lower()
        is_plain = len(re.sub("[- ]", "", found[2])) == 13 or found[2].count("-") == 3
        yield f"isbn:{isbn}" if is_named or is_plain else f"{_MAYBE}isbn:{isbn}"


def _isbn13(text: str) -> str:
    """Its first twelve digits as an ISBN-13; nothing if its check digit is wrong."""
    digits = [10 if c in "xX" else int(c) for c in text if c not in "- "]
    if len(digits) == 10:
        is_sound = sum(digit * (10 - n) for n, digit in enumerate(digits)) % 11 == 0
    else:
        is_sound = digits[-1] < 10 and (sum(digits[::2]) + 3 * sum(digits[1::2])) % 10 == 0
    if not is_sound or len(set(digits[-10:-1])) == 1:
        return ""
    return ("978" if len(digits) == 10 else "") + "".join(map(str, digits[:-1]))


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
        candidates = (leaders[key] for key in _partners(own) if key in leaders)
        for leader in candidates:
            if all(held[0] != place[0] for held in (leader, *others.get(leader, ()))):
                others.setdefault(leader, []).append(place)
                break
        else:
            leader = place
        for key in own:
            leaders.setdefault(key, leader)
    return others


def _partners(keys: list[str]) -> Iterator[str]:
    for key in keys:
        yield key.removeprefix(_MAYBE)
        if key.startswith("isbn:"):
            yield _MAYBE + key
