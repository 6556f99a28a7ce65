"""tongcha draft"""

import re
from pathlib import Path
from typing import Any

import click

from gateway.commands._shared import config, config_option, config_path, printable, tell
from gateway.commands._table import print_table
from profiles.errors import TongchaError, suggestion


@click.command("draft")
@click.argument("file", metavar="FILE.dtd", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--id", help="The new repository's id.  [default: the name of the record element]")
@click.option("--record", metavar="ELEMENT", help="The element of one record, if it is misjudged.")
@click.option("--dry-run", is_flag=True, help="Print the two drafts, and write nothing.")
@config_option
def command(file: Path, id: str | None, record: str | None, dry_run: bool) -> None:
    """Draft a mapping and a profile for XML of a new structure, from its DTD.

    The mapping goes into the configuration as a repository without files, and the profile into
    ID.profile.toml beside it. Look them over, then add the files.

    \b
      tongcha draft specimen.dtd
      tongcha add specimen 'specimens/*.xml'
    """
    import tomlkit

    from connectors.formats.dtd import SHIPPED, read_dtd
    from connectors.formats.dtd.drafting import draft
    from profiles.profile import load_profile

    dtd, path = read_dtd(file), config_path()
    for line, repair in dtd.repairs:
        tell(f"note: {file}:{line}: {repair}")
    if record and record not in dtd.elements:
        raise TongchaError(f"{file} does not declare {record!r}{suggestion(record, dtd.elements)}")
    if dtd.root in SHIPPED and dtd.root.endswith("Authority"):
        tell("note: to expand searches with these files, list them under `authorities` instead")
    record = record or dtd.record
    id = id or _identifier(record.rpartition(":")[2]) or _identifier(file.stem) or "drafted"
    settings = config() if path.exists() else None
    profile = load_profile([settings.base / p for p in settings.profiles] if settings else [])
    structure = id if id[0].isalpha() and id not in profile.structures else f"own-{id}"
    drafted = draft(dtd, structure, profile, record)
    keys = {"connector": "files", "paths": [], **drafted.repository}
    name = f"{id}.profile.toml"
    text = printable(f"# Drafted from {file.name}.") + f"\n\n{tomlkit.dumps(drafted.profile)}"
    if dry_run:
        table = tomlkit.dumps({"profiles": [name], "repositories": {id: keys}})
        click.echo(f"# {path}\n{table}\n# {name}\n{text}", nl=False)
        return
    if (settings and id in settings.repositories) or (path.parent / name).exists():
        raise TongchaError(f"the repository {id} or {name} exists already; choose another --id")
    _save(path, id, keys, name, text)
    if keys["mapping"]:
        print_table(["XPATH", "ELEMENT"], list(keys["mapping"].items()))
    else:
        click.echo(printable(f"<{record}> is a known structure, and needs no mapping."))
    tell(f"Wrote {path.parent / name}, and the mapping of {id} in {path}")
    tell(f"Look them over, then: tongcha add {id} FILE...")


def _identifier(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:40]


def _save(path: Path, id: str, keys: dict[str, Any], name: str, text: str) -> None:
    """Both files, or neither."""
    from gateway.config.editing import editing, set_repository
    from gateway.config.model import parse_config
    from indexers.durable import replace_file
    from profiles.profile import load_profile

    is_written = False
    try:
        with editing(path) as document:
            earlier = document.unwrap().get("profiles", [])
            document["profiles"] = [*([earlier] if isinstance(earlier, str) else earlier), name]
            set_repository(document, id, keys)
            settings = parse_config(document.unwrap(), path)
            replace_file(path.parent / name, text.encode())
            is_written = True
            load_profile([settings.base / profile for profile in settings.profiles])
    except TongchaError:
        if is_written:
            (path.parent / name).unlink()
        raise
