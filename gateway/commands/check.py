"""tongcha check"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gateway.commands._shared import (
    config_option,
    config_path,
    counted,
    print_json,
    printable,
    tell,
    workspace,
)
from gateway.commands._table import print_table

if TYPE_CHECKING:
    from gateway.checking import Checked
    from profiles.feed import Problem

#: Lines of one kind in the printed report. `--json` has them all.
SHOWN = 50


@click.command("check")
@click.argument("names", metavar="[ID|FILE]...", nargs=-1)
@click.option("--dtd", metavar="NAME|FILE", help="Validate XML by this DTD: shipped, or your own.")
@click.option("--strict", is_flag=True, help="Fail on warnings too, such as duplicates.")
@click.option("--json", "as_json", is_flag=True, help="Print the whole report as JSON.")
@config_option
def command(names: tuple[str, ...], dtd: str | None, strict: bool, as_json: bool) -> None:
    """Test the configuration, repositories or files, changing nothing.

    It validates XML against its DTD, finds duplicate records, and counts the elements filled and
    the dates not understood. Files need no configuration.

    \b
      tongcha check
      tongcha check palace --json
      tongcha check exports/*.xml --dtd antiqua
    """
    from connectors.formats.dtd import SHIPPED, read_dtd, shipped
    from gateway.checking import check_files, check_repository
    from profiles.feed import Problem

    is_file = dtd and dtd not in SHIPPED and (Path(dtd).exists() or not dtd.isidentifier())
    given = None if not dtd else read_dtd(Path(dtd)) if is_file else shipped(dtd)
    problems = [Problem(m, dtd or "", line, "note") for line, m in given.repairs] if given else []
    needs_config = not names or not all(map(_is_a_path, names)) or config_path().exists()
    space = workspace() if needs_config else None
    known = space.config.repositories if space else {}
    files = [name for name in names if name not in known and _is_a_path(name)]
    ids = [name for name in names if name not in files]
    reports = []
    if space and (ids or not names):
        problems += space.problems
        reports += [check_repository(space, id, given) for id in space.chosen(ids)]
    if files:
        reports.append(check_files(files, space, given))
    every = [*problems, *(problem for report in reports for problem in report.problems)]
    failing = ("error", "warning") if strict else ("error",)
    failed = any(problem.severity in failing for problem in every)
    if as_json:
        listed = [
            {"severity": p.severity, "place": p.place, "line": p.line, "message": p.message}
            for p in every
        ]
        print_json({"ok": not failed, "checked": [r.body() for r in reports], "problems": listed})
    else:
        _tell(problems)
        for report in reports:
            _print(report)
            _tell(report.problems)
    if failed:
        raise SystemExit(1)


def _is_a_path(name: str) -> bool:
    return any(mark in name for mark in "./\\*") or Path(name).exists()


def _tell(problems: list[Problem]) -> None:
    for severity in ("error", "warning", "note"):
        found = [problem for problem in problems if problem.severity == severity]
        for problem in found[:SHOWN]:
            tell(f"{severity}: {problem}")
        if len(found) > SHOWN:
            tell(f"and {counted(len(found) - SHOWN, f'more {severity}')}; --json lists them all")


def _print(report: Checked) -> None:
    for line in report.findings:
        click.echo(printable(line))
    audit = report.audit
    if audit is None or not audit.records:
        return
    click.echo(
        f"{audit.dated:,} with years, {audit.untitled:,} without a title, "
        f"{counted(len(audit.duplicates), 'duplicate')}, "
        f"{counted(audit.unread.total(), 'date')} not understood\n"
    )
    rows = [
        [
            "  " * ("." in path) + path,
            audit.profile.elements.nearest(path).zh if path in audit.profile.elements else "",
            f"{count:,}",
            f"{count * 100 // audit.records}%"
            if count * 100 >= audit.records or not count
            else "<1%",
        ]
        for path, count in audit.elements().items()
    ]
    print_table(["ELEMENT", "LABEL", "RECORDS", "FILLED"], rows)
    if dates := audit.body()["dates_not_understood"]:
        click.echo()
        rows = [[date["value"], f"{date['records']:,}", date["first"]] for date in dates[:SHOWN]]
        print_table(["DATE NOT UNDERSTOOD", "RECORDS", "FIRST AT"], rows)
        if len(dates) > SHOWN:
            click.echo(f"and {len(dates) - SHOWN:,} more; --json lists them all")
    click.echo()
