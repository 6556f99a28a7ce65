"""Options and output that the commands share."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from gateway.config import Config
    from gateway.workspace import Workspace

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def _remember_config(context: click.Context, _: click.Parameter, path: Path | None) -> None:
    if path is not None:
        context.meta["config"] = path


config_option = click.option(
    "--config",
    "-c",
    type=click.Path(dir_okay=False, path_type=Path),
    expose_value=False,
    callback=_remember_config,
    help="The configuration file.  [default: $TONGCHA_CONFIG, else tongcha.toml]",
)

map_option = click.option(
    "--map",
    "mapping",
    metavar="COLUMN=PATH",
    multiple=True,
    callback=lambda _context, _option, pairs: dict(map(_split_pair, pairs)),
    help="Send a column to an element path, such as era=date.created. Repeatable.",
)


def _split_pair(pair: str) -> tuple[str, str]:
    column, equals, path = pair.rpartition("=")
    if not (equals and column):
        raise click.BadParameter(f"write {pair!r} as COLUMN=PATH")
    return column, path.strip()


def config_path() -> Path:
    given = click.get_current_context().meta.get("config")
    return Path(given or os.environ.get("TONGCHA_CONFIG") or "tongcha.toml")


def config() -> Config:
    from gateway.config import load_config

    return load_config(config_path())


def workspace() -> Workspace:
    from gateway.workspace import Workspace

    return Workspace(config())


def printable(text: str) -> str:
    """Text from a record or a file, unable to move the cursor or start a line of its own."""
    return _CONTROL.sub(" ", text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def tell(message: str) -> None:
    """Progress and warnings go to standard error."""
    click.echo(printable(message), err=True)


def print_json(body: object, indent: bool = False) -> None:
    import orjson

    click.echo(orjson.dumps(body, option=orjson.OPT_INDENT_2 if indent else None).decode())
