import pytest
from aiohttp import ClientSession

from gateway.config import load_config
from gateway.workspace import Workspace
from indexers.repository import LocalRepository
from tests.admin.office import PAINTINGS, PNG, SPECIMEN_DTD, Api, bearer, fields
from tests.support.gateways import served, tongcha


async def test_an_acknowledged_save_survives_a_kill(config, start):
    headers = bearer(config, "painter")
    with served(config) as server:
        async with ClientSession() as http:
            sent = {"fields": fields(title="秋山圖")}
            await Api(http, headers, server.url)("PUT", f"{PAINTINGS}/records/p", sent)
            server.process.kill()
    painter = Api(await start(config), headers)
    assert await painter.found("秋山") == ["秋山圖"]
    assert (await painter("GET", f"{PAINTINGS}/log"))["total"] == 1


async def test_a_save_that_missed_the_index_is_there_after_a_restart(painter, config, start):
    def fail(*_):
        raise OSError("no space left")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(LocalRepository, "update_index", fail)
        saved = await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖")})
    assert [warning["code"] for warning in saved["warnings"]] == ["not-indexed"]
    assert await painter.found("秋山") == []
    assert await Api(await start(config), {}).found("秋山") == ["秋山圖"]


async def test_a_catalogue_can_use_another_engine(config, start):
    config.write_text(f'engine = "tantivy"\n{config.read_text()}')
    director = Api(await start(config), bearer(config, "director"))
    await director("POST", "/repositories", {"id": "new"})
    assert await director.found("圖") == []
    for version, title in enumerate(("秋山圖", "春山圖")):
        sent = {"version": version, "fields": fields(title=title)}
        await director("PUT", "/repositories/new/records/p", sent)
        assert await director.found("圖") == [title]


async def test_an_ingest_leaves_a_catalogue_as_it_is(painter, config):
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖")})
    summary = Workspace(load_config(config)).ingest("paintings", prune=True, rebuild=True)
    assert (summary.records, summary.removed, summary.failed) == (1, 0, False)
    assert await painter.found("秋山") == ["秋山圖"]
    assert "秋山圖" in tongcha("export", "paintings", cwd=config.parent).stdout


async def test_a_backup_holds_it_all(director, config, start, tmp_path):
    picture = await director("POST", f"{PAINTINGS}/attachments", PNG, file="a.png")
    sent = {
        "fields": fields(title="秋山圖", creator="示範畫家"),
        "pictures": [picture["reference"]],
    }
    await director("PUT", f"{PAINTINGS}/records/p", sent)
    await director("PUT", f"{PAINTINGS}/records/p", {"version": 1, "draft": True})
    person = {"kind": "person", "name": "示範畫家", "aliases": ["示範山人"]}
    await director("POST", "/authorities", person)
    await director("POST", "/dtds", SPECIMEN_DTD.encode(), id="specimens")
    upload = await director("POST", "/uploads", "題名\n白瓷碗".encode(), file="a.csv")
    await director("POST", f"/uploads/{upload['id']}/import", {"id": "wares", "connector": "files"})
    await director.finished("wares")

    tongcha("backup", tmp_path / "backup.tar.gz", cwd=config.parent, check=True)
    (elsewhere := tmp_path / "elsewhere").mkdir()
    tongcha("restore", tmp_path / "backup.tar.gz", cwd=elsewhere, check=True)
    again = Api(await start(elsewhere / "tongcha.toml"), director.headers)
    assert await again.found("示範山人") == ["秋山圖"]
    assert await (await again.client.get("/pictures/0/paintings/p")).read() == PNG
    for path in (f"{PAINTINGS}/log", "/repositories/specimens/form", "/users", "/log"):
        assert await again("GET", path) == await director("GET", path)
    assert (await again("GET", "/repositories/wares"))["state"] == "up to date"
