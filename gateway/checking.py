"""Check a repository or some files: read them, validate their XML and audit their records."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import takewhile
from pathlib import Path
from typing import Any

from connectors import files
from connectors.authorities import is_authority_xml, read_authorities
from connectors.formats.detection import HEAD, detect_format
from connectors.formats.dtd import SHIPPED, Dtd
from connectors.formats.dtd.validation import Validation, validate
from connectors.formats.limits import Unreadable
from gateway.audit import Audit
from gateway.workspace import Workspace, authority_files
from indexers.engines.opensearch.repository import ClusterRepository
from profiles.dates import DateReader
from profiles.feed import Event, Found, Problem
from profiles.profile import load_profile

#: Kinds whose records are counted in the store: a harvest is slow, and a catalogue has no source.
_STORED = ("oai", "catalogue")


@dataclass
class Checked:
    """``findings`` are lines for the operator that tell of no fault."""

    name: str
    audit: Audit | None = None
    findings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def body(self) -> dict[str, Any]:
        counts = self.audit.body() if self.audit else {}
        return {"name": self.name, "findings": self.findings, **counts}


def check_repository(space: Workspace, id: str, dtd: Dtd | None = None) -> Checked:
    """Ingest reads invalid XML too, so its faults are errors only by a DTD that was asked for."""
    if id not in space.local:
        from gateway.probing import probe

        tried = probe(space, id)
        return Checked(id, findings=tried.findings, problems=tried.problems)
    config = space.config.repositories[id]
    audit = Audit(space.profiles[id], space.analyzer.dates)
    checked, feed = Checked(id, audit), space.feed(id)
    checked.problems += feed.problems
    if isinstance(repository := space.local[id], ClusterRepository):
        from gateway.operations.cluster_trial import try_cluster

        tried = try_cluster(space, repository)
        checked.findings += tried.findings
        checked.problems += tried.problems
    is_stored = config.connector in _STORED
    for part in feed.parts:
        if is_stored:
            checked.problems += _until_a_record(part.read(""))
            continue
        problems = _read(part.read(""), part.name, audit)
        checked.problems += problems
        settings = config.settings
        if isinstance(settings, files.FileSettings) and (dtd or not settings.mapping):
            found = _validated(space.config.base / part.name, part.name, dtd, settings.encoding)
            faults = _without(found.problems, problems) if found and found.dtds else []
            checked.problems += faults if dtd else [replace(p, severity="warning") for p in faults]
    if is_stored and space.local[id].store_path.exists():
        with space.local[id].store() as store:
            for stored in store.since(with_source=False):
                if stored.record:
                    audit.add(stored.record, (stored.id, None))
    said = f"{audit.records:,} in the store" if is_stored else _readable(audit.records)
    checked.findings.append(f"{id}: {said}")
    checked.problems += _misspelt_private(audit, id)
    checked.problems += [duplicate.problem() for duplicate in audit.duplicates]
    return checked


def check_files(paths: list[str], space: Workspace | None, dtd: Dtd | None = None) -> Checked:
    """The files are taken together, so a record that is in two of them is a duplicate."""
    profile = space.profile if space else load_profile()
    audit = Audit(profile, space.analyzer.dates if space else DateReader())
    feed = files.feed(files.FileSettings(tuple(paths)), Path.cwd(), profile)
    checked = Checked("files", audit, problems=list(feed.problems))
    for part in feed.parts:
        found, before = _validated(Path(part.name), part.name, dtd), audit.records
        if found is None and dtd:
            message = "this is not an XML file, so no DTD applies"
            checked.problems.append(Problem(message, part.name, severity="warning"))
        is_xml, found = found is not None, found or Validation()
        if _is_authority(Path(part.name), space):
            entries = list(read_authorities(Path(part.name)))
            problems = [entry for entry in entries if isinstance(entry, Problem)]
            said = _readable(len(entries) - len(problems), "entry", "entries")
        else:
            problems = _read(part.read(""), part.name, audit)
            said = _readable(audit.records - before)
            if audit.records == before and any(Path(n).stem not in SHIPPED for n in found.dtds):
                problems, said = [], "its records need a mapping, which `tongcha draft` writes"
        if found.dtds:
            verdict = (
                f"{found.faults:,} fault{'s' * (found.faults > 1)}" if found.faults else "valid"
            )
            said = f"{verdict} by {', '.join(found.dtds)}; {said}"
        elif is_xml and not found.faults:
            said = f"well-formed, but of no shipped DTD (name one with --dtd); {said}"
        checked.findings.append(f"{part.name}: {said}")
        checked.problems += [*found.problems, *found.notes, *_without(problems, found.problems)]
    checked.problems += [duplicate.problem() for duplicate in audit.duplicates]
    return checked


def _misspelt_private(audit: Audit, id: str) -> list[Problem]:
    """Any qualifier may be named as private, so a slip of the pen leaves the real one public."""
    paths = {path for s in audit.profile.structures.values() for path in s.private.rules}
    return [
        Problem(f"`private` names {path}, which no record has{hint}", id, severity="warning")
        for path in sorted(paths - audit.filled.keys())
        if (hint := audit.profile.elements.hint(path))
    ]


def _is_authority(path: Path, space: Workspace | None) -> bool:
    """A file that the configuration lists as an authority, or XML of one of the four structures."""
    listed = authority_files(space.config).values() if space else ()
    return is_authority_xml(path) or any(path.resolve() == p.resolve() for ps in listed for p in ps)


def _readable(count: int, one: str = "record", many: str = "records") -> str:
    return f"{count:,} {one if count == 1 else many} can be read"


def _read(events: Iterable[Event], place: str, audit: Audit) -> list[Problem]:
    problems = []
    for event in events:
        if isinstance(event, Found):
            audit.add(event.record, (place, event.line))
        elif isinstance(event, Problem):
            problems.append(event)
    return problems


def _until_a_record(events: Iterable[Event]) -> list[Problem]:
    """A server is tried with its first page. A whole harvest may take hours."""
    before = takewhile(lambda event: not isinstance(event, Found), events)
    return [event for event in before if isinstance(event, Problem)]


def _validated(path: Path, place: str, dtd: Dtd | None, encoding: str = "") -> Validation | None:
    """Nothing for what is not XML or cannot be opened: reading it says why."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            if detect_format(stream.read(HEAD), path.name) != "xml":
                return None
            return validate(stream, place, dtd, encoding)
    except (OSError, Unreadable):
        return None


def _without(problems: list[Problem], told: list[Problem]) -> list[Problem]:
    """The reader and the validator both notice XML that is not well-formed."""
    lines = {problem.line for problem in told if "not well-formed" in problem.message}
    return [p for p in problems if not ("not well-formed" in p.message and p.line in lines)]
