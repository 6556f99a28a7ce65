"""tongcha inspect"""

from pathlib import Path

import click

from gateway.commands._shared import map_option, print_json, tell


@click.command("inspect")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@map_option
def command(files: tuple[str, ...], mapping: dict[str, str]) -> None:
    """Show how files would be read, as a JSON line for each record.

    It needs no configuration and stores nothing. Private fields are shown, and marked.
    """
    from connectors.files import FileSettings, feed

    from profiles.dates import DateReader
    from profiles.feed import Found, Problem
    from profiles.profile import load_profile

    profile, dates = load_profile(), DateReader()
    found = feed(FileSettings(paths=files, mapping=mapping), Path.cwd(), profile)
    failed = False
    for events in (found.problems, *(part.read("") for part in found.parts)):
        for event in events:
            if isinstance(event, Problem):
                failed |= event.severity == "error"
                tell(f"{event.severity}: {event}")
            elif isinstance(event, Found):
                record = event.record
                span, private = dates.date(record).span, profile.structure(record.structure).private
                fields = [f._asdict() | {"private": f.path in private} for f in record.fields]
                print_json(
                    {
                        "id": record.id,
                        "title": record.title,
                        "years": span and list(span),
                        "dc": record.dc(),
                        "fields": fields,
                        "url": record.url,
                        "thumbnail": record.thumbnail,
                        "structure": record.structure,
                    }
                )
    if failed:
        raise SystemExit(1)
