"""The copies of a repository's pictures, made when first asked for and kept in its folder."""

import asyncio
import hashlib
import logging
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from threading import BoundedSemaphore

from gateway.pictures import COPIES
from gateway.search.core import Unavailable
from indexers.durable import replace_file
from profiles.errors import QueryError

log = logging.getLogger("tongcha.pictures")

#: The most pixels of each size. Without one, a copy is made only to leave a location out.
SIZES = {"thumbnail": 250_000, "large": 4_000_000, "": 25_000_000}
MOST_WAITING = 200

#: One at a time, which bounds the memory and leaves a core to the searches.
_thread = ThreadPoolExecutor(1, "pictures")
_places = BoundedSemaphore(MOST_WAITING)


async def in_size(picture: Path, size: str, folder: Path) -> Path | bytes:
    """The file to send; or a JPEG, if the repository's ``folder`` cannot keep it."""
    if size not in SIZES:
        raise QueryError("size: give thumbnail or large", detail="size")
    copy = await asyncio.to_thread(_place, picture, size, folder)
    if found := await asyncio.to_thread(_kept, picture, copy):
        return found
    if not _places.acquire(blocking=False):
        raise Unavailable(f"{MOST_WAITING} pictures are waiting to be made; try again shortly")
    try:
        return await asyncio.wrap_future(_thread.submit(_make, picture, size, copy))
    finally:
        _places.release()


def _place(picture: Path, size: str, folder: Path) -> Path:
    status = picture.stat()
    name = hashlib.sha256(bytes(picture) + b"\0" + size.encode()).hexdigest()[:24]
    return folder / COPIES / name[:2] / f"{name}-{status.st_size}-{status.st_mtime_ns}.jpg"


def _kept(picture: Path, copy: Path) -> Path | None:
    """An empty copy stands for the picture itself."""
    with suppress(OSError):
        return copy if copy.stat().st_size else picture
    return None


def _make(picture: Path, size: str, copy: Path) -> Path | bytes:
    from gateway.pictures.drawing import redrawn

    if found := _kept(picture, copy):
        return found
    data = redrawn(picture, SIZES[size], may_stay=not size)
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        for earlier in copy.parent.glob(copy.name.partition("-")[0] + "-*"):
            if earlier != copy:
                earlier.unlink(missing_ok=True)
        replace_file(copy, data or b"")
    except OSError as error:
        log.warning("%s: %s; pictures are made again each time", copy.parent, error.strerror)
        return data or picture
    return copy if data else picture
