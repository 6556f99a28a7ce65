"""`tongcha backup` and `tongcha restore`."""

import io
import json
import os
import shutil
import subprocess
import tarfile

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.config import load_config
from gateway.operations.backup import back_up
from gateway.operations.restore import restore
from gateway.search import Gateway
from gateway.workspace import Workspace
from indexers.integrity import read_secret
from profiles.errors import TongchaError
from tests.operations.operating import SHELVES, totals
from tests.support.gateways import TONGCHA, configure, ids, ingested, served, tongcha
from tests.support.needs import program

NAMES = "name,alias\n山水,shanshuihua\n"
MANIFEST = ("backup.json", json.dumps({"format": 1, "config": "tongcha.toml", "made": ""}))
EMPTY = ("files/tongcha.toml", "")


def test_a_backup_taken_while_serving_and_ingesting_restores_everything(tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    config = configure(old, SHELVES, timeout=60, authorities=["names/*.csv"], profiles=["own.toml"])
    kept = {"names/a.csv": NAMES, "own.toml": "", "data/art/attachments/index.json": "圖"}
    for name, text in kept.items():
        (old / name).parent.mkdir(parents=True, exist_ok=True)
        (old / name).write_text(text, "utf-8")
    art = ingested(config).local["art"]
    with served(config) as server, art.writing() as store:
        store.set_meta("note", "committed, and still in the write-ahead log")
        with store.transaction():
            store.delete("1")
            done = tongcha("backup", tmp_path, cwd=old, check=True)
        (archive,) = tmp_path.glob("*.tar.gz")
        assert totals(server) == {"art": 2, "books": 1}
        with pytest.raises(TongchaError, match="a server is running"):
            restore(archive, old, force=True)
    assert done.stdout.strip() == str(archive) and archive.stat().st_mode & 0o077 == 0
    with tarfile.open(archive) as tar:
        stores = ["data/art/store.sqlite", "data/books/store.sqlite"]
        assert sorted(tar.getnames()[1:]) == sorted(
            f"files/{name}" for name in ("tongcha.toml", *kept, *stores)
        )
    assert "art: 2 records" in tongcha("restore", archive, "--to", new, cwd=tmp_path).stdout
    assert {name: (new / name).read_text("utf-8") for name in kept} == kept
    assert (new / "tongcha.toml").read_bytes() == config.read_bytes()
    restored = Workspace(load_config(new / "tongcha.toml")).local["art"]
    with restored.store() as store:
        assert store.meta("note").startswith("committed")
    assert restored.open()[1].count == 2
    assert read_secret(restored.store_path)[0] != read_secret(art.store_path)[0]


def test_a_read_only_data_folder_is_still_searched_and_backed_up(tmp_path):
    config = ingested(configure(tmp_path / "old", SHELVES, starter_authorities=False)).config
    for path in config.data_folder.rglob("*"):
        path.chmod(path.stat().st_mode & ~0o222)
    like_any_user = [program("setpriv"), "--bounding-set=-dac_override"] if not os.geteuid() else []

    def run(*arguments):
        command = [*like_any_user, TONGCHA, *arguments]
        done = subprocess.run(command, cwd=config.base, capture_output=True, encoding="utf-8")
        assert (done.returncode, "ERROR" in done.stderr) == (0, False), done.stderr
        return done.stdout

    assert "山海經" in run("search", "山")
    run("backup", tmp_path / "a.tar.gz")
    restored = load_config(restore(tmp_path / "a.tar.gz", tmp_path / "new").config)
    with Workspace(restored).local["art"].store() as store:
        assert store.count() == 2


async def test_what_lay_outside_the_folder_is_restored_inside_it(tmp_path):
    old = tmp_path / "old"
    drafted = old / "var/_admin/structures/own.toml"
    drafted.parent.mkdir(parents=True)
    for path, text in ((drafted, ""), (old / "shared.toml", ""), (old / "names.csv", NAMES)):
        path.write_text(text, "utf-8")
    settings = {"profiles": [str(drafted), "../shared.toml"], "authorities": [f"{old}/*.csv"]}
    config = configure(old / "etc", SHELVES, data_dir=str(old / "var"), **settings)
    back_up(ingested(config).config, tmp_path / "a.tar.gz")
    shutil.rmtree(old)
    workspace = Workspace(load_config(restore(tmp_path / "a.tar.gz", tmp_path / "new").config))
    workspace.local["art"].refresh()
    assert await ids(Gateway(workspace), "shanshuihua", repository="art") == ["1"]
    assert not old.exists() and (tmp_path / "new/tongcha.toml.original").exists()


@pytest.mark.parametrize("data_dir", ["data", "./deep/data/", "."])
def test_nothing_is_overwritten(tmp_path, data_dir):
    config = ingested(configure(tmp_path / "old", SHELVES, data_dir=data_dir)).config
    archive, later = tmp_path / "a.tar.gz", config.data_folder / "art/later.txt"
    back_up(config, archive)
    later.write_text("made since")
    with pytest.raises(TongchaError, match="--force"):
        back_up(config, archive)
    with pytest.raises(TongchaError, match="already has"):
        restore(archive, config.base)
    with (
        Workspace(config).local["books"].writing(),
        pytest.raises(TongchaError, match=r"an ingest is writing to .*books"),
    ):
        restore(archive, config.base, force=True)
    assert later.exists()
    aside = restore(archive, config.base, force=True).replaced
    assert not later.exists() and (aside / later.relative_to(config.base)).exists()
    assert (config.data_folder / "art/store.sqlite").exists()


def test_a_damaged_store_fails_the_backup_and_not_the_later_restore(tmp_path):
    workspace = ingested(configure(tmp_path, SHELVES))
    with workspace.local["art"].store_path.open("r+b") as file:
        file.seek(3 * 4096)
        file.write(b"\xff" * 4096)
    with pytest.raises(TongchaError, match=r"art.store.sqlite cannot be copied"):
        back_up(workspace.config, tmp_path / "a.tar.gz")
    assert list(tmp_path.glob("*.gz")) == list(tmp_path.glob(".tongcha-*")) == []


def archive_of(path, *members):
    with tarfile.open(path, "w:gz") as tar:
        for name, text, *kind in members:
            member = tarfile.TarInfo(name)
            if kind:
                member.type, member.linkname = kind[0], text
            else:
                member.size = len(text)
            tar.addfile(member, io.BytesIO(text.encode()))
    return path


@pytest.mark.parametrize(
    ("members", "said"),
    [
        ([EMPTY], "no Tongcha backup"),
        ([("backup.json", "[]")], "no Tongcha backup"),
        ([("backup.json", '{"format": 2}')], "newer Tongcha"),
        ([("backup.json", '{"format": 1, "config": "../a.toml"}')], "out of the folder"),
        ([MANIFEST], "holds no tongcha.toml"),
        ([MANIFEST, EMPTY, ("files/../../escaped", "x")], "out of the folder"),
        ([MANIFEST, EMPTY, ("{here}/escaped", "x")], "out of the folder"),
        ([MANIFEST, EMPTY, ("files/link", "..", tarfile.SYMTYPE)], "not a plain file"),
        ([MANIFEST, EMPTY, ("files/link", "backup.json", tarfile.LNKTYPE)], "not a plain file"),
        ([MANIFEST, EMPTY, EMPTY], "twice"),
        ([MANIFEST, ("files/tongcha.toml", 'data_dir = "../.."')], "out of the folder"),
        ([MANIFEST, EMPTY, ("files/data/a/store.sqlite", "x" * 999)], "not a database"),
    ],
)
def test_an_unsafe_archive_restores_nothing(tmp_path, members, said):
    placed = [(name.format(here=tmp_path), *rest) for name, *rest in members]
    archive = archive_of(tmp_path / "a.tar.gz", *placed)
    with pytest.raises(TongchaError, match=said):
        restore(archive, tmp_path / "new")
    assert [path for path in tmp_path.rglob("*") if path.name != "new"] == [archive]


@pytest.mark.parametrize("harm", [lambda b: b[:-4], lambda b: b[:-8] + bytes(8), lambda b: b""])
def test_a_damaged_archive_is_named(tmp_path, monkeypatch, harm):
    monkeypatch.setattr("gateway.cli.start_logging", lambda: None)
    archive = archive_of(tmp_path / "a.tar.gz", MANIFEST, EMPTY)
    archive.write_bytes(harm(archive.read_bytes()))
    done = CliRunner().invoke(main, ["restore", str(archive), "--to", str(tmp_path / "new")])
    assert done.exit_code == 1 and "a.tar.gz: it is damaged" in done.stderr
    assert list((tmp_path / "new").iterdir()) == []
