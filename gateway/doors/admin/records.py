"""A repository's records with their private values, and all that is done to a catalogue's."""

import secrets
from dataclasses import dataclass, replace

from aiohttp import web

from connectors.catalogue import CatalogueSettings
from gateway.cataloguing.catalogue import Conflict, Invalid, Saved
from gateway.cataloguing.changes import labelled_values
from gateway.cataloguing.documents import Content
from gateway.cataloguing.forms import form_body
from gateway.cataloguing.likeness import squeezed
from gateway.cataloguing.submissions import SentField, Submission, submitted
from gateway.doors.admin.access import Access
from gateway.doors.admin.bodies import (
    changes_body,
    findings_body,
    record_body,
    stored_summary,
    version_body,
)
from gateway.doors.admin.calls import Body, Call, in_thread
from gateway.doors.admin.routing import ID, REPOSITORY, Detailed, api, page, render
from gateway.http.context import gateway_of
from gateway.managing.overview import stored_in, stored_page, stored_records
from gateway.search.parameters import Parameters, search_request
from gateway.staff.refusals import Refusal
from indexers.catalogue.ledger import Version
from profiles.errors import QueryError

_STATES = ("published", "draft", "deleted")
#: What a record's body has beside what is saved. A program may send it all back.
_READ_ONLY = (
    *("action", "catalogued", "modified", "public", "state", "time", "title", "user", "warnings"),
)


@dataclass(frozen=True)
class _Seen:
    version: int


@dataclass(frozen=True)
class _Restoring:
    """Bring back the version ``number``; ``version`` is the latest that the user has seen."""

    number: int
    version: int


def _is_catalogue(call: Call) -> bool:
    return isinstance(call.config.repositories[call.repository].settings, CatalogueSettings)


@page(REPOSITORY, Access.REPOSITORY, "records.html")
@api("GET", f"{REPOSITORY}/records", Access.REPOSITORY)
async def records(call: Call) -> Body:
    """A catalogue is searched by title, name and number, drafts too; any other, as in public."""
    if _is_catalogue(call):
        return await in_thread(_catalogued, call)
    repository, (offset, limit) = stored_in(call.space, call.repository), call.window()
    if call.text("q"):
        asked = {"q": call.text("q"), "repository": repository.id, "offset": offset, "limit": limit}
        parameters = Parameters((name, str(value)) for name, value in asked.items())
        request = replace(search_request(parameters, call.space), merge=False, highlight=False)
        results = await gateway_of(call.request).search(request)
        ids = [hit.entry.record.id for hit in results.hits]
        total, found = results.total, await in_thread(stored_records, repository, ids)
    else:
        total, found = await in_thread(stored_page, repository, offset, limit)
    return call.page(total, "records", [stored_summary(stored) for stored in found])


def _catalogued(call: Call) -> Body:
    catalogue, state = call.catalogue, call.text("state")
    if state and state not in _STATES:
        raise QueryError(f"state: use one of {', '.join(_STATES)}")
    words = [squeezed(word, catalogue.fold) for word in call.text("q").split()[:20]]
    with catalogue.reading() as ledger:
        total, found = ledger.listed(words, [state] if state else _STATES[:2], *call.window())
        listed = [version_body(v) | {"public": ledger.is_public(v.id)} for v in found]
        return call.page(total, "records", listed) | {"counts": ledger.counts()}


@api("GET", f"{REPOSITORY}/records/{ID}", Access.REPOSITORY)
def record(call: Call) -> Body:
    """The latest version, or the one that ``version`` names."""
    if not _is_catalogue(call):
        for stored in stored_records(stored_in(call.space, call.repository), [call.id]):
            assert stored.record is not None
            return stored_summary(stored) | record_body(stored.record)
        raise Refusal("no-record", id=call.id)
    catalogue, found = call.catalogue, _version(call)
    checked = catalogue.check(found.id, Content.from_bytes(found.content))
    with catalogue.reading() as ledger:
        is_public, alike = ledger.is_public(found.id), catalogue.duplicates(ledger, checked.record)
    warnings = findings_body(call, [*alike, *checked.faults, *checked.warnings])
    whole = record_body(checked.record) | checked.content.to_data() | version_body(found)
    return whole | {"public": is_public, "warnings": warnings}


def _version(call: Call) -> Version:
    with call.catalogue.reading() as ledger:
        if (latest := ledger.latest(call.id)) is None:
            raise Refusal("no-record", id=call.id)
        number = call.number("version", latest.number)
        if (found := ledger.version(call.id, number)) is None:
            raise Refusal("no-version", number=number)
        return found


@api("GET", f"{REPOSITORY}/form", Access.REPOSITORY)
def form(call: Call) -> Body:
    structure = call.text("structure")
    if structure and structure not in call.space.profile.structures:
        raise QueryError(f"there is no structure {structure!r}")
    return form_body(call.catalogue.form(structure), call.t.either)


