import pytest

from gateway.config import load_config
from gateway.search import Gateway
from gateway.workspace import Workspace
from tests.support import opensearch


@pytest.fixture
def settings():
    """Of an installation of its own on the shared node."""
    with opensearch.installation() as chosen:
        yield chosen | {"starter_authorities": False, "timeout": 120}


@pytest.fixture
async def opened():
    """Opens a configuration's gateway, which is closed after the test."""
    gateways = []

    def open_gateway(config):
        gateways.append(Gateway(Workspace(load_config(config))))
        return gateways[-1]

    yield open_gateway
    for gateway in gateways:
        await gateway.close()
