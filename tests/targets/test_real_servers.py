"""Against Index Data's zebrasrv, holding real Chinese records, and yaz-ztest."""

import asyncio

import pytest

from connectors.z3950 import apdus, negotiation
from connectors.z3950.rpn import AttributesPlusTerm, postfix
from gateway.search import SearchRequest
from gateway.search.live import source
from gateway.search.live.shelf import FILE
from profiles.query import Term
from tests.support.gateways import ids, record, search
from tests.support.relay import relay
from tests.support.zebra import zebrasrv
from tests.targets.peers import UNUSED, by_cursor, put, status


def holding(records, word, path=None):
    return {
        r.id for r in records if any(word in f.value and path in (None, f.path) for f in r.fields)
    }


async def test_a_target_finds_what_its_records_hold(gateway_of, zebra, protocol, enamels):
    gateway = gateway_of({"far": zebra.keys(protocol)})
    dragons, vases = holding(enamels, "龍紋"), holding(enamels, "瓶", "title")
    assert len(dragons & vases) > 1
    for q, expected in {
        "龍紋": dragons,
        "龙纹": dragons,
        "龍紋*": dragons,
        '"龍紋"': dragons,
        "龍紋 title:瓶": dragons & vases,
        "龍紋 OR 題名:瓶": dragons | vases,
        "龍紋 -title:瓶": dragons - vases,
        "-title:瓶": {r.id for r in enamels} - vases,
        "掐丝珐琅": holding(enamels, "掐絲琺瑯") | holding(enamels, "景泰藍"),
        "恐龍蛋": set(),
    }.items():
        assert set(await ids(gateway, q)) == expected, q
        assert (await search(gateway, q, limit=0))["total"] == len(expected), q


async def test_a_record_scores_alike_in_an_index_and_at_a_target(gateway_of, zebra, protocol):
    held = [record("b1", "東坡樂府"), record("x", "樂府詩集校箋補遺"), record("y", "山水")]
    gateway = gateway_of({"far": zebra.keys(protocol, "books"), "near": held})
    hits = (await search(gateway, "title:樂府", explain=True))["hits"]
    assert [(h["repository"], h["id"]) for h in hits] == [
        ("far", "b1"),
        ("near", "b1"),
        ("near", "x"),
    ]
    assert hits[0]["score"] == hits[1]["score"] > hits[2]["score"]
    assert sum(part["points"] for part in hits[0]["explain"]) == pytest.approx(hits[0]["score"])
    assert hits[0]["highlights"] == [{"element": "title", "index": 0, "start": 2, "end": 4}]


async def test_authority_names_are_sent_unless_refused(gateway_of, zebra, protocol):
    keys = zebra.keys(protocol, "books")
    gateway = gateway_of({"far": keys, "plain": keys | {"expand": False}})
    for q in ("creator:苏东坡", "苏东坡乐府", "Su Dongpo 樂府"):
        assert await ids(gateway, q, repository="far") == ["b1"], q
    assert await ids(gateway, "creator:苏东坡", repository="far", expand=False) == []
    assert await ids(gateway, "龙", repository="plain") == ["b2"]
    assert sorted(await ids(gateway, "龙", repository="far")) == ["b2", "b3"]


async def test_what_was_typed_is_sent_and_not_its_folded_form(gateway_of, zebra):
    with relay(zebra.port) as between:
        await search(gateway_of({"far": between.server.keys("z3950")}), "峯巒 Café", expand=False)
    init, request = map(apdus.decode, between.requests[:2])
    terms = [
        n.term.decode()
        for n in postfix(request.query.structure)
        if isinstance(n, AttributesPlusTerm)
    ]
    assert terms[0] == "峯巒"
    assert "峰峦" in terms
    assert terms[-1] == "Café"
    assert negotiation.proposal(init) is None
    assert request.other is None


async def test_a_period_is_sent_as_typed_and_not_as_its_years(gateway_of):
    gateway = gateway_of({"far": UNUSED})
    target = put(gateway, "far", [])
    await search(gateway, "宋代")
    assert [question.query for question in target.questions] == [Term("宋代")]


@pytest.mark.parametrize("text", ['war" or "龍', "war) or (龍", "@or war 龍", "war\\ 龍"])
async def test_a_query_stays_text(gateway_of, zebra, protocol, text):
    gateway = gateway_of({"far": zebra.keys(protocol, "books")})
    results = await gateway.search(SearchRequest(Term(text, mode="phrase")))
    assert (results.partial, results.total) == (False, 0)


async def test_big5_queries_and_eacc_records(gateway_of, big5_zebra):
    gateway = gateway_of({"far": big5_zebra.keys("z3950", "books") | {"query_encoding": "big5"}})
    body = await search(gateway, "creator:許功蓋")
    assert [(hit["id"], hit["creators"]) for hit in body["hits"]] == [("b2", ["許功蓋"])]

    body = await search(gateway, "龙纹")
    assert [hit["title"] for hit in body["hits"]] == ["龍紋圖典"]
    assert "big5, has no 龙 纹, so it was asked for 龍紋" in status(body)["notice"]

    body = await search(gateway, "游錫堃")
    assert body["partial"]
    assert status(body)["status"] == "unsupported"
    assert status(body)["message"] == "its character set, big5, has no 堃"


