"""Health, metrics, logs and signals, at a real server."""

import json
import logging
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote, urlsplit

import pytest
from prometheus_client.parser import text_string_to_metric_families

from gateway.http.context import RUNNING
from gateway.logs import start_logging
from tests.operations.operating import SHELVES, eventually, get, totals
from tests.support.gateways import configure, ingested, served
from tests.support.yaz import counts, zoomsh


def measured(server):
    families = text_string_to_metric_families(get(f"{server.url}/metrics")[2])
    samples = (sample for family in families for sample in family.samples)
    return {(s.name, *(value for _, value in sorted(s.labels.items()))): s.value for s in samples}


@pytest.mark.parametrize("workers", ["1", "2"])
def test_metrics_rates_logs_and_reloads_cover_all_workers(tmp_path, workers):
    settings = {"log_format": "json", "log_requests": True, "trusted_proxies": ["127.0.0.1"]}
    limits = {"rate": 0.001, "burst": 10}
    config = configure(tmp_path, SHELVES, timeout=60, server=settings, limits=limits)
    ingested(config)

    def logged(key):
        lines = (tmp_path / "serve.log").read_text().split("\n")[:-1]
        return [entry for entry in map(json.loads, lines) if key in entry]

    def all_have_answered():
        list(threads.map(get, [f"{server.url}/oai?verb=Identify"] * 8))
        return len({entry["process"] for entry in logged("door")}) == int(workers)

    with served(config, "--workers", workers) as server, ThreadPoolExecutor(8) as threads:
        eventually(all_have_answered)
        search = f"{server.url}/api/v1/search"
        assert {answer[0] for answer in threads.map(get, [search] * 40)} == {200}
        visits = [get(search, **{"X-Forwarded-For": "192.0.2.1"})[0] for _ in range(30)]
        assert visits == [200] * 10 + [429] * 20
        assert counts(zoomsh(server.z3950, "search 山")) == [2]
        for _ in range(4):
            found = measured(server)
            assert found["tongcha_requests_total", "api", "200"] == 50
            assert found["tongcha_refusals_total", "api", "rate"] == 20
            assert found["tongcha_request_duration_seconds_count", "api"] == 70
            assert found["tongcha_requests_total", "z3950", "ok"] == 1
            assert found["tongcha_repository_searches_total", "art", "ok"] == 51
            assert found["tongcha_repository_records", "art"] == 2
            assert found["tongcha_repository_up", "books"] == 1

        _, headers, _ = get(search + "?q=" + quote('"\n{'), **{"X-Request-Id": "portal-7"})
        assert headers["X-Request-Id"] == "portal-7"
        made = get(search, **{"X-Request-Id": "not <a> word"})[1]["X-Request-Id"]
        entries = {entry["request_id"]: entry for entry in logged("request_id")}
        assert entries[made]["status"] == 200 and entries["portal-7"]["door"] == "api"
        assert [e["method"] for e in entries.values() if e["door"] == "z3950"] == ["Search"]

        with socket.create_connection(("127.0.0.1", urlsplit(server.url).port)) as raw:
            raw.sendall(b"GET / HTTP/1.1\r\nA: \0\r\n\r\n")
            assert b" 400 " in raw.recv(100)
        assert logged("exception") == []

        server.process.send_signal(signal.SIGHUP)
        eventually(lambda: str(logged("message")).count("loaded again") == int(workers))
        config.write_text("[limits")
        eventually(lambda: str(logged("message")).count("stay in use") >= int(workers))
        assert totals(server) == {"art": 2, "books": 1}
    assert server.process.returncode == 0


@pytest.mark.parametrize("workers", ["1", "2"])
def test_stopping_answers_the_requests_under_way(tmp_path, workers):
    with socket.create_server(("127.0.0.1", 0)) as silent, ThreadPoolExecutor() as threads:
        silent.settimeout(60)
        url = f"http://127.0.0.1:{silent.getsockname()[1]}/sru"
        far = {"connector": "sru", "url": url, "timeout": 3}
        config = configure(tmp_path, SHELVES | {"far": far, "farther": far | {"timeout": 5}})
        ingested(config)
        with served(config, "--workers", workers) as server:
            over_http = threads.submit(get, f"{server.url}/api/v1/search?q=x&repository=far")
            held = [silent.accept()[0]]
            over_z3950 = threads.submit(zoomsh, f"{server.z3950}/farther", "search x")
            held.append(silent.accept()[0])
            server.process.terminate()
            assert json.loads(over_http.result()[2])["repositories"][0]["status"] == "timeout"
            assert "no answer within 5 s" in over_z3950.result()
            assert server.process.wait(60) == 0
        for connection in held:
            connection.close()


async def test_readiness_follows_the_repositories(start, tmp_path):
    client = await start()

    async def readiness():
        response = await client.get("/readyz")
        return response.status, (await response.json())["status"]

    stamps = {path: path.read_bytes() for path in tmp_path.glob("data/*/index.json")}
    repositories = client.app[RUNNING].gateway.workspace.local
    with repositories["art"].writing(), repositories["books"].writing():
        for path in stamps:
            path.unlink()
        assert await readiness() == (503, "unavailable")
        assert (await client.get("/healthz")).status == 200
        for (path, stamp), status in zip(stamps.items(), ("degraded", "ok"), strict=True):
            path.write_bytes(stamp)
            assert await readiness() == (200, status)


@pytest.mark.parametrize("format", ["text", "json"])
def test_a_visitors_text_cannot_forge_a_line(capsys, monkeypatch, format):
    monkeypatch.setattr(logging.root, "handlers", [])
    typed = "山\nERROR: forged\x1b[2J\u2028\x9b\udc80"
    start_logging(format=format)
    logging.captureWarnings(False)
    logging.getLogger("tongcha").error("%s", typed, exc_info=ValueError(typed))
    lines = capsys.readouterr().err.splitlines()
    assert all(line.isprintable() for line in lines) and "山" in lines[0]
    assert [line for line in lines[1:] if not line.startswith(" ")] == []
    assert format == "text" or json.loads(lines[0])["message"] == typed
