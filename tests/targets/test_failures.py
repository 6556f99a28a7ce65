import asyncio
import base64
import gzip
import logging

import pytest
from aiohttp import web

from connectors.targets import TargetError, Unsupported
from connectors.z3950 import apdus
from gateway.search.live import resting
from tests.support.gateways import ids, record, search
from tests.support.needs import shared
from tests.support.relay import relay
from tests.support.zebra import Server, free_port
from tests.targets.peers import UNUSED, http, put, silent, sru_reply, status

NEAR = [record(1, "龍紋瓶")]


async def outcome(gateway):
    """The target's status and message, once it is seen that the local hit is there."""
    body = await search(gateway, "瓶")
    assert body["partial"]
    assert (body["total"], [hit["repository"] for hit in body["hits"]]) == (1, ["near"])
    assert "127.0.0.1" not in str(body)
    return status(body)["status"], status(body)["message"]


async def test_a_dead_target(gateway_of, protocol):
    gateway = gateway_of({"far": Server(free_port()).keys(protocol), "near": NEAR})
    assert await outcome(gateway) == ("error", "it cannot be reached: connection refused")
    assert "refused" in (await gateway.describe())["far"].message


async def test_a_target_that_hangs_is_given_up_and_then_rested(gateway_of, protocol):
    with silent() as port:
        keys = Server(port).keys(protocol) | {"timeout": 0.3, "rest": 600}
        gateway = gateway_of({"far": keys, "near": NEAR})
        outcomes = [await outcome(gateway) for _ in range(6)]
    assert outcomes[0] == ("timeout", "no answer within 0.3 s")
    assert outcomes[-1][0] == "timeout"
    assert "it is resting" in outcomes[-1][1]


@pytest.mark.parametrize(
    "spoil",
    [lambda data: None, lambda data: b"\x00\xff garbage\r\n\r\n" + data],
    ids=["cut", "garbled"],
)
async def test_a_spoiled_reply_does_not_spoil_the_next(gateway_of, zebra, protocol, spoil):
    with relay(zebra.port) as between:
        gateway = gateway_of({"far": between.server.keys(protocol), "near": NEAR})
        before = await ids(gateway, "瓶")
        between.spoil = spoil
        assert (await outcome(gateway))[0] == "error"
        between.spoil = lambda data: data
        assert await ids(gateway, "瓶") == before


async def test_a_late_reply_is_not_taken_for_the_next_one(gateway_of, zebra, protocol):
    with relay(zebra.port) as between:
        gateway = gateway_of({"far": between.server.keys(protocol, "books")})
        assert await ids(gateway, "樂府") == ["b1"]
        between.delay = 0.3
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(search(gateway, "樂府"), 0.15)
        assert await ids(gateway, "war") == ["b4"]


async def test_a_connection_that_the_server_dropped_is_replaced(gateway_of, zebra, protocol):
    with relay(zebra.port) as between:
        gateway = gateway_of({"far": between.server.keys(protocol, "books")})
        await ids(gateway, "樂府")
        drops = [None]
        between.spoil = lambda data: drops.pop() if drops else data
        assert await ids(gateway, "war") == ["b4"]
    assert between.connections == 2


async def test_a_z3950_reply_that_announces_gigabytes_is_refused_at_once(gateway_of, zebra):
    with relay(zebra.port) as between:
        between.spoil = lambda data: b"\xb5\x84\x7f\xff\xff\xff"
        gateway = gateway_of({"far": between.server.keys("z3950"), "near": NEAR})
        assert "larger than the limit of 8,388,608 bytes" in (await outcome(gateway))[1]


async def endless(request):
    response = web.StreamResponse()
    await response.prepare(request)
    while True:
        await response.write(b"<record/>" * 10_000)


def fixed(**options):
    async def handler(request):
        return web.Response(**options)

    return handler


BOMB = gzip.compress(b" " * 30_000_000)


@pytest.mark.parametrize(
    ("handler", "said"),
    [
        (endless, "larger than the limit"),
        (fixed(body=BOMB, headers={"Content-Encoding": "gzip"}), "larger than the limit"),
        (fixed(text="<!DOCTYPE html><html><p>Log in"), "a web page"),
        (fixed(text="<searchRetrieveResponse><numberOfRec"), "not well-formed"),
        (fixed(text="<searchRetrieveResponse/>"), "neither how many"),
        (fixed(text=""), "not well-formed"),
        (fixed(text=sru_reply(total=5).text), "found 5 but sent no readable record"),
        (fixed(text=sru_reply(diagnostic=2).text), "temporarily unavailable (SRU diagnostic 2)"),
        (fixed(status=503), "HTTP status 503"),
        (fixed(status=401), "refuses access"),
        (fixed(status=302, headers={"Location": "/again"}), "redirects more than"),
    ],
)
async def test_an_sru_server_that_misbehaves(gateway_of, handler, said):
    async with http(handler) as keys:
        gateway = gateway_of({"far": keys, "near": NEAR}, starter_authorities=False)
        state, message = await outcome(gateway)
        await gateway.sources["far"].close()
    assert state == "error"
    assert said in message


