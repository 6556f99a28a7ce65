"""What /sru answers, checked by the standard's schemas."""

from urllib.parse import urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.sru.asking import VERSIONS, api, diagnostics, fetched, sru, texts, total
from tests.support.gateways import configure, ingested, record, served
from tests.support.schemas import valid

ALL = "cql.allRecords=1"


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """Two repositories that answer, and one that was never ingested."""
    odd = record("a/<b>", "瓶\x01 <b>&]]>\ufffe", "antiqua", description_secret="機密價格")
    tables = {"故宮": [odd], "plain": [record(n, f"瓶 {n}") for n in range(5)]}
    path = configure(tmp_path_factory.mktemp("sru"), tables, limits={"page_size": 4})
    private = 'private = ["description"]\npaths = ["故宮'
    path.write_text(path.read_text().replace('paths = ["故宮', private))
    ingested(path)
    path.write_text(path.read_text() + '\n[repositories.absent]\npaths = ["absent.csv"]\n')
    with served(path) as server:
        yield server


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("schema", "inside"),
    [("dc", "title"), ("mici", "title"), ("marcxml", "leader"), ("cmarc", "leader")],
)
def test_every_record_is_sent_in_every_schema(demo_server, version, schema, inside):
    root = sru(demo_server, version, query=ALL, recordSchema=schema, maximumRecords=1000)
    hits = api(demo_server, limit=1000)["hits"]
    assert total(root) == len(hits) > 20
    assert texts(root, "recordPosition") == [str(n + 1) for n in range(len(hits))]
    assert texts(root, "id") == [hit["id"] for hit in hits]
    assert all(data.find(f"*/{{*}}{inside}") is not None for data in root.iter("{*}recordData"))
    assert not diagnostics(root) and not texts(root, "nextRecordPosition")


@pytest.mark.parametrize("version", VERSIONS)
def test_records_come_as_strings_if_asked(demo_server, version):
    name = "recordXMLEscaping" if version == "2.0" else "recordPacking"
    root = sru(demo_server, version, query="山水", maximumRecords=1, **{name: "string"})
    title = etree.fromstring(texts(root, "recordData")[0]).findtext("{*}title")
    assert title == api(demo_server, q="山水")["hits"][0]["title"]


def test_a_posted_form_is_answered_like_a_url(demo_server):
    url, form = f"{demo_server.url}/sru", urlencode({"query": "dc.title=山水"})
    assert total(valid(fetched(url, form.encode()), "2.0")) > 0
    assert fetched(url, form.encode()) == fetched(f"{url}?{form}")


def test_a_query_that_is_not_utf8_is_refused(demo_server):
    root = valid(fetched(f"{demo_server.url}/sru", query="山水".encode("big5")), "2.0")
    assert diagnostics(root) == [6]


def test_search_terms_are_read_as_in_the_search_box(demo_server):
    root = sru(demo_server, queryType="searchTerms", query="山水 OR 瓶 -清")
    assert total(root) == api(demo_server, q="山水 OR 瓶 -清")["total"] > 0


@pytest.mark.parametrize(
    ("asked", "sort"),
    [
        ({"query": f"{ALL} sortBy dc.date/descending"}, "-date"),
        ({"query": f"{ALL} sortBy dc.creator/descending dc.title"}, "-creator,title"),
        ({"query": ALL, "sortKeys": "creator date,,0"}, "creator,-date"),
        ({"query": ALL, "sortKeys": "title,,1"}, "title"),
        ({"query": ALL, "sortKeys": "dc.date,dc,0"}, "-date"),
    ],
)
def test_sorting_agrees_with_the_api(demo_server, asked, sort):
    expected = [hit["id"] for hit in api(demo_server, sort=sort)["hits"]]
    assert texts(sru(demo_server, "1.1", **asked), "id") == expected


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("asked", "number"),
    [
        ({"operation": "update"}, 4),
        ({"startRecord": "0"}, 6),
        ({"maximumRecords": "many"}, 6),
        ({"queryType": "xquery"}, 6),
        ({"query": "", "queryType": "cql"}, 7),
        ({"query": "(山水"}, 10),
        ({"query": "山" * 2001}, 12),
        ({"query": "x.title=a"}, 15),
        ({"query": "dc.\x01=a"}, 16),
        ({"query": "dc.title near a"}, 19),
        ({"query": "dc.title =/fuzzy a"}, 20),
        ({"query": "dc.title > a"}, 22),
        ({"query": '""'}, 27),
        ({"query": "dc.title = ？"}, 35),
        ({"query": "a^b"}, 32),
        ({"query": "dc.date > soon"}, 36),
        ({"query": " or ".join("a" * 201)}, 38),
        ({"query": "a prox b"}, 39),
        ({"query": "山*水"}, 49),
        ({"startRecord": "5000"}, 61),
        ({"startRecord": "999999999"}, 61),
        ({"recordSchema": "ead"}, 66),
        ({"recordPacking": "zip"}, 71),
        ({"recordXPath": "/dc"}, 72),
        ({"query": "a sortBy dc.rights"}, 80),
        ({"sortKeys": "title date creator identifier"}, 84),
        ({"stylesheet": '"?><x>'}, 111),
        ({"path": "/sru/nowhere"}, 235),
    ],
)
def test_each_fault_has_its_diagnostic(demo_server, version, asked, number):
    root = sru(demo_server, version, **{"query": "山水"} | asked)
    assert diagnostics(root) == [number]
    assert texts(root, "message")[0] and not texts(root, "recordData")


