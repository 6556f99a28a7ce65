"""tongcha add"""

import os
from pathlib import Path
from typing import Any

import click

from gateway.commands._shared import config_option, config_path, map_option, tell, workspace
from profiles.errors import TongchaError


@click.command("add")
@click.argument("id")
@click.argument("sources", metavar="PATH_OR_URL...", nargs=-1, required=True)
@click.option("--name", help="What visitors see the repository called.")
@click.option("--id", "id_column", metavar="COLUMN", help="The column that identifies a record.")
@map_option
@click.option("--encoding", help="The files' character set, if it cannot be detected.")
@click.option("--engine", help="The search engine for this repository.")
@config_option
def command(
    id: str,
    sources: tuple[str, ...],
    name: str | None,
    id_column: str | None,
    mapping: dict[str, str],
    encoding: str | None,
    engine: str | None,
) -> None:
    """Add a repository to the configuration, and ingest it.

    A path is a file, a folder or a glob; quote a glob so that later files are found too.
    Given an ID that exists, the paths join it.

    \b
      tongcha add palace 'exports/*.csv' --name 故宮器物 --map era=date.created
    """
    from gateway.commands._ingesting import ingest_all
    from gateway.config.editing import editing, set_repository

    path = config_path()
    options = {"id": id_column, "encoding": encoding, "engine": engine, "mapping": mapping}
    with editing(path) as document:
        old = document.unwrap().get("repositories", {}).get(id, {})
        keys = {"name": name or old.get("name", id), **_files(sources, path, old)}
        keys |= {key: value for key, value in options.items() if value}
        if mapping:
            keys["mapping"] = old.get("mapping", {}) | mapping
        set_repository(document, id, keys)
        _try_out(document.unwrap(), path, id)
    tell(f"{'Updated' if old else 'Added'} {id} in {path}")
    if ingest_all(workspace(), [id])[id].failed:
        raise SystemExit(1)


def _files(sources: tuple[str, ...], config: Path, old: dict[str, Any]) -> dict[str, Any]:
    if old.get("connector", "files") != "files":
        raise TongchaError(f"that id is taken by a repository of the kind {old['connector']!r}")
    base, paths = config.absolute().parent, []
    for source in sources:
        whole = Path(os.path.normpath(Path(source).expanduser().absolute()))
        paths.append((whole.relative_to(base) if whole.is_relative_to(base) else whole).as_posix())
    earlier = old.get("paths", [])
    earlier = [earlier] if isinstance(earlier, str) else earlier
    return {"connector": "files", "paths": list(dict.fromkeys([*earlier, *paths]))}


def _try_out(table: dict[str, Any], path: Path, id: str) -> None:
    """Refuse, before the configuration is saved, a repository that gives no record at all."""
    from gateway.config.model import parse_config
    from gateway.workspace import Workspace
    from profiles.feed import Found, Problem

    feed = Workspace(parse_config(table, path)).feed(id)
    problems = [problem for problem in feed.problems if problem.severity == "error"]
    for part in feed.parts if not problems else ():
        for event in part.read(""):
            if isinstance(event, Found):
                return
            if isinstance(event, Problem) and event.severity == "error" and len(problems) < 10:
                problems.append(event)
    for problem in problems:
        tell(f"error: {problem}")
    raise TongchaError(f"{id} was not added, and {path} is unchanged")
