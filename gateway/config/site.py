"""The [site] table: how the gateway presents itself."""

import re
from dataclasses import dataclass
from pathlib import PurePath
from typing import Literal

from profiles.tables import BadValue

Language = Literal["zh-Hant", "zh-Hans", "en"]

LOGO_TYPES = {
    ".avif": "image/avif",
    ".gif": "image/gif",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".webp": "image/webp",
}


@dataclass(frozen=True)
class SiteSettings:
    """``logo`` is a file or a web address. ``language`` is for those who ask for none of ours."""

    name: str = "通查 Tongcha"
    description: str = ""
    logo: str = ""
    color: str = "#9c3d28"
    language: Language = "zh-Hant"

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise BadValue("name", "it cannot be empty")
        if not re.fullmatch(r"#(?:[0-9a-fA-F]{3}){1,2}", self.color):
            raise BadValue("color", f'write {self.color!r} in hexadecimal, like "#9c3d28"')
        if self.logo_is_file and PurePath(self.logo).suffix.lower() not in LOGO_TYPES:
            kinds = ", ".join(LOGO_TYPES)
            raise BadValue("logo", f"give an http(s) address, or a file that ends in {kinds}")

    @property
    def logo_is_file(self) -> bool:
        return bool(self.logo) and not self.logo.lower().startswith(("http://", "https://"))
