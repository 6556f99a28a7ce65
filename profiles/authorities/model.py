"""One entry of an authority file."""

from dataclasses import dataclass, replace
from hashlib import blake2b
from pathlib import Path
from typing import Literal, get_args

Kind = Literal["person", "subject", "place", "time"]
KINDS: tuple[Kind, ...] = get_args(Kind)

DATA = Path(__file__).parent.parent / "data" / "authorities"

# The source of the entries that come with Tongcha.
STARTER = "model-written starter set"


@dataclass(frozen=True, slots=True)
class Authority:
    """A heading (``name``) with its other names and its links, which are names too.

    ``dates`` is as written, usually ``967/1028``. ``details`` holds whatever else was read, and
    ``sources`` the names of the files that the entry comes from.
    """

    id: str
    kind: Kind
    name: str
    aliases: tuple[str, ...] = ()
    broader: tuple[str, ...] = ()
    narrower: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    dynasty: str = ""
    dates: str = ""
    note: str = ""
    details: tuple[tuple[str, str], ...] = ()
    sources: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *self.aliases)


def make_id(kind: Kind, name: str, *distinctions: str) -> str:
    """An id for URLs that survives reordering a file, renaming it and adding aliases."""
    text = "\n".join((name, *distinctions)).encode("utf-8", "replace")
    return f"{kind}-{blake2b(text, digest_size=6).hexdigest()}"


def merged(main: Authority, other: Authority) -> Authority:
    """One entry that says all that two say of the same thing, under the first one's heading."""
    differing = [
        (key, value)
        for key in ("dynasty", "dates", "note")
        if (value := getattr(other, key)) and getattr(main, key) not in ("", value)
    ]
    return replace(
        main,
        aliases=tuple(dict.fromkeys(main.names + other.names))[1:],
        broader=tuple(dict.fromkeys(main.broader + other.broader)),
        narrower=tuple(dict.fromkeys(main.narrower + other.narrower)),
        related=tuple(dict.fromkeys(main.related + other.related)),
        dynasty=main.dynasty or other.dynasty,
        dates=main.dates or other.dates,
        note=main.note or other.note,
        details=tuple(dict.fromkeys((*main.details, *other.details, *differing))),
        sources=tuple(dict.fromkeys(main.sources + other.sources)),
    )
