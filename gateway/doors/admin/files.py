"""Files in and out: uploads to import, attachments, and exports."""

import tempfile
from dataclasses import asdict
from functools import partial
from urllib.parse import quote

from aiohttp import hdrs, web

from connectors.catalogue import ATTACHMENTS, attached_file
from connectors.formats.writers import FORMATS
from gateway.cataloguing.attachments import attach
from gateway.cataloguing.transfer import export, export_documents
from gateway.doors.admin.access import Access
from gateway.doors.admin.bodies import record_body
from gateway.doors.admin.calls import Body, Call, chunks, in_thread, whole_body
from gateway.doors.admin.routing import REPOSITORY, api, page
from gateway.doors.pictures import PICTURE_TYPES, sent
from gateway.managing import uploads
from gateway.managing.importing import NewRepository, import_upload, take_out_file, uploaded_files
from gateway.managing.overview import job_body, stored_in
from gateway.managing.uploads import Upload
from gateway.staff.database import log_event
from gateway.staff.refusals import Refusal
from profiles.errors import QueryError

_INERT = {"Content-Security-Policy": "default-src 'none'; sandbox"}
#: The media type and extension of each export.
_EXPORTS = {name: (found.media_type, found.extension) for name, found in FORMATS.items()}
_EXPORTS |= {"package": ("application/zip", "zip"), "dtd": ("application/xml", "xml")}


def _check_raw(call: Call) -> None:
    if call.request.content_type.startswith("multipart/"):
        raise QueryError("send the file itself as the body, and its name as ?file=NAME")


@page(f"{REPOSITORY}/transfer", Access.REPOSITORY, "transfer.html")
def transfer_page(call: Call) -> Body:
    stored_in(call.space, call.repository)
    is_catalogue = call.config.repositories[call.repository].connector == "catalogue"
    is_allowed = is_catalogue or call.user.is_administrator
    return {
        "takes_uploads": is_allowed and uploads.takes_uploads(call.config, call.repository),
        "files": uploaded_files(call.config, call.repository) if is_allowed else [],
        "formats": {name: found.label for name, found in FORMATS.items()},
        "has_dtd": is_catalogue and call.catalogue.form().dtd is not None,
    }


def _check_importer(call: Call, repository: str) -> None:
    """Any import but a catalogue's changes the configuration, which is an administrator's."""
    found = call.config.repositories.get(repository)
    is_cataloguing = found and found.connector == "catalogue" and call.user.works_in(repository)
    if not (is_cataloguing or call.user.is_administrator):
        raise Refusal("forbidden")
    if repository and found is None:
        raise Refusal("no-repository", id=repository)


@api("POST", "/uploads", Access.ADMINISTRATOR, 201)
@api("POST", f"{REPOSITORY}/uploads", Access.REPOSITORY, 201)
async def upload(call: Call) -> Body:
    """The body is the file, and ``file`` its name."""
    config, repository = call.config, call.request.match_info.get("repository", "")
    _check_importer(call, repository)
    _check_raw(call)
    begun = await in_thread(
        uploads.begin_upload, config, call.text("file"), call.user.name, repository
    )
    try:
        with await in_thread(partial(begun.path(config).open, "wb")) as file:
            async for chunk in chunks(call.request, config.admin.upload_size):
                await in_thread(file.write, chunk)
        return await in_thread(lambda: _previewed(call, uploads.finish_upload(call.space, begun)))
    except BaseException:
        uploads.discard(config, begun)
        raise


def _own_upload(call: Call) -> Upload:
    found = uploads.find_upload(call.config, call.id)
    if found.user != call.user.name:
        raise Refusal("forbidden")
    _check_importer(call, found.repository)
    return found


def _previewed(call: Call, found: Upload) -> Body:
    seen = uploads.preview(call.space, found)
    return {
        "id": found.id,
        "file": found.name,
        "repository": found.repository or None,
        "reading": found.reading,
        "columns": seen.columns,
        "records": [record_body(record) for record in seen.records],
        "counted": seen.counted,
        "has_more": seen.has_more,
        "problems": [asdict(problem) for problem in seen.problems],
    }


