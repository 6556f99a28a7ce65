"""What live targets share. The names here are part of the plug-in interface."""

from connectors.targets.interface import (
    Question,
    Reply,
    Target,
    TargetError,
    TooComplex,
    Unsupported,
)
from connectors.targets.settings import TargetSettings

__all__ = [
    "Question",
    "Reply",
    "Target",
    "TargetError",
    "TargetSettings",
    "TooComplex",
    "Unsupported",
]
