"""Validate an XML file of any size against a DTD, and tell each fault with its own line.

libxml2 validates only a whole tree, and blames the parent's line for a misplaced child.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from connectors.formats.decoding import text_chunks
from connectors.formats.dtd.automaton import States, automaton
from connectors.formats.dtd.model import Dtd, DtdError, ElementType
from connectors.formats.dtd.parsing import LARGEST, SHIPPED, parse_dtd, shipped
from connectors.formats.dtd.standard import STRUCTURES, departures
from connectors.formats.limits import NESTING, TOO_DEEP, Unreadable
from connectors.formats.xmlrepair import doctype_end
from profiles.errors import suggestion
from profiles.feed import Problem

#: The faults of one file that are kept; the rest are counted.
MOST_PROBLEMS = 1_000

_ROOTS = {name.lower(): name for name in SHIPPED} | {"dc": "simpleDC", "dc-record": "simpleDC"}
#: OAI-PMH and SRU hold a record in these.
_ENVELOPES = ("metadata", "recordData")
_PROLOG = re.compile(r"(?:\s++|<\?[^>]*+>|<!--.*?-->)*+", re.DOTALL)
_GENERAL_ENTITY = re.compile(r"""<!ENTITY\s+[^\s%]+\s+(?:"[^"]*+"|'[^']*+')\s*>""")
_SPACE = " \t\r\n"


@dataclass
class Validation:
    """``dtds`` are those that were used: none, if the file is of no known structure.

    ``notes`` tell where valid records depart from the MICI-DC standard, each kind once.
    """

    problems: list[Problem] = field(default_factory=list)
    dtds: list[str] = field(default_factory=list)
    faults: int = 0
    notes: list[Problem] = field(default_factory=list)


def validate(
    stream: IO[bytes], place: str, dtd: Dtd | None = None, encoding: str = ""
) -> Validation:
    """By ``dtd``; else by the one that the file holds; else by the shipped one of each record."""
    checker = _Checker(place, dtd)
    try:
        for chunk in _without_doctype(text_chunks(stream, encoding=encoding), checker):
            checker.parser.Parse(chunk)
        checker.parser.Parse("", True)
        checker.finish()
    except expat.ExpatError as error:
        opened = f", inside <{checker.stack[-1].name}>" if checker.stack else ""
        checker.fault(f"not well-formed XML: {expat.ErrorString(error.code)}{opened}", error.lineno)
    except Unreadable as error:
        checker.fault(str(error), error.line)
    except DtdError as error:
        checker.fault(f"its DTD cannot be used: {error}", 1)
    result = checker.result
    for asked, (line, count) in checker.departures.items():
        again = f" ({count:,} places)" * (count > 1)
        message = f"the MICI-DC standard asks for {asked}{again}"
        result.notes.append(Problem(message, place, line, "note"))
    result.problems.sort(key=lambda problem: problem.line or 0)
    if result.faults > MOST_PROBLEMS:
        result.problems.append(Problem(f"and {result.faults - MOST_PROBLEMS:,} more faults", place))
    return result


def _without_doctype(chunks: Iterator[str], checker: "_Checker") -> Iterator[str]:
    """Expat would stop at a misprinted declaration, so it gets the internal entities alone."""
    head = ""
    for chunk in chunks:
        head += chunk
        if len(head) > LARGEST:
            break
    start = prolog.end() if (prolog := _PROLOG.match(head)) else 0
    if head.startswith("<!DOCTYPE", start) and (end := doctype_end(head, start)):
        doctype = head[start:end]
        if checker.given is None and "<!ELEMENT" in doctype:
            checker.given = parse_dtd("\n" * head.count("\n", 0, start) + doctype, "its own DTD")
        entities = "".join(_GENERAL_ENTITY.findall(doctype)).replace("\n", " ")
        lines = "\n" * doctype.count("\n")
        head = f"{head[:start]}<!DOCTYPE _ [{entities}]>{lines}{head[end:]}"
    yield head
    yield from chunks


@dataclass
class _Open:
    """``dtd`` is None outside the records, and ``kind`` wherever nothing more can be checked."""

    name: str
    line: int
    dtd: Dtd | None = None
    kind: ElementType | None = None
    states: States = frozenset({0})
    has_stray_text: bool = False
    #: The museum structure of the record around it, and then the names of its children so far.
    structure: str = ""
    children: list[str] = field(default_factory=list)


