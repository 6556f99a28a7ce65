"""New settings at a running server, while the indexes that they need are not yet built."""

import asyncio
import json
import os
import signal
from contextlib import contextmanager

import pytest
import tomlkit

from gateway import running
from gateway.config import load_config
from gateway.http.context import RUNNING
from gateway.workspace import Workspace
from tests.operations.operating import eventually, get
from tests.support.gateways import configure, ingested, record, served

SECRET = "zqhidden"
HELD = {"art": [record(1, "山水", subject=SECRET)], "books": [record(2, "山海經")]}
OAI = "/oai?verb=ListRecords&metadataPrefix=oai_dc"
SHOWING = (
    "/api/v1/search?facet=subject",
    "/api/v1/search/stream",
    "/api/v1/records/art/1",
    "/api/v1/suggest?q=zq",
    "/records/art/1",
    "/sru?query=山水",
    "/sru?operation=scan&version=1.2&scanClause=dc.subject=a",
    OAI,
)


@pytest.fixture(autouse=True)
def watchful(monkeypatch):
    monkeypatch.setattr(running, "WATCH_INTERVAL", 0.02)


@contextmanager
def edited(path):
    document = tomlkit.parse(path.read_text("utf-8"))
    yield document
    path.with_suffix(".new").write_text(tomlkit.dumps(document), "utf-8")
    path.with_suffix(".new").replace(path)


async def until(check):
    await asyncio.to_thread(eventually, check)


async def standing(client, q=""):
    body = await (await client.get("/api/v1/search", params={"q": q})).json()
    return {each["id"]: each.get("message") or each["total"] for each in body["repositories"]}


async def showing(client):
    return {path for path in SHOWING if SECRET in await (await client.get(path)).text()}


async def test_a_field_is_private_before_its_index_is_rebuilt(start, tmp_path, engine):
    client = await start(HELD, starter_authorities=False, **engine)
    server = client.app[RUNNING]
    first = server.gateway
    assert await showing(client) == set(SHOWING)
    with first.workspace.local["art"].writing():  # holds the rebuild up
        with edited(tmp_path / "tongcha.toml") as document:
            document["repositories"]["art"]["private"] = ["subject"]
        await until(lambda: server.gateway is not first)
        assert await showing(client) == set()
        found = await standing(client)
        assert "out of date" in found["art"] and found["books"] == 1
        assert "山水" in await (await client.get(OAI)).text()
    await server.refresh()
    assert await standing(client) == {"art": 1, "books": 1}
    assert await standing(client, SECRET) == {"art": 0, "books": 0}
    assert await showing(client) == set()


async def test_other_changes_keep_answering_and_do_not_hold_up_privacy(start, tmp_path):
    client = await start(HELD, starter_authorities=False)
    server = client.app[RUNNING]
    first = server.gateway
    art, books = first.workspace.local.values()
    with art.writing():
        with edited(tmp_path / "tongcha.toml") as document:
            document["text"] = {"words": ["山海"]}
        stamp = books.stamp()
        await until(lambda: books.stamp() != stamp)
        assert await standing(client) == {"art": 1, "books": 1}
        with edited(tmp_path / "tongcha.toml") as document:
            document["repositories"]["art"]["private"] = ["subject"]
        await until(lambda: server.gateway is not first)
        assert await showing(client) == set()
    await server.refresh()
    assert await standing(client) == {"art": 1, "books": 1}
    assert await showing(client) == set()


@pytest.mark.parametrize(
    ("before", "after", "hides_more"),
    [
        ([], ["format.extent"], True),
        (["format", "-format.extent"], ["format"], True),
        (["format.extent"], ["format"], True),
        (["format"], ["subject"], True),
        (["format"], ["format", "format.extent"], False),
        (["format"], ["format", "-format.extent"], False),
        (["format"], [], False),
    ],
)
def test_only_hiding_more_withholds_an_index(tmp_path, before, after, hides_more):
    old, new = (
        Workspace(load_config(configure(tmp_path, {"m": {"paths": ["m"], "private": private}})))
        for private in (before, after)
    )
    assert (old.guarded_by(new) is not None) == hides_more


async def test_a_newly_named_profile_is_loaded_once_it_is_mended(start, tmp_path, caplog):
    client = await start(HELD, starter_authorities=False)
    first = client.app[RUNNING].gateway
    (tmp_path / "own.toml").write_text('privat = ["subject"]')
    with edited(tmp_path / "tongcha.toml") as document:
        document["profiles"] = ["own.toml"]
    await until(lambda: "the earlier settings stay in use" in caplog.text)
    (tmp_path / "own.toml").write_text('private = ["subject"]')
    await until(lambda: client.app[RUNNING].gateway is not first)
    assert await showing(client) == set()


def test_a_worker_that_dies_is_replaced_with_the_last_good_settings(tmp_path):
    config = configure(tmp_path, HELD, server={"log_format": "json"}, starter_authorities=False)
    ingested(config)

    def workers_that_said(words):
        entries = map(json.loads, (tmp_path / "serve.log").read_text().split("\n")[:-1])
        return {entry["process"] for entry in entries if words in entry["message"]}

    def all_have_reloaded():
        server.process.send_signal(signal.SIGHUP)
        return len(workers_that_said("loaded again")) == 2

    with served(config, "--workers", "2") as server:
        with edited(config) as document:
            document["repositories"]["art"]["private"] = ["subject"]
        eventually(all_have_reloaded)
        config.write_text("[limits")
        for worker in workers_that_said("loaded again"):
            os.kill(worker, signal.SIGKILL)
        text = get(server.url + OAI)[2]
        assert "山水" in text and SECRET not in text
        assert workers_that_said("last good settings")
    assert server.process.returncode == 0
