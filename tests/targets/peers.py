"""Stand-ins for the ways in which real servers go wrong, and small helpers."""

import socket
from contextlib import asynccontextmanager, contextmanager

from aiohttp import web
from aiohttp.test_utils import TestServer

from connectors.targets import Reply
from tests.support.gateways import search

#: For a repository whose target is then replaced.
UNUSED = {"connector": "z3950", "address": "127.0.0.1:9/unused"}


class Listed:
    """A target that finds the same records for every query, and sends `most` at a time."""

    def __init__(self, records, most=1000):
        self.records, self.most, self.questions, self.failure = records, most, [], None

    async def search(self, question):
        self.questions.append(question)
        if self.failure:
            raise self.failure
        count = min(question.count, self.most)
        return Reply(len(self.records), self.records[question.start :][:count])

    async def close(self):
        pass


def put(gateway, id, records, **options):
    gateway.sources[id]._target = target = Listed(records, **options)
    return target


@contextmanager
def silent():
    """The port of a server that accepts connections and says nothing."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener.getsockname()[1]


@asynccontextmanager
async def http(handler):
    """The keys of an SRU target that this handler plays."""
    app = web.Application()
    app.router.add_get("/{path:.*}", handler)
    async with TestServer(app) as server:
        yield {"connector": "sru", "url": str(server.make_url("/sru"))}


def sru_reply(titles=(), total=None, diagnostic=None):
    records = "".join(
        "<record><recordData><dc xmlns='http://purl.org/dc/elements/1.1/'>"
        f"<title>{title}</title></dc></recordData></record>"
        for title in titles
    )
    said = f"<uri>info:srw/diagnostic/1/{diagnostic}</uri><details>s3cret</details>"
    return web.Response(
        text="<searchRetrieveResponse xmlns='http://www.loc.gov/zing/srw/'>"
        f"<numberOfRecords>{len(titles) if total is None else total}</numberOfRecords>"
        f"<records>{records}</records>"
        + (f"<diagnostics><diagnostic>{said}</diagnostic></diagnostics>" if diagnostic else "")
        + "</searchRetrieveResponse>",
        content_type="text/xml",
    )


def status(body, id="far"):
    return next(found for found in body["repositories"] if found["id"] == id)


def places(body):
    return [(hit["repository"], hit["id"]) for hit in body["hits"]]


async def by_cursor(gateways, q, limit, **parameters):
    """Every hit, with the gateways answering page by page in turn, as workers do."""
    hits, cursor, turn = [], "", 0
    while cursor is not None:
        gateway, turn = gateways[turn % len(gateways)], turn + 1
        body = await search(gateway, q, limit=limit, cursor=cursor, **parameters)
        hits, cursor = hits + body["hits"], body["next_cursor"]
    return hits


async def by_offset(gateways, q, limit, **parameters):
    hits, turn = [], 0
    while len(hits) == turn * limit:
        gateway = gateways[turn % len(gateways)]
        body = await search(gateway, q, limit=limit, offset=turn * limit, **parameters)
        hits, turn = hits + body["hits"], turn + 1
    return hits
