"""A loaded profile, and the questions that readers, indexes and front doors ask of it."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeVar

from profiles.errors import QueryError, suggestion
from profiles.profile.elements import Elements, name_key
from profiles.profile.links import without_links_of
from profiles.record import DC_ELEMENTS, Record

T = TypeVar("T")
AuthorityKind = Literal["person", "subject", "place", "time"]

_MOST_REMEMBERED = 2000


def longest_prefix(table: Mapping[str, T], path: str, default: T) -> T:
    """What a table holds for a path or, failing that, for its nearest ancestor."""
    while path:
        if path in table:
            return table[path]
        path = path.rpartition(".")[0]
    return default


@dataclass(frozen=True, slots=True)
class PathSet:
    """Paths with their refinements. A rule ``-path`` is an exception to a shorter path."""

    rules: Mapping[str, bool] = field(default_factory=dict)
    _known: dict[str, bool] = field(default_factory=dict, repr=False, compare=False)

    @classmethod
    def of(cls, rules: Iterable[str]) -> "PathSet":
        return cls({rule.removeprefix("-"): not rule.startswith("-") for rule in rules})

    def __contains__(self, path: str) -> bool:
        found = self._known.get(path)
        if found is None:
            found = longest_prefix(self.rules, path, False)
            if len(self._known) < _MOST_REMEMBERED:
                self._known[path] = found
        return found

    def __or__(self, other: "PathSet") -> "PathSet":
        return PathSet({**self.rules, **other.rules})


@dataclass(frozen=True, slots=True)
class AccessPoint:
    name: str
    zh: str
    en: str
    paths: Mapping[str, float]
    also: tuple[str, ...] = ()
    cql: tuple[str, ...] = ()
    bib1: tuple[int, ...] = ()
    cimi: tuple[int, ...] = ()
    authorities: tuple[AuthorityKind, ...] = ()
    years: bool = False


@dataclass(frozen=True, slots=True)
class Facet:
    name: str
    zh: str
    en: str
    paths: PathSet


@dataclass(frozen=True, slots=True)
class Structure:
    """The settings of one kind of record; data/profile/structures.toml explains them."""

    name: str
    zh: str
    en: str
    brief: PathSet
    detail: PathSet
    index: PathSet
    private: PathSet
    unsearched: PathSet
    access_points: Mapping[str, Mapping[str, float]]
    paths: Mapping[str, str]

    def shows(self, path: str) -> bool:
        """Whether a record's page shows values at this path."""
        return path in self.detail or path in self.brief


@dataclass(frozen=True, slots=True)
class IndexField:
    """The values that every access point weighs alike, and that are analysed alike."""

    name: str
    weights: Mapping[str, float]
    words: bool
    pinyin: bool
    identifiers: bool


