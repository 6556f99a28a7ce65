"""ASN.1 types as objects that read and write values, so that one declaration does both.

A SEQUENCE is a dataclass whose fields are ``Annotated`` with these types, in the order of the
wire. A field that is ``None`` is left out. A field with a default may be missing from what is
read, even where the standard requires it, and parts that no field names are passed over.
"""

from collections.abc import Callable, Iterable
from dataclasses import MISSING, fields
from functools import lru_cache
from typing import Any, Generic, TypeVar

from connectors.z3950 import ber
from connectors.z3950.ber import UNIVERSAL, Element, ProtocolError

T = TypeVar("T")

SEQUENCE = UNIVERSAL | 16
VISIBLE_STRING = UNIVERSAL | 26
GENERAL_STRING = UNIVERSAL | 27


class Type(Generic[T]):
    """The tag given to a type replaces its own: it is IMPLICIT."""

    def __init__(self, *tags: int) -> None:
        self.tag = tags[0]
        self.tags = tags

    def read(self, element: Element) -> T:
        raise NotImplementedError

    def write(self, value: T) -> bytes:
        raise NotImplementedError


def parts(element: Element) -> list[Element]:
    if isinstance(element.content, bytes):
        raise ProtocolError(f"{ber.tag_name(element.tag)} should have parts")
    return element.content


def only_part(element: Element) -> Element:
    inner = parts(element)
    if len(inner) != 1:
        raise ProtocolError(f"{ber.tag_name(element.tag)} should have one part")
    return inner[0]


def _primitive(element: Element, longest: int) -> bytes:
    if not isinstance(element.content, bytes) or not 0 < len(element.content) <= longest:
        raise ProtocolError(f"{ber.tag_name(element.tag)} should hold 1 to {longest} bytes")
    return element.content


def checked(kind: Type[T], element: Element) -> T:
    if element.tag not in kind.tags:
        raise ProtocolError(f"{ber.tag_name(element.tag)} is out of place")
    return kind.read(element)


class Integer(Type[int]):
    def __init__(self, tag: int = UNIVERSAL | 2) -> None:
        super().__init__(tag)

    def read(self, element: Element) -> int:
        return int.from_bytes(_primitive(element, 9), signed=True)

    def write(self, value: int) -> bytes:
        size = (value + (value < 0)).bit_length() // 8 + 1
        return ber.wrap(self.tag, value.to_bytes(size, signed=True))


class Boolean(Type[bool]):
    def read(self, element: Element) -> bool:
        return any(_primitive(element, 1))

    def write(self, value: bool) -> bytes:
        return ber.wrap(self.tag, b"\x01" if value else b"\x00")


class Octets(Type[bytes]):
    def read(self, element: Element) -> bytes:
        return ber.octets(element)

    def write(self, value: bytes) -> bytes:
        return ber.wrap(self.tag, value)


def to_text(data: bytes) -> str:
    """Bytes that are not UTF-8 are kept as escapes, and ``to_bytes`` gives them back."""
    return data.decode("utf-8", "surrogateescape")


