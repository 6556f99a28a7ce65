"""The codec gives back what it was given, and only clean errors for anything else."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.z3950 import apdus, ber, negotiation, oids
from connectors.z3950.apdus import decode, encode
from connectors.z3950.asn1 import Integer, Oid
from connectors.z3950.ber import Element, ProtocolError, TooLarge
from connectors.z3950.diagnostics import Diagnostic
from connectors.z3950.externals import External
from connectors.z3950.framing import Framer
from connectors.z3950.retrieval import (
    Composition,
    Entries,
    NamedRecord,
    SortAttributes,
    SortKey,
    Specification,
    TermInfo,
)
from connectors.z3950.rpn import ComplexValue, Operation, Operator, RestrictedSet
from tests.z3950.wire import init, search, term

REFUSED = Diagnostic(condition=114, detail="題名")
MESSAGES = [
    init(
        authentication=apdus.IdPass(user="a", password="b"),
        other=negotiation.information(negotiation.Proposal(("UTF-8", "Big5"), True)),
    ),
    apdus.InitResponse(
        options=frozenset({0, 14}),
        message_size=1,
        record_size=128,
        accepted=True,
        other=negotiation.information(negotiation.Selection("Big5", False)),
    ),
    search(
        Operation(term("山" * 50, {1: ComplexValue(("title", 4)), 5: 100}), "1", Operator.AND_NOT),
        small_elements="B",
        syntax=oids.XML,
        reference=b"\0",
    ),
    search(Operation(term(-221, {1: 31}), RestrictedSet("1", ()), Operator.OR)),
    apdus.SearchResponse(count=0, succeeded=False, diagnostics=(REFUSED, External("1.2.3", b""))),
    apdus.PresentRequest(
        start=1, count=2, composition=Composition(generic=Specification(schema="dc", elements="F"))
    ),
    apdus.PresentResponse(
        records=(NamedRecord("a", External(oids.MARC21, b"x" * 300)), NamedRecord(None, REFUSED))
    ),
    apdus.ScanRequest(databases=("a", "b"), start=term("x"), count=20, position=0),
    apdus.ScanResponse(status=0, entries=Entries((TermInfo(b"x", "X", 3), REFUSED), (REFUSED,))),
    apdus.SortRequest(
        inputs=("1",),
        output="2",
        keys=(SortKey("date", 1), SortKey(SortAttributes(oids.BIB1, term("", {1: 4}).attributes))),
    ),
    apdus.SortResponse(status=2, diagnostics=(REFUSED,)),
    apdus.DeleteRequest(result_sets=("1",)),
    apdus.DeleteResponse(status=0, statuses=(apdus.Deletion("1", 0),)),
    apdus.Close(reason=6, message="\udca4s"),
]


def indefinite(element):
    if isinstance(element.content, bytes):
        return ber.write(element)
    opening = ber.wrap(element.tag, b"", True)[:-1] + b"\x80"
    return opening + b"".join(map(indefinite, element.content)) + b"\0\0"


def spellings(message):
    return encode(message), indefinite(ber.parse(encode(message)))


@pytest.mark.parametrize("message", MESSAGES, ids=lambda message: type(message).__name__)
def test_a_message_survives_either_kind_of_length_and_a_split_at_any_byte(message):
    for data in spellings(message):
        assert decode(data) == message
        for at in range(len(data)):
            framer = Framer(len(data))
            framer.feed(data[:at])
            assert framer.take() is None
            framer.feed(data[at:] + data)
            assert [framer.take(), framer.take(), framer.take()] == [data, data, None]
            with pytest.raises(ProtocolError):
                decode(data[:at])


def read_fully(data):
    with suppress(ProtocolError):
        message = decode(data)
        if isinstance(message, apdus.InitRequest):
            negotiation.proposal(message)
        if isinstance(message, apdus.InitResponse):
            negotiation.selection(message)


@settings(max_examples=1500)
@given(st.sampled_from([data for message in MESSAGES for data in spellings(message)]), st.data())
def test_a_damaged_message_gives_only_a_clean_error(whole, data):
    damaged = bytearray(whole)
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(damaged)))
        damaged[at : at + data.draw(st.integers(0, 2))] = data.draw(st.binary(max_size=2))
    read_fully(bytes(damaged))
    framer = Framer(1000)
    framer.feed(bytes(damaged))
    with suppress(ProtocolError):
        assert damaged.startswith(framer.take() or b"")


def variations(element):
    """The element with each of its parts in turn emptied, dropped, doubled or of the wrong kind."""
    for content in (b"", b"\xff", b"\x80" * 70, [], [Element(1, b"")]):
        yield Element(element.tag, content)
    for at, part in enumerate([] if isinstance(element.content, bytes) else element.content):
        for others in ([], [part, part], *([varied] for varied in variations(part))):
            yield Element(element.tag, element.content[:at] + others + element.content[at + 1 :])


@pytest.mark.parametrize("message", MESSAGES, ids=lambda message: type(message).__name__)
def test_sound_ber_of_the_wrong_shape_gives_only_a_clean_error(message):
    for varied in variations(ber.parse(encode(message))):
        data = ber.write(varied)
        assert ber.parse(data) == varied
        read_fully(data)


@given(st.binary(max_size=40))
def test_any_bytes_parse_to_what_can_be_written_again_or_are_refused(data):
    with suppress(ProtocolError):
        element = ber.parse(data)
        assert ber.parse(ber.write(element)) == element


@given(st.integers(-(2**63), 2**63))
def test_integers_survive(number):
    assert Integer().read(ber.parse(Integer().write(number))) == number


def test_values_are_written_as_x690_says():
    written = [Integer().write(number).hex() for number in (0, 127, 128, -128, -129)]
    assert written == ["020100", "02017f", "02020080", "020180", "0202ff7f"]
    assert Oid().write("2.999.3").hex() == "0603883703"
    assert Oid().read(ber.parse(bytes.fromhex("0603883703"))) == "2.999.3"
    assert encode(apdus.Close()).hex() == "bf30059f81530100"


def test_a_string_in_pieces_and_an_unknown_part_are_read():
    pieces = Element(3, [Element(ber.UNIVERSAL | 4, text) for text in (b"by", b"e")])
    data = ber.write(Element(48, [Element(211, b"\0"), Element(999, b"?"), pieces]))
    assert decode(data) == apdus.Close(message="bye")


def test_a_long_chain_of_operators_is_read_up_to_the_limit_on_nesting():
    def chain(length):
        structure = term("x")
        for _ in range(length):
            structure = Operation(structure, "set", Operator.OR)
        return encode(search(structure))

    assert encode(decode(chain(390))) == chain(390)
    with pytest.raises(TooLarge):
        decode(chain(5000))
