"""An index that is damaged, foreign or half built is never opened, and is built again."""

import asyncio
import gc
import json
import pickle
import resource
import shutil
import sqlite3
import subprocess
import sys
import weakref
from contextlib import ExitStack, closing

import pytest

from gateway.config import load_config
from gateway.operations.mending import fault_of
from gateway.search import Gateway
from gateway.workspace import Workspace
from indexers import integrity
from indexers.repository import IndexUnavailable
from tests.ingest.test_processes import KILLED_AT
from tests.operations.operating import SHELVES, eventually, get, totals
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

ENGINES = ["whoosh", "tantivy"]


def reopened(folder, id="art"):
    return Workspace(load_config(folder / "tongcha.toml")).local[id]


def index_of(repository):
    return repository.folder / repository.stamp().folder


def largest(repository):
    return max(index_of(repository).iterdir(), key=lambda path: path.stat().st_size)


def flip_a_bit(repository):
    with largest(repository).open("r+b") as file:
        byte = file.read(100)[-1]
        file.seek(99)
        file.write(bytes([byte ^ 1]))


def restamp(repository, **changes):
    stamp = json.loads(repository.stamp_path.read_text())
    repository.stamp_path.write_text(json.dumps(stamp | changes))


def change_with_its_digest(repository):
    flip_a_bit(repository)
    restamp(repository, files=integrity.Digests().take(index_of(repository), None, {}))


def copy_in_another(repository):
    shutil.copytree(
        repository.folder.with_name("books"),
        repository.folder,
        ignore=shutil.ignore_patterns("store.*"),
        dirs_exist_ok=True,
    )


HARMS = {
    "a flipped bit": (flip_a_bit, "damaged"),
    "an emptied file": (lambda r: largest(r).write_bytes(b""), "damaged"),
    "a lost file": (lambda r: largest(r).unlink(), "damaged"),
    "a lost folder": (lambda r: shutil.rmtree(index_of(r)), "damaged"),
    "a later contents": (lambda r: (index_of(r) / "_MAIN_99.toc").write_text("x"), "damaged"),
    "a torn stamp": (lambda r: r.stamp_path.write_text('{"fold'), "damaged"),
    "a stamp of nonsense": (lambda r: restamp(r, engine=[], files=3, seal=0), "not built from"),
    "a matching digest": (change_with_its_digest, "not built from"),
    "another's index": (copy_in_another, "not built from"),
}


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("harm", HARMS)
def test_it_is_refused_unread_and_rebuilt_from_the_store(tmp_path, monkeypatch, engine, harm):
    repository = ingested(configure(tmp_path, SHELVES, engine=engine)).local["art"]
    do, said = HARMS[harm]
    do(repository)
    repository = type(repository)("art", repository.folder, engine, repository.analyzer)
    with monkeypatch.context() as patch:
        opened = []
        patch.setattr(f"indexers.engines.{engine}.ENGINE.open", opened.append)
        patch.setattr(pickle, "load", opened.append)
        with pytest.raises(IndexUnavailable, match=said):
            repository.open()
    assert opened == []
    repository.refresh()
    assert repository.open()[1].count == 2
    assert len(list(repository.folder.glob("index-*"))) == 1


def test_a_file_managers_litter_is_no_damage(tmp_path):
    repository = ingested(configure(tmp_path, SHELVES)).local["art"]
    (index_of(repository) / ".DS_Store").write_text("x")
    assert fault_of(repository) == ""


def test_an_index_newer_than_its_store_does_not_answer(tmp_path):
    config = configure(tmp_path, SHELVES)
    store = ingested(config).local["art"].store_path
    earlier = store.read_bytes()
    write_records(tmp_path / "art.jsonl", [record(9, "new")])
    ingested(config)
    store.write_bytes(earlier)
    assert "not built from this store" in fault_of(reopened(tmp_path))


def test_damage_in_a_large_file_outlives_an_update_to_be_found(tmp_path, monkeypatch):
    monkeypatch.setattr(integrity, "LARGE_FILE", 0)
    config = configure(tmp_path, SHELVES, engine="tantivy")
    repository = ingested(config).local["art"]
    (stored,) = index_of(repository).glob("*.store")
    stored.write_bytes(b"\xff" + stored.read_bytes()[1:])
    write_records(tmp_path / "art.jsonl", [*SHELVES["art"], record(9, "new")])
    ingested(config)
    assert fault_of(reopened(tmp_path)) == "the index is damaged"


