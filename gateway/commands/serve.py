"""tongcha serve"""

import logging

import click

from gateway.commands._shared import config, config_option
from gateway.logs import start_logging

PORT = click.IntRange(0, 65535)


@click.command("serve")
@click.option("--host", help="The address to listen on.  [default: 127.0.0.1]")
@click.option("--port", type=PORT, help="For HTTP; 0 is any free port.  [default: 8080]")
@click.option("--z3950-port", type=PORT, help="For Z39.50.  [default: 2100]")
@click.option("--workers", type=click.IntRange(1), help="Processes to run.  [default: 1]")
@config_option
def command(
    host: str | None, port: int | None, z3950_port: int | None, workers: int | None
) -> None:
    """Open every door: the page, the JSON API, SRU, OAI-PMH and Z39.50.

    Finished ingests, and changes to the configuration, profiles and authorities, are picked up
    while it runs; SIGHUP loads the settings again too. Options override the [server] table.
    """
    from gateway.http.serving import address, ignore_hang_ups, listen, serve
    from gateway.running import prepared

    ignore_hang_ups()
    loaded = config()
    settings = loaded.server
    start_logging(logging.INFO, settings.log_format)
    workspace = prepared(loaded, largest=0)
    listeners = listen(
        host or settings.host,
        settings.port if port is None else port,
        settings.z3950_port if z3950_port is None else z3950_port,
    )
    z3950 = f" and Z39.50 on {address(listeners.z3950)}" if listeners.z3950 else ""
    click.echo(f"Serving http://{address(listeners.http)}/{z3950}")
    serve(workspace, listeners, workers or settings.workers)
