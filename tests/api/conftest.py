import pytest
from aiohttp.test_utils import TestClient, TestServer

from gateway.http.application import make_application


@pytest.fixture
async def client_of():
    clients = []

    async def start(gateway):
        clients.append(TestClient(TestServer(make_application(gateway))))
        await clients[-1].start_server()
        return clients[-1]

    yield start
    for client in clients:
        await client.close()
