"""tongcha restore"""

from pathlib import Path

import click

from gateway.commands._shared import config_option, config_path, counted, printable, tell
from profiles.errors import TongchaError


@click.command("restore")
@click.argument("archive", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--to",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to restore into.  [default: the configuration's, or this one]",
)
@click.option("--force", is_flag=True, help="Move aside what is in the way. Stop the server first.")
@click.option("--no-index", is_flag=True, help="Leave the indexes to `serve` or `ingest`.")
@config_option
def command(archive: Path, folder: Path | None, force: bool, no_index: bool) -> None:
    """Unpack what `tongcha backup` saved, and build the indexes again. Nothing is overwritten."""
    from gateway.commands._ingesting import Bars
    from gateway.config import load_config
    from gateway.operations.restore import restore
    from gateway.workspace import Workspace

    restored = restore(archive, folder or config_path().parent, force)
    if restored.replaced:
        tell(f"What was in the way is now in {restored.replaced}")
    click.echo(printable(f"Restored {restored.config} as it was at {restored.made}"))
    if no_index:
        return
    failed = []
    for id, repository in Workspace(load_config(restored.config)).local.items():
        if not repository.store_path.exists():
            continue
        bars = Bars(id)
        try:
            repository.refresh(bars)
            with repository.store() as store:
                click.echo(f"{id}: {counted(store.count(), 'record')}")
        except TongchaError as error:
            tell(f"error: {id}: {error}")
            failed.append(id)
        finally:
            bars.close()
    if failed:
        raise TongchaError(f"the records are restored, but not indexed: {', '.join(failed)}")
