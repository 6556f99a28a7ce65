"""The `tongcha` command: each module of ``gateway.commands`` is one subcommand."""

import io
import pkgutil
import sys
from importlib import import_module
from typing import Any

import click

from gateway import commands
from gateway.commands._shared import config_option, printable
from gateway.garbage import collect_less_often
from gateway.logs import start_logging
from profiles.errors import TongchaError


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = pkgutil.iter_modules(commands.__path__)
        return sorted(module.name for module in modules if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except TongchaError as error:
            raise click.ClickException(printable(str(error))) from error


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="tongcha")
@config_option
def main() -> None:
    """One search across the catalogues of many museums, libraries and archives.

    \b
    Try it:          tongcha demo
    Your own files:  tongcha add palace exports/*.csv
                     tongcha search 掐絲琺瑯
                     tongcha serve
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    start_logging()
    collect_less_often()
