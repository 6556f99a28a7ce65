"""Mend the slips of hand-made XML, and stand in for its DOCTYPE.

No DOCTYPE ever reaches the parser, so it has nothing to fetch or expand. Internal entities are
expanded here, within a budget.
"""

import re
from html.entities import html5
from xml.sax.saxutils import escape

from connectors.formats.limits import ENTITY_TEXT, RECORD_SIZE, Report, TooMuch
from profiles.feed import Problem

NAME = r"[^\W\d][\w.:-]*+"
#: What follows a tag's name, up to and with its ``>``.
TAG_END = r"""(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+>"""

_VERBATIM = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z))", re.S)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_REFERENCE = re.compile(rf"&(?:#([0-9]{{1,8}});|#[xX]([0-9a-fA-F]{{1,8}});|({NAME});)?")
_STRAY_BRACKET = re.compile(
    rf"<<(?:([^<>]{{1,80}})>>)|<(?![/?!]|{NAME}(?:/?>|\s++[^\s<>=]*+\s*+[=>]))"
)
_TAG = re.compile(rf"<(/?)({NAME})({TAG_END})")
_PREFIX = re.compile(r"[<\s]([A-Za-z_][\w.-]*+):[^\W\d][\w.-]*+(?=[\s/>=])")
_ENTITY = re.compile(rf"""<!ENTITY\s+({NAME})\s+(?:"([^"]*+)"|'([^']*+)'|SYSTEM|PUBLIC)""")
_DOCTYPE = re.compile(rf"""<!DOCTYPE\s*({NAME})?(?:[^\[>"']++|"[^"]*+"|'[^']*+')*+([\[>])""", re.I)
# The subset's declarations may be broken, so its end is known by what follows it.
_SUBSET_END = re.compile(r"\]\s*+>(?=\s*+(?:<(?!!?(?:ELEMENT|ATTLIST|ENTITY))|\Z))")
_PREDEFINED = ("amp", "lt", "gt", "quot", "apos")
_USUAL_NAMESPACES = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}


def doctype_end(text: str, start: int) -> int | None:
    """Where the DOCTYPE that begins at ``start`` ends, whether or not it would parse."""
    opening = _DOCTYPE.match(text, start)
    if opening is None or opening[2] == ">":
        return opening.end() if opening else None
    if closing := _SUBSET_END.search(text, opening.end()):
        return closing.end()
    root = re.compile(rf"<{re.escape(opening[1] or '')}[\s>]").search(text, opening.end())
    return root.start() if root else None


class Mender:
    """Mends the pieces of one document. Lines stay where they were."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._declared: dict[str, str | None] = {}
        self._expanded: dict[str, str] = {}
        self._budget = ENTITY_TEXT
        self._room = RECORD_SIZE
        self._line = 1

    def declare(self, doctype: str) -> None:
        for name, double, single in (found.groups() for found in _ENTITY.finditer(doctype)):
            self._declared.setdefault(name, single if double is None else double)

    def mend(self, text: str, line: int = 1) -> str:
        self._budget += 10 * len(text)
        self._room, self._line = RECORD_SIZE, line
        text = _CONTROL.sub("", text.replace("\x0b", " ").replace("\x0c", " "))
        pieces = _VERBATIM.split(text)
        open_names: dict[str, str] = {}
        for at, piece in enumerate(pieces):
            if at % 2 == 0:
                piece = _REFERENCE.sub(lambda found: self._resolve(found, ()), piece)
                piece = _STRAY_BRACKET.sub(lambda found: escape(found[0]), piece)
                piece = _TAG.sub(lambda tag: _one_case(tag, open_names), piece)
                pieces[at] = piece.replace("]]>", "]]&gt;")
            elif piece.startswith("<!--") and piece.endswith("-->"):
                pieces[at] = "<!--" + "\n" * piece.count("\n") + "-->"
        return "".join(pieces)

    def _resolve(self, reference: re.Match[str], within: tuple[str, ...]) -> str:
        decimal, hexadecimal, name = reference.groups()
        if decimal or hexadecimal:
            code = int(decimal) if decimal else int(hexadecimal, 16)
            if code > 0x10FFFF or code in (11, 12) or _CONTROL.match(chr(code)):
                return " " if code in (11, 12) else "" if code < 32 else escape(reference[0])
            return f"&#{code};"
        if name in _PREDEFINED:
            return reference[0]
        if name not in self._declared:
            return escape(html5.get(f"{name};", reference[0])).replace("\n", " ")
        text = self._expand(name, within)
        self._budget -= len(text) + 1
        self._room -= len(text)
        if self._budget < 0 or self._room < 0:
            limit = f"the limit of {ENTITY_TEXT:,} characters"
            raise TooMuch(f"the entity &{name}; expands beyond {limit}", self._line)
        return text

    def _expand(self, name: str, within: tuple[str, ...]) -> str:
        if name in within or len(within) > 20:
            raise TooMuch(f"the entity &{name}; refers to itself or nests too deeply", self._line)
        if name not in self._expanded:
            value = self._declared[name]
            if value is None:
                message = f"the external entity &{name}; is never read, and was left out"
                self._report(Problem(message, line=self._line, severity="warning"))
            value = (value or "").replace("\n", " ")
            inner = (*within, name)
            self._expanded[name] = _REFERENCE.sub(lambda found: self._resolve(found, inner), value)
        return self._expanded[name]


def _one_case(tag: re.Match[str], spellings: dict[str, str]) -> str:
    """``<Title>…</title>``: a closing tag is spelt as the tag that it closes."""
    closing, name, rest = tag.groups()
    if not closing:
        spellings[name.lower()] = name
        return tag[0]
    return f"</{spellings.get(name.lower(), name)}{rest}"


def namespace_declarations(text: str) -> str:
    """Attributes that declare every prefix in the text, for an element around it."""
    prefixes = sorted(set(_PREFIX.findall(text)) - {"xml", "xmlns"})[:200]
    return "".join(
        f' xmlns:{prefix}="{_USUAL_NAMESPACES.get(prefix, "urn:undeclared")}"'
        for prefix in prefixes
        if prefix.isascii()
    )
