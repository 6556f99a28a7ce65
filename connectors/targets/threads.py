"""Threads for reading and scoring targets' replies, so that a costly one holds up no index."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

_THREADS = ThreadPoolExecutor(8, "targets")


async def off_loop(work: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> T:
    return await asyncio.wrap_future(_THREADS.submit(work, *arguments, **named))
