"""The real Chinese catalogues against a brute-force scan."""

import random
import re

import opencc
import pytest

from gateway.config import load_config
from gateway.search import Gateway
from gateway.workspace import Workspace
from tests.support.gateways import configure, ingested, search
from tests.support.needs import shared
from tests.support.oracle import Scan


@pytest.fixture(scope="module")
def real(request, engine, tmp_path_factory):
    if engine["engine"] == "whoosh":
        return Workspace(load_config(request.getfixturevalue("chinese_config")))
    catalogues = shared("data/catalogues")
    repositories = {
        "npm": {"paths": [f"{catalogues}/npm"], "id": "url"},
        "canon": {"paths": [f"{catalogues}/dila"]},
    }
    return ingested(configure(tmp_path_factory.mktemp("real"), repositories, timeout=120, **engine))


@pytest.fixture(scope="module")
def values(real):
    found = {}
    for id, repository in real.local.items():
        with repository.store() as store:
            for stored in store.since():
                found[id, stored.id] = [field.value for field in stored.record.fields]
    assert len(found) == 43_987
    return found


@pytest.fixture
async def gateway(real):
    gateway = Gateway(real)
    yield gateway
    await gateway.close()


async def total(gateway, query):
    body = await search(gateway, query, limit=0)
    assert not body["partial"]
    return body["total"]


async def test_200_sampled_strings(gateway, values):
    dice, scan, simplify = random.Random(1), Scan(values), opencc.OpenCC("t2s").convert
    keys, samples = sorted(values), set()
    while len(samples) < 200:
        size = 1 + len(samples) % 6
        text = dice.choice(values[dice.choice(keys)])
        if runs := re.findall(f"[\u3400-\u9fff\ue000-\uf8ff]{{{size},}}", text):
            run = dice.choice(runs)
            start = dice.randint(0, len(run) - size)
            samples.add(run[start : start + size])
    for text in sorted(samples):
        expected, simple = scan.holding(text), simplify(text)
        body = await search(gateway, f'"{text}"', limit=200)
        assert body["total"] == len(expected), text
        assert {(hit["repository"], hit["id"]) for hit in body["hits"]} <= expected, text
        assert await total(gateway, f'"{text}" -({text})') == 0, text
        assert (
            await total(gateway, f'"{simple}"')
            == await total(gateway, f'"{simple}" "{text}"')
            == len(expected)
        )
        assert await total(gateway, simple) == await total(gateway, text), text


async def test_one_search_merges_the_museum_and_the_canon(gateway):
    enamels = await search(gateway, "掐丝珐琅", facet="type")
    assert enamels["facets"]["type"][0]["value"] == "琺瑯器"
    assert all("掐絲琺瑯" in hit["title"] for hit in enamels["hits"])
    sutras = await search(gateway, "金刚经", limit=200)
    assert {"canon"} < {hit["repository"] for hit in sutras["hits"]}


async def test_a_cursor_walks_through_all_the_equal_coins(gateway, values):
    seen, cursor = [], ""
    while cursor is not None:
        body = await search(gateway, '"元豐通寶"', limit=250, cursor=cursor)
        seen += [(hit["repository"], hit["id"]) for hit in body["hits"]]
        cursor = body["next_cursor"]
    assert sorted(seen) == sorted(Scan(values).holding("元豐通寶"))
    assert len(seen) >= 958
