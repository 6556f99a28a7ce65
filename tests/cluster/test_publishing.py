"""What gateways see while an index in the cluster is built, updated, damaged or replaced."""

import json
import subprocess
import sys
import threading
from urllib.parse import quote
from urllib.request import urlopen

import pytest

from gateway.config import load_config
from gateway.managing import removing
from gateway.operations.restore import restore
from gateway.running import prepared
from gateway.search import SearchRequest
from gateway.status import standing
from gateway.workspace import Workspace
from indexers.engines.opensearch import bulk, layout
from indexers.report import Progress
from indexers.search.ranking import Window
from indexers.search.scoring import Scorer
from profiles.errors import TongchaError
from profiles.query import Term
from tests.ingest.test_processes import KILLED_AT
from tests.support.gateways import (
    configure,
    ids,
    ingested,
    record,
    search,
    served,
    tongcha,
    write_records,
)
from tests.support.opensearch import address, ask
from tests.support.zebra import free_port

BEFORE = [record(1, "山水 old", type="畫", source="密"), record(2, "山水 gone"), record(4, "山水")]
AFTER = [record(1, "山水 new", type="冊", source="密"), record(3, "山水 added"), record(4, "山水")]
ID = "故宮.Palace"


class Museum:
    def __init__(self, folder, settings):
        self.folder, self.settings = folder, settings
        self.config = configure(folder / "ingest", {ID: BEFORE}, **settings)
        self.workspace = ingested(self.config)

    def change(self, records=AFTER):
        write_records(self.config.with_name(f"{ID}.jsonl"), records)

    def elsewhere(self, **keys):
        """The configuration of a gateway on another machine."""
        repository = {"paths": [f"{ID}.jsonl"]} | keys
        return configure(self.folder / "gateway", {ID: repository}, **self.settings)

    def indexes(self):
        return list(ask(f"{address()}/{self.settings['opensearch']['prefix']}*/_alias"))

    def index(self, endpoint, method="GET", body=None):
        (name,) = self.indexes()
        return ask(f"{address()}/{quote(name)}/{endpoint}", method, body)

    def versions(self):
        self.index("_refresh", "POST")
        return self.index("_count")["count"]


@pytest.fixture
def museum(tmp_path, settings):
    return Museum(tmp_path, settings)


async def titles(gateway):
    body = await search(gateway, sort="title")
    assert not body["partial"], body["repositories"]
    return [hit["title"].removeprefix("山水").strip() for hit in body["hits"]]


def test_a_gateway_without_the_files_serves_searches_and_record_pages(museum):
    config = museum.elsewhere()
    with served(config) as server:
        with urlopen(f"{server.url}/api/v1/search?q={quote('山水')}&facet=type") as reply:
            body = json.load(reply)
        assert (body["total"], body["facets"]["type"]) == (3, [{"value": "畫", "count": 1}])
        museum.change()
        museum.workspace.ingest(ID)
        for route in ("api/v1/records", "records"):
            with urlopen(f"{server.url}/{route}/{quote(ID)}/3") as reply:
                assert "山水 added" in reply.read().decode()
        with pytest.raises(OSError, match="503"):  # an empty list would pass for the whole
            urlopen(f"{server.url}/oai?verb=ListRecords&metadataPrefix=oai_dc")
    assert not list(config.parent.glob("data/*/store.sqlite"))
    found = standing(Workspace(load_config(config)), ID)
    assert (found.state, found.indexed) == ("ingested elsewhere", 3)


async def test_an_update_answers_as_a_new_index_would(museum, opened):
    gateway, (index,) = opened(museum.elsewhere()), museum.indexes()

    async def answers():
        body = await search(gateway, "山水 OR old OR added", facet="type")
        return body["hits"], body["facets"], (await gateway.scan("title", "", 9))[0]

    before = await answers()
    museum.change()
    museum.workspace.ingest(ID)
    updated = await answers()
    assert (await titles(gateway), museum.indexes()) == (["", "added", "new"], [index])
    assert await gateway.record(ID, "2") is None
    assert museum.versions() == 5
    museum.workspace.ingest(ID)
    assert museum.versions() == 3
    assert standing(museum.workspace, ID).state == "up to date"
    museum.workspace.ingest(ID, rebuild=True)
    assert before != updated == await answers()
    assert len(museum.indexes()) == 1
    assert museum.indexes() != [index]


@pytest.mark.parametrize("rebuild", [False, True])
async def test_a_search_under_way_keeps_the_state_it_began_with(
    tmp_path, settings, opened, rebuild
):
    settings["opensearch"]["keep_replaced"] = 3600
    museum = Museum(tmp_path, settings)
    gateway = opened(museum.elsewhere())
    task = gateway._task(SearchRequest(Term("山水")))
    session = await gateway.sources[ID].begin(task)

    class Waiting(Progress):
        def stage(self, name, total=None):
            if name.startswith("waiting"):
                raise InterruptedError

    museum.change()
    if rebuild:
        with pytest.raises(TongchaError):
            museum.workspace.ingest(ID, Waiting(), rebuild=True)
    else:
        museum.workspace.ingest(ID)
        museum.workspace.ingest(ID)
    assert await titles(gateway) == ["", "added", "new"]
    ranking = await session.rank(Scorer(task.plan, [session.statistics]), Window(9))
    entries = await session.entries(sorted(hit.id for hit in ranking.hits))
    assert [entry.record.title for entry in entries] == [held.title for held in BEFORE]


