"""An uploaded file, from its arrival to its import: how it is read, and what comes of that."""

import json
import re
import secrets
import shutil
import time
from collections import Counter
from collections.abc import Generator, Mapping
from contextlib import closing, suppress
from dataclasses import asdict, dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from connectors.catalogue import CatalogueSettings
from connectors.formats.decoding import decode
from connectors.formats.detection import CATALOGUES, HEAD, suffix_of
from connectors.formats.limits import Unreadable, ignore
from connectors.formats.links import part_name
from connectors.formats.reading import Opener
from connectors.formats.settings import ColumnUse, FileSettings
from connectors.formats.xmlparse import children, glimpse, local_name
from gateway.cataloguing.catalogue import catalogue_in
from gateway.cataloguing.transfer import DAMAGED, PACKED_RECORDS, as_catalogued, is_package
from gateway.config import Config
from gateway.config.admin import FOLDER
from gateway.staff.refusals import Refusal
from gateway.workspace import Workspace
from indexers.durable import replace_file
from profiles.feed import Found, Problem
from profiles.record import Record
from profiles.tables import convert

KINDS = (*CATALOGUES, ".txt")
#: Seconds for which an upload waits to be imported, and how many of one user's may wait.
LIFETIME, MOST_WAITING = 86400, 10
#: In a repository's folder: the files that it is made of, and those that it is done with.
UPLOADS, IMPORTED = "uploads", "imported"
#: In a catalogue's store, the mapping of its last table, with which the next one starts.
LAST_MAPPING = "last_mapping"
_TABLES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_SAMPLED, _SHOWN = 200, 5
_LONGEST_STEM = 50
_TOKEN = re.compile("[0-9a-f]{24}")


@dataclass(frozen=True)
class Upload:
    """``repository`` is empty for a new one. ``reading`` holds keys of a repository of files."""

    id: str
    name: str
    user: str
    repository: str
    reading: Mapping[str, Any] = field(default_factory=dict)

    def folder(self, config: Config) -> Path:
        return _waiting(config) / self.id

    def path(self, config: Config) -> Path:
        return self.folder(config) / "file" / self.name


@dataclass(frozen=True, slots=True)
class Preview:
    """Of the first records only; ``has_more`` if there are more than were ``counted``."""

    columns: list[ColumnUse]
    records: list[Record]
    problems: list[Problem]
    counted: int
    has_more: bool


def _waiting(config: Config) -> Path:
    return config.data_folder / FOLDER / "uploads"


def uploads_path(config: Config, id: str) -> str:
    """The one path of a repository that is made of uploads."""
    return part_name(config.data_folder / id / UPLOADS, config.base)


def takes_uploads(config: Config, id: str) -> bool:
    """Not one that has folders of the operator's: a record may name any text in those."""
    settings = config.repositories[id].settings
    if isinstance(settings, FileSettings):
        return settings.paths == (uploads_path(config, id),)
    return isinstance(settings, CatalogueSettings)


def is_a_table(name: str) -> bool:
    return suffix_of(name) in _TABLES


def begin_upload(config: Config, name: str, user: str, repository: str) -> Upload:
    """Make room for a file, under a name that is safe anywhere."""
    if repository and not takes_uploads(config, repository):
        raise Refusal("takes-no-files", id=repository)
    name = re.split(r"[/\\]", name.strip())[-1]
    if (suffix := suffix_of(name)) not in KINDS:
        raise Refusal("bad-type", kinds=" ".join(KINDS))
    suffix += ".gz" * name.lower().endswith(".gz")
    stem = re.sub(r"[^\w.-]+", "_", name[: -len(suffix)]).strip("._")[:_LONGEST_STEM]
    sweep_waiting(config, user)
    upload = Upload(secrets.token_hex(12), (stem or "upload") + suffix, user, repository)
    upload.path(config).parent.mkdir(parents=True)
    return upload


