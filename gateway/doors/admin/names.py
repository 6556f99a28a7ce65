"""The authorities: completing from them and editing them; and how a date is read."""

import secrets
from dataclasses import asdict, dataclass, replace

from gateway.cataloguing.authorities import Edit, read_edits, record_edit
from gateway.cataloguing.completion import completions
from gateway.cataloguing.documents import tidy
from gateway.doors.admin.access import Access
from gateway.doors.admin.calls import Body, Call
from gateway.doors.admin.routing import api, page
from gateway.doors.web.display import years_text
from gateway.staff.database import log_event
from gateway.staff.refusals import Refusal
from profiles.authorities import KINDS, Authority, Kind
from profiles.errors import QueryError

LONGEST_NAME, MOST_NAMES, LONGEST_NOTE = 200, 200, 10_000

_LISTS = ("aliases", "broader", "narrower", "related")
_READ_ONLY = ("id", "details", "sources", "deleted", "history")


@dataclass(frozen=True)
class _Entry:
    kind: Kind
    name: str
    version: int = 0
    aliases: tuple[str, ...] = ()
    broader: tuple[str, ...] = ()
    narrower: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    dynasty: str = ""
    dates: str = ""
    note: str = ""


@dataclass(frozen=True)
class _Restoring:
    number: int
    version: int


def _kind(call: Call) -> str:
    if (kind := call.text("kind")) and kind not in KINDS:
        raise QueryError(f"kind: use one of {', '.join(KINDS)}")
    return kind


@api("GET", "/complete", Access.STAFF)
def complete(call: Call) -> Body:
    return {"completions": completions(call.space, _kind(call), call.text("q")[:LONGEST_NAME])}


@api("GET", "/years", Access.STAFF)
def years(call: Call) -> Body:
    span = call.space.analyzer.dates.read(call.text("q"))
    return {"years": list(span) if span else None, "text": years_text(call.t, span)}


@page("/authorities", Access.STAFF, "authorities.html")
@api("GET", "/authorities", Access.STAFF)
def authorities(call: Call) -> Body:
    """``edited=true`` lists what was last changed here, deleted entries too."""
    offset, limit = call.window()
    if call.text("edited") == "true":
        latest = {edit.entry.id: edit for edit in read_edits(call.config)}
        edits = sorted(latest.values(), key=lambda edit: edit.time, reverse=True)
        listed = [asdict(e.entry) | {"deleted": e.is_deleted} for e in edits[offset:][:limit]]
        return call.page(len(edits), "entries", listed)
    total, found = call.space.authorities.browse(_kind(call) or None, call.text("q"), offset, limit)
    return call.page(total, "entries", [asdict(entry) | {"deleted": False} for entry in found])


def _found(call: Call) -> tuple[Authority, list[Edit]]:
    """An entry as searches have it, or as it was when it was deleted; and its versions."""
    entry = call.space.authorities.get(call.id)
    id = entry.id if entry else call.id
    edits = [edit for edit in read_edits(call.config) if edit.entry.id == id]
    if entry is None and not edits:
        raise Refusal("no-authority")
    return entry or edits[-1].entry, edits


@page("/authorities/new", Access.STAFF, "authority.html")
def new_page(call: Call) -> Body:
    kind = next((kind for kind in KINDS if kind == _kind(call)), KINDS[0])
    return asdict(Authority("", kind, call.text("name"))) | _versions([])


@page("/authorities/{id}", Access.STAFF, "authority.html")
@api("GET", "/authorities/{id}", Access.STAFF)
def authority(call: Call) -> Body:
    entry, edits = _found(call)
    return asdict(entry) | _versions(edits)


def _versions(edits: list[Edit]) -> Body:
    history = [
        {"version": e.number, "action": e.action, "user": e.user, "time": e.time, "entry": e.entry}
        for e in reversed(edits)
    ]
    return {
        "version": len(edits),
        "deleted": bool(edits and edits[-1].is_deleted),
        "history": history,
    }


def _entered(call: Call, sent: _Entry, old: Authority) -> Authority:
    def line(text: str) -> str:
        return " ".join(tidy(text).split())

    name, dynasty, dates = map(line, (sent.name, sent.dynasty, sent.dates))
    lists = {
        key: tuple(dict.fromkeys(n for n in map(line, getattr(sent, key)) if n not in ("", name)))
        for key in _LISTS
    }
    names = [name, dynasty, dates, *(n for listed in lists.values() for n in listed)]
    is_too_much = max(map(len, names)) > LONGEST_NAME or len(names) > MOST_NAMES + 3
    if not name or is_too_much or len(sent.note) > LONGEST_NOTE:
        raise Refusal("bad-authority", length=LONGEST_NAME, count=MOST_NAMES, note=LONGEST_NOTE)
    if sent.kind == "time" and dates:
        # Only an era with its years in this form teaches the reading of dates.
        if (span := call.space.analyzer.dates.read(dates)) is None:
            raise Refusal("bad-years", text=dates)
        dates = f"{span.start or ''}/{span.end or ''}"
    aliases, broader, narrower, related = (lists[key] for key in _LISTS)
    said = (aliases, broader, narrower, related, dynasty, dates, tidy(sent.note), old.details)
    return Authority(old.id, sent.kind, name, *said, old.sources)


def _record(call: Call, entry: Authority, action: str, version: int, old: Authority | None) -> Body:
    replaces = call.space.authorities.ids(entry.id)
    edit = record_edit(call.config, entry, action, call.user.name, version, old, replaces)
    log_event(call.config, call.user.name, f"authority-{action}", entry.name, id=entry.id)
    return asdict(edit.entry) | {"version": edit.number, "deleted": edit.is_deleted}


@api("POST", "/authorities", Access.STAFF, 201, reloads=True)
def add(call: Call) -> Body:
    sent = call.sent(_Entry, _READ_ONLY)
    blank = Authority(f"{sent.kind}-{secrets.token_hex(6)}", sent.kind, "")
    return _record(call, _entered(call, sent, blank), "added", 0, None)


@api("PUT", "/authorities/{id}", Access.STAFF, reloads=True)
def change(call: Call) -> Body:
    sent, (old, _) = call.sent(_Entry, _READ_ONLY), _found(call)
    return _record(call, _entered(call, sent, old), "changed", sent.version, old)


@api("DELETE", "/authorities/{id}", Access.STAFF, reloads=True)
def delete(call: Call) -> Body:
    old, _ = _found(call)
    return _record(call, old, "deleted", call.number("version"), old)


@api("POST", "/authorities/{id}/restore", Access.STAFF, reloads=True)
def restore(call: Call) -> Body:
    sent, (old, edits) = call.sent(_Restoring), _found(call)
    if not 1 <= sent.number <= len(edits):
        raise Refusal("no-version", number=sent.number)
    return _record(
        call, replace(edits[sent.number - 1].entry, id=old.id), "restored", sent.version, old
    )