@page(f"{REPOSITORY}/new", Access.REPOSITORY, "editor.html")
def new_record_page(call: Call) -> Body:
    """The id is chosen now, so that a form which is sent twice makes one record."""
    blank = {"id": secrets.token_hex(5), "version": 0, "document": {}, "pictures": []}
    if source := call.text("copy"):
        with call.catalogue.reading() as ledger:
            if (found := ledger.latest(source)) is None:
                raise Refusal("no-record", id=source)
        content = Content.from_bytes(found.content)
        usual = call.catalogue.form(content.structure)
        if usual.kind == content.form:  # an imported record may not fit the DTD
            copied = blank | {"document": content.document.to_data()}
            return {"record": copied, "form": form_body(usual, call.t.either)}
    return {"record": blank, "form": form(call)}


@page(f"{REPOSITORY}/records/{ID}", Access.REPOSITORY, "editor.html")
def record_page(call: Call) -> Body | web.Response:
    body = record(call)
    if not _is_catalogue(call):
        return render(call.request, "stored.html", call=call, data=body)
    version = _version(call)
    if version.state == "deleted" or call.text("version"):
        values = list(labelled_values(call.catalogue, version))
        return render(call.request, "version.html", call=call, data=body, values=values)
    found = call.catalogue.form_of(Content.from_bytes(version.content))
    return {"record": body | {"fields": []}, "form": form_body(found, call.t.either)}


def _content(call: Call, id: str, sent: Submission) -> Content:
    catalogue = call.catalogue
    with catalogue.reading() as ledger:
        latest = ledger.version(id, sent.version)
    earlier = Content.from_bytes(latest.content) if latest else None
    if earlier and sent.fields and sent.document == earlier.document.to_data():
        # A program has sent back all that it got, and may have changed either form of it.
        fields = catalogue.check(id, earlier).record.fields
        if sent.fields != tuple(SentField(*value) for value in fields):
            sent = replace(sent, document={})
    return submitted(catalogue, sent, earlier)


def _answer(call: Call, saved: Saved) -> Body:
    warnings = findings_body(call, saved.warnings)
    return version_body(saved.version) | {"public": saved.is_public, "warnings": warnings}


def _explained(call: Call, refusal: Invalid | Conflict) -> Detailed:
    if isinstance(refusal, Invalid):
        return Detailed(refusal, errors=findings_body(call, refusal.findings))
    changes = changes_body(call, refusal.seen, refusal.latest)
    return Detailed(refusal, latest=version_body(refusal.latest), changes=changes)


@api("POST", f"{REPOSITORY}/records", Access.REPOSITORY, 201)
@api("PUT", f"{REPOSITORY}/records/{ID}", Access.REPOSITORY)
def save(call: Call) -> Body:
    sent = call.sent(Submission, _READ_ONLY)
    if call.request.method == "POST":
        id, sent = sent.id or secrets.token_hex(5), replace(sent, version=0)
    else:
        id = call.id
    try:
        content = _content(call, id, sent)
        return _answer(
            call, call.catalogue.save(id, content, sent.version, call.user.name, sent.draft)
        )
    except (Invalid, Conflict) as refusal:
        raise _explained(call, refusal) from refusal


@api("POST", f"{REPOSITORY}/validate", Access.REPOSITORY)
def validate(call: Call) -> Body:
    """What saving would say. Nothing is saved."""
    sent, catalogue = call.sent(Submission, _READ_ONLY), call.catalogue
    checked = catalogue.check(sent.id, _content(call, sent.id, sent))
    with catalogue.reading() as ledger:
        warnings = [*catalogue.duplicates(ledger, checked.record), *checked.warnings]
    return {
        "errors": findings_body(call, checked.faults),
        "warnings": findings_body(call, warnings),
    }


@api("DELETE", f"{REPOSITORY}/records/{ID}", Access.REPOSITORY)
@api("POST", f"{REPOSITORY}/withdraw/{ID}", Access.REPOSITORY)
def remove(call: Call) -> Body:
    delete = call.request.method == "DELETE"
    version = call.number("version") if delete else call.sent(_Seen).version
    try:
        return _answer(call, call.catalogue.remove(call.id, version, call.user.name, delete))
    except Conflict as refusal:
        raise _explained(call, refusal) from refusal


@api("POST", f"{REPOSITORY}/restore/{ID}", Access.REPOSITORY)
def restore(call: Call) -> Body:
    sent = call.sent(_Restoring)
    try:
        saved = call.catalogue.restore(call.id, sent.number, sent.version, call.user.name)
    except Conflict as refusal:
        raise _explained(call, refusal) from refusal
    return _answer(call, saved)


@page(f"{REPOSITORY}/log", Access.REPOSITORY, "log.html")
@page(f"{REPOSITORY}/log/{ID}", Access.REPOSITORY, "log.html")
@api("GET", f"{REPOSITORY}/log", Access.REPOSITORY)
@api("GET", f"{REPOSITORY}/log/{ID}", Access.REPOSITORY)
def log(call: Call) -> Body:
    """The transaction log of the catalogue, or of one record, newest first."""
    id = call.request.match_info.get("id")
    with call.catalogue.reading() as ledger:
        total, found = ledger.log(*call.window(), id)
        earlier = [ledger.version(version.id, version.number - 1) for version in found]
        latest = ledger.latest(id) if id else None
    if id and latest is None:
        raise Refusal("no-record", id=id)
    versions = [
        version_body(new) | {"changes": changes_body(call, old, new)}
        for old, new in zip(earlier, found, strict=True)
    ]
    return call.page(total, "versions", versions) | {"latest": latest and version_body(latest)}
