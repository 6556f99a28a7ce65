"""The identifiers that name one object wherever it is described: URL, ISBN, DOI and OAI id."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from urllib.parse import unquote

from profiles.record import Record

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


def strong_identifiers(record: Record) -> frozenset[str]:
    """Each in a form that does not depend on how it was written."""
    written = [(f.value, f"{f.path} {f.scheme}") for f in record.under("identifier")]
    written += [(record.url or "", ""), (record.id if ":" in record.id else "", "")]
    return frozenset(key for text, label in written if text for key in _keys(text, label))


def object_keys(record: Record) -> set[str]:
    """Two records that have none of these in common are not of one object."""
    return {key.removeprefix(_MAYBE) for key in strong_identifiers(record)}


def partners(keys: Iterable[str]) -> Iterator[str]:
    """The identifiers of which another record must have one, to be of the same object."""
    for key in keys:
        yield key.removeprefix(_MAYBE)
        if key.startswith("isbn:"):
            yield _MAYBE + key


def is_isbn13(text: str) -> bool:
    """Whether it is nothing but thirteen digits, perhaps with hyphens, that make an ISBN."""
    return bool(re.fullmatch("97[89](?:-?[0-9]){10}", text) and _isbn13(text))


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
