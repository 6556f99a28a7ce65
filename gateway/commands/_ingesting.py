"""Run ingests at a terminal: progress bars, problems as they are found, and a summary."""

import sys
from collections import Counter
from collections.abc import Iterable
from typing import Any

import click
from tqdm import tqdm

from gateway.commands._shared import counted, printable, tell
from gateway.workspace import Workspace
from indexers.report import Progress, Summary
from profiles.errors import TongchaError
from profiles.feed import Problem

tqdm.monitor_interval = 0  # its thread would keep an ingest from forking workers

#: Of each severity; the rest are only counted, unless all are asked for.
_MOST_SHOWN = 50
#: From this many records on, Tantivy suits a repository better than Whoosh.
LARGE = 100_000


class Bars(Progress):
    """Where standard error is no terminal, only problems and waiting are written."""

    def __init__(self, id: str, verbose: bool = False) -> None:
        self._id, self._verbose = id, verbose
        self._bar: Any = None
        self._shown: dict[str, int] = {}
        self._notes: Counter[str] = Counter()

    def stage(self, name: str, total: int | None = None) -> None:
        self.close()
        label = printable(f"{self._id}: {name}")
        if name.startswith("waiting"):
            tell(label)
        else:
            self._bar = tqdm(desc=label, total=total, unit=" records", leave=False, disable=None)

    def advance(self) -> None:
        self._bar.update()

    def problem(self, problem: Problem) -> None:
        if problem.severity == "note" and problem.line is None and not self._verbose:
            self._notes[problem.message] += 1
            if self._notes[problem.message] > 1:
                return
        shown = self._shown[problem.severity] = self._shown.get(problem.severity, 0) + 1
        if self._verbose or shown <= _MOST_SHOWN:
            tqdm.write(printable(f"{problem.severity}: {problem}"), sys.stderr)
        elif shown == _MOST_SHOWN + 1:
            tqdm.write(
                f"more {problem.severity}s follow; `tongcha ingest -v` shows all", sys.stderr
            )

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def finish(self) -> None:
        self.close()
        for message, count in self._notes.most_common(_MOST_SHOWN):
            if count > 1:
                tell(printable(f"note: {count:,} files in all: {message}"))


def ingest_all(
    workspace: Workspace,
    ids: Iterable[str],
    prune: bool = False,
    rebuild: bool = False,
    verbose: bool = False,
) -> dict[str, Summary]:
    """One repository's failure does not stop the others."""
    summaries = {}
    for id in ids:
        bars = Bars(id, verbose)
        try:
            summaries[id] = workspace.ingest(id, bars, prune, rebuild)
        except TongchaError as error:
            tell(f"error: {id}: {error}")
            summaries[id] = Summary(failed=True)
            continue
        finally:
            bars.finish()
        _print_summary(id, summaries[id])
        if workspace.local[id].engine == "whoosh" and summaries[id].records >= LARGE:
            advice = f'add engine = "tantivy" under [repositories.{id}]'
            tell(f"note: {id} is large; for less memory and a smaller index, {advice}")
    return summaries


def _print_summary(id: str, summary: Summary) -> None:
    counts = [f"{getattr(summary, n):,} {n}" for n in ("added", "changed", "removed", "unchanged")]
    for name, count in (("error", summary.errors), ("warning", summary.warnings)):
        counts += [counted(count, name)] if count else []
    held = counted(summary.records, "record")
    click.echo(f"{id}: {held} ({', '.join(counts)}) in {summary.seconds:.1f} s")
    if summary.unread_dates:
        commonest = ", ".join(text[:30] for text, _ in summary.unread_spellings.most_common(3))
        unread = counted(summary.unread_dates, "date")
        click.echo(printable(f"{id}: {unread} not understood, such as {commonest}"))
