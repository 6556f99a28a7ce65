"""Ingest, latency and throughput of both engines and of Zebra, on the same records."""

import shutil
from contextlib import ExitStack
from functools import partial

from benchmarks.speed.clients import Json, Zoom, interleaved, spread, throughput
from benchmarks.speed.corpus import catalogues, megabytes, memory, questions, run
from tests.support import zebra
from tests.support.gateways import record, served

ENGINES = ("tantivy", "whoosh")


def measure(work, corpus):
    built = {engine: catalogues(work, corpus, engine) for engine in ENGINES}
    records, folder = built["tantivy"].records(), work / f"{corpus}-zebra"
    shutil.rmtree(folder, ignore_errors=True)
    # Zebra refuses a search of an index that one of its databases has never used.
    filler = record("filler", "filler", creator="filler")
    zebra.prepare(folder, {id: [filler, *held] for id, held in records.items()}, zebra.FOLDED)
    commands = (f"zebraidx -d {name} update {name}.records" for name in records)
    cost = run(["sh", "-c", " && ".join(commands)], folder)
    ingests = {"zebra": (cost, [folder / "register"])}
    ingests |= {e: (b.ingest, b.config.parent.glob("data/*/index-*")) for e, b in built.items()}
    yield (
        f"Ingest of {sum(map(len, records.values())):,} records",
        {
            name: {"seconds": cost.seconds, "peak MB": cost.megabytes, "index MB": megabytes(paths)}
            for name, (cost, paths) in ingests.items()
        },
    )

    warming, asked = questions(built["tantivy"], 1, each=8), questions(built["tantivy"], 2)
    with ExitStack() as stack:
        peer = stack.enter_context(zebra.zebrasrv(folder))
        servers = {engine: stack.enter_context(served(built[engine].config)) for engine in ENGINES}
        connect = {"zebra, Z39.50": partial(Zoom, peer.address("+".join(records)))}
        connect |= {f"{e}, Z39.50": partial(Zoom, f"{s.z3950}/Default") for e, s in servers.items()}
        connect |= {f"{e}, JSON with facets": partial(Json, s.url) for e, s in servers.items()}
        clients = {name: make() for name, make in connect.items()}
        times = interleaved(clients, warming, asked)
        for client in clients.values():
            client.close()
        yield (
            f"Search, {len(asked)} queries",
            {
                name: spread(times[name])
                | {"a second, 32 clients": throughput(connect[name], asked)}
                for name in connect
            },
        )
        yield (
            "Mean ms by kind of query",
            {
                name: {
                    kind: spread([t for t, q in zip(taken, asked, strict=True) if q.kind == kind])[
                        "mean ms"
                    ]
                    for kind in sorted({question.kind for question in asked})
                }
                for name, taken in times.items()
            },
        )
        yield "Server", {e: {"MB": memory(s.process.pid)} for e, s in servers.items()}


def workers(work):
    built = catalogues(work, "chinese", "tantivy")
    asked, rates = questions(built, 2), {}
    for count in (1, 2):
        with served(built.config, "--workers", str(count)) as server:
            throughput(partial(Json, server.url), asked)  # until every worker has started
            rates[f"--workers {count}"] = {"a second": throughput(partial(Json, server.url), asked)}
    yield "JSON searches with facets from 32 clients, Tantivy", rates
