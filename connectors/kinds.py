"""The kinds of repository, by the name that `connector = "…"` gives them.

Other packages add theirs through the entry point group ``tongcha.connectors``.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from profiles.errors import SettingsError

if TYPE_CHECKING:
    from connectors.targets import Target
    from profiles.feed import Feed
    from profiles.profile import Profile

GROUP = "tongcha.connectors"


@dataclasses.dataclass(frozen=True, slots=True)
class Connector:
    """``settings`` is a frozen dataclass whose fields are the keys of the repository's table.

    A kind that is ingested has a ``feed``, which gets those settings, the folder of the
    configuration file and the profile. One that is searched live has a ``target``, which gets
    the settings and the profile, and must not use the network before its first search.
    """

    settings: type[Any]
    feed: Callable[[Any, Path, Profile], Feed] | None = None
    target: Callable[[Any, Profile], Target] | None = None

    def __post_init__(self) -> None:
        if not dataclasses.is_dataclass(self.settings):
            raise TypeError("a connector's settings are a dataclass")
        if (self.feed is None) == (self.target is None):
            raise TypeError("a connector has either a feed or a target")


def _files() -> Connector:
    from connectors import files

    return Connector(files.FileSettings, files.feed)


def _catalogue() -> Connector:
    from connectors import catalogue

    return Connector(catalogue.CatalogueSettings, catalogue.feed)


def _oai() -> Connector:
    from connectors import oai

    return Connector(oai.OaiSettings, oai.feed)


def _sru() -> Connector:
    from connectors.sru.target import SruSettings, SruTarget

    return Connector(SruSettings, target=SruTarget)


def _z3950() -> Connector:
    from connectors.z3950.target import Z3950Target
    from connectors.z3950.target_settings import Z3950Settings

    return Connector(Z3950Settings, target=Z3950Target)


_KINDS: dict[str, Callable[[], Connector]] = {
    "files": _files,
    "catalogue": _catalogue,
    "oai": _oai,
    "sru": _sru,
    "z3950": _z3950,
}


@cache
def _plug_ins() -> dict[str, EntryPoint]:
    """They are loaded only when a repository names them, and cannot replace a built-in kind."""
    return {point.name: point for point in entry_points(group=GROUP) if point.name not in _KINDS}


def connector_names() -> list[str]:
    return [*_KINDS, *sorted(_plug_ins())]


def connector_named(name: str) -> Connector:
    if name in _KINDS:
        return _KINDS[name]()
    point = _plug_ins()[name]
    which = f"the connector {name!r} ({point.value})"
    try:
        found = point.load()
    except Exception as error:
        raise SettingsError(f"{which} cannot be loaded: {error!r}") from error
    if not isinstance(found, Connector):
        raise SettingsError(f"{which} is not a connectors.kinds.Connector")
    return found
