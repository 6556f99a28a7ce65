"""The profile: elements, access points, facets and each structure's settings, read from TOML."""

from profiles.profile.elements import Element, Elements
from profiles.profile.loading import load_profile
from profiles.profile.model import AccessPoint, Facet, IndexField, PathSet, Profile, Structure

__all__ = [
    "AccessPoint",
    "Element",
    "Elements",
    "Facet",
    "IndexField",
    "PathSet",
    "Profile",
    "Structure",
    "load_profile",
]
