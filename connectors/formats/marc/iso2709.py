"""Cut a stream into ISO 2709 records, and a record into fields that are still bytes."""

import re
from collections.abc import Iterator
from typing import IO

from connectors.formats.limits import Unreadable

#: Ten times what a leader can state: some systems write longer records all the same.
LARGEST = 1_000_000

_END_OF_FIELD, _END_OF_RECORD = b"\x1e", b"\x1d"
_BETWEEN = b" \t\r\n\x00\x1a\xef\xbb\xbf"
_ENTRY = re.compile(rb"([0-9A-Za-z]{3})(\d{4})(\d{5})")
_START = re.compile(rb"\d{5}[a-z][a-zA-Z][ -~]{3}22\d{5}[ -~]{3}45[ -~]{2}(?:\d{12})+\x1e")


def split(stream: IO[bytes], head: bytes = b"") -> Iterator[bytes]:
    """By the terminators and not by the stated lengths, so that one bad record spoils no other.

    ``head`` was already read from the stream. An oversized piece is cut to ``LARGEST`` + 1 bytes.
    """
    rest = b""
    while chunk := head or stream.read(1 << 16):
        *whole, rest = (rest + chunk).split(_END_OF_RECORD)
        head, rest = b"", rest[: LARGEST + 1]
        for piece in whole:
            yield from _records_in(piece)
    yield from _records_in(rest)


def _records_in(piece: bytes) -> Iterator[bytes]:
    """A record that lost its end runs into the next one."""
    piece = piece.lstrip(_BETWEEN)
    start = 0
    if piece[:5] != b"%05d" % (len(piece) + 1):
        for found in _START.finditer(piece, 1):
            yield piece[start : found.start()]
            start = found.start()
    if piece:
        yield piece[start:]


def fields(data: bytes) -> tuple[str, list[tuple[str, bytes]]]:
    """The leader, and each field's tag and bytes."""
    data = data.lstrip(_BETWEEN).partition(_END_OF_RECORD)[0]
    if len(data) > LARGEST:
        raise Unreadable(f"it is over the limit of {LARGEST:,} bytes")
    directory, ended, body = data[24:].partition(_END_OF_FIELD)
    entries = _ENTRY.findall(directory)
    if not ended or not entries:
        raise Unreadable("it has no ISO 2709 leader and directory")
    if len(entries) * 12 != len(directory):
        raise Unreadable("its directory is damaged")
    parts = [body[int(start) : int(start) + int(length)] for _, length, start in entries]
    if sum(map(len, parts)) <= len(body) and all(_is_one_field(part) for part in parts):
        parts = [part[:-1] for part in parts]
    else:
        # A file converted to another character set as plain text has all its lengths wrong.
        parts = body.split(_END_OF_FIELD)[:-1]
        if len(parts) != len(entries):
            raise Unreadable(f"it lists {len(entries)} fields and holds {len(parts)}")
    tags = [tag.decode() for tag, _, _ in entries]
    return data[:24].decode("latin-1"), list(zip(tags, parts, strict=True))


def _is_one_field(part: bytes) -> bool:
    return part.endswith(_END_OF_FIELD) and part.count(_END_OF_FIELD) == 1
