"""Safe and forgiving XML parsing: a document whole, or a large file element by element.

Nothing here opens another file or the network: see ``xmlrepair``.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from functools import lru_cache
from typing import IO, TypeAlias, cast

from lxml import etree

from connectors.formats.decoding import decode, text_chunks
from connectors.formats.limits import (
    NESTING,
    RECORD_SIZE,
    TOO_DEEP,
    Report,
    TooMuch,
    Unreadable,
    ignore,
    too_large,
)
from connectors.formats.xmlrepair import NAME, TAG_END, Mender, doctype_end, namespace_declarations
from profiles.feed import Problem

Element: TypeAlias = etree._Element

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"

_TOKEN = re.compile(
    rf"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?[^>]*+>|<(/?)({NAME})({TAG_END}|[^<>]*+>)", re.S
)
_PROLOG = re.compile(r"(?:[\s\ufeff\x00]++|<\?[^>]*+>|<!--.*?-->)*+", re.S)
_POSITION = re.compile(r",? line \d+(?:, column \d+)?")
#: Elements of one name nested this deeply are records whose end tags are missing.
_SELF_NESTING = 16


@lru_cache(maxsize=4096)
def _local(tag: str) -> str:
    return tag.rpartition("}")[2].rpartition(":")[2]


def local_name(element: Element) -> str:
    """An element's name without its namespace; nothing for a comment or instruction."""
    tag = element.tag
    return _local(tag) if isinstance(tag, str) else ""


def attributes(element: Element) -> dict[str, str]:
    """An element's attributes by their local names in lower case."""
    return {_local(str(name)).lower(): str(value) for name, value in element.items()}


def children(element: Element) -> list[Element]:
    return list(element.iterchildren("*"))


def all_text(element: Element) -> str:
    return "".join(map(str, element.itertext())) if len(element) else element.text or ""


def without_namespaces(element: Element) -> Element:
    """A copy in which elements and attributes have only their local names."""
    copy = deepcopy(element)
    for node in copy.iter("*"):
        node.tag = local_name(node)
        for name, value in node.items():
            if name != XML_LANG and (local := _local(str(name))) != name:
                del node.attrib[name]
                node.set(local, value)
    return copy


def parse_bytes(data: bytes, report: Report = ignore, encoding: str = "") -> Element:
    """The root of a whole document, whose elements know their ``sourceline``.

    Raises ``Unreadable`` if the document is not well-formed even when mended.
    """
    return parse_text(decode(data, report, encoding), report)


def parse_file(stream: IO[bytes], report: Report = ignore, encoding: str = "") -> Element:
    return parse_text("".join(text_chunks(stream, report, encoding)), report)


def parse_text(text: str, report: Report = ignore) -> Element:
    mender = Mender(report)
    body = _without_prolog(text, mender)
    roots = children(_parse(body, mender, 1, _parser()))
    if len(roots) != 1:
        raise Unreadable("this is not an XML document with one root element")
    root = deepcopy(roots[0])
    root.tail = None
    return root


def glimpse(head: str) -> list[Element]:
    """The top elements of the start of a document, as far as they can be made out."""
    mender = Mender(ignore)
    body = mender.mend(_without_prolog(head, mender))
    root = etree.fromstring(f"<_{namespace_declarations(body)}>{body}".encode(), _parser(True))
    if root is None:
        return []
    for element in _deepest(root):
        element.clear()
    return children(root)


def _parser(recover: bool = False) -> etree.XMLParser:
    return etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        recover=recover,
        huge_tree=True,
    )


def _without_prolog(text: str, mender: Mender) -> str:
    start = prolog.end() if (prolog := _PROLOG.match(text)) else 0
    if text[start : start + 9].upper() == "<!DOCTYPE":
        end = doctype_end(text, start)
        if end is None:
            raise Unreadable("the DOCTYPE does not end", text.count("\n", 0, start) + 1)
        mender.declare(text[start:end])
        start = end
    return "\n" * text.count("\n", 0, start) + text[start:]


def _deepest(around: Element) -> list[Element]:
    """The elements that lie just beyond the limit of nesting."""
    return cast(list[Element], around.xpath("/".join("*" * (NESTING + 1))))


def _parse(text: str, mender: Mender, line: int, parser: etree.XMLParser) -> Element:
    """An element around ``text``, which begins on ``line``. It is mended only if need be."""
    try:
        around = etree.fromstring(f"<_>{text}</_>".encode(errors="replace"), parser)
    except etree.XMLSyntaxError:
        text = mender.mend(text, line)
        try:
            whole = f"<_{namespace_declarations(text)}>{text}</_>"
            around = etree.fromstring(whole.encode(), parser)
        except etree.XMLSyntaxError as error:
            cause = _POSITION.sub("", error.msg).strip().removesuffix(" and _")
            cause = TOO_DEEP if "depth" in cause else f"not well-formed XML: {cause}"
            raise Unreadable(cause, line + (error.lineno or 1) - 1) from error
    if text.count("<") > NESTING and _deepest(around):
        raise Unreadable(TOO_DEEP, line)
    return around


@dataclass(frozen=True, slots=True)
class Piece:
    """An element cut from a file. Its ancestors are there, without their other children."""

    element: Element
    line: int

    def line_of(self, inner: Element) -> int:
        return self.line + (inner.sourceline or 1) - (self.element.sourceline or 1)  # type: ignore[operator]


def stream_elements(
    chunks: Iterable[str], wanted: Callable[[str], bool], report: Report = ignore
) -> Iterator[Piece]:
    """The outermost elements whose lower-case local name is ``wanted``, and their later siblings.

    Each is cut out of the text and parsed alone, so memory holds one at a time, and one that is
    not well-formed is reported while the rest are read.
    """
    return _Cutter(iter(chunks), wanted, report).pieces()


