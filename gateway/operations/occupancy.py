"""A server marks its folders as in use, so that a restore does not take them from under it.

The mark is a shared lock on the folder itself: it needs no write access, and ends with a process
that is killed. Windows has no such lock, but does not let a folder with open files be moved.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


@contextmanager
def occupied(*folders: Path) -> Iterator[None]:
    with ExitStack() as held:
        for folder in folders:
            with suppress(OSError):
                held.enter_context(_locked(folder, shared=True))
        yield


def is_occupied(folder: Path) -> bool:
    try:
        with _locked(folder, shared=False):
            return False
    except OSError as error:
        return isinstance(error, BlockingIOError)


@contextmanager
def _locked(folder: Path, shared: bool) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        if sys.platform != "win32":
            import fcntl

            fcntl.flock(descriptor, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB)
        yield
    finally:
        os.close(descriptor)
