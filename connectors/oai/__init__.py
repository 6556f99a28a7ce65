"""Harvest an OAI-PMH provider. See docs/oai.md."""

from pathlib import Path

from connectors.oai.harvest import Harvest
from connectors.oai.replies import Server
from connectors.oai.settings import OaiSettings
from profiles.errors import TongchaError
from profiles.feed import Feed, Part
from profiles.profile import Profile
from profiles.tables import BadValue

__all__ = ["OaiSettings", "feed", "identify"]

_PART = "harvest"


def feed(settings: OaiSettings, base: Path, profile: Profile) -> Feed:
    """One part for all sets, so that a record which leaves one set stays while it is in another."""
    part = Part(_PART, lambda state: Harvest(settings, profile, state).events(), unique_ids=True)
    return Feed([part], covers=lambda name: name == _PART)


def identify(url: str) -> dict[str, str] | None:
    """The server's ``name``, ``granularity`` and ``deletions``, if it speaks OAI-PMH."""
    try:
        return Server(OaiSettings(url, retries=0, max_wait=0, reply_timeout=15)).identify()
    except (BadValue, TongchaError):
        return None
