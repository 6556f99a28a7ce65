"""A protocol's parameters, from the URL and a posted form. Bad bytes are refused, not replaced."""

from urllib.parse import parse_qsl

from aiohttp import web

from profiles.errors import QueryError

_MOST_PARAMETERS = 100


async def form_pairs(request: web.Request) -> list[tuple[str, str]]:
    pairs = _pairs(request.rel_url.raw_query_string.encode(errors="surrogateescape"), "utf-8")
    if request.method == "POST":
        pairs += _pairs((await request.read()).strip(), request.charset or "utf-8")
    return pairs


def _pairs(data: bytes, charset: str) -> list[tuple[str, str]]:
    if data.count(b"&") >= _MOST_PARAMETERS:
        raise QueryError(f"a request takes at most {_MOST_PARAMETERS} parameters")
    pairs = []
    for name, value in parse_qsl(data.decode("latin-1"), True, encoding="latin-1"):
        try:
            pairs.append((name, value.encode("latin-1").decode(charset)))
        except (LookupError, ValueError):
            raise QueryError(f"{name}: this is not text in {charset}", detail=name) from None
    return pairs
