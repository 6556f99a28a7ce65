"""A door in this process, and a bare client for what YAZ's programs cannot send or show."""

import asyncio
import socket
from contextlib import asynccontextmanager

from lxml import etree

from connectors.z3950 import oids
from connectors.z3950.apdus import InitRequest, Option, PresentRequest, SearchRequest, encode
from connectors.z3950.framing import MessageReader
from connectors.z3950.rpn import Attribute, AttributesPlusTerm, RpnQuery
from gateway.doors.z3950.listener import Listener
from gateway.running import Running


def term(text, attributes=None):
    """Attributes are given as {type: value}."""
    given = tuple(Attribute(type=type, value=value) for type, value in (attributes or {}).items())
    return AttributesPlusTerm(given, text.encode() if isinstance(text, str) else text)


def init(**fields):
    usual = {"options": frozenset(Option), "message_size": 1 << 20, "record_size": 1 << 20}
    return InitRequest(**usual | fields)


def search(structure, **fields):
    fields = {"databases": ("Default",)} | fields
    return SearchRequest(query=RpnQuery(structure=structure), **fields)


def ids(response):
    """Of records that were asked for as MICI-DC."""
    return [etree.fromstring(named.record.data).get("id") for named in response.records]


class Client:
    def __init__(self, reader, writer):
        self.messages, self.writer = MessageReader(reader, 1 << 24), writer

    async def read(self):
        return await asyncio.wait_for(self.messages.read(), 60)

    async def ask(self, request):
        self.writer.write(request if isinstance(request, bytes) else encode(request))
        return await self.read()

    async def search(self, structure, **fields):
        return await self.ask(search(structure, **fields))

    async def present(self, start=1, count=10, **fields):
        fields = {"syntax": oids.XML, "elements": "mici"} | fields
        return await self.ask(PresentRequest(start=start, count=count, **fields))


class Door:
    def __init__(self, running, port):
        self.running, self.port, self.clients = running, port, []
        self.address = f"127.0.0.1:{port}"

    async def connect(self):
        self.clients.append(Client(*await asyncio.open_connection("127.0.0.1", self.port)))
        return self.clients[-1]

    async def session(self, **fields):
        client = await self.connect()
        client.agreed = await client.ask(init(**fields))
        assert client.agreed.accepted
        return client


@asynccontextmanager
async def opened(gateway):
    running = Running(gateway)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        door = Door(running, listener.getsockname()[1])
        try:
            async with Listener(running).listening(listener):
                yield door
        finally:
            for client in door.clients:
                client.writer.close()
