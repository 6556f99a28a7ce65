"""Authority control: the names of people, subjects, places and times, and a search's expansion."""

from profiles.authorities.expansion import Expansion
from profiles.authorities.library import Authorities
from profiles.authorities.model import KINDS, STARTER, Authority, Kind, make_id
from profiles.authorities.starter_set import starter

__all__ = [
    "KINDS",
    "STARTER",
    "Authorities",
    "Authority",
    "Expansion",
    "Kind",
    "make_id",
    "starter",
]
