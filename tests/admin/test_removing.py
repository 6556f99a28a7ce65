"""Removing repositories and files, and sweeping away what nothing needs."""

import asyncio
import os
import time
import tomllib

import pytest

from gateway.config import load_config
from gateway.config.editing import editing, take_repository
from gateway.doors.admin import housekeeping
from gateway.managing.sweeping import sweep
from gateway.workspace import Workspace
from tests.admin.office import PAINTINGS, PNG, SPECIMEN_DTD, Api, bearer, fields, values


async def removed(director):
    return {found["id"]: found for found in (await director("GET", "/repositories"))["removed"]}


async def attached(painter, ending=b""):
    answer = await painter("POST", f"{PAINTINGS}/attachments", PNG + ending, file="a.png")
    return answer["reference"]


def age(folder, days):
    for path in (folder, *folder.rglob("*")):
        os.utime(path, (time.time() - days * 86400,) * 2)


async def test_a_removed_repository_comes_back_as_it_was(config, start):
    with editing(config) as document:
        document["oai"] = {"withheld": ["paintings"]}
        document["repositories"]["paintings"]["private"] = ["format"]
    before, client = tomllib.loads(config.read_text("utf-8")), await start(config)
    director, painter = (Api(client, bearer(config, name)) for name in ("director", "painter"))
    record = {"fields": fields(title="秋山圖"), "pictures": [await attached(painter)]}
    await painter("PUT", f"{PAINTINGS}/records/p", record)
    await painter("PUT", f"{PAINTINGS}/records/d", {"draft": True})

    await director("DELETE", PAINTINGS, status=204)
    assert await director.found("秋山") == []
    assert (await client.get("/pictures/0/paintings/p")).status == 404
    await painter("GET", f"{PAINTINGS}/records/p", status=403)
    assert (await painter("GET", "/repositories")) == {"repositories": [], "removed": []}
    kept = (await removed(director))["paintings"]
    assert [kept[key] for key in ("records", "drafts", "versions", "files")] == [1, 1, 2, 1]
    refused = await director("POST", "/repositories", {"id": "Paintings"}, 409)
    assert refused["code"] == "id-removed"

    await director("POST", "/removed/paintings/restore")
    assert tomllib.loads(config.read_text("utf-8")) == before
    assert await director.found("秋山") == ["秋山圖"]
    assert (await painter("GET", f"{PAINTINGS}/log"))["total"] == 2
    assert not await removed(director)


async def test_only_a_removed_repository_is_deleted_for_good(director, painter, config):
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖")})
    await attached(painter)
    (own := config.parent / "data/paintings/mine.csv").write_text("the operator's")
    await director("POST", "/removed/paintings/delete", {"confirm": "paintings"}, 404)
    await director("POST", "/removed/..%2Fdata/delete", {"confirm": "../data"}, 404)
    await director("DELETE", PAINTINGS)
    await director("POST", "/removed/paintings/delete", {}, 400)
    lost = await director("POST", "/removed/paintings/delete", {"confirm": "paintings"})
    assert lost == {"records": 1, "drafts": 0, "versions": 1, "files": 1}
    assert (await director("GET", "/log"))["events"][0]["details"] == lost
    assert list(own.parent.iterdir()) == [own]

    await director("POST", "/repositories", {"id": "paintings"})
    assert (await director("GET", f"{PAINTINGS}/log"))["total"] == 0
    await painter("GET", PAINTINGS, status=403)


async def test_a_new_repository_inherits_nothing_from_one_taken_out_by_hand(
    director, painter, config
):
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖")})
    with editing(config) as document:
        del document["repositories"]["paintings"], document["repositories"]["books"]
    refused = await director("POST", "/repositories", {"id": "paintings"}, 409)
    assert refused["code"] == "id-has-data"
    await director("POST", "/repositories", {"id": "books"})  # it had no records
    await Api(director.client, bearer(config, "librarian"))("GET", "/repositories/books", None, 403)


