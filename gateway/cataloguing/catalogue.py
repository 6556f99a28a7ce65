"""One catalogue: check, save, withdraw, delete and restore its records."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, partial
from weakref import WeakKeyDictionary

from connectors.catalogue import ATTACHMENTS, CatalogueSettings, attached_file
from connectors.formats.links import Links
from connectors.formats.values import is_web_link
from gateway.cataloguing.checks import Finding, faults
from gateway.cataloguing.conversion import record_of, whole_document
from gateway.cataloguing.documents import Content
from gateway.cataloguing.forms import AUTOMATIC, FILE, Form, make_form
from gateway.cataloguing.likeness import marks_of, suspects, words_of
from gateway.staff.refusals import Refusal
from gateway.workspace import Workspace
from indexers.catalogue.ledger import Ledger, State, Version
from indexers.report import Progress, Summary
from indexers.store import now
from profiles.feed import Problem
from profiles.profile import load_profile
from profiles.record import Field, Record

log = logging.getLogger("tongcha")

LONGEST_ID = 500
_MOST_ALIKE = 5
_NO_ID = re.compile(r"[\x00-\x1f\x7f-\x9f]|^\.*$")


class Invalid(Refusal):
    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("invalid", count=len(findings))
        self.findings = findings


class Conflict(Refusal):
    """``seen`` is the version from which the user started, and ``latest`` someone's later one."""

    def __init__(self, seen: Version | None, latest: Version) -> None:
        super().__init__("conflict", user=latest.user, time=latest.time, version=latest.number)
        self.seen, self.latest = seen, latest


@dataclass(frozen=True, slots=True)
class Checked:
    """Content with its dates, as the record that it makes. Only ``faults`` stop publishing."""

    content: Content
    record: Record
    faults: list[Finding]
    warnings: list[Finding]


@dataclass(slots=True)
class Saved:
    version: Version
    is_public: bool
    warnings: list[Finding] = field(default_factory=list)


