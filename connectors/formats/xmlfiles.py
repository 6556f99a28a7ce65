"""Stream the records of an XML file, in a known format or through the operator's XPaths."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from lxml import etree

from connectors.formats.limits import Unreadable
from connectors.formats.rdfnodes import Nodes
from connectors.formats.settings import Reading
from connectors.formats.values import Draft, table
from connectors.formats.xmlparse import (
    Element,
    Piece,
    children,
    glimpse,
    local_name,
    stream_elements,
    without_namespaces,
)
from connectors.formats.xmlrecords import (
    XML,
    find_records,
    oai_identifier,
    payload,
    read_record,
    record_names,
    source_of,
)
from connectors.formats.xpaths import XPathMapping, compiled, select, shared_steps, steps, value_of
from profiles.feed import Found, Problem
from profiles.record import DC_ELEMENTS, Record

#: The names of a file's record elements are learnt from this many characters at its start.
_GLIMPSE = 250_000
_UNKNOWN = "this is no catalogue record in a known format; set `records` and `mapping` to read it"
_DESCRIPTION = re.compile(r"""<(?:\w+:)?Description\s[^<>]*\babout=["'][^"']""")
_MOST_JOINED = 1000
_NAME = re.compile(r"(?:[\w-]+::)?([^\W\d][\w.-]*)\s*(?:\[.*)?", re.S)


def read_xml(chunks: Iterator[str], reading: Reading) -> Iterator[Found]:
    """RDF may go on about one resource in the next description, so each waits for the next."""
    held: Found | None = None
    try:
        for found in _read_each(chunks, reading):
            if held and _continues(held.record, found.record):
                fields = held.record.fields + found.record.fields
                held = Found(replace(held.record, fields=fields), held.line)
                continue
            if held:
                yield held
            held = found if _DESCRIPTION.match(found.record.source) else None
            if held is None:
                yield found
    except Unreadable:
        if held:
            yield held
        raise
    if held:
        yield held


def _continues(first: Record, second: Record) -> bool:
    """Two titles are two records, whatever their address."""
    is_alike = first.id == second.id and _DESCRIPTION.match(second.source)
    has_room = len(first.fields) < _MOST_JOINED
    return bool(is_alike) and has_room and not (first.values("title") and second.values("title"))


def _read_each(chunks: Iterator[str], reading: Reading) -> Iterator[Found]:
    head = ""
    while len(head) < _GLIMPSE and (chunk := next(chunks, "")):
        head += chunk
    tops = glimpse(head)
    reader = _Reader(reading, Nodes(tops))
    names = reader.names(tops)
    count = 0
    for piece in stream_elements(chain([head], chunks), names.__contains__, reading.report):
        for found in reader.read(piece):
            count += 1
            yield found
    if not count and not reader.met_any:
        raise Unreadable(_why_nothing(tops, reading))


def _why_nothing(tops: list[Element], reading: Reading) -> str:
    if reading.settings.records:
        return f"no element is at `records` = {reading.settings.records!r}"
    if not tops:
        return "this is not XML: it has no element"
    counts = Counter(
        local_name(e)
        for top in tops
        for e in top.iterdescendants("*")
        if len(e) or len(e.attrib) > 1
    )
    root = local_name(tops[0])
    example = counts.most_common(1)[0][0] if counts else root
    advice = f'for XML of your own, set `records` (perhaps "{example}") and `mapping`'
    return f"<{root}> holds no record in a known format; {advice}"


class _Reader:
    def __init__(self, reading: Reading, nodes: Nodes) -> None:
        self._nodes = nodes
        self._reading, self._profile, settings = reading, reading.profile, reading.settings
        targets = {}
        for written, target in settings.targets(reading.profile).items():
            # The mapping may be meant for the tables that lie beside this file.
            with suppress(Unreadable):
                compiled(written)
                targets[written] = target
        self._mapping = XPathMapping(targets) if targets else None
        self._targets = targets
        written = settings.records.strip()
        self._records = (
            compiled(written if written[0] in "/(" else f"//{written}") if written else None
        )
        self._id = None
        with suppress(Unreadable):
            self._id = compiled(settings.id) if settings.id else None
        self._plain: dict[Element, Element] = {}
        self._front_matter: set[str] = set()
        self._count = 0
        self.met_any = False

    def names(self, tops: list[Element]) -> set[str]:
        """The elements to cut the file into."""
        found = [record for top in tops for record in find_records(top, self._profile)]
        known = record_names(self._profile)
        if self._records is None and not any(local_name(e).lower() in known for e in found):
            self._records = self._implied_records(tops)
        if self._records is not None:
            if named := _NAME.fullmatch(steps(self._records.path)[-1]):
                return {named[1].lower()}
            plain = [without_namespaces(top) for top in tops]
            return {local_name(e).lower() for top in plain for e in self._selected(top)}
        counts = Counter(local_name(e).lower() for e in found)
        self._front_matter = {
            n for n in table("xml")["front_matter"] if counts[n] == 1 < len(counts)
        }
        wrappers = {local_name(e).lower() for record in found for e in record.iterancestors()}
        return (known - wrappers) | {local_name(e).lower() for e in found}

    def _selected(self, top: Element) -> list[Element]:
        nodes = select(self._records, top) if self._records is not None else []
        return [node for node in nodes if not isinstance(node, str)]

    def _copy(self, top: Element) -> None:
        if self._mapping or self._records is not None or self._id is not None:
            self._plain = dict(zip(top.iter("*"), without_namespaces(top).iter("*"), strict=True))

    def _implied_records(self, tops: list[Element]) -> etree.XPath | None:
        """Where the mapping's XPaths start from: the element at which most of them match."""
        absolute = [steps(written) for written in self._targets if written.startswith("/")]
        relative = {w: t for w, t in self._targets.items() if not w.startswith(("/", "."))}
        if absolute and not relative:
            shared = "/".join(shared_steps([path[:-1] for path in absolute]))
            return compiled(shared.rstrip("/") or "/".join([*absolute[0], ".."]))
        mapping, counts = XPathMapping(relative), Counter[str]()
        rules: defaultdict[str, set[str]] = defaultdict(set)
        for element in (e for top in tops if relative for e in without_namespaces(top).iter("*")):
            if matched := {rule for rule, _, node in mapping.matches(element) if node != ""}:
                rules[local_name(element)] |= matched
                counts[local_name(element)] += 1
        best = max(rules, key=lambda name: (len(rules[name]), counts[name]), default=None)
        return compiled(f"//{best}") if best else None

    def read(self, piece: Piece) -> Iterator[Found]:
        element = piece.element
        for name in self._nodes.fill_in(element):
            advice = "save the file with its nodes nested (abbreviated RDF/XML)"
            self._reading.warn(f"the node of a <{name}> was not found; {advice}", piece.line)
        top = [element, *element.iterancestors()][-2]
        self._copy(top)
        if self._records is not None:
            chosen = set(self._selected(self._plain[top]))
            records = [e for e in element.iter("*") if self._plain[e] in chosen]
        elif local_name(element) in DC_ELEMENTS and "rdf-syntax" not in str(element.tag):
            records = []
        else:
            records = [
                e
                for e in find_records(element, self._profile)
                if local_name(e).lower() not in self._front_matter
            ]
            if not records and local_name(element).lower() in record_names(self._profile):
                self._reading.warn(
                    f"skipped a <{local_name(element)}> with no known element", piece.line
                )
        for found in records:
            self.met_any, line = True, piece.line_of(found)
            identifier, is_deleted = oai_identifier(found)
            if is_deleted:
                self._reading.note(f"skipped {identifier}, which is marked as deleted", line)
                continue
            try:
                record = self._record(found)
            except Unreadable as error:
                from connectors.formats.marc.read import NotARecord

                is_sound = isinstance(error, NotARecord)
                self._reading.report(
                    Problem(str(error), "", line, "warning" if is_sound else "error")
                )
                continue
            if record is not None:
                yield Found(record, line)
            elif payload(found, self._profile) is None:
                self._reading.report(Problem(_UNKNOWN, line=line))
            else:
                self._reading.warn(f"skipped a <{local_name(found)}> with no known value", line)

    def _meet(self, name: str, target: str, text: str) -> None:
        if name not in self._reading.columns or self._count < 200:
            self._reading.meet(name, target, True, text.strip())

    def _record(self, element: Element) -> Record | None:
        self._count += 1
        settings = self._reading.settings
        record = (
            self._mapped(element)
            if self._mapping
            else read_record(element, self._profile, self._meet)
        )
        if record is not None and settings.id:
            nodes = select(self._id, self._plain[element]) if self._id is not None else []
            values = [*map(value_of, nodes), *record.values(settings.id)]
            values += [record.url or ""] if settings.id == "url" else []
            if chosen := next(filter(None, values), ""):
                self._reading.meet(settings.id, "id", False, chosen)
                record = replace(record, id=chosen)
        if record is not None and settings.structure:
            record = replace(record, structure=settings.structure)
        return record

    def _mapped(self, element: Element) -> Record | None:
        """The mapping takes its nodes, and the usual reading gets what is left."""
        assert self._mapping is not None
        draft, source, plain = Draft(), source_of(element), self._plain[element]
        inside = payload(element, self._profile)
        plain = plain if inside is None else self._plain.get(inside, plain)
        self._mapping.fill(draft, plain)
        taken: set[Any] = set()
        for written, target, node in self._mapping.matches(plain):
            self._reading.meet(written, target, False, value_of(node))
            is_text = isinstance(node, str) and getattr(node, "is_text", False)
            taken.add(node.getparent() if is_text else node)
        for inner in list(element.iterdescendants("*")):
            if self._plain[inner] in taken:
                _remove(inner, element)
        rest = read_record(element, self._profile, self._meet)
        if rest is not None:
            is_known = local_name(element).lower() in record_names(self._profile) - {"record"}
            draft.structure = rest.structure if is_known or rest.structure != "dc" else "table"
            draft.fields[:0] = rest.fields
            is_derived = inside is element and rest.id in rest.values("identifier")
            draft.id = draft.id or ("" if is_derived else rest.id)
            draft.url, draft.thumbnail = draft.url or rest.url, draft.thumbnail or rest.thumbnail
            draft.pictures += rest.pictures
        return draft.record(source, XML) if draft.fields else None


def _remove(element: Element, record: Element) -> None:
    """Take an element out of its record, with the ancestors that it leaves empty."""
    parent = element.getparent()
    if parent is not None:
        parent.remove(element)
        if parent is not record and not children(parent) and not (parent.text or "").strip():
            _remove(parent, record)
