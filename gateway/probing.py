"""Try a live target out, and say what works. `tongcha add` and `tongcha check` use it."""

import asyncio
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from connectors.sru.target import SruTarget
from connectors.targets import Question, Reply, Target, TargetError, Unsupported
from connectors.targets.catalogue import RECORD_ID, Points
from connectors.targets.charsets import lacking, query_codec
from connectors.z3950.target import Z3950Target
from gateway.search.live.source import target_of
from gateway.workspace import Workspace
from profiles.errors import TongchaError
from profiles.feed import Problem
from profiles.query import Everything, HasId, Query, Term
from profiles.record import Record

#: Words that most catalogues hold, tried until one finds a record.
_WORDS = ("中國", "中国", "清", "history", "art", "the", "a", "1")
_ENCODINGS = ("utf-8", "big5", "gb18030", "marc-8")
_CHINESE = re.compile("[\u4e00-\u9fff]{2,}")
_SAMPLE = 10
#: Names that no server has, for an SRU index and a Bib-1 Use.
_NO_INDEX, _NO_USE, _NO_NAME = "dc.noSuchIndex", 99_999, "1=noSuchIndex"
_TRIAL = "on trial"


@dataclass
class Probe:
    """``findings`` are lines for the operator; ``keys`` are settings that were found to work."""

    findings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    keys: dict[str, Any] = field(default_factory=dict)

    @property
    def failed(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)


def probe(workspace: Workspace, id: str, word: str = "", adapt: bool = False) -> Probe:
    """``word`` is one that the target is known to hold.

    With ``adapt``, a setting that can be found is no fault: it is left in ``keys`` to be saved.
    """
    return asyncio.run(_Prober(workspace, id, word, adapt).run())


