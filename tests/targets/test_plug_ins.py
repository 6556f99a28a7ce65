"""The examples of docs/plugins.md, installed and run as they stand."""

import json
import os
import re
import sqlite3
import tomllib
from contextlib import closing

import pytest

from connectors.sru.target import SruSettings
from connectors.z3950.target_settings import Z3950Settings
from profiles.tables import keys_of
from tests.support.gateways import tongcha
from tests.support.needs import ROOT

PAGE = (ROOT / "docs" / "plugins.md").read_text("utf-8")
EXAMPLES = dict(re.findall(r"```\w+\n# (.+)\n((?s:.*?))```", PAGE))


@pytest.fixture
def run(tmp_path):
    declared = tomllib.loads(EXAMPLES["the package's pyproject.toml"])["project"]["entry-points"]
    ((group, points),) = declared.items()
    points |= {"list": "tongcha_list:connector", "broken": "no_such_module:connector"}
    info = tmp_path / "site" / "example-1.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: example\nVersion: 1\n")
    lines = [f"[{group}]", *(f"{name} = {value}" for name, value in points.items())]
    (info / "entry_points.txt").write_text("\n".join(lines))
    for name in ("tongcha_sqlite.py", "tongcha_list.py"):
        (info.parent / name).write_text(EXAMPLES[name], "utf-8")
    environment = os.environ | {"PYTHONPATH": str(info.parent)}
    return lambda *arguments: tongcha(*arguments, cwd=tmp_path, env=environment)


def test_the_examples_are_searched_together(run, tmp_path):
    live = '[repositories.shelf]\nconnector = "list"\ntitles = ["龍紋鏡", "山水"]\n'
    (tmp_path / "tongcha.toml").write_text(EXAMPLES["tongcha.toml"] + live, "utf-8")
    with closing(sqlite3.connect(tmp_path / "ledger.db")) as db, db:
        db.execute("CREATE TABLE objects (number, name, era)")
        db.execute("INSERT INTO objects VALUES (7, '龍紋瓶', '清康熙'), (8, '玉璧', NULL)")
    assert "2 added" in run("ingest").stdout
    hits = json.loads(run("search", "龙纹", "--json").stdout)["hits"]
    assert sorted((hit["repository"], hit["id"], hit["years"]) for hit in hits) == [
        ("ledger", "7", [1662, 1722]),
        ("shelf", "龍紋鏡", None),
    ]
    assert "2 records can be read" in run("check").stdout


def test_the_first_example_is_30_lines():
    assert len(EXAMPLES["tongcha_sqlite.py"].splitlines()) <= 30


def test_a_broken_plug_in_is_named(run, tmp_path):
    (tmp_path / "tongcha.toml").write_text('[repositories.x]\nconnector = "broken"\n')
    failed = run("status")
    assert failed.returncode == 1
    assert "'broken' (no_such_module:connector) cannot be loaded" in failed.stderr


def test_every_key_of_a_target_is_documented():
    page = (ROOT / "docs" / "targets.md").read_text("utf-8")
    assert [
        k for k in (*keys_of(SruSettings), *keys_of(Z3950Settings)) if f"`{k}`" not in page
    ] == []
