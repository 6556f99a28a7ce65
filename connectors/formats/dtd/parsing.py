"""Read a DTD's text, also one that was copied from a printed standard.

libxml2 refuses such a text whole, drops the comments that hold the Chinese names, and would open
the files that a DTD names. So declarations are read here, and libxml2 gets a clean copy.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from connectors.formats.decoding import decode
from connectors.formats.dtd.model import DEEPEST, Attribute, Child, Dtd, DtdError, ElementType
from profiles.errors import suggestion
from profiles.feed import Problem

LARGEST = 4_000_000
MOST_EXPANSIONS = 100_000
MOST_NAMES = 1_000
FOLDER = Path(__file__).parent / "data"
#: The project's own DTDs, each named after its record element.
SHIPPED = {path.stem: path for path in sorted(FOLDER.glob("*.dtd"))}

_NAME = r"(?:[^\W\d]|:)[\w.:\-]*"
_LITERAL = r"""(?:"[^"]*"|'[^']*')"""
_TOKEN = re.compile(
    rf"""<!DOCTYPE\s+(?P<doctype>{_NAME})
      | <(?P<opening>!?|!--(?=\w+\s+[A-Za-z][^<>]*+(?<!--)>))(?P<kind>ELEMENT|ATTLIST|ENTITY)\s
        (?P<body>(?:[^<>"']|{_LITERAL})*+)(?P<closing>>?)
      | <!--(?P<comment>.*?)(?:-->|\Z)
      | <!\[\s*(?P<section>%?{_NAME};?)\s*\[
      | (?P<end>\]\]>)
      | (?P<document>\]\s*>\s*<(?!!|\?|ELEMENT))
      | %(?P<reference>{_NAME});""",
    re.DOTALL | re.VERBOSE,
)
_ENTITY = re.compile(rf"\s*%\s+({_NAME})\s+({_LITERAL})?")
_REFERENCE = re.compile(rf"%({_NAME});")
_LABEL = re.compile(r"\s*\d*\s*ELEMENT\s+([^\s(]*[^\x00-\x7f][^\s(]*)")
_PARTICLE = re.compile(rf"#PCDATA|{_NAME}|\S")
_ATTRIBUTE = re.compile(
    rf"\s*({_NAME})\s+(?:NOTATION\s*)?(\([^()]*\)|[A-Z]+)\s*"
    rf"(#REQUIRED|#IMPLIED|(#FIXED\s*)?({_LITERAL}))"
)
#: An entity whose closing quote is missing, on a line before the next declaration.
_UNQUOTED = re.compile(r"""(<!ENTITY\s+%\s+\S+\s+(['"])(?:(?!\2)[^<>\n])*)>(?=\s*(?:<!|`))""")
_PRINTED = str.maketrans("（），｜？＊＋“”", '(),|?*+""', "\\`")


@cache
def shipped(name: str) -> Dtd:
    if name not in SHIPPED:
        hint = suggestion(name, SHIPPED) or f"; the shipped ones are {', '.join(SHIPPED)}"
        raise DtdError(f"there is no DTD {name!r}{hint}")
    return parse_dtd(SHIPPED[name].read_text("utf-8"), SHIPPED[name].name)


