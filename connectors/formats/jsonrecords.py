"""A JSON object to a record, by the paths of its keys."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from connectors.formats.headers import Column, guess_path, is_listed, names, within
from connectors.formats.limits import NESTING, TOO_DEEP, Unreadable
from connectors.formats.settings import SPECIAL_TARGETS, Reading
from connectors.formats.tables import add_statements
from connectors.formats.values import Draft, clean, is_web_link
from profiles.profile.elements import name_key
from profiles.record import DC_ELEMENTS, Field, Record

Steps = tuple[str, ...]

_STEP = re.compile(r"""\[["']([^\]]*)["']\]|\[[^\]]*\]|([^.\[\]]+)""")
_INDEX = re.compile(r"\[(\d+)\]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_SAMPLED_RECORDS = 200
_MOST_NODES = 20_000


def steps_of(path: str) -> Steps:
    """The keys of ``contributors[].name`` or ``$.contributors[*].name``; lists need no mention."""
    steps = tuple(quoted or plain for quoted, plain in _STEP.findall(path) if quoted or plain)
    return tuple(step for step in steps if step not in ("$", "*", "**"))


def _keys(steps: Steps) -> Steps:
    """Steps as they are compared: a key that holds dots counts as a path, and trees are flat."""
    keys = [name_key(key) or key for step in steps for key in step.split(".")]
    return (*keys[:1], *(key for key in keys[1:] if key not in names("branches")))


@dataclass(slots=True)
class _Node:
    """A path of keys, and where its values go. ``by_place`` is for paths such as ``names[0]``."""

    steps: Steps
    column: Column | None = None
    by_place: dict[int, Column | None] = field(default_factory=dict)
    is_id: bool = False
    is_met: bool = False
    below: dict[str, "_Node"] = field(default_factory=dict)


#: A value, its path, and its place in the outermost list on the way to it.
_Leaf = tuple[str, _Node, int | None]


class ObjectReader:
    """Numbers must arrive as text, so that they stay as they were written."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._count = reading, 0
        self._mapping: dict[Steps, dict[int | None, str]] = {}
        for path, target in reading.settings.targets(reading.profile).items():
            index = _INDEX.search(path)
            by_index = self._mapping.setdefault(_keys(steps_of(path)), {})
            by_index[int(index[1]) if index else None] = target
        self._places = {at for rule in self._mapping.values() for at in rule if at is not None}
        self._id = _keys(steps_of(reading.settings.id))
        self._root, self._nodes = _Node(()), 0

    def read(self, item: Any, source: str, key: str = "") -> Record:
        """Raises ``Unreadable`` if the item gives no record."""
        if not isinstance(item, dict):
            raise Unreadable(f"a record is a JSON object, but this is {source[:30]}")
        if _is_exported(item):
            return _exported(item, source)
        self._count += 1
        if self._nodes > _MOST_NODES:
            self._root, self._nodes = _Node(()), 0
        leaves: list[_Leaf] = []
        self._gather(item, self._root, None, leaves, 0)
        draft = self._draft(leaves)
        if not draft.fields:
            keys = ", ".join(clean(name)[:30] for name in list(item)[:12])
            raise Unreadable(f"no value is recognised among the keys: {keys}; set `mapping`")
        if key := clean(key):
            draft.add("id", key)
        chosen = (
            next((clean(value) for value, node, _ in leaves if node.is_id), "") if self._id else ""
        )
        draft.id = chosen or key or draft.id
        draft.fields = list(dict.fromkeys(draft.fields))
        return draft.record(source, "application/json")

    def _gather(
        self, value: Any, node: _Node, place: int | None, leaves: list[_Leaf], depth: int
    ) -> None:
        if depth > NESTING:
            raise Unreadable(TOO_DEEP)
        if type(value) is dict:
            below, is_sampled = node.below, self._count <= _SAMPLED_RECORDS
            for key, inner in value.items():
                if inner:
                    child = below.get(key) or self._grow(node, key)
                    if is_sampled or type(inner) is not str or not child.is_met:
                        self._gather(inner, child, place, leaves, depth + 1)
                    elif child.column or child.by_place:
                        leaves.append((inner, child, place))
        elif type(value) is list:
            for at, inner in enumerate(value):
                self._gather(inner, node, at if place is None else place, leaves, depth + 1)
        elif value:
            text = "true" if value is True else value
            if self._count <= _SAMPLED_RECORDS or not node.is_met:
                self._meet(node, place, text)
            leaves.append((text, node, place))

    def _draft(self, leaves: list[_Leaf]) -> Draft:
        draft, statements = Draft([], self._reading.settings.structure or "table"), []
        fields, contributors, has_creator = draft.fields, [], False
        for value, node, place in leaves:
            column = node.by_place.get(place or 0, node.column) if node.by_place else node.column
            if column is None or not (value := clean(value)):
                continue
            target = column.target
            if column.statement:
                statements.append(value)
                continue
            has_creator = has_creator or target.startswith("creator")
            if target in SPECIAL_TARGETS:
                draft.add(target, value)
            elif len(node.steps) == 1:
                for one in self._split(target, value) if place is None else (value,):
                    fields.append(Field(target, one, column.language))
            elif value != target:  # the root of a tree of subjects is called "subject"
                if place is not None and column.guessed and target.startswith("contributor."):
                    contributors.append(len(fields))
                fields.append(Field(target, value, column.language, None, _group(target, place)))
        # A catalogue that lists only `contributors` keeps its artists and authors there.
        for at in contributors if not has_creator else ():
            fields[at] = Field(
                fields[at].path.replace("contributor", "creator", 1), *fields[at][1:]
            )
        add_statements(draft, statements)
        return draft

    def _split(self, target: str, value: str) -> Sequence[str]:
        separator = self._reading.settings.separator
        if separator is None and target.startswith("subject"):
            values = re.split("[;；|]", value)
        elif separator and is_listed(target):
            values = value.split(separator)
        else:
            return (value,)
        return [one for one in map(str.strip, values) if one]

    def _meet(self, node: _Node, place: int | None, value: str) -> None:
        node.is_met, steps = True, node.steps
        column = node.by_place.get(place or 0, node.column)
        shown = [*steps[:1], *(s for s in steps[1:] if name_key(s) not in names("branches"))]
        target, guessed = (column.target, column.guessed) if column else ("", not node.by_place)
        self._reading.meet(clean(".".join(shown)), target, guessed, clean(value))

    def _grow(self, parent: _Node, key: str) -> _Node:
        steps = (*parent.steps, key)
        column = self._column(steps, None)
        is_id = _keys(steps) == self._id or bool(column and _keys((column.target,)) == self._id)
        placed = {at: self._column(steps, at) for at in self._places}
        node = parent.below[key] = _Node(
            steps,
            column or (Column("id", guessed=False) if is_id else None),
            {at: other for at, other in placed.items() if other != column},
            is_id,
        )
        self._nodes += 1
        return node

    def _column(self, steps: Steps, place: int | None) -> Column | None:
        elements = self._reading.profile.elements
        for length in range(len(steps), 0, -1) if self._mapping else ():
            by_place = self._mapping.get(_keys(steps[:length]), {})
            target = by_place.get(place, by_place.get(None))
            if target is not None:
                return within(Column(target, guessed=False), steps[length:], elements)
        return guess_path(steps, elements)


@lru_cache(maxsize=4096)
def _group(target: str, place: int | None) -> tuple[int, ...]:
    """The objects of a list are groups, and so is a lone object that describes a name."""
    depth = target.count(".")
    is_grouped = depth and (place is not None or target.startswith(("creator", "contributor")))
    return (*[0] * (depth - 1), place or 0) if is_grouped else ()


def _is_exported(item: dict[str, Any]) -> bool:
    fields = item.get("fields")
    if not isinstance(fields, list):
        return False
    is_marked = bool(fields) or "structure" in item
    return is_marked and all(isinstance(f, dict) and "path" in f and "value" in f for f in fields)


def _exported(item: dict[str, Any], source: str) -> Record:
    """A record as ``tongcha export`` and ``tongcha inspect`` write it, with nothing tidied."""
    try:
        fields = tuple(
            Field(
                _text(one["path"]),
                _text(one["value"]),
                _text(one.get("language")) or None,
                _text(one.get("scheme")) or None,
                tuple(int(number) for number in one.get("group") or ()),
            )
            for one in item["fields"]
        )
        record = Record(
            _text(item.get("id")),
            fields,
            _text(item.get("structure")) or "table",
            _text(item.get("url")),
            _text(item.get("thumbnail")) or None,
            tuple(map(_text, item.get("pictures") or ())),
            source,
            "application/json",
        )
    except (TypeError, ValueError) as error:
        raise Unreadable(f"this is not a record as Tongcha exports it: {error}") from error
    for one in fields:
        if one.element not in DC_ELEMENTS or not all(0 <= n < 1 << 31 for n in one.group):
            raise Unreadable(f"{one.path!r} is not an element path with a possible group")
    return record if is_web_link(record.url or "") else replace(record, url=None)


def _text(value: object) -> str:
    if value is not None and not isinstance(value, str):
        raise TypeError(f"expected text, found {type(value).__name__}")
    return _SURROGATE.sub("\ufffd", value or "")
