"""tongcha search"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import click

from gateway.commands._searching import as_parameters, selection_options
from gateway.commands._shared import config, config_option, print_json, printable, tell
from gateway.commands._table import print_table

if TYPE_CHECKING:
    from gateway.search import Results


@click.command("search")
@click.argument("words", metavar="[QUERY]", nargs=-1)
@selection_options
@click.option("--facet", multiple=True, help="Count this facet's values, such as type or dynasty.")
@click.option("--facet-limit", metavar="N", help="Values for each facet.  [default: 100]")
@click.option("--offset", metavar="N", help="Hits to pass over.")
@click.option("--limit", "-n", metavar="N", help="Hits to show.  [default: 10]")
@click.option("--cursor", help="The next_cursor of the page before.")
@click.option("--merge", metavar="true|false", help="Show an object that several hold once.")
@click.option("--explain", is_flag=True, help="Show the parts of each score.")
@click.option("--json", "as_json", is_flag=True, help="Print the API's body instead of a table.")
@config_option
def command(words: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Search all repositories, and print one ranked list.

    QUERY is words, "a phrase", OR, -word and creator:馬和之, in either script. Without one,
    everything is listed. Put -- before a query that starts with a minus.

    \b
      tongcha search 掐丝珐琅 --facet type --from 1662 --to 1722
      tongcha search '作者:馬和之 -孝經' --json
    """
    import asyncio
    import gc

    from gateway.bodies import results_body
    from gateway.running import prepared
    from gateway.search import Gateway
    from gateway.search.parameters import Parameters, search_request

    async def search() -> Results:
        gateway = Gateway(workspace)
        try:
            return await gateway.search(request)
        finally:
            await gateway.close()

    workspace = prepared(config())
    gc.freeze()  # or the collector goes through every authority entry at exit
    request = search_request(Parameters(as_parameters(words, options)), workspace)
    results = asyncio.run(search())
    for status in results.repositories:
        if status.message:
            tell(f"warning: {status.id}: {status.message}")
        elif status.notice:
            tell(f"note: {status.id}: {status.notice}")
    if as_json:
        print_json(results_body(results, workspace.config.server.public_url.rstrip("/")))
    else:
        _print(results, request.offset)
    if results.repositories and not any(status.answered for status in results.repositories):
        raise SystemExit(1)


def _print(results: Results, offset: int) -> None:
    rows: list[list[object]] = []
    for number, hit in enumerate(results.hits, offset + 1):
        record, years = hit.entry.record, hit.entry.years
        holders = ", ".join([hit.repository, *(other.repository for other in hit.also)])
        span = "/".join(dict.fromkeys("" if y is None else str(y) for y in years or ()))
        rows.append([number, record.title, "; ".join(record.names()), span, holders, record.id])
        for part in hit.explanation or ():
            said = " ".join(str(value) for name, value in part.items() if name != "points")
            rows.append(["", f"  {part['points']:9.3f}  {said}", "", "", "", ""])
    if rows:
        print_table(["#", "TITLE", "CREATOR", "YEARS", "REPOSITORY", "ID"], rows)
    holders = ", ".join(f"{r.id} {r.total:,}" for r in results.repositories if r.total)
    click.echo(f"{results.total:,} found" + (f" ({holders})" if holders else ""))
    for expansion in results.expansions:
        if expansion.searched:
            click.echo(
                printable(f"Also searched for {expansion.typed}: {', '.join(expansion.searched)}")
            )
    for name, values in results.facets.items():
        click.echo(printable(f"{name}: " + ", ".join(f"{value} ({n:,})" for value, n in values)))
