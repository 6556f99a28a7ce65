import asyncio
import shutil
import threading
import time

import pytest

from gateway.search import Gateway, SearchRequest
from gateway.search.local import LocalSession
from gateway.search.source import Unsupported
from indexers.engines.arrays.search import ArraySearch
from profiles.query import Term
from tests.support.gateways import configure, ingested, record, search

HELD = [record(1, "山水"), record(2, "山水冊")]


@pytest.fixture
def gateway(tmp_path):
    path = configure(tmp_path, {"good": HELD, "bad": HELD}, timeout=60)
    path.write_text(path.read_text() + "timeout = 0.5\n")
    return Gateway(ingested(path))


def outcome(body):
    assert (body["partial"], body["total"]) == (True, 2)
    assert [hit["repository"] for hit in body["hits"]] == ["good", "good"]
    good, bad = body["repositories"]
    assert (good["status"], good["total"]) == ("ok", 2)
    return bad["status"], bad["message"]


@pytest.mark.parametrize("step", ["statistics", "rank"])
async def test_a_stuck_index_holds_up_neither_the_others_nor_the_event_loop(
    gateway, monkeypatch, step
):
    released, original = threading.Event(), getattr(ArraySearch, step)

    def stuck(self, *arguments):
        if self._repository == "bad":
            released.wait(60)
        return original(self, *arguments)

    monkeypatch.setattr(ArraySearch, step, stuck)
    try:
        bodies = await asyncio.gather(*(search(gateway, "山水") for _ in range(12)))
    finally:
        released.set()
    assert {outcome(body) for body in bodies} == {("timeout", "no answer within 0.5 s")}


async def test_a_repository_that_fails_at_the_last_step_leaves_a_full_page(gateway, monkeypatch):
    original = LocalSession.entries

    async def entries(self, ids):
        if self.source is gateway.sources["bad"]:
            raise OSError("/secret/path")
        return await original(self, ids)

    monkeypatch.setattr(LocalSession, "entries", entries)
    status, message = outcome(await search(gateway, "山水", limit=2))
    assert status == "error"
    assert "secret" not in message


async def test_a_source_says_what_it_cannot_do(gateway):
    async def begin(task):
        raise Unsupported("it has no seal access point")

    gateway.sources["bad"].begin = begin
    assert outcome(await search(gateway, "山水")) == ("unsupported", "it has no seal access point")


async def test_a_repository_that_was_never_ingested_is_named(gateway, tmp_path):
    shutil.rmtree(tmp_path / "data" / "bad")
    assert outcome(await search(gateway, "山水")) == (
        "error",
        "not indexed yet; run `tongcha ingest bad`",
    )


async def test_a_search_stops_working_at_its_deadline(gateway):
    _, snapshot = gateway.workspace.local["good"].open()
    task = gateway._task(SearchRequest(Term("山水")))
    with pytest.raises(TimeoutError):
        snapshot.search(task.plan, "good", time.monotonic() - 1).statistics()
