"""The [server] table."""

from dataclasses import dataclass

from profiles.tables import BadValue


@dataclass(frozen=True)
class ServerSettings:
    """``public_url`` is the address that visitors use, where a proxy stands in front."""

    host: str = "127.0.0.1"
    port: int = 8080
    z3950_port: int | None = None
    workers: int = 1
    public_url: str = ""
    allowed_origins: tuple[str, ...] = ("*",)

    def __post_init__(self) -> None:
        for key, port in (("port", self.port), ("z3950_port", self.z3950_port or 0)):
            if not 0 <= port <= 65535:
                raise BadValue(key, "a port is a number from 0 to 65535")
        if self.workers < 1:
            raise BadValue("workers", "there must be at least one")
        if self.public_url and not self.public_url.startswith(("http://", "https://")):
            raise BadValue("public_url", "it must start with http:// or https://")
