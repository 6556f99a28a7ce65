"""The real catalogues as gateways, and the queries drawn from them."""

import random
import re
import shutil
import subprocess
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gateway.config import load_config
from gateway.workspace import Workspace
from tests.support.gateways import TONGCHA, configure
from tests.support.needs import SHARED

DATA = SHARED / "data"
CHINESE = {"objects": "npm/objects-*.csv", "works": "npm/works-*.csv", "canon": "dila"}
CORPORA = {
    "chinese": CHINESE,
    "all": CHINESE
    | {"tate": "tate", "cmoa": "cmoa/cmoa.jsonl.gz", "teenie": "cmoa/teenie.jsonl.gz"},
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def memory(pid):
    """Megabytes held by a process and its descendants: anonymous pages, shared ones divided."""
    try:
        rollup = Path(f"/proc/{pid}/smaps_rollup").read_text()
        tasks = [path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children")]
    except OSError:
        return 0.0
    own = re.search(r"Pss_Anon:\s+(\d+)", rollup)
    return (int(own[1]) / 1024 if own else 0.0) + sum(map(memory, " ".join(tasks).split()))


def run(command, folder):
    started, peak = time.perf_counter(), 0.0
    with (folder / "run.log").open("w") as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        while True:
            peak = max(peak, memory(process.pid))
            try:
                assert process.wait(0.25) == 0, (folder / "run.log").read_text()[-2000:]
                return Cost(time.perf_counter() - started, peak)
            except subprocess.TimeoutExpired:
                continue


def megabytes(paths):
    return sum(f.stat().st_size for path in paths for f in path.rglob("*") if f.is_file()) / 2**20


@dataclass(frozen=True)
class Built:
    config: Path
    ingest: Cost

    @property
    def workspace(self):
        return Workspace(load_config(self.config))

    def records(self):
        """{repository: its public records}"""
        found = {}
        for id, repository in self.workspace.local.items():
            with repository.store() as store:
                public = repository.analyzer.profile.public
                found[id] = [public(stored.record) for stored in store.since(with_source=False)]
        return found


def build(folder, repositories, **settings):
    """`tongcha ingest` from nothing, timed."""
    shutil.rmtree(folder / "data", ignore_errors=True)
    config = configure(folder, repositories, timeout=120, **settings)
    return Built(config, run([TONGCHA, "ingest"], folder))


@cache
def catalogues(work, corpus, engine):
    paths = {id: {"paths": [f"{DATA}/catalogues/{p}"]} for id, p in CORPORA[corpus].items()}
    return build(work / f"{corpus}-{engine}", paths, engine=engine)


class Question(NamedTuple):
    kind: str
    words: tuple[str, ...]
    point: str = "any"

    @property
    def simple(self):
        prefix = "" if self.point == "any" else f"{self.point}:"
        return " ".join(f'"{w}"' if self.kind == "phrase" else prefix + w for w in self.words)

    @property
    def pqf(self):
        if not self.words:
            return '@attr 1=_ALLRECORDS @attr 2=103 ""'
        use = {"any": 1016, "title": 4, "creator": 1003}[self.point]
        attributes = f"@attr 1={use} @attr 2=102" + " @attr 4=1" * (self.kind == "phrase")
        return "@and " * (len(self.words) - 1) + " ".join(f'{attributes} "{w}"' for w in self.words)


def questions(built, seed, each=40):
    """Words as they occur in randomly drawn records, so the common ones come up most."""
    dice, cut = random.Random(seed), built.workspace.analyzer.segmenter.cut
    fold = built.workspace.folding.fold
    records = [record for held in built.records().values() for record in held]

    def chinese(text):
        found = []
        for run in re.findall("[\u4e00-\u9fff]{2,}", text):
            start = 0
            for word in cut(fold(run)):
                found.append(run[start : start + len(word)])
                start += len(word)
        return [word for word in found if len(word) > 1]

    def draw(kind, record):
        words, names = chinese(record.title), record.names()
        english = re.findall("[a-z]{4,}", " ".join(f.value for f in record.fields).lower())
        runs = re.findall("[\u4e00-\u9fff]{4,6}", record.title)
        if kind == "character" and words:
            return Question(kind, (dice.choice(dice.choice(words)),))
        if kind == "word" and words:
            return Question(kind, (dice.choice(words),))
        if kind == "phrase" and runs:
            return Question(kind, (dice.choice(runs),))
        if kind == "words" and len(words) > 1:
            return Question(kind, tuple(dice.sample(words, 2)))
        if kind == "english" and english:
            return Question(
                kind, tuple(dice.sample(english, min(len(english), dice.randint(1, 2))))
            )
        if kind == "fielded" and names and re.fullmatch(r"\w+", names[0]):
            return Question(kind, (names[0],), "creator")
        return (
            Question(kind, (dice.choice(words),), "title") if kind == "fielded" and words else None
        )

    found = [Question("all", ())] * max(each // 8, 1)
    for kind in ("character", "word", "phrase", "words", "english", "fielded"):
        drawn = {}
        while len(drawn) < each:
            drawn[draw(kind, dice.choice(records))] = None
            drawn.pop(None, None)
        found += drawn
    dice.shuffle(found)
    return found