@pytest.mark.parametrize("options", [[], ["--rebuild"]])
async def test_a_killed_ingest_publishes_nothing_and_the_next_finishes(museum, opened, options):
    gateway = opened(museum.elsewhere())
    museum.change()
    point = "indexers.engines.opensearch.layout:Published:to_mapping"
    command = [sys.executable, "-c", KILLED_AT, point, "ingest", *options]
    assert subprocess.run(command, cwd=museum.config.parent).returncode == -9  # noqa: ASYNC221
    assert await titles(gateway) == ["", "gone", "old"]
    museum.change([record(1, "山水 newer"), *BEFORE[1:]])
    museum.workspace.ingest(ID)
    assert await titles(gateway) == ["", "gone", "newer"]
    assert museum.versions() == 5


async def test_an_index_that_could_hold_private_values_does_not_answer(museum, opened):
    gateway = opened(museum.elsewhere(private=["source"]))
    body = await search(gateway, "密")
    assert (body["total"], body["partial"]) == (0, True)
    assert "out of date" in body["repositories"][0]["message"]
    with pytest.raises(TongchaError, match="out of date"):
        await gateway.record(ID, "1")
    assert (await gateway.scan("source", "", 5))[0] == []
    museum.config.write_text(museum.config.read_text("utf-8") + 'private = ["source"]\n', "utf-8")
    prepared(load_config(museum.config))
    assert (await ids(gateway, "密"), await ids(gateway, "old")) == ([], ["1"])
    assert "密" not in json.dumps(museum.index("_search"), ensure_ascii=False)


async def test_another_store_replaces_an_index_only_when_told_to(museum, opened):
    config = configure(museum.folder / "other", {ID: AFTER}, **museum.settings)
    refused = tongcha("ingest", cwd=config.parent)
    assert refused.returncode
    assert "from another store" in refused.stderr
    assert await titles(opened(config)) == ["", "gone", "old"]
    Workspace(load_config(config)).ingest(ID, rebuild=True)
    assert await titles(opened(config)) == ["", "added", "new"]
    assert len(museum.indexes()) == 1


async def test_a_restored_store_does_not_take_later_changes_for_its_own(museum, opened):
    archive, folder = museum.folder / "backup.tar.gz", museum.folder / "restored"
    tongcha("backup", archive, cwd=museum.config.parent, check=True)
    museum.change([*BEFORE, record(5, "山水 lost")])
    museum.workspace.ingest(ID)
    config = restore(archive, folder, force=False).config
    write_records(config.with_name(f"{ID}.jsonl"), [*BEFORE, record(6, "山水 other")])
    ingested(config)
    assert await titles(opened(config)) == ["", "gone", "old", "other"]


async def test_a_search_gateway_leaves_a_catalogue_alone(museum, opened, caplog):
    repositories = {ID: {"connector": "catalogue"}}
    config = configure(museum.folder / "gateway", repositories, **museum.settings)
    prepared(load_config(config))
    assert (await titles(opened(config)), caplog.text) == (["", "gone", "old"], "")


async def test_an_index_that_lost_a_record_or_is_gone_is_built_again(museum, opened):
    gateway = opened(museum.elsewhere())
    version = museum.index("_search")["hits"]["hits"][0]["_id"]
    museum.index(f"_doc/{version}?refresh=true", "DELETE")
    assert standing(museum.workspace, ID).state == "index out of date"
    museum.workspace.ingest(ID)
    assert await titles(gateway) == ["", "gone", "old"]
    museum.index("", "DELETE")
    assert "not indexed yet" in (await search(gateway))["repositories"][0]["message"]
    prepared(load_config(museum.config))
    assert await titles(gateway) == ["", "gone", "old"]


async def test_writes_that_get_429_are_sent_again(museum, opened, monkeypatch):
    """A cluster whose disks fill up puts this block on its indexes, and answers 429."""
    block, paused = "index.blocks.read_only_allow_delete", threading.Event()

    class Clock:
        def sleep(seconds):
            paused.set()
            museum.index("_settings", "PUT", {block: None})

    monkeypatch.setattr(bulk, "time", Clock)
    museum.index("_settings", "PUT", {block: True})
    museum.change()
    museum.workspace.ingest(ID)
    assert paused.is_set()
    assert await titles(opened(museum.config)) == ["", "added", "new"]


async def test_one_refused_item_stops_the_ingest_and_publishes_nothing(museum, opened, monkeypatch):
    original = layout.write_action

    def write_action(document, *sequences):
        action = original(document, *sequences)
        return action.replace(b'"born"', b'"unmapped"') if document.id == "3" else action

    monkeypatch.setattr(layout, "write_action", write_action)
    museum.change()
    with pytest.raises(TongchaError, match="strict_dynamic_mapping_exception"):
        museum.workspace.ingest(ID)
    assert await titles(opened(museum.config)) == ["", "gone", "old"]


async def test_a_repository_deleted_for_good_leaves_no_record_to_the_next_of_its_id(museum, opened):
    removing.remove(museum.workspace.config, ID, "director")
    nowhere = museum.config.with_name("nowhere.toml")
    nowhere.write_text(
        museum.config.read_text().replace(address(), f"http://127.0.0.1:{free_port()}")
    )
    with pytest.raises(TongchaError, match="cannot be reached"):
        removing.delete_for_good(Workspace(load_config(nowhere)), ID)
    assert len(museum.indexes()) == 1

    assert removing.delete_for_good(Workspace(load_config(museum.config)), ID).records == 3
    assert museum.indexes() == []
    configure(museum.config.parent, {ID: [record(5, "山水 next")]}, **museum.settings)
    ingested(museum.config)
    assert await titles(opened(museum.config)) == ["next"]
