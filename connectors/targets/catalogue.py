"""What SRU and Z39.50 targets share: their access points, and the forms of their records."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from connectors.targets.interface import Reply, Unsupported
from connectors.targets.settings import TargetSettings
from connectors.targets.unread import has_a_record
from profiles.errors import QueryError, SettingsError
from profiles.profile import AccessPoint, Profile
from profiles.query import Everything, HasId, Query, Term, walk
from profiles.record import Record
from profiles.tables import BadValue

T = TypeVar("T")

#: Stands, among the access points, for the search that finds a record by its id.
RECORD_ID = "record_id"
CANNOT_LIST = "it cannot list all of its records; search for a word"


@dataclass(frozen=True, kw_only=True)
class CatalogueSettings(TargetSettings):
    access_points: Mapping[str, int | str] = field(default_factory=dict)
    lacks: tuple[str, ...] = ()
    record_encoding: str = ""
    marc: str = ""

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.record_encoding or self.marc):
            return
        from connectors.formats.marc.characters import codec_of
        from connectors.formats.marc.read import FLAVOURS

        try:
            codec_of(self.record_encoding or "utf-8")
        except SettingsError as error:
            raise BadValue("record_encoding", str(error)) from error
        if self.marc and self.marc.lower() not in FLAVOURS:
            raise BadValue("marc", f"{self.marc!r} is not known; use marc21, unimarc or cmarc")


class Points:
    """The target's name for each access point. ``usual`` gives the standard ones, best first."""

    def __init__(
        self,
        settings: CatalogueSettings,
        profile: Profile,
        usual: Callable[[AccessPoint], Iterable[int | str]],
        record_id: Sequence[int | str],
    ) -> None:
        self.usual = {name: list(usual(point)) for name, point in profile.access_points.items()}
        self.usual[RECORD_ID] = list(record_id)
        self.names = {name: names[0] for name, names in self.usual.items() if names}

        def named(key: str, written: str) -> str:
            try:
                return written if written == RECORD_ID else profile.access_point(written).name
            except QueryError as error:
                raise SettingsError(f"{key}: {error}") from error

        self.names |= {named("access_points", k): v for k, v in settings.access_points.items()}
        for written in settings.lacks:
            self.names.pop(named("lacks", written), None)

    def name(self, point: str) -> int | str:
        if point not in self.names:
            raise Unsupported(f"it has no access point {point}")
        return self.names[point]


def lacks_point(query: Query, meaning: str) -> Unsupported:
    """For a target that refuses an index. Its own word for which is not shown."""
    nodes = [node for node, _ in walk(query)]
    if Everything() in nodes:
        return Unsupported(CANNOT_LIST)
    points = dict.fromkeys(node.point for node in nodes if isinstance(node, Term))
    names = [name for name in points if name != "any"] or list(points)
    if any(isinstance(node, HasId) for node in nodes):
        names.append(RECORD_ID)
    return Unsupported(f"it has no access point {' or '.join(names)}: {meaning}")


def believed(query: Query, reply: Reply) -> Reply:
    """Many targets take a request for everything as a search for nothing."""
    if query == Everything() and not reply.total:
        raise Unsupported(CANNOT_LIST)
    return reply


class Forms(Generic[T]):
    """The forms in which records may be asked for. The first that works is kept."""

    def __init__(self, forms: Sequence[T]) -> None:
        self._forms = forms
        self.working: T | None = None

    def untried(self) -> Sequence[T]:
        return self._forms if self.working is None else [self.working]

    def worked(self, form: T, records: Sequence[Record | str]) -> bool:
        if has_a_record(records):
            self.working = form
            return True
        return False
