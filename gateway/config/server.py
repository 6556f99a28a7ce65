"""The [server] table."""

import re
from dataclasses import dataclass
from ipaddress import ip_network
from typing import Literal

from profiles.tables import BadValue

LOOPBACK = ("127.0.0.0/8", "::1")

_SITE = r"https?://([\w.-]+|\[[0-9a-fA-F:.]+\])(:[0-9]{1,5})?"


def check_networks(key: str, networks: tuple[str, ...]) -> None:
    for network in networks:
        try:
            ip_network(network, strict=False)
        except ValueError:
            message = f'{network!r} is no address or network, such as "10.0.0.0/8"'
            raise BadValue(key, message) from None


@dataclass(frozen=True)
class ServerSettings:
    """``public_url`` is the address that visitors use, where a proxy stands in front."""

    host: str = "127.0.0.1"
    port: int = 8080
    z3950_port: int | None = None
    workers: int = 1
    public_url: str = ""
    allowed_origins: tuple[str, ...] = ("*",)
    trusted_proxies: tuple[str, ...] | None = None
    log_format: Literal["text", "json"] = "text"
    log_requests: bool = False

    def __post_init__(self) -> None:
        for key, port in (("port", self.port), ("z3950_port", self.z3950_port or 0)):
            if not 0 <= port <= 65535:
                raise BadValue(key, "a port is a number from 0 to 65535")
        if self.workers < 1:
            raise BadValue("workers", "there must be at least one")
        if self.public_url and not re.fullmatch(rf"{_SITE}(/[^\s?#]*)?", self.public_url):
            raise BadValue("public_url", "write it like https://example.org/search")
        for origin in self.allowed_origins:
            if not re.fullmatch(rf"\*|null|{_SITE}/?", origin, re.ASCII | re.IGNORECASE):
                message = f'write {origin!r} like "https://example.org", or give "*" for any site'
                raise BadValue("allowed_origins", message)
        check_networks("trusted_proxies", self.proxies)

    @property
    def proxies(self) -> tuple[str, ...]:
        """Unless they are named, a ``public_url`` stands for a proxy on this machine."""
        if self.trusted_proxies is None:
            return LOOPBACK if self.public_url else ()
        return self.trusted_proxies
