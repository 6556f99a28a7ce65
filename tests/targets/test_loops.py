"""Gateways that list each other, through their own SRU and Z39.50 doors."""

import socket
from contextlib import AsyncExitStack

import pytest
from aiohttp.test_utils import TestServer

from connectors.targets.via import MOST_HOPS, read_via, write_via
from gateway.http.application import make_application
from gateway.search import SearchRequest
from tests.support.gateways import record, search
from tests.support.zebra import free_port
from tests.targets.peers import UNUSED, put


@pytest.mark.parametrize(
    "ring",
    [["sru", "sru"], ["z3950", "z3950"], ["sru", "z3950", "sru"], ["sru"], ["z3950"]],
    ids=str,
)
async def test_a_ring_of_gateways_gives_each_record_once(gateway_of, ring):
    ports = [free_port() for _ in ring]
    listeners = [socket.create_server(("127.0.0.1", 0)) for _ in ring]
    gateways = []
    async with AsyncExitStack() as stack:
        for n, protocol in enumerate(ring):
            onward = (n + 1) % len(ring)
            if protocol == "sru":
                keys = {"url": f"http://127.0.0.1:{ports[onward]}/sru"}
            else:
                keys = {"address": f"127.0.0.1:{listeners[onward].getsockname()[1]}/Default"}
            tables = {"own": [record(n, f"山水{n}")], "next": {"connector": protocol} | keys}
            gateways.append(gateway_of(tables))
            app = make_application(gateways[-1], stack.enter_context(listeners[n]))
            await stack.enter_async_context(TestServer(app, port=ports[n]))
        body = await search(gateways[0], "山水")
        assert not body["partial"], body["repositories"]
        titles = [f"山水{n}" for n in range(len(ring))]
        assert sorted(hit["title"] for hit in body["hits"]) == titles
        assert body["total"] == len(ring)
        # Its own records come round the ring if the search did not take them at the start.
        body = await search(gateways[0], "山水", repository="next")
        assert sorted(hit["title"] for hit in body["hits"]) == titles
        assert await gateways[0].record("next", "no such id") is None
        for gateway in gateways:
            await gateway.sources["next"].close()


async def test_a_search_is_not_sent_on_for_ever(gateway_of):
    gateway = gateway_of({"far": UNUSED, "near": [record(1, "山水")]})
    target = put(gateway, "far", [])
    hops = tuple(f"{n:012x}-1" for n in range(MOST_HOPS))
    assert read_via("1.0 proxy", write_via(hops)) == hops
    results = await gateway.search(SearchRequest(via=hops))
    assert [found.status for found in results.repositories] == ["unsupported", "ok"]
    assert not target.questions
