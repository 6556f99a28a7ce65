"""The tree of DC elements and qualifiers, and the many ways in which people name them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache

from profiles.errors import SettingsError, suggestion
from profiles.record import DC_ELEMENTS
from profiles.text.folding import Folding

_NOT_A_LETTER = re.compile(r"[\W_]+")


@cache
def _folding() -> Folding:
    return Folding()


@lru_cache(maxsize=8192)
def name_key(name: str) -> str:
    """A name without its case, script, spaces and punctuation: what names are compared by."""
    return _NOT_A_LETTER.sub("", _folding().fold(name))


@dataclass(frozen=True, slots=True)
class Element:
    """A DC element or a qualifier, with its Chinese and English labels and other spellings.

    ``own`` are those of its labels that an operator gave. They outrank every shipped name.
    """

    path: str
    zh: str
    en: str
    also: tuple[str, ...] = ()
    own: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]


class Elements:
    def __init__(self, elements: Iterable[Element]) -> None:
        self._by_path = {element.path: element for element in elements}
        self._own = {name_key(label): e.path for e in self for label in e.own}
        # (ancestor, name) -> path. A nearer descendant wins, then an XML name over a label.
        self._below: dict[tuple[str, str], str] = {}
        ranked = [
            (depth, by_label, ".".join(steps[: len(steps) - depth]), name, element.path)
            for element in self._by_path.values()
            for steps in [element.path.split(".")]
            for depth in range(1, len(steps) + 1)
            for by_label, name in enumerate((element.name, element.zh, element.en, *element.also))
        ]
        for _, _, ancestor, name, path in sorted(ranked, key=lambda row: (row[0], row[1] > 0)):
            self._below.setdefault((ancestor, name_key(name)), path)

    def __iter__(self) -> Iterator[Element]:
        return iter(self._by_path.values())

    def __contains__(self, path: str) -> bool:
        return path in self._by_path

    def nearest(self, path: str) -> Element:
        """The element at a path; for an unknown qualifier, its nearest known ancestor."""
        while path not in self._by_path and "." in path:
            path = path.rpartition(".")[0]
        return self._by_path[path]

    def children(self, path: str = "") -> list[Element]:
        return [element for element in self if element.path.rpartition(".")[0] == path]

    def find(self, name: str, under: str = "") -> str | None:
        """The path of the nearest element below ``under`` that goes by this name or label."""
        return self._below.get((under, name_key(name)))

    def own(self, label: str, under: str = "") -> str | None:
        """The path below ``under`` to which an operator's profile gives this label."""
        path = self._own.get(name_key(label), "")
        return path if path and (not under or path.startswith(f"{under}.")) else None

    def child(self, parent: str, name: str) -> str:
        """The path of a qualifier met inside ``parent``. An unknown one is kept as it is spelt.

        The result may lie several levels down: ``price`` in ``description`` is
        ``description.acquisition.acqPrice``, and so stays private.
        """
        return self.find(name, parent) or f"{parent}.{name.replace('.', '_')}"

    def hint(self, path: str) -> str:
        """For an unknown qualifier that is nearly a known one, the end of a message."""
        parent, _, name = path.rpartition(".")
        below = {e.name: e.path for e in self if e.path.startswith(f"{parent}.")}
        near = [] if path in self else get_close_matches(name, below, 1, 0.8)
        return f"; did you mean {below[near[0]]!r}?" if near else ""

    def canonical(self, written: str) -> str:
        """The path that an operator means by ``dc.date.Created`` or ``description.price``."""
        steps = [step for step in re.split(r"[.:]", written.strip()) if step]
        if len(steps) > 1 and steps[0].lower() in ("dc", "dcterms"):
            del steps[0]
        path = self.find(steps[0]) if steps else None
        if path is None:
            hint = suggestion(steps[0] if steps else "", DC_ELEMENTS)
            raise SettingsError(f"{written!r} does not start with a Dublin Core element{hint}")
        for step in steps[1:]:
            path = self.child(path, step)
        return path
