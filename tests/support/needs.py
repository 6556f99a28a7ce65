"""Things from outside the checkout. A missing one skips a test, except in CI, where it fails."""

import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"


def lacking(reason):
    if os.environ.get("CI"):
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


def shared(relative):
    """A file or folder of the real data and standards beside the checkout."""
    path = SHARED / relative
    if not path.exists():
        lacking(f"../shared/{relative} is missing")
    return path


def program(name):
    """The path of an outside program."""
    return shutil.which(name) or lacking(f"{name} is not installed")
