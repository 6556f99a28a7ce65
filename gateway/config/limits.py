"""The [limits] table: the same on every door."""

from dataclasses import dataclass, fields

from gateway.config.server import LOOPBACK, check_networks
from profiles.tables import BadValue


@dataclass(frozen=True)
class Limits:
    """``rate`` is requests a second from one client; ``concurrent_requests`` is for each worker."""

    query_length: int = 2000
    query_words: int = 400
    clauses: int = 200
    nesting: int = 32
    page_size: int = 1000
    page_depth: int = 1_000_000
    request_size: int = 1 << 16
    concurrent_requests: int = 128
    rate: float = 50.0
    burst: int = 500
    rate_exempt: tuple[str, ...] = LOOPBACK

    def __post_init__(self) -> None:
        for field in fields(self):
            if field.type is int and getattr(self, field.name) < 1:
                raise BadValue(field.name, "a limit is at least 1")
        if self.rate and not 0.001 <= self.rate <= 1e6:
            raise BadValue("rate", "give requests a second, from 0.001 to 1000000, or 0 for any")
        check_networks("rate_exempt", self.rate_exempt)
