"""The keys of a repository that is harvested."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from connectors.formats.charsets import codec_named
from profiles.durations import seconds_in
from profiles.tables import BadValue


@dataclass(frozen=True)
class OaiSettings:
    """docs/oai.md explains each key."""

    url: str
    set: str = ""
    sets: tuple[str, ...] = ()
    metadata_prefix: str = "oai_dc"
    encoding: str = ""
    full_every: str = ""
    reply_timeout: float = 120.0
    max_reply_mb: float = 64.0
    retries: int = 3
    max_wait: float = 600.0
    username_env: str = ""
    password_env: str = ""

    def __post_init__(self) -> None:
        try:
            parts = urlsplit(self.url)
            is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        except ValueError:
            is_sound = False
        if not is_sound:
            raise BadValue("url", "give the server's http:// or https:// address")
        if "@" in parts.netloc:
            raise BadValue("url", "keep credentials out of it; use username_env and password_env")
        if not self.metadata_prefix:
            raise BadValue("metadata_prefix", "it cannot be empty")
        if self.encoding and codec_named(self.encoding) is None:
            raise BadValue("encoding", f"{self.encoding!r} is not a known character set")
        if self.full_every not in ("", "never"):
            seconds_in(self.full_every, "full_every")
        for key, least, most in (
            ("reply_timeout", 0.1, 3600),
            ("max_reply_mb", 0.01, 1024),
            ("retries", 0, 10),
            ("max_wait", 0, 86_400),
        ):
            if not least <= getattr(self, key) <= most:
                raise BadValue(key, f"give a number from {least} to {most:,}")
        if self.password_env and not self.username_env:
            raise BadValue("username_env", "a password needs a user name")

    @property
    def chosen_sets(self) -> list[str]:
        """The empty name stands for the whole server."""
        return sorted({self.set, *self.sets} - {""}) or [""]
