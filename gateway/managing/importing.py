"""Import an upload: into a catalogue's records, or as one more file of a repository."""

import shutil
from dataclasses import dataclass, fields
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal

from connectors.formats.settings import FileSettings
from gateway.cataloguing.transfer import is_package
from gateway.config import Config
from gateway.config.editing import editing, set_repository
from gateway.managing.jobs import Job, starting
from gateway.managing.repositories import adding, create_catalogue
from gateway.managing.uploads import (
    IMPORTED,
    UPLOADS,
    Upload,
    discard,
    preview,
    takes_uploads,
    uploads_path,
)
from gateway.staff.refusals import Refusal
from gateway.workspace import Workspace
from indexers.durable import sync


@dataclass(frozen=True)
class NewRepository:
    """A ``catalogue`` can be edited afterwards; ``files`` keeps the upload as its source."""

    id: str = ""
    name: str = ""
    connector: Literal["catalogue", "files"] = "catalogue"
    structure: str = ""


def import_upload(space: Workspace, upload: Upload, new: NewRepository, user: str) -> Job:
    """Change the configuration if need be, put the file in its place, and start the job."""
    config, seen = space.config, preview(space, upload)
    if not seen.records:
        errors = (problem.message for problem in seen.problems if problem.severity == "error")
        raise Refusal("nothing-read", cause=next(errors, ""))
    id, connector = new.id, str(new.connector)
    if upload.repository:
        id, connector = upload.repository, config.repositories[upload.repository].connector
        if not takes_uploads(config, id):
            raise Refusal("takes-no-files", id=id)
    if connector == "files" and is_package(upload.path(config)):
        raise Refusal("not-a-catalogue", id=id)
    if not upload.repository and connector == "catalogue":
        found = seen.records[0].structure
        structure = new.structure or found.replace("table", "mici")
        create_catalogue(space, id, new.name, structure, user)
    elif not upload.repository:
        with adding(space, id, new.name, user) as document:
            set_repository(
                document, id, {"connector": "files", "paths": [uploads_path(config, id)]}
            )
    with starting(config, id, user) as job:
        if connector == "files":
            with editing(config.path) as document:
                _set_reading(document["repositories"][id], upload)
            _move(config, upload, config.data_folder / id / UPLOADS / upload.name)
        else:
            kept = _move(config, upload, _kept(config, id, upload.name))
            job.file, job.reading = kept.relative_to(config.data_folder).as_posix(), upload.reading
    return job


def uploaded_files(config: Config, id: str) -> list[str]:
    """The names of the uploads that a repository of files is made of."""
    is_made_of_them = config.repositories[id].connector == "files" and takes_uploads(config, id)
    paths = (config.data_folder / id).glob(f"{UPLOADS}/*") if is_made_of_them else ()
    return sorted(path.name for path in paths)


def take_out_file(config: Config, id: str, name: str, user: str) -> Job:
    """Put one of them aside, and start the ingest that deletes its records."""
    with starting(config, id, user) as job:
        if name not in (names := uploaded_files(config, id)):
            raise Refusal("no-file")
        if len(names) == 1:
            raise Refusal("last-file")
        (kept := _kept(config, id, name)).parent.mkdir(exist_ok=True)
        (config.data_folder / id / UPLOADS / name).replace(kept)
        kept.touch()
        job.prune = True
    return job


def _set_reading(table: Any, upload: Upload) -> None:
    for key in (setting.name for setting in fields(FileSettings) if setting.name != "paths"):
        if key in upload.reading:
            table[key] = upload.reading[key]
        elif key in table:
            del table[key]


def _kept(config: Config, id: str, name: str) -> Path:
    """Where a file goes that has been read for the last time."""
    stamp = datetime.now(UTC).strftime("%Y%m%dT%H%M%S.%fZ")
    return config.data_folder / id / IMPORTED / f"{stamp}-{name}"


def _move(config: Config, upload: Upload, target: Path) -> Path:
    source = upload.path(config)
    if target.exists() and target.parent.name == UPLOADS:
        earlier = _kept(config, target.parent.parent.name, target.name)
        earlier.parent.mkdir(exist_ok=True)
        shutil.copyfile(target, earlier)
    target.parent.mkdir(parents=True, exist_ok=True)
    sync(source)
    source.replace(target)
    sync(target.parent)
    discard(config, upload)
    return target
