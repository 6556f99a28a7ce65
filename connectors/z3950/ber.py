"""The Basic Encoding Rules: bytes to a tree of tagged elements and back, without recursion.

A tag is one number: a context tag is itself, and the other classes have a high bit added.
"""

from functools import lru_cache
from typing import NamedTuple

from profiles.errors import TongchaError

MAX_NESTING = 400
MAX_ELEMENTS = 200_000

_CLASS_SHIFT = 28
_CONTEXT = 2
UNIVERSAL = _CONTEXT << _CLASS_SHIFT
END_OF_CONTENTS = UNIVERSAL
INDEFINITE = -1


class ProtocolError(TongchaError):
    """The peer sent something that is not Z39.50, or that passes a limit."""


class TooLarge(ProtocolError):
    """A message is too long or too deeply nested."""


class Element(NamedTuple):
    tag: int
    content: "bytes | list[Element]"


def tag_name(tag: int) -> str:
    kind = ("", "PRIVATE ", "UNIVERSAL ", "APPLICATION ")[tag >> _CLASS_SHIFT]
    return f"[{kind}{tag & (1 << _CLASS_SHIFT) - 1}]"


def header(data: bytes | bytearray, at: int) -> tuple[int, bool, int, int]:
    """The tag, whether it is constructed, the length, and where the content starts.

    Raises ``IndexError`` if the data ends within the header.
    """
    start, first = at, data[at]
    at += 1
    number = first & 0x1F
    if number == 0x1F:
        number, more = 0, 0x80
        while more:
            if at - start > 4:
                raise ProtocolError(f"the tag at byte {start} is too long")
            number, more = number << 7 | data[at] & 0x7F, data[at] & 0x80
            at += 1
    constructed = first & 0x20 != 0
    length = data[at]
    at += 1
    if length == 0x80:
        if not constructed:
            raise ProtocolError(f"the primitive value at byte {start} has no length")
        length = INDEFINITE
    elif length > 0x80:
        end = at + length - 0x80
        if end - at > 8:
            raise ProtocolError(f"the length at byte {start} is too long")
        if end > len(data):
            raise IndexError(end)
        length, at = int.from_bytes(data[at:end]), end
    return (first >> 6 ^ _CONTEXT) << _CLASS_SHIFT | number, constructed, length, at


def parse(data: bytes, nesting: int = MAX_NESTING) -> Element:
    """The one element that fills the data."""
    top: list[Element] = []
    # Of the element being filled: its children, where it must end at the latest, and whether
    # an end mark closes it.
    children, end, marked = top, len(data), False
    outer: list[tuple[list[Element], int, bool]] = []
    at = 0
    for _ in range(MAX_ELEMENTS):
        try:
            tag, constructed, length, start = header(data, at)
        except IndexError:
            raise ProtocolError(f"the message breaks off at byte {at}") from None
        if start + max(length, 0) > end:
            raise ProtocolError(f"the value at byte {at} is longer than what holds it")
        if tag == END_OF_CONTENTS:
            if not marked or length or constructed:
                raise ProtocolError(f"the end mark at byte {at} closes nothing")
            children, end, marked = outer.pop()
            at = start
        elif constructed:
            if len(outer) >= nesting:
                raise TooLarge(f"the message is nested more than {nesting} deep")
            outer.append((children, end, marked))
            inner: list[Element] = []
            children.append(Element(tag, inner))
            children, marked, at = inner, length == INDEFINITE, start
            if not marked:
                end = start + length
        else:
            at = start + length
            children.append(Element(tag, data[start:at]))
        while outer and at == end and not marked:
            children, end, marked = outer.pop()
        if not outer:
            if at != len(data):
                raise ProtocolError(f"the message goes on after its end at byte {at}")
            return top[0]
    raise TooLarge(f"the message has more than {MAX_ELEMENTS:,} parts")


def octets(element: Element) -> bytes:
    """A string's bytes. A sender may cut a string into pieces, and those again."""
    if isinstance(element.content, bytes):
        return element.content
    pieces, waiting = [], [element]
    while waiting:
        content = waiting.pop().content
        if isinstance(content, bytes):
            pieces.append(content)
        else:
            waiting.extend(reversed(content))
    return b"".join(pieces)


def base128(number: int) -> bytes:
    digits = [number & 0x7F]
    while number := number >> 7:
        digits.append(number & 0x7F | 0x80)
    return bytes(reversed(digits))


@lru_cache(maxsize=512)
def _identifier(tag: int, constructed: bool) -> bytes:
    number = tag & (1 << _CLASS_SHIFT) - 1
    first = (tag >> _CLASS_SHIFT ^ _CONTEXT) << 6 | constructed << 5
    return bytes([first | number]) if number < 0x1F else bytes([first | 0x1F]) + base128(number)


def wrap(tag: int, content: bytes, constructed: bool = False) -> bytes:
    """One element, with a definite length."""
    length = len(content)
    if length < 0x80:
        return b"%b%c%b" % (_identifier(tag, constructed), length, content)
    size = (length.bit_length() + 7) // 8
    return b"%b%c%b%b" % (
        _identifier(tag, constructed),
        0x80 | size,
        length.to_bytes(size),
        content,
    )


def write(element: Element) -> bytes:
    if isinstance(element.content, bytes):
        return wrap(element.tag, element.content)
    return wrap(element.tag, b"".join(map(write, element.content)), True)
