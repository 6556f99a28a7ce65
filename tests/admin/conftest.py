import shutil

import pytest
from aiohttp import DummyCookieJar
from aiohttp.test_utils import TestClient, TestServer

from gateway.config import load_config
from gateway.http.application import make_application
from gateway.running import prepared
from gateway.search import Gateway
from tests.admin.office import Api, bearer, museum


@pytest.fixture(scope="session")
def _museum(tmp_path_factory):
    return museum(tmp_path_factory.mktemp("museum")).parent


@pytest.fixture
def config(_museum, tmp_path):
    """The configuration of a museum of this test's own."""
    return shutil.copytree(_museum, tmp_path / "museum") / "tongcha.toml"


@pytest.fixture
async def start():
    """Serve a configuration in this process. The client keeps no cookies."""
    clients = []

    async def started(path):
        app = make_application(Gateway(prepared(load_config(path))))
        clients.append(TestClient(TestServer(app), cookie_jar=DummyCookieJar()))
        await clients[-1].start_server()
        return clients[-1]

    yield started
    for client in clients:
        await client.close()


@pytest.fixture
async def client(start, config):
    return await start(config)


@pytest.fixture
def director(client, config):
    return Api(client, bearer(config, "director"))


@pytest.fixture
def painter(client, config):
    return Api(client, bearer(config, "painter"))
