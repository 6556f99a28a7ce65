"""One order over local indexes and live targets."""

import pytest

from tests.support.gateways import record, search
from tests.targets.peers import UNUSED, by_cursor, by_offset, places, put


async def test_a_target_with_many_hits_outranks_only_worse_local_ones(gateway_of):
    theirs = [record(number, "遠方的山水") for number in range(500)]
    ours = [
        record("better", "山水"),
        record("same", "遠方的山水"),
        record("worse", "花鳥", description="背面是山水"),
    ]
    gateway = gateway_of({"home": ours, "target": UNUSED})
    put(gateway, "target", theirs)
    body = await search(gateway, "山水")
    assert places(body)[:3] == [("home", "better"), ("home", "same"), ("target", "0")]
    assert body["hits"][1]["score"] == body["hits"][2]["score"]
    assert ("home", "worse") not in places(body)


@pytest.mark.parametrize(
    ("sort", "expected"),
    [
        ("title,date", "1 2 3 4 5 6"),
        ("title,-date", "2 1 3 5 4 6"),
        ("-title,date", "6 4 5 1 2 3"),
        ("date,-title", "4 1 6 5 2 3"),
        ("relevance,-date,title", "2 1 3 5 6 4"),
    ],
)
@pytest.mark.parametrize(
    ("is_live", "engine"), [(False, "whoosh"), (False, "tantivy"), (True, "whoosh")]
)
async def test_later_sort_keys_order_what_earlier_ones_leave_equal(
    gateway_of, sort, expected, is_live, engine
):
    ours = [record(2, "art", date="1900"), record(3, "art"), record(4, "art box", date="1800")]
    theirs = [
        record(6, "art cup", date="1900"),
        record(5, "art box", date="1900"),
        record(1, "art", date="1800"),
    ]
    gateway = gateway_of({"near": ours, "far": UNUSED if is_live else theirs}, engine=engine)
    if is_live:
        put(gateway, "far", theirs)
    for pages in (by_cursor, by_offset):
        hits = await pages([gateway], "art", 2, sort=sort)
        assert [hit["id"] for hit in hits] == expected.split()
