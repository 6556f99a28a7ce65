"""yaz-client and zoomsh search a running `tongcha serve`."""

import json
import re
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest

from tests.support.gateways import served
from tests.support.yaz import conditions, counts, yaz_client, zoomsh

KEYWORD = "@attr 2=3 @attr 3=3 @attr 4=2 @attr 5=100 @attr 6=1"
TRUNCATED = "@attr 2=3 @attr 3=3 @attr 4=2 @attr 5=1 @attr 6=1"
EXACT = "@attr 2=3 @attr 3=1 @attr 4=1 @attr 5=100 @attr 6=3"
FIRST_WORDS = "@attr 2=3 @attr 3=1 @attr 4=1 @attr 5=100 @attr 6=1"
FIRST_CHARACTERS = "@attr 2=3 @attr 3=1 @attr 4=1 @attr 5=1 @attr 6=1"
YEAR = "@attr 1=31 @attr 3=1 @attr 4=4 @attr 5=100 @attr 6=1"


def api_total(server, **parameters):
    with urlopen(f"{server.url}/api/v1/search?{urlencode(parameters, True)}") as response:
        return json.load(response)["total"]


def found(server, query, databases="Default"):
    """The ids, by zoomsh, once yaz-client has counted as many."""
    address = f"{server.z3950}/{databases}"
    output = zoomsh(address, f"search {query}", "show 0 99", elementSetName="mici")
    ids = sorted(re.findall(r'^<[\w-]+ [^>]*\bid="(\w+)"', output, re.MULTILINE))
    assert counts(output) == [len(ids)], output
    assert counts(yaz_client(address, f"find {query}")) == [len(ids)]
    return " ".join(ids)


@pytest.mark.parametrize(
    ("query", "expected", "api"),
    [
        (f"@attr 1=4 {KEYWORD} times", "b1 b2 b3", {"q": "title:times"}),
        (f"@attr 1=1003 {KEYWORD} twain", "b1 b2 b3", {"q": "creator:twain"}),
        (f"@attr 1=21 {KEYWORD} river", "b1 b2 b3", {"q": "subject:river"}),
        (f"@attr 1=1016 {KEYWORD} memoir", "b1", {"q": "memoir"}),
        (f"@attr 1=4 {TRUNCATED} times", "b1 b2 b3 b4", {"q": "title:times*"}),
        (f"@attr 1=1003 {TRUNCATED} twain", "b1 b2 b3 b4", {"q": "creator:twain*"}),
        (f"@attr 1=21 {TRUNCATED} riversi", "b4", {"q": "subject:riversi*"}),
        (f"@attr 1=1016 {TRUNCATED} mem", "b1", {"q": "mem*"}),
        (f"@attr 1=4 {EXACT} times", "b1", {"cql": 'dc.title="^times^"'}),
        (f'@attr 1=1003 {EXACT} "Twain, Mark"', "b1", {"cql": 'dc.creator=="Twain, Mark"'}),
        (f"@attr 1=21 {EXACT} rivers", "b1", {"cql": "dc.subject==rivers"}),
        (f"@attr 1=4 {FIRST_WORDS} times", "b1 b2", {"cql": 'dc.title="^times"'}),
        (f'@attr 1=1003 {FIRST_WORDS} "twain mark"', "b1 b2", {"cql": 'dc.creator="^twain mark"'}),
        (f"@attr 1=21 {FIRST_WORDS} rivers", "b1 b2", {"cql": 'dc.subject="^rivers"'}),
        (f"@attr 1=4 {FIRST_CHARACTERS} time", "b1 b2 b4", {"cql": 'dc.title="^time*"'}),
        (f"@attr 1=1003 {FIRST_CHARACTERS} twa", "b1 b2 b4", {"cql": 'dc.creator="^twa*"'}),
        (f"@attr 1=21 {FIRST_CHARACTERS} riv", "b1 b2 b4", {"cql": 'dc.subject="^riv*"'}),
        (f"@attr 1=1007 {FIRST_WORDS} 9780140390506", "b1", {"q": "identifier:9780140390506"}),
        (f"{YEAR} @attr 2=1 1883", "a1 a2 a3 a4 b3", {"to": 1882}),
        (f"{YEAR} @attr 2=2 1883", "a1 a2 a3 a4 b1 b3", {"to": 1883}),
        (f"{YEAR} @attr 2=3 1700", "a2", {"from": 1700, "to": 1700}),
        (f"{YEAR} @attr 2=4 1900", "b2 b4", {"from": 1900}),
        (f"{YEAR} @attr 2=5 1900", "b4", {"from": 1901}),
        (f"@attr 1=4 {KEYWORD} 山水", "a1 a2 a3", {"q": "title:山水"}),
        (f"@attr 1=4 {KEYWORD} 青绿", "a3", {"q": "title:青绿"}),
        (f"@attr 1=4 {TRUNCATED} 山水", "a1 a2 a3", {"q": "title:山水*"}),
        (f"@attr 1=4 {EXACT} 山水", "a1", {"cql": "dc.title==山水"}),
        (f"@attr 1=4 {FIRST_WORDS} 山水", "a1 a2", {"cql": 'dc.title="^山水"'}),
        (f"@attr 1=21 {FIRST_CHARACTERS} 山", "a1 a2", {"cql": 'dc.subject="^山*"'}),
    ],
)
def test_each_bath_search_finds_what_the_api_finds(shelf_server, query, expected, api):
    assert found(shelf_server, query) == expected
    assert api_total(shelf_server, **api) == len(expected.split())


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("@attr 1=4 @attr 5=2 times", "b1 b2 b3 b5"),
        ("@attr 1=4 @attr 5=3 imes", "b1 b2 b3 b4 b5"),
        ("@attr 1=4 @attr 5=2 @attr 6=3 山水", "a1 a3"),
        ('@attr 1=4 @attr 4=6 @attr 5=1 "ind tim"', "b2"),
        ("@attr 1=4 @attr 5=101 t#re", "b4"),
        ("@attr 1=4 @attr 5=104 t#mes?", "b1 b2 b3 b4"),
        ('@attr 1=4 "india times"', "b2"),
        ('@attr 1=4 @attr 4=1 "india times"', ""),
        ('@attr 1=4 @attr 4=105 "india hard"', "b2 b3"),
        ("@attr 1=1004 @attr 2=102 twain", "b1 b2 b3"),
        ('@attr 1=1018 @attr 2=103 ""', "b1"),
        ("@attr 1=12 a3", "a3"),
        ("@attr 1=7 @attr 4=1 978-0140390506", "b1"),
        ("@attr 1=30 1000", "a1"),
        ("@attr 1=30 @attr 2=1 @term numeric 1", "a4"),
        ("@attr 1=30 @attr 2=3 -221", "a4"),
        ("@attr 1=30 康熙", "a2"),
        ("@attr 1=31 @attr 2=1 明", "a1 a4"),
        ("@attr 1=31 @attr 4=4 清", "a2 b1 b2 b3"),
        ("@attr 1=31 @attr 2=6 1700", "a1 a3 a4 b1 b2 b3 b4"),
        ('@attr 1=31 @attr 2=104 @attr 4=4 "1700 1890"', "b1 b3"),
        ("@and times @attr 1=21 asia", "b2"),
        ("@or 石濤 @attr 1=4 hard", "a2 b3"),
        ("@not 山水 @attr 1=1003 石濤", "a1 a3"),
        ("@attrset 1.2.840.10003.3.8 @attr 1=2046 仇英", "a3"),
        ("@attrset 1.2.840.10003.3.8 @and @attr 1=2047 山水 @attr 1=4 圖", "a2"),
        ("@attr 1.2.840.10003.3.8 1=2048 北宋", "a1"),
        ("@attr 1.2.840.10003.3.8 1=2049 lisbon", "b5"),
        ("@attr 1=material 石", "a4"),
        ("@attr 1=材質 石", "a4"),
        ("@attr 1=dc.title hard", "b3"),
    ],
)
def test_truncation_years_operators_and_museum_access_points(shelf_server, query, expected):
    assert found(shelf_server, query) == expected


