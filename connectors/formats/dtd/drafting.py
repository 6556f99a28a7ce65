"""From a DTD, a first mapping and profile with which XML of that DTD is read."""

import re
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from connectors.formats.dtd.model import Attribute, Dtd, Node
from connectors.formats.headers import guess
from connectors.formats.settings import SPECIAL_TARGETS
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, is_under

MOST_ACCESS_POINTS = 20

#: Whatever lies under these is taken for a title, a name, a date or a number of the object.
_STRICT = ("title", "creator", "contributor", "date", "identifier", "language", "type")
#: Deep in a record, these are as likely to belong to something else: a donor's name or id.
_ONCE = ("title", "id", "url", "identifier")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_NAMING = re.compile("name|title|term|heading|[名題题]", re.IGNORECASE)
_MARKUP = ("lang", "scheme", "space", "base")


@dataclass
class Drafted:
    """``repository`` holds keys of a repository's table, and ``profile`` a profile file's."""

    repository: dict[str, Any]
    profile: dict[str, Any]


def draft(dtd: Dtd, name: str, profile: Profile, record: str | None = None) -> Drafted:
    """``name`` is that of the new structure. Nothing that holds text is left unmapped."""
    tree = dtd.tree(record)
    element = _local(tree.name)
    drafter = _Drafter(dtd, profile)
    is_known = element in profile.structures and drafter.is_read_already(tree)
    if is_known:
        # The reader of a known structure keeps order and nesting, which a mapping would not.
        drafter.name_qualifiers(tree)
    else:
        drafter.map_record(tree)
    structure = {"zh": tree.label or element, "en": _words(element), "extends": "table"}
    if is_known:
        structure, name = {}, element
    tables = {"elements": drafter.elements, "access_points": drafter.access_points()}
    return Drafted(
        {"records": element, "structure": name, "mapping": drafter.mapping},
        {key: table for key, table in tables.items() if table} | {"structures": {name: structure}},
    )


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _words(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[_\-.]+", " ", name).strip().capitalize() or name


class _Home(NamedTuple):
    """A known path, and the names and labels below it that are declared once a value needs them."""

    path: str
    steps: tuple[tuple[str, str], ...] = ()


@dataclass
class _Drafter:
    dtd: Dtd
    profile: Profile
    mapping: dict[str, str] = field(default_factory=dict)
    elements: dict[str, dict[str, str]] = field(default_factory=dict)
    #: XPath of an element's text -> its name and label.
    labels: dict[str, str] = field(default_factory=dict)
    taken: set[str] = field(default_factory=set)

    def is_read_already(self, tree: Node) -> bool:
        known = {*DC_ELEMENTS, *self.profile.structure(_local(tree.name)).paths}
        return all(_local(child.name) in known for child in tree.children)

    def name_qualifiers(self, node: Node, path: str = "") -> None:
        for child in node.children:
            name = _local(child.name)
            if path and name != "fileId":
                self.name_qualifiers(child, self._under(path, name, child.label))
            elif name in DC_ELEMENTS:
                self.name_qualifiers(child, name)

    def map_record(self, tree: Node) -> None:
        self.taken = {self._guess(child.name, child.label) for child in tree.children}
        if "title.main" in self.taken:
            self.taken.add("title")
        for attribute in filter(_is_a_value, tree.attributes):
            name = _local(attribute.name)
            is_id = name.lower() == "id" or attribute.kind == "ID"
            target = "id" if is_id else self._guess(name, "")
            self.mapping[f"@{name}"] = target or self._under("description", name, "")
        if tree.text:
            self.mapping["text()" if tree.children else "."] = "description"
        for child in tree.children:
            self._map(child, "", "", _Home("description"))
        if {"title", "title.main"}.isdisjoint(self.mapping.values()):
            self._choose_a_title()

    def _map(self, node: Node, above: str, parent: str, home: _Home) -> None:
        """``parent`` is what the element around stands for; ``home`` takes unknown children."""
        name = _local(node.name)
        xpath = above + ("descendant::" if self._contains_itself(node.name) else "") + name
        path = self._meaning(name, node.label, parent, bool(above))
        if not path or path in SPECIAL_TARGETS or path.partition(".")[0] in _STRICT:
            inner = _Home(home.path, (*home.steps, (name, node.label)))
        else:
            inner = _Home(path)
        is_prose = node.text and not any(self._is_a_part(below, path) for below in node.walk())
        if node.text:
            written = xpath if is_prose else f"{xpath}/text()"
            self.mapping[written] = path or self._home(inner)
            self.labels[written] = f"{name} {node.label}"
        for attribute in filter(_is_a_value, node.attributes):
            key = _local(attribute.name)
            if path in SPECIAL_TARGETS[1:] and not node.text and key in ("href", "src", "url"):
                self.mapping[f"{xpath}/@{key}"] = path
            elif not (xpath == "type" and not node.text):  # the reader takes those itself
                target = self._meaning(key, "", path, True, is_attribute=True)
                self.mapping[f"{xpath}/@{key}"] = target or self._under(self._home(inner), key, "")
        for child in () if is_prose else node.children:
            self._map(child, f"{xpath}/", path, inner)

    def _meaning(
        self, name: str, label: str, parent: str, is_nested: bool, is_attribute: bool = False
    ) -> str:
        """The known path or special target of a name, or nothing."""
        guessed, elements = self._guess(name, label), self.profile.elements
        private = self.profile.structure("table").private
        if parent in private:
            return self._under(parent, name, label)
        if guessed in private:
            return guessed
        if parent not in SPECIAL_TARGETS:
            if name == "fileId":
                return f"{parent}.fileId"
            base = parent.removesuffix(".personalName")
            if found := elements.find(name, base) or (label and elements.find(label, base)):
                return found
            if guessed.partition(".")[0] == parent.partition(".")[0] and not is_attribute:
                return guessed
        if not is_nested:
            return guessed
        is_claimed = guessed in _ONCE and (guessed in self.taken or name.lower() in ("id", "name"))
        is_detail = parent not in SPECIAL_TARGETS and guessed not in SPECIAL_TARGETS
        return "" if is_claimed or is_attribute or is_detail else guessed

    def _guess(self, name: str, label: str) -> str:
        columns = (guess(text, self.profile.elements) for text in (_local(name), label) if text)
        return next((column.target for column in columns if column), "")

    def _is_a_part(self, node: Node, parent: str) -> bool:
        """Whether an element among text is a value of its own, and not markup of that text."""
        name, private = _local(node.name), self.profile.structure("table").private
        is_known = parent not in SPECIAL_TARGETS and self.profile.elements.find(name, parent)
        return bool(is_known) or name == "fileId" or self._guess(name, node.label) in private

    def _contains_itself(self, name: str) -> bool:
        seen: set[str] = set()
        queue = [name]
        for current in queue:
            queue += self.dtd.elements[current].names - seen
            seen |= self.dtd.elements[current].names
        return name in seen and not self.dtd.elements[name].text

    def _home(self, home: _Home) -> str:
        path = home.path
        for name, label in home.steps:
            path = self._under(path, name, label)
        return path

    def _under(self, parent: str, name: str, label: str) -> str:
        path = self.profile.elements.child(parent, name)
        if path not in self.profile.elements:
            if parent not in self.profile.elements and parent not in self.elements:
                above, _, step = parent.rpartition(".")
                self._under(above, step, "")
            self.elements.setdefault(path, self._labels(parent, label or name, _words(name)))
        return path

    def _labels(self, parent: str, zh: str, en: str) -> dict[str, str]:
        """A profile's label claims every column of that name, so a donor's name is not "Name"."""
        around = self.elements.get(parent) or asdict(self.profile.elements.nearest(parent))
        return {
            key: f"{around[key]} – {label}" if guess(label, self.profile.elements) else label
            for key, label in (("zh", zh), ("en", en))
        }

    def _choose_a_title(self) -> None:
        """A record is listed by its title: the first name, else the first value of no meaning."""
        private = self.profile.structure("table").private
        open_to_choice = [
            xpath
            for xpath in self.labels
            if self.mapping[xpath].startswith("description") and self.mapping[xpath] not in private
        ]
        named = (x for x in open_to_choice if "/" not in x and _NAMING.search(self.labels[x]))
        unknown = (xpath for xpath in open_to_choice if self.mapping[xpath] in self.elements)
        if xpath := next(named, None) or next(unknown, None):
            path, self.mapping[xpath] = self.mapping[xpath], "title"
            if not any(is_under(target, path) for target in self.mapping.values()):
                self.elements.pop(path, None)

    def access_points(self) -> dict[str, dict[str, Any]]:
        """One for each new qualifier of the first level, if its names are free."""
        points = {}
        private = self.profile.structure("table").private
        for path, labels in self.elements.items():
            # CQL needs a name in ASCII; people search by the label.
            name = _NOT_ASCII.sub(lambda found: f"u{ord(found[0]):x}", path.rpartition(".")[2])
            is_free = not any(map(self.profile.find_access_point, (name, labels["zh"])))
            is_a_name = name.replace("-", "_").isidentifier()
            if path.count(".") == 1 and is_free and is_a_name and path not in private:
                points[name] = labels | {"paths": {path: 1}}
        return dict(list(points.items())[:MOST_ACCESS_POINTS])


def _is_a_value(attribute: Attribute) -> bool:
    is_markup = attribute.name.startswith(("xmlns", "xsi:")) or _local(attribute.name) in _MARKUP
    return not (is_markup or attribute.fixed)
