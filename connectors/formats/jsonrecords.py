"""A JSON object to a record, by the paths of its keys."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from connectors.formats.headers import Column, guess_path, names, within
from connectors.formats.limits import NESTING, TOO_DEEP, Unreadable
from connectors.formats.settings import SPECIAL_TARGETS, Reading
from connectors.formats.tables import add_statements
from connectors.formats.values import Draft, clean, is_web_link
from profiles.profile.elements import name_key
from profiles.record import DC_ELEMENTS, Field, Record

Steps = tuple[str, ...]
#: The keys that lead to a value, its place in the outermost list on the way, and the value.
_Leaf = tuple[Steps, int | None, str]

_STEP = re.compile(r"""\[["']([^\]]*)["']\]|\[[^\]]*\]|([^.\[\]]+)""")
_INDEX = re.compile(r"\[(\d+)\]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_SAMPLED_RECORDS = 200


def steps_of(path: str) -> Steps:
    """The keys of ``contributors[].name`` or ``$.contributors[*].name``; lists need no mention."""
    steps = tuple(quoted or plain for quoted, plain in _STEP.findall(path) if quoted or plain)
    return tuple(step for step in steps if step not in ("$", "*", "**"))


def _keys(steps: Steps) -> Steps:
    """Steps as they are compared: a key that holds dots counts as a path, and trees are flat."""
    keys = [name_key(key) or key for step in steps for key in step.split(".")]
    return (*keys[:1], *(key for key in keys[1:] if key not in names("branches")))


class ObjectReader:
    """Numbers must arrive as text, so that they stay as they were written."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._count = reading, 0
        self._mapping: dict[Steps, dict[int | None, str]] = {}
        for path, target in reading.settings.targets(reading.profile).items():
            index = _INDEX.search(path)
            by_index = self._mapping.setdefault(_keys(steps_of(path)), {})
            by_index[int(index[1]) if index else None] = target
        self._by_place = any(set(by_index) != {None} for by_index in self._mapping.values())
        self._id = _keys(steps_of(reading.settings.id))
        self._columns: dict[tuple[Steps, int | None], tuple[Column | None, bool]] = {}

    def read(self, item: Any, source: str, key: str = "") -> Record:
        """Raises ``Unreadable`` if the item gives no record."""
        if not isinstance(item, dict):
            raise Unreadable(f"a record is a JSON object, but this is {source[:30]}")
        if _is_exported(item):
            return _exported(item, source)
        self._count += 1
        draft, statements = Draft([], self._reading.settings.structure or "table"), []
        leaves: list[_Leaf] = []
        _flatten(item, (), None, leaves, 0)
        chosen, has_creator, listed = "", False, set()
        for steps, index, value in leaves:
            column, is_id = self._column(steps, index)
            if self._count <= _SAMPLED_RECORDS:
                self._meet(steps, column, value)
            if is_id:
                chosen = chosen or clean(value)
            if column is None or not (value := clean(value)):
                continue
            target = column.target
            if column.statement:
                statements.append(value)
            elif target in SPECIAL_TARGETS:
                draft.add(target, value)
            elif len(steps) == 1:
                for one in self._split(target, value) if index is None else (value,):
                    draft.add(target, one, column.language)
            elif value != target:  # the root of a tree of subjects is called "subject"
                depth = target.count(".")
                is_grouped = depth and (index is not None or target.startswith(("cre", "con")))
                group = (*[0] * (depth - 1), index or 0) if is_grouped else ()
                if index is not None and column.guessed and target.startswith("contributor."):
                    listed.add(len(draft.fields))
                draft.fields.append(Field(target, value, column.language, None, group))
            has_creator |= target.startswith("creator") and not column.statement
        # A catalogue that lists only `contributors` keeps its artists and authors there.
        for at in listed if not has_creator else ():
            field = draft.fields[at]
            draft.fields[at] = field._replace(path=field.path.replace("contributor", "creator", 1))
        add_statements(draft, statements)
        if not draft.fields:
            keys = ", ".join(clean(name)[:30] for name in list(item)[:12])
            raise Unreadable(f"no value is recognised among the keys: {keys}; set `mapping`")
        if key := clean(key):
            draft.add("id", key)
        draft.id = chosen or key or draft.id
        draft.fields = list(dict.fromkeys(draft.fields))
        return draft.record(source, "application/json")

    def _split(self, target: str, value: str) -> Iterator[str]:
        separator = self._reading.settings.separator
        if separator is None and target.startswith("subject"):
            return filter(None, map(str.strip, re.split("[;；|]", value)))
        is_split = separator and not target.startswith("description")
        return filter(None, map(str.strip, value.split(separator) if is_split else [value]))

    def _meet(self, steps: Steps, column: Column | None, value: str = "") -> None:
        shown = [*steps[:1], *(s for s in steps[1:] if name_key(s) not in names("branches"))]
        target, guessed = (column.target, column.guessed) if column else ("", True)
        self._reading.meet(clean(".".join(shown)), target, guessed, clean(value))

    def _column(self, steps: Steps, index: int | None) -> tuple[Column | None, bool]:
        """Where a path's values go, and whether the ``id`` setting names it."""
        index = index if self._by_place else None
        known = self._columns.get((steps, index))
        if known is None:
            if len(self._columns) > 20_000:
                self._columns.clear()
            column = self._mapped(steps, index)
            is_id = _keys(steps) == self._id or bool(column and _keys((column.target,)) == self._id)
            column = column or (Column("id", guessed=False) if is_id else None)
            known = self._columns[steps, index] = column, is_id
            self._meet(steps, column)
        return known

    def _mapped(self, steps: Steps, index: int | None) -> Column | None:
        elements = self._reading.profile.elements
        for length in range(len(steps), 0, -1):
            by_index = self._mapping.get(_keys(steps[:length]), {})
            target = by_index.get(index, by_index.get(None))
            if target is not None:
                return within(Column(target, guessed=False), steps[length:], elements)
        return guess_path(steps, elements)


def _flatten(value: Any, steps: Steps, index: int | None, leaves: list[_Leaf], depth: int) -> None:
    if depth > NESTING:
        raise Unreadable(TOO_DEEP)
    if type(value) is dict:
        for key, inner in value.items():
            if type(inner) is str:
                leaves.append(((*steps, key), index, inner))
            elif inner:
                _flatten(inner, (*steps, key), index, leaves, depth + 1)
    elif type(value) is list:
        for at, inner in enumerate(value):
            _flatten(inner, steps, at if index is None else index, leaves, depth + 1)
    elif value:
        leaves.append((steps, index, "true" if value is True else str(value)))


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
                _text(field["path"]),
                _text(field["value"]),
                _text(field.get("language")) or None,
                _text(field.get("scheme")) or None,
                tuple(int(number) for number in field.get("group") or ()),
            )
            for field in item["fields"]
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
    for field in fields:
        if field.element not in DC_ELEMENTS or not all(0 <= n < 1 << 31 for n in field.group):
            raise Unreadable(f"{field.path!r} is not an element path with a possible group")
    return record if is_web_link(record.url or "") else replace(record, url=None)


def _text(value: object) -> str:
    if value is not None and not isinstance(value, str):
        raise TypeError(f"expected text, found {type(value).__name__}")
    return _SURROGATE.sub("\ufffd", value or "")