def test_each_dublin_core_use_attribute_searches_its_own_element(shelf_server):
    words = "hard twainson homes memoir osgood 1999 text 9780140390506 eng nobody octavo ledger"
    words = f"{words} nine lisbon licence".split()
    searches = [f"find @attr 1={use} {word}" for use in range(1097, 1112) for word in words]
    expected = [int(row == column) for row in range(15) for column in range(15)]
    output = yaz_client(shelf_server.z3950, *searches)
    assert counts(output) == expected
    assert not conditions(output)


def test_databases_are_repositories_in_any_case_and_several_at_once(shelf_server):
    query = "@or hard 石濤"
    assert found(shelf_server, query, "BOOKS") == "b3"
    assert found(shelf_server, query, "default") == "a2 b3"
    assert counts(zoomsh(f"{shelf_server.z3950}/art+錢幣", "search @or 元豐 山水")) == [48]
    output = yaz_client(shelf_server.z3950, "base art books art", f"find {query}", "show 1+2")
    assert sorted(re.findall(r"^\[(\w+)\]Record", output, re.MULTILINE)) == ["art", "books"]
    assert counts(yaz_client(shelf_server.z3950, 'find @attr 1=_ALLRECORDS @attr 2=103 ""')) == [54]


def test_a_named_result_set_is_an_operand_and_keeps_its_databases(shelf_server):
    output = yaz_client(
        shelf_server.z3950,
        "base art",
        "find @or 山水 times",
        "find @not @set 1 石濤",
        "base books",
        "find @or @set 2 @or hard 功德",
        "find @and @set 1 @set 3",
        "delete 1",
        "find @set 1",
        "find @set 4",
    )
    assert counts(output) == [3, 2, 3, 2, 0, 2]
    assert conditions(output) == [30]


