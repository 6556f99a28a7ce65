"""Pictures and full texts that are attached to a catalogue's records."""

import hashlib
import re
from pathlib import Path, PurePosixPath

from filelock import BaseFileLock, FileLock

from connectors.catalogue import ATTACHMENTS
from connectors.formats.decoding import decode
from connectors.formats.html import page_text, parse_page
from connectors.formats.limits import RECORD_SIZE, Unreadable, ignore
from connectors.formats.links import FULL_TEXTS, LOCAL
from gateway.cataloguing.documents import tidy
from gateway.staff.refusals import Refusal
from indexers.durable import replace_file

#: A picture's kind is told by its first bytes, never by its name. No browser runs any of these.
_PICTURES = {
    "jpg": rb"\xff\xd8\xff",
    "png": rb"\x89PNG\r\n\x1a\n",
    "gif": rb"GIF8[79]a",
    "webp": rb"RIFF....WEBP",
    "avif": rb"....ftypavi[fs]",
    "tif": rb"II\*\0|MM\0\*",
    "bmp": rb"BM....\0\0\0\0",
}
_PLAIN = (".txt", ".text", ".md")
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")


def attach(folder: Path, name: str, data: bytes) -> tuple[str, str | None]:
    """Keep a file in a repository's folder. Returns its reference and, for a full text, the text.

    A full text is kept as plain UTF-8, whatever it was.
    """
    if not data:
        raise Refusal("empty-file")
    kind = next((kind for kind, start in _PICTURES.items() if re.match(start, data, re.S)), "txt")
    text = _text(name, data) if kind == "txt" else None
    data = data if text is None else text.encode()
    path = folder / ATTACHMENTS / f"{hashlib.sha256(data).hexdigest()[:32]}.{kind}"
    path.parent.mkdir(parents=True, exist_ok=True)
    with attaching(folder):
        if path.exists():
            path.touch()  # only old files are swept away
        else:
            replace_file(path, data)
    return f"{LOCAL}{ATTACHMENTS}/{path.name}", text


def attaching(folder: Path) -> BaseFileLock:
    return FileLock(folder / "attachments.lock")


def names_in(content: bytes) -> list[str]:
    """All that may name an attachment, however its folder and its ending are written."""
    return [name.decode() for name in re.findall(rb"[0-9a-f]{32}(?![0-9a-f])", content.lower())]


def _text(name: str, data: bytes) -> str:
    suffix = PurePosixPath(name.lower()).suffix
    wrong = Refusal("bad-type", kinds=" ".join([*(f".{k}" for k in _PICTURES), *FULL_TEXTS]))
    if suffix not in FULL_TEXTS or data.startswith(b"%PDF-"):
        raise wrong
    try:
        text = decode(data, ignore)
        if _BINARY.search(text):
            raise wrong
        if len(text) > RECORD_SIZE:
            raise Refusal("too-large", megabytes=RECORD_SIZE // 1_000_000)
        text = tidy(text if suffix in _PLAIN else page_text(parse_page([text])))
    except Unreadable as error:
        raise wrong from error
    if not text:
        raise Refusal("empty-file")
    return text
