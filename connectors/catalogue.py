"""A repository that is catalogued in the back office. Its store is its source."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from connectors.formats.links import LOCAL, confined
from connectors.formats.settings import FileSettings
from profiles.feed import Feed
from profiles.profile import Profile

#: The folder, beside the store, of attached files. Each is named after its content.
ATTACHMENTS = "attachments"

_ATTACHED = re.compile(rf"(?:{LOCAL})?({ATTACHMENTS}/[0-9a-f]{{32}}\.[a-z]{{3,4}})")


@dataclass(frozen=True)
class CatalogueSettings:
    """``structure`` is that of new records.

    With a ``dtd``, their form is its element ``records``, and ``mapping`` says what the values
    mean, as it does for files. ``required`` and ``choices`` add to any form, by element path.
    """

    structure: str = "mici"
    dtd: str = ""
    records: str = ""
    mapping: Mapping[str, str] = field(default_factory=dict)
    required: tuple[str, ...] = ()
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def targets(self, profile: Profile) -> dict[str, str]:
        """The mapping as the profile spells it. Raises ``SettingsError`` for a wrong key."""
        for path in (*self.required, *self.choices):
            profile.elements.canonical(path)
        return FileSettings((), mapping=self.mapping, structure=self.structure).targets(profile)


def feed(settings: CatalogueSettings, base: Path, profile: Profile) -> Feed:
    """There is nothing to read, so an ingest only brings the index up to date."""
    settings.targets(profile)
    return Feed([])


def attached_file(folder: Path, reference: str) -> Path | None:
    """The attachment that a record names, if the repository in this folder has it."""
    found = _ATTACHED.fullmatch(reference)
    return confined(folder / found[1], [folder / ATTACHMENTS]) if found else None
