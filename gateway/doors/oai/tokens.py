"""Resumption tokens. Each holds all that its list needs, so any worker continues it, any time."""

import base64
from collections.abc import Mapping
from typing import NamedTuple

import orjson

from gateway.doors.oai.arguments import Refusal

_FORMAT = 1


class Listing(NamedTuple):
    """What a list asks for, and how far it has come.

    ``reached`` has, for each repository begun, its edition and the number of the last change sent.
    """

    prefix: str
    set: str
    start: str
    end: str
    size: int
    sent: int
    reached: Mapping[str, tuple[str, int]]


def write_token(listing: Listing) -> str:
    return base64.urlsafe_b64encode(orjson.dumps([_FORMAT, *listing])).decode().rstrip("=")


def read_token(token: str) -> Listing:
    try:
        version, *texts, size, sent, reached = orjson.loads(base64.urlsafe_b64decode(token + "=="))
        places = {id: (edition, last) for id, (edition, last) in reached.items()}
        numbers = [size, sent, *(last for _, last in places.values())]
        is_sound = all(type(number) is int and 0 <= number < 1 << 62 for number in numbers)
        if version == _FORMAT and is_sound and all(type(text) is str for text in texts):
            prefix, chosen, start, end = texts
            return Listing(prefix, chosen, start, end, size, sent, places)
    except (ValueError, TypeError, AttributeError):
        pass
    raise Refusal("badResumptionToken", "this token was not issued here")
