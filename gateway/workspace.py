"""What a configuration stands for: its profile, text analysis, authorities and repositories."""

import glob
from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from connectors.kinds import connector_named
from gateway.cataloguing.authorities import with_edits
from gateway.config import Config, RepositoryConfig
from indexers.analysis.documents import Analyzer
from indexers.analysis.words import Segmenter
from indexers.engines import CLUSTER
from indexers.engines.opensearch.cluster import Cluster
from indexers.engines.opensearch.repository import ClusterRepository
from indexers.report import Progress, Summary
from indexers.repository import LocalRepository
from indexers.search.planner import Planner
from profiles.authorities import Authorities, starter
from profiles.dates import DateReader
from profiles.errors import QueryError, SettingsError, TongchaError, suggestion
from profiles.feed import Feed, Problem
from profiles.profile import Profile, load_profile
from profiles.text.folding import Folding


class Workspace:
    """Building one reads and checks every settings file. ``problems`` are the authorities'."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.problems: list[Problem] = []
        self.profile = load_profile([config.base / path for path in config.profiles])
        try:
            self.folding = Folding(list(config.text.variants.items()))
        except SettingsError as error:
            raise SettingsError(f"{config.path}: text.variants: {error}") from error
        segmenter = Segmenter(self.folding, config.text.words)
        self.authorities = self._read_authorities(segmenter)
        dates = DateReader(list(self.authorities.eras()))
        self.analyzer = Analyzer(self.profile, self.folding, dates, segmenter)
        self.profiles = {id: self._adjusted(found) for id, found in config.repositories.items()}
        #: The repositories that are ingested here, by id.
        self.local = {
            id: self.repository(id, found.engine or config.engine)
            for id, found in config.repositories.items()
            if connector_named(found.connector).feed is not None
        }

    @cached_property
    def planner(self) -> Planner:
        segmenter = Segmenter(self.folding, self.config.text.words)
        segmenter.add(self.authorities.words())
        return Planner(self.analyzer, segmenter, self.authorities)

    def chosen(self, ids: Iterable[str]) -> list[str]:
        """These repositories once each, in the configuration's order; of none, all."""
        known, wanted = self.config.repositories, set(ids)
        for id in sorted(wanted - set(known)):
            hint = suggestion(id, known) or f"; there are: {', '.join(known) or 'none yet'}"
            raise QueryError(f"there is no repository {id!r}{hint}", "repository", id)
        return [id for id in known if id in wanted or not wanted]

    def feed(self, id: str) -> Feed:
        found = self.config.repositories[id]
        feed = connector_named(found.connector).feed
        if feed is None:
            raise TongchaError(f"{id} is searched live, so there is nothing to ingest")
        try:
            return feed(found.settings, self.config.base, self.profiles[id])
        except SettingsError as error:
            raise SettingsError(f"{self.config.path}: repositories.{id}: {error}") from error

    def ingest(
        self, id: str, progress: Progress | None = None, prune: bool = False, rebuild: bool = False
    ) -> Summary:
        return self.local[id].ingest(lambda: self.feed(id), progress, prune, rebuild)

    def repository(self, id: str, engine: str) -> LocalRepository:
        folder = self.config.data_folder / id
        analyzer = self.analyzer.with_profile(self.profiles.get(id, self.profile))
        if engine == CLUSTER:
            return ClusterRepository(id, folder, self._cluster, analyzer)
        return LocalRepository(id, folder, engine, analyzer)

    def guarded_by(self, newer: "Workspace") -> "Workspace | None":
        """These settings with the private fields of newer ones, or None if those hide no more.

        An index that may hold such a field does not fit the result, and so does not answer.
        """
        stricter = {
            id: _with_private(profile, newer.profiles[id])
            for id, profile in self.profiles.items()
            if id in newer.profiles and _hides_more(newer.profiles[id], profile)
        }
        if not stricter:
            return None
        guarded = copy(self)
        guarded.profiles = self.profiles | stricter
        guarded.local = {id: guarded.repository(id, old.engine) for id, old in self.local.items()}
        return guarded

    @cached_property
    def _cluster(self) -> Cluster:
        return self.config.opensearch.cluster(self.config.path)

    def _adjusted(self, found: RepositoryConfig) -> Profile:
        try:
            return self.profile.adjusted(found.brief, found.detail, found.private, found.unsearched)
        except SettingsError as error:
            raise SettingsError(f"{self.config.path}: repositories.{found.id}: {error}") from error

    def _read_authorities(self, segmenter: Segmenter) -> Authorities:
        entries = []
        for pattern, paths in authority_files(self.config).items():
            if not paths:
                message = f"authorities: no file matches {pattern!r}"
                self.problems.append(Problem(message, str(self.config.path)))
            for path in paths:
                from connectors.authorities import read_authorities  # slow to import

                for found in read_authorities(path):
                    if isinstance(found, Problem):
                        self.problems.append(found)
                    else:
                        entries.append(found)
        if self.config.starter_authorities:
            entries += starter()
        return Authorities(with_edits(entries, self.config), self.folding, segmenter.is_everyday)


def _hides_more(new: Profile, old: Profile) -> bool:
    """A path follows its nearest rule, so only the rules' own paths need be compared."""
    for name in old.structures.keys() | new.structures.keys():
        before, after = old.structure(name).private, new.structure(name).private
        if any(path in after and path not in before for path in (before | after).rules):
            return True
    return False


def _with_private(old: Profile, new: Profile) -> Profile:
    structures = {
        name: replace(old.structure(name), name=name, private=new.structure(name).private)
        for name in {**old.structures, **new.structures}
    }
    return replace(old, structures=structures)


def authority_files(config: Config) -> dict[str, list[Path]]:
    """The files that each of the configuration's patterns matches."""
    found = {}
    for pattern in config.authorities:
        whole = config.base / Path(pattern).expanduser()
        if whole.is_dir():
            paths = [path for path in whole.iterdir() if path.suffix.lower() in (".xml", ".csv")]
        else:
            names = glob.glob(str(Path(pattern).expanduser()), root_dir=config.base, recursive=True)  # noqa: PTH207
            paths = [whole] if whole.is_file() else [config.base / name for name in names]
        found[pattern] = sorted(path for path in paths if path.is_file())
    return found
