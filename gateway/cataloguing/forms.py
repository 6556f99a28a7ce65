"""The form of a structure, made from its DTD or from the profile."""

import tomllib
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

from connectors.catalogue import CatalogueSettings
from connectors.formats.dtd import SHIPPED, Attribute, Dtd, Node, read_dtd, shipped
from connectors.formats.dtd.drafting import draft
from connectors.formats.settings import SPECIAL_TARGETS
from connectors.formats.xpaths import XPathMapping
from profiles.errors import SettingsError, suggestion
from profiles.profile import PathSet, Profile, load_profile
from profiles.profile.model import longest_prefix
from profiles.record import DC_ELEMENTS, is_under

CATALOGUED, MODIFIED = AUTOMATIC = ("date.catalogingDate", "date.modified")
#: The child that names an element's attached file.
FILE = "fileId"
#: What any value of an element path may have.
MARKUP = (Attribute("xml:lang"), Attribute("scheme"))

_PATH_DTDS = {name: name for name in ("antiqua", "calligraphy", "document")}
_PATH_DTDS |= {"mici": "mici-dc", "dc": "simpleDC"}
_FULL_TEXT = "description.fullText"


@cache
def _rules() -> dict[str, Any]:
    rules = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    return rules | {name: PathSet.of(rules[name]) for name in ("usual", "rare", "dated")}


def codes_at(path: str) -> Mapping[str, str]:
    """MICI-DC's code list for a path, if it has one: each code with its Chinese label."""
    codes: Mapping[str, str] = _rules()["choices"].get(path, {})
    return codes


@dataclass(frozen=True)
class Slot:
    """A place in a form. ``path`` is the element path of its values, if they have one.

    ``choices`` gives each code its Chinese label; with ``closed``, nothing else is taken.
    """

    name: str
    path: str
    zh: str
    en: str
    required: bool = False
    repeatable: bool = True
    text: bool = True
    attributes: tuple[Attribute, ...] = ()
    children: tuple["Slot", ...] = ()
    choices: Mapping[str, str] = field(default_factory=dict)
    closed: bool = False

    @cached_property
    def by_name(self) -> dict[str, "Slot"]:
        return {child.name: child for child in self.children}

    @property
    def is_automatic(self) -> bool:
        return self.path in AUTOMATIC and not self.children

    def walk(self) -> Iterator["Slot"]:
        for child in self.children:
            yield child
            yield from child.walk()


@dataclass(frozen=True)
class Form:
    """With a ``dtd``, documents are in its names; ``mapping`` reads those of an operator's own."""

    structure: str
    root: Slot
    profile: Profile
    required: tuple[str, ...]
    dtd: Dtd | None = None
    mapping: XPathMapping | None = None

    @property
    def kind(self) -> Literal["paths", "dtd"]:
        return "dtd" if self.dtd else "paths"

    def slot(self, parent: Slot, name: str) -> Slot:
        """Also for an element that the form does not offer: an imported record loses nothing."""
        if found := parent.by_name.get(name):
            return found
        if self.dtd or name.startswith("#"):
            return Slot(name, parent.path, name, name)
        elements = self.profile.elements
        path = elements.child(parent.path, name) if parent.path else elements.find(name) or ""
        return Slot(name, path, *_labels(self.profile, path, name), attributes=MARKUP)


def make_form(
    settings: CatalogueSettings,
    base: Path,
    profile: Profile,
    structure: str,
    in_paths: bool = False,
    foreign: Collection[str] = (),
) -> Form:
    """``in_paths`` is for a record that does not fit the structure's DTD, if it has one.

    ``foreign`` are the paths that other structures use; those that they added are not offered.
    """
    required = tuple(map(profile.elements.canonical, settings.required))
    choices = {profile.elements.canonical(path): codes for path, codes in settings.choices.items()}
    targets, dtd = settings.targets(profile), None
    if settings.dtd and structure == settings.structure and not in_paths:
        dtd = read_dtd(base / settings.dtd)
        if settings.records and settings.records not in dtd.elements:
            hint = suggestion(settings.records, dtd.elements)
            raise SettingsError(f"records: the DTD does not declare {settings.records!r}{hint}")
        tree = dtd.tree(settings.records or None)
        targets = targets or draft(dtd, structure, profile, tree.name).repository["mapping"]
    elif structure in SHIPPED and profile.structure(structure).paths and not in_paths:
        dtd, targets = shipped(structure), {}
        tree = dtd.tree()
    maker = _Maker(profile, structure, required, choices)
    if dtd is None:
        return Form(structure, maker.by_paths(foreign), profile, ("title", *required))
    mapping = XPathMapping(targets) if targets else None
    return Form(structure, maker.by_dtd(tree, targets), profile, required, dtd, mapping)


def _labels(profile: Profile, path: str, name: str) -> tuple[str, str]:
    if name == FILE:
        return "附加檔案", "Attached file"
    if path not in profile.elements:
        return name, name
    element = profile.elements.nearest(path)
    return element.zh, element.en


