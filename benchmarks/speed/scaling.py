"""More repositories, more records, more authority names; and how fast the command starts."""

import shutil
import statistics
import subprocess
import time
from contextlib import ExitStack
from dataclasses import replace

from benchmarks.speed.clients import Json, interleaved, spread
from benchmarks.speed.corpus import DATA, build, catalogues, megabytes, memory, questions
from tests.support.gateways import TONGCHA, served, write_records


def _latencies(configs, source):
    with ExitStack() as stack:
        servers = {name: stack.enter_context(served(config)) for name, config in configs.items()}
        clients = {name: Json(server.url) for name, server in servers.items()}
        times = interleaved(clients, questions(source, 1, each=8), questions(source, 2))
        return {
            n: spread(times[n]) | {"server MB": memory(s.process.pid)} for n, s in servers.items()
        }


def repositories(work):
    for engine in ("tantivy", "whoosh"):
        three = catalogues(work, "chinese", engine)
        tenths = {
            f"{id}{n}": held[n * len(held) // 10 : (n + 1) * len(held) // 10]
            for id, held in three.records().items()
            for n in range(10)
        }
        thirty = build(work / f"thirty-{engine}", tenths, engine=engine)
        configs = {"3 repositories": three.config, "30 repositories": thirty.config}
        yield f"JSON search with facets, {engine}", _latencies(configs, three)


def large(work):
    source = catalogues(work, "all", "tantivy")
    records, built = source.records(), {}
    for copies in (1, 10):
        folder = work / f"times-{copies}"
        folder.mkdir(exist_ok=True)
        for id, held in records.items():
            for copy in range(copies):
                renamed = [replace(record, id=f"{record.id}/{copy}") for record in held]
                write_records(folder / f"{id}-{copy}.jsonl", renamed)
        paths = {id: {"paths": [f"{id}-*.jsonl"]} for id in records}
        built[f"{copies * sum(map(len, records.values())):,}"] = build(
            folder, paths, engine="tantivy"
        )
    yield (
        "Ingest into Tantivy, from JSON Lines",
        {
            name: {
                "seconds": each.ingest.seconds,
                "peak MB": each.ingest.megabytes,
                "index MB": megabytes(each.config.parent.glob("data/*/index-*")),
            }
            for name, each in built.items()
        },
    )
    yield "JSON search with facets", _latencies({n: b.config for n, b in built.items()}, source)
    shutil.rmtree(work / "times-10")


def _median_seconds(commands):
    times = {name: [] for name in commands}
    for _ in range(7):
        for name, command in commands.items():
            started = time.perf_counter()
            subprocess.run([TONGCHA, *command], check=True, capture_output=True)
            times[name].append(time.perf_counter() - started)
    return {name: {"median seconds": statistics.median(taken)} for name, taken in times.items()}


def start(work):
    built = catalogues(work, "chinese", "whoosh")
    persons = built.config.with_name("persons.toml")
    persons.write_text(
        f'authorities = ["{DATA}/authority/persons.csv"]\n' + built.config.read_text()
    )
    search = ["search", "掐丝珐琅", "--config"]
    yield (
        "The whole command",
        _median_seconds(
            {
                "--help": ["--help"],
                "search, Whoosh": [*search, built.config],
                "search, Tantivy": [*search, catalogues(work, "chinese", "tantivy").config],
                "search, Whoosh, with 71,583 names": [*search, persons],
            }
        ),
    )
    configs = {"starter authorities": built.config, "with 71,583 names": persons}
    yield "JSON search with facets, Whoosh", _latencies(configs, built)
