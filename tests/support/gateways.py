"""Build gateways as an operator does: files, a configuration, an ingest."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import tomlkit

from gateway.bodies import results_body
from gateway.config import load_config
from gateway.search import Gateway
from gateway.search.parameters import Parameters, search_request
from gateway.workspace import Workspace
from profiles.record import Field, Record

TONGCHA = str(Path(sys.executable).with_name("tongcha"))


def record(id, title, structure="dc", **values):
    """`date_created="清"` is the path date.created; a list is several values."""
    fields = [Field("title", title)] if title else []
    for name, given in values.items():
        for value in given if isinstance(given, list) else [given]:
            fields.append(Field(name.replace("_", "."), value))
    return Record(str(id), tuple(fields), structure)


def write_records(path, records):
    """In the JSON Lines form that `tongcha export` writes."""
    lines = [
        json.dumps(r.to_data() | {"fields": [field._asdict() for field in r.fields]}) + "\n"
        for r in records
    ]
    path.write_text("".join(lines), "utf-8")


def configure(folder, repositories, **settings):
    """Write tongcha.toml. A repository is its table of keys, or a list of records."""
    folder.mkdir(parents=True, exist_ok=True)
    tables = {}
    for id, given in repositories.items():
        if not isinstance(given, dict):
            write_records(folder / f"{id}.jsonl", given)
        tables[id] = given if isinstance(given, dict) else {"paths": [f"{id}.jsonl"]}
    path = folder / "tongcha.toml"
    path.write_text(tomlkit.dumps(settings | {"repositories": tables}), "utf-8")
    return path


def ingested(config_path):
    workspace = Workspace(load_config(config_path))
    for id in workspace.local:
        summary = workspace.ingest(id)
        assert not summary.failed, summary.problems
    return workspace


def build(folder, repositories, **settings):
    """A gateway over these repositories, ingested."""
    return Gateway(ingested(configure(folder, repositories, **settings)))


async def search(gateway, q="", **parameters):
    """The API's body, without HTTP. Write `from_` for `from`; a list repeats a parameter."""
    pairs = [
        (name.rstrip("_"), str(value))
        for name, given in ({"q": q} | parameters).items()
        for value in (given if isinstance(given, list) else [given])
    ]
    request = search_request(Parameters(pairs), gateway.workspace)
    return results_body(await gateway.search(request))


async def ids(gateway, q="", **parameters):
    """The ids of the first thousand hits, in order."""
    body = await search(gateway, q, **{"limit": 1000} | parameters)
    assert not body["partial"], body["repositories"]
    return [hit["id"] for hit in body["hits"]]


def tongcha(*arguments, cwd, **options):
    """Run the installed command."""
    command = [TONGCHA, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", **options)


class Served(NamedTuple):
    url: str
    z3950: str
    process: subprocess.Popen


@contextmanager
def served(config_path, *options):
    """`tongcha serve` on free ports. Its log is serve.log, beside the configuration."""
    command = [TONGCHA, "serve", "-c", config_path, "--port", "0", "--z3950-port", "0", *options]
    log = config_path.with_name("serve.log")
    with (
        log.open("w") as errors,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as process,
    ):
        try:
            found = re.match(r"Serving (\S+)/ and Z39.50 on (\S+)", process.stdout.readline())
            assert found, log.read_text()
            yield Served(*found.groups(), process)
        finally:
            process.terminate()
            process.wait(60)
