"""An ingest or import in a process of its own, which any worker can watch.

A repository has one job at a time. Its state is a small file, and its process holds a lock.
"""

import json
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from gateway.config import Config
from gateway.config.admin import FOLDER
from gateway.staff.refusals import Refusal
from indexers.durable import replace_file
from indexers.store import now

#: Seconds in which a new process must have taken its lock.
_STARTING = 60


@dataclass(slots=True)
class Job:
    """``state`` is starting, running, done, failed or interrupted.

    An import has a ``file`` in the data folder, and the keys for ``reading`` it.
    """

    repository: str
    user: str
    started: str
    state: str = "starting"
    stage: str = ""
    done: int = 0
    total: int | None = None
    error: str = ""
    summary: dict[str, Any] | None = None
    prune: bool = False
    rebuild: bool = False
    file: str = ""
    reading: Mapping[str, Any] = field(default_factory=dict)

    @property
    def is_active(self) -> bool:
        return self.state in ("starting", "running")


def _path(config: Config, id: str, suffix: str) -> Path:
    return config.data_folder / FOLDER / "jobs" / f"{id}.{suffix}"


def job_lock(config: Config, id: str) -> FileLock:
    return FileLock(_path(config, id, "running.lock"))


def read_job(config: Config, id: str) -> Job | None:
    try:
        return Job(**json.loads(_path(config, id, "json").read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def write_job(config: Config, job: Job) -> None:
    replace_file(_path(config, job.repository, "json"), json.dumps(asdict(job)).encode())


def job_of(config: Config, id: str) -> Job | None:
    """The repository's latest job. One whose process has died is ``interrupted``."""
    job = read_job(config, id)
    if job is None or not job.is_active:
        return job
    if job.state == "starting":
        if time.time() - _path(config, id, "json").stat().st_mtime > _STARTING:
            job.state = "interrupted"
        return job
    try:
        with job_lock(config, id).acquire(blocking=False):
            job = read_job(config, id)
            if job and job.state == "running":
                job.state = "interrupted"
    except Timeout:
        pass
    return job


@contextmanager
def idle(config: Config, id: str) -> Iterator[None]:
    """The repository has no job at work, and none starts."""
    lock = _path(config, id, "starting.lock")
    lock.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(lock):
        if (earlier := job_of(config, id)) and earlier.is_active:
            raise Refusal("busy", id=id)
        yield


def forget_job(config: Config, id: str) -> None:
    _path(config, id, "json").unlink(missing_ok=True)


@contextmanager
def starting(config: Config, id: str, user: str) -> Iterator[Job]:
    """A new job, to be described. It starts at the end, unless something is raised."""
    with idle(config, id):
        yield (job := Job(id, user, now()))
        write_job(config, job)
        command = [sys.executable, "-P", "-m", "gateway.managing.worker", str(config.path), id]
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
        threading.Thread(target=process.wait, daemon=True).start()


def start_ingest(config: Config, id: str, user: str, prune: bool, rebuild: bool) -> Job:
    with starting(config, id, user) as job:
        job.prune, job.rebuild = prune, rebuild
    return job
