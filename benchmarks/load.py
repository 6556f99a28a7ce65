"""Mixed load on loopback over HTTP, SRU and Z39.50, while ingests run one after another.

    python -m benchmarks.load [--seconds 300] [--workers 1]

It fails on any 5xx, partial answer or diagnostic, and if the server's memory or open files grow
between the second fifth of the time and the last. It needs the real catalogues, libyaz and Linux.
"""

import argparse
import http.client
import random
import statistics
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from functools import partial
from itertools import count
from pathlib import Path
from urllib.parse import urlencode

from benchmarks.speed.clients import Json, Zoom
from benchmarks.speed.corpus import CHINESE, DATA, build, memory, questions
from tests.support.gateways import record, served, tongcha, write_records

ENGINES = ("whoosh", "tantivy")
CLIENTS_EACH = 2
#: The share by which memory may grow, and the number by which open and mapped files may.
MEMORY_SLACK, FILES_SLACK = 0.1, 10


class Get:
    def __init__(self, url, target, sign):
        self._connection = http.client.HTTPConnection(url.removeprefix("http://"), timeout=120)
        self._target, self._sign = target, sign

    def __call__(self, question):
        self._connection.request("GET", self._target(question))
        response = self._connection.getresponse()
        body = response.read()
        assert response.status == 200, f"HTTP {response.status}"
        assert self._sign in body and b"srw/diagnostic/1/" not in body, body[-300:]

    def close(self):
        self._connection.close()


def sru_target(question):
    cql = " and ".join(f'"{word}"' for word in question.words) or "cql.allRecords=1"
    return "/sru?" + urlencode({"version": "1.2", "operation": "searchRetrieve", "query": cql})


def with_query(path):
    return lambda question: f"{path}?{urlencode({'q': question.simple})}"


def ask(connect, asked, seed, end):
    """A new connection every 20 requests, so that a leak for each connection shows."""
    dice, times, faults = random.Random(seed), [], Counter()
    while time.monotonic() < end:
        with closing(connect()) as client:
            for question in dice.sample(asked, 20):
                started = time.perf_counter()
                try:
                    client(question)
                except (AssertionError, OSError, http.client.HTTPException) as error:
                    faults[repr(error)[:300]] += 1
                    break
                times.append((time.perf_counter() - started) * 1000)
    return times, faults


def write_edition(folder, id, titles, edition):
    """A quarter of the records differ from the edition before."""
    made = [record(n, title, type=f"e{(edition + n) // 4}") for n, title in enumerate(titles)]
    write_records(folder / f"{id}.jsonl", made)


def ingest_again_and_again(folder, titles, end):
    for edition in count(1):
        for id in ENGINES:
            write_edition(folder, id, titles, edition)
        tongcha("ingest", *ENGINES, *["--rebuild"] * (edition % 3 == 0), cwd=folder, check=True)
        if time.monotonic() > end:
            return edition * len(ENGINES)


def files(pid):
    """Open files, and mapped index files, of a process and its descendants."""
    with suppress(OSError):
        process = Path(f"/proc/{pid}")
        mapped = (process / "maps").read_text().count("/index-")
        children = " ".join(path.read_text() for path in process.glob("task/*/children")).split()
        below = [files(child) for child in children]
        own = (len(list((process / "fd").iterdir())), mapped)
        return tuple(map(sum, zip(own, *below, strict=True)))
    return 0, 0


def run(folder, seconds, workers):
    titles = [f"青花{shape}{n}" for n in range(1000) for shape in "瓶碗盤"]
    tables = {id: {"paths": [f"{DATA}/catalogues/{path}"]} for id, path in CHINESE.items()}
    for id in ENGINES:
        write_edition(folder, id, titles, 0)
        tables[id] = {"paths": [f"{id}.jsonl"], "engine": id}
    built = build(folder, tables)
    asked = questions(built, seed=1)
    with served(built.config, "--workers", str(workers)) as server, ThreadPoolExecutor(32) as pool:
        doors = {
            "API": partial(Json, server.url),
            "page": partial(Get, server.url, with_query("/"), b"</html>"),
            "suggest": partial(Get, server.url, with_query("/api/v1/suggest"), b"suggestions"),
            "SRU": partial(Get, server.url, sru_target, b"numberOfRecords"),
            "Z39.50": partial(Zoom, f"{server.z3950}/Default"),
        }
        end, samples = time.monotonic() + seconds, []
        ingests = pool.submit(ingest_again_and_again, folder, titles, end)
        clients = {
            name: [pool.submit(ask, connect, asked, seed, end) for seed in range(CLIENTS_EACH)]
            for name, connect in doors.items()
        }
        while time.monotonic() < end:
            samples.append((memory(server.process.pid), *files(server.process.pid)))
            time.sleep(1)
        faults = Counter()
        for name, running in clients.items():
            times = [each for client in running for each in client.result()[0]]
            for client in running:
                faults += client.result()[1]
            median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
            print(f"{name}: {len(times):,} answers, p50 {median:.0f} ms, p95 {slow:.0f} ms")
        print(f"{ingests.result()} ingests; {faults.total()} faults {dict(faults) or ''}")
    size = len(samples) // 5
    fifths = [samples[n * size : (n + 1) * size] for n in range(5)]
    medians = [[statistics.median(each[n] for each in part) for part in fifths] for n in range(3)]
    for name, values in zip(("MB", "open files", "mapped files"), medians, strict=True):
        print(f"{name}, median of each fifth: {', '.join(f'{value:.0f}' for value in values)}")
    assert not faults and "ERROR" not in (log := (folder / "serve.log").read_text()), faults or log
    assert medians[0][4] <= medians[0][1] * (1 + MEMORY_SLACK), "memory grew"
    assert all(values[4] <= values[1] + FILES_SLACK for values in medians[1:]), "files leak"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=300)
    parser.add_argument("--workers", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        run(Path(work), options.seconds, options.workers)


if __name__ == "__main__":
    main()
