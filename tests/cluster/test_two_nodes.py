"""A node is killed in the middle of searches and an ingest."""

import asyncio
import random
import threading

from gateway.config import load_config
from gateway.workspace import Workspace
from indexers.report import Progress
from tests.support.gateways import configure, ids, ingested, record, search, write_records
from tests.support.opensearch import address, ask, nodes


def coins(count):
    return [record(f"{n:04}", f"元豐通寶 {n}", type="錢幣") for n in range(count)]


async def test_a_replica_loses_nothing_and_an_index_without_one_answers_in_part(
    tmp_path, opened, monkeypatch
):
    address()  # where tests have no OpenSearch, this one does not fetch it
    monkeypatch.setattr(random, "shuffle", lambda _: None)  # all talk to the node that is killed
    with nodes(2) as (first, second):
        table = {"addresses": [second.address, first.address], "shards": 4, "keep_replaced": 0}
        common = {"engine": "opensearch", "starter_authorities": False, "timeout": 120}
        safe, bare = (
            configure(tmp_path / id, {id: coins(400)}, opensearch=table | {"replicas": n}, **common)
            for id, n in (("safe", 1), ("bare", 0))
        )
        ingested(safe)
        ask(f"{first.address}/_cluster/health?wait_for_status=green&timeout=100s")
        ingested(bare)
        shards = ask(f"{first.address}/_cat/shards/*safe*?format=json")
        assert len({shard["node"] for shard in shards if shard["prirep"] == "p"}) == 2

        class Killing(Progress):
            """Kills while the second of four bulk requests and two searches are under way."""

            written, killed, answered = 0, threading.Event(), threading.Event()

            def advance(self):
                self.written += 1
                if self.written == 501:
                    second.kill()
                    self.killed.set()
                if self.written in (1, 900):
                    self.answered.clear()
                    assert self.answered.wait(100)

        gateway, seen = opened(safe), []
        await ids(gateway, "通寶")
        write_records(safe.with_name("safe.jsonl"), coins(1350))
        workspace = Workspace(load_config(safe))
        ingest = asyncio.create_task(asyncio.to_thread(workspace.ingest, "safe", Killing()))

        async def keep_searching():
            while not ingest.done():
                body = await search(gateway, "通寶", facet="type", limit=20)
                assert not body["partial"], body["repositories"]
                assert (len(body["hits"]), body["facets"]["type"][0]["count"]) == (
                    20,
                    body["total"],
                )
                seen.append((Killing.killed.is_set(), body["total"]))
                Killing.answered.set()

        await asyncio.gather(ingest, keep_searching(), keep_searching())
        assert {(False, 400), (True, 400)} <= set(seen) <= {(False, 400), (True, 400), (True, 1350)}
        found = await ids(gateway, "通寶") + await ids(gateway, "通寶", offset=1000)
        assert found == [coin.id for coin in coins(1350)]

        gateway = opened(bare)
        body = await search(gateway, "通寶", limit=400)
        (status,) = body["repositories"]
        assert (body["partial"], status["status"], status["partial"]) == (True, "error", True)
        assert status["message"] == "2 of its 4 shards did not answer, so records may be missing"
        assert 0 < len(body["hits"]) == body["total"] < 400
        ingested(bare)
        assert len(await ids(gateway, "通寶")) == 400
