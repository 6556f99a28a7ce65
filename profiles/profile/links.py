"""A record's link and pictures are often copies of its values, and are private if those are."""

import re
from collections.abc import Sequence
from dataclasses import replace
from urllib.parse import unquote

from profiles.record import Field, Record


def without_links_of(hidden: Sequence[Field], record: Record) -> Record:
    """``record`` has only its public fields. A link that one of those gives too stays."""

    def kept(link: str | None) -> str | None:
        own = _naming(hidden, link) if link else 0
        return None if link and own and own > _naming(record.fields, link) else link

    pictures = tuple(filter(kept, record.pictures))
    return replace(
        record, url=kept(record.url), thumbnail=kept(record.thumbnail), pictures=pictures
    )


def _naming(fields: Sequence[Field], link: str) -> int:
    """How much of the link one of the values spells. A file's name may lack folder and suffix."""
    if any(field.value == link for field in fields):
        return len(link)
    names = [_plain(field.value) for field in fields if field.path.endswith(".fileId")]
    spellings = (_plain(link), _plain(link).rpartition(".")[0])
    return max((len(n) for n in names if any(s.endswith(n) for s in spellings)), default=0)


def _plain(name: str) -> str:
    name = re.sub(r"^(file:)?(\.{0,2}/)*", "", unquote(name).replace("\\", "/"))
    return f"/{name.casefold()}"
