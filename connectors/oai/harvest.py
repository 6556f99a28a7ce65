"""One run of a harvest: full or incremental, set by set, with a checkpoint after each page.

Only a full harvest that was read from its start to its end, in one run and without a fault, lets
ingest delete what it did not list.
"""

import json
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, datetime, timedelta

from connectors.formats.xmlparse import Element
from connectors.formats.xmlrecords import oai_identifier, record_from_element
from connectors.oai.replies import Refused, Reply, Server, in_utc
from connectors.oai.settings import OaiSettings
from connectors.oai.transport import HarvestError
from profiles.durations import seconds_in
from profiles.feed import Checkpoint, Event, Found, Incomplete, Problem, Withdrawn
from profiles.profile import Profile

#: How often a list is started again because its token expired.
MOST_RESTARTS = 3
#: Pages in a row that bring no new record.
MOST_IDLE_PAGES = 1000
#: Between full harvests of a server that does not promise to report its deletions.
_FULL_EVERY = "7d"
_DAY = len("YYYY-MM-DD")


@dataclass(slots=True)
class State:
    """What a store keeps from run to run.

    ``since`` is where the last run that came to its end left off, in the server's time, and
    ``listed`` our time at the last full one; ``owed`` asks for another. A run under way has the
    sets that it has ``left``, the server's time when it ``began``, its ``token``, and the moment
    that it has ``reached``, just after its newest datestamp.
    """

    source: list[str]
    since: str = ""
    listed: float = 0.0
    owed: bool = False
    left: list[str] = field(default_factory=list)
    began: str = ""
    token: str = ""
    reached: str = ""


