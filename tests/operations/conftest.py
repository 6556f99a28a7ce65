import pytest
from aiohttp.test_utils import TestClient, TestServer

from gateway.http.application import make_application
from indexers.engines import CLUSTER, ENGINES
from tests.operations.operating import SHELVES
from tests.support import opensearch
from tests.support.gateways import build


@pytest.fixture(params=ENGINES)
def engine(request):
    if request.param == CLUSTER:
        with opensearch.installation() as settings:
            yield settings
    else:
        yield {"engine": request.param}


@pytest.fixture
async def start(tmp_path):
    """Serves the two shelves in this process, with these settings."""
    clients = []

    async def started(repositories=SHELVES, **settings):
        app = make_application(build(tmp_path, repositories, **{"timeout": 60} | settings))
        clients.append(TestClient(TestServer(app)))
        await clients[-1].start_server()
        return clients[-1]

    yield started
    for client in clients:
        await client.close()
