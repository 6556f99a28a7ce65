"""The [oai] table."""

import re
from dataclasses import dataclass

from profiles.tables import BadValue

_DOMAIN = re.compile(r"[a-zA-Z][a-zA-Z0-9-]*(?:\.[a-zA-Z][a-zA-Z0-9-]*)+")
_EMAIL = re.compile(r"[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+")


@dataclass(frozen=True)
class OaiProviderSettings:
    """``identifier`` is part of every record's OAI identifier. ``withheld`` are not offered."""

    identifier: str = "tongcha.localhost"
    admin_email: str = "nobody@tongcha.invalid"
    page_size: int = 200
    withheld: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not _DOMAIN.fullmatch(self.identifier):
            rule = 'a domain name whose parts start with a letter, like "museum.example.org"'
            raise BadValue("identifier", f"give {rule}")
        if not (_EMAIL.fullmatch(self.admin_email) and self.admin_email.isprintable()):
            raise BadValue("admin_email", f"{self.admin_email!r} is not an e-mail address")
        if not 1 <= self.page_size <= 5000:
            raise BadValue("page_size", "give a number from 1 to 5,000")
