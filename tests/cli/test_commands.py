import json
import os
import subprocess
import sys

import pytest

from gateway.commands import _ingesting
from gateway.config import load_config
from gateway.managing.removing import remove
from gateway.workspace import Workspace
from tests.support.gateways import configure, record, tongcha

CSV = "編號,品名,年代,庫房\n001,掐絲琺瑯爐,清康熙,甲\n002,青花\x1b[2J瓶,明永樂,乙\n"


@pytest.fixture(scope="module")
def museum(tmp_path_factory):
    folder = tmp_path_factory.mktemp("museum")
    (folder / "exports").mkdir()
    (folder / "exports" / "a.csv").write_text(CSV, "utf-8")
    (folder / "tongcha.toml").write_text("# our own comment\n")
    added = tongcha("add", "palace", "exports/*.csv", "--name", "故宮", cwd=folder, check=True)
    assert added.stdout.startswith("palace: 2 records (2 added")
    assert "庫房" in added.stderr
    return folder


def test_add_keeps_the_operators_file(museum):
    text = (museum / "tongcha.toml").read_text("utf-8")
    assert text.startswith("# our own comment\n")
    assert 'paths = ["exports/*.csv"]' in text


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["other", "nope.csv"], "nope.csv"),
        (["../up", "exports"], "cannot be an id"),
        (["Palace", "exports"], "is taken"),
        (["other", "exports", "--map", "品名=titel"], "did you mean 'title'"),
    ],
)
def test_a_refused_add_changes_nothing(museum, arguments, said):
    before = (museum / "tongcha.toml").read_bytes()
    result = tongcha("add", *arguments, cwd=museum)
    assert (result.returncode, (museum / "tongcha.toml").read_bytes()) == (1, before)
    assert said in result.stderr
    assert "Traceback" not in result.stderr


def test_search_prints_a_table_in_which_text_stays_text(museum):
    table = tongcha(
        "search", "--sort", "-date", "--facet", "dynasty", cwd=museum, check=True
    ).stdout
    assert table.splitlines()[1].split() == ["1", "掐絲琺瑯爐", "1662/1722", "palace", "001"]
    assert "2 found (palace 2)" in table
    assert "\x1b" not in table


def test_search_takes_the_apis_parameters_and_finds_its_configuration(museum, tmp_path):
    config = museum / "tongcha.toml"
    query = ["search", "掐丝珐琅", "--json", "--from", "-221", "--expand", "false", "--explain"]
    for result in (
        tongcha("--config", config, *query, cwd=tmp_path),
        tongcha(*query, "--config", config, cwd=tmp_path),
        tongcha(*query, cwd=tmp_path, env=os.environ | {"TONGCHA_CONFIG": str(config)}),
    ):
        body = json.loads(result.stdout)
        assert (body["total"], body["expansions"], "explain" in body["hits"][0]) == (1, [], True)


def test_status_tells_when_a_source_has_changed(tmp_path):
    (tmp_path / "a.csv").write_text(CSV, "utf-8")
    tongcha("add", "m", "a.csv", cwd=tmp_path, check=True)
    assert "up to date" in tongcha("status", cwd=tmp_path).stdout
    (tmp_path / "a.csv").write_text(CSV + "003,鼎,商,丙\n", "utf-8")
    (found,) = json.loads(tongcha("status", "--json", cwd=tmp_path).stdout)["repositories"]
    assert (found["records"], found["state"]) == (2, "source changed")
    (tmp_path / "a.csv").unlink()
    assert [tongcha(command, cwd=tmp_path).returncode for command in ("ingest", "check")] == [1, 1]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (None, "there is no tongcha.toml"),
        (b"datadir = 'x'", "datadir: unknown key; did you mean 'data_dir'?"),
        (
            b"[repositories.m]\npath = ['a']",
            "repositories.m.path: unknown key; did you mean 'paths'?",
        ),
        (b"[repositories.m]\nconnector = 'file'", "did you mean 'files'?"),
        (b"[server]\nport = '80'", "server.port: expected a whole number"),
        (b"engine = whoosh", "line 1"),
        ("\n[site]\nname = '故宮'".encode("big5"), "tongcha.toml:3: this is not UTF-8"),
    ],
)
def test_a_bad_configuration_is_named(tmp_path, content, said):
    if content:
        (tmp_path / "tongcha.toml").write_bytes(content)
    result = tongcha("status", cwd=tmp_path)
    assert (result.returncode, result.stdout) == (1, "")
    assert said in result.stderr


