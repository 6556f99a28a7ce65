"""Which of a repository's fields are brief, detailed, searchable and private."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import orjson

from connectors.catalogue import CatalogueSettings
from gateway.cataloguing.catalogue import catalogue_in
from gateway.config.editing import editing
from gateway.workspace import Workspace
from profiles.profile import PathSet, Structure
from profiles.record import DC_ELEMENTS


@dataclass(frozen=True)
class Choice:
    """What is None stays as it is."""

    brief: bool | None = None
    detail: bool | None = None
    searchable: bool | None = None
    private: bool | None = None


@dataclass(frozen=True, slots=True)
class FieldUse:
    """``records`` have a value at exactly this path. ``private`` outweighs the other three."""

    path: str
    records: int
    brief: bool
    detail: bool
    searchable: bool
    private: bool


def field_uses(space: Workspace, id: str) -> list[FieldUse]:
    """The paths that records have or that the form offers, with their ancestors, in order."""
    return list(_Survey(space, id).uses().values())


def choose_fields(space: Workspace, id: str, choices: Mapping[str, Choice]) -> dict[str, list[str]]:
    """Write what differs into the configuration, and return the keys that changed.

    A choice for a path also holds for its refinements, unless they have a rule of their own.
    """
    survey, changed = _Survey(space, id), {}
    wanted = {space.profile.elements.canonical(path): choice for path, choice in choices.items()}
    usual = space.profile.structure(survey.commonest)
    with editing(space.config.path) as document:
        table = document["repositories"][id]
        for flag, key in (("brief",) * 2, ("detail",) * 2, ("searchable", "unsearched")):
            differing = survey.differing(wanted, flag)
            # These two replace the structures' own lists, so they start from those.
            start = {} if key == "unsearched" else getattr(usual, key).rules
            if key == "unsearched":
                differing = {path: not value for path, value in differing.items()}
            if differing:
                own = space.profile.path_set(getattr(space.config.repositories[id], key)).rules
                changed[key] = _written({**(own or start), **differing})
        if differing := survey.differing(wanted, "private"):
            own = space.profile.path_set(space.config.repositories[id].private).rules
            changed["private"] = _written(_without_needless(own, differing, space))
        table.update(changed)
    return changed


def _written(rules: Mapping[str, bool]) -> list[str]:
    return [path if value else f"-{path}" for path, value in rules.items()]


def _without_needless(
    own: Mapping[str, bool], differing: Mapping[str, bool], space: Workspace
) -> dict[str, bool]:
    """Undoing a choice takes its rule out, where that is enough to make the path public."""
    rules = {**own, **differing}
    for path in [path for path, value in differing.items() if not value]:
        others = PathSet({other: value for other, value in rules.items() if other != path})
        if not any(path in s.private | others for s in space.profile.structures.values()):
            del rules[path]
    return rules


class _Survey:
    def __init__(self, space: Workspace, id: str) -> None:
        self._profile = space.profiles[id]
        self._counts: Counter[str] = Counter()
        self._structures: defaultdict[str, set[str]] = defaultdict(set)
        structures: Counter[str] = Counter()
        repository = space.local.get(id)
        if repository and repository.store_path.exists():
            with repository.store() as store:
                for _, data in store.rows(0):
                    stored = orjson.loads(data)
                    structures[stored["structure"]] += 1
                    self._counts.update(paths := {value[0] for value in stored["fields"]})
                    self._structures[stored["structure"]] |= paths
        if isinstance(space.config.repositories[id].settings, CatalogueSettings):
            form = catalogue_in(space, id).form()
            structures[form.structure] += 1
            self._structures[form.structure] |= {s.path for s in form.root.walk() if s.path}
        elif not structures:
            structures["mici"] += 1
            self._structures["mici"] = {element.path for element in self._profile.elements}
        self.commonest = structures.most_common(1)[0][0]

    def uses(self) -> dict[str, FieldUse]:
        paths = {
            ".".join(steps[:length])
            for used in self._structures.values()
            for steps in (path.split(".") for path in used)
            for length in range(1, len(steps) + 1)
        }
        places = {element.path: place for place, element in enumerate(self._profile.elements)}

        def order(path: str) -> list[tuple[int, str]]:
            steps = path.split(".")
            above = [".".join(steps[:length]) for length in range(1, len(steps) + 1)]
            return [(places.get(step, len(places)), step) for step in above]

        known = (path for path in paths if path.partition(".")[0] in DC_ELEMENTS)
        return {path: self._use(path) for path in sorted(known, key=order)}

    def differing(self, wanted: Mapping[str, Choice], flag: str) -> dict[str, bool]:
        given = {path: getattr(choice, flag) for path, choice in wanted.items()}
        return {
            path: value
            for path, value in given.items()
            if value is not None and value != getattr(self._use(path), flag)
        }

    def _use(self, path: str) -> FieldUse:
        """Where structures disagree, a path counts as shown if any of them shows it."""
        names = [name for name, used in self._structures.items() if path in used]
        structures = [self._profile.structure(name) for name in names or self._structures]

        def anywhere(test: Callable[[Structure], bool]) -> bool:
            return any(map(test, structures))

        return FieldUse(
            path,
            self._counts[path],
            anywhere(lambda structure: path in structure.brief),
            anywhere(lambda structure: path in structure.detail),
            anywhere(lambda structure: path not in structure.unsearched),
            not anywhere(lambda structure: path not in structure.private),
        )