class Harvest:
    def __init__(self, settings: OaiSettings, profile: Profile, kept: str) -> None:
        self._settings, self._profile, self._server = settings, profile, Server(settings)
        self._place = settings.url.partition("?")[0]
        source = [settings.url, settings.metadata_prefix, settings.encoding, *settings.chosen_sets]
        # Records from an earlier source stay until a full harvest of this one has been read whole.
        self._state = State(source, owed=bool(kept))
        with suppress(ValueError, TypeError):
            if (state := State(**json.loads(kept))).source == source:
                self._state = state
        self._from = ""
        self._is_whole = not self._state.left
        self._doubt = ""
        self._records = 0

    def events(self) -> Iterator[Event]:
        state = self._state
        try:
            self._plan()
            while state.left:
                yield from self._list(state.left[0])
                state.left, state.token = state.left[1:], ""
                if state.left:
                    yield self._checkpoint()
        except HarvestError as error:
            yield Incomplete()
            yield Problem(str(error), self._place)
            return
        if self._from or not self._is_whole or self._doubt or not self._records:
            yield Incomplete()
        if not self._from:
            if self._doubt:
                yield Problem(f"{self._doubt}; nothing is deleted", self._place, None, "warning")
            state.listed = time.time()
            state.owed &= not (self._is_whole and self._records)
        # DSpace shows a change only after its nightly import, under the time when it was made.
        state.since = min(state.began, max(state.since, state.reached) or state.began)
        state.began = state.reached = ""
        yield self._checkpoint()

    def _plan(self) -> None:
        """A full harvest is one without ``since``."""
        state = self._state
        if state.since:
            known = self._server.identify()
            if not state.left and self._is_full_due(known["deletions"]):
                state.since, state.owed = "", True
            has_seconds = "hh" in known["granularity"].lower()
            self._from = state.since if has_seconds else state.since[:_DAY]
        state.left = state.left or self._settings.chosen_sets

    def _is_full_due(self, deletions: str) -> bool:
        every = self._settings.full_every or ("never" if deletions == "persistent" else _FULL_EVERY)
        age = time.time() - self._state.listed
        return self._state.owed or (every != "never" and age >= seconds_in(every, "full_every"))

    def _list(self, set_spec: str) -> Iterator[Event]:
        """Starting again repeats records, and a record that is read twice is stored once."""
        state = self._state
        for restarts in range(MOST_RESTARTS + 1):
            kept, before = state.token, self._records
            try:
                yield from self._pages(set_spec)
                return
            except Refused as error:
                if state.token and restarts < MOST_RESTARTS:
                    message = f"{error}; the list is started again"
                    yield Problem(message, self._place, severity="note")
                elif error.code == "badArgument" and len(self._from) > _DAY and not state.token:
                    self._from = self._from[:_DAY]  # it promised seconds, and takes only days
                else:
                    raise
            except HarvestError:
                # Some servers fail in other ways on a token from an earlier run.
                if not kept or (kept, before) != (state.token, self._records):
                    raise
            state.token = ""
        raise HarvestError("it refuses every attempt to list its records")

    def _pages(self, set_spec: str) -> Iterator[Event]:
        state = self._state
        first = {
            "metadataPrefix": self._settings.metadata_prefix,
            "from": self._from,
            "set": set_spec,
        }
        tokens: set[str] = set()
        pages: set[int] = {hash(())}
        listed = promised = idle = 0
        while True:
            tokens.add(sent := state.token)
            arguments = {"resumptionToken": sent} if sent else {k: v for k, v in first.items() if v}
            asked_at = datetime.now(UTC)
            reply = self._server.ask({"verb": "ListRecords"} | arguments)
            state.began = state.began or _written(reply.date or asked_at)
            records = list(reply.named("record"))
            yield from self._page(reply, records)
            listed, promised = listed + len(records), _promised(reply) or promised
            if not (token := reply.text("resumptionToken")):
                break
            page = hash(tuple(map(oai_identifier, records)))
            idle = idle + 1 if page in pages else 0
            pages.add(page)
            state.token = "" if token in tokens or idle > MOST_IDLE_PAGES else token
            yield self._checkpoint()
            if token in tokens:
                raise HarvestError(f"it repeats the resumption token {token[:80]!r}")
            if idle > MOST_IDLE_PAGES:
                raise HarvestError(f"it sent {MOST_IDLE_PAGES:,} pages without a new record")
        if sent and reply.is_empty:
            self._doubt = "the list ended with noRecordsMatch"
        elif listed < promised and "" in tokens:
            self._doubt = f"it listed {listed:,} of the {promised:,} records that it announced"

    def _page(self, reply: Reply, records: list[Element]) -> Iterator[Event]:
        """A problem's line is the number, in this run, of its record or its page's first."""
        for problem in reply.problems:
            yield replace(problem, place=self._place, line=self._records + 1)
        for element in records:
            self._records += 1
            id, is_deleted = oai_identifier(element)
            self._state.reached = max(self._state.reached, _after(element) or self._state.began)
            if is_deleted and id:
                yield Withdrawn(id)
            elif id and (record := record_from_element(element, self._profile)):
                yield Found(replace(record, id=id), self._records)
            else:
                fault = f"{id!r} holds no metadata that can be read" if id else "has no identifier"
                yield Problem(f"the record {fault}", self._place, self._records)

    def _checkpoint(self) -> Checkpoint:
        return Checkpoint(json.dumps(asdict(self._state)))


def _written(moment: datetime) -> str:
    return moment.replace(tzinfo=None).isoformat(timespec="seconds") + "Z"


def _after(record: Element) -> str:
    """The first day or second after a record's datestamp; nothing if that cannot be read."""
    text = (record.findtext("{*}header/{*}datestamp") or "").strip()
    step = timedelta(seconds=1) if len(text) > _DAY else timedelta(days=1)
    try:
        return _written(in_utc(datetime.fromisoformat(text)) + step)
    except (ValueError, OverflowError):
        return ""


def _promised(reply: Reply) -> int:
    size = next((token.get("completeListSize", "") for token in reply.named("resumptionToken")), "")
    return int(size) if size.isdecimal() and len(size) < 15 else 0
