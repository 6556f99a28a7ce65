"""One HTTP request to the configured server, bounded in redirects, size and time."""

import base64
import os
import socket
import threading
import zlib
from collections.abc import Mapping
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from ssl import SSLCertVerificationError
from typing import NamedTuple
from urllib.parse import SplitResult, parse_qsl, quote, urlencode, urljoin, urlsplit

from connectors.oai.settings import OaiSettings
from profiles.errors import TongchaError

_MOST_REDIRECTS = 3
_REDIRECTS = (301, 302, 303, 307, 308)
_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")
_AS_THEY_ARE = "/%:@!$&'()*+,;=?"


class HarvestError(TongchaError):
    """The harvest cannot go on."""


class Passing(HarvestError):
    """A fault that may be gone at the next try."""


class Response(NamedTuple):
    status: int
    body: bytes
    location: str
    retry_after: str


def get(settings: OaiSettings, arguments: Mapping[str, str]) -> Response:
    """The protocol's arguments replace those in the configured URL; its others are kept."""
    url = urlsplit(settings.url)
    kept = [pair for pair in parse_qsl(url.query, True) if pair[0] not in _ARGUMENTS]
    url = url._replace(query=urlencode([*kept, *arguments.items()], quote_via=quote))
    for _ in range(_MOST_REDIRECTS + 1):
        response = _exchange(url, settings)
        if response.status not in _REDIRECTS:
            return response
        url = _moved(url, response.location)
    raise HarvestError(f"it redirects more than {_MOST_REDIRECTS} times")


def _moved(url: SplitResult, location: str) -> SplitResult:
    with suppress(ValueError):
        moved = urlsplit(urljoin(url.geturl(), location))
        is_secured = (url.scheme, moved.scheme) == ("http", "https") and moved.port in (None, 443)
        is_same = (moved.scheme, _port(moved)) == (url.scheme, _port(url))
        if moved.hostname == url.hostname and (is_same or is_secured):
            return moved._replace(query=moved.query or url.query)
    place = location.partition("?")[0][:200]
    raise HarvestError(f"it redirects to another server, {place!r}; if that is right, configure it")


def _port(url: SplitResult) -> int:
    return url.port or (443 if url.scheme == "https" else 80)


def _exchange(url: SplitResult, settings: OaiSettings) -> Response:
    kind = HTTPSConnection if url.scheme == "https" else HTTPConnection
    seconds, headers = settings.reply_timeout, _headers(settings)
    late, too_slow = threading.Event(), Passing(f"no whole answer within {seconds:g} s")
    try:
        with closing(kind(url.hostname or "", _port(url), timeout=seconds)) as connection:
            connection.connect()
            # A socket's own timeout starts again with every byte that trickles in.
            timer = threading.Timer(seconds, _cut_off, (connection.sock, late))
            timer.start()
            try:
                target = quote(f"{url.path or '/'}?{url.query}", _AS_THEY_ARE)
                connection.request("GET", target, headers=headers)
                with connection.getresponse() as reply:
                    response = _read(reply, int(settings.max_reply_mb * (1 << 20)))
            finally:
                timer.cancel()
                timer.join()
    except SSLCertVerificationError as error:
        raise HarvestError(f"its certificate is not trusted: {error.verify_message}") from error
    except (OSError, HTTPException, ValueError, zlib.error) as error:
        if late.is_set() or isinstance(error, TimeoutError):
            raise too_slow from error
        if isinstance(error, OSError) and error.strerror:
            raise Passing(f"it cannot be reached: {error.strerror.lower()}") from error
        raise Passing("it sent no whole HTTP reply") from error
    if late.is_set():
        raise too_slow
    return response


def _cut_off(connection: socket.socket, late: threading.Event) -> None:
    late.set()
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)


def _read(reply: HTTPResponse, most: int) -> Response:
    body = b"" if (reply.length or 0) > most else reply.read(most + 1)
    if body.startswith(b"\x1f\x8b") and len(body) <= most:
        body = zlib.decompressobj(31).decompress(body, most + 1)
    if max(len(body), reply.length or 0) > most:
        raise HarvestError(f"its reply is larger than {most:,} bytes; raise max_reply_mb")
    location, retry_after = reply.getheader("Location", ""), reply.getheader("Retry-After", "")
    return Response(reply.status, body, location, retry_after)


def _headers(settings: OaiSettings) -> dict[str, str]:
    headers = {"User-Agent": "Tongcha", "Accept": "text/xml, */*", "Accept-Encoding": "gzip"}
    if settings.username_env:
        names = (settings.username_env, settings.password_env)
        for name in names:
            if name and name not in os.environ:
                raise HarvestError(f"the environment variable {name} is not set")
        secret = ":".join(os.environ.get(name, "") for name in names)
        headers["Authorization"] = f"Basic {base64.b64encode(os.fsencode(secret)).decode()}"
    return headers
