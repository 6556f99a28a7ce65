"""The keys that every live target takes."""

import os
from dataclasses import dataclass

from connectors.targets.charsets import query_codec
from connectors.targets.interface import TargetError
from profiles.errors import SettingsError
from profiles.tables import BadValue


@dataclass(frozen=True, kw_only=True)
class TargetSettings:
    """docs/targets.md explains each key. A ``block`` of 0 is chosen by the gateway."""

    query_encoding: str = "utf-8"
    expand: bool = True
    max_terms: int = 24
    block: int = 0
    max_records: int = 10_000
    max_reply_mb: float = 8.0
    connections: int = 8
    rest: float = 5.0
    username_env: str = ""
    password_env: str = ""

    def __post_init__(self) -> None:
        try:
            query_codec(self.query_encoding)
        except SettingsError as error:
            raise BadValue("query_encoding", str(error)) from error
        for key, least, most in (
            ("max_terms", 1, 1000),
            ("block", 0, 1000),
            ("max_records", 1, 100_000),
            ("max_reply_mb", 0.01, 256),
            ("connections", 1, 100),
            ("rest", 0, 3600),
        ):
            if not least <= getattr(self, key) <= most:
                raise BadValue(key, f"give a number from {least} to {most:,}")
        if self.password_env and not self.username_env:
            raise BadValue("username_env", "a password needs a user name")

    @property
    def max_reply_bytes(self) -> int:
        return int(self.max_reply_mb * (1 << 20))

    def credentials(self) -> tuple[str, str] | None:
        """The user name and password, read from the environment at each use."""
        if not self.username_env:
            return None
        for key in ("username_env", "password_env"):
            if getattr(self, key) and getattr(self, key) not in os.environ:
                raise TargetError(f"the environment variable that {key} names is not set")
        return os.environ[self.username_env], os.environ.get(self.password_env, "")