class _Prober:
    def __init__(self, workspace: Workspace, id: str, word: str, adapt: bool) -> None:
        self._id, self._adapt, self._profile = id, adapt, workspace.profile
        self._words = [word, *_WORDS] if word else list(_WORDS)
        self._workspace, found = workspace, workspace.config.repositories[id]
        self._timeout, self._settings = found.timeout or workspace.config.timeout, found.settings
        self._targets: dict[str, Target] = {}
        self._probe = Probe()

    async def run(self) -> Probe:
        try:
            await self._examine()
        except TongchaError as error:
            self._probe.problems.append(Problem(str(error), self._id))
        finally:
            await asyncio.gather(*(target.close() for target in self._targets.values()))
        return self._probe

    async def _examine(self) -> None:
        target = self._target()
        records = await self._sample(target)
        if not isinstance(target, SruTarget | Z3950Target):
            return
        self._probe.keys |= target.learned
        if said := ", ".join(f"{k} = {v!r}" for k, v in target.learned.items() if v):
            self._say(f"works with {said}")
        await self._access_points(target)
        await self._chinese(target, records)
        await self._by_id(target, records)

    async def _sample(self, target: Target) -> list[Record]:
        """Some records, by the first search that finds any."""
        with suppress(Unsupported):
            await self._ask(target, Term("1900"), 0)
        queries: list[Query] = []
        try:
            listed = await self._ask(target, Everything(), 0)
            queries.append(Everything())
            self._say(f"answers, and can list its {listed.total:,} records")
        except TongchaError:
            self._say("answers, but cannot list all of its records, so a search needs a word")
        encoding = getattr(self._settings, "query_encoding", "utf-8")
        for point in ("any", "title"):
            queries += [Term(word, point) for word in self._words if not lacking(word, encoding)]
        for query in queries:
            with suppress(Unsupported):
                reply = await self._ask(target, query, _SAMPLE)
                if records := [found for found in reply.records if isinstance(found, Record)]:
                    self._say(f"its records can be read, such as {records[0].title[:60]!r}")
                    if any("\ufffd" in f.value for record in records for f in record.fields):
                        self._warn("some characters cannot be read; set record_encoding")
                    return records
                if reply.total:
                    reason = next(iter(reply.records), "it sends none")
                    raise TargetError(f"none of its records can be read: {reason}")
        self._warn("no trial search found a record; `tongcha add --try WORD` names one it holds")
        return []

    async def _access_points(self, target: SruTarget | Z3950Target) -> None:
        points = target.points
        if await self._takes(target, _NO_INDEX if isinstance(target, SruTarget) else _NO_USE):
            self._say("it accepts any access point, so which of them work cannot be told")
            return
        # Bib-1 has no numbers for a museum's access points, but some servers know them by name.
        by_name = isinstance(target, Z3950Target) and not await self._takes(target, _NO_NAME)
        working = {}
        for name in self._profile.access_points:
            usual = _candidates(points, name, self._settings.access_points)
            for candidate in usual or [f"1={name}"] * (by_name and name.isascii()):
                if await self._takes(target, candidate):
                    working[name] = candidate
                    break
        lacks = [name for name in self._profile.access_points if name not in working]
        if not working:
            raise TargetError("it takes none of the usual access points; set access_points")
        self._say(f"access points: {', '.join(working)}")
        if lacks:
            self._say(f"lacks: {', '.join(lacks)}")
        changed = {
            name: found for name, found in working.items() if found != points.names.get(name)
        }
        self._probe.keys |= {"access_points": changed, "lacks": lacks}
        for name, found in () if self._adapt else changed.items():
            report = self._warn if name in points.names else self._say
            report(f"{name} needs access_points.{name} = {found!r}")
        for name in self._settings.access_points.keys() & lacks:
            self._warn(f"it refuses what access_points.{name} is set to")
        if "any" in lacks:
            self._warn("it has no search over all fields; set access_points.any to one that it has")
        points.names = working | {k: v for k, v in points.names.items() if k == RECORD_ID}

    async def _takes(self, target: SruTarget | Z3950Target, name: int | str) -> bool:
        target.points.names[_TRIAL] = name
        try:
            await self._ask(target, Term("1900", _TRIAL), 0)
        except Unsupported:
            return False
        except TargetError:
            # Some servers fail at an index that they lack. One that is down fails at the next too.
            with suppress(Unsupported):
                await self._ask(target, Term("1900", "any"), 0)
            return False
        return True

    async def _chinese(self, target: SruTarget | Z3950Target, records: Sequence[Record]) -> None:
        """Search for a word of one of its own titles, in each character set until one finds it."""
        own = [found[0][:4] for record in records if (found := _CHINESE.search(record.title))]
        words = own[:2] or [word for word in self._words if not word.isascii()]
        point = "title" if own and "title" in target.points.names else "any"
        configured = self._settings.query_encoding
        others = [name for name in _ENCODINGS if query_codec(name) != query_codec(configured)]
        for encoding in (configured, *others):
            trial = target if encoding == configured else self._target(encoding)
            if await self._finds(trial, (w for w in words if not lacking(w, encoding)), point):
                if encoding != configured and not self._adapt:
                    message = f"Chinese finds nothing in {configured}; set query_encoding"
                    self._probe.problems.append(Problem(f'{message} = "{encoding}"', self._id))
                self._probe.keys["query_encoding"] = encoding
                self._say(f"Chinese queries work in {encoding}")
                return
        if own:
            self._warn(f"it holds {own[0]}, but finds it in no character set")
        else:
            self._say("no Chinese record was seen, so its character set for queries is not known")

    async def _finds(self, target: Target, words: Iterable[str], point: str) -> bool:
        """Hits alone prove nothing: bytes in the wrong set may match something else."""
        for word in words:
            with suppress(TongchaError):
                reply = await self._ask(target, Term(word, point), _SAMPLE)
                records = (found for found in reply.records if isinstance(found, Record))
                if any(word in f.value for record in records for f in record.fields):
                    return True
        return False

    async def _by_id(self, target: SruTarget | Z3950Target, records: Sequence[Record]) -> None:
        id = next((record.id for record in records if record.id), "")
        first = target.points.names.get(RECORD_ID)
        for candidate in _candidates(target.points, RECORD_ID, self._settings.access_points):
            target.points.names[RECORD_ID] = candidate
            with suppress(TongchaError):
                found = (await self._ask(target, HasId(id), _SAMPLE)).records if id else ()
                if any(isinstance(record, Record) and record.id == id for record in found):
                    self._say("a record can be found again by its id")
                    if candidate != first:
                        self._probe.keys.setdefault("access_points", {})[RECORD_ID] = candidate
                    return
        if records:
            self._say("a record cannot be found by its id, so its page shows it as last fetched")

    def _target(self, encoding: str = "") -> Target:
        settings = self._settings
        if encoding:
            names = dict(settings.access_points) | self._probe.keys.get("access_points", {})
            settings = replace(settings, query_encoding=encoding, access_points=names)
        self._targets[encoding] = target_of(self._workspace, self._id, settings)
        return self._targets[encoding]

    async def _ask(self, target: Target, query: Query, count: int) -> Reply:
        try:
            async with asyncio.timeout(self._timeout):
                return await target.search(Question(query, 0, count))
        except TimeoutError:
            raise TargetError(f"no answer within {self._timeout:g} s") from None

    def _say(self, finding: str) -> None:
        self._probe.findings.append(f"{self._id}: {finding}")

    def _warn(self, message: str) -> None:
        self._probe.problems.append(Problem(message, self._id, severity="warning"))


def _candidates(points: Points, name: str, configured: Iterable[str]) -> list[int | str]:
    """What is set for an access point or, if nothing is, the usual names for it."""
    current = [points.names[name]] if name in points.names else []
    is_set = name in configured or current != points.usual[name][:1]
    return current if is_set and current else points.usual[name]