@pytest.mark.parametrize("encoding", ["gb18030", "big5"])
async def test_records_in_a_chinese_character_set(gateway_of, zebra_folder, encoding):
    with zebrasrv(zebra_folder, marc=encoding, query_encoding=encoding) as server:
        keys = server.keys("z3950", "books") | {"query_encoding": encoding}
        gateway = gateway_of({"detected": keys, "told": keys | {"record_encoding": encoding}})
        body = await search(gateway, "東坡樂府", merge=False)
    assert [(hit["title"], hit["creators"]) for hit in body["hits"]] == [("東坡樂府", ["蘇軾"])] * 2


async def test_a_character_set_is_negotiated_if_that_is_set(gateway_of, big5_zebra):
    keys = big5_zebra.keys("z3950", "books")
    gateway = gateway_of({"asked": keys | {"negotiate": True}, "not": keys})
    assert await ids(gateway, "樂府", repository="asked") == ["b1"]
    assert (await search(gateway, "樂府", repository="not"))["total"] == 0


async def test_a_lacking_access_point_is_named(gateway_of, zebra, protocol):
    own = {"sru": "dc.title", "z3950": 4}[protocol]
    keys = zebra.keys(protocol, "books")
    gateway = gateway_of(
        {"far": keys, "mapped": keys | {"access_points": {"seal": own}, "lacks": ["title"]}}
    )
    for point in ("seal", "publisher"):
        found = status(await search(gateway, f"{point}:樂府"))
        assert found["status"] == "unsupported"
        assert f"no access point {point}" in found["message"]
    assert await ids(gateway, "seal:樂府", repository="mapped") == ["b1"]
    assert status(await search(gateway, "title:樂府"), "mapped")["status"] == "unsupported"


async def test_connections_are_pooled_and_limited(gateway_of, zebra, protocol):
    with relay(zebra.port, delay=0.01) as between:
        gateway = gateway_of({"far": between.server.keys(protocol) | {"connections": 2}})
        words = ["瓶", "壺", "盒", "爐"] * 3
        together = await asyncio.gather(*(ids(gateway, word, limit=3) for word in words))
        assert together[:4] == [await ids(gateway, word, limit=3) for word in words[:4]]
    assert between.connections == 2


async def test_paging_reaches_each_record_once(gateway_of, zebra, protocol, enamels):
    tables = {
        "far": zebra.keys(protocol),
        "near": [record(n, "琺瑯" + "盒" * n) for n in range(30)],
    }
    hits = await by_cursor([gateway_of(tables), gateway_of(tables)], "琺瑯", 37)
    far = [hit["id"] for hit in hits if hit["repository"] == "far"]
    assert sorted(far) == sorted(holding(enamels, "琺瑯"))
    assert len(hits) == len(far) + 30
    assert [hit["score"] for hit in hits] == sorted((hit["score"] for hit in hits), reverse=True)


async def test_a_record_opens_without_a_search_before(gateway_of, zebra, protocol):
    gateway = gateway_of({"far": zebra.keys(protocol, "books")})
    entry = await gateway.record("far", "b3")
    assert (entry.record.title, tuple(entry.years)) == ("龍紋圖典", (1701, 1701))
    assert await gateway.record("far", "b9") is None


async def test_a_shown_record_opens_at_another_worker_while_the_target_is_down(
    gateway_of, zebra, protocol, monkeypatch
):
    with relay(zebra.port) as between:
        tables = {"far": between.server.keys(protocol, "books")}
        first = gateway_of(tables, "one")
        assert await ids(first, "樂府") == ["b1"]
    assert (first.config.data_folder / FILE).exists()
    tables["far"]["private"] = ["creator"]
    for fresh in (3600, -1):
        monkeypatch.setattr(source, "FRESH", fresh)
        found = (await gateway_of(tables, "one").record("far", "b1")).record
        assert (found.title, found.names(), found.source) == ("東坡樂府", [], "")


async def test_private_fields_of_a_target_stay_private(gateway_of, zebra, protocol):
    gateway = gateway_of({"far": zebra.keys(protocol, "books") | {"private": ["creator"]}})
    body = await search(gateway, "樂府", facet="creator")
    assert (body["total"], body["hits"][0]["creators"]) == (1, [])
    assert body["facets"] == {"creator": []}


async def test_yaz_ztest(gateway_of, yaz, protocol):
    gateway = gateway_of({"far": yaz.keys(protocol)})
    body = await search(gateway, "computer", limit=100)
    assert len({hit["id"] for hit in body["hits"]}) == body["total"] > 0
    assert "How to program a computer" in [hit["title"] for hit in body["hits"]]


@pytest.mark.parametrize(
    "keys", [{}, {"piggyback": False}, {"record_syntax": "xml"}, {"record_syntax": "sutrs"}]
)
async def test_each_record_syntax_of_yaz_ztest(gateway_of, yaz, keys):
    """Its 24 records come round again, and each place in the result is a hit of its own."""
    gateway = gateway_of({"far": yaz.keys("z3950") | keys})
    hits = await by_cursor([gateway], "60", 25)
    assert len({hit["id"] for hit in hits}) == 60
    assert all(hit["title"] for hit in hits)


async def test_an_unknown_database_is_an_error(gateway_of, zebra, protocol):
    found = status(await search(gateway_of({"far": zebra.keys(protocol, "nope")}), "瓶"))
    assert found["status"] == "error"
