"""Find where one message ends in a stream of bytes. Z39.50 has no frame but BER's lengths."""

import asyncio

from connectors.z3950 import apdus, ber
from connectors.z3950.ber import ProtocolError, TooLarge

_CONTEXT_CONSTRUCTED = 0b101


class Framer:
    """Takes bytes as they come. It resumes where it stopped, so a trickle costs no more."""

    def __init__(self, size: int, nesting: int = ber.MAX_NESTING) -> None:
        self._size = size
        self._nesting = nesting
        self._buffer = bytearray()
        self._at = 0
        self._open = 0

    @property
    def waiting(self) -> bool:
        """Whether some bytes have not been given out as a message."""
        return bool(self._buffer)

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def take(self) -> bytes | None:
        """The next message if all of it is here. One that is too long is refused by its header."""
        buffer = self._buffer
        if buffer and buffer[0] >> 5 != _CONTEXT_CONSTRUCTED:
            raise ProtocolError("this is not a Z39.50 message")
        while self._open or not self._at:
            try:
                tag, _, length, start = ber.header(buffer, self._at)
            except IndexError:
                return None
            self._open += (length == ber.INDEFINITE) - (tag == ber.END_OF_CONTENTS)
            self._at = start + max(length, 0)
            if self._at > self._size:
                raise TooLarge(f"the message is longer than {self._size:,} bytes")
            if self._open > self._nesting:
                raise TooLarge(f"the message is nested more than {self._nesting} deep")
        if self._at > len(buffer):
            return None
        message = bytes(buffer[: self._at])
        del buffer[: self._at]
        self._at = 0
        return message


class MessageReader:
    """The messages of one connection, each of at most ``size`` bytes."""

    def __init__(
        self, stream: asyncio.StreamReader, size: int, nesting: int = ber.MAX_NESTING
    ) -> None:
        self._stream = stream
        self._nesting = nesting
        self._framer = Framer(size, nesting)

    async def read(self) -> apdus.Apdu | None:
        """The next message, or ``None`` if the peer hung up between two."""
        while (message := self._framer.take()) is None:
            data = await self._stream.read(1 << 16)
            if not data:
                if self._framer.waiting:
                    raise ProtocolError("the connection ended within a message")
                return None
            self._framer.feed(data)
        return apdus.decode(message, self._nesting)
