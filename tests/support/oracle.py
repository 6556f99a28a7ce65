"""What a search means, by brute force: no tokens, no index, only a scan of folded values."""

import re
import unicodedata

from profiles.text.folding import Folding

fold = Folding().fold


def is_chinese(character):
    name = unicodedata.name(character, "CJK")  # private-use characters have no name
    return name.startswith("CJK") and character > "\u2e7f"


def squeezed(value):
    """Folded, and without the spaces that do not separate Chinese characters."""
    return re.sub(r"\s+", "", fold(value))


class Scan:
    """Finds Chinese strings in records, given as {key: [values]}."""

    def __init__(self, records):
        self.texts = {key: "\n".join(map(squeezed, values)) for key, values in records.items()}

    def holding(self, chinese):
        wanted = squeezed(chinese)
        return {key for key, text in self.texts.items() if wanted in text}