def finish_upload(space: Workspace, upload: Upload) -> Upload:
    """Once its file is there. It starts with the settings that its repository has."""
    path, reading = upload.path(space.config), dict[str, Any]()
    if not path.stat().st_size:
        raise Refusal("empty-file")
    settings = space.config.repositories[upload.repository].settings if upload.repository else None
    if isinstance(settings, FileSettings):
        reading = asdict(settings)
    elif isinstance(settings, CatalogueSettings) and settings.dtd:
        element = catalogue_in(space, upload.repository).form().root.name.rpartition(":")[2]
        if re.search(rf"<(?:[\w.-]+:)?{re.escape(element)}[\s>]", _head(path)):
            keys = {"structure": settings.structure, "mapping": dict(settings.mapping)}
            reading = keys | {"records": element}
    if isinstance(settings, CatalogueSettings) and is_a_table(upload.name):
        with space.local[upload.repository].store() as store:
            reading = {"mapping": json.loads(store.meta(LAST_MAPPING) or "{}")}
    upload = with_reading(space, upload, {k: v for k, v in reading.items() if k != "paths"})
    if suffix_of(upload.name) == ".xml" and not upload.reading.get("records"):
        seen = preview(space, upload)
        if not (seen.records or seen.columns):
            return with_reading(space, upload, {"records": _likely_record(_head(path))})
    return upload


def _head(path: Path) -> str:
    with path.open("rb") as file:
        return decode(file.read(HEAD), ignore)


def _likely_record(xml: str) -> str:
    """In XML of no known format, the outermost element that repeats and holds others."""
    with suppress(Unreadable):
        level = glimpse(xml)
        while level:
            counts = Counter(local_name(element) for element in level if len(element))
            inner = [child for element in level for child in children(element)]
            for name, count in counts.most_common(1):
                if count > 1 or not any(map(len, inner)):
                    return name
            level = inner
    return ""


def with_reading(space: Workspace, upload: Upload, keys: Mapping[str, Any]) -> Upload:
    """Change some of the keys, or some columns of the mapping. An empty value is detected."""
    if "paths" in keys:
        raise Refusal("bad-json", cause="an upload has no `paths`")
    reading = {**upload.reading, **keys}
    if isinstance(keys.get("mapping"), dict):
        reading["mapping"] = {**upload.reading.get("mapping", {}), **keys["mapping"]}
    kept = {
        key: value
        for key, value in reading.items()
        if value not in ("", None, {}) or (key, value) == ("separator", "")
    }
    upload = replace(upload, reading=kept)
    settings_of(upload).targets(space.profile)
    replace_file(upload.folder(space.config) / "upload.json", json.dumps(asdict(upload)).encode())
    return upload


def settings_of(upload: Upload) -> FileSettings:
    return convert(FileSettings, {**upload.reading, "paths": []}, upload.name)


def find_upload(config: Config, id: str) -> Upload:
    if _TOKEN.fullmatch(id):
        with suppress(OSError, ValueError):
            return Upload(**json.loads((_waiting(config) / id / "upload.json").read_bytes()))
    raise Refusal("no-upload")


def discard(config: Config, upload: Upload) -> None:
    shutil.rmtree(upload.folder(config), ignore_errors=True)


def sweep_waiting(config: Config, user: str = "") -> None:
    """Discard the uploads that have expired, and make room for one more of this user's."""
    own = []
    for folder in _waiting(config).glob("*"):
        with suppress(OSError, Refusal):
            if (touched := folder.stat().st_mtime) < time.time() - LIFETIME:
                shutil.rmtree(folder)
            elif find_upload(config, folder.name).user == user:
                own.append((touched, folder))
    for _, folder in sorted(own, reverse=True)[MOST_WAITING - 1 :]:
        shutil.rmtree(folder, ignore_errors=True)


def events_in(path: Path, name: str, opener: Opener) -> Generator[Found | Problem, None, None]:
    """Pictures and full texts stay as they are written: no other file is opened."""
    if is_package(path):
        with ZipFile(path) as package:
            member = package.getinfo(PACKED_RECORDS)
            if member.file_size > 200 * member.compress_size + 1_000_000:
                yield Problem("this unpacks to more than 200 times its size", name)
                return
            try:
                with package.open(member) as stream:
                    yield from opener.read(stream, name)
            except DAMAGED:
                yield Problem("the compressed file is damaged or encrypted", name)
    else:
        with path.open("rb") as file:
            yield from opener.read(file, name)


def preview(space: Workspace, upload: Upload) -> Preview:
    opener = Opener(settings_of(upload), space.profile)
    with closing(events_in(upload.path(space.config), upload.name, opener)) as events:
        sample = list(islice(events, _SAMPLED))
        has_more = next(events, None) is not None
    records = [event.record for event in sample if isinstance(event, Found)]
    shown, found = records[:_SHOWN], space.config.repositories.get(upload.repository)
    if found and isinstance(found.settings, CatalogueSettings):
        shown = [as_catalogued(catalogue_in(space, found.id), record) for record in shown]
    problems = [event for event in sample if isinstance(event, Problem)][:20]
    return Preview(list(opener.columns.values()), shown, problems, len(records), has_more)
