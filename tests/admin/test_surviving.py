import pytest
from aiohttp import ClientSession

from gateway.config import load_config
from gateway.workspace import Workspace
from indexers.repository import LocalRepository
from tests.admin.office import PAINTINGS, Api, bearer, fields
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


async def test_an_ingest_leaves_a_catalogue_as_it_is(painter, config):
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖")})
    summary = Workspace(load_config(config)).ingest("paintings", prune=True, rebuild=True)
    assert (summary.records, summary.removed, summary.failed) == (1, 0, False)
    assert await painter.found("秋山") == ["秋山圖"]
    assert "秋山圖" in tongcha("export", "paintings", cwd=config.parent).stdout