@page("/uploads/{id}", Access.STAFF, "upload.html")
@api("GET", "/uploads/{id}", Access.STAFF)
def preview(call: Call) -> Body:
    return _previewed(call, _own_upload(call))


@api("PATCH", "/uploads/{id}", Access.STAFF)
def correct(call: Call) -> Body:
    """The body has keys of a repository of files, such as ``mapping`` and ``encoding``."""
    return _previewed(call, uploads.with_reading(call.space, _own_upload(call), call.json()))


@api("DELETE", "/uploads/{id}", Access.STAFF)
def discard(call: Call) -> None:
    uploads.discard(call.config, _own_upload(call))


@api("POST", "/uploads/{id}/import", Access.STAFF, 202, reloads=True)
def start_import(call: Call) -> Body:
    """``reading`` may bring last corrections."""
    found, keys = _own_upload(call), call.json().get("reading", {})
    if not isinstance(keys, dict):
        raise Refusal("bad-json", cause="reading")
    found = uploads.with_reading(call.space, found, keys)
    job = import_upload(call.space, found, call.sent(NewRepository, ["reading"]), call.user.name)
    log_event(call.config, call.user.name, "imported", job.repository, file=found.name)
    return {"repository": job.repository, "job": job_body(job)}


@api("DELETE", f"{REPOSITORY}/files/{{id}}", Access.ADMINISTRATOR, 202)
def take_out(call: Call) -> Body:
    job = take_out_file(call.config, call.repository, call.id, call.user.name)
    log_event(call.config, call.user.name, "file-removed", call.repository, file=call.id)
    return {"repository": call.repository, "job": job_body(job)}


@api("POST", f"{REPOSITORY}/{ATTACHMENTS}", Access.REPOSITORY, 201)
async def new_attachment(call: Call) -> Body:
    """The body is the file, and ``file`` its name. It is public once a public record lists it."""
    _check_raw(call)
    folder = call.catalogue.repository.folder
    data = await whole_body(call.request, call.config.admin.attachment_size)
    reference, text = await in_thread(attach, folder, call.text("file"), data)
    return {"reference": reference, "kind": "picture" if text is None else "text", "text": text}


@api("GET", f"{REPOSITORY}/{ATTACHMENTS}/{{id}}", Access.REPOSITORY)
async def attachment(call: Call) -> web.StreamResponse:
    """As it was uploaded, unless a picture is asked for in a ``size``."""
    folder = call.catalogue.repository.folder
    path = await in_thread(attached_file, folder, f"{ATTACHMENTS}/{call.id}")
    if path is None:
        raise Refusal("no-file")
    if call.text("size") and path.suffix in PICTURE_TYPES:
        return await sent(path, call.text("size"), folder)
    kind = PICTURE_TYPES.get(path.suffix, "text/plain; charset=utf-8")
    return web.FileResponse(path, headers=_INERT | {hdrs.CONTENT_TYPE: kind})


@api("GET", f"{REPOSITORY}/export", Access.REPOSITORY)
def download(call: Call) -> web.StreamResponse:
    """Private values are left out, unless ``private`` is true. The format ``dtd`` needs that."""
    id, format = stored_in(call.space, call.repository).id, call.text("format") or "mici"
    private = call.text("private") == "true"
    if format not in _EXPORTS:
        raise QueryError(f"format: use one of {', '.join(_EXPORTS)}")
    if format == "dtd" and not (private and call.catalogue.form().dtd):
        raise QueryError("format: dtd is for a catalogue with a DTD of its own, with private=true")
    file = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    if format == "dtd":
        export_documents(call.catalogue, file)
    else:
        export(call.space, id, format, private, file)
    file.seek(0)
    if private:
        log_event(call.config, call.user.name, "exported", id, format=format)
    kind, extension = _EXPORTS[format]
    disposition = f"attachment; filename*=UTF-8''{quote(id)}.{extension}"
    headers = {hdrs.CONTENT_TYPE: kind, hdrs.CONTENT_DISPOSITION: disposition}
    return web.Response(body=file, headers=_INERT | headers)
