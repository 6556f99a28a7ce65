"""A record's fields as its page shows them: in sections, under their labels, group by group."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from gateway.cataloguing.forms import codes_at
from gateway.doors.web import display
from gateway.doors.web.pages import Visit
from gateway.search.conditions import Condition, written
from gateway.search.kindred import NAMING
from profiles.profile.model import longest_prefix
from profiles.record import Field, Record

_LONGEST_LINK = 100
#: Values up to this length stand side by side.
_SHORT = 24
#: On a narrow screen, longer ones go below their label.
_PROSE = 80


@dataclass(frozen=True, slots=True)
class Value:
    text: str
    url: str | None = None
    external: bool = False


@dataclass(slots=True)
class Box:
    """One group, such as a colophon: its unlabelled ``heads``, then its other values."""

    heads: list[Value] = field(default_factory=list)
    rows: dict[str, list[Value]] = field(default_factory=dict)


@dataclass(slots=True)
class Row:
    values: list[Value] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)

    @property
    def is_short(self) -> bool:
        return all(len(value.text) <= _SHORT for value in self.values)

    @property
    def is_prose(self) -> bool:
        return any(len(value.text) > _PROSE for value in self.values)


class Details:
    """``named`` gives the ids of the records that this one names as its wholes and parts."""

    def __init__(
        self, visit: Visit, repository: str, record: Record, named: Mapping[str, str]
    ) -> None:
        self._visit, self._repository, self._record = visit, repository, record
        self._named = named
        self._profile = visit.gateway.workspace.profiles[repository]
        self._layout = display.layout()
        self._label_uses = Counter(element.zh for element in self._profile.elements)

    def sections(self, fields: Iterable[Field]) -> dict[str, dict[str, Row]]:
        """Section -> label -> row."""
        order = [(name, path) for name, paths in self._layout["sections"].items() for path in paths]
        ranks = {path: rank for rank, (_, path) in enumerate(order)}
        groups: dict[object, list[Field]] = {}
        for number, found in enumerate(fields):
            unit = self._unit(found)
            occurrence = found.group[: unit.count(".") + 1]
            groups.setdefault((unit, occurrence) if unit else number, []).append(found)
        sections: dict[str, dict[str, Row]] = {}
        for group in sorted(groups.values(), key=lambda g: longest_prefix(ranks, g[0].path, 0)):
            rows = sections.setdefault(order[longest_prefix(ranks, group[0].path, 0)][0], {})
            unit, path = self._unit(group[0]), group[0].path
            if unit and not all(self._is_head(found, unit) for found in group):
                rows.setdefault(self._label(unit), Row()).boxes.append(self._box(unit, group))
            else:
                row = rows.setdefault(self._alone(unit or path), Row())
                row.values += [v for v in map(self._value, group) if v not in row.values]
        return sections

    def _unit(self, found: Field) -> str:
        """The element of the box that a value belongs in, if its source grouped it so."""
        unit: str = longest_prefix({path: path for path in self._layout["units"]}, found.path, "")
        return unit if len(found.group) > unit.count(".") else ""

    def _is_head(self, found: Field, unit: str) -> bool:
        return found.path == unit or found.path in self._layout["heads"]

    def _box(self, unit: str, group: list[Field]) -> Box:
        box = Box()
        for found in group:
            if self._is_head(found, unit):
                box.heads.append(self._value(found))
            else:
                box.rows.setdefault(self._label(found.path), []).append(self._value(found))
        return box

    def _label(self, path: str) -> str:
        return display.field_label(self._visit.t, self._profile, path)

    def _alone(self, path: str) -> str:
        """Outside a box, a label that several elements have, such as 朝代, says whose it is."""
        element, elements = path.partition(".")[0], self._profile.elements
        if path in self._layout["heads"]:
            return self._label(path.rpartition(".")[0])
        is_shared = path in elements and self._label_uses[elements.nearest(path).zh] > 1
        if is_shared and element in ("creator", "contributor", "subject") and path != element:
            return self._visit.t(
                "record.within", whole=self._label(element), part=self._label(path)
            )
        return self._label(path)

    def _value(self, found: Field) -> Value:
        text, visit = found.value, self._visit
        if found.path in NAMING and text in self._named:
            return Value(
                text, visit.url(*display.record_route(self._repository, self._named[text]))
            )
        if display.web_link(text) and len(text.split()) == 1:
            return Value(text, text, external=True)
        query = written(self._conditions(found)) if len(text) <= _LONGEST_LINK else ""
        if zh := codes_at(found.path).get(text):
            text = visit.t.either(zh, text)
        return Value(text, visit.url("/", q=query) if query else None)

    def _conditions(self, found: Field) -> list[Condition]:
        """A search that finds at least this record again."""
        indexed = self._profile.index_field(self._record.structure, found.path)
        if indexed is None:
            return []
        if found.path in NAMING:
            return [
                Condition(found.value, point, "phrase", "or") for point in ("title", "relation")
            ]
        point = longest_prefix(self._layout["links"], found.path, "")
        if point not in indexed.weights:
            return []
        # Unquoted, a name is searched under its other names too.
        is_name = point == "who" and found.value.isalpha()
        return [Condition(found.value, point, "all" if is_name else "phrase")]
