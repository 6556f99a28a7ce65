"""Change the configuration file, keeping the operator's comments and layout."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import tomlkit
from filelock import FileLock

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
