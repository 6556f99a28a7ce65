"""The [site] table: how the gateway presents itself."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SiteSettings:
    name: str = "通查 Tongcha"
    description: str = ""
