"""Change the configuration file, keeping the operator's comments and layout."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import tomlkit
from filelock import FileLock
from tomlkit.items import Table, Whitespace

from gateway.config.model import parse_config
from indexers.durable import replace_file
from profiles.errors import SettingsError
from profiles.tables import read_text, read_toml

_NEW_FILE = """\
# Tongcha's configuration. Paths are relative to this file.
data_dir = "data"
"""


@contextmanager
def editing(path: Path) -> Iterator[Any]:
    """The file as a TOML document, saved afterwards if it is still a valid configuration."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.with_name(f".{path.name}.lock")):
            if path.exists():
                read_toml(path)  # names the line of a syntax error
            document = tomlkit.parse(read_text(path) if path.exists() else _NEW_FILE)
            yield document
            parse_config(document.unwrap(), path)
            replace_file(path, tomlkit.dumps(document).encode())
    except OSError as error:
        raise SettingsError(f"{error.filename or path}: {error.strerror}") from error


def set_repository(document: Any, id: str, keys: dict[str, Any]) -> None:
    """Set keys of a repository's table, which is made if need be."""
    repositories = document.setdefault("repositories", tomlkit.table(is_super_table=True))
    if id in repositories:
        repositories[id].update(keys)
    else:
        repositories[id] = keys


def take_repository(document: Any, id: str) -> dict[str, Any]:
    """Remove a repository's table and return it. Lines of comment stay where they are."""
    # To tomlkit, the comment above a table is the end of the table before it.
    comments = [
        (outer.value.body, at, re.findall(r"(?m)^[ \t]*#.*\n", table.as_string()))
        for name, outer in document.body
        if name == "repositories" and isinstance(outer, Table)
        for at, (key, table) in enumerate(outer.value.body)
        if key == id
    ]
    taken: dict[str, Any] = document.unwrap()["repositories"][id]
    del document["repositories"][id]
    for body, at, lines in comments:
        body[at] = (None, Whitespace("".join(lines)))
    return taken