@dataclass(frozen=True)
class Profile:
    elements: Elements
    access_points: Mapping[str, AccessPoint]
    facets: Mapping[str, Facet]
    structures: Mapping[str, Structure]
    analysis: Mapping[str, PathSet]

    def structure(self, name: str) -> Structure:
        """A structure's settings. One that is no longer defined gets the cautious MICI-DC ones."""
        return self.structures.get(name) or self.structures["mici"]

    def public(self, record: Record) -> Record:
        """A stored record as the public may see it. This is the one place that decides so."""
        private = self.structure(record.structure).private
        fields = tuple([field for field in record.fields if field.path not in private])
        if len(fields) == len(record.fields) and not (record.source or record.source_type):
            return record
        hidden = [field for field in record.fields if field.path in private]
        record = replace(record, fields=fields, source="", source_type="")
        return without_links_of(hidden, record) if hidden else record

    def adjusted(
        self,
        brief: Iterable[str] = (),
        detail: Iterable[str] = (),
        private: Iterable[str] = (),
        unsearched: Iterable[str] = (),
    ) -> "Profile":
        """This profile with one repository's own choices.

        ``brief`` and ``detail``, where given, replace every structure's; the others add.
        """
        shown = {k: self.path_set(v) for k, v in (("brief", brief), ("detail", detail)) if v}
        hidden, unindexed = self.path_set(private), self.path_set(unsearched)
        if not (shown or hidden.rules or unindexed.rules):
            return self
        structures = {
            name: replace(
                old,
                brief=shown.get("brief", old.brief),
                detail=shown.get("detail", old.detail),
                private=old.private | hidden,
                unsearched=old.unsearched | unindexed,
            )
            for name, old in self.structures.items()
        }
        return replace(self, structures=structures)

    def path_set(self, written: Iterable[str]) -> PathSet:
        """A set of paths as an operator spells them."""
        rules = PathSet.of(written).rules
        return PathSet({self.elements.canonical(path): rules[path] for path in rules})

    def find_access_point(self, name: str) -> AccessPoint | None:
        """An access point by its name, or by a label in either script."""
        return self.access_points.get(name) or self._points_by_label.get(name_key(name))

    def access_point(self, name: str) -> AccessPoint:
        point = self.find_access_point(name)
        if point is None:
            hint = suggestion(name, self.access_points)
            raise QueryError(f"there is no access point {name!r}{hint}", "access-point", name)
        return point

    def facet(self, name: str) -> Facet:
        """A facet by its name or its label."""
        for facet in self.facets.values():
            if name_key(name) in (name_key(facet.name), name_key(facet.zh)):
                return facet
        known = ", ".join(self.facets)
        raise QueryError(f"there is no facet {name!r}; the facets are {known}", "facet", name)

    def index_field(self, structure: str, path: str) -> IndexField | None:
        """Where a value is indexed; nowhere if it is not searchable."""
        settings = self.structure(structure)
        if path in settings.unsearched:
            return None
        return longest_prefix(self._index_fields[settings.name], path, None)

    @cached_property
    def index_fields(self) -> Mapping[str, IndexField]:
        """Every index field by name, in an order that depends on the profile alone."""
        tables = self._index_fields.values()
        return {found.name: found for table in tables for found in table.values() if found}

    @cached_property
    def version(self) -> str:
        """Changes with whatever decides an index's content. Labels and display flags do not."""
        settings = [(s.name, s.private, s.unsearched, s.index) for s in self.structures.values()]
        facets = [(facet.name, facet.paths) for facet in self.facets.values()]
        text = repr((self._index_fields, settings, facets))
        return hashlib.sha256(text.encode()).hexdigest()[:16]

    @cached_property
    def _points_by_label(self) -> dict[str, AccessPoint]:
        points = list(self.access_points.values())
        labels = {name_key(label): p for p in points for label in (*p.also, p.zh)}
        return labels | {name_key(point.name): point for point in points}

    @cached_property
    def _index_fields(self) -> dict[str, dict[str, IndexField | None]]:
        """Structure -> path -> field. Paths that are treated alike share one field."""
        shared: dict[object, IndexField] = {}
        by_additions: dict[str, dict[str, IndexField | None]] = {}
        tables = {}
        for structure in self.structures.values():
            additions = repr(structure.access_points)
            if additions not in by_additions:
                by_additions[additions] = self._divide(structure, shared)
            tables[structure.name] = by_additions[additions]
        return tables

    def _divide(
        self, structure: Structure, shared: dict[object, IndexField]
    ) -> dict[str, IndexField | None]:
        points = {
            name: {**point.paths, **structure.access_points.get(name, {})}
            for name, point in self.access_points.items()
        }
        named = [*points.values(), *(paths.rules for paths in self.analysis.values())]
        table: dict[str, IndexField | None] = {}
        for path in dict.fromkeys([*DC_ELEMENTS, *(path for paths in named for path in paths)]):
            weights = {
                name: weight
                for name, paths in points.items()
                if (weight := longest_prefix(paths, path, 0.0))
            }
            flags = [path in self.analysis[kind] for kind in ("words", "pinyin", "identifiers")]
            signature = (tuple(weights.items()), tuple(flags))
            if weights and signature not in shared:
                steps = path.split(".")
                name = "_".join(dict.fromkeys((steps[0], steps[-1])))
                if not name.isascii() or any(name == old.name for old in shared.values()):
                    name = f"{steps[0]}_{len(shared)}"
                shared[signature] = IndexField(name, weights, *flags)
            table[path] = shared.get(signature)
        return table
