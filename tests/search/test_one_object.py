"""Local repositories that describe the same object."""

import pytest

from gateway.search.local import LocalSession
from tests.support import gateways
from tests.support.gateways import record, search, write_records


def held(number, title="山水"):
    return record(number, title, identifier=f"https://example.org/objects/{number}")


def holders(body):
    return [[one["repository"] for one in (hit, *hit["also"])] for hit in body["hits"]]


async def test_an_object_is_shown_once_unless_that_is_turned_off(build):
    gateway = build({"a": [held(1)], "b": [held(1)], "c": [held(2)]})
    body = await search(gateway, "山水")
    assert (body["total"], holders(body)) == (3, [["a", "b"], ["c"]])
    assert holders(await search(gateway, "山水", merge=False)) == [["a"], ["b"], ["c"]]
    assert holders(await search(gateway, "山水", repository=["b", "c"])) == [["b"], ["c"]]


async def test_pages_over_repositories_with_and_without_common_objects(build):
    some = [held(number) for number in range(10, 25)]
    gateway = build({"a": some[:10], "b": [held(n) for n in range(30, 40)], "c": some[5:]})
    seen, cursor = [], ""
    while cursor is not None:
        body = await search(gateway, "山水", limit=4, cursor=cursor)
        seen += zip((int(hit["id"]) for hit in body["hits"]), holders(body), strict=True)
        cursor = body["next_cursor"]
    assert seen == [
        *((number, ["a"]) for number in range(10, 15)),
        *((number, ["a", "c"]) for number in range(15, 20)),
        *((number, ["b"]) for number in range(30, 40)),
        *((number, ["c"]) for number in range(20, 25)),
    ]


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
async def test_an_object_that_a_later_ingest_brings_is_merged(tmp_path, engine):
    gateway = gateways.build(tmp_path, {"a": [held(1), held(2)], "b": [held(3)]}, engine=engine)
    assert holders(await search(gateway, "山水")) == [["a"], ["a"], ["b"]]
    for id, numbers in (("a", (1, 2, 4)), ("b", (3, 1))):
        write_records(gateway.config.base / f"{id}.jsonl", map(held, numbers))
        gateway.workspace.ingest(id)
    assert holders(await search(gateway, "山水")) == [["a", "b"], ["a"], ["a"], ["b"]]
    await gateway.close()


async def test_indexes_with_nothing_in_common_read_only_the_page(tmp_path, monkeypatch):
    gateway = gateways.build(tmp_path, {"a": map(held, range(50)), "b": map(held, range(50, 99))})
    read, entries = [], LocalSession.entries

    async def noted(self, ids):
        read.extend(ids)
        return await entries(self, ids)

    monkeypatch.setattr(LocalSession, "entries", noted)
    body = await search(gateway, "山水", limit=3)
    assert read == [hit["id"] for hit in body["hits"]] == ["0", "1", "10"]
    await gateway.close()