@pytest.mark.parametrize(
    ("query", "condition"),
    [
        ("@attr 1=9999 x", 114),
        ("@attr 1=2046 x", 114),
        ("@attr 1=price x", 114),
        ("@attr 2=100 x", 117),
        ("@attr 1=4 @attr 2=1 x", 117),
        ("@attr 3=4 x", 119),
        ("@attr 4=103 x", 118),
        ("@attr 5=102 x", 120),
        ("@attr 5=101 山#水", 120),
        ("@attr 5=104 ab?2", 120),
        ("@attr 6=4 x", 122),
        ("@attr 9=1 x", 113),
        ("@attrset exp1 @attr 1=1 x", 121),
        ("@attr gils 1=4 x", 121),
        ("@attr 1=4 @attr 4=4 1999", 123),
        ("@attr 1=31 @attr 4=4 @attr 5=1 19", 123),
        ("@attr 1=31 @attr 2=4 soon", 126),
        ('""', 125),
        ("!?", 4),
        ("@term null x", 229),
        ("@prox 0 1 1 2 k 2 a b", 110),
        ("@set never", 30),
        ("x" * 2001, 11),
        ("@or " * 200 + "x " * 201, 6),
        ("@or @and " * 20 + "x " * 41, 6),
    ],
    ids=lambda value: str(value)[:40],
)
def test_what_is_unsupported_gets_its_own_diagnostic(shelf_server, query, condition):
    output = zoomsh(shelf_server.z3950, f"search {query}", "search hard")
    assert (conditions(output), counts(output)) == ([condition], [1])


def test_unknown_databases_query_types_and_services_are_named(shelf_server):
    commands = [
        "base art nowhere",
        "find x",
        "base art",
        "querytype ccl",
        "find x",
        "itemorder item 1",
    ]
    output = yaz_client(shelf_server.z3950, *commands, "close")
    assert conditions(output) == [235, 107, 221]
    assert "'nowhere'" in output
    assert "Reason: finished" in output


def test_a_query_may_be_cql_with_its_own_order(shelf_server):
    commands = ["search cql:dc.title=time* sortBy dc.date/sort.descending", "show 0 4"]
    commands += ["search cql:(times", "search cql:dc.nothing=x"]
    commands += ["search cql:a prox b", "search cql:marc.245=a", "search cql:dc.title =/fuzzy a"]
    output = zoomsh(shelf_server.z3950, *commands, elementSetName="mici")
    assert re.findall(r' id="(\w+)"', output) == ["b4", "b2", "b1", "b3"]
    assert conditions(output) == [108, 114, 110, 121, 117]


def test_as_many_terms_as_the_limit_allows_may_be_joined(shelf_server):
    assert found(shelf_server, "@or " * 199 + "hard " * 200) == "b3"


@pytest.mark.parametrize(
    ("name", "codec"),
    [("Big5", "cp950"), ("GB18030", "gb18030"), ("GBK", "gbk"), ("UTF-8", "utf-8")],
)
def test_a_negotiated_character_set_is_used_both_ways(shelf_server, name, codec):
    commands = ["search @attr 1=4 功德蓋世", "show 0 1", "search 許道寧", "scan @attr 1=1003 許"]
    options = {"charset": name, "preferredRecordSyntax": "sutrs", "encoding": codec}
    output = zoomsh(f"{shelf_server.z3950}/art+錢幣", *commands, **options)
    assert counts(output) == [1, 1]
    assert "Title: 功德蓋世碑" in output
    assert ("游錫&#x5803;" if name == "Big5" else "游錫堃") in output
    assert "許道寧 1" in output
    before = [f"negcharset {name}"]
    assert f"Accepted character set : {name}" in yaz_client(shelf_server.z3950, before=before)


def test_big5_without_negotiation_is_a_diagnostic_not_zero(shelf_server):
    assert conditions(zoomsh(shelf_server.z3950, "search 山水", encoding="cp950")) == [125]


def test_counts_on_the_real_catalogues_equal_the_apis(chinese_config):
    words = ["山水", "龙", "宋代山水", "清 康熙", "珐琅", "蘇東坡", "元豐通寶", "般若", "乾隆"]
    pairs = [(f'"{word}"', {"q": word}) for word in words]
    pairs += [(f"@attr 1=4 {KEYWORD} {w}", {"q": f"title:{w}"}) for w in ("青花", "經", "玉")]
    pairs += [(f"{YEAR} @attr 2=2 1279", {"to": 1279})]
    with served(chinese_config) as server:
        expected = [api_total(server, **api) for _, api in pairs]
        assert all(expected)
        assert counts(zoomsh(server.z3950, *(f"search {query}" for query, _ in pairs))) == expected
        assert counts(yaz_client(server.z3950, *(f"f {query}" for query, _ in pairs))) == expected


@pytest.mark.parametrize("word", ["宋代山水", "蘇東坡", "青花龍紋"])
def test_truncating_chinese_loses_no_record(demo_server, word):
    """Pazpar2 and Koha truncate every term."""
    searches = [f"search @attr 5={truncation} {word}" for truncation in (100, 1, 2, 3)]
    whole, *truncated = counts(zoomsh(demo_server.z3950, *searches, f"search cql:{word}*"))
    assert whole and truncated == [whole] * 4