@dataclass(frozen=True)
class _Maker:
    profile: Profile
    structure: str
    required: tuple[str, ...]
    choices: Mapping[str, tuple[str, ...]]

    def by_paths(self, foreign: Collection[str]) -> Slot:
        """The DTD's elements and the operator's own; without a DTD, all that the profile has."""
        usual = load_profile().elements
        known = [
            path
            for path in (element.path for element in self.profile.elements)
            if path in usual or not any(is_under(other, path) for other in foreign)
        ]
        paths = known
        if name := _PATH_DTDS.get(self.structure):
            paths = [node.path for node in shipped(name).tree(name).walk()]
            paths += [path for path in known if path not in usual and self.structure != "dc"]
        paths = [*paths, f"{_FULL_TEXT}.{FILE}", *self.required, *self.choices]
        below: dict[str, dict[str, None]] = {"": dict.fromkeys(DC_ELEMENTS)}
        for path in paths:
            while "." in path:
                below.setdefault(path.rpartition(".")[0], {})[path] = None
                path = path.rpartition(".")[0]

        def slot(path: str) -> Slot:
            name = path.rpartition(".")[2]
            made = Slot(name, path, *_labels(self.profile, path, name), attributes=MARKUP)
            children = tuple(map(slot, below.get(path, ())))
            return self._coded(replace(made, children=children), codes_at(path))

        return Slot("record", "", "", "", text=False, children=tuple(map(slot, below[""])))

    def by_dtd(self, tree: Node, targets: Mapping[str, str]) -> Slot:
        by_steps = {
            written.replace("descendant::", "").removesuffix("/text()"): target
            for written, target in targets.items()
        }
        own_paths = self.profile.structure(self.structure).paths

        def path_of(node: Node, parent: str) -> str:
            steps = [step.rpartition(":")[2] for step in node.steps]
            if targets or not steps:
                target = by_steps.get("/".join(steps), "")
                return "" if target in SPECIAL_TARGETS else target
            if steps[-1] == FILE or not parent:
                top = own_paths.get(steps[-1]) or self.profile.elements.find(steps[-1]) or ""
                return f"{parent}.{FILE}" if parent else top
            return own_paths.get(steps[-1]) or self.profile.elements.child(parent, steps[-1])

        def slot(node: Node, parent: str) -> Slot:
            path = path_of(node, parent)
            zh, en = _labels(self.profile, path, node.name)
            if targets and node.name != FILE:
                # Two elements may be mapped to one path, so each keeps a name of its own.
                shared = list(by_steps.values()).count(path) > 1
                zh, en = node.name if shared else zh, node.name if shared else en
            attributes = tuple(a for a in node.attributes if a.name != "xml:space")
            if not (targets or node.steps) and self.structure in SHIPPED:
                attributes = tuple(a for a in attributes if a.required)
            children = tuple(slot(child, path) for child in node.children)
            flags = (node.required, node.repeatable, node.text)
            made = Slot(node.name, path, node.label or zh, en, *flags, attributes, children)
            return self._coded(made, {})

        return slot(tree, "")

    def _coded(self, slot: Slot, usual: Mapping[str, str]) -> Slot:
        if codes := self.choices.get(slot.path):
            return replace(
                slot, choices={code: usual.get(code, code) for code in codes}, closed=True
            )
        return replace(slot, choices=usual)


def form_body(form: Form, either: Callable[[str, str], str]) -> dict[str, Any]:
    """The form as the editor and the API get it. ``either`` picks a label's language."""
    rules, structure = _rules(), form.profile.structure(form.structure)

    def body(slot: Slot) -> dict[str, Any]:
        path, children = slot.path, [body(child) for child in slot.children]
        needed = slot.required or path in form.required
        is_leaf = all(child.name == FILE for child in slot.children) or path in rules["plain"]
        is_usual = path in rules["usual"] or (path in structure.brief and path not in rules["rare"])
        is_usual &= form.structure != "dc"
        return {
            "name": slot.name,
            "path": path,
            "label": {"zh": slot.zh, "en": slot.en},
            "shown": either(slot.zh, slot.en),
            "required": needed,
            "repeatable": slot.repeatable,
            "text": slot.text,
            "usual": any(is_under(wanted, path) for wanted in form.required)
            or (form.structure == "dc" and "." not in path)
            or (is_usual if is_leaf else any(child["usual"] for child in children)),
            "plain": path in rules["plain"] or form.structure == "dc" or form.dtd is not None,
            "automatic": slot.is_automatic,
            "private": path in structure.private,
            "prose": path.rpartition(".")[2] in rules["prose"] or FILE in slot.by_name,
            "dated": path in rules["dated"],
            "authority": longest_prefix(rules["authorities"], path, "") or None,
            "choices": [{"value": c, "shown": either(zh, c)} for c, zh in slot.choices.items()],
            "attributes": [
                {"name": a.name, "required": a.required, "choices": a.choices, "default": a.default}
                for a in slot.attributes
                if not a.fixed
            ],
            "children": children,
        }

    return {"structure": form.structure, "form": form.kind, "root": body(form.root)}
