"""What a connector hands to ingest: records and problems, part by part.

``connectors`` produce these and ``indexers`` consume them; neither knows the other.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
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


Event = Found | Withdrawn | Problem | Checkpoint


@dataclass(frozen=True, slots=True)
class Part:
    """A piece of a repository that is read as a whole: a file, or a harvest.

    ``name`` is stable from run to run. A part whose ``fingerprint`` is not empty and equals
    that of the last error-free run is not read again. A ``complete`` part lists all of its
    records, so those that it no longer lists are deleted; an incremental harvest is not complete.
    """

    name: str
    read: Callable[[], Iterable[Event]]
    fingerprint: str = ""
    complete: bool = True
