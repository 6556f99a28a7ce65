"""Read files as ingest does, and keep what comes out."""

from dataclasses import dataclass

from connectors.files import FileSettings, feed
from profiles.feed import Found, Problem
from profiles.profile import load_profile


@dataclass
class Result:
    found: list
    problems: list

    @property
    def records(self):
        return [found.record for found in self.found]

    @property
    def record(self):
        (record,) = self.records
        return record

    @property
    def titles(self):
        return [record.title for record in self.records]

    @property
    def errors(self):
        return self.told("error")

    @property
    def warnings(self):
        return self.told("warning")

    def told(self, severity):
        return [str(problem) for problem in self.problems if problem.severity == severity]


def events_of(base, *paths, profile=None, **settings):
    parts = feed(FileSettings(paths, **settings), base, profile or load_profile())
    yield from parts.problems
    for part in parts.parts:
        yield from part.read("")


def read_paths(base, *paths, **settings):
    events = list(events_of(base, *paths, **settings))
    return Result(
        [event for event in events if isinstance(event, Found)],
        [event for event in events if isinstance(event, Problem)],
    )


def save(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def pairs(record):
    return [(field.path, field.value) for field in record.fields]


def grouped(record):
    return [(field.path, field.value, field.group) for field in record.fields]
