"""What is counted for Prometheus. With several workers, any of them reports the sum."""

import os
from collections.abc import AsyncGenerator, Iterable, Iterator, Mapping
from contextlib import aclosing
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Histogram, Metric, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.multiprocess import MultiProcessCollector
from prometheus_client.registry import Collector

from gateway.search import Gateway, Results, SearchRequest, Status
from gateway.search.source import Description

#: The variable that, set before a worker starts, makes it count in files in that folder.
SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"

_BUCKETS = (0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30)
_OWN = CollectorRegistry()


def _counter(name: str, text: str, *labels: str) -> Counter:
    return Counter(f"tongcha_{name}_total", text, labels, registry=_OWN)


def _durations(name: str, text: str, label: str) -> Histogram:
    name = f"tongcha_{name}_duration_seconds"
    return Histogram(name, text, [label], registry=_OWN, buckets=_BUCKETS)


_REQUESTS = _counter("requests", "Requests answered.", "door", "status")
_REQUEST_TIMES = _durations("request", "Time to answer a request.", "door")
_REFUSALS = _counter("refusals", "Requests refused by a limit.", "door", "reason")
_SEARCHES = _counter("repository_searches", "Searches of a repository.", "repository", "status")
_SEARCH_TIMES = _durations("repository_search", "A repository's own time.", "repository")


@cache
def _series(door: str, status: int | str) -> tuple[Counter, Histogram]:
    return _REQUESTS.labels(door, status), _REQUEST_TIMES.labels(door)


@cache
def _search_series(id: str, status: str) -> tuple[Counter, Histogram]:
    return _SEARCHES.labels(id, status), _SEARCH_TIMES.labels(id)


def note_request(door: str, status: int | str, seconds: float) -> None:
    count, times = _series(door, status)
    count.inc()
    times.observe(seconds)


def note_refusal(door: str, reason: str) -> None:
    _REFUSALS.labels(door, reason).inc()


def _note_searches(statuses: Iterable[Status]) -> None:
    for found in statuses:
        count, times = _search_series(found.id, found.status)
        count.inc()
        times.observe(found.took_ms / 1000)


class MeasuredGateway(Gateway):
    async def search(self, request: SearchRequest) -> Results:
        results = await super().search(request)
        _note_searches(results.repositories)
        return results

    async def stream(self, request: SearchRequest) -> AsyncGenerator[Results, None]:
        noted: set[str] = set()
        async with aclosing(super().stream(request)) as answers:
            async for results in answers:
                _note_searches(found for found in results.repositories if found.id not in noted)
                noted.update(found.id for found in results.repositories)
                yield results


@dataclass(eq=False)
class _Report(Collector):
    described: Mapping[str, Description]

    def collect(self) -> Iterator[Metric]:
        if folder := os.environ.get(SHARED_FOLDER):
            yield from MultiProcessCollector(None, folder).collect()  # type: ignore[no-untyped-call]
        else:
            yield from _OWN.collect()
        up, records, updated = (
            GaugeMetricFamily(f"tongcha_repository_{name}", text, labels=["repository"])
            for name, text in (
                ("up", "1 if the repository can answer."),
                ("records", "Records in the index."),
                ("updated_timestamp_seconds", "When the index last changed."),
            )
        )
        for id, found in self.described.items():
            up.add_metric([id], not found.message)
            if found.records is not None:
                records.add_metric([id], found.records)
            if found.updated:
                updated.add_metric([id], datetime.fromisoformat(found.updated).timestamp())
        yield from (up, records, updated)


def report(described: Mapping[str, Description]) -> bytes:
    return generate_latest(_Report(described))