class Catalogue:
    """Its methods block. Each change names the ``version`` that the user saw; 0 is none."""

    def __init__(self, space: Workspace, id: str) -> None:
        settings = space.config.repositories[id].settings
        if not isinstance(settings, CatalogueSettings):
            raise Refusal("not-a-catalogue", id=id)
        self.settings, self.repository, self.profile = settings, space.local[id], space.profiles[id]
        self.fold, self._dates = space.folding.fold, space.analyzer.dates
        base, profile = space.config.base, self.profile
        foreign = set(_drafted_paths(space, settings.structure))
        self._form = cache(partial(make_form, settings, base, profile, foreign=foreign))

    def form(self, structure: str = "", in_paths: bool = False) -> Form:
        return self._form(structure or self.settings.structure, in_paths)

    def form_of(self, content: Content) -> Form:
        return self.form(content.structure, content.form == "paths")

    @contextmanager
    def reading(self) -> Iterator[Ledger]:
        with self.repository.store() as store, store.transaction(write=False):
            yield Ledger(store)

    def check(self, id: str, content: Content) -> Checked:
        today, form = date.today().isoformat(), self.form_of(content)
        content = replace(
            content, catalogued=content.catalogued or today, modified=content.modified or today
        )
        document = whole_document(form, content)
        written = record_of(form, id, content, document)
        own = tuple(value for value in written.fields if value.path not in AUTOMATIC)
        wrong = faults(form, document, replace(written, fields=own))
        if form.kind != content.form:
            wrong = [Finding("dtd", values={"cause": "the catalogue no longer has its DTD"})]
        folder, problems = self.repository.folder, list[Problem]()
        record = Links(folder, folder, [folder / ATTACHMENTS], problems.append).resolve(written, 0)
        # A picture is public only where it is listed as one: its element may be private.
        pictures = tuple(filter(self.is_picture, written.pictures))
        # An attached text is now a value of the record, so its file's name says nothing more.
        fields = tuple(value for value in record.fields if not self._names_a_text(value))
        record = replace(record, fields=fields, pictures=pictures)
        for link in filter(None, (*content.pictures, content.thumbnail)):
            if not self.is_picture(link):
                wrong.append(Finding("no-picture", values={"value": link[:200]}))
        if content.url and not is_web_link(content.url):
            wrong.append(Finding("no-link", values={"value": content.url[:200]}))
        warnings = [Finding("file", values={"cause": problem.message}) for problem in problems]
        unread = self._dates.date(record).unread
        warnings += [Finding("date", values={"value": text[:200]}) for text in unread]
        return Checked(content, record, wrong, warnings)

    def _names_a_text(self, value: Field) -> bool:
        is_a_name = value.path.endswith(f".{FILE}") and value.value.endswith(".txt")
        return is_a_name and attached_file(self.repository.folder, value.value) is not None

    def is_picture(self, link: str) -> bool:
        is_attached = link.startswith("file:") and attached_file(self.repository.folder, link)
        return is_web_link(link) or bool(is_attached and not link.endswith(".txt"))

    def duplicates(self, ledger: Ledger, record: Record, by_number: bool = False) -> list[Finding]:
        found: dict[str, Finding] = {}
        for reason, mark in suspects(record, self.fold):
            if by_number and reason != "same-number":
                break
            for other in ledger.marked(mark, record.id, _MOST_ALIKE):
                values = {"id": other.id, "title": other.title or other.id}
                found.setdefault(other.id, Finding(reason, values=values))
        return list(found.values())[:_MOST_ALIKE]

    def save(self, id: str, content: Content, version: int, user: str, draft: bool) -> Saved:
        """A draft may have faults. It leaves what the public sees as it is."""
        check_id(id)
        state: State = "draft" if draft else "published"
        with self._changing(id, version, is_new=True) as change:
            latest = change.latest
            earlier = Content.from_bytes(latest.content) if latest else None
            is_same = earlier is not None and earlier.undated() == content.undated()
            if latest and earlier and is_same and latest.state == state:
                checked, kept = self.check(id, earlier), latest
            else:
                catalogued = earlier.catalogued if earlier else ""
                checked = self.check(id, replace(content, catalogued=catalogued, modified=""))
                kept = None
            if checked.faults and not draft:
                raise Invalid(checked.faults)
            action = (
                "drafted" if draft else "changed" if change.ledger.is_public(id) else "published"
            )
            kept = kept or self.append(change.ledger, latest, checked, action, state, user)
            alike = self.duplicates(change.ledger, checked.record)
            return change.done(kept, [*alike, *checked.faults, *checked.warnings])

    def remove(self, id: str, version: int, user: str, delete: bool) -> Saved:
        """Take a record from the public. Unless it is deleted, it stays as a draft."""
        with self._changing(id, version) as change:
            assert change.latest is not None
            if change.latest.state == "deleted":
                raise Refusal("no-record", id=id)
            checked = self.check(id, Content.from_bytes(change.latest.content))
            change.ledger.withdraw(id)
            action = "deleted" if delete else "withdrawn"
            state: State = "deleted" if delete else "draft"
            return change.done(
                self.append(change.ledger, change.latest, checked, action, state, user)
            )

    def restore(self, id: str, number: int, version: int, user: str) -> Saved:
        """Make an earlier version the latest. That of a deletion stands for the one before it.

        A draft comes back as a draft, and so does what the form no longer takes.
        """
        with self._changing(id, version) as change:
            wanted = change.ledger.version(id, number)
            if wanted and wanted.state == "deleted":
                wanted = change.ledger.version(id, number - 1)
            if wanted is None:
                raise Refusal("no-version", number=number)
            checked = self.check(id, replace(Content.from_bytes(wanted.content), modified=""))
            state = "draft" if checked.faults else wanted.state
            kept = self.append(change.ledger, change.latest, checked, "restored", state, user)
            return change.done(kept, checked.faults)

    def append(
        self,
        ledger: Ledger,
        latest: Version | None,
        checked: Checked,
        action: str,
        state: State,
        user: str,
    ) -> Version:
        """For a caller that holds the repository's lock and a transaction."""
        record, number = checked.record, latest.number + 1 if latest else 1
        title, content = record.title[:300], checked.content.to_bytes()
        version = Version(record.id, number, action, state, user, now(), title, content)
        marks = [] if state == "deleted" else marks_of(record, self.fold)
        ledger.append(version, words_of(record, self.fold), marks)
        if state == "published":
            ledger.publish(record)
        return version

    @contextmanager
    def _changing(self, id: str, version: int, is_new: bool = False) -> Iterator["_Change"]:
        """The change is on the disk before the index is touched, and stands if that fails."""
        with self.repository.writing() as store:
            with store.transaction():
                ledger = Ledger(store)
                latest = ledger.latest(id)
                if latest is None and (version or not is_new):
                    raise Refusal("no-record", id=id)
                if latest and latest.number != version:
                    raise Conflict(ledger.version(id, version), latest)
                yield (change := _Change(ledger, latest))
            try:
                self.repository.update_index(store, Summary(), Progress())
            except Exception:
                log.exception("%s: a record is saved, but not indexed", self.repository.id)
                change.warnings.append(Finding("not-indexed"))


@dataclass(frozen=True, slots=True)
class _Change:
    ledger: Ledger
    latest: Version | None
    warnings: list[Finding] = field(default_factory=list)

    def done(self, version: Version, warnings: list[Finding] | None = None) -> Saved:
        self.warnings.extend(warnings or ())
        return Saved(version, self.ledger.is_public(version.id), self.warnings)


def _drafted_paths(space: Workspace, own: str) -> Iterator[str]:
    """The targets of the mappings that belong to an operator's other structures."""
    usual = ("", own, *load_profile().structures)
    for found in space.config.repositories.values():
        if getattr(found.settings, "structure", "") not in usual:
            yield from getattr(found.settings, "mapping", {}).values()


def check_id(id: str) -> None:
    if len(id) > LONGEST_ID or _NO_ID.search(id):
        raise Refusal("bad-id", most=LONGEST_ID)


_OPEN: WeakKeyDictionary[Workspace, dict[str, Catalogue]] = WeakKeyDictionary()


def catalogue_in(space: Workspace, id: str) -> Catalogue:
    """The same one, with its forms, for as long as the settings stay."""
    known = _OPEN.setdefault(space, {})
    if id not in known:
        known[id] = Catalogue(space, id)
    return known[id]
