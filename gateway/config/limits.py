"""The [limits] table: the same on every door."""

from dataclasses import dataclass, fields

from profiles.tables import BadValue


@dataclass(frozen=True)
class Limits:
    query_length: int = 2000
    clauses: int = 200
    nesting: int = 32
    page_size: int = 1000
    page_depth: int = 1_000_000

    def __post_init__(self) -> None:
        for field in fields(self):
            if getattr(self, field.name) < 1:
                raise BadValue(field.name, "a limit is at least 1")
