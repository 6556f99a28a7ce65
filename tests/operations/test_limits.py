"""Rates, places and sizes: the same on every door."""

import asyncio
import time
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.config import Config
from gateway.config.model import parse_config
from gateway.config.server import ServerSettings
from gateway.http import admitting
from gateway.http.context import RUNNING
from gateway.operations.admission import Allowances, client_at
from profiles.errors import SettingsError
from tests.operations.operating import SHELVES
from tests.support.gateways import build, record
from tests.z3950.wire import opened, term

PROXY = {"trusted_proxies": ["127.0.0.1"]}
SLOW = {"rate": 0.01, "burst": 3}
DOORS = {
    "/api/v1/search": 429,
    "/?q=x": 429,
    "/sru?query=x": 429,
    "/oai?verb=Identify": 503,
}


def visitor(number):
    return {"X-Forwarded-For": f"192.0.2.{number}"}


@pytest.mark.parametrize(
    ("peer", "forwarded", "key", "is_exempt"),
    [
        ("127.0.0.1", "", "127.0.0.1", True),
        ("::ffff:127.0.0.1", "", "127.0.0.1", True),
        ("127.0.0.1", "192.0.2.1", "127.0.0.1", False),
        ("192.0.2.1", "127.0.0.1", "192.0.2.1", False),
        ("10.0.0.1", "198.51.100.1, 192.0.2.1", "192.0.2.1", False),
        ("10.0.0.1", "192.0.2.1:5000, 10.0.0.2", "192.0.2.1", False),
        ("10.0.0.1", "127.0.0.1", "127.0.0.1", False),
        ("10.0.0.1", "192.0.2.1, unknown", "10.0.0.1", False),
        ("10.0.0.1", "[2001:db8::7]:443", "2001:db8::/64", False),
    ],
)
def test_only_a_trusted_proxy_names_the_client(peer, forwarded, key, is_exempt):
    config = Config(server=ServerSettings(trusted_proxies=("10.0.0.0/8",)))
    assert client_at(peer, forwarded, config)[1:] == (key, is_exempt)


@given(st.text())
def test_nothing_that_a_client_sends_changes_who_it_is(sent):
    config = Config(server=ServerSettings(public_url="https://museum.example"))
    assert client_at("127.0.0.1", f"{sent}, 192.0.2.1", config).key == "192.0.2.1"
    assert client_at("192.0.2.1", sent, config).key == "192.0.2.1"


def test_a_burst_comes_back_at_the_rate(monkeypatch):
    allowances, now = Allowances(), [1000.0]
    monkeypatch.setattr(time, "monotonic", lambda: now[0])
    assert [allowances.take("a", 2, 3) for _ in range(5)] == [0, 0, 0, 0.5, 0.5]
    now[0] += 1
    assert [allowances.take("a", 2, 3) for _ in range(3)] == [0, 0, 0.5]


@pytest.mark.parametrize(
    "table",
    [
        {"limits": {"rate": -1}},
        {"limits": {"rate": float("nan")}},
        {"limits": {"burst": 0}},
        {"limits": {"rate_exempt": ["portal"]}},
        {"server": {"trusted_proxies": ["10.0.0.0/33"]}},
        {"server": {"log_format": "xml"}},
    ],
)
def test_a_bad_limit_is_named(tmp_path, table):
    ((name, keys),) = table.items()
    with pytest.raises(SettingsError, match=f"{name}.{next(iter(keys))}"):
        parse_config(table, tmp_path / "tongcha.toml")


async def test_one_rate_covers_the_doors_and_spares_the_others(start):
    client = await start(server=PROXY, limits=SLOW)
    for path in list(DOORS)[:3]:
        assert (await client.get(path, headers=visitor(1))).status == 200
    for path, status in DOORS.items():
        refused = await client.get(path, headers=visitor(1))
        assert refused.status == status
        if path.startswith("/sru"):
            assert "info:srw/diagnostic/1/2<" in await refused.text()
        else:
            assert (await refused.json())["code"] == "rate"
        assert 1 <= int(refused.headers["Retry-After"]) <= 100
    page = await client.get("/", headers=visitor(1) | {"Accept": "text/html"})
    assert page.status == 429 and "秒後再試" in await page.text()
    for path in ("/healthz", "/readyz", "/static/site.css"):
        assert (await client.get(path, headers=visitor(1))).status == 200
    assert (await client.get("/api/v1/search", headers=visitor(2))).status == 200
    own = await asyncio.gather(*(client.get("/api/v1/search") for _ in range(64)))
    assert {response.status for response in own} == {200}


