"""Requests to the cluster: blocking for an ingest, asynchronous for a gateway."""

import asyncio
import logging
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Self
from urllib.parse import quote, urlsplit

import orjson

from indexers.engines.opensearch.cluster import Cluster, ClusterError

Json = dict[str, Any]

log = logging.getLogger("tongcha.cluster")
# The client logs a traceback for every attempt, even one that the next node makes good.
logging.getLogger("opensearch").setLevel(logging.ERROR)

#: Seconds to wait before each further attempt at a write: two minutes in all.
PAUSES = (0.1, 0.2, 0.5, 1, 2, 4, 8, 15, 30, 60)
#: Statuses that say "not now": too busy, or a node or shard that has just gone.
PASSING = (429, 502, 503, 504)
_INGEST_TIMEOUT = 600
_LINES = {"content-type": "application/x-ndjson"}


class Refused(ClusterError):
    """``status`` is the HTTP status, or 0 if no node answered."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


def refusal(status: int, error: object) -> Refused:
    """From the error in a reply, or in one of its items. Only the error's type is made public."""
    log.warning("the cluster answered %s: %.1000r", status, error)
    if isinstance(error, dict) and error.get("root_cause"):
        error = error["root_cause"][0]
    kind = str(error.get("type", "")) if isinstance(error, dict) else ""
    known = {
        401: "the cluster did not accept the user name and password",
        403: "the cluster does not permit this",
        404: "the index is no longer in the cluster",
        429: "the cluster is too busy, or its disks are full",
        503: "the cluster, or the index's part of it, is not available",
    }
    message = known.get(status, f"the cluster answered with status {status}")
    return Refused(f"{message} ({kind})" if kind.isidentifier() else message, status)


def path(*steps: str) -> str:
    return "".join("/" + quote(step, safe="*") for step in steps)


def missing_shards(reply: Json) -> int:
    """Not ``failed``: that leaves out the shards of which no copy is on any node."""
    shards = reply["_shards"]
    return int(shards["total"] - shards["successful"])


class Connection:
    """Safe between threads. It waits out a busy cluster, so a request must be safe to repeat."""

    def __init__(self, cluster: Cluster) -> None:
        self._transport = _library().Transport(**_options(cluster, _INGEST_TIMEOUT))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for node in _nodes(self._transport):
            node.close()

    def ask(self, method: str, where: str, body: Json | bytes | None = None, **options: Any) -> Any:
        """``options`` are the URL's parameters; ``ignore`` lists statuses that are no errors."""
        headers = _LINES if isinstance(body, bytes) else None
        data = orjson.dumps(body) if isinstance(body, dict) else body
        pauses = iter(PAUSES)
        while True:
            try:
                with _translated():
                    return self._transport.perform_request(
                        method, where, params=dict(options), body=data, headers=headers
                    )
            except Refused as error:
                if error.status not in PASSING or (pause := next(pauses, None)) is None:
                    raise
                time.sleep(pause)

    def search(self, index: str, body: Json) -> Json:
        """An answer from every shard, or an error."""
        for pause in PAUSES[:5]:
            (reply,) = self.ask("POST", path(index, "_msearch"), _searches([body]))["responses"]
            if _is_whole(reply):
                break
            time.sleep(pause)
        if missing := missing_shards(_checked(reply)):
            raise Refused(f"{missing} of the index's shards did not answer", 503)
        return dict(reply)


