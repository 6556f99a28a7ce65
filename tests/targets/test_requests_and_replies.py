"""What is written for a target, and what is read from one, without a network."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats.marc.characters import MARC8, decode
from connectors.formats.writers import cmarc
from connectors.sru.cql import write_cql
from connectors.sru.replies import read_response
from connectors.targets import TargetError, TargetSettings, Unsupported
from connectors.targets.catalogue import CatalogueSettings, Points
from connectors.targets.charsets import encode, lacking
from connectors.targets.records import from_bytes
from connectors.targets.wording import NOTHING, Named, worded
from connectors.z3950.rpn import Operator, postfix
from connectors.z3950.target_query import RpnWriter
from connectors.z3950.target_settings import read_address
from profiles.dates import DateReader
from profiles.profile import load_profile
from profiles.query import ANY_CHARACTERS, And, Everything, Not, Or, Term, walk
from profiles.record import Record
from profiles.syntax.cql import parse_cql
from tests.support.gateways import record
from tests.support.needs import shared
from tests.targets.peers import sru_reply

PROFILE, SETTINGS = load_profile(), CatalogueSettings()
DATES = DateReader()
CQL = Points(SETTINGS, PROFILE, lambda point: point.cql, ["rec.id"])
BIB1 = Points(SETTINGS, PROFILE, lambda point: point.bib1, [12])
trees = st.recursive(
    st.sampled_from("abcd").map(Term),
    lambda inner: (
        inner.map(Not)
        | st.lists(inner, min_size=1, max_size=3)
        .map(tuple)
        .flatmap(lambda c: st.sampled_from([And(c), Or(c)]))
    ),
    max_leaves=8,
)


def holds(query, words):
    match query:
        case Term(text):
            return text in words
        case And(children) | Or(children):
            return (all if isinstance(query, And) else any)(holds(c, words) for c in children)
        case Not(child):
            return not holds(child, words)
    assert query == Everything()
    return True


@given(trees, st.sets(st.sampled_from("abcd")))
def test_both_query_languages_keep_the_logic(query, words):
    sent = worded(query, {}, TargetSettings()).query
    assert holds(parse_cql(write_cql(sent, CQL), PROFILE, DATES).query, words) == holds(
        query, words
    )
    stack = []
    for item in postfix(RpnWriter(BIB1, "utf-8").write(sent)):
        if isinstance(item, Operator):
            right, left = stack.pop(), stack.pop()
            stack.append([left and right, left or right, left and not right][item])
        else:
            stack.append(item.term.decode() in {*words, ""})
    assert stack == [holds(query, words)]


@given(st.text('a山 "\\*?^()=/<', max_size=12))
def test_text_stays_one_cql_term(text):
    sent = worded(Term(text, "title", "phrase"), {}, TargetSettings()).query
    if sent != NOTHING:
        expected = Term(" ".join(text.split()), "title", "phrase")
        assert parse_cql(write_cql(sent, CQL), PROFILE, DATES).query == expected


def test_other_names_give_way_before_what_was_typed():
    term = Term("苏轼")
    names = {term: [Named(0, 2, [f"名{n}" for n in range(20)])]}

    def sent(**keys):
        query, notices = worded(term, names, TargetSettings(**keys))
        return [node.text for node, _ in walk(query) if isinstance(node, Term)], notices

    assert (len(sent()[0]), sent()[1]) == (22, ())
    assert sent(max_terms=4) == (["苏轼", "蘇軾", "名0", "名1"], ("not every other name was sent",))
    assert sent(max_terms=1) == (["苏轼"], ("other spellings and names were not sent",))
    assert sent(expand=False) == (["苏轼"], ())
    assert sent(expand=False, query_encoding="big5")[0] == ["蘇軾"]


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("台湾", None, ["台湾", "臺灣", "台灣"]),
        ("毛公鼎（拓片）", (4, 6), ["毛公鼎（拓片）", "毛公鼎", "別名", "别名"]),
        (f"山水{ANY_CHARACTERS}", (0, 2), [f"山水{ANY_CHARACTERS}", "山水", "別名", "别名"]),
    ],
)
def test_the_words_that_a_target_is_sent(text, name, expected):
    names = {Term(text): [Named(*name, ["別名"])]} if name else {}
    query = worded(Term(text), names, TargetSettings()).query
    assert [node.text for node, _ in walk(query) if isinstance(node, Term)] == expected


@pytest.mark.parametrize("query", [Or((Term("山"), Term("𪚥"))), Not(Term("𪚥")), Term("山 𪚥")])
def test_a_lacking_character_is_reported_wherever_it_stands(query):
    with pytest.raises(Unsupported, match="gb2312, has no 𪚥"):
        worded(query, {}, TargetSettings(query_encoding="gb2312"))


@given(st.text("蘇軾山水 aé1Łü😀", max_size=8))
def test_a_query_in_marc8_reads_back(text):
    assert lacking(text, "marc-8") == "😀" * ("😀" in text)
    if "😀" not in text:
        assert decode(encode(text, "marc-8"), MARC8) == text


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("z.example.org", ("z.example.org", 210, ("Default",))),
        ("tcp:z.example.org:2100/a+圖書", ("z.example.org", 2100, ("a", "圖書"))),
        ("z39.50s://[::1]:211/a%20b", ("::1", 211, ("a b",))),
    ],
)
def test_addresses(text, parts):
    assert read_address(text) == parts


@pytest.mark.parametrize(
    ("name", "total", "title"),
    [
        ("response_single.xml", 1, "Test-Title"),
        ("response_single_sru11.xml", 8985, "Moving Art : East Asian Objects"),
        ("response_multiple_3.xml", None, ""),
        ("test_searchretrieve.xml", None, ""),
        ("test_searchretrieve_sru11.xml", 790, "2021,Nr.1"),
        ("test_searchretrieve_warning.xml", 10, "Zürich"),
    ],
)
def test_recorded_sru_replies(name, total, title):
    data = shared(f"data/formats/sru/{name}").read_bytes()
    response = read_response(data, 200, SETTINGS, PROFILE)
    assert response.total == total or (total is None and response.total >= len(response.records))
    assert len(response.records) == data.count(b"<recordData") > 0
    assert all(found.title for found in response.records)
    assert response.records[0].title.startswith(title)


def test_an_explain_record_is_no_answer_to_a_search():
    with pytest.raises(TargetError, match="neither how many"):
        read_response(
            shared("data/formats/sru/test_explain.xml").read_bytes(), 200, SETTINGS, PROFILE
        )


def test_sru_2_with_escaped_records_and_a_diagnostic_in_place_of_one():
    body = """<?xml version="1.0" encoding="Big5"?>
    <s:searchRetrieveResponse xmlns:s="http://docs.oasis-open.org/ns/search-ws/sruResponse">
    <s:numberOfRecords> 2 </s:numberOfRecords><s:records>
    <s:record><s:recordData>&lt;dc>&lt;title>谿山行旅圖&lt;/title>&lt;/dc></s:recordData></s:record>
    <s:record><s:recordData><diagnostic><uri>info:srw/diagnostic/1/65</uri></diagnostic>
    </s:recordData></s:record></s:records></s:searchRetrieveResponse>"""
    total, (first, second), *_ = read_response(body.encode("big5"), 200, SETTINGS, PROFILE)
    assert (total, first.title) == (2, "谿山行旅圖")
    assert second == "record does not exist (SRU diagnostic 65)"


MARC = cmarc(record("c1", "山水畫論", creator="郭熙"), PROFILE, "big5")
REPLY = sru_reply(["山水"]).text.encode()


def test_a_record_is_read_as_what_it_is():
    text = "Title: 山水畫論\n作者：郭熙\n".encode("gb18030")
    xml = "<dc><title>山水畫論</title><creator>郭熙</creator></dc>".encode()
    for data, encoding in ((MARC, "big5"), (text, "gb18030"), (xml, "marc-8")):
        found = from_bytes(data, CatalogueSettings(record_encoding=encoding), PROFILE)
        assert (found.title, found.names()) == ("山水畫論", ["郭熙"])


@given(st.integers(0, 400), st.integers(0, 9), st.binary(max_size=4))
def test_damage_anywhere_gives_a_record_or_a_reason(at, length, noise):
    found = from_bytes(MARC[:at] + noise + MARC[at + length :], SETTINGS, PROFILE)
    assert isinstance(found, Record | str)
    try:
        response = read_response(REPLY[:at] + noise + REPLY[at + length :], 200, SETTINGS, PROFILE)
    except TargetError:
        return
    assert all(isinstance(found, Record | str) for found in response.records)
