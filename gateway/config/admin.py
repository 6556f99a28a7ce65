"""The [admin] table: the back office's limits."""

from dataclasses import dataclass, fields

from profiles.tables import BadValue

#: The back office's own folder in the data folder. No repository's id starts with "_".
FOLDER = "_admin"


@dataclass(frozen=True)
class AdminSettings:
    """Sizes are in megabytes. A session ends after ``idle_hours`` without a request."""

    upload_size: int = 100
    attachment_size: int = 25
    idle_hours: int = 12

    def __post_init__(self) -> None:
        for field in fields(self):
            if getattr(self, field.name) < 1:
                raise BadValue(field.name, "a limit is at least 1")
