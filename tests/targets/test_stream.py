import asyncio
import json

import jsonschema
import pytest
from aiohttp.test_utils import TestClient, TestServer

from gateway.doors.api.schemas import SCHEMAS, ref
from gateway.http.application import make_application
from gateway.search import SearchRequest
from tests.support.gateways import record
from tests.targets.peers import UNUSED, places, put, status

STREAM = "/api/v1/search/stream"


def held_back(gateway, id):
    """The target answers once the event is set."""
    target, released = (
        put(gateway, id, [record("r/1", "山水"), record(2, "山水冊")]),
        asyncio.Event(),
    )
    answer = target.search

    async def search(question):
        await released.wait()
        return await answer(question)

    target.search = search
    return released


async def event(response):
    name, data = (await response.content.readuntil(b"\n\n")).decode().splitlines()[:2]
    assert name == "event: results"
    body = json.loads(data.removeprefix("data: "))
    jsonschema.validate(body, ref("Event") | {"components": {"schemas": SCHEMAS}})
    return body


@pytest.fixture
def gateway(gateway_of):
    return gateway_of({"near": [record(1, "山水圖\n二")], "far": UNUSED, "late": UNUSED})


async def test_local_results_come_at_once_and_targets_follow(gateway):
    far, late = held_back(gateway, "far"), held_back(gateway, "late")
    async with TestClient(TestServer(make_application(gateway))) as client:
        asked = {"q": "山水", "limit": 2, "facet": "repository"}
        response = await client.get(STREAM, params=asked, headers={"Origin": "http://a.example"})
        assert response.content_type == "text/event-stream"
        assert response.headers["Access-Control-Allow-Origin"] == "*"
        first = await event(response)
        assert (places(first), first["pending"]) == ([("near", "1")], ["far", "late"])
        far.set()
        second = await event(response)
        assert (second["total"], second["pending"], second["next_cursor"]) == (3, ["late"], None)
        assert (status(second)["status"], second["partial"]) == ("ok", True)
        late.set()
        last = await event(response)
        assert (last["pending"], last["partial"], await response.read()) == ([], False, b"")

        whole = await (await client.get("/api/v1/search", params=asked)).json()
        for member in ("total", "hits", "facets", "next_cursor"):
            assert last[member] == whole[member]
        found = await (await client.get("/api/v1/records/far/r%2F1")).json()
        assert found["title"] == "山水"
        assert (await client.get("/api/v1/records/far/none")).status == 404


async def test_a_local_search_is_one_event_and_a_bad_one_a_problem(gateway):
    async with TestClient(TestServer(make_application(gateway))) as client:
        response = await client.get(STREAM, params={"q": "山水", "repository": "near"})
        assert (await event(response))["pending"] == []
        assert await response.read() == b""
        for bad in ({"repository": "nope"}, {"cursor": "x"}, {"limit": "-1"}):
            response = await client.get(STREAM, params=bad)
            assert (response.status, response.content_type) == (400, "application/problem+json")


async def test_leaving_a_stream_stops_waiting_and_is_no_failure_of_the_target(gateway):
    held_back(gateway, "far"), held_back(gateway, "late")
    before = asyncio.all_tasks()
    for _ in range(4):
        answers = gateway.stream(SearchRequest())
        assert (await anext(answers)).pending == ("far", "late")
        await answers.aclose()
    assert asyncio.all_tasks() == before
    assert not (await gateway.describe())["far"].message
