"""Making many small objects at once."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Looking for cycles among a large file's entries, again and again, doubles the time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # this pair makes them old without going through them
            gc.freeze()
            gc.unfreeze()
        if running:
            gc.enable()
