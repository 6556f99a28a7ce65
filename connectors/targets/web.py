"""Pooled HTTP requests to one target, with its credentials and its limit on a reply's size."""

import base64
import socket
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from urllib.parse import quote_from_bytes, urlencode

import aiohttp
from aiohttp.abc import AbstractResolver, ResolveResult
from yarl import URL

from connectors.targets.charsets import encode
from connectors.targets.failures import hung_up, oversized, unreachable
from connectors.targets.interface import TargetError, TooComplex
from connectors.targets.settings import TargetSettings
from connectors.targets.threads import resolve
from connectors.targets.via import write_via

_MOST_REDIRECTS = 3
_REDIRECTS = (301, 302, 303, 307, 308)


class Response(NamedTuple):
    status: int
    body: bytes


class Web:
    """It sets no time limit: the gateway cancels a request at the target's deadline."""

    def __init__(self, url: str, settings: TargetSettings) -> None:
        self._url, self._settings = URL(url), settings
        self._session: aiohttp.ClientSession | None = None

    async def get(self, parameters: Mapping[str, str], via: Sequence[str] = ()) -> Response:
        """The parameters are added to those of the target's URL."""
        encoding = self._settings.query_encoding
        pairs = [pair for pair in self._url.query.items() if pair[0] not in parameters]
        query = [urlencode(pairs)] if pairs else []
        query += [f"{k}={quote_from_bytes(encode(v, encoding), '')}" for k, v in parameters.items()]
        url = URL(
            f"{self._url.with_query(None).with_fragment(None)}?{'&'.join(query)}", encoded=True
        )
        headers = {"Via": write_via(via)} if via else {}
        if credentials := self._settings.credentials():
            secret = ":".join(credentials).encode(errors="surrogateescape")
            headers["Authorization"] = f"Basic {base64.b64encode(secret).decode()}"
        # Nothing is chained to these errors, since aiohttp's own hold the URL and the headers.
        try:
            return await self._follow(url, headers)
        except aiohttp.ClientConnectorError as error:
            raise unreachable(error.os_error) from None
        except (aiohttp.ClientConnectionError, aiohttp.ClientPayloadError, ConnectionError):
            raise hung_up() from None
        except (aiohttp.ClientError, aiohttp.http.HttpProcessingError, ValueError):
            raise TargetError("its reply is not HTTP that can be read") from None

    async def close(self) -> None:
        session, self._session = self._session, None
        if session is not None:
            await session.close()

    async def _follow(self, url: URL, headers: Mapping[str, str]) -> Response:
        for _ in range(_MOST_REDIRECTS + 1):
            async with self._pool().get(url, headers=headers, allow_redirects=False) as response:
                if response.status not in _REDIRECTS:
                    return await self._read(response)
                moved = url.join(URL(response.headers.get("Location", ""), encoded=True))
            is_secured = (url.scheme, moved.scheme, moved.host) == ("http", "https", url.host)
            if not is_secured and (moved.scheme, moved.host, moved.port) != (
                url.scheme,
                url.host,
                url.port,
            ):
                raise TargetError("it redirects to another server; configure its new URL")
            url = moved
        raise TargetError(f"it redirects more than {_MOST_REDIRECTS} times")

    async def _read(self, response: aiohttp.ClientResponse) -> Response:
        if response.status in (401, 403):
            raise TargetError(f"it refuses access (HTTP {response.status})")
        if response.status == 414:
            raise TooComplex("the query is too long for it (HTTP 414)")
        most, body = self._settings.max_reply_bytes, bytearray()
        if (response.content_length or 0) > most:
            raise oversized(most)
        async for chunk in response.content.iter_chunked(1 << 16):
            body += chunk
            if len(body) > most:
                raise oversized(most)
        return Response(response.status, bytes(body))

    def _pool(self) -> aiohttp.ClientSession:
        if self._session is None:
            self._session = aiohttp.ClientSession(
                connector=aiohttp.TCPConnector(
                    limit=self._settings.connections, resolver=_Resolver(), keepalive_timeout=60
                ),
                cookie_jar=aiohttp.DummyCookieJar(),
                headers={"User-Agent": "Tongcha"},
                timeout=aiohttp.ClientTimeout(),
            )
        return self._session


class _Resolver(AbstractResolver):
    async def resolve(
        self, host: str, port: int = 0, family: socket.AddressFamily = socket.AF_INET
    ) -> list[ResolveResult]:
        flags = socket.AI_NUMERICHOST | socket.AI_NUMERICSERV
        return [
            ResolveResult(hostname=host, host=found, port=port, family=kind, proto=0, flags=flags)
            for kind, found in await resolve(host, port)
        ]

    async def close(self) -> None:
        """It holds nothing."""
