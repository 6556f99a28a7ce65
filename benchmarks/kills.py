"""Kill ingests at random moments, and fill their disk, while a server answers from the index.

    python -m benchmarks.kills [--kills 50] [--seed 1] [--full-disk]

After each, the store must hold either what it held or all of the new file, and every answer must
come from one whole state that the store has had. --full-disk mounts a tmpfs, so it needs root.
"""

import argparse
import json
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import urlopen

from tests.support.gateways import configure, ingested, record, served, write_records

ENGINES = ("whoosh", "tantivy")
RECORDS = 4000
#: The command, saying when it has started up, so that no kill is spent on Python's imports.
INGEST = """
import sys
from gateway.cli import main
from indexers.repository import LocalRepository
ingest = LocalRepository.ingest
LocalRepository.ingest = lambda *arguments: print(flush=True) or ingest(*arguments)
main(["ingest", *sys.argv[1:]])
"""


def records(state):
    """A state gives each id the edition that last changed it."""
    return [record(id, f"青花瓶 {id}", type=edition) for id, edition in state.items()]


class Trial:
    """One repository, and the states that its store has had since the one that was last served."""

    def __init__(self, workspace, id, url, dice):
        self.repository, self.url, self.dice = workspace.local[id], url, dice
        self.folder, self.id = workspace.config.base, id
        self.wanted = self.stored()
        self.states, self.editions, self.answers = [self.wanted], 0, 0

    def stored(self):
        with self.repository.store() as store:
            assert store.value("PRAGMA integrity_check") == "ok"
            live = (stored.record for stored in store.since() if stored.record)
            return {r.id: next(f.value for f in r.fields if f.path == "type") for r in live}

    def ask(self, **parameters):
        query = urlencode({"repository": self.id, **parameters})
        with urlopen(f"{self.url}/api/v1/search?{query}", timeout=120) as response:
            body = json.load(response)
        assert not body["partial"], body["repositories"]
        return body

    def edit(self):
        self.editions += 1
        edition, state = f"e{self.editions}", dict(self.wanted)
        for id in self.dice.sample(sorted(state), 100):
            del state[id]
        state |= dict.fromkeys(self.dice.sample(sorted(state), RECORDS // 3), edition)
        self.wanted = state | {f"{edition}-{n}": edition for n in range(100)}
        write_records(self.folder / f"{self.id}.jsonl", records(self.wanted))

    def start(self, rebuild):
        command = [sys.executable, "-c", INGEST, self.id, *["--rebuild"] * rebuild]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        process = subprocess.Popen(command, cwd=self.folder, text=True, **pipes)
        process.stdout.readline()
        return process

    def watch(self, process):
        whole = [Counter(state.values()) for state in (*self.states, self.wanted)]
        while process.poll() is None:
            counts = self.ask(q="青花", facet="type", limit=0, facet_limit=1000)["facets"]["type"]
            assert Counter({found["value"]: found["count"] for found in counts}) in whole
            self.answers += 1
            time.sleep(0.05)

    def run(self, rebuild, patience=None, edit=True):
        """The exit status, the seconds, and what it said."""
        if edit:
            self.edit()
        process, started = self.start(rebuild), time.monotonic()
        with ThreadPoolExecutor(1) as threads:
            watching = threads.submit(self.watch, process)
            try:
                process.wait(patience)
            except subprocess.TimeoutExpired:
                process.kill()
            seconds, said = time.monotonic() - started, process.communicate()[1]
            watching.result()
        return process.returncode, seconds, said

    def check(self):
        """How far the last ingest came."""
        stored = self.stored()
        assert stored in (self.states[-1], self.wanted), "the store lost or mixed records"
        self.states.append(stored)
        shown, cursor = {}, ""
        while cursor is not None:
            body = self.ask(limit=1000, cursor=cursor)
            shown |= {hit["id"]: hit["dc"]["type"][0] for hit in body["hits"]}
            cursor = body["next_cursor"]
        assert shown in self.states, "the index is no state that the store has had"
        self.states = self.states[self.states.index(shown) :]
        if stored != self.wanted:
            return "before the store's commit"
        return "after publishing" if shown == stored else "while indexing"

    def finish(self):
        assert self.run(rebuild=False)[0] == 0 and self.check() == "after publishing"
        assert len(list(self.repository.folder.glob("index-*"))) == 1


@contextmanager
def trials(folder, dice, **settings):
    first = records(dict.fromkeys(map(str, range(RECORDS)), "e0"))
    tables = {engine: {"paths": [f"{engine}.jsonl"], "engine": engine} for engine in ENGINES}
    config = configure(folder, tables, timeout=120, **settings)
    for engine in ENGINES:
        write_records(folder / f"{engine}.jsonl", first)
    workspace = ingested(config)
    with served(config) as server:
        yield (found := [Trial(workspace, engine, server.url, dice) for engine in ENGINES])
        for trial in found:
            trial.finish()
    assert "rebuilding" not in (folder / "serve.log").read_text(), "an index was damaged"
    print(f"  {sum(trial.answers for trial in found):,} answers meanwhile, each of one whole state")


def kills(folder, count, dice):
    outcomes = Counter()
    with trials(folder, dice) as found:
        lasts = {}
        for trial, rebuild in product(found, (False, True)):
            lasts[trial, rebuild] = trial.run(rebuild)[1]
            trial.check()
        for _ in range(4 * count):
            trial, rebuild = kind = dice.choice(list(lasts))
            status, seconds, said = trial.run(rebuild, dice.uniform(0, lasts[kind]))
            assert status in (0, -9), said
            reached = trial.check()
            if status:
                outcomes[reached] += 1
            else:
                lasts[kind] = seconds
            if outcomes.total() == count:
                break
        print(f"{outcomes.total()} kills, no record lost: {dict(outcomes)}")


def full_disk(folder, dice):
    disk, outcomes = folder / "disk", Counter()
    disk.mkdir(parents=True)
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=64m", "tmpfs", disk], check=True)
    try:
        with trials(folder, dice, data_dir="disk/data") as found:
            # With no change to store, it is the index that meets the end of the disk.
            levels = [(0, False), (100, False), (300, False), (0, True), (2000, True), (4000, True)]
            for kilobytes, edit in levels:
                for trial in found:
                    (disk / "ballast").write_bytes(
                        bytes(max(shutil.disk_usage(disk).free - kilobytes * 1024, 0))
                    )
                    status, _, said = trial.run(rebuild=True, edit=edit)
                    trial.ask()
                    (disk / "ballast").unlink()
                    assert "Traceback" not in said and bool(status) == ("error" in said), said
                    assert len(list(trial.repository.folder.glob("index-*"))) == 1
                    reached = trial.check()
                    reached = reached if edit else "while indexing"
                    outcomes[reached if status else "there was room"] += 1
            print(f"{outcomes.total()} ingests on a full tmpfs, no record lost: {dict(outcomes)}")
    finally:
        subprocess.run(["umount", disk], check=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--full-disk", action="store_true")
    options = parser.parse_args()
    dice = random.Random(options.seed)
    with tempfile.TemporaryDirectory() as work:
        if options.full_disk:
            full_disk(Path(work, "full"), dice)
        if options.kills:
            kills(Path(work, "kills"), options.kills, dice)


if __name__ == "__main__":
    main()
