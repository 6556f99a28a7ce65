"""The small model-written set of artists, object terms and places that comes with Tongcha."""

from functools import cache
from typing import Any

from profiles.authorities.model import DATA, STARTER, Authority, Kind, make_id

_FILES: dict[Kind, str] = {"person": "people.txt", "subject": "subjects.txt", "place": "places.txt"}
_LISTS = {"aliases", "broader", "narrower", "related"}


@cache
def starter() -> tuple[Authority, ...]:
    """Each file has a header and a line an entry; "|" separates columns and ";" names."""
    entries = []
    for kind, file in _FILES.items():
        lines = (DATA / file).read_text("utf-8").splitlines()
        header, *rows = (line.split("|") for line in lines if line and not line.startswith("#"))
        for row in rows:
            fields: dict[str, Any] = {
                column: tuple(cell.split(";")) if column in _LISTS else cell
                for column, cell in zip(header, row, strict=False)
                if cell
            }
            id = make_id(kind, fields["name"], STARTER)
            entries.append(Authority(id, kind, sources=(STARTER,), **fields))
    return tuple(entries)
