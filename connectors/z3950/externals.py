"""EXTERNAL, which carries records and negotiation, and the lists of other information."""

from dataclasses import dataclass
from typing import Annotated

from connectors.z3950 import ber
from connectors.z3950.asn1 import (
    Choice,
    Octets,
    Oid,
    Opaque,
    Sequence,
    SequenceOf,
    Text,
    Type,
    only_part,
)
from connectors.z3950.ber import UNIVERSAL, Element


class _Embedded(Type[Element]):
    def read(self, element: Element) -> Element:
        return only_part(element)

    def write(self, value: Element) -> bytes:
        return ber.wrap(self.tag, ber.write(value), True)


@dataclass(frozen=True, slots=True)
class External:
    """Bytes (MARC, XML) or an ASN.1 value (SUTRS, OPAC), and the identifier of their syntax."""

    syntax: Annotated[str | None, Oid()] = None
    content: Annotated[bytes | Element, Choice((bytes, Octets(1)), (Element, _Embedded(0)))] = b""

    @property
    def data(self) -> bytes:
        """The bytes, or those of a value that is a string, as a SUTRS record is."""
        return self.content if isinstance(self.content, bytes) else ber.octets(self.content)


EXTERNAL = Sequence(External, UNIVERSAL | 8)


@dataclass(frozen=True, slots=True)
class Information:
    value: Annotated[
        str | bytes | External | Element,
        Choice(
            (str, Text(2)),
            (bytes, Octets(3)),
            (External, Sequence(External, 4)),
            (Element, Opaque(5)),
        ),
    ]


INFORMATION = SequenceOf(201, Sequence(Information))
OtherInformation = Annotated[tuple[Information, ...] | None, INFORMATION]
