"""Ingests as processes: killed, side by side, and beside a server."""

import json
import subprocess
import sys
import time
import tracemalloc
from urllib.request import urlopen

import pytest

from gateway.config import load_config
from gateway.workspace import Workspace
from indexers.engines.whoosh import writing
from tests.support.gateways import (
    TONGCHA,
    configure,
    ingested,
    record,
    served,
    tongcha,
    write_records,
)

KILLED_AT = """
import os, signal, sys
from importlib import import_module
from gateway.cli import main
module, owner, name = sys.argv[1].split(":")
target = getattr(import_module(module), owner) if owner else import_module(module)
setattr(target, name, lambda *_, **__: os.kill(os.getpid(), signal.SIGKILL))
main(sys.argv[2:])
"""


def titles(folder):
    body = json.loads(tongcha("search", "--json", cwd=folder, check=True).stdout)
    return [hit["title"] for hit in body["hits"]]


@pytest.fixture
def changed(tmp_path):
    """A repository that was ingested, and whose file has changed since."""
    ingested(configure(tmp_path, {"m": [record(1, "old"), record(2, "gone")]}))
    write_records(tmp_path / "m.jsonl", [record(1, "new"), record(3, "added")])
    return tmp_path


@pytest.mark.parametrize(
    ("point", "options"),
    [
        ("indexers.store:Store:delete", []),
        ("indexers.engines.whoosh.writing:WhooshWriter:_write_terms", []),
        ("indexers.repository::replace_file", ["--rebuild"]),
    ],
)
def test_a_killed_ingest_leaves_the_old_index_and_the_next_run_finishes(changed, point, options):
    killed = subprocess.run(
        [sys.executable, "-c", KILLED_AT, point, "ingest", *options], cwd=changed
    )
    assert killed.returncode == -9
    assert titles(changed) == ["old", "gone"]
    tongcha("ingest", cwd=changed, check=True)
    assert titles(changed) == ["new", "added"]
    assert len(list(changed.glob("data/m/index-*"))) == 1


def test_a_second_ingest_waits_for_the_first(changed):
    with Workspace(load_config(changed / "tongcha.toml")).local["m"].writing():
        second = subprocess.Popen(
            [TONGCHA, "ingest"], cwd=changed, stderr=subprocess.PIPE, text=True
        )
        assert "waiting for another ingest" in second.stderr.readline()
        assert titles(changed) == ["old", "gone"]
    second.communicate(timeout=120)
    assert (second.returncode, titles(changed)) == (0, ["new", "added"])


def eventually(check):
    deadline = time.monotonic() + 60
    while not check():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_running_server_picks_up_ingests_and_settings(changed, workers):
    config = changed / "tongcha.toml"
    with served(config, "--workers", workers) as server:

        def found(query=""):
            with urlopen(f"{server.url}/api/v1/search?q={query}") as response:
                return [hit["title"] for hit in json.load(response)["hits"]]

        assert found() == ["old", "gone"]
        tongcha("ingest", cwd=changed, check=True)
        assert found() == ["new", "added"]
        (changed / "names.csv").write_text("name,alias\nadded,supplemented\n")
        config.write_text('authorities = ["names.csv"]\n' + config.read_text())
        eventually(lambda: found("supplemented") == ["added"])
        config.write_text("engin = 1")
        eventually(lambda: "did you mean 'engine'" in (changed / "serve.log").read_text())
        assert found() == ["new", "added"]
    assert server.process.returncode == 0


ROWS = {
    "csv": ("id,title,description\n", "{0},瓶,{1}\n", ""),
    "jsonl": ("", '{{"id": {0}, "title": "瓶", "description": "{1}"}}\n', ""),
    "xml": (
        "<all>",
        "<simpleDC><identifier>{0}</identifier><description>{1}</description></simpleDC>\n",
        "</all>",
    ),
}


@pytest.mark.parametrize("kind", ROWS)
def test_memory_does_not_grow_with_the_file(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(writing, "BATCH_DOCUMENTS", 100)
    head, row, tail = ROWS[kind]
    peaks = []
    for count in (1, 600, 2100):
        folder = tmp_path / str(count)
        workspace = Workspace(load_config(configure(folder, {"m": {"paths": [f"a.{kind}"]}})))
        rows = "".join(row.format(n, "a" * 4000) for n in range(count))
        (folder / f"a.{kind}").write_text(head + rows + tail, "utf-8")
        tracemalloc.start()
        assert workspace.ingest("m").records == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 2_000_000  # the larger file has 6 MB more