def to_bytes(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


class Text(Type[str]):
    """A name or a message. Only the session knows its character set: see ``to_text``."""

    def read(self, element: Element) -> str:
        return to_text(ber.octets(element))

    def write(self, value: str) -> bytes:
        return ber.wrap(self.tag, to_bytes(value))


class Bits(Type[frozenset[int]]):
    """The numbers of the bits that are set."""

    def read(self, element: Element) -> frozenset[int]:
        unused, *data = _primitive(element, 64)
        return frozenset(n for n in range(len(data) * 8 - unused) if data[n // 8] & 0x80 >> n % 8)

    def write(self, value: frozenset[int]) -> bytes:
        size = max(value, default=0) // 8 + 1
        number = sum(1 << size * 8 - 1 - bit for bit in value)
        return ber.wrap(self.tag, b"\x00" + number.to_bytes(size))


class Oid(Type[str]):
    """An object identifier, with dots."""

    def __init__(self, tag: int = UNIVERSAL | 6) -> None:
        super().__init__(tag)

    def read(self, element: Element) -> str:
        return _dotted(_primitive(element, 64))

    def write(self, value: str) -> bytes:
        return ber.wrap(self.tag, _packed(value))


@lru_cache(maxsize=64)
def _dotted(data: bytes) -> str:
    if data[-1] & 0x80:
        raise ProtocolError("an object identifier breaks off")
    arcs, arc = [], 0
    for byte in data:
        arc = arc << 7 | byte & 0x7F
        if byte < 0x80:
            arcs.append(arc)
            arc = 0
    root = min(arcs[0] // 40, 2)
    return ".".join(map(str, (root, arcs[0] - root * 40, *arcs[1:])))


@lru_cache(maxsize=64)
def _packed(dotted: str) -> bytes:
    root, second, *arcs = map(int, dotted.split("."))
    return b"".join(map(ber.base128, (root * 40 + second, *arcs)))


class Opaque(Type[Element]):
    """Kept as it came: something that is only ever refused or passed on."""

    def read(self, element: Element) -> Element:
        return element

    def write(self, value: Element) -> bytes:
        return ber.write(value)


class Explicit(Type[T]):
    def __init__(self, tag: int, inner: Type[T]) -> None:
        super().__init__(tag)
        self._inner = inner

    def read(self, element: Element) -> T:
        return checked(self._inner, only_part(element))

    def write(self, value: T) -> bytes:
        return ber.wrap(self.tag, self._inner.write(value), True)


class SequenceOf(Type[tuple[T, ...]]):
    def __init__(self, tag: int, item: Type[T]) -> None:
        super().__init__(tag)
        self._item = item

    def read(self, element: Element) -> tuple[T, ...]:
        return tuple([checked(self._item, part) for part in parts(element)])

    def write(self, value: Iterable[T]) -> bytes:
        return ber.wrap(self.tag, b"".join(map(self._item.write, value)), True)


class Choice(Type[Any]):
    """The tag chooses in reading, and the value's Python class in writing."""

    def __init__(self, *alternatives: tuple[type, Type[Any]]) -> None:
        self._by_tag = {tag: kind for _, kind in alternatives for tag in kind.tags}
        self._by_class = dict(reversed(alternatives))
        super().__init__(*self._by_tag)

    def read(self, element: Element) -> Any:
        return self._by_tag[element.tag].read(element)

    def write(self, value: Any) -> bytes:
        for cls in type(value).__mro__:
            if cls in self._by_class:
                return bytes(self._by_class[cls].write(value))
        raise TypeError(f"{type(value).__name__} is none of the alternatives")


class Sequence(Type[T]):
    def __init__(self, cls: Callable[..., T], tag: int = SEQUENCE) -> None:
        super().__init__(tag)
        declared: Any = fields(cls)  # type: ignore[arg-type]
        self._cls = cls
        self._fields = [(field.name, field.type.__metadata__[0]) for field in declared]
        self._required = {field.name for field in declared if field.default is MISSING}
        self._places: dict[int, list[int]] = {}
        for place, (_, kind) in enumerate(self._fields):
            for each in kind.tags:
                self._places.setdefault(each, []).append(place)

    def read(self, element: Element) -> T:
        values = {}
        for part in parts(element):
            for place in self._places.get(part.tag, ()):
                name, kind = self._fields[place]
                if name not in values:
                    values[name] = kind.read(part)
                    break
        if missing := self._required.difference(values):
            raise ProtocolError(f"{self._cls.__name__} lacks its {min(missing).replace('_', ' ')}")
        return self._cls(**values)

    def write(self, value: T) -> bytes:
        written = [
            kind.write(part)
            for name, kind in self._fields
            if (part := getattr(value, name)) is not None
        ]
        return ber.wrap(self.tag, b"".join(written), True)
