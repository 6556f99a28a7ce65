"""The process of a job: ``python -m gateway.managing.worker CONFIG ID``."""

import json
import sys
import time
from itertools import chain
from pathlib import Path

from connectors.formats.reading import Opener
from connectors.formats.settings import FileSettings
from gateway.cataloguing.catalogue import Catalogue
from gateway.cataloguing.transfer import import_records, is_package, unpack_attachments
from gateway.config import Config, load_config
from gateway.garbage import collect_less_often
from gateway.managing.jobs import Job, job_lock, read_job, write_job
from gateway.managing.uploads import LAST_MAPPING, events_in, is_a_table
from gateway.workspace import Workspace
from indexers.report import Progress, Summary
from indexers.store import now
from profiles.errors import TongchaError
from profiles.tables import convert

#: Seconds between two reports of progress.
_INTERVAL = 0.3


class _Reporter(Progress):
    def __init__(self, config: Config, job: Job) -> None:
        self._config, self._job, self._written = config, job, 0.0

    def stage(self, name: str, total: int | None = None) -> None:
        self._job.stage, self._job.done, self._job.total = name, 0, total
        self._write(name.startswith("waiting"))

    def advance(self) -> None:
        self._job.done += 1
        self._write(False)

    def _write(self, at_once: bool) -> None:
        if at_once or time.monotonic() - self._written > _INTERVAL:
            write_job(self._config, self._job)
            self._written = time.monotonic()


def _import(space: Workspace, job: Job, progress: Progress) -> Summary:
    started, path = time.monotonic(), space.config.data_folder / job.file
    catalogue, name = Catalogue(space, job.repository), path.name.partition("-")[2]
    settings = convert(FileSettings, {**job.reading, "paths": []}, name)
    largest = space.config.admin.attachment_size * 1_000_000
    files = (
        unpack_attachments(path, catalogue.repository.folder, largest) if is_package(path) else ()
    )
    events = chain(files, events_in(path, name, Opener(settings, space.profile)))
    summary = import_records(catalogue, events, name, job.user, progress)
    summary.seconds, summary.finished = round(time.monotonic() - started, 2), now()
    with catalogue.repository.store() as store:
        store.set_meta("last_ingest", json.dumps(summary.to_data()))
        if is_a_table(path.name):
            store.set_meta(LAST_MAPPING, json.dumps(settings.mapping))
    return summary


def run(config: Config, id: str) -> None:
    with job_lock(config, id):
        job = read_job(config, id)
        if job is None or job.state != "starting":
            return
        job.state = "running"
        write_job(config, job)
        try:
            space, progress = Workspace(config), _Reporter(config, job)
            if job.file:
                summary = _import(space, job, progress)
            else:
                summary = space.ingest(id, progress, job.prune, job.rebuild)
            job.state, job.summary = "failed" if summary.failed else "done", summary.to_data()
        except TongchaError as error:
            job.state, job.error = "failed", str(error)
        except Exception as error:
            job.state, job.error = "failed", f"{type(error).__name__}; the server's log says more"
            raise
        finally:
            write_job(config, job)


if __name__ == "__main__":
    collect_less_often()
    run(load_config(Path(sys.argv[1])), sys.argv[2])
