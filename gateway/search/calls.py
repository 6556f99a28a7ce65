"""Call one repository within its deadline, and turn whatever goes wrong into its status."""

import asyncio
import logging
import time
from collections.abc import Awaitable
from dataclasses import replace
from typing import TypeVar

from gateway.search.messages import Status
from gateway.search.source import Unsupported
from profiles.errors import QueryError, TongchaError

T = TypeVar("T")

log = logging.getLogger("tongcha.search")


class Call:
    """One repository's part in one request.

    Only its own time counts against its deadline, not the time spent waiting for the others.
    """

    def __init__(self, id: str, timeout: float) -> None:
        self.id = id
        self._timeout = timeout
        self._spent = 0.0
        self._status = Status(id)

    @property
    def ok(self) -> bool:
        return self._status.status == "ok"

    def status(self, total: int = 0, version: str = "") -> Status:
        took_ms = round(self._spent * 1000, 2)
        return replace(
            self._status, total=total if self.ok else 0, took_ms=took_ms, version=version
        )

    async def step(self, work: Awaitable[T]) -> T | None:
        """The result, or None if the repository has failed. A fault of the query is raised."""
        started = time.monotonic()
        try:
            async with asyncio.timeout(self._timeout - self._spent):
                return await work
        except TimeoutError as error:
            message = f"no answer within {self._timeout:g} s"
            message = str(error) if isinstance(error, TongchaError) else message
            self._status = Status(self.id, "timeout", message=message)
        except QueryError:
            raise
        except Unsupported as error:
            self._status = Status(self.id, "unsupported", message=str(error))
        except TongchaError as error:
            self._status = Status(self.id, "error", message=str(error))
        except Exception:
            log.exception("repository %s failed", self.id)
            self._status = Status(self.id, "error", message="it failed; the server's log says why")
        finally:
            self._spent += time.monotonic() - started
        return None
