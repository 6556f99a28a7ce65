"""What a connector hands to ingest: records and problems, part by part.

``connectors`` produce these and ``indexers`` consume them; neither knows the other.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from profiles.record import Record


@dataclass(frozen=True, slots=True)
class Found:
    """A record, and the line (or row, or position) of its part at which it starts."""

    record: Record
    line: int | None = None


@dataclass(frozen=True, slots=True)
class Withdrawn:
    """The source says that the record with this id is deleted."""

    id: str


@dataclass(frozen=True, slots=True)
class Problem:
    """Something to tell the operator.

    An ``error`` means that something could not be read, so ingest deletes none of the part's
    earlier records. A ``warning`` lost nothing. A ``note`` is for information.
    """

    message: str
    place: str = ""
    line: int | None = None
    severity: Literal["error", "warning", "note"] = "error"

    def __str__(self) -> str:
        where = f"{self.place}:{self.line}" if self.line else self.place
        return f"{where}: {self.message}" if where else self.message


@dataclass(frozen=True, slots=True)
class Checkpoint:
    """Ingest commits all that came before, and keeps ``state`` for the connector's next run."""

    state: str


@dataclass(frozen=True, slots=True)
class Incomplete:
    """This reading of a ``complete`` part does not list all its records, so the others stay."""


Event = Found | Withdrawn | Problem | Checkpoint | Incomplete


@dataclass(frozen=True, slots=True)
class Part:
    """A piece of a repository that is read as a whole: a file, or a harvest.

    ``name`` is stable from run to run. ``read`` gets the state of the part's last checkpoint, or
    nothing. A part whose ``fingerprint`` is not empty and equals that of the last clean run is
    not read again. A ``complete`` part lists all of its records, so those that it no longer lists
    are deleted; an incremental harvest is not complete. With ``unique_ids`` a repeated id is a
    newer version of one record; without, it is another record, and both are kept.

    ``depends`` has a digest of each other thing that decides the records, under the name that
    ``tongcha status`` gives it. A change to one of them has the part read again too.
    """

    name: str
    read: Callable[[str], Iterable[Event]]
    fingerprint: str = ""
    complete: bool = True
    unique_ids: bool = False
    depends: Mapping[str, str] = field(default_factory=dict)

    @property
    def stamp(self) -> str:
        """What the store keeps of a run; nothing if the part is always read."""
        return self.fingerprint and "\t".join([self.fingerprint, *self.depends.values()])

    def changed_since(self, stamp: str) -> str | None:
        """``source``, or the first name in ``depends``, that differs from an earlier stamp."""
        now = [("source", self.fingerprint), *self.depends.items()]
        earlier = stamp.rsplit("\t", len(self.depends))
        return next(
            (name for (name, new), old in zip(now, earlier, strict=False) if new != old), None
        )


@dataclass(frozen=True, slots=True)
class Feed:
    """A repository's parts as they are now.

    ``covers`` tells whether the settings still ask for a part of this name. A stored part that
    is covered but absent is missing, and keeps its records; one that is not covered was taken
    out by the operator, and loses them.
    """

    parts: Sequence[Part]
    problems: Sequence[Problem] = ()
    covers: Callable[[str], bool] = lambda name: True
