"""Ingests that `tongcha serve` runs by itself."""

import time

import pytest

from gateway import schedule
from indexers.repository import LocalRepository
from profiles.durations import seconds_in
from profiles.tables import BadValue
from tests.oai.providers import page
from tests.sru.asking import api
from tests.support.gateways import configure, ingested, record, served


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_workers_share_one_schedule_that_follows_the_configuration(provider, tmp_path):
    table = {"connector": "oai", "url": provider.url, "every": "6h"}
    provider.replies = [page("a"), page("b")]
    with served(configure(tmp_path, {"far": table}), "--workers", "2") as server:
        until((tmp_path / "data/far/schedule.json").exists)
        time.sleep(3 * schedule.TICK)
        assert (api(server)["total"], len(provider.asked)) == (1, 1)
        configure(tmp_path, {"far": table | {"every": "1s"}})
        until(lambda: api(server)["total"] == 2)
    assert "scheduled ingest of far: 1 record " in (tmp_path / "serve.log").read_text()


@pytest.mark.parametrize(("fails", "waits"), [(False, 86_400), (True, schedule.RETRY)])
def test_the_wait_counts_from_any_ingest_and_is_short_after_a_failure(
    tmp_path, monkeypatch, fails, waits
):
    workspace = ingested(configure(tmp_path, {"a": [record(1, "瓶")]}))
    if fails:
        (tmp_path / "a.jsonl").unlink()
        assert workspace.ingest("a").failed
    ended = time.time()
    for passed, is_due in ((waits - 60, False), (waits + 60, True)):
        monkeypatch.setattr(time, "time", lambda passed=passed: ended + passed)
        assert schedule.is_due(workspace.local["a"], 86_400) == is_due


@pytest.mark.parametrize(("engine", "is_due"), [("whoosh", True), ("opensearch", False)])
def test_a_gateway_that_only_searches_a_cluster_ingests_nothing(tmp_path, engine, is_due):
    assert schedule.is_due(LocalRepository("a", tmp_path, engine, None), 60) == is_due


def test_lengths_of_time():
    assert [seconds_in(text, "every") for text in ("90s", "1d 12h", "2w")] == [90, 129600, 1209600]
    for text in ("", "0h", "6", "-1h", "1.5h", "6 hours"):
        with pytest.raises(BadValue):
            seconds_in(text, "every")