def test_an_unknown_version_is_told_the_highest(demo_server):
    root = valid(fetched(f"{demo_server.url}/sru", version="3.0", query="a"), "1.2")
    assert (diagnostics(root), texts(root, "details")) == ([5], ["2.0"])


def test_finding_nothing_is_no_fault(demo_server):
    root = sru(demo_server, query="qqqqzzzz")
    assert (total(root), diagnostics(root)) == (0, [])


NAMES = "query scanClause startRecord sortKeys facetLimit facetStart facetSort responsePosition"


@given(
    st.dictionaries(
        st.sampled_from(NAMES.split()), st.text('a1-:,. "\x00<', max_size=4), max_size=2
    )
)
def test_any_parameters_get_a_valid_answer(demo_server, asked):
    assert 1 not in diagnostics(sru(demo_server, **{"query": "山水"} | asked))


@pytest.mark.parametrize("version", VERSIONS)
def test_a_partial_result_names_what_is_missing(awkward, version):
    root = sru(awkward, version, query="瓶", maximumRecords=50)
    assert (total(root), texts(root, "nextRecordPosition")) == (6, ["5"])
    assert (diagnostics(root), texts(root, "details")) == ([59], ["absent"])
    assert diagnostics(sru(awkward, version, "/sru/absent", query="瓶")) == [2]


@pytest.mark.parametrize("schema", ["dc", "mici", "marcxml", "cmarc"])
def test_odd_text_is_sent_and_private_text_is_not(awkward, schema):
    root = sru(awkward, "1.2", "/sru/%E6%95%85%E5%AE%AE", query=ALL, recordSchema=schema)
    text = "".join(root.itertext())
    assert texts(root, "recordIdentifier") == ["a/<b>"]
    assert "<b>&]]>" in text and "機密" not in text


def test_facets_count_as_the_api_and_their_queries_narrow(demo_server):
    root = sru(demo_server, query=ALL, maximumRecords=0, facetLimit="3:dc.type")
    expected = api(demo_server, facet="type")["facets"]["type"]
    assert texts(root, "actualTerm") == [value["value"] for value in expected[:3]]
    for term, value in zip(root.iter("{*}term"), expected, strict=False):
        narrowed = sru(demo_server, query=f"{ALL} and {term.findtext('{*}query')}")
        assert total(narrowed) == int(term.findtext("{*}count")) == value["count"]
    paged = sru(demo_server, query=ALL, facetLimit="2:type", facetStart=2, facetSort="alphanumeric")
    assert texts(paged, "actualTerm") == sorted(value["value"] for value in expected)[1:3]


def test_every_facets_query_finds_what_it_counts(demo_server):
    root = sru(demo_server, query=ALL, facetLimit="2,0:owner")
    assert {"dynasty", "century", "repository"} <= set(texts(root, "index"))
    assert "owner" not in texts(root, "index")
    for term in root.iter("{*}term"):
        found = total(sru(demo_server, query=term.findtext("{*}query"), maximumRecords=0))
        assert found == int(term.findtext("{*}count"))


@pytest.mark.parametrize(
    ("term", "position", "expected", "places"),
    [
        ("", 1, "012", "first inner inner"),
        ("瓶 2", 1, "234", "inner inner last"),
        ("瓶 2", 0, "34", "inner last"),
        ("瓶 2", 2, "123", "inner inner inner"),
        ("瓶 2", 4, "01", "first inner"),
        ("瓶 9", 1, "", ""),
    ],
)
def test_scan_opens_the_list_at_a_term(awkward, term, position, expected, places):
    asked = {"scanClause": f'dc.title="{term}"', "responsePosition": position, "maximumTerms": 3}
    root = sru(awkward, path="/sru/plain", **asked)
    assert texts(root, "value") == [f"瓶 {n}" for n in expected]
    assert texts(root, "whereInList") == places.split()


@pytest.mark.parametrize(
    ("asked", "number"),
    [
        ({"scanClause": "a or b"}, 10),
        ({"scanClause": "rec.id=a"}, 16),
        ({"scanClause": "dc.title<a"}, 19),
        ({"scanClause": "a", "responsePosition": 99}, 120),
        ({"scanClause": "a", "maximumTerms": 1001}, 121),
    ],
)
def test_a_scan_that_cannot_be_done_says_why(demo_server, asked, number):
    assert diagnostics(sru(demo_server, **asked)) == [number]


def test_all_that_explain_lists_works(demo_server):
    root = sru(demo_server)
    assert texts(root, "port") == [demo_server.url.rpartition(":")[2]]
    names = {f"{name.get('set')}.{name.text}": name for name in root.iter("{*}name")}
    assert {"dc.title", "bath.isbn", "mici.seal", "rec.id", "cql.serverChoice"} <= set(names)
    repository = api(demo_server)["hits"][0]["repository"]
    for name, element in names.items():
        sort = f" sortBy {name}" * (element.getparent().getparent().get("sort") == "true")
        assert not diagnostics(sru(demo_server, query=f"{name}={repository}{sort}")), name
    for schema in root.iter("{*}schema"):
        answer = sru(demo_server, query=ALL, recordSchema=schema.get("identifier"))
        assert texts(answer, "recordSchema")[0] == schema.get("identifier")


def test_a_stylesheet_is_linked(demo_server):
    body = fetched(f"{demo_server.url}/sru", query="山水", stylesheet="/a.xsl?b&c")
    assert b'<?xml-stylesheet type="text/xsl" href="/a.xsl?b&amp;c"?>' in body
