"""Read an XML record by a table of XPaths: a crosswalk, or an operator's mapping.

XPaths run on a copy without namespaces, so a prefix in one is allowed and means nothing.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from typing import Any

from lxml import etree

from connectors.formats.limits import Unreadable
from connectors.formats.settings import SPECIAL_TARGETS
from connectors.formats.values import Draft, clean, table
from connectors.formats.xmlparse import XML_LANG, Element, all_text, children, local_name
from profiles.record import Field

_PREFIX = re.compile(r"""("[^"]*"|'[^']*'|xml:lang)|(?<![\w.-])[A-Za-z_][\w.-]*:(?=[^\W\d]|\*)""")
_STEP = re.compile(r"(?:[^/\[]|\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\]]*\])*\])*\])+|(?<=/)(?=/)|^(?=/)")
_WRAPPED = re.compile(r"(?<![ \t])[ \t]*+\n[ \t]+")


def unwrapped(text: str) -> str:
    """A tidy value, without the line breaks that only indent the XML."""
    return clean(_WRAPPED.sub(" ", text) if "\n" in text else text)


def steps(expression: str) -> list[str]:
    """The location steps of an XPath, without prefixes."""
    return _STEP.findall(_PREFIX.sub(lambda found: found[1] or "", expression))


def shared_steps(paths: list[list[str]]) -> list[str]:
    """The steps with which all the paths begin."""
    levels = zip(*paths, strict=False)
    return [level[0] for level in takewhile(lambda level: len(set(level)) == 1, levels)]


def _test(pattern: str) -> Callable[[object, Any], bool]:
    expression = re.compile(pattern, re.I)
    return lambda _, nodes: any(expression.search(all_text(node).strip()) for node in nodes)


def compiled(expression: str) -> etree.XPath:
    tests = {(None, name): _test(pattern) for name, pattern in table("xml")["tests"].items()}
    try:
        plain = _PREFIX.sub(lambda found: found[1] or "", expression)
        return etree.XPath(plain, extensions=tests, regexp=False)
    except (etree.XPathError, ValueError) as error:
        raise Unreadable(f"{expression!r} is not an XPath: {error}") from error


def select(path: etree.XPath, element: Element) -> list[Any]:
    """The elements and strings that an XPath gives."""
    try:
        result = path(element)
    except (etree.XPathError, TypeError, AttributeError) as error:
        raise Unreadable(f"the XPath {path.path!r} fails: {error}") from error
    if isinstance(result, list):
        return [node for node in result if isinstance(node, str | etree._Element)]
    return [str(result).removesuffix(".0") if isinstance(result, float) else str(result)]


def value_of(node: Any) -> str:
    if isinstance(node, str):
        return unwrapped(str(node))
    parts = children(node)
    if not parts or any((text or "").strip() for text in (node.text, *(p.tail for p in parts))):
        return unwrapped(all_text(node))
    order = table("xml")["order"].get(local_name(node).lower())
    if order:
        parts = [part for name in order for part in parts if local_name(part).lower() == name]
    return " ".join(filter(None, map(value_of, parts)))


def _holder(node: Any) -> Element | None:
    """The element that a result is, or is an attribute or the text of."""
    if isinstance(node, str):
        parent: Element | None = node.getparent() if hasattr(node, "getparent") else None
        return parent
    element: Element = node
    return element


@dataclass(frozen=True, slots=True)
class _Rule:
    written: str
    path: etree.XPath
    target: str
    #: Selects the elements that each hold one group of this rule's family.
    owners: etree.XPath | None


class XPathMapping:
    """Rules whose targets share a parent (a creator's name and role) and whose XPaths share their
    first steps are a family: each element at those steps gives one group."""

    def __init__(self, targets: Mapping[str, str]) -> None:
        families: dict[str, list[list[str]]] = {}
        for written, target in targets.items():
            families.setdefault(_family(target), []).append(steps(written))
        self._rules = [
            _Rule(written, compiled(written), target, _owners(written, target, families))
            for written, target in targets.items()
        ]

    def matches(self, element: Element) -> Iterator[tuple[str, str, Any]]:
        """Each node that a rule selects, after the rule and its target."""
        for rule in self._rules:
            for node in select(rule.path, element):
                yield rule.written, rule.target, node

    def fill(self, draft: Draft, element: Element) -> None:
        for rule in self._rules:
            nodes = select(rule.path, element) if rule.target else []
            owners = select(rule.owners, element) if rule.owners and nodes else []
            numbers = {owner: number for number, owner in enumerate(owners)}
            for node in nodes:
                if not (value := value_of(node)):
                    continue
                if rule.target in SPECIAL_TARGETS:
                    draft.add(rule.target, value)
                    continue
                holder = _holder(node)
                around = [] if holder is None else [holder, *holder.iterancestors()]
                language = next((e.get(XML_LANG) for e in around if e.get(XML_LANG)), None)
                number = next((numbers[e] for e in around if e in numbers), None)
                target = rule.target
                if number is not None and "." not in target:
                    target += ".personalName"
                group = () if number is None else (*[0] * (target.count(".") - 1), number)
                draft.fields.append(Field(target, value, language, None, group))
        draft.fields = _groups_together(draft.fields)


def _groups_together(fields: list[Field]) -> list[Field]:
    """Rules give all names and then all roles; a record has each name with its role."""
    runs: dict[object, list[Field]] = {}
    for at, field in enumerate(fields):
        runs.setdefault(_family(field.path) if field.group else at, []).append(field)
    return [field for run in runs.values() for field in sorted(run, key=lambda f: f.group)]


def _family(target: str) -> str:
    return target if target in ("creator", "contributor") else target.rpartition(".")[0]


def _owners(written: str, target: str, families: dict[str, list[list[str]]]) -> etree.XPath | None:
    family, own = _family(target), steps(written)
    # Below any other DC element, qualifiers are alternatives and not parts of one thing.
    if not ("." in family or family in ("creator", "contributor")) or "|" in written:
        return None
    relatives = [other for other in families[family] if other != own and other[:1] == own[:1]]
    shared = shared_steps([own, *relatives])
    if not relatives or not "".join(shared).strip("."):
        return None
    try:
        return compiled("/".join(shared))
    except Unreadable:
        return None


@cache
def crosswalk(name: str) -> XPathMapping:
    return XPathMapping(table("crosswalks")[name])