async def test_an_open_index_that_is_written_over_stops_answering(tmp_path):
    workspace = ingested(configure(tmp_path, SHELVES))
    gateway = Gateway(workspace)
    assert await ids(gateway, "山") == ["1", "3"]
    largest(workspace.local["art"]).write_bytes(b"")
    await asyncio.sleep(0.1)
    body = await search(gateway, "山")
    assert [hit["id"] for hit in body["hits"]] == ["3"]
    assert "damaged" in body["repositories"][0]["message"]


def test_a_server_mends_once_while_the_others_answer(tmp_path):
    config = configure(tmp_path, SHELVES, timeout=60)
    workspace = ingested(config)
    art, books = workspace.local.values()
    flip_a_bit(art)

    def is_on_tantivy():
        assert totals(server) == {"art": 2, "books": 1}
        return art.stamp().engine == books.stamp().engine == "tantivy"

    with ExitStack() as stack:
        with art.writing():  # no rebuild begins before the damage has been seen
            server = stack.enter_context(served(config, "--workers", "2"))
            first, ready = totals(server), get(f"{server.url}/readyz")
        assert "damaged" in first["art"] and first["books"] == 1
        assert (ready[0], json.loads(ready[2])["status"]) == (200, "degraded")
        eventually(lambda: totals(server) == {"art": 2, "books": 1})
        config.write_text(f'engine = "tantivy"\n{config.read_text()}')
        eventually(is_on_tantivy)
    log = (tmp_path / "serve.log").read_text()
    assert log.count("art: the index is damaged") == log.count("art: the engine is now") == 1


async def test_a_store_from_a_newer_version_is_named_and_left_alone(tmp_path):
    workspace = ingested(configure(tmp_path, SHELVES))
    art = workspace.local["art"]
    with closing(sqlite3.connect(art.store_path)) as db:
        db.execute("PRAGMA user_version = 99")
    before = art.store_path.read_bytes()
    body = await search(Gateway(workspace), "山")
    message = body["repositories"][0]["message"]
    assert "newer Tongcha" in message and str(tmp_path) not in message and body["total"] == 1
    assert art.store_path.read_bytes() == before


@pytest.mark.parametrize("engine", ENGINES)
def test_an_update_killed_after_the_engines_commit_leaves_the_old_index(tmp_path, engine):
    config = configure(tmp_path, SHELVES, engine=engine)
    ingested(config)
    write_records(tmp_path / "art.jsonl", [record(9, "new")])
    command = [sys.executable, "-c", KILLED_AT, "indexers.repository::replace_file", "ingest"]
    assert subprocess.run(command, cwd=tmp_path).returncode == -9
    assert reopened(tmp_path).open()[1].count == 2
    assert ingested(config).local["art"].open()[1].count == 1


@pytest.mark.parametrize("engine", ENGINES)
def test_an_index_that_cannot_be_written_leaves_nothing_behind(tmp_path, engine):
    """A limit on the size of files stands in for a full disk."""
    many = [record(n, f"{n * 7919:x} {n * 104729:x}") for n in range(2000)]
    repository = ingested(configure(tmp_path, {"art": many}, engine=engine)).local["art"]
    stamp = repository.stamp()
    done = tongcha(
        *("ingest", "--rebuild"),
        cwd=tmp_path,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000)),
    )
    assert done.returncode == 1 and "error: art" in done.stderr and "Traceback" not in done.stderr
    assert [path.name for path in repository.folder.glob("index-*")] == [stamp.folder]
    assert repository.open()[1].count == 2000


@pytest.mark.parametrize("engine", ENGINES)
async def test_a_replaced_index_is_let_go_at_once(tmp_path, engine):
    """Left to the garbage collector, it would hold memory and disk for hours."""
    workspace = ingested(configure(tmp_path, SHELVES, engine=engine, timeout=60))
    gateway, opened = Gateway(workspace), []
    gc.disable()
    try:
        for edition in range(3):
            write_records(tmp_path / "art.jsonl", [record(1, f"山水 vase{edition}")])
            workspace.ingest("art")
            assert await ids(gateway, "山水 vas*", facet="type") == ["1"]
            await gateway.scan("title", "山", 3)
            opened.append(weakref.ref(gateway.sources["art"]._open[1]))
        assert [index() is not None for index in opened] == [False, False, True]
    finally:
        gc.enable()
