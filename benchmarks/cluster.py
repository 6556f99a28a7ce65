"""What a record costs in a cluster, in bytes and time: the figures of docs/cluster.md.

    export TONGCHA_TEST_OPENSEARCH=$(OPENSEARCH_HEAP=2g OPENSEARCH_FULL_SPEED=1 \\
        .ci/opensearch start /tmp/opensearch)
    python -m benchmarks.cluster /tmp/opensearch

It ingests the real Chinese catalogues and searches them. Times are processor time, of the node in
that folder and of this process, so they hold on a machine that is busy with other things.
"""

import argparse
import asyncio
import os
import random
import re
import statistics
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from gateway.search import Gateway
from tests.support import opensearch
from tests.support.gateways import configure, ingested, search
from tests.support.needs import SHARED

QUERIES = 200


@contextmanager
def spent(node):
    """Seconds of the clock, of the node, and of this process with its workers."""

    def now():
        ticks = Path(f"/proc/{(node / 'pid').read_text().strip()}/stat").read_text().split()
        in_node = (int(ticks[13]) + int(ticks[14])) / os.sysconf("SC_CLK_TCK")
        return {"clock": time.monotonic(), "node": in_node, "here": sum(os.times()[:4])}

    before, seconds = now(), {}
    yield seconds
    seconds |= {name: value - before[name] for name, value in now().items()}


def words(repository, seed):
    """Pieces of randomly drawn titles, so common ones come up most."""
    with repository.store() as store:
        titles = [stored.record.title for stored in store.since(with_source=False)]
    runs = [run for title in titles for run in re.findall("[\u4e00-\u9fff]{4,}", title)]
    dice = random.Random(seed)
    return [run[-dice.randint(1, 4) :] for run in dice.sample(runs, QUERIES)]


async def searching(workspace, node, **parameters):
    gateway, rows = Gateway(workspace), []
    for seed in range(4):  # only the last round counts; Java compiles during the others
        rows.clear()
        for text in words(workspace.local["all"], seed):
            with spent(node) as seconds:
                body = await search(gateway, text, **parameters)
            assert not body["partial"], body["repositories"]
            rows.append((body["total"], *(1000 * value for value in seconds.values())))
    await gateway.close()
    totals, clock, in_node, here = zip(*rows, strict=True)
    slope, fixed = statistics.linear_regression(totals, in_node)
    cuts = statistics.quantiles(clock, n=20)
    print(f"search {parameters or ''}")
    print(
        f"  matches: median {statistics.median(totals):,.0f}, mean {statistics.mean(totals):,.0f}"
    )
    print(f"  clock: p50 {cuts[9]:.0f} ms, p95 {cuts[18]:.0f} ms")
    print(f"  node: {fixed:.1f} ms + {1000 * slope:.1f} µs a match")
    print(f"  gateway: {statistics.mean(here):.1f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("node", type=Path, help="the folder in which the node was started")
    node = parser.parse_args().node
    catalogues = SHARED / "data" / "catalogues"
    repositories = {"all": {"paths": [f"{catalogues}/npm", f"{catalogues}/dila"]}}
    with opensearch.installation() as settings, tempfile.TemporaryDirectory() as folder:
        with spent(node) as first:
            workspace = ingested(configure(Path(folder), repositories, timeout=120, **settings))
        with spent(node) as again:
            records = workspace.ingest("all", rebuild=True).records
        print(f"{records:,} records")
        for name, seconds in (("first ingest", first), ("rebuild", again)):
            each = (f"{who} {1000 * value / records:.2f} ms" for who, value in seconds.items())
            print(f"{name}, a record: {', '.join(each)}")
        store = workspace.local["all"].store_path.stat().st_size
        print(f"store: {store / records:,.0f} bytes a record")
        index = f"{opensearch.address()}/{workspace.local['all'].alias}"

        def size(state):
            for step in ("_flush", "_refresh"):
                opensearch.ask(f"{index}/{step}", "POST")
            held = opensearch.ask(f"{index}/_stats/store")["_all"]["primaries"]["store"]
            print(f"index, {state}: {held['size_in_bytes'] / records:,.0f} bytes a record")

        size("as written")
        asyncio.run(searching(workspace, node))
        asyncio.run(searching(workspace, node, facet=["type", "dynasty"]))
        # By now the copy of each request that is kept for recovering replicas can be dropped.
        opensearch.ask(f"{index}/_forcemerge?max_num_segments=1", "POST")
        size("merged")


if __name__ == "__main__":
    main()