async def test_a_redirect_to_another_server_is_not_followed(gateway_of):
    reached = []

    async def elsewhere(request):
        reached.append(request)
        return sru_reply(["瓶"])

    async with (
        http(elsewhere) as other,
        http(fixed(status=302, headers={"Location": other["url"]})) as keys,
    ):
        _, message = await outcome(gateway_of({"far": keys, "near": NEAR}))
    assert "another server" in message
    assert not reached


async def test_an_sru_server_is_met_where_it_stands(gateway_of):
    """It knows only version 1.1 and one schema, takes no OR, and sends two records at a time."""

    async def handler(request):
        asked = request.query
        assert asked["key"] == "a&b"
        for refused, number in (
            (asked["version"] != "1.1", 5),
            (" or " in asked["query"], 37),
            (asked.get("recordSchema") != "dc", 66),
        ):
            if refused:
                return sru_reply(diagnostic=number)
        start = int(asked["startRecord"])
        return sru_reply([f"龙{n}" for n in range(start, min(start + 2, 6))], total=5)

    async with http(handler) as keys:
        body = await search(gateway_of({"far": keys | {"url": keys["url"] + "?key=a%26b"}}), "龙")
    assert sorted(hit["title"] for hit in body["hits"]) == [f"龙{n}" for n in range(1, 6)]
    assert status(body)["notice"] == "it refused the other spellings and names"


@pytest.mark.parametrize(
    ("name", "sent", "total"),
    [("response_single_sru11.xml", 1, 8985), ("test_searchretrieve_sru11.xml", 12, 790)],
)
async def test_a_server_that_always_sends_the_same_page_repeats_nothing(
    gateway_of, name, sent, total
):
    async with http(fixed(body=shared(f"data/formats/sru/{name}").read_bytes())) as keys:
        body = await search(gateway_of({"far": keys}), "Zurich", limit=100)
    assert (len(body["hits"]), body["total"]) == (sent, total)
    assert status(body)["notice"] == f"it sends only its first {sent} records"


async def test_a_failing_target_rests_longer_each_time_until_it_answers(gateway_of, monkeypatch):
    class Clock:
        now = 1000.0

        def monotonic(self):
            return self.now

    monkeypatch.setattr(resting, "time", clock := Clock())
    gateway = gateway_of({"far": UNUSED, "near": NEAR})
    target = put(gateway, "far", [record(1, "瓶")])

    async def is_asked(after):
        clock.now += after
        before = len(target.questions)
        await search(gateway, "瓶")
        return len(target.questions) > before

    target.failure = Unsupported("not this")
    assert all([await is_asked(0) for _ in range(5)])
    target.failure = TargetError("it is down")
    assert [await is_asked(0) for _ in range(4)] == [True, True, True, False]
    assert await outcome(gateway) == (
        "error",
        "it is down; it is resting, and will be tried again in 5 s",
    )
    assert [await is_asked(wait) for wait in (4, 2, 9, 2)] == [False, True, False, True]
    target.failure = None
    assert [await is_asked(wait) for wait in (21, 0)] == [True, True]
    assert not (await gateway.describe())["far"].message


LOGIN = {"username_env": "FAR_USER", "password_env": "FAR_PASSWORD"}


async def test_sru_credentials_come_from_the_environment_and_are_never_shown(
    gateway_of, monkeypatch, caplog
):
    caplog.set_level(logging.DEBUG, "tongcha")
    seen = []

    async def handler(request):
        seen.append(base64.b64decode(request.headers["Authorization"].split()[1]).decode())
        assert "s3cret" not in str(request.url)
        return sru_reply(diagnostic=3)

    async with http(handler) as keys:
        gateway = gateway_of({"far": keys | LOGIN, "near": NEAR})
        assert "username_env names is not set" in (await outcome(gateway))[1]
        monkeypatch.setenv("FAR_USER", "館員")
        monkeypatch.setenv("FAR_PASSWORD", "s3cret")
        messages = [await outcome(gateway) for _ in range(3)]
    assert seen[0] == "館員:s3cret"
    assert "authentication error" in messages[0][1]
    assert "resting" in caplog.text
    assert "s3cret" not in f"{messages} {caplog.text}"


@pytest.mark.parametrize(
    ("form", "sent"),
    [("idpass", apdus.IdPass(user="staff", password="s3cret")), ("open", "staff/s3cret")],
)
async def test_z3950_credentials(gateway_of, yaz, monkeypatch, form, sent):
    monkeypatch.setenv("FAR_USER", "staff")
    monkeypatch.setenv("FAR_PASSWORD", "s3cret")
    with relay(yaz.port) as between:
        keys = between.server.keys("z3950") | LOGIN | {"authentication": form}
        assert len(await ids(gateway_of({"far": keys}), "3")) == 3
        assert apdus.decode(between.requests[0]).authentication == sent
        refusal = apdus.InitResponse(
            options=frozenset(), message_size=9, record_size=9, accepted=False
        )
        between.spoil = lambda data: apdus.encode(refusal)
        gateway = gateway_of({"far": keys, "near": NEAR})
        assert await outcome(gateway) == ("error", "it refuses access; check the credentials")