async def test_overload_is_refused_while_the_places_are_held(start, monkeypatch):
    client = await start(server=PROXY, limits={"concurrent_requests": 4})
    running, go = client.app[RUNNING], asyncio.Event()
    search = running.gateway.search

    async def held(request):
        await go.wait()
        return await search(request)

    async def hold(number):
        asked = [client.get("/api/v1/search", headers=visitor(number)) for _ in range(2)]
        waiting.extend(map(asyncio.ensure_future, asked))
        async with asyncio.timeout(60):
            while running.admission.under_way < len(waiting):  # noqa: ASYNC110
                await asyncio.sleep(0.01)

    monkeypatch.setattr(running.gateway, "search", held)
    waiting = []
    await hold(1)
    assert (await client.get("/api/v1/search", headers=visitor(1))).status == 429
    await hold(2)
    for path in DOORS:
        refused = await client.get(path, headers=visitor(3))
        assert (refused.status, refused.headers["Retry-After"]) == (503, "1")
    assert (await client.get("/healthz")).status == 200
    go.set()
    assert [response.status for response in await asyncio.gather(*waiting)] == [200] * 4
    assert (await client.get("/api/v1/search?limit=x")).status == 400
    assert running.admission.under_way == 0


async def test_z3950_is_refused_with_a_diagnostic_and_the_session_goes_on(tmp_path):
    gateway = build(tmp_path, SHELVES, timeout=60, limits=SLOW | {"rate_exempt": []})
    async with opened(gateway) as door:
        client = await door.session()
        answers = [await client.search(term("山")) for _ in range(4)]
        assert [answer.count for answer in answers] == [2, 2, 2, 0]
        assert answers[3].diagnostic.condition == 2 and "try again" in answers[3].diagnostic.detail
        gateway.config = replace(gateway.config, limits=replace(gateway.config.limits, rate=0))
        assert (await client.search(term("山"))).count == 2
        door.running.admission.under_way = gateway.config.limits.concurrent_requests
        assert "busy" in (await client.search(term("山"))).diagnostic.detail


@pytest.mark.parametrize("path", ["/sru", "/oai"])
async def test_a_body_has_a_size_however_it_is_sent(start, path):
    async def in_chunks():
        yield b"a=" + b"x" * 999

    client = await start(limits={"request_size": 1000})
    assert (await client.post(path, data=b"a=" + b"x" * 998)).status == 200
    for sent in (
        {"data": b"x" * 1001},
        {"data": in_chunks()},
        {"data": b"x" * 9999, "compress": True},
    ):
        refused = await client.post(path, **sent)
        assert refused.status == 413 and "1,000 bytes" in (await refused.json())["detail"]


async def test_a_body_that_never_comes_is_given_up(start, monkeypatch):
    monkeypatch.setattr(admitting, "BODY_TIME", 0.1)
    client = await start()
    reader, writer = await asyncio.open_connection("127.0.0.1", client.port)
    writer.write(b"POST /sru HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n")
    assert b" 408 " in await reader.readline()
    writer.close()


async def test_a_long_query_is_cut_into_only_so_many_words(start):
    client = await start()
    long = "山水花鳥" * 450
    refused = await client.get("/api/v1/search", params={"q": long})
    assert refused.status == 400 and "400 words" in (await refused.json())["detail"]
    sru = await client.get("/sru", params={"query": f'cql.serverChoice all "{long}"'})
    assert "400 words" in await sru.text()
    for allowed in (f'"{long}"', long[:700]):
        assert (await client.get("/api/v1/search", params={"q": allowed})).status == 200


async def test_a_masked_word_stands_for_only_so_many_words(start, engine):
    words = [f"w{number:04}" for number in range(10_000)]
    held = [record(n, "wxyz", description=" ".join(words[n::20])) for n in range(20)]
    engine.get("opensearch", {})["shards"] = 3
    held.append(record("last", "", description="wz w0000"))
    client = await start({"m": held}, starter_authorities=False, **engine)
    for query in ("w*", "wxyz not dc.description = w*"):
        refused = await (await client.get("/api/v1/search", params={"cql": query})).json()
        assert (refused["status"], refused["detail"]) == (
            400,
            "w* stands for more than 10,000 words",
        )
    at_the_limit = await client.get("/api/v1/search", params={"cql": "dc.description = w????"})
    assert (await at_the_limit.json())["total"] == 21


async def test_the_usual_page_fits_a_smaller_limit(start):
    client = await start(limits={"page_size": 2})
    body = await (await client.get("/api/v1/search")).json()
    assert (body["total"], len(body["hits"])) == (3, 2)
    assert (await client.get("/api/v1/search?limit=3")).status == 400


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("allowed_origins", ["example.org"]),
        ("allowed_origins", ["https://*.example.org"]),
        ("allowed_origins", ["https://example.org/page"]),
        ("public_url", "https://"),
        ("public_url", "https://example.org/?search"),
    ],
)
def test_an_address_that_could_never_work_is_named(tmp_path, key, value):
    with pytest.raises(SettingsError, match=f"server.{key}: write"):
        parse_config({"server": {key: value}}, tmp_path / "tongcha.toml")
