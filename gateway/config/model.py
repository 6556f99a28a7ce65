"""Read the configuration file and check every key."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from connectors.kinds import connector_named, connector_names
from gateway.config.admin import AdminSettings
from gateway.config.limits import Limits
from gateway.config.oai import OaiProviderSettings
from gateway.config.opensearch import OpenSearchSettings
from gateway.config.server import ServerSettings
from gateway.config.site import SiteSettings
from gateway.config.z3950 import Z3950Settings
from indexers.engines import ENGINES
from profiles.durations import seconds_in
from profiles.errors import SettingsError, suggestion
from profiles.tables import BadValue, convert, keys_of, read_toml

_ID = re.compile(r"[^\W_][\w.-]{0,63}(?<!\.)")
_NOT_A_SETTING = {"setting": False}


def _check_choice(key: str, value: str, choices: list[str]) -> None:
    if value not in choices:
        hint = suggestion(value, choices) or f"; use one of {', '.join(choices)}"
        raise BadValue(key, f"{value!r} is not known{hint}")


def _check_timeout(seconds: float) -> None:
    if not 0 < seconds <= 600:
        raise BadValue("timeout", "give seconds, more than 0 and at most 600")


@dataclass(frozen=True)
class TextSettings:
    """``variants`` maps a variant character to its usual form; ``words`` are added to jieba."""

    variants: Mapping[str, str] = field(default_factory=dict)
    words: tuple[str, ...] = ()


@dataclass(frozen=True)
class RepositoryConfig:
    """The keys that every kind of repository takes; ``settings`` holds its connector's own."""

    connector: str = "files"
    name: str = ""
    description: str = ""
    engine: str = ""
    timeout: float | None = None
    every: str = ""
    brief: tuple[str, ...] = ()
    detail: tuple[str, ...] = ()
    private: tuple[str, ...] = ()
    unsearched: tuple[str, ...] = ()
    id: str = field(default="", metadata=_NOT_A_SETTING)
    settings: Any = field(default=None, metadata=_NOT_A_SETTING)

    def __post_init__(self) -> None:
        _check_choice("connector", self.connector, connector_names())
        if self.engine:
            _check_choice("engine", self.engine, list(ENGINES))
        if self.timeout is not None:
            _check_timeout(self.timeout)
        if self.every:
            seconds_in(self.every, "every")
            if connector_named(self.connector).feed is None:
                raise BadValue("every", "this repository is searched live, so it is never ingested")


@dataclass(frozen=True)
class Config:
    data_dir: str = "data"
    engine: str = "whoosh"
    timeout: float = 10.0
    profiles: tuple[str, ...] = ()
    authorities: tuple[str, ...] = ()
    starter_authorities: bool = True
    text: TextSettings = field(default_factory=TextSettings)
    server: ServerSettings = field(default_factory=ServerSettings)
    limits: Limits = field(default_factory=Limits)
    opensearch: OpenSearchSettings = field(default_factory=OpenSearchSettings)
    z3950: Z3950Settings = field(default_factory=Z3950Settings)
    site: SiteSettings = field(default_factory=SiteSettings)
    admin: AdminSettings = field(default_factory=AdminSettings)
    oai: OaiProviderSettings = field(default_factory=OaiProviderSettings)
    repositories: Mapping[str, RepositoryConfig] = field(default_factory=dict)
    path: Path = field(default=Path("tongcha.toml"), metadata=_NOT_A_SETTING)

    def __post_init__(self) -> None:
        _check_choice("engine", self.engine, list(ENGINES))
        _check_timeout(self.timeout)

    @property
    def base(self) -> Path:
        """The folder to which the file's paths are relative."""
        return self.path.parent

    @property
    def data_folder(self) -> Path:
        return self.base / Path(self.data_dir).expanduser()


def load_config(path: Path) -> Config:
    if not path.exists():
        raise SettingsError(
            f"there is no {path}; `tongcha add ID FILE…` makes one, and `tongcha demo` needs none"
        )
    return parse_config(read_toml(path), path)


def parse_config(table: dict[str, Any], path: Path) -> Config:
    config = convert(Config, table | {"repositories": {}}, path)
    kind: Any = Mapping[str, Mapping[str, Any]]
    tables = convert(kind, table.get("repositories", {}), path, "repositories")
    repositories: dict[str, RepositoryConfig] = {}
    for id, keys in tables.items():
        check_id(id, list(repositories), f"{path}: repositories")
        found = _repository(keys, path, f"repositories.{id}")
        repositories[id] = replace(found, id=id, name=found.name or id)
    for id in config.oai.withheld:
        if id not in repositories:
            hint = suggestion(id, repositories)
            raise SettingsError(f"{path}: oai.withheld: there is no repository {id!r}{hint}")
    return replace(config, repositories=repositories, path=path.absolute())


def check_id(id: str, others: list[str], place: str) -> None:
    """An id names a folder, a URL's step and a Z39.50 database, some of which ignore case."""
    if not _ID.fullmatch(id):
        rule = "up to 64 letters, digits, _, - and ., starting with a letter or digit"
        raise SettingsError(f"{place}: {id!r} cannot be an id; use {rule}")
    if id.casefold() in ("default", *(other.casefold() for other in others)):
        raise SettingsError(f"{place}: the id {id!r} is taken")


def _repository(table: Mapping[str, Any], path: Path, key: str) -> RepositoryConfig:
    common = keys_of(RepositoryConfig)
    found = convert(RepositoryConfig, {k: v for k, v in table.items() if k in common}, path, key)
    kind = connector_named(found.connector).settings
    known = [*common, *keys_of(kind)]
    for name in table:
        if name not in known:
            hint = suggestion(name, known) or f"; the keys here are {', '.join(known)}"
            raise SettingsError(f"{path}: {key}.{name}: unknown key{hint}")
    own = {name: value for name, value in table.items() if name not in common}
    return replace(found, settings=convert(kind, own, path, key))