class _Checker:
    def __init__(self, place: str, given: Dtd | None) -> None:
        self.place, self.given = place, given
        self.result = Validation()
        self.stack: list[_Open] = []
        self.ids: set[str] = set()
        self.references: list[tuple[str, int]] = []
        self.strangers: dict[str, int] = {}
        #: What the standard asks for -> the first line that lacks it, and how many do.
        self.departures: dict[str, tuple[int, int]] = {}
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.text

    def fault(self, message: str, line: int | None = None) -> None:
        self.result.faults += 1
        if self.result.faults <= MOST_PROBLEMS:
            line = line or self.parser.CurrentLineNumber
            self.result.problems.append(Problem(message, self.place, line))

    def start(self, written: str, attributes: dict[str, str]) -> None:
        line = self.parser.CurrentLineNumber
        if len(self.stack) > NESTING:
            raise Unreadable(TOO_DEEP, line)
        parent = self.stack[-1] if self.stack else _Open("", line)
        local = written.rpartition(":")[2]
        dtd = parent.dtd or self.dtd_of(written, local, parent)
        name = written if dtd and written in dtd.elements else local
        structure = parent.structure or (name if name in STRUCTURES and _is_ours(dtd) else "")
        if structure:
            name = name.replace("ooseleaf", "ooseLeaf")  # the standard has both spellings
        if parent.structure:
            parent.children.append(name)
        kind = dtd.elements.get(name) if dtd and (parent.kind or not parent.dtd) else None
        if dtd is None and len(self.stack) == 1 and parent.name == "records":
            self.strangers.setdefault(name, line)
        elif dtd and parent.kind:
            self.child(parent, parent.kind, name, kind is not None)
        elif dtd and not parent.dtd and kind is None:
            self.fault(f"<{name}> is not declared{suggestion(name, dtd.elements)}")
        if kind:
            self.attributes(kind, attributes)
        self.stack.append(_Open(name, line, dtd, kind, structure=structure))

    def dtd_of(self, written: str, local: str, parent: _Open) -> Dtd | None:
        """The DTD that applies from this element down, if it is a record or a list of them."""
        dtd = self.given
        if dtd is not None:
            tops = dtd.elements if not self.stack else (dtd.root, dtd.record)
            if written not in tops and local not in tops:
                return None
        elif local.lower() in _ROOTS and (len(self.stack) <= 1 or parent.name in _ENVELOPES):
            dtd = shipped(_ROOTS[local.lower()])
        if dtd and dtd.place not in self.result.dtds:
            self.result.dtds.append(dtd.place)
        return dtd

    def child(self, parent: _Open, kind: ElementType, name: str, is_declared: bool) -> None:
        if name not in kind.names:
            if not (is_declared and kind.model == "ANY"):
                hint = suggestion(name, kind.names)
                self.fault(f"<{name}> is not allowed in <{parent.name}>{hint}")
            return
        model = automaton(kind.model)
        if not (states := model.step(parent.states, name)):
            if missing := model.missing(parent.states, name):
                self.fault(f"<{parent.name}> lacks {_listed(missing)} before <{name}>")
                states = parent.states
                for skipped in (*missing, name):
                    states = model.step(states, skipped)
            else:
                expected = _listed(model.expected(parent.states), " or ") or "its end"
                self.fault(
                    f"<{name}> is repeated or out of order in <{parent.name}>; expected {expected}"
                )
        parent.states = states or parent.states

    def attributes(self, kind: ElementType, given: dict[str, str]) -> None:
        declared = {attribute.name: attribute for attribute in kind.attributes}
        for name, value in given.items():
            attribute = declared.get(name)
            if name.startswith(("xmlns", "xsi:")):
                continue
            if attribute is None:
                self.fault(f"<{kind.name}> takes no attribute {name}{suggestion(name, declared)}")
                continue
            choices = (attribute.default or "",) if attribute.fixed else attribute.choices
            if choices and value not in choices:
                self.fault(f"{name} of <{kind.name}> is {value!r}, not {' or '.join(choices)}")
            elif attribute.kind == "ID":
                if value in self.ids:
                    self.fault(f"the ID {value!r} is used twice")
                self.ids.add(value)
            elif attribute.kind in ("IDREF", "IDREFS"):
                self.references += [(id, self.parser.CurrentLineNumber) for id in value.split()]
        for attribute in kind.attributes:
            if attribute.required and attribute.name not in given:
                self.fault(f"<{kind.name}> lacks the attribute {attribute.name}")

    def text(self, text: str) -> None:
        element = self.stack[-1]
        if element.kind and not element.kind.text and not element.has_stray_text:
            element.has_stray_text = bool(text.strip(_SPACE)) or element.kind.model == "EMPTY"
            if element.has_stray_text:
                self.fault(f"<{element.name}> takes no text of its own: {text.strip()[:20]!r}")

    def end(self, _: str) -> None:
        element = self.stack.pop()
        for asked in departures(element.structure, element.name, element.children):
            line, count = self.departures.get(asked, (element.line, 0))
            self.departures[asked] = line, count + 1
        if element.kind and element.kind.children:
            model = automaton(element.kind.model)
            if not model.may_end(element.states):
                missing = _listed(model.missing(element.states) or [])
                self.fault(f"<{element.name}> lacks {missing}", element.line)

    def finish(self) -> None:
        for id, line in self.references:
            if id not in self.ids:
                self.fault(f"no element has the ID {id!r}", line)
        if self.result.dtds:
            for name, line in self.strangers.items():
                self.fault(f"<{name}> is not a known record{suggestion(name, SHIPPED)}", line)
        elif self.given:
            self.fault(f"there is no <{self.given.record}>, the record of {self.given.place}", 1)


def _is_ours(dtd: Dtd | None) -> bool:
    return any(dtd is shipped(name) for name in (*STRUCTURES, "mici-dc"))


def _listed(names: list[str], join: str = ", ") -> str:
    return join.join(f"<{name}>" for name in names[:8]) + " …" * (len(names) > 8)
