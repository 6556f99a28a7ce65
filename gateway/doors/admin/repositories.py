"""Repositories: how they stand, adding and removing them, ingests, and the choice of fields."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial

from connectors.formats.decoding import decode
from connectors.formats.dtd.parsing import LARGEST
from connectors.formats.limits import ignore
from gateway.checking import check_repository
from gateway.doors.admin.access import Access
from gateway.doors.admin.calls import Body, Call, in_thread
from gateway.doors.admin.routing import REPOSITORY, api, page
from gateway.doors.web.remarks import plain_remark
from gateway.http.context import gateway_of
from gateway.managing import removing
from gateway.managing.fields import Choice, choose_fields, field_uses
from gateway.managing.jobs import job_of, start_ingest
from gateway.managing.overview import job_body, overview, stored_in
from gateway.managing.repositories import create_catalogue, create_from_dtd, rename
from gateway.staff.database import log_event
from gateway.staff.refusals import Refusal
from profiles.profile import Profile

_MOST_PROBLEMS = 200


@dataclass(frozen=True)
class _NewCatalogue:
    id: str
    name: str = ""
    structure: str = "mici"


@dataclass(frozen=True)
class _Name:
    name: str


@dataclass(frozen=True)
class _Confirmation:
    confirm: str = ""


@dataclass(frozen=True)
class _Ingest:
    prune: bool = False
    rebuild: bool = False


@dataclass(frozen=True)
class _Choices:
    fields: Mapping[str, Choice]


def path_label(profile: Profile, path: str) -> dict[str, str]:
    """The name of a path's last step. An unknown qualifier is called as it is spelt."""
    if path not in profile.elements:
        return dict.fromkeys(("zh", "en"), path.rpartition(".")[2])
    element = profile.elements.nearest(path)
    return {"zh": element.zh, "en": element.en}


async def _overviews(call: Call, ids: list[str]) -> list[Body]:
    described = await gateway_of(call.request).describe()
    troubles = {id: described[id].message if id in described else "" for id in ids}
    return [await in_thread(overview, call.space, id, troubles[id]) for id in ids]


@page("", Access.STAFF, "home.html")
@page("/", Access.STAFF, "home.html")
@api("GET", "/repositories", Access.STAFF)
async def repositories(call: Call) -> Body:
    ids = list(filter(call.user.works_in, call.config.repositories))
    gone = await in_thread(_removed, call) if call.user.is_administrator else []
    return {"repositories": await _overviews(call, ids), "removed": gone}


def _removed(call: Call) -> list[Body]:
    return [
        {"id": id, "name": found.table.get("name", id), "user": found.user, "time": found.time}
        | asdict(removing.holdings(call.config, id))
        for id, found in removing.removals(call.config).items()
    ]


@page(f"{REPOSITORY}/status", Access.REPOSITORY, "status.html")
@api("GET", REPOSITORY, Access.REPOSITORY)
async def repository(call: Call) -> Body:
    return (await _overviews(call, [call.repository]))[0]


@page("/new", Access.ADMINISTRATOR, "new.html")
def new_page(call: Call) -> Body:
    return {}


@api("POST", "/repositories", Access.ADMINISTRATOR, 201, reloads=True)
def new_catalogue(call: Call) -> Body:
    sent = call.sent(_NewCatalogue)
    create_catalogue(call.space, sent.id, sent.name, sent.structure, call.user.name)
    log_event(call.config, call.user.name, "created", sent.id, structure=sent.structure)
    return {"repository": sent.id}


@api("POST", "/dtds", Access.ADMINISTRATOR, 201, reloads=True)
def new_from_dtd(call: Call) -> Body:
    """The body is the DTD."""
    if len(call.data) > LARGEST:
        raise Refusal("too-large", megabytes=LARGEST // 1_000_000)
    id, text = call.text("id"), decode(call.data, ignore)
    name, record = call.text("name"), call.text("record")
    repairs = create_from_dtd(call.space, id, name, text, record, call.user.name)
    log_event(
        call.config, call.user.name, "created", id, dtd=call.text("file"), repairs=repairs[:20]
    )
    return {"repository": id, "repairs": repairs}


@api("PATCH", REPOSITORY, Access.ADMINISTRATOR, reloads=True)
def change_name(call: Call) -> None:
    rename(call.config, call.repository, name := call.sent(_Name).name)
    log_event(call.config, call.user.name, "renamed", call.repository, name=name)


@api("DELETE", REPOSITORY, Access.ADMINISTRATOR, reloads=True)
def remove(call: Call) -> None:
    removing.remove(call.config, call.repository, call.user.name)
    log_event(call.config, call.user.name, "removed", call.repository)


@api("POST", "/removed/{id}/restore", Access.ADMINISTRATOR, reloads=True)
def put_back(call: Call) -> Body:
    removing.put_back(call.config, call.id, call.user.name)
    log_event(call.config, call.user.name, "put-back", call.id)
    return {"repository": call.id}


@api("POST", "/removed/{id}/delete", Access.ADMINISTRATOR, reloads=True)
def delete_for_good(call: Call) -> Body:
    if call.sent(_Confirmation).confirm.strip() != call.id:
        raise Refusal("not-confirmed", id=call.id)
    lost = asdict(removing.delete_for_good(call.space, call.id))
    log_event(call.config, call.user.name, "deleted", call.id, **lost)
    return lost


@api("POST", f"{REPOSITORY}/ingest", Access.ADMINISTRATOR, 202)
def ingest(call: Call) -> Body:
    sent, id = call.sent(_Ingest), stored_in(call.space, call.repository).id
    job = start_ingest(call.config, id, call.user.name, sent.prune, sent.rebuild)
    log_event(call.config, call.user.name, "ingested", id, **asdict(sent))
    return {"repository": id, "job": job_body(job)}


@api("GET", f"{REPOSITORY}/job", Access.REPOSITORY)
def job(call: Call) -> Body:
    return {"repository": call.repository, "job": job_body(job_of(call.config, call.repository))}


@api("POST", f"{REPOSITORY}/check", Access.ADMINISTRATOR)
def check(call: Call) -> Body:
    """What `tongcha check` finds: a server is tried, and files are read."""
    checked = check_repository(call.space, call.repository)
    said = partial(plain_remark, t=call.t)
    problems = [
        {"severity": found.severity, "message": str(replace(found, message=said(found.message)))}
        for found in checked.problems[:_MOST_PROBLEMS]
    ]
    return {"findings": list(map(said, checked.findings)), "problems": problems}


@page(f"{REPOSITORY}/fields", Access.ADMINISTRATOR, "fields.html")
@api("GET", f"{REPOSITORY}/fields", Access.ADMINISTRATOR)
def fields(call: Call) -> Body:
    uses, profile = field_uses(call.space, call.repository), call.space.profile
    return {"fields": [asdict(use) | {"label": path_label(profile, use.path)} for use in uses]}


@api("PATCH", f"{REPOSITORY}/fields", Access.ADMINISTRATOR, reloads=True)
def change_fields(call: Call) -> Body:
    choices = call.sent(_Choices).fields
    if changed := choose_fields(call.space, call.repository, choices):
        log_event(call.config, call.user.name, "fields-chosen", call.repository, **changed)
    return {"changed": changed}