def test_help_loads_nothing_heavy():
    code = (
        "import sys; from gateway.cli import main; main(['--help'], standalone_mode=False); "
        "print({'numpy', 'lxml', 'aiohttp', 'whoosh', 'jieba'} & set(sys.modules))"
    )
    lines = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()
    assert lines[-1] == "set()"
    assert any(line.split()[:1] == ["ingest"] for line in lines)


def test_a_note_that_holds_for_many_files_is_not_repeated_for_each(tmp_path):
    for number in range(4):
        (tmp_path / f"{number}.csv").write_text(f"題名,庫房\n毛公鼎{number},甲\n", "cp950")
    said = tongcha("add", "palace", "*.csv", cwd=tmp_path, check=True).stderr
    assert (said.count("庫房"), said.count("Big5")) == (1, 2)
    assert "4 files in all" in said


@pytest.mark.parametrize(
    ("engine", "count", "suggested"),
    [("whoosh", 3, True), ("whoosh", 2, False), ("tantivy", 3, False)],
)
def test_ingest_suggests_tantivy_for_a_large_repository(
    tmp_path, monkeypatch, capsys, engine, count, suggested
):
    monkeypatch.setattr(_ingesting, "LARGE", 3)
    path = configure(tmp_path, {"m": [record(n, "鼎") for n in range(count)]}, engine=engine)
    _ingesting.ingest_all(Workspace(load_config(path)), ["m"])
    assert ('engine = "tantivy"' in capsys.readouterr().err) == suggested


def test_status_tells_a_change_of_settings_from_a_change_of_source(tmp_path):
    (tmp_path / "a.csv").write_text(CSV, "utf-8")
    tongcha("add", "m", "a.csv", cwd=tmp_path, check=True)
    (tmp_path / "p.toml").write_text('[elements."description.kiln"]\nzh = "窯口"\n', "utf-8")
    config = tmp_path / "tongcha.toml"
    config.write_text('profiles = ["p.toml"]\n' + config.read_text("utf-8"), "utf-8")
    assert tongcha("status", cwd=tmp_path).stdout.rstrip().endswith("  settings changed")


def test_a_file_without_records_does_not_join_a_repository(tmp_path):
    (tmp_path / "a.csv").write_text(CSV, "utf-8")
    (tmp_path / "b.csv").write_text("x,y\n1,2\n", "utf-8")
    tongcha("add", "m", "a.csv", cwd=tmp_path, check=True)
    done = tongcha("add", "m", "b.csv", cwd=tmp_path)
    assert done.returncode == 1 and "m was not updated" in done.stderr
    assert "b.csv" not in (tmp_path / "tongcha.toml").read_text("utf-8")


def test_status_notices_that_a_faulty_file_was_mended(tmp_path):
    (tmp_path / "a.csv").write_text(CSV + '003,"鼎\n', "utf-8")
    tongcha("add", "m", "a.csv", cwd=tmp_path, check=True)
    assert tongcha("status", cwd=tmp_path).stdout.rstrip().endswith("  1 error")
    (tmp_path / "a.csv").write_text(CSV, "utf-8")
    assert tongcha("status", cwd=tmp_path).stdout.rstrip().endswith("  source changed")


def test_the_id_of_a_removed_repository_is_not_taken_over(tmp_path):
    (tmp_path / "a.csv").write_text(CSV, "utf-8")
    tongcha("add", "m", "a.csv", cwd=tmp_path, check=True)
    remove(load_config(tmp_path / "tongcha.toml"), "m", "admin")
    done = tongcha("add", "m", "a.csv", cwd=tmp_path)
    assert done.returncode == 1 and "the id of a removed repository" in done.stderr
