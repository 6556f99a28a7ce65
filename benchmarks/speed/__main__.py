"""python -m benchmarks.speed [PART…]: print each part's tables as Markdown."""

import tempfile
from functools import partial
from pathlib import Path

import click

from benchmarks.speed import against_whoosh, against_zebra, quality, scaling

PARTS = {
    "chinese": partial(against_zebra.measure, corpus="chinese"),
    "workers": against_zebra.workers,
    "whoosh": against_whoosh.measure,
    "repositories": scaling.repositories,
    "start": scaling.start,
    "drcd": quality.drcd,
    "titles": quality.known_items,
    "agreement": quality.agreement,
    "all": partial(against_zebra.measure, corpus="all"),
    "large": scaling.large,
}


def _figure(number):
    return f"{number:,.{0 if number >= 100 else 1 if number >= 2 else 3}f}"


@click.command()
@click.argument("parts", type=click.Choice(list(PARTS)), nargs=-1)
def main(parts):
    """Run these parts, or all of them. `large` needs 15 GB of temporary space."""
    with tempfile.TemporaryDirectory(prefix="tongcha-speed-") as work:
        for part in parts or PARTS:
            for title, rows in PARTS[part](Path(work)):
                columns = list(next(iter(rows.values())))
                click.echo(f"\n{part}: {title}\n\n| | {' | '.join(columns)} |")
                click.echo("|---" + "|---:" * len(columns) + "|")
                for name, row in rows.items():
                    click.echo(f"| {name} | {' | '.join(map(_figure, row.values()))} |")


main()
