"""tongcha backup"""

from datetime import datetime
from pathlib import Path

import click

from gateway.commands._shared import config, config_option, printable, tell


@click.command("backup")
@click.argument("archive", type=click.Path(path_type=Path), default=".")
@click.option("--force", is_flag=True, help="Replace an archive of this name.")
@config_option
def command(archive: Path, force: bool) -> None:
    """Save the configuration and the data folder in one .tar.gz, also while serving.

    ARCHIVE is a file, or a folder in which a dated one is made. It holds private values and the
    staff's password hashes. Indexes, and source files outside the data folder, are left out.
    """
    from gateway.operations.backup import back_up

    if archive.is_dir():
        archive /= f"tongcha-{datetime.now():%Y%m%d-%H%M%S}.tar.gz"
    contents = back_up(config(), archive, force)
    for written, name in contents.moved.items():
        tell(f"{written} will be restored as {name}")
    size = archive.stat().st_size / 2**20
    tell(f"{len(contents.files) + 1:,} files, {size:,.1f} MB")
    click.echo(printable(str(archive)))
