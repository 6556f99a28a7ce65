"""Threads of the targets' own, so that a costly reply or a dead name server holds up no index."""

import asyncio
import socket
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import ParamSpec, TypeVar

from connectors.targets.interface import TargetError

P = ParamSpec("P")
T = TypeVar("T")

_WORKERS = ThreadPoolExecutor(8, "targets")
_RESOLVERS = ThreadPoolExecutor(32, "names")


async def off_loop(work: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> T:
    return await asyncio.wrap_future(_WORKERS.submit(work, *arguments, **named))


async def resolve(host: str, port: int) -> list[tuple[socket.AddressFamily, str]]:
    def look_up(flags: int) -> list[tuple[socket.AddressFamily, str]]:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, flags=flags)
        return [(family, str(address[0])) for family, _, _, _, address in found]

    try:
        with suppress(socket.gaierror):
            return look_up(socket.AI_NUMERICHOST)
        return await asyncio.wrap_future(_RESOLVERS.submit(look_up, 0))
    except (socket.gaierror, UnicodeError) as error:
        raise TargetError("its host name is not known") from error
