"""tongcha check"""

import click

from gateway.commands._shared import config_option, tell, workspace


@click.command("check")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@config_option
def command(ids: tuple[str, ...]) -> None:
    """Test the configuration, profiles, authorities and files, changing nothing."""
    from profiles.feed import Found, Problem

    space = workspace()
    problems = list(space.problems)
    for id in space.chosen(ids):
        feed, records = space.feed(id), 0
        problems += feed.problems
        for part in feed.parts:
            for event in part.read(""):
                records += isinstance(event, Found)
                problems += [event] if isinstance(event, Problem) else []
        click.echo(f"{id}: {records:,} records can be read")
    for problem in problems:
        tell(f"{problem.severity}: {problem}")
    if any(problem.severity == "error" for problem in problems):
        raise SystemExit(1)
