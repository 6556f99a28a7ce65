"""Authority entries that staff have added, changed or deleted, with every earlier version.

They lie over the operator's files and the starter set, which are never rewritten. They are kept
in one plain file, so that a running server notices a change as it does for any authority file.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from filelock import FileLock

from gateway.config import Config
from gateway.config.admin import FOLDER
from gateway.staff.refusals import Refusal
from indexers.durable import replace_file
from indexers.store import now
from profiles.authorities import Authority
from profiles.errors import SettingsError

FORMAT = 1
SOURCE = "back office"


@dataclass(frozen=True, slots=True)
class Edit:
    """One version of an entry. ``replaces`` are the ids, in other files, that it stands for."""

    entry: Authority
    number: int
    action: str
    user: str
    time: str
    replaces: tuple[str, ...]

    @property
    def is_deleted(self) -> bool:
        return self.action == "deleted"


def edits_file(config: Config) -> Path:
    return config.data_folder / FOLDER / "authorities.json"


def read_edits(config: Config) -> list[Edit]:
    """Every version of every entry, oldest first."""
    path = edits_file(config)
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT:
            raise SettingsError(f"{path}: this file is from a newer Tongcha. Upgrade Tongcha")
        return [_edit(data) for data in stored["edits"]]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise SettingsError(f"{path}: cannot be read ({error}); restore a backup") from error


def with_edits(entries: Iterable[Authority], config: Config) -> list[Authority]:
    """The edited entries come first, so that their headings stand."""
    edits = read_edits(config)
    latest = {edit.entry.id: edit for edit in edits}
    replaced = {id for edit in edits for id in (edit.entry.id, *edit.replaces)}
    own = [edit.entry for edit in latest.values() if not edit.is_deleted]
    return [*own, *(entry for entry in entries if entry.id not in replaced)]


def record_edit(
    config: Config,
    entry: Authority,
    action: str,
    user: str,
    version: int,
    original: Authority | None = None,
    replaces: Iterable[str] = (),
) -> Edit:
    """``version`` is the one that the user saw: 0 if the entry has never been edited here.

    In that case its ``original`` becomes the first version, so that it can be restored.
    """
    path = edits_file(config)
    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.with_suffix(".lock")):
        edits = read_edits(config)
        own = [edit for edit in edits if edit.entry.id == entry.id]
        if version != len(own):
            if not own:
                raise Refusal("no-version", number=version)
            raise Refusal("conflict", user=own[-1].user, time=own[-1].time, version=len(own))
        new = [] if own or original is None else [(original, "original", "")]
        others = tuple(id for id in replaces if id != entry.id)
        for number, (kept, done, name) in enumerate([*new, (entry, action, user)], version + 1):
            sources = tuple(dict.fromkeys((SOURCE, *kept.sources)))
            edits.append(Edit(replace(kept, sources=sources), number, done, name, now(), others))
        stored = {"format": FORMAT, "edits": list(map(asdict, edits))}
        replace_file(path, json.dumps(stored, ensure_ascii=False).encode())
    return edits[-1]


def _edit(data: dict[str, Any]) -> Edit:
    entry = Authority(**{key: _frozen(value) for key, value in data["entry"].items()})
    return replace(Edit(**data), entry=entry, replaces=tuple(data["replaces"]))


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
