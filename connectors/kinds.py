"""The kinds of repository, by the name that `connector = "…"` gives them."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from profiles.feed import Feed
from profiles.profile import Profile


@dataclass(frozen=True, slots=True)
class Connector:
    """``settings`` is a frozen dataclass whose fields are the keys of the repository's table.

    ``feed`` gets those settings, the folder of the configuration file and the profile.
    """

    settings: type[Any]
    feed: Callable[[Any, Path, Profile], Feed]


def _files() -> Connector:
    from connectors import files

    return Connector(files.FileSettings, files.feed)


_KINDS: dict[str, Callable[[], Connector]] = {"files": _files}


def connector_names() -> list[str]:
    return list(_KINDS)


def connector_named(name: str) -> Connector:
    return _KINDS[name]()
