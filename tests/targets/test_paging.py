import asyncio
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.targets import TargetError
from tests.support.gateways import build, record, search
from tests.targets.peers import UNUSED, by_cursor, by_offset, places, put, status

TITLES = ["山水", "山水圖", "仿古山水冊頁", "花鳥", "山水山水"]
NEAR = [
    replace(record(n, TITLES[n % 5], date_created=str(1700 + n % 4)), url=f"http://x.example/{n}")
    for n in range(12)
]
described = st.tuples(
    st.sampled_from(TITLES), st.sampled_from([[], "1650", "1702"]), st.none() | st.integers(0, 30)
)


def far_records(descriptions):
    return [
        replace(
            record(f"{n * 7 % 23}", title, date_created=date), url=k and f"http://x.example/{k}"
        )
        for n, (title, date, k) in enumerate(descriptions)
    ]


@pytest.fixture(scope="module", params=[2, 13], ids=["few", "crowd"])
def workers(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("paging")
    block = {"block": 4} if request.param == 2 else {}
    tables = {"m": NEAR} | dict.fromkeys("azbcdefghijkl"[: request.param], UNUSED | block)
    return [build(folder, tables, timeout=60, starter_authorities=False) for _ in range(2)]


@settings(max_examples=25)
@given(
    st.lists(described, max_size=22),
    st.lists(described, max_size=22),
    st.integers(3, 9),
    st.sampled_from(["relevance", "relevance", "date", "-title"]),
    st.sampled_from(["山水", ""]),
)
def test_pages_of_any_size_at_any_worker_make_up_the_one_list(workers, a, z, limit, sort, q):
    for gateway in workers:
        for id in gateway.sources.keys() - {"m"}:
            put(gateway, id, far_records({"a": a, "z": z}.get(id, [])), most=5)
            gateway.sources[id]._recent._searches.clear()

    async def compare():
        body = await search(workers[0], q, limit=1000, sort=sort)
        held = [(h["repository"], h["id"]) for hit in body["hits"] for h in (hit, *hit["also"])]
        assert len(set(held)) == len(held) == body["total"]
        assert body["total"] == len(a) + len(z) + (10 if q else 12)
        for walk in (by_cursor, by_offset):
            assert places({"hits": await walk(workers, q, limit, sort=sort)}) == places(body)

    asyncio.run(compare())


async def test_a_cursor_keeps_its_place_when_a_target_fails_between_pages(gateway_of):
    gateway = gateway_of({"far": UNUSED, "near": NEAR})
    target = put(gateway, "far", [record(n, TITLES[n % 5]) for n in range(40)])
    first = await search(gateway, "山水", limit=20)
    target.failure = TargetError("down")
    gateway.sources["far"]._recent._searches.clear()
    second = await search(gateway, "山水", limit=20, cursor=first["next_cursor"])
    near = [place for place in places(first) + places(second) if place[0] == "near"]
    assert second["partial"]
    assert 0 < len(second["hits"]) < 10
    assert near == places(await search(gateway, "山水", repository="near"))


async def test_later_pages_ask_only_for_what_is_lacking(gateway_of):
    gateway = gateway_of({"far": UNUSED})
    target = put(gateway, "far", [record(n, "山水") for n in range(120)])
    assert len(await by_cursor([gateway], "山水", 10)) == 120
    assert [(q.start, q.count) for q in target.questions] == [(0, 50), (50, 50), (100, 20)]


async def test_the_best_of_a_block_comes_first_but_cannot_overtake_an_earlier_block(gateway_of):
    gateway = gateway_of({"far": UNUSED | {"block": 2}})
    put(gateway, "far", [record(1, "仿古山水冊頁"), record(2, "仿古山水"), record(3, "山水")])
    hits = (await search(gateway, "山水", explain=True))["hits"]
    assert [hit["id"] for hit in hits] == ["2", "1", "3"]
    assert sum(part["points"] for part in hits[2]["explain"]) == pytest.approx(hits[2]["score"])


async def test_what_covers_only_fetched_records_says_so(gateway_of):
    gateway = gateway_of({"far": UNUSED, "near": NEAR})
    kinds = ["畫", "書"]
    put(
        gateway,
        "far",
        [record(n, "山水", type=kinds[n % 2], date=str(1000 + n)) for n in range(130)],
    )

    body = await search(gateway, "山水", facet=["type", "repository"])
    assert status(body)["total"] == 130
    assert status(body)["sample"] == {"records": 50, "of": 130, "limited": ("facets",)}
    assert status(body)["notice"] == "facets cover only the first 50 of its 130 records"
    assert {value["count"] for value in body["facets"]["type"]} == {25}
    assert body["facets"]["repository"][0] == {"value": "far", "count": 130}
    assert "notice" not in status(body, "near")
    assert not body["partial"]

    body = await search(gateway, "山水", filter="type:畫", from_=1090, to=1200)
    assert sorted(hit["id"] for hit in body["hits"]) == ["90", "92", "94", "96", "98"]
    assert (body["total"], status(body)["sample"]["limited"]) == (5, ("filters",))

    body = await search(gateway, "山水", sort="-date", repository="far")
    assert (body["hits"][0]["id"], status(body)["sample"]["limited"]) == ("99", ("sort",))

    assert "notice" not in status(await search(gateway, "山水", filter="repository:far"))
    assert status(await search(gateway, "山水", filter="repository:near"))["total"] == 0
    put(gateway, "far", [record(1, "山水", type="畫")])
    assert "notice" not in status(await search(gateway, "山水", facet="type", sort="date"))


async def test_the_end_of_what_can_be_listed_is_said(gateway_of):
    gateway = gateway_of({"far": UNUSED | {"max_records": 60}})
    put(gateway, "far", [record(n, "山水") for n in range(100)])
    body = await search(gateway, "山水", offset=55)
    assert (len(body["hits"]), body["total"], body["next_cursor"]) == (5, 100, None)
    assert status(body)["notice"] == "only its first 60 records can be listed"


async def test_an_unreadable_record_is_left_out_and_named(gateway_of):
    gateway = gateway_of({"far": UNUSED})
    put(gateway, "far", ["it is damaged", record("", "元豐通寶"), record("", "元豐通寶")])
    body = await search(gateway, "元豐通寶")
    assert len(set(places(body))) == 2
    assert status(body)["notice"] == "a record is left out: it is damaged"
    for _, id in places(body):
        assert (await gateway.record("far", id)).record.title == "元豐通寶"


async def test_a_target_changes_neither_the_order_nor_the_scores_of_local_hits(gateway_of):
    alone = await search(gateway_of({"near": NEAR}), "山水")
    gateway = gateway_of({"far": UNUSED, "near": NEAR})
    assert (await search(gateway, "山水", repository="near"))["hits"] == alone["hits"]
    put(gateway, "far", [record(n, "山水" * n) for n in range(1, 9)])
    mixed = await search(gateway, "山水", limit=100)
    assert [place for place in places(mixed) if place[0] == "near"] == places(alone)


async def test_facets_cover_the_first_block_of_each_target_in_a_crowd(gateway_of):
    ids = list("abcdefghijklmnopqrst")
    gateway = gateway_of(dict.fromkeys(ids, UNUSED), starter_authorities=False)
    for id in ids:
        kinds = ["繪畫"] * 9 + ["绘画", "拓片", "拓片", "法書"]
        put(gateway, id, [record(n, "山水", type=k, date="1700") for n, k in enumerate(kinds)])
    body = await search(gateway, "山水", facet=["type", "century"], limit=30)
    assert body["facets"] == {
        "type": [{"value": "繪畫", "count": 200}, {"value": "拓片", "count": 40}],
        "century": [{"value": "17", "count": 240}],
    }
    assert places(body) == places(await search(gateway, "山水", limit=30))
    assert "12" in status(body, "a")["notice"]
