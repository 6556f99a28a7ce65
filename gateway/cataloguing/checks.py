"""Complete a document by its form, and find what is wrong with it."""

import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from connectors.formats.dtd.automaton import States, automaton
from connectors.formats.dtd.validation import validate
from gateway.cataloguing.documents import TEXT, Item, as_xml
from gateway.cataloguing.forms import Form, Slot
from profiles.record import Record, is_under

#: Orders of one element's children that are tried against its content model.
_MOST_TRIES = 20_000


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault or a warning. ``place`` is an item, and ``name`` the way on from it: ``a/@b``."""

    code: str
    slot: Slot | None = None
    place: tuple[int, ...] | None = None
    name: str = ""
    values: dict[str, Any] = field(default_factory=dict)


def entered(form: Form, item: Item, slot: Slot) -> Item:
    """Without what is empty, and without the dates that saving sets."""
    children = []
    for child in item.children:
        inner = form.slot(slot, child.name)
        child = entered(form, child, inner)
        is_a_flag = not (inner.text or inner.children)
        # A language or a scheme alone says nothing.
        says = child.text or child.children or child.attributes.keys() - {"xml:lang", "scheme"}
        if (says or is_a_flag) and not (inner.is_automatic and child.name != TEXT):
            children.append(child)
    return replace(item, children=tuple(children))


def completed(form: Form, item: Item, slot: Slot) -> Item:
    """With a DTD's defaults and required groups, and in an order that it allows."""
    declared = form.dtd.elements.get(item.name) if form.dtd else None
    if declared is None:
        return item
    present = {child.name for child in item.children}
    absent = [Item(s.name) for s in slot.children if s.required and not s.text]
    given = [*item.children, *(child for child in absent if child.name not in present)]
    children = [completed(form, child, form.slot(slot, child.name)) for child in given]
    if declared.children and not declared.text:
        children = _ordered(children, declared.model)
    defaults = {a.name: a.default for a in declared.attributes if a.default}
    return replace(item, attributes=defaults | dict(item.attributes), children=tuple(children))


def _ordered(children: list[Item], model: str) -> list[Item]:
    """A form keeps namesakes together, but a model such as ``(a, b)+`` wants them in turn."""
    machine = automaton(model)
    queues: dict[str, list[int]] = {}
    for position, child in enumerate(children):
        queues.setdefault(child.name, []).append(position)
    names = list(queues)
    # Each way is the states, how many of each name are used, and a linked list of their positions.
    ways: list[tuple[States, tuple[int, ...], Any]] = [(machine.start, (0,) * len(names), None)]
    tried: set[tuple[States, tuple[int, ...]]] = set()
    while ways and len(tried) < _MOST_TRIES:
        states, used, trail = ways.pop()
        if sum(used) == len(children) and machine.may_end(states):
            order = []
            while trail:
                position, trail = trail
                order.append(children[position])
            return order[::-1]
        if (states, used) in tried:
            continue
        tried.add((states, used))
        waiting = [
            (queues[name][used[at]], at)
            for at, name in enumerate(names)
            if used[at] < len(queues[name])
        ]
        for position, at in sorted(waiting, reverse=True):
            if following := machine.step(states, names[at]):
                more = (*used[:at], used[at] + 1, *used[at + 1 :])
                ways.append((following, more, (position, trail)))
    return children


def faults(form: Form, document: Item, record: Record) -> list[Finding]:
    """What the form can point at; if there is none of that, whatever else the DTD finds."""
    found = list(_item_faults(form, document, form.root))
    by_path = {slot.path: slot for slot in form.root.walk()} if form.required else {}
    for path in form.required:
        if not any(is_under(value.path, path) for value in record.fields):
            slot = by_path.get(path) or Slot(path, path, path, path)
            found.append(Finding("required", slot))
    if form.dtd and not found:
        problems = validate(io.BytesIO(as_xml(document).encode()), "", form.dtd, "utf-8").problems
        found = [Finding("dtd", values={"cause": problem.message}) for problem in problems]
    return found or ([] if record.fields else [Finding("empty")])


def _item_faults(form: Form, item: Item, slot: Slot) -> Iterator[Finding]:
    if slot.closed and item.text and item.text not in slot.choices:
        yield _not_listed(slot, item, item.text, list(slot.choices))
    for attribute in slot.attributes:
        value, name = item.attributes.get(attribute.name), f"@{attribute.name}"
        holders = ("", "") if slot is form.root else (slot.zh, slot.en)
        zh, en = (f"{label} {attribute.name}".strip() for label in holders)
        named = Slot(name, "", zh, en)
        if value is None and attribute.required:
            yield Finding("required", named, item.place, name)
        elif value is not None and attribute.choices and value not in attribute.choices:
            yield replace(_not_listed(named, item, value, attribute.choices), name=name)
    if not form.dtd and slot is not form.root and not slot.path:
        yield Finding("unknown", slot, item.place)
        return
    if not form.dtd and slot is form.root and item.text:
        yield Finding("unknown", Slot(TEXT, "", TEXT, TEXT), item.place)
    counts = Counter(child.name for child in item.children)
    for inner in slot.children if form.dtd else ():
        if inner.required and not counts[inner.name]:
            yield Finding("required", inner, item.place, inner.name)
        elif counts[inner.name] > 1 and not inner.repeatable:
            yield Finding("repeated", inner, item.place, inner.name)
    for child in item.children:
        for found in _item_faults(form, child, form.slot(slot, child.name)):
            if child.place is None:  # it was not sent, so the way to it starts further up
                way = "/".join(filter(None, (child.name, found.name)))
                found = replace(found, place=item.place, name=way)
            yield found


def _not_listed(slot: Slot, item: Item, value: str, choices: Sequence[str]) -> Finding:
    values = {"value": value[:100], "choices": ", ".join(choices[:20])}
    return Finding("not-listed", slot, item.place, values=values)
