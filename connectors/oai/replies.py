"""Ask a provider until it answers, and read the answer. Names count, not their namespaces."""

import logging
import re
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from itertools import count

from connectors.formats.decoding import decode
from connectors.formats.limits import Unreadable
from connectors.formats.xmlparse import (
    Element,
    all_text,
    children,
    local_name,
    parse_text,
    stream_elements,
)
from connectors.oai.settings import OaiSettings
from connectors.oai.transport import HarvestError, Passing, Response, get
from profiles.feed import Problem

log = logging.getLogger("tongcha.harvest")

#: How often one request is repeated for a server that names a time to come back.
MOST_WAITS = 10
#: Seconds before the first retry otherwise; each further one doubles it.
FIRST_PAUSE = 0.5

_ROOT = re.compile(r"<(?:[\w.-]+:)?OAI-PMH[\s>]")
_WEB_PAGE = re.compile(r"<!doctype html|<(?:html|head|body|h1)[\s>]", re.IGNORECASE)
_TITLE = re.compile(r"<title>([^<]{1,200})<", re.IGNORECASE)
_DATE = re.compile(r"responseDate>([^<]{1,100})<")


class Refused(HarvestError):
    """One of the protocol's own errors."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(f"it answers {code}" + (f": {message}" if message else ""))
        self.code = code


@dataclass(slots=True)
class Reply:
    """``date`` is by the server's clock. ``parts`` are the children of the verb's element."""

    date: datetime | None
    parts: list[Element] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    is_empty: bool = False

    def named(self, name: str) -> Iterator[Element]:
        return (part for part in self.parts if local_name(part) == name)

    def text(self, name: str) -> str:
        return next((all_text(part).strip() for part in self.named(name)), "")


class Server:
    def __init__(self, settings: OaiSettings) -> None:
        self._settings = settings

    def identify(self) -> dict[str, str]:
        reply = self.ask({"verb": "Identify"})
        names = {
            "name": "repositoryName",
            "granularity": "granularity",
            "deletions": "deletedRecord",
        }
        return {key: reply.text(name) for key, name in names.items()}

    def ask(self, arguments: Mapping[str, str]) -> Reply:
        waits, tries = count(1), count()
        while True:
            try:
                response = get(self._settings, arguments)
                if (pause := _asked_pause(response)) is None:
                    return _read(response, arguments["verb"], self._settings.encoding)
                self._check_wait(pause, next(waits), response.status)
                cause = f"it is busy (HTTP {response.status})"
            except Passing as fault:
                if (tried := next(tries)) >= self._settings.retries:
                    raise
                pause, cause = FIRST_PAUSE * 2**tried, str(fault)
            place = self._settings.url.partition("?")[0]
            log.warning("%s: %s; trying again in %.3g s", place, cause, pause)
            time.sleep(pause)

    def _check_wait(self, pause: float, waits: int, status: int) -> None:
        if pause > self._settings.max_wait:
            asked = f"it asks for a wait of {pause:,.0f} s (HTTP {status})"
            raise HarvestError(f"{asked}, longer than max_wait; try again later")
        if waits > MOST_WAITS:
            raise HarvestError(f"it is still busy (HTTP {status}) after {MOST_WAITS} waits")


def _asked_pause(response: Response) -> float | None:
    """Retry-After is a number of seconds, or a date."""
    if response.status in (429, 503):
        if re.fullmatch(r"[0-9]{1,12}(?:\.[0-9]+)?", text := response.retry_after.strip()):
            return float(text)
        with suppress(ValueError, OverflowError):
            return max(in_utc(parsedate_to_datetime(text)).timestamp() - time.time(), 0)
    return None


def in_utc(moment: datetime) -> datetime:
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def _read(response: Response, verb: str, encoding: str) -> Reply:
    """Some servers send the protocol's errors with a status of 4xx, so the body is read first."""
    reply, text = Reply(None), ""
    with suppress(Unreadable):
        text = decode(response.body, reply.problems.append, encoding)
    start = _ROOT.search(text, 0, 1 << 16)
    if start is None or response.status >= 500 or response.status == 429:
        raise _not_oai(response.status, text[:4096])
    with suppress(ValueError, OverflowError):
        if found := _DATE.search(text):
            reply.date = in_utc(datetime.fromisoformat(found[1].strip()))
    try:
        top = children(_root(text, start.start(), reply.problems))
    except Unreadable as error:
        return _salvaged(text, reply, error)
    errors = [element for element in top if local_name(element) == "error"]
    for found_error in errors:
        if (code := found_error.get("code", "an error")[:40]) != "noRecordsMatch":
            raise Refused(code, " ".join(all_text(found_error).split())[:300])
    body = next((element for element in top if local_name(element) == verb), None)
    if body is None and not errors:
        raise HarvestError(f"its reply holds no {verb}")
    reply.parts = [] if body is None else children(body)
    reply.parts += [element for element in top if local_name(element) == "resumptionToken"]
    reply.is_empty = body is None
    return reply


def _root(text: str, start: int, problems: list[Problem]) -> Element:
    """A script's warnings may stand before and after the document."""
    end = text.rfind("OAI-PMH>") + len("OAI-PMH>")
    is_prolog = "<!DOCTYPE" in text[:start]
    return parse_text(text[0 if is_prolog else start : end], problems.append)


def _salvaged(text: str, reply: Reply, error: Unreadable) -> Reply:
    """The records of a page that is not well-formed, one by one, if the page came whole."""
    problems: list[Problem] = []
    try:
        pieces = stream_elements(
            [text], ("record", "resumptiontoken").__contains__, problems.append
        )
        reply.parts = [piece.element for piece in pieces]
    except Unreadable as second:
        raise Passing("its reply is cut short, or not well-formed XML") from second
    has_lost_token = "resumptionToken" in text[-2000:] and not list(reply.named("resumptionToken"))
    if has_lost_token or not reply.parts:
        raise Passing(f"its reply cannot be read: {error}")
    reply.problems = problems
    return reply


def _not_oai(status: int, head: str) -> HarvestError:
    what = "something that is not OAI-PMH" if head.strip() else "an empty reply"
    if _WEB_PAGE.search(head):
        title = _TITLE.search(head)
        named = f" titled {' '.join(title[1].split())!r}" if title else ""
        what = f"an HTML page{named}, not with OAI-PMH"
    if status == 200:
        return (HarvestError if head.strip() else Passing)(f"it answers with {what}")
    kind = Passing if status >= 500 or status in (408, 429) else HarvestError
    return kind(f"it answers with HTTP status {status}")
