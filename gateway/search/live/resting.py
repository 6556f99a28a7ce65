"""Rest a target that keeps failing, so that searches stop waiting for it, and try it again."""

import asyncio
import logging
import math
import time
from collections.abc import Iterator
from contextlib import contextmanager

from connectors.targets import TargetError, Unsupported
from profiles.errors import TongchaError

log = logging.getLogger("tongcha.search")

FAILURES_BEFORE_REST = 3
#: Each failed trial doubles the rest, up to this many times the first.
LONGEST_REST = 16


class StillSilent(TargetError, TimeoutError):
    """Resting after timeouts, and so still reported as one."""


class Health:
    def __init__(self, id: str, rest: float, timeout: float) -> None:
        self._id, self._rest, self._timeout = id, rest, timeout
        self._failures = 0
        self._until = 0.0
        self._silent = False
        #: Why the last request failed; nothing if it did not.
        self.trouble = ""

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Around one request. While the target rests, this raises at once."""
        started = time.monotonic()
        if started < self._until:
            wait = math.ceil(self._until - started)
            message = f"{self.trouble}; it is resting, and will be tried again in {wait} s"
            raise StillSilent(message) if self._silent else TargetError(message)
        if self._failures >= FAILURES_BEFORE_REST and self._rest:
            self._until = started + self._timeout  # one trial at a time
        until = self._until
        try:
            yield
        except Unsupported:
            self._recovered()
            raise
        except asyncio.CancelledError:
            # Sooner than that, the visitor has left or earlier requests have used the time up.
            if time.monotonic() - started >= self._timeout / 2:
                self._failed(f"no answer within {self._timeout:g} s", until, silent=True)
            elif self._until == until:
                self._until = 0.0
            raise
        except Exception as error:
            self._failed(str(error) if isinstance(error, TongchaError) else "it failed", until)
            raise
        self._recovered()

    def _recovered(self) -> None:
        if self._failures >= FAILURES_BEFORE_REST:
            log.info("%s answers again", self._id)
        self._failures, self._until, self.trouble = 0, 0.0, ""

    def _failed(self, trouble: str, until: float, silent: bool = False) -> None:
        if self._until > until:
            return  # it was sent before the rest began
        self._failures += 1
        self.trouble, self._silent = trouble, silent
        if self._failures >= FAILURES_BEFORE_REST and self._rest:
            trials = min(self._failures - FAILURES_BEFORE_REST, LONGEST_REST)
            rest = self._rest * min(2**trials, LONGEST_REST)
            self._until = time.monotonic() + rest
            log.warning("%s: %r; resting it for %g s", self._id, trouble, rest)
