"""Accept connections, pass their messages to a session, and end them with a reason."""

import asyncio
import logging
import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from connectors.z3950.apdus import Close, CloseReason, encode
from connectors.z3950.ber import ProtocolError
from connectors.z3950.framing import MessageReader
from gateway.doors.z3950.session import Session
from gateway.operations import metrics
from gateway.operations.admission import LAST_ANSWERS
from gateway.running import Running

log = logging.getLogger("tongcha.z3950")

#: A connection that has not sent Init is given at most this many seconds.
FIRST_MESSAGE = 30.0
#: How long a client is given to read the Close.
_FAREWELL = 1.0
_BACKLOG = 512


class Listener:
    def __init__(self, running: Running) -> None:
        self._running = running
        self._connections: set[asyncio.Task[None]] = set()
        self._sessions = 0
        self._answering: set[object] = set()
        self._is_closing = False

    @asynccontextmanager
    async def listening(self, listener: socket.socket) -> AsyncIterator[None]:
        server = await asyncio.start_server(self._accept, sock=listener, backlog=_BACKLOG)
        try:
            yield
        finally:
            server.close()
            self._is_closing = True
            for connection in self._connections:
                if connection not in self._answering:
                    connection.cancel()
            if self._connections:
                await asyncio.wait(self._connections, timeout=LAST_ANSWERS)
            for connection in self._connections:
                connection.cancel()
            await asyncio.gather(*self._connections, return_exceptions=True)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        connection = asyncio.create_task(self._serve(reader, writer))
        self._connections.add(connection)
        connection.add_done_callback(self._connections.discard)
        connection.add_done_callback(lambda _: writer.transport.abort())

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(OSError):
            try:
                close = await self._converse(reader, writer)
            except asyncio.CancelledError:
                writer.write(encode(Close(reason=CloseReason.SHUTDOWN)))
                raise
            if close:
                writer.write(encode(close))
            # Closing a socket with unread bytes resets it, and the client may lose the Close.
            async with asyncio.timeout(_FAREWELL):
                writer.write_eof()
                while await reader.read(1 << 16):
                    pass
                writer.close()
                await writer.wait_closed()

    async def _converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> Close | None:
        """Answer until the session ends; then the Close to send, if one is due."""
        settings = self._running.gateway.config.z3950
        if self._sessions >= settings.connections:
            metrics.note_refusal("z3950", "connections")
            return Close(reason=CloseReason.RESOURCES, message="too many connections; try later")
        # asyncio does this only for a socket that was made with its protocol's number.
        writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        peer = (writer.get_extra_info("peername") or ("",))[0]
        session = Session(self._running, peer)
        task = asyncio.current_task()
        messages = MessageReader(reader, self._running.gateway.config.limits.request_size)
        patience = min(settings.idle_timeout, FIRST_MESSAGE)
        self._sessions += 1
        try:
            while not session.refused:
                async with asyncio.timeout(patience):
                    await writer.drain()
                    request = await messages.read()
                if request is None:
                    break
                self._answering.add(task)
                try:
                    response = await session.answer(request)
                finally:
                    self._answering.discard(task)
                if isinstance(response, Close):
                    return response
                if response is not None:
                    writer.write(encode(response))
                if self._is_closing:
                    return Close(reason=CloseReason.SHUTDOWN)
                patience = self._running.gateway.config.z3950.idle_timeout
                # Requests that are already here must not keep other clients waiting.
                await asyncio.sleep(0)
        except TimeoutError:
            return Close(reason=CloseReason.LACK_OF_ACTIVITY, message=f"idle for {patience:g} s")
        except ProtocolError as error:
            return Close(reason=CloseReason.PROTOCOL_ERROR, message=str(error))
        except OSError:
            raise
        except Exception:
            log.exception("a session with %s failed", peer)
            return Close(reason=CloseReason.SYSTEM_PROBLEM, message="the server's log says why")
        finally:
            self._sessions -= 1
        return None
