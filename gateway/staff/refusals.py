"""Why the back office will not do something, in a form that each language can word."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from profiles.errors import TongchaError


@cache
def wordings() -> dict[str, dict[str, Any]]:
    """By code: ``zh``, ``en`` and, unless it is 400, the HTTP ``status``."""
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


class Refusal(TongchaError):
    """``values`` fill the braces of the code's wording, and go into the API's answer too."""

    def __init__(self, code: str, /, **values: Any) -> None:
        super().__init__(wordings()[code]["en"].format(**values))
        self.code = code
        self.values = values
        self.status: int = wordings()[code].get("status", 400)
