"""How soon 20 slow targets are shown, while one more hangs.

    python -m benchmarks.targets [--facets]

The targets are 20 Zebra databases of 200 different Palace Museum bronzes each, as MARC 21, half
over Z39.50 and half over SRU. A relay holds every reply until 200 ms after its request. The one
that hangs accepts connections and says nothing. The gateway is `tongcha serve`, with a local index
too, and is timed by its client through /api/v1/search/stream. Each word is searched once, for a
page of ten. The first search is shown apart: it opens the connections and loads dictionaries.
"""

import argparse
import json
import socket
import statistics
import tempfile
import time
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

from tests.support.gateways import configure, ingested, served
from tests.support.relay import relay
from tests.support.zebra import index, palace_records, zebrasrv

TARGETS, RECORDS, DELAY, DEADLINE = 20, 200, 0.2, 3.0
WORDS = "銅器 鼎 鏡 壺 爐 印 龍紋 獸面 鎏金 佛 戈 瓶 尊 簋 乾隆 雲 鳳 帶鉤 西周 漢 戰國"
_OPENER = build_opener(ProxyHandler({}))


def timed(url: str) -> tuple[float, float, float, int]:
    """Milliseconds until the local results, all that answer, and the last event; and the total."""
    started, times, lines = time.perf_counter(), [], []
    with _OPENER.open(url) as response:
        for line in response:
            if line.startswith(b"data:"):
                times.append((time.perf_counter() - started) * 1000)
                lines.append(line[5:])
    bodies = list(map(json.loads, lines))
    statuses = [found["status"] for found in bodies[-1]["repositories"]]
    if sorted(statuses) != ["ok"] * (TARGETS + 1) + ["timeout"]:
        raise SystemExit(f"unexpected answers: {bodies[-1]['repositories']}")
    answered = next(t for t, b in zip(times, bodies, strict=True) if set(b["pending"]) <= {"hangs"})
    return times[0], answered, times[-1], bodies[-1]["total"]


def measure(folder: Path, more: dict[str, str]) -> list[tuple[float, float, float, int]]:
    records = palace_records("objects-bronzes", RECORDS * (TARGETS + 1))
    shares = [records[n :: TARGETS + 1] for n in range(TARGETS + 1)]
    index(folder / "zebra", {f"db{n}": shares[n] for n in range(TARGETS)})
    with (
        zebrasrv(folder / "zebra") as zebra,
        relay(zebra.port, DELAY) as slow,
        socket.create_server(("127.0.0.1", 0), backlog=1024) as silent,
    ):
        address = f"127.0.0.1:{silent.getsockname()[1]}/Default"
        # The one that hangs is never rested, or it would stop costing its deadline.
        tables = {
            "local": shares[-1],
            "hangs": {"connector": "z3950", "address": address, "rest": 0},
        }
        for n in range(TARGETS):
            tables[f"t{n}"] = slow.server.keys("sru" if n % 2 else "z3950", f"db{n}")
        path = configure(folder, tables, timeout=DEADLINE)
        ingested(path)
        with served(path) as gateway:
            _OPENER.open(f"{gateway.url}/api/v1/access-points").close()  # until it has started
            stream = f"{gateway.url}/api/v1/search/stream"
            return [timed(f"{stream}?{urlencode({'q': word} | more)}") for word in WORDS.split()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--facets", action="store_true", help="ask for facets, as the page does")
    more = {"facet": "type,subject,dynasty"} if parser.parse_args().facets else {}
    with tempfile.TemporaryDirectory() as folder:
        first, *runs = measure(Path(folder), more)
    print(f"{'':32}{'first':>8}{'median':>8}{'worst':>8}")
    labels = (
        "ms until the local results",
        f"ms until all {TARGETS} targets",
        f"ms until the end ({DEADLINE:g} s deadline)",
        "records found",
    )
    for label, cold, values in zip(labels, first, zip(*runs, strict=True), strict=True):
        print(f"{label:32}{cold:8.0f}{statistics.median(values):8.0f}{max(values):8.0f}")


if __name__ == "__main__":
    main()
