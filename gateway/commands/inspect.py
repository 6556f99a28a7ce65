"""tongcha inspect"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gateway.commands._shared import map_option, print_json, tell

if TYPE_CHECKING:
    from connectors.files import FileSettings
    from profiles.feed import Event
    from profiles.profile import Profile


@click.command("inspect")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@map_option
@click.option(
    "--columns", is_flag=True, help="List the columns and where they go, not the records."
)
@click.option("--limit", type=click.IntRange(1), help="Stop after this many records.")
@click.option("--id", metavar="COLUMN", help="The column or path that identifies a record.")
@click.option("--format", help="csv, tsv, json, jsonl, xml, html, workbook or marc.")
@click.option("--encoding", help="The files' character set, if it cannot be detected.")
@click.option("--delimiter", help="The character between cells; \\t for a tab.")
@click.option("--header", type=int, metavar="ROW", help="The header's row; 0 for none.")
@click.option("--sheet", help="A sheet's name or number.")
@click.option("--records", metavar="PATH", help="The XPath or JSON path of the records.")
@click.option("--separator", help="What separates several values in a cell.")
@click.option("--structure", help="The profile's structure for these records.")
@click.option(
    "--profile",
    "profiles",
    multiple=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="A profile file of your own. Repeatable.",
)
def command(
    files: tuple[str, ...],
    columns: bool,
    limit: int | None,
    profiles: tuple[Path, ...],
    **options: Any,
) -> None:
    """Show how files would be read, as a JSON line for each record.

    It needs no configuration and stores nothing. Private fields are shown, and marked. The options
    are a repository's keys of the same names.
    """
    from connectors.files import FileSettings, feed
    from profiles.profile import load_profile
    from profiles.tables import convert

    given = {key: value for key, value in options.items() if value is not None}
    if given.get("delimiter") == "\\t":
        given["delimiter"] = "\t"
    settings = convert(FileSettings, given | {"paths": files}, "tongcha inspect")
    profile = load_profile(profiles)
    found = feed(settings, Path.cwd(), profile)
    failed = _print_records(found.problems, profile, None)
    if columns:
        for part in found.parts:
            failed |= _print_columns(part.name, part.read(""), settings, profile)
    else:
        events = chain.from_iterable(part.read("") for part in found.parts)
        failed |= _print_records(events, profile, limit)
    if failed:
        raise SystemExit(1)


def _print_records(events: Iterable[Event], profile: Profile, limit: int | None) -> bool:
    """Whether there was an error."""
    from profiles.dates import DateReader
    from profiles.feed import Found, Problem

    dates, failed, count = DateReader(), False, 0
    for event in events:
        if isinstance(event, Problem):
            failed |= event.severity == "error"
            tell(f"{event.severity}: {event}")
        elif isinstance(event, Found):
            record = event.record
            span, private = dates.date(record).span, profile.structure(record.structure).private
            print_json(
                {
                    "id": record.id,
                    "title": record.title,
                    "years": span and list(span),
                    "dc": record.dc(),
                    "fields": [f._asdict() | {"private": f.path in private} for f in record.fields],
                    "url": record.url,
                    "thumbnail": record.thumbnail or next(iter(record.pictures), None),
                    "pictures": record.pictures,
                    "structure": record.structure,
                }
            )
            if (count := count + 1) == limit:
                break
    return failed


def _print_columns(
    name: str, events: Iterable[Event], settings: FileSettings, profile: Profile
) -> bool:
    """Whether the file could not be read at all."""
    from connectors.files import describe_columns
    from gateway.commands._table import print_table
    from profiles.feed import Problem

    columns = describe_columns(Path(name), settings, profile)
    if not columns:
        first = next(
            (e for e in events if not isinstance(e, Problem) or e.severity == "error"), None
        )
        tell(
            f"error: {first}"
            if isinstance(first, Problem)
            else f"{name}: its format has no columns"
        )
        return isinstance(first, Problem)
    tell(name)
    rows = [(c.name, c.target or "-", " | ".join(s[:30] for s in c.samples)) for c in columns]
    print_table(("column", "goes to", "values"), rows)
    return False
