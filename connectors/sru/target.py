"""An SRU server as a live target."""

from dataclasses import dataclass
from typing import Literal
from urllib.parse import urlsplit

from connectors.sru.cql import INDEX, write_cql
from connectors.sru.replies import Response, meaning, read_response
from connectors.targets.catalogue import (
    CatalogueSettings,
    Forms,
    Points,
    believed,
    lacks_point,
)
from connectors.targets.interface import Question, Reply, TargetError, TooComplex, Unsupported
from connectors.targets.threads import off_loop
from profiles.profile import Profile
from profiles.query import Query
from profiles.tables import BadValue

#: Tried in turn unless one is set; the first is the server's own choice.
SCHEMAS = ("", "marcxml", "dc", "oai_dc", "mods")
_VERSIONS = ("1.2", "1.1", "2.0")
_VERSION, _RELATION, _PARTIAL, _OUT_OF_RANGE = 5, 19, 59, 61
_ABOUT_RECORDS = {63, 66, 67, 69, 71}


@dataclass(frozen=True, kw_only=True)
class SruSettings(CatalogueSettings):
    url: str
    version: Literal["", "1.1", "1.2", "2.0"] = ""
    record_schema: str = ""

    def __post_init__(self) -> None:
        super().__post_init__()
        try:
            parts = urlsplit(self.url)
            is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        except ValueError:
            is_sound = False
        if not is_sound or any(character <= " " for character in self.url):
            raise BadValue("url", "give the server's http:// or https:// address")
        if "@" in parts.netloc:
            raise BadValue("url", "keep credentials out of it; use username_env and password_env")
        for point, index in self.access_points.items():
            if not (isinstance(index, str) and INDEX.fullmatch(index)):
                raise BadValue("access_points", f'{point}: give a CQL index, such as "dc.title"')


class SruTarget:
    """What the settings leave open, it learns from the server's diagnostics and remembers."""

    def __init__(self, settings: SruSettings, profile: Profile) -> None:
        from connectors.targets.web import Web

        self._settings, self._profile = settings, profile
        self.points = Points(
            settings, profile, lambda point: point.cql, ("rec.id", "rec.identifier")
        )
        self._web = Web(settings.url, settings)
        self._schemas = Forms([settings.record_schema] if settings.record_schema else SCHEMAS)
        self._version: str = settings.version
        self._has_adjacency = True

    @property
    def learned(self) -> dict[str, str]:
        """The settings that have turned out to work."""
        return {"version": self._version, "record_schema": self._schemas.working or ""}

    async def search(self, question: Question) -> Reply:
        replies = []
        for schema in self._schemas.untried():
            response = await self._in_some_version(question, schema)
            replies.append(_reply(question.query, response))
            is_refused = _ABOUT_RECORDS.intersection(response.diagnostics)
            is_empty = not (question.count and replies[-1].total > question.start)
            if self._schemas.worked(schema, response.records) or (is_empty and not is_refused):
                return believed(question.query, replies[-1])
        reasons = [meaning(n) for n in response.diagnostics if n in _ABOUT_RECORDS]
        if reasons and not any(reply.records for reply in replies):
            raise TargetError(f"it sends no records: {reasons[0]}")
        return max(replies, key=lambda reply: len(reply.records))

    async def close(self) -> None:
        await self._web.close()

    async def _in_some_version(self, question: Question, schema: str) -> Response:
        for version in [self._version] if self._version else _VERSIONS:
            response = await self._ask(question, version, schema, self._has_adjacency)
            if _RELATION in response.diagnostics:
                response = await self._ask(question, version, schema, False)
                self._has_adjacency &= _RELATION in response.diagnostics
            if _VERSION not in response.diagnostics or response.total:
                self._version = version
                break
        return response

    async def _ask(self, question: Question, version: str, schema: str, adj: bool) -> Response:
        adjacency = "adj" if adj and version != "1.1" else "="
        parameters = {
            "version": version,
            "operation": "searchRetrieve",
            "query": write_cql(question.query, self.points, adjacency),
            "startRecord": str(question.start + 1),
            "maximumRecords": str(question.count),
        }
        if schema:
            parameters["recordSchema"] = schema
        status, body = await self._web.get(parameters, question.via)
        return await off_loop(read_response, body, status, self._settings, self._profile)


def _reply(query: Query, response: Response) -> Reply:
    """A diagnostic beside records is a warning; without any, it is why there are none."""
    numbers = [n for n in response.diagnostics if n not in (_PARTIAL, _OUT_OF_RANGE)]
    if response.records or not numbers or _ABOUT_RECORDS.issuperset(numbers):
        notice = "; ".join(map(meaning, numbers[:3]))
        partial = _PARTIAL in response.diagnostics
        return Reply(response.total or 0, response.records, notice, response.fingerprint, partial)
    number = numbers[0]
    if number in (15, 16):
        raise lacks_point(query, meaning(number))
    if number in (12, 13, 37, 38):
        raise TooComplex(f"it refuses this search: {meaning(number)}")
    if 10 <= number <= 49:
        raise Unsupported(f"it refuses this search: {meaning(number)}")
    raise TargetError(f"it failed: {meaning(number)}")
