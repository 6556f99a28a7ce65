"""Add a repository to the configuration, such as a catalogue with its own DTD, or rename one."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import tomlkit

from connectors.catalogue import CatalogueSettings
from connectors.formats.dtd import parse_dtd
from connectors.formats.dtd.drafting import draft
from connectors.formats.limits import Unreadable
from connectors.formats.links import part_name
from gateway.cataloguing.documents import tidy
from gateway.cataloguing.forms import make_form
from gateway.config import Config
from gateway.config.admin import FOLDER
from gateway.config.editing import editing, set_repository
from gateway.config.model import check_id
from gateway.managing.removing import check_unused
from gateway.staff.users import grant_to
from gateway.workspace import Workspace
from indexers.durable import replace_file
from profiles.errors import SettingsError, suggestion
from profiles.profile import load_profile

_LONGEST_NAME = 200


@contextmanager
def adding(space: Workspace, id: str, name: str, user: str) -> Iterator[Any]:
    """The configuration, to be edited, with a table for a new repository.

    That gets an empty index first, so that no search finds it failing and no worker that loads
    the new settings has to wait for its first import.
    """
    config = space.config
    with editing(config.path) as document:
        check_id(id, list(document.get("repositories", {})), "id")
        check_unused(config, id)
        set_repository(document, id, _named(id, name))
        yield document
        grant_to(config, id, (), user)  # an earlier repository of this id may have had cataloguers
        folder = config.data_folder / id
        if not (folder / "store.sqlite").exists():
            space.repository(id, config.engine).refresh()


def _named(id: str, name: str) -> dict[str, Any]:
    return {"name": " ".join(tidy(name).split())[:_LONGEST_NAME] or id}


def rename(config: Config, id: str, name: str) -> None:
    with editing(config.path) as document:
        set_repository(document, id, _named(id, name))


def create_catalogue(space: Workspace, id: str, name: str, structure: str, user: str) -> None:
    CatalogueSettings(structure).targets(space.profile)
    with adding(space, id, name, user) as document:
        set_repository(document, id, {"connector": "catalogue", "structure": structure})


def create_from_dtd(
    space: Workspace, id: str, name: str, text: str, record: str, user: str
) -> list[str]:
    """A catalogue with a drafted mapping and profile. Returns what was repaired in the DTD."""
    config, dtd = space.config, parse_dtd(text)
    if record and record not in dtd.elements:
        raise SettingsError(
            f"the DTD does not declare {record!r}{suggestion(record, dtd.elements)}"
        )
    structure = stem = "own-" + (re.sub(r"[^a-z0-9]+", "-", id.lower()).strip("-") or "structure")
    number = 1
    while structure in space.profile.structures:
        number += 1
        structure = f"{stem}-{number}"
    drafted = draft(dtd, structure, space.profile, record or None)
    folder = config.data_folder / FOLDER / "structures"
    # Named after the structure, which outlasts its repository: others may have records of it.
    files = {folder / f"{structure}.dtd": text}
    files[folder / f"{structure}.toml"] = tomlkit.dumps(drafted.profile)
    dtd_name, profile_name = (part_name(path, config.base) for path in files)
    keys = {"dtd": dtd_name, **drafted.repository, "records": record or dtd.record}
    with adding(space, id, name, user) as document:
        earlier = document.unwrap().get("profiles", [])
        earlier = [earlier] if isinstance(earlier, str) else earlier
        profiles = list(dict.fromkeys([*earlier, profile_name]))
        folder.mkdir(parents=True, exist_ok=True)
        try:
            for path, content in files.items():
                replace_file(path, content.encode())
            profile = load_profile([config.base / written for written in profiles])
            make_form(CatalogueSettings(**keys), config.base, profile, keys["structure"])
        except (SettingsError, Unreadable) as error:
            for path in files:
                path.unlink(missing_ok=True)
            raise SettingsError(f"no form can be made from this DTD: {error}") from error
        document["profiles"] = profiles
        set_repository(document, id, {"connector": "catalogue", **keys})
    return [f"{line}: {repair}" for line, repair in dtd.repairs]
