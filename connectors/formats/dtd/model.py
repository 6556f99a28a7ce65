"""What a DTD declares, and the tree of elements that it allows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from profiles.errors import TongchaError

#: In the shipped DTDs, ``<qualifier name="…">`` holds a qualifier that has no element of its own.
QUALIFIER = "qualifier"
MOST_NODES = 20_000
DEEPEST = 32


class DtdError(TongchaError):
    """A DTD cannot be used."""


@dataclass(frozen=True, slots=True)
class Attribute:
    """``kind`` is the declared type; ``choices`` are its values if it lists them."""

    name: str
    kind: str = "CDATA"
    choices: tuple[str, ...] = ()
    default: str | None = None
    required: bool = False
    fixed: bool = False


@dataclass(frozen=True, slots=True)
class Child:
    name: str
    required: bool
    repeatable: bool


@dataclass(frozen=True)
class ElementType:
    """One declaration. ``label`` is the Chinese name that a comment before it gives."""

    name: str
    model: str
    text: bool
    children: tuple[Child, ...] = ()
    attributes: tuple[Attribute, ...] = ()
    label: str = ""

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(child.name for child in self.children)


@dataclass(frozen=True, slots=True)
class Node:
    """An element in its place. ``steps`` lead to it from the record, whose own are ``()``."""

    name: str
    steps: tuple[str, ...]
    required: bool
    repeatable: bool
    text: bool
    attributes: tuple[Attribute, ...]
    children: tuple["Node", ...]
    label: str = ""

    @property
    def path(self) -> str:
        """In the shipped MICI-DC DTDs, this is the element path."""
        return ".".join(self.steps)

    def walk(self) -> Iterator["Node"]:
        """The elements below this one, each before its own children."""
        for child in self.children:
            yield child
            yield from child.walk()


@dataclass(frozen=True)
class Dtd:
    """``repairs`` tell what had to be put right to read it, each with its line."""

    place: str
    root: str
    elements: Mapping[str, ElementType]
    repairs: tuple[tuple[int, str], ...] = ()

    @cached_property
    def record(self) -> str:
        """The element of one record: the root, or the element that the root is a list of."""
        name, seen = self.root, {self.root}
        while True:
            children = self.elements[name].children
            lists = [c.name for c in children if c.repeatable and self.elements[c.name].children]
            # A list may have a header, but no repeated values of its own, and no title.
            others = [child for child in children if child.name not in lists]
            if not children:
                return name
            if len(children) == 1 and self.elements[children[0].name].children:
                inner = children[0].name
            elif len(lists) == 1 and len(others) == 1 and self.elements[others[0].name].children:
                inner = lists[0] if children[-1].name == lists[0] else name
            else:
                return name
            if inner in seen:
                return name
            name = inner
            seen.add(name)
            if any(child.name == name and child.repeatable for child in children):
                return name

    def tree(self, name: str | None = None) -> Node:
        """The elements of a record. One that may contain itself is not followed into itself."""
        numbers = count()

        def node(child: Child, above: tuple[str, ...]) -> Node:
            if next(numbers) > MOST_NODES or len(above) > DEEPEST:
                raise DtdError(
                    f"{self.place}: a record may have at most {MOST_NODES:,} places for "
                    f"elements, {DEEPEST} deep"
                )
            declared, chain = self.elements[child.name], (*above, child.name)
            inner = [c for c in declared.children if c.name not in chain and not self._is_open(c)]
            return Node(
                child.name,
                chain[1:],
                child.required,
                child.repeatable,
                declared.text,
                declared.attributes,
                tuple(node(c, chain) for c in inner),
                declared.label,
            )

        return node(Child(name or self.record, True, True), ())

    def _is_open(self, child: Child) -> bool:
        return child.name == QUALIFIER and QUALIFIER in self.elements[QUALIFIER].names