class AsyncConnection:
    """It connects at its first request, and then belongs to that event loop."""

    def __init__(self, cluster: Cluster, timeout: float) -> None:
        self._cluster = cluster
        self._timeout = timeout
        self._transport: Any = None

    async def get(self, where: str, **options: Any) -> Any:
        """For what a node knows at once. One that hangs is given up in time to ask another."""
        patience = self._timeout / (4 if len(self._cluster.addresses) > 1 else 1)
        with _translated():
            transport = await self._connected()
            return await transport.perform_request("GET", where, params=options, timeout=patience)

    async def search(self, index: str, bodies: Sequence[Json]) -> list[Json]:
        """The replies to several searches, which may lack shards.

        The cluster stops a search at the timeout, or when cancelling this closes the connection.
        """
        if not bodies:
            return []
        data = _searches(body | {"timeout": f"{self._timeout * 1000:.0f}ms"} for body in bodies)
        transport = await self._connected()
        # A node that stops while it fetches fails its shards, although they have other copies.
        for _ in range(2):
            with _translated():
                answer = await transport.perform_request(
                    "POST", path(index, "_msearch"), body=data, headers=_LINES
                )
            replies = answer["responses"]
            if any(reply.get("timed_out") for reply in replies):
                raise TimeoutError
            if all(map(_is_whole, replies)):
                break
        return list(map(_checked, replies))

    async def close(self) -> None:
        transport, self._transport = self._transport, None
        for node in _nodes(transport) if transport else ():
            await node.close()

    async def _connected(self) -> Any:
        if self._transport is None:
            library = await asyncio.to_thread(_library)
            options = _options(self._cluster, self._timeout + 1)
            self._transport = self._transport or library.AsyncTransport(**options)
        return self._transport


class _SameNode:
    """Keeps to one node, of the client's shuffled list, until it fails.

    So a search goes to the node that has just given the stamp, and not to one that hangs.
    """

    def __init__(self, _: object) -> None:
        pass

    def select(self, nodes: Sequence[object]) -> object:
        return nodes[0]


def _nodes(transport: Any) -> list[Any]:
    """All of its connections. The transport's own ``close`` forgets those marked as dead."""
    pool = transport.connection_pool
    return list(getattr(pool, "orig_connections", pool.connections))


def _library() -> Any:
    try:
        import opensearchpy
    except ImportError as error:
        raise ClusterError("this engine needs Tongcha's `opensearch` extra installed") from error
    return opensearchpy


def _options(cluster: Cluster, timeout: float) -> Json:
    hosts = []
    for url in map(urlsplit, cluster.addresses):
        secure = url.scheme == "https"
        host = {"host": url.hostname, "port": url.port or (443 if secure else 80)}
        tls = {"use_ssl": True, "ssl_context": cluster.tls} if secure else {}
        hosts.append(host | tls | {"url_prefix": url.path.rstrip("/")})
    # The client writes credentials as Latin-1, and OpenSearch reads them as UTF-8.
    login = cluster.credentials and ":".join(cluster.credentials).encode().decode("latin-1")
    return {
        "hosts": hosts,
        "http_auth": login,
        "timeout": timeout,
        "max_retries": len(hosts),
        "retry_on_timeout": True,
        "selector_class": _SameNode,
        "pool_maxsize": 32,
    }


@contextmanager
def _translated() -> Iterator[None]:
    try:
        yield
    except ClusterError:
        raise
    except Exception as error:
        library = _library()
        if isinstance(error, library.ConnectionError):
            log.warning("no node of the cluster answered: %.1000s", error.args[1])
            insecure = isinstance(error, library.SSLError) or "ssl." in repr(error).lower()
            reason = "no secure connection to the cluster could be made" if insecure else ""
            raise Refused(reason or "the cluster cannot be reached", 0) from error
        if isinstance(error, library.TransportError):
            status, kind, reply = error.args
            raise refusal(status, reply.get("error") if isinstance(reply, dict) else kind) from None
        if isinstance(error, library.SerializationError):
            raise Refused("what answers at the cluster's address is not OpenSearch", 0) from None
        raise


def _searches(bodies: Iterable[Json]) -> bytes:
    return b"".join(b"{}\n" + orjson.dumps(body) + b"\n" for body in bodies)


def _is_whole(reply: Json) -> bool:
    return "error" not in reply and not missing_shards(reply)


def _checked(reply: Json) -> Json:
    if "error" in reply:
        raise refusal(reply.get("status", 500), reply["error"])
    if failures := reply["_shards"].get("failures"):
        log.warning("shards failed: %.1000r", failures)
    return reply
