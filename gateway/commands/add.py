"""tongcha add"""

import os
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from gateway.commands._shared import (
    config,
    config_option,
    config_path,
    map_option,
    printable,
    tell,
    workspace,
)
from profiles.errors import TongchaError

_KINDS = {
    "oai": "an OAI-PMH provider, which is harvested",
    "sru": "an SRU server, which is searched live",
    "z3950": "a Z39.50 address, which is searched live",
}


def _setting(pair: str) -> tuple[str, Any]:
    """A value is read as TOML if it is a list, a table, a number or a truth; else as text."""
    key, equals, text = (part.strip() for part in pair.partition("="))
    if not (key and equals):
        raise click.BadParameter(f"write {pair!r} as KEY=VALUE")
    with suppress(tomllib.TOMLDecodeError):
        value = tomllib.loads(f"value = {text}")["value"]
        if key != "version" and isinstance(value, str | int | float | list | dict):
            return key, value
    return key, text


@click.command("add")
@click.argument("id")
@click.argument("sources", metavar="PATH_OR_URL...", nargs=-1, required=True)
@click.option("--name", help="What visitors see the repository called.")
@click.option("--id", "id_column", metavar="COLUMN", help="The column that identifies a record.")
@map_option
@click.option("--encoding", help="The records' character set, if it cannot be detected.")
@click.option("--engine", help="The search engine for this repository.")
@click.option(
    "--connector",
    type=click.Choice(["files", "oai", "sru", "z3950"]),
    help="The kind of repository, if it cannot be detected.",
)
@click.option("--timeout", type=float, metavar="SECONDS", help="How long a search waits for it.")
@click.option("--username-env", metavar="VARIABLE", help="Where a server's user name is found.")
@click.option("--password-env", metavar="VARIABLE", help="Where its password is found.")
@click.option("--try", "word", metavar="WORD", default="", help="A word that a live target holds.")
@click.option(
    "--setting",
    "settings",
    metavar="KEY=VALUE",
    multiple=True,
    callback=lambda _context, _option, pairs: dict(map(_setting, pairs)),
    help="Any other key of the repository's table. Repeatable.",
)
@config_option
def command(
    id: str,
    sources: tuple[str, ...],
    id_column: str | None,
    word: str,
    settings: dict[str, Any],
    **options: Any,
) -> None:
    """Add a repository to the configuration, and ingest it or try it out.

    A path is a file, a folder or a glob; quote a glob so that later files are found too.
    Given an ID that exists, the paths join it. A URL is an OAI-PMH provider, which is harvested,
    or an SRU server; HOST:PORT/DATABASE is a Z39.50 server. Those two are searched live.

    \b
      tongcha add palace 'exports/*.csv' --name 故宮器物 --map era=date.created
      tongcha add university http://127.0.0.1:8000/oai
      tongcha add library 127.0.0.1:2100/books --timeout 3
    """
    from gateway.commands._ingesting import ingest_all
    from gateway.config.editing import editing, set_repository
    from gateway.detection import is_remote

    path = config_path()
    given = {k: v for k, v in (options | {"id": id_column}).items() if v or v == 0} | settings
    kind = given.get("connector")
    remote = kind != "files" and (kind or any(map(is_remote, sources)))
    with editing(path) as document:
        old = document.unwrap().get("repositories", {}).get(id, {})
        if not old and path.exists():
            _refuse_if_removed(id)
        if remote:
            found = _server(sources, given, old, document.get("timeout", 10.0))
        else:
            found = _files(sources, path, old)
        keys = {"name": old.get("name", id)} | found | given
        if "mapping" in keys:
            keys["mapping"] = old.get("mapping", {}) | keys["mapping"]
        is_live = keys["connector"] in ("sru", "z3950")
        if is_live and "encoding" in keys:
            keys["record_encoding"] = keys.pop("encoding")
        set_repository(document, id, keys)
        if is_live:
            set_repository(document, id, _probed(document.unwrap(), path, id, word))
        else:
            _try_out(document.unwrap(), path, id, old.get("paths", []))
    tell(f"{'Updated' if old else 'Added'} {id} in {path}")
    if not is_live and ingest_all(workspace(), [id])[id].failed:
        raise SystemExit(1)


def _refuse_if_removed(id: str) -> None:
    """The back office keeps a removed repository's records, which a new one would delete."""
    from gateway.managing.removing import removals
    from gateway.staff.refusals import Refusal

    if id.casefold() in map(str.casefold, removals(config())):
        raise Refusal("id-removed", id=id)


def _server(
    sources: tuple[str, ...], given: dict[str, Any], old: dict[str, Any], timeout: float
) -> dict[str, Any]:
    from gateway.detection import detect

    if len(sources) > 1:
        raise TongchaError("a server is a repository by itself; add each under an id of its own")
    known = {key: value for key, value in old.items() if key != "connector"} | given
    found = detect(sources[0], known, float(known.get("timeout", timeout)))
    if old and any(old.get(key) != found.get(key) for key in ("connector", "url", "address")):
        raise TongchaError("that id is taken by another repository")
    click.echo(f"This is {_KINDS[found['connector']]}.")
    if found["connector"] == "oai":
        from connectors.oai import identify

        said = (identify(found["url"]) or {}).items()
        for line in (f"  {key}: {value}" for key, value in said if value):
            click.echo(printable(line))
    return found


def _probed(table: dict[str, Any], path: Path, id: str, word: str) -> dict[str, Any]:
    """The settings that were found to work. A target that does not answer is refused."""
    from gateway.config.model import parse_config
    from gateway.probing import probe
    from gateway.workspace import Workspace

    found = probe(Workspace(parse_config(table, path)), id, word, adapt=True)
    for line in found.findings:
        click.echo(printable(line))
    for problem in found.problems:
        tell(f"{problem.severity}: {problem}")
    if found.failed:
        raise TongchaError(f"{id} was not added, and {path} is unchanged")
    old = table["repositories"][id]
    points = old.get("access_points", {}) | found.keys.get("access_points", {})
    keys = found.keys | {"access_points": points}
    return {k: v for k, v in keys.items() if v or k in old or k == "element_set"}


def _files(sources: tuple[str, ...], file: Path, old: dict[str, Any]) -> dict[str, Any]:
    if old.get("connector", "files") != "files":
        raise TongchaError(f"that id is taken by a repository of the kind {old['connector']!r}")
    base, paths = file.absolute().parent, []
    for source in sources:
        whole = Path(os.path.normpath(Path(source).expanduser().absolute()))
        paths.append((whole.relative_to(base) if whole.is_relative_to(base) else whole).as_posix())
    earlier = old.get("paths", [])
    earlier = [earlier] if isinstance(earlier, str) else earlier
    return {"connector": "files", "paths": list(dict.fromkeys([*earlier, *paths]))}


def _try_out(table: dict[str, Any], path: Path, id: str, earlier: list[str] | str) -> None:
    """Refuse, before the configuration is saved, a source that gives no record at all."""
    from gateway.config.model import parse_config
    from gateway.workspace import Workspace
    from profiles.feed import Found, Problem

    keys, kept = table["repositories"][id], [earlier] if isinstance(earlier, str) else earlier
    if added := [written for written in keys.get("paths", []) if written not in kept]:
        keys["paths"] = added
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
    raise TongchaError(f"{id} was not {'updated' if earlier else 'added'}, and {path} is unchanged")
