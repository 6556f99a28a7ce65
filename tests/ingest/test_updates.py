"""What a second ingest does."""

import sqlite3

import pytest
from whoosh import index as whoosh_index
from whoosh.query import Phrase

from gateway.config import load_config
from gateway.running import prepared
from gateway.search import Gateway
from gateway.workspace import Workspace
from indexers.store import FORMAT_VERSION, StoreError
from profiles.feed import Checkpoint, Feed, Found, Part, Problem, Withdrawn
from tests.support.gateways import build, configure, ids, record, search, write_records


class Museum:
    def __init__(self, folder):
        self.folder = folder
        self.configure("*.jsonl")

    def configure(self, *paths, **settings):
        self.config = configure(self.folder, {"m": {"paths": list(paths)}}, **settings)
        self.workspace = Workspace(load_config(self.config))
        self.repository = self.workspace.local["m"]
        self.gateway = Gateway(self.workspace)

    def ingest(self, prune=False, **files):
        for name, titles in files.items():
            pairs = titles.items() if isinstance(titles, dict) else titles
            write_records(self.folder / f"{name}.jsonl", [record(*pair) for pair in pairs])
        self.summary = self.workspace.ingest("m", prune=prune)
        self.said = "\n".join(map(str, self.summary.problems))
        return self.summary.added, self.summary.changed, self.summary.removed

    async def titles(self):
        return {hit["id"]: hit["title"] for hit in (await search(self.gateway, limit=999))["hits"]}


@pytest.fixture
def museum(tmp_path):
    return Museum(tmp_path)


async def test_only_what_differs_is_touched(museum):
    assert museum.ingest(a={1: "鼎", 2: "簋", 3: "爵"}, b={4: "壺"}) == (4, 0, 0)
    assert await ids(museum.gateway, "簋") == ["2"]
    stamp = museum.repository.stamp()
    assert museum.ingest() == (0, 0, 0)
    assert museum.repository.stamp() == stamp
    assert museum.ingest(a={5: "盤", 2: "尊", 1: "鼎"}) == (1, 1, 1)
    assert (museum.summary.indexed, museum.summary.unchanged) == (2, 2)
    assert await museum.titles() == {"1": "鼎", "2": "尊", "4": "壺", "5": "盤"}
    assert await ids(museum.gateway, "簋 OR 爵") == []
    with museum.repository.store() as store:
        assert store.get("3").record is None
        assert store.sequence == 7


async def test_many_updates_score_like_one_build_and_stay_compact(museum, tmp_path):
    titles = {n: "山水" + "冊" * (n % 5) for n in range(30)}
    for step in range(25):
        titles |= {step: "山水圖" * (step % 3 + 1), 100 + step: "花鳥"}
        titles.pop(100 + step - 2, None)
        museum.ingest(a=titles)
    fresh = build(tmp_path / "fresh", {"m": [record(*pair) for pair in titles.items()]})
    for query in ("山水", "冊 OR 花鳥"):
        assert (await search(museum.gateway, query, limit=99))["hits"] == (
            await search(fresh, query, limit=99)
        )["hits"]
    assert len(list(tmp_path.glob("data/m/index-*/*.seg"))) < 10


async def test_two_different_records_with_one_id_are_both_kept_and_keep_their_ids(museum):
    museum.ingest(a=[(7, "鼎"), (7, "簋"), (7, "鼎")])
    assert await museum.titles() == {"7": "鼎", "7~2": "簋"}
    assert (
        "a.jsonl:2: a different record also has the id '7'; this one is kept as '7~2'"
        in museum.said
    )
    assert "a.jsonl:3: record '7' repeats one in a.jsonl exactly" in museum.said
    assert museum.ingest(a=[(7, "簋"), (7, "鼎")]) == (0, 0, 0)
    assert museum.ingest(a=[(7, "簋")]) == (0, 0, 1)
    assert await museum.titles() == {"7~2": "簋"}


async def test_records_without_ids_are_all_kept_even_if_identical(museum):
    assert museum.ingest(a=[("", "元豐通寶")] * 3) == (3, 0, 0)
    assert museum.ingest(a=[("", "元豐通寶")] * 2) == (0, 0, 1)
    assert not museum.summary.warnings


async def test_a_copy_in_a_second_file_outlives_the_first(museum):
    museum.ingest(a={1: "鼎", 2: "簋"}, b={1: "鼎"})
    museum.ingest(a={2: "簋"})
    assert await museum.titles() == {"1": "鼎", "2": "簋"}


