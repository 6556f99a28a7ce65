"""Many records into a catalogue, and a repository's records out."""

import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from hashlib import blake2b
from pathlib import Path
from typing import IO

from connectors.catalogue import ATTACHMENTS, attached_file
from connectors.formats.links import LOCAL
from connectors.formats.writers import FORMATS
from gateway.cataloguing.attachments import attach
from gateway.cataloguing.catalogue import Catalogue, check_id
from gateway.cataloguing.conversion import content_of, whole_document
from gateway.cataloguing.documents import Content, as_xml
from gateway.cataloguing.forms import FILE
from gateway.staff.refusals import Refusal
from gateway.workspace import Workspace
from indexers.catalogue.ledger import Ledger, State
from indexers.report import Progress, Summary
from profiles.feed import Found, Problem
from profiles.record import Record

#: In a package, which is a ZIP file, the records lie beside the folder of their attachments.
PACKED_RECORDS = "records.xml"
#: What a member raises that is cut short, encrypted, or packed by an unknown method.
DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError)


def as_catalogued(catalogue: Catalogue, record: Record) -> Record:
    """A table's row takes the catalogue's structure, unless that would show a private value."""
    own = catalogue.profile.structure(catalogue.settings.structure)
    hidden = catalogue.profile.structure("table").private
    is_safe = all(v.path in own.private or v.path not in hidden for v in record.fields)
    return (
        replace(record, structure=own.name) if record.structure == "table" and is_safe else record
    )


def import_records(
    catalogue: Catalogue,
    events: Iterable[Found | Problem],
    place: str,
    user: str,
    progress: Progress,
) -> Summary:
    """All in one transaction. A known id gets a new version; a faulty record becomes a draft."""
    summary, seen = Summary(), set[str]()

    def tell(problem: Problem) -> None:
        problem = replace(problem, place=problem.place or place)
        summary.note(problem)
        progress.problem(problem)

    with catalogue.repository.writing(progress) as store:
        progress.stage("reading")
        with store.transaction():
            for event in events:
                if isinstance(event, Problem):
                    tell(event)
                    continue
                try:
                    for message in _take(
                        catalogue, Ledger(store), event.record, user, seen, summary
                    ):
                        tell(Problem(message, line=event.line, severity="warning"))
                except Refusal as refusal:
                    tell(Problem(str(refusal), line=event.line))
                progress.advance()
        catalogue.repository.update_index(store, summary, progress)
        summary.records, summary.failed = store.count(), not seen
    return summary


def _take(
    catalogue: Catalogue,
    ledger: Ledger,
    record: Record,
    user: str,
    seen: set[str],
    summary: Summary,
) -> Iterator[str]:
    """Save one record, and say what its importer should know."""
    is_a_row, record = record.structure == "table", as_catalogued(catalogue, record)
    lost = [p for p in (*record.pictures, record.thumbnail) if p and not catalogue.is_picture(p)]
    if lost:
        yield f"the picture {lost[0][:200]!r} is no web address or attachment, and is left out"
        pictures = tuple(picture for picture in record.pictures if picture not in lost)
        thumbnail = None if record.thumbnail in lost else record.thumbnail
        record = replace(record, pictures=pictures, thumbnail=thumbnail)
    content = content_of(record, catalogue.form)
    id = given = record.id or blake2b(content.undated().to_bytes(), digest_size=5).hexdigest()
    check_id(id)
    suffix = 1
    while id in seen:
        suffix += 1
        id = f"{given}~{suffix}"
    if record.id and id != given:
        yield f"an earlier record also has the id {given!r}; this one is kept as {id!r}"
    seen.add(id)
    latest = ledger.latest(id)
    if latest:
        over = partial(_over, catalogue, record, content, is_a_row)
        # A row that is as it was at the last import does not undo what was catalogued since.
        known = filter(
            None, {latest, ledger.last_imported(id)} if latest.state != "deleted" else ()
        )
        olds = (Content.from_bytes(version.content) for version in known)
        if any(
            _is_same(catalogue, id, old, content) or _is_same(catalogue, id, old, over(old))
            for old in olds
        ):
            summary.unchanged += 1
            return
        earlier = Content.from_bytes(latest.content)
        content = replace(over(earlier), catalogued=earlier.catalogued, modified="")
    checked = catalogue.check(id, content)
    if latest and latest.action != "imported":
        yield f"{id} replaces version {latest.number}, by {latest.user}; that can be restored"
    elif latest and (
        paths := ", ".join(_dropped(catalogue.check(id, earlier).record, checked.record))
    ):
        yield f"{id} loses what version {latest.number} has at {paths}; that can be restored"
    state: State = "draft" if checked.faults else "published"
    if checked.faults:
        fault = checked.faults[0]
        named = (
            f"{fault.slot.en}: {fault.code}" if fault.slot else fault.values.get("cause", "empty")
        )
        yield f"{id} is kept as a draft ({named})"
    is_new = latest is None and id == given
    if is_new and (alike := catalogue.duplicates(ledger, checked.record, by_number=True)):
        yield f"{id} has the same identifier as {alike[0].values['id']}"
    catalogue.append(ledger, latest, checked, "imported", state, user)
    summary.changed += bool(latest)
    summary.added += not latest