@lru_cache(maxsize=256)
def _same_name(name: str) -> re.Pattern[str]:
    tag = rf"(/?){re.escape(name)}(?=[\s/>])(?:{TAG_END}|[^<>]*+>)"
    return re.compile(rf"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|{tag})", re.S | re.I)


class _Cutter:
    def __init__(self, chunks: Iterator[str], wanted: Callable[[str], bool], report: Report):
        self._chunks, self._wanted, self._report = chunks, wanted, report
        self._mender, self._parser = Mender(report), _parser()
        self._text, self._at, self._line = "", 0, 1
        self._open: list[tuple[str, str]] = []

    def pieces(self) -> Iterator[Piece]:
        sibling_depth = -1
        while tag := self._next_tag():
            closing, name = tag[1], tag[2]
            if closing:
                self._close(name)
                self._advance(tag.end())
                sibling_depth = sibling_depth if len(self._open) >= sibling_depth else -1
                continue
            written, is_wanted = tag[0], self._wanted(_local(name).lower())
            if is_wanted or len(self._open) == sibling_depth:
                length = self._length(name)
                if length is not None:
                    sibling_depth = len(self._open)
                    yield from self._cut(length)
                    continue
                if is_wanted:
                    self._skip(name, len(written))
                    continue
            self._advance(self._at + len(written))
            if not written.endswith("/>"):
                self._open.append((name, written.replace("\n", " ")))
            if len(self._open) > NESTING:
                raise Unreadable(TOO_DEEP, self._line)
        if self._open:
            message = f"the file ends before </{self._open[-1][0]}>: it may have been cut short"
            raise Unreadable(message, self._line)

    def _more(self) -> bool:
        """Read on, by at least as much as is held, so that rescanning stays linear."""
        held, added = self._text[self._at :], ""
        while len(held) <= RECORD_SIZE and len(added) <= len(held):
            chunk = next(self._chunks, None)
            if chunk is None:
                break
            added += chunk
        if added:
            self._text, self._at = held + added, 0
        return bool(added)

    def _advance(self, to: int) -> None:
        self._line += self._text.count("\n", self._at, to)
        self._at = to

    def _next_tag(self) -> re.Match[str] | None:
        while True:
            start = self._text.find("<", self._at)
            self._advance(len(self._text) if start < 0 else start)
            if start < 0:
                if not self._more():
                    return None
            elif token := _TOKEN.match(self._text, start):
                if token[2]:
                    return token
                self._advance(token.end())
            else:
                self._pass_oddity()

    def _pass_oddity(self) -> None:
        """At a ``<`` that starts no whole tag: a DOCTYPE, a slip, or the end of what is held."""
        start = self._text[self._at : self._at + 9].upper()
        if start == "<!DOCTYPE":
            while len(self._text) - self._at < 1 << 19 and self._more():
                pass
            if (end := doctype_end(self._text, self._at)) is not None:
                self._mender.declare(self._text[self._at : end])
                return self._advance(end)
        elif not start.startswith(("<!--", "<![")) and self._text.find("<", self._at + 1) > 0:
            return self._advance(self._at + 1)
        if not self._more():
            raise Unreadable(f"not well-formed XML: {start!r} does not end", self._line)

    def _close(self, name: str) -> None:
        names = [opened.lower() for opened, _ in self._open]
        if names[-1:] != [name.lower()]:
            self._report(Problem(f"not well-formed XML: unexpected </{name}>", line=self._line))
        if name.lower() in names:
            del self._open[len(names) - 1 - names[::-1].index(name.lower()) :]

    def _length(self, name: str) -> int | None:
        """Of the element that starts here; nothing if it does not end within the limits."""
        while True:
            depth = 0
            for tag in _same_name(name).finditer(self._text, self._at, self._at + RECORD_SIZE):
                if tag[1] is not None:
                    depth += -1 if tag[1] else not tag[0].endswith("/>")
                    if depth == 0:
                        return tag.end() - self._at
                    if depth > _SELF_NESTING:
                        return None
            if not self._more():
                return None

    def _skip(self, name: str, tag_length: int) -> None:
        """Report a record that does not end, and go to the next tag of its name or its parent's."""
        pattern = _same_name(name)
        following = pattern.finditer(self._text, self._at + tag_length, self._at + RECORD_SIZE)
        is_large = len(self._text) - self._at > RECORD_SIZE and all(t[1] is None for t in following)
        cause = (
            too_large(f"<{name}>") if is_large else f"not well-formed XML: <{name}> is not closed"
        )
        self._report(Problem(cause, line=self._line))
        self._advance(self._at + tag_length)
        parent = self._open[-1][0] if self._open else ""
        while tag := self._next_tag():
            if tag[2].lower() == name.lower():
                return self._advance(tag.end() if tag[1] else self._at)
            if tag[1] and tag[2] == parent:
                return None
            self._advance(tag.end())

    def _cut(self, length: int) -> Iterator[Piece]:
        line, text = self._line, self._text[self._at : self._at + length]
        self._advance(self._at + length)
        before = "".join(written for _, written in self._open)
        after = "".join(f"</{name}>" for name, _ in reversed(self._open))
        try:
            element = _parse(before + text + after, self._mender, line, self._parser)
        except Unreadable as error:
            if isinstance(error, TooMuch):
                raise
            self._report(error.problem())
            return
        for _ in range(len(self._open) + 1):
            element = element[0]
        yield Piece(element, line)
