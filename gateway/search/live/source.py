"""A live target as a source."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace

from connectors.kinds import connector_named
from connectors.targets import (
    Question,
    Reply,
    Target,
    TargetSettings,
    TooComplex,
    Unsupported,
)
from connectors.targets.threads import off_loop
from connectors.targets.via import MOST_HOPS
from connectors.targets.wording import NOTHING, Worded, worded
from gateway.search.hops import Hops
from gateway.search.live.fetching import Fetched, Recent, public_record
from gateway.search.live.resting import Health
from gateway.search.live.selection import select
from gateway.search.live.session import LiveSession, block_size
from gateway.search.live.shelf import Shelf
from gateway.search.source import Description, Task
from gateway.workspace import Workspace
from indexers.analysis.documents import Analyzer, Entry
from indexers.search.plan import Node
from indexers.search.planner import Planner
from indexers.search.ranking import Heading
from profiles.authorities import Authorities
from profiles.errors import SettingsError, TongchaError
from profiles.query import Everything, HasId, Query, Term, walk
from profiles.record import Field, Record
from profiles.text.scripts import spellings

#: A record's page is shown without asking the target for this many seconds after it was seen.
FRESH = 3600.0
#: A search by id may find other records too.
_CANDIDATES = 10
_SHORT_QUERY = 30


def target_of(workspace: Workspace, id: str, settings: object = None) -> Target:
    """A live repository's target, with its own settings unless others are given."""
    found = workspace.config.repositories[id]
    connect = connector_named(found.connector).target
    assert connect is not None
    try:
        return connect(settings or found.settings, workspace.profile)
    except SettingsError as error:
        raise SettingsError(f"{workspace.config.path}: repositories.{id}: {error}") from error


def warm(analyzer: Analyzer) -> None:
    """Load the tables that a target's first search would otherwise spend its deadline on."""
    spellings("龙")
    analyzer.document(Record("", (Field("title", "山水 landscape"), Field("date", "清乾隆"))))


class LiveSource:
    abilities: frozenset[str] = frozenset()

    def __init__(
        self,
        id: str,
        target: Target,
        settings: object,
        timeout: float,
        analyzer: Analyzer,
        shelf: Shelf,
        hops: Hops,
    ) -> None:
        self._id, self._target, self._timeout = id, target, timeout
        self._settings = settings if isinstance(settings, TargetSettings) else TargetSettings()
        self._analyzer, self._shelf, self._hops = analyzer, shelf, hops
        no_names = Authorities([], analyzer.folding, analyzer.segmenter.is_everyday)
        self._filters = Planner(analyzer, analyzer.segmenter, no_names)
        self._health = Health(id, self._settings.rest, timeout)
        self._recent = Recent()

    async def begin(self, task: Task) -> LiveSession:
        """A first page always asks the target; later pages go on from what it sent."""
        if len(task.via) > MOST_HOPS:
            raise Unsupported(f"the search has already passed {MOST_HOPS} gateways")
        # Waiting for a thread would delay the request more than wording a short query does.
        texts = (n.text if isinstance(n, Term) else " " for n, _ in walk(task.request.query))
        is_short = sum(map(len, texts)) <= _SHORT_QUERY
        found = self._worded(task) if is_short else await off_loop(self._worded, task)
        typed, (query, notices), filter = found
        key = (query, task.via)
        is_later = task.request.offset or task.request.cursor
        fetched = self._recent.get(key) if is_later else None
        if fetched is None:
            fetched = self._fetching(typed, query, task.via)
            self._recent.put(key, fetched)
        block = self._settings.block or block_size(task.targets)
        most = self._settings.max_records
        return LiveSession(self._id, task, fetched, filter, block, most, notices)

    async def entry(self, id: str) -> Entry | None:
        """The record as it was last shown, unless the target can find it again."""
        kept = await self._shelf.find(self._id, id)
        if kept is None:
            found = await self._look_up(id)
        elif kept[1] > FRESH:
            try:
                async with asyncio.timeout(self._timeout / 2):
                    found = await self._look_up(id) or kept[0].record
            except (TongchaError, TimeoutError):
                found = kept[0].record
        else:
            found = kept[0].record
        if found is None:
            return None
        # The profile may have made more private since the record was kept.
        document = await off_loop(self._analyzer.document, self._analyzer.profile.public(found))
        return Entry.from_bytes(document.entry)

    async def headings(self, fields: tuple[str, ...], key: str, count: int) -> Sequence[Heading]:
        raise Unsupported("a live target's headings cannot be listed")

    async def describe(self) -> Description:
        """As the last search found it; the target is not asked."""
        return Description(message=self._health.trouble)

    async def close(self) -> None:
        await self._target.close()

    def _worded(self, task: Task) -> tuple[Query, Worded, Node]:
        sent, filter = select(task.request.query, self._id, self._analyzer.profile)
        node = filter if isinstance(filter, Everything) else self._filters.plan(filter)[0].match
        return sent, worded(sent, task.names, self._settings), node

    def _fetching(self, typed: Query, query: Query, via: tuple[str, ...]) -> Fetched:
        async def ask(start: int, count: int) -> Reply:
            nonlocal query
            if query == NOTHING:
                return Reply(0)
            try:
                return await self._ask(Question(query, start, count, via))
            except TooComplex:
                plain = await off_loop(worded, typed, {}, replace(self._settings, expand=False))
                if query == plain.query or start:
                    raise
            query = plain.query
            fetched.notices["it refused the other spellings and names"] = None
            return await ask(start, count)

        fetched = Fetched(ask, self._analyzer)
        return fetched

    async def _ask(self, question: Question) -> Reply:
        with self._health.watching():
            return await self._target.search(question)

    async def _look_up(self, id: str) -> Record | None:
        via = self._hops.onward((), [self._id])
        try:
            reply = await self._ask(Question(HasId(id), 0, _CANDIDATES, via))
        except Unsupported:
            return None
        found = (public_record(r, self._analyzer) for r in reply.records if isinstance(r, Record))
        return next((record for record in found if record.id == id), None)