def read_dtd(path: Path) -> Dtd:
    """A DTD file, or an XML file that starts with its DTD, in any usual character set."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except OSError as error:
        raise DtdError(f"{path}: {error.strerror}") from error
    if len(data) > LARGEST:
        raise DtdError(f"{path}: a DTD may have at most {LARGEST:,} bytes")
    problems: list[Problem] = []
    dtd = parse_dtd(decode(data, problems.append), str(path))
    doubts = ((p.line or 1, p.message) for p in problems if p.severity != "note")
    return replace(dtd, repairs=(*doubts, *dtd.repairs))


def parse_dtd(text: str, place: str = "DTD") -> Dtd:
    reader = _Reader(place)
    text = re.sub(r"\r\n?", "\n", text)
    for found in _UNQUOTED.finditer(text):
        reader.repairs.append((text.count("\n", 0, found.start()) + 1, "a quote is not closed"))
    reader.read(_UNQUOTED.sub(r"\1\2>", text))
    return reader.finish()


class _Reader:
    def __init__(self, place: str) -> None:
        self.place = place
        self.line = 1
        self.root = ""
        self.label = ""
        self.elements: dict[str, ElementType] = {}
        self.lines: dict[str, int] = {}
        self.attributes: dict[str, dict[str, Attribute]] = {}
        self.entities: dict[str, str | None] = {}
        self.repairs: list[tuple[int, str]] = []
        self.expanded = self.expansions = 0

    def read(self, text: str, depth: int = 0) -> None:
        position = ignored = 0
        for token in _TOKEN.finditer(text):
            if not depth:
                self.line += text.count("\n", position, token.start())
                position = token.start()
            if token["section"]:
                ignored += bool(ignored) or self.expand(token["section"]).strip() == "IGNORE"
            elif ignored:
                ignored -= bool(token["end"])
            elif token["document"]:
                break
            elif token["doctype"]:
                self.root = self.root or token["doctype"]
            elif token["reference"]:
                self.read(self.entity(token["reference"], depth), depth + 1)
            elif token["kind"]:
                self.declare(token)
            elif token["comment"] and (label := _LABEL.match(token["comment"])):
                self.label = label[1]

    def declare(self, token: re.Match[str]) -> None:
        kind, body = token["kind"], token["body"]
        if kind == "ENTITY":
            if entity := _ENTITY.match(body):
                self.entities.setdefault(entity[1], entity[2] and self.expand(entity[2][1:-1]))
            return
        body = self.expand(body).strip()
        tidy = body.translate(_PRINTED).removesuffix("--").strip()
        named = re.match(_NAME, tidy)
        if not named:
            raise self.error(f"{kind} is not followed by a name")
        if token["opening"] != "!" or not token["closing"] or tidy != body:
            self.repair(f"the declaration of {named[0]} is misprinted")
        rest = tidy[named.end() :].strip()
        (self.element if kind == "ELEMENT" else self.attribute_list)(named[0], rest)

    def element(self, name: str, model: str) -> None:
        label, self.label = self.label, ""
        if model in ("EMPTY", "ANY"):
            new = ElementType(name, model, model == "ANY", label=label)
        else:
            particles = _PARTICLE.findall(model)
            try:
                children = _children(particles)
            except ValueError as error:
                raise self.error(f"the content of {name} cannot be read: {error}") from error
            text = "#PCDATA" in particles
            if text:
                # XML has one form for text beside elements.
                model = f"({'|'.join(['#PCDATA', *children])})" + "*" * bool(children)
                children = {child: Child(child, False, True) for child in children}
            new = ElementType(name, "".join(model.split()), text, (*children.values(),), (), label)
        old = self.elements.setdefault(name, new)
        self.lines.setdefault(name, self.line)
        if old.model != new.model:
            self.repair(f"{name} is declared again with other content; both are allowed")
            names = dict.fromkeys(child.name for child in (*old.children, *new.children))
            model = f"({'|'.join(['#PCDATA', *names])})*"
            merged = tuple(Child(child, False, True) for child in names)
            self.elements[name] = replace(old, model=model, text=True, children=merged)

    def attribute_list(self, element: str, text: str) -> None:
        position, declared = 0, self.attributes.setdefault(element, {})
        while found := _ATTRIBUTE.match(text, position):
            name, kind, rule, fixed, default = found.groups()
            choices = tuple(re.findall(r"[^\s()|]+", kind)) if kind[0] == "(" else ()
            attribute = Attribute(
                name,
                "CDATA" if choices else kind,
                choices,
                default and default[1:-1],
                rule == "#REQUIRED",
                bool(fixed),
            )
            declared.setdefault(name, attribute)
            position = found.end()
        if rest := text[position:].strip():
            raise self.error(f"the attributes of {element} cannot be read from {rest[:40]!r} on")

    def expand(self, text: str) -> str:
        return _REFERENCE.sub(lambda found: self.entity(found[1], 0), text)

    def entity(self, name: str, depth: int) -> str:
        value = self.entities.get(name)
        if value is None:
            why = "names another file, which is not read" if name in self.entities else "is unknown"
            self.repair(f"the entity %{name}; {why}")
            return ""
        self.expanded += len(value)
        self.expansions += 1
        if self.expanded > LARGEST or self.expansions > MOST_EXPANSIONS or depth > DEEPEST:
            raise self.error(f"entities may expand to at most {LARGEST:,} characters")
        return value

    def finish(self) -> Dtd:
        if not self.elements:
            raise DtdError(f"{self.place}: there is no <!ELEMENT> declaration; is this a DTD?")
        used = {c.name: e.name for e in self.elements.values() for c in e.children}
        inner = {name for name, parent in used.items() if name != parent}
        if self.root not in self.elements:
            tops = [e for e in self.elements.values() if e.name not in inner]
            first = next(iter(self.elements.values()))
            self.root = next((e for e in tops if e.children), first).name
        for name in [name for name in used if name not in self.elements]:
            self.line = self.lines[used[name]]
            self.repair(f"{name} is used but not declared; it is taken to hold text")
            self.elements[name] = ElementType(name, "(#PCDATA)", True)
        elements = {
            name: replace(element, attributes=tuple(self.attributes.get(name, {}).values()))
            for name, element in self.elements.items()
        }
        return Dtd(self.place, self.root, elements, tuple(dict.fromkeys(self.repairs)))

    def repair(self, message: str) -> None:
        self.repairs.append((self.line, message))

    def error(self, message: str) -> DtdError:
        return DtdError(f"{self.place}:{self.line}: {message}")


def _children(particles: list[str]) -> dict[str, Child]:
    """The elements of a content model, with whether each must and may again occur."""
    stack = particles[::-1]
    if not stack or stack[-1] != "(":
        raise ValueError("it does not start with (")
    if particles.count(",") + particles.count("|") >= MOST_NAMES:
        raise ValueError(f"it names more than {MOST_NAMES:,} elements")
    children = _particle(stack, 0)
    if stack:
        raise ValueError(f"{stack[-1]!r} follows its end")
    return children


def _particle(stack: list[str], depth: int) -> dict[str, Child]:
    if not stack or depth > DEEPEST:
        raise ValueError("it is nested too deeply" if stack else "it ends too soon")
    token = stack.pop()
    if token == "(":
        children = {child.name: child for child in _group(stack, depth)}
    elif re.fullmatch(_NAME, token):
        children = {token: Child(token, True, False)}
    elif token == "#PCDATA":
        children = {}
    else:
        raise ValueError(f"a name is missing before {token!r}")
    mark = stack.pop() if stack and stack[-1] in "?*+" else ""
    return {
        name: Child(name, c.required and mark in ("", "+"), c.repeatable or mark in ("*", "+"))
        for name, c in children.items()
    }


def _group(stack: list[str], depth: int) -> Iterator[Child]:
    members, joins = [_particle(stack, depth + 1)], set()
    while stack and stack[-1] in (",", "|"):
        joins.add(stack.pop())
        members.append(_particle(stack, depth + 1))
    if not stack or stack.pop() != ")":
        raise ValueError("a comma or a closing bracket is missing")
    if len(joins) > 1:
        raise ValueError("one pair of brackets holds both , and |")
    places: dict[str, list[Child]] = {}
    for member in members:
        for name, child in member.items():
            places.setdefault(name, []).append(child)
    for name, found in places.items():
        needed, again = sum(c.required for c in found), any(c.repeatable for c in found)
        if "|" in joins:
            yield Child(name, needed == len(members), again)
        else:
            yield Child(name, needed > 0, again or len(found) > 1)
