"""Take Chinese that stands unencoded in a URL, which is how curl sends a query as it was typed."""

from string import punctuation
from urllib.parse import quote_from_bytes

from aiohttp import web_protocol
from aiohttp.http_parser import HttpRequestParserPy, RawRequestMessage


class _Parser(HttpRequestParserPy):
    def parse_message(self, lines: list[bytes]) -> RawRequestMessage:
        if not lines[0].isascii():
            lines = [quote_from_bytes(lines[0], f"{punctuation} ").encode(), *lines[1:]]
        return super().parse_message(lines)


def accept_unencoded_urls() -> None:
    """aiohttp's parser in C refuses them, and has no option. Its other takes 13 µs longer."""
    web_protocol.HttpRequestParser = _Parser  # type: ignore[attr-defined]
