"""Read the shipped profile, then an operator's files over it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from profiles.errors import SettingsError, suggestion
from profiles.profile.elements import Element, Elements
from profiles.profile.model import AccessPoint, AuthorityKind, Facet, PathSet, Profile, Structure
from profiles.record import DC_ELEMENTS
from profiles.tables import convert, read_toml

T = TypeVar("T")

SHIPPED = Path(__file__).parent.parent / "data" / "profile"


@dataclass(frozen=True)
class _Labelled:
    zh: str = ""
    en: str = ""


@dataclass(frozen=True)
class _ElementRule(_Labelled):
    also: tuple[str, ...] = ()


@dataclass(frozen=True)
class _PointRule(_ElementRule):
    paths: Mapping[str, float] = field(default_factory=dict)
    cql: tuple[str, ...] = ()
    bib1: tuple[int, ...] = ()
    cimi: tuple[int, ...] = ()
    authorities: tuple[AuthorityKind, ...] = ()
    years: bool = False


@dataclass(frozen=True)
class _FacetRule(_Labelled):
    paths: tuple[str, ...] = ()


@dataclass(frozen=True)
class _StructureRule(_Labelled):
    extends: str = ""
    brief: tuple[str, ...] = ()
    detail: tuple[str, ...] = ()
    index: tuple[str, ...] = ()
    private: tuple[str, ...] = ()
    unsearched: tuple[str, ...] = ()
    access_points: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    paths: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _AnalysisRule:
    words: tuple[str, ...] = ()
    pinyin: tuple[str, ...] = ()
    identifiers: tuple[str, ...] = ()


@dataclass(frozen=True)
class _File:
    private: tuple[str, ...] = ()
    analysis: _AnalysisRule = field(default_factory=_AnalysisRule)
    elements: Mapping[str, _ElementRule] = field(default_factory=dict)
    access_points: Mapping[str, _PointRule] = field(default_factory=dict)
    facets: Mapping[str, _FacetRule] = field(default_factory=dict)
    structures: Mapping[str, _StructureRule] = field(default_factory=dict)


def load_profile(extensions: Sequence[Path] = ()) -> Profile:
    """The shipped profile, extended by these files: labels replace, lists and tables add."""
    return _load(extensions) if extensions else _shipped()


@cache
def _shipped() -> Profile:
    return _load(())


def _load(extensions: Sequence[Path]) -> Profile:
    paths = [SHIPPED / f"{name}.toml" for name in ("elements", "access-points", "structures")]
    files = {path: convert(_File, read_toml(path), path) for path in (*paths, *extensions)}
    elements = _elements(files)
    whole = _File()
    for path, rules in files.items():
        checked = _Checker(path, elements, whole).check(rules)
        whole = _merge(whole, checked)
    points = {
        name: AccessPoint(
            name,
            rule.zh or name,
            rule.en or name,
            rule.paths,
            rule.also,
            tuple(dict.fromkeys(rule.cql + (() if name in DC_ELEMENTS else (f"mici.{name}",)))),
            rule.bib1,
            rule.cimi,
            rule.authorities,
            rule.years,
        )
        for name, rule in whole.access_points.items()
    }
    facets = {
        name: Facet(name, rule.zh or name, rule.en or name, PathSet.of(rule.paths))
        for name, rule in whole.facets.items()
    }
    analysis = {kind: PathSet.of(rules) for kind, rules in vars(whole.analysis).items()}
    return Profile(elements, points, facets, _structures(whole), analysis)


def _merge(old: T, new: T) -> T:
    merged: Any
    if isinstance(old, tuple) and isinstance(new, tuple):
        merged = old + new
    elif isinstance(old, dict) and isinstance(new, dict):
        merged = old | {k: _merge(old[k], v) if k in old else v for k, v in new.items()}
    elif isinstance(old, _Labelled | _AnalysisRule | _File):
        names = [f.name for f in fields(old)]
        merged = replace(old, **{n: _merge(getattr(old, n), getattr(new, n)) for n in names})
    else:
        merged = new if isinstance(new, float) else new or old
    result: T = merged
    return result


def _elements(files: Mapping[Path, _File]) -> Elements:
    rules: dict[str, _ElementRule] = {}
    own: dict[str, tuple[str, ...]] = {}
    for file, content in files.items():
        for path, rule in content.elements.items():
            if file.parent != SHIPPED:
                own[path] = (*own.get(path, ()), *filter(None, (rule.zh, rule.en, *rule.also)))
            parent = path.rpartition(".")[0]
            if path not in DC_ELEMENTS and parent not in rules | dict(content.elements):
                raise SettingsError(
                    f'{file}: elements."{path}": a qualifier goes under a known element'
                    f"{suggestion(parent or path, rules)}"
                )
        rules = _merge(rules, dict(content.elements))
    return Elements(
        Element(
            path,
            rule.zh or rule.en or path,
            rule.en or rule.zh or path,
            rule.also,
            own.get(path, ()),
        )
        for path, rule in rules.items()
    )


def _structures(whole: _File) -> dict[str, Structure]:
    resolved: dict[str, _StructureRule] = {"": _StructureRule(private=whole.private)}
    for name, rule in whole.structures.items():
        base = resolved[rule.extends or ("" if name == "dc" else "mici")]
        resolved[name] = replace(
            _merge(base, rule),
            brief=rule.brief or base.brief,
            detail=rule.detail or base.detail,
            index=rule.index or base.index,
        )
    return {
        name: Structure(
            name,
            whole.structures[name].zh or name,
            whole.structures[name].en or name,
            brief=PathSet.of(rule.brief),
            detail=PathSet.of(rule.detail),
            index=PathSet.of(rule.index),
            private=PathSet.of(rule.private),
            unsearched=PathSet.of(rule.unsearched),
            access_points=rule.access_points,
            paths=rule.paths,
        )
        for name, rule in resolved.items()
        if name
    }


@dataclass(frozen=True)
class _Checker:
    """Checks one file's rules against what is known, and respells its paths canonically."""

    file: Path
    elements: Elements
    earlier: _File

    def check(self, rules: _File) -> _File:
        points = [*self.earlier.access_points, *rules.access_points]
        structures = list(self.earlier.structures)
        for name, structure in rules.structures.items():
            if structure.extends:
                self._known(f"structures.{name}.extends", structure.extends, structures)
            for point in structure.access_points:
                self._known(f"structures.{name}.access_points", point, points)
            structures.append(name)
        analysis = vars(rules.analysis).items()
        return replace(
            rules,
            private=self._paths("private", rules.private),
            analysis=_AnalysisRule(**{k: self._paths(f"analysis.{k}", v) for k, v in analysis}),
            access_points=self._each("access_points", rules.access_points, self._point),
            facets=self._each("facets", rules.facets, self._facet),
            structures=self._each("structures", rules.structures, self._structure),
        )

    def _each(
        self, table: str, rules: Mapping[str, T], check: Callable[[str, T], T]
    ) -> dict[str, T]:
        for name, rule in rules.items():
            if not (name.isascii() and name.replace("-", "_").isidentifier()):
                raise self._error(f"{table}.{name}", "a name takes ASCII letters, digits, _ and -")
            is_new = name not in getattr(self.earlier, table) and self.file.parent != SHIPPED
            if is_new and isinstance(rule, _PointRule | _FacetRule) and not rule.paths:
                raise self._error(f"{table}.{name}.paths", "this key is required")
        return {name: check(f"{table}.{name}", rule) for name, rule in rules.items()}

    def _point(self, key: str, rule: _PointRule) -> _PointRule:
        return replace(rule, paths=self._weights(f"{key}.paths", rule.paths))

    def _facet(self, key: str, rule: _FacetRule) -> _FacetRule:
        return replace(rule, paths=self._paths(f"{key}.paths", rule.paths))

    def _structure(self, key: str, rule: _StructureRule) -> _StructureRule:
        changes: dict[str, Any] = {
            flag: self._paths(f"{key}.{flag}", getattr(rule, flag))
            for flag in ("brief", "detail", "index", "private", "unsearched")
        }
        changes["access_points"] = {
            name: self._weights(f"{key}.access_points.{name}", weights)
            for name, weights in rule.access_points.items()
        }
        changes["paths"] = {
            name: self._path(f"{key}.paths.{name}", path) for name, path in rule.paths.items()
        }
        return replace(rule, **changes)

    def _weights(self, key: str, weights: Mapping[str, float]) -> dict[str, float]:
        if not all(0 <= weight <= 1000 for weight in weights.values()):
            raise self._error(key, "a weight is a number from 0 to 1000")
        return {self._path(key, path): weight for path, weight in weights.items()}

    def _paths(self, key: str, rules: Iterable[str]) -> tuple[str, ...]:
        return tuple(
            "-" * rule.startswith("-") + self._path(key, rule.removeprefix("-")) for rule in rules
        )

    def _path(self, key: str, written: str) -> str:
        try:
            return self.elements.canonical(written)
        except SettingsError as error:
            raise self._error(key, str(error)) from error

    def _known(self, key: str, name: str, known: list[str]) -> None:
        if name not in known:
            raise self._error(key, f"{name!r} is not defined{suggestion(name, known)}")

    def _error(self, key: str, message: str) -> SettingsError:
        return SettingsError(f"{self.file}: {key}: {message}")
