"""tongcha ingest"""

import click

from gateway.commands._shared import config_option, tell, workspace


@click.command("ingest")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option("--prune", is_flag=True, help="Also delete the records of missing and faulty files.")
@click.option("--full", is_flag=True, help="Read every file again, and harvest from the start.")
@click.option("--rebuild", is_flag=True, help="Build the index again from the store.")
@click.option("--strict", is_flag=True, help="Fail if even one record could not be read.")
@click.option("--verbose", "-v", is_flag=True, help="Show every problem, not only the first 50.")
@config_option
def command(
    ids: tuple[str, ...], prune: bool, full: bool, rebuild: bool, strict: bool, verbose: bool
) -> None:
    """Bring stores and indexes up to date.

    Only what was added, changed or removed is touched, and a running server picks up the result.
    Without an ID, all repositories. It fails if a whole file or source could not be read.
    """
    from gateway.commands._ingesting import ingest_all

    space = workspace()
    chosen = space.chosen(ids)
    for problem in space.problems:
        tell(f"{problem.severity}: {problem}")
    for id in ids:
        if id not in space.local:
            tell(f"{id} is searched live, so there is nothing to ingest")
    local = [id for id in chosen if id in space.local]
    for id in local if full else ():
        with space.local[id].writing() as store:
            store.forget_progress()
    summaries = ingest_all(space, local, prune, rebuild, verbose).values()
    if any(summary.failed or (strict and summary.errors) for summary in summaries):
        raise SystemExit(1)