async def test_a_missing_file_keeps_its_records_until_pruned(museum):
    museum.ingest(a={1: "鼎"}, b={2: "簋"})
    (museum.folder / "b.jsonl").unlink()
    for _ in range(2):
        assert museum.ingest(a={1: "鼎", 2: "another with its id"})[1:] == (0, 0)
        assert "b.jsonl: is missing, so 1 of its earlier records is kept" in museum.said
    assert (await museum.titles())["2"] == "簋"
    assert museum.ingest(prune=True) == (0, 0, 1)


@pytest.mark.parametrize("content", [b"", b"\x00\xff\x01 garbage"])
async def test_an_unreadable_file_keeps_its_records_and_fails_the_run(museum, content):
    museum.ingest(a={1: "鼎"})
    (museum.folder / "a.jsonl").write_bytes(content)
    assert museum.ingest() == (0, 0, 0)
    assert museum.summary.failed
    assert await museum.titles() == {"1": "鼎"}


async def test_a_bad_record_is_named_and_the_rest_go_in(museum):
    museum.ingest(a={1: "鼎", 2: "簋", 3: "爵"})
    path = museum.folder / "a.jsonl"
    first, second, third = path.read_text().splitlines()
    path.write_text("\n".join([first, second[:20], third.replace('"3"', '"4"')]))
    assert museum.ingest() == (1, 0, 0)
    assert "a.jsonl:2: " in museum.said
    assert not museum.summary.failed
    assert (await museum.titles())["2"] == "簋"


async def test_a_later_export_under_a_new_name_takes_over(museum):
    museum.ingest(november={1: "鼎", 2: "簋"})
    (museum.folder / "november.jsonl").unlink()
    assert museum.ingest(december={1: "鼎", 2: "方簋"}) == (0, 1, 0)
    assert not museum.summary.warnings


async def test_a_path_taken_out_of_the_configuration_loses_its_records_but_a_typo_does_not(museum):
    museum.ingest(a={1: "鼎"}, b={2: "簋"})
    museum.configure("a.jsonl", "bb.jsonl")
    assert museum.ingest() == (0, 0, 0)
    assert museum.summary.failed
    museum.configure("a.jsonl")
    assert museum.ingest() == (0, 0, 1)


async def test_a_harvest_resumes_from_its_checkpoint(museum):
    def interrupted(state):
        yield from (Found(record(1, "鼎")), Found(record(2, "簋")), Checkpoint("page 2"))
        raise KeyboardInterrupt

    def resumed(state):
        yield from (Found(record(1, state)), Withdrawn("2"), Problem("slow", severity="note"))

    def feed(read):
        return lambda: Feed([Part("harvest", read, complete=False, unique_ids=True)])

    with pytest.raises(KeyboardInterrupt):
        museum.repository.ingest(feed(interrupted))
    museum.repository.ingest(feed(resumed))
    assert await museum.titles() == {"1": "page 2"}


async def test_changed_analysis_rebuilds_the_index_from_the_store_alone(museum):
    museum.ingest(a={1: "\ue001鼎"})
    (museum.folder / "a.jsonl").unlink()
    museum.configure("*.jsonl", text={"variants": {"\ue001": "寶"}})
    assert "out of date" in (await search(museum.gateway, "鼎"))["repositories"][0]["message"]
    assert await ids(Gateway(prepared(load_config(museum.config))), "寶鼎") == ["1"]
    assert len(list(museum.folder.glob("data/m/index-*"))) == 1


def test_dates_that_are_not_understood_are_counted(museum):
    dates = ["清", "很久以前", "很久以前"]
    write_records(museum.folder / "a.jsonl", [record(n, "x", date=d) for n, d in enumerate(dates)])
    museum.ingest()
    assert museum.summary.unread_spellings == {"很久以前": 2}


def test_a_store_from_a_newer_version_is_refused(museum):
    museum.ingest(a={1: "鼎"})
    with sqlite3.connect(museum.repository.store_path) as db:
        db.execute(f"PRAGMA user_version = {FORMAT_VERSION + 1}")
    with pytest.raises(StoreError, match="from a newer Tongcha"):
        museum.ingest()


def test_whoosh_itself_can_search_the_index(museum):
    museum.ingest(a={n: ["山水", "水山水山水", "水山"][n % 3] for n in range(600)})
    folder = museum.repository.folder / museum.repository.stamp().folder
    with whoosh_index.open_dir(str(folder)).searcher() as searcher:
        assert len(searcher.search(Phrase("title", ["山", "水"]), limit=None)) == 400
