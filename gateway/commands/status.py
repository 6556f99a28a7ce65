"""tongcha status"""

import click

from gateway.commands._shared import config_option, print_json, workspace
from gateway.commands._table import print_table


@click.command("status")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option(
    "--json", "as_json", is_flag=True, help="Print JSON, with each last ingest's summary."
)
@config_option
def command(ids: tuple[str, ...], as_json: bool) -> None:
    """Show each repository's counts and freshness."""
    from dataclasses import asdict

    from gateway.status import standing

    space = workspace()
    found = [standing(space, id) for id in space.chosen(ids)]
    if as_json:
        return print_json({"repositories": list(map(asdict, found))}, indent=True)
    rows = [
        [
            each.id,
            each.name,
            each.connector,
            each.engine or "-",
            "-" if each.records is None else each.records,
            each.last_ingest["finished"] if each.last_ingest else "-",
            each.state,
        ]
        for each in found
    ]
    return print_table(["ID", "NAME", "KIND", "ENGINE", "RECORDS", "LAST INGEST", "STATE"], rows)
