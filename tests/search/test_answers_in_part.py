"""A repository that searched only some of its records: every door gives the hits, and says so."""

import asyncio
from dataclasses import replace

import pytest
from aiohttp.test_utils import TestClient, TestServer
from lxml import etree, html

from connectors.z3950.apdus import SetStatus
from gateway.http.application import make_application
from gateway.search import SearchRequest
from gateway.search.gathering import all_hits
from gateway.search.local import LocalSession
from tests.support.gateways import build, record, search, tongcha
from tests.z3950.wire import ids, opened, term

SAID = "1 of its 2 shards did not answer, so records may be missing"
HELD = [record(f"{n:02}", "山水") for n in range(25)]


@pytest.fixture
async def gateway(tmp_path, monkeypatch):
    """Answers as a cluster without a shard does; tests/cluster takes a real one away."""
    gateway, rank = build(tmp_path / "near", {"art": HELD}, timeout=60), LocalSession.rank

    async def without_a_shard(self, scorer, window):
        return replace(await rank(self, scorer, window), missing=SAID)

    monkeypatch.setattr(LocalSession, "rank", without_a_shard)
    yield gateway
    await gateway.close()


@pytest.fixture
async def client(gateway):
    async with TestClient(TestServer(make_application(gateway))) as client:
        yield client


async def test_the_page_lists_them_and_does_not_call_the_repository_absent(client):
    page = html.fromstring(await (await client.get("/?q=山水&lang=zh-Hant")).text())
    assert page.xpath("//a[contains(@href, '/records/art/00')]")
    assert not page.xpath("//*[@id='missing']")
    assert "2 個分片中有 1 個未回應" in page.find_class("limited")[0].text_content()


async def test_sru_gives_them_beside_diagnostic_59(client):
    reply = await client.get("/sru?version=1.2&operation=searchRetrieve&query=山水")
    root = etree.fromstring(await reply.read())
    assert root.findtext("{*}numberOfRecords") == "25"
    assert len(root.findall("{*}records/{*}record")) == 10
    assert [uri.text for uri in root.iter("{*}uri")] == ["info:srw/diagnostic/1/59"]


async def test_z3950_makes_a_subset_that_can_be_read_to_its_end(gateway):
    async with opened(gateway) as door:
        session = await door.session()
        answer = await session.search(term("山水"))
        assert (answer.count, answer.set_status) == (25, SetStatus.SUBSET)
        assert (answer.diagnostic.condition, answer.diagnostic.detail) == (33, f"art: {SAID}")
        assert ids(await session.present(21, 5)) == [found.id for found in HELD[20:]]


async def test_a_download_goes_on_past_the_first_page_and_is_not_called_whole(gateway, tmp_path):
    limits = {"page_size": 10}
    paged = build(tmp_path / "paged", {"art": HELD, "b": HELD}, limits=limits, timeout=60)
    hits, whole = await all_hits(paged, SearchRequest(repositories=("art",)), 100)
    assert ([hit.repository for hit in hits], whole) == (["art"] * 25, False)


@pytest.mark.parametrize("protocol", ["sru", "z3950"])
async def test_a_gateway_in_front_of_it_is_partial_too(gateway, client, tmp_path, protocol):
    async with opened(gateway) as door:
        places = {
            "sru": {"url": str(client.make_url("/sru"))},
            "z3950": {"address": f"{door.address}/Default"},
        }
        table = {"connector": protocol} | places[protocol]
        outer = build(tmp_path / "outer", {"far": table}, timeout=60)
        body = await search(outer, "山水")
        await outer.close()
        export = await asyncio.to_thread(
            tongcha, "export", "-q", "山水", "-r", "far", cwd=tmp_path / "outer"
        )
    assert export.returncode == 1
    assert "the export stopped: far: it searched only part of its records" in export.stderr
    assert (body["partial"], body["total"], len(body["hits"])) == (True, 25, 10)
    (far,) = body["repositories"]
    assert (far["status"], far["partial"]) == ("ok", True)
    assert far["notice"] == "it searched only part of its records"
