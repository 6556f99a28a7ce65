"""Z39.50 associations with one server, kept open between searches."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

from connectors.targets.failures import hung_up, oversized, unreachable
from connectors.targets.interface import TargetError
from connectors.targets.threads import off_loop, resolve
from connectors.z3950 import apdus
from connectors.z3950.apdus import Close, InitRequest, InitResponse
from connectors.z3950.ber import ProtocolError, TooLarge
from connectors.z3950.framing import Framer

T = TypeVar("T")

#: An unused association is closed after this many seconds.
IDLE = 60.0
#: A longer message is decoded in a thread.
_SHORT = 1 << 14


class Dropped(TargetError):
    """The server ended the association in place of an answer."""


class Association:
    """``holds`` is whatever its user says its result set holds."""

    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, most: int):
        self._reader, self._writer, self._most = reader, writer, most
        self._framer = Framer(most)
        self.server = ""
        self.holds: tuple[object, int] | None = None

    async def ask(self, request: apdus.Apdu, expected: type[T]) -> T:
        try:
            self._writer.write(apdus.encode(request))
            while (data := self._framer.take()) is None:
                if not (chunk := await self._reader.read(1 << 16)):
                    raise hung_up() if self._framer.waiting else Dropped(str(hung_up()))
                self._framer.feed(chunk)
            answer = (
                apdus.decode(data) if len(data) < _SHORT else await off_loop(apdus.decode, data)
            )
        except TooLarge as error:
            raise oversized(self._most) from error
        except ProtocolError as error:
            raise TargetError("its reply is not Z39.50 that can be read") from error
        except OSError as error:
            raise Dropped(str(hung_up())) from error
        if isinstance(answer, Close):
            raise Dropped(f"it closed the association (reason {answer.reason})")
        if not isinstance(answer, expected):
            raise TargetError("it answers with another message than was asked for")
        return answer

    def close(self) -> None:
        self._writer.close()


class Pool:
    """At most ``size`` associations. One whose request fails or is cancelled is not used again."""

    def __init__(
        self, host: str, port: int, size: int, most_bytes: int, init: Callable[[], InitRequest]
    ) -> None:
        self._host, self._port, self._most, self._init = host, port, most_bytes, init
        self._room = asyncio.Semaphore(size)
        self._idle: dict[Association, asyncio.TimerHandle] = {}

    async def use(self, work: Callable[[Association], Awaitable[T]]) -> T:
        async with self._room:
            while self._idle:
                association, timer = self._idle.popitem()
                timer.cancel()
                try:
                    return await self._run(association, work)
                except Dropped:
                    continue  # servers end idle associations when they like
            return await self._run(await self._open(), work)

    def close(self) -> None:
        for association in list(self._idle):
            self._retire(association)

    async def _run(
        self, association: Association, work: Callable[[Association], Awaitable[T]]
    ) -> T:
        try:
            result = await work(association)
        except BaseException:
            association.close()
            raise
        timer = asyncio.get_running_loop().call_later(IDLE, self._retire, association)
        self._idle[association] = timer
        return result

    def _retire(self, association: Association) -> None:
        self._idle.pop(association).cancel()
        association.close()

    async def _open(self) -> Association:
        init, failure = self._init(), OSError()
        for _, address in await resolve(self._host, self._port):
            try:
                streams = await asyncio.open_connection(address, self._port)
                break
            except OSError as error:
                failure = error
        else:
            raise unreachable(failure)
        association = Association(*streams, self._most)
        try:
            response = await association.ask(init, InitResponse)
            if not response.accepted:
                advice = (
                    "check the credentials" if init.authentication else "it may need a password"
                )
                raise TargetError(f"it refuses access; {advice}")
        except BaseException:
            association.close()
            raise
        association.server = response.implementation_name or ""
        return association