async def test_a_second_dtd_under_one_id_leaves_the_first_structure_whole(director, config):
    await director("POST", "/dtds", SPECIMEN_DTD.encode(), id="birds")
    await director("DELETE", "/repositories/birds")
    await director("POST", "/removed/birds/delete", {"confirm": "birds"})
    await director("POST", "/dtds", SPECIMEN_DTD.encode(), id="birds")
    assert {"own-birds", "own-birds-2"} <= Workspace(load_config(config)).profile.structures.keys()


def test_comments_outlast_a_removal(tmp_path):
    (path := tmp_path / "tongcha.toml").write_text(
        "[repositories.a]\npaths = []\n[repositories.a.mapping]\nx = 'title'\n"
        "# On loan.\n[repositories.b]\npaths = []  # none yet\n"
    )
    with editing(path) as document:
        assert take_repository(document, "a") == {"paths": [], "mapping": {"x": "title"}}
    assert path.read_text() == "# On loan.\n[repositories.b]\npaths = []  # none yet\n"


async def test_a_repository_is_renamed(director):
    await director("PATCH", PAINTINGS, {"name": " 近代\n書畫 "})
    assert (await director("GET", PAINTINGS))["name"] == "近代 書畫"


async def test_a_file_uploaded_by_mistake_is_taken_out(director, config):
    upload = await director("POST", "/uploads", "編號,品名\n1,甲瓶".encode(), file="right.csv")
    await director("POST", f"/uploads/{upload['id']}/import", {"id": "pots", "connector": "files"})
    await director.finished("pots")
    await director.imported("pots", "wrong.csv", "編號,品名\n2,乙瓶".encode())
    await director("DELETE", "/repositories/pots/files/..%2Fstore.sqlite", status=404)
    await director("DELETE", "/repositories/pots/files/wrong.csv", status=202)
    assert (await director("DELETE", "/repositories/pots", status=409))["code"] == "busy"
    assert (await director.finished("pots"))["summary"]["removed"] == 1
    assert await director.found("瓶") == ["甲瓶"]
    assert len(list(config.parent.glob("data/pots/imported/*-wrong.csv"))) == 1
    await director("DELETE", "/repositories/pots/files/right.csv", status=409)


@pytest.mark.parametrize(("days", "swept"), [(29, False), (31, True)])
async def test_only_old_files_that_no_version_names_are_swept_away(painter, config, days, swept):
    folder = config.parent / "data/paintings"
    earlier, stray, again = [await attached(painter, bytes([n])) for n in range(3)]
    text = await painter("POST", f"{PAINTINGS}/attachments", "修復報告".encode(), file="a.txt")
    private = fields(title="甲", description_condition_fileId=text["reference"])
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": private, "pictures": [earlier]})
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="乙"), "version": 1})
    await painter("DELETE", f"{PAINTINGS}/records/p", version=2)
    (folder / "imported").mkdir()
    (imported := folder / "imported/20260101T000000.000000Z-a.csv").touch()
    (own := folder / "attachments/notes.txt").touch()
    age(folder, days)
    await attached(painter, b"\x02")

    sweep(Workspace(load_config(config)))
    left = [(folder / name.removeprefix("file:")).exists() for name in (earlier, stray, again)]
    assert (left, imported.exists(), own.exists()) == ([True, not swept, True], not swept, True)
    await painter("POST", f"{PAINTINGS}/restore/p", {"number": 1, "version": 3})
    restored = await painter("GET", f"{PAINTINGS}/records/p")
    assert values(restored, "description.condition") == ["修復報告"]


async def test_the_attachments_of_a_lost_store_stay(painter, config):
    picture = config.parent / "data/paintings" / (await attached(painter)).removeprefix("file:")
    age(picture, 100)
    sweep(Workspace(load_config(config)))
    assert picture.exists()


async def test_a_running_server_discards_an_abandoned_upload(painter, config, start, monkeypatch):
    upload = await painter("POST", f"{PAINTINGS}/uploads", "題名\n甲".encode(), file="a.csv")
    age(folder := config.parent / "data/_admin/uploads" / upload["id"], 2)
    monkeypatch.setattr(housekeeping, "FIRST", 0)
    await start(config)
    async with asyncio.timeout(60):
        while folder.exists():  # noqa: ASYNC110
            await asyncio.sleep(0.02)
