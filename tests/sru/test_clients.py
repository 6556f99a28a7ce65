"""YAZ's clients and sruthi, against the demo."""

import re
from urllib.error import HTTPError

import pytest
import sruthi
from lxml import etree

from tests.sru.asking import VERSIONS, api, diagnostics, sru, texts
from tests.support.gateways import configure, ingested, record, served
from tests.support.schemas import valid
from tests.support.yaz import counts, marcdump, yaz_client, zoomsh

WAYS = [(version, method) for version in VERSIONS for method in ("get", "post")]
WAYS += [("1.1", "soap"), ("1.2", "soap")]


@pytest.fixture(scope="module")
def bath(demo_server):
    """Each row of the Bath profile in CQL, with the count that it must have."""
    hits = api(demo_server, limit=1000)["hits"]
    boxed = {"山水": "山水", "dc.title=图": "title:图", "cql.anywhere=paint*": "paint*"}
    rows = {cql: api(demo_server, q=q)["total"] for cql, q in boxed.items()}
    for element in ("creator", "title", "subject"):
        value = next(v for hit in hits for v in hit["dc"].get(element, ())[:1] if len(v) > 2)
        for typed in (value[:2], value[:2] + "*"):
            rows[f'dc.{element}="{typed}"'] = api(demo_server, q=f"{element}:{typed}")["total"]
        for asked in (f'=="{value}"', f' adj "^{value[:2]}"', f' adj "^{value[:1]}*"'):
            rows[f"dc.{element}{asked}"] = api(demo_server, cql=f"dc.{element}{asked}")["total"]
    identifier = next(v for hit in hits for v in hit["dc"].get("identifier", ()))
    rows[f'bath.standardIdentifier=="{identifier}"'] = 1
    for relation, years in {
        "<": {"to": 1699},
        "<=": {"to": 1700},
        "=": {"from": 1700, "to": 1700},
        ">=": {"from": 1700},
        ">": {"from": 1701},
    }.items():
        rows[f"dc.date{relation}1700"] = api(demo_server, **years)["total"]
    assert all(rows.values()), rows
    return rows


@pytest.mark.parametrize(("version", "method"), WAYS)
def test_zoomsh_runs_the_bath_searches(demo_server, bath, version, method):
    searches = [f"search cql:{cql}" for cql in bath]
    output = zoomsh(f"{demo_server.url}/sru", *searches, sru=method, sru_version=version)
    assert counts(output) == list(bath.values()), output


@pytest.mark.parametrize(("version", "method"), WAYS)
def test_yaz_client_searches_shows_scans_and_explains(demo_server, bath, version, method):
    output = yaz_client(
        f"{demo_server.url}/sru",
        *(f"find {cql}" for cql in bath),
        *("find 山水 sortBy dc.date", "schema marcxml", "show 1"),
        *("scan dc.creator=馬", "explain", "find dc.nothing=a"),
        before=[f"sru {method} {version}", "querytype cql"],
    )
    assert counts(output)[: len(bath)] == list(bath.values()), output
    assert api(demo_server, q="山水", sort="date")["hits"][0]["title"] in output
    assert texts(sru(demo_server, scanClause="dc.creator=馬"), "value")[0] + ": " in output
    assert "<indexInfo>" in output
    assert re.findall(r"info:srw/diagnostic/1/(\d+)", output) == ["16"]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("schema", ["dc", "mici", "marcxml", "cmarc"])
def test_zoomsh_shows_sorted_records(demo_server, version, schema):
    commands = ["search cql:山水 sortBy dc.date/descending", "show 0 1"]
    output = zoomsh(
        f"{demo_server.url}/sru", *commands, sru="get", sru_version=version, schema=schema
    )
    assert api(demo_server, q="山水", sort="-date")["hits"][0]["title"] in output


@pytest.mark.parametrize("version", VERSIONS)
def test_zoomsh_scans(demo_server, version):
    output = zoomsh(f"{demo_server.url}/sru", "scan cql:dc.type=瓷", sru="get", sru_version=version)
    root = sru(demo_server, scanClause="dc.type=瓷")
    assert f"{texts(root, 'value')[0]} {texts(root, 'numberOfRecords')[0]}" in output


def test_zoomsh_shows_facets(demo_server):
    options = {"sru": "get", "sru_version": "2.0", "facets": "@attr 1=dynasty @attr 3=2"}
    output = zoomsh(f"{demo_server.url}/sru", "search cql:山水", "facets", **options)
    first = api(demo_server, q="山水", facet="dynasty")["facets"]["dynasty"][0]
    assert f"{first['value']}({first['count']})" in output


def test_yaz_marcdump_reads_the_marc(demo_server, tmp_path):
    root = sru(demo_server, query="山水", recordSchema="marcxml")
    (tmp_path / "a.xml").write_bytes(etree.tostring(root.find(".//{*}recordData/*")))
    output = marcdump(tmp_path / "a.xml", "-i", "marcxml")
    assert re.search("^245 .*" + api(demo_server, q="山水")["hits"][0]["title"], output, re.M)


@pytest.mark.parametrize("version", ["1.1", "1.2"])
def test_sruthi_pages_through_a_result(demo_server, version):
    client = sruthi.Client(f"{demo_server.url}/sru", maximum_records=7, sru_version=version)
    found = [
        record["extra"]["urn:tongcha:sru:id"]
        for record in client.searchretrieve("cql.allRecords=1")
    ]
    assert found == [hit["id"] for hit in api(demo_server, limit=1000)["hits"]]
    explained = client.explain()
    assert "title" in explained.index["dc"] and "marcxml" in explained.schema


def test_a_client_over_its_rate_gets_a_diagnostic(tmp_path):
    limits = {"rate": 0.01, "burst": 1, "rate_exempt": []}
    path = configure(tmp_path, {"a": [record(1, "山水")]}, limits=limits, timeout=60)
    ingested(path)
    with served(path) as server:
        assert api(server)["total"] == 1
        for version, method in WAYS:
            output = zoomsh(f"{server.url}/sru", "search cql:山水", sru=method, sru_version=version)
            assert "(info:srw/diagnostic/1:2)" in output, (version, method, output)
        with pytest.raises(HTTPError) as refused:
            sru(server, "1.1", query="山水")
        with refused.value as reply:
            assert reply.status == 429 and int(reply.headers["Retry-After"]) > 0
            assert diagnostics(valid(reply.read(), "1.1")) == [2]