def _over(
    catalogue: Catalogue, record: Record, content: Content, is_a_row: bool, earlier: Content
) -> Content:
    """A record's content, with what its file could not say of an earlier version.

    Most exports have no private values at all, and a table cannot hold attached pictures.
    """
    old = catalogue.check(record.id, earlier).record
    was, now = (catalogue.profile.structure(side.structure).private for side in (old, record))
    private = tuple(value for value in old.fields if value.path in was and value.path in now)
    if private and not any(value.path in now for value in record.fields):
        content = content_of(replace(record, fields=record.fields + private), catalogue.form)
    if is_a_row and not (content.pictures or content.thumbnail):
        content = replace(
            content, pictures=tuple(p for p in earlier.pictures if p.startswith(LOCAL))
        )
    return content


def _dropped(old: Record, new: Record) -> list[str]:
    return sorted({value.path for value in old.fields} - {value.path for value in new.fields})


def _is_same(catalogue: Catalogue, id: str, earlier: Content, content: Content) -> bool:
    """An export of a record says the same as the record, although its document may differ."""
    content = replace(content, catalogued=earlier.catalogued, modified=earlier.modified)
    if earlier == content:
        return True
    old, new = (catalogue.check(id, side).record for side in (earlier, content))
    return _said(old) == _said(new)


def _said(record: Record) -> object:
    values = sorted((v.path, v.value, v.language or "", v.scheme or "") for v in record.fields)
    return record.structure, record.url, record.thumbnail, record.pictures, values


def is_package(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as package:
            names = package.namelist()
    except (OSError, zipfile.BadZipFile, ValueError, NotImplementedError):
        return False
    others = (name for name in names if name != PACKED_RECORDS)
    return PACKED_RECORDS in names and all(name.startswith(f"{ATTACHMENTS}/") for name in others)


def unpack_attachments(path: Path, folder: Path, largest: int) -> Iterator[Problem]:
    """Each is checked and named as any attachment is, so a member's own name leads nowhere."""
    room = 20 * path.stat().st_size + largest
    with zipfile.ZipFile(path) as package:
        for member in package.infolist():
            if member.filename == PACKED_RECORDS or member.is_dir():
                continue
            try:
                room -= member.file_size
                if member.file_size > largest or room < 0:
                    raise Refusal("too-large", megabytes=largest // 1_000_000)
                attach(folder, member.filename, package.read(member))
            except (Refusal, *DAMAGED) as error:
                yield Problem(str(error), member.filename[:200])


def export(space: Workspace, id: str, format: str, private: bool, file: IO[bytes]) -> None:
    """``format`` is one of the writers', or ``package``. Drafts are never written."""
    repository, profile, attached = space.local[id], space.profiles[id], set[Path]()

    def records() -> Iterator[Record]:
        with repository.store() as store, store.transaction(write=False):
            for stored in store.since(with_source=False):
                if stored.record:
                    record = stored.record if private else profile.public(stored.record)
                    links = [v.value for v in record.fields if v.path.endswith(f".{FILE}")]
                    links += [*record.pictures, record.thumbnail or ""]
                    attached.update(
                        filter(None, (attached_file(repository.folder, x) for x in links))
                    )
                    yield record

    if format != "package":
        file.writelines(FORMATS[format].write(records(), profile))
        return
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as package:
        with package.open(PACKED_RECORDS, "w", force_zip64=True) as member:
            member.writelines(FORMATS["mici"].write(records(), profile))
        for path in sorted(attached):
            package.write(path, f"{ATTACHMENTS}/{path.name}", zipfile.ZIP_STORED)


def export_documents(catalogue: Catalogue, file: IO[bytes]) -> None:
    """The published records that are in the catalogue's own DTD, private values included."""
    form = catalogue.form()
    root = form.dtd.root if form.dtd and form.dtd.root != form.root.name else "records"
    file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<{root}>\n'.encode())
    with catalogue.reading() as ledger:
        for version in ledger.published():
            content = Content.from_bytes(version.content)
            if (content.structure, content.form) == (form.structure, "dtd"):
                file.write(f"{as_xml(whole_document(form, content))}\n".encode())
    file.write(f"</{root}>\n".encode())
