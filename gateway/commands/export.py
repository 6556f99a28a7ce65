"""tongcha export"""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gateway.commands._searching import as_parameters, selection_options
from gateway.commands._shared import config, config_option, counted, tell
from profiles.errors import TongchaError

if TYPE_CHECKING:
    from gateway.workspace import Workspace
    from indexers.store import Stored
    from profiles.record import Record

#: The keys of ``connectors.formats.writers.FORMATS``, which `--help` must not wait for.
FORMAT_NAMES = ("mici", "dc", "rdf", "olac", "cmarc", "marc21", "marcxml", "csv", "jsonl")

_BY_EXTENSION = {".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".rdf": "rdf"}
_BY_EXTENSION |= {".mrc": "marc21", ".marc": "marc21", ".mrx": "marcxml"}
_NOT_WRITTEN = dict.fromkeys((".xlsx", ".xls", ".ods", ".tsv"), ".csv") | {".json": ".jsonl"}
_PAGE = 500


@click.command("export")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option(
    "--format",
    "-f",
    "name",
    type=click.Choice(FORMAT_NAMES, case_sensitive=False),
    help="[default: by the extension of --output, else mici]",
)
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    help="The file to write.  [default: standard output]",
)
@click.option("--query", "-q", default="", help="Only the records that this search finds.")
@selection_options
@click.option("--private", is_flag=True, help="Include private values, such as prices.")
@click.option(
    "--encoding",
    type=click.Choice(("utf-8", "big5", "gb18030"), case_sensitive=False),
    default="utf-8",
    help="For cmarc and marc21.  [default: utf-8]",
)
@config_option
def command(
    ids: tuple[str, ...],
    name: str | None,
    output: Path | None,
    query: str,
    private: bool,
    encoding: str,
    **options: Any,
) -> None:
    """Write out repositories, or what a search finds in them.

    Without an ID, all repositories that are stored here are written.

    \b
      tongcha export palace -o palace.xml
      tongcha export -q 掐絲琺瑯 --from 1662 --to 1722 -o enamels.csv
      tongcha export palace -f cmarc --encoding big5 -o palace.mrc
    """
    from connectors.formats.writers import FORMATS, cmarc, marc21
    from gateway.workspace import Workspace

    suffix = output.suffix.lower() if output else ""
    if not name and suffix in _NOT_WRITTEN:
        raise click.UsageError(f"{suffix} files are not written; use {_NOT_WRITTEN[suffix]}")
    name = name or _BY_EXTENSION.get(suffix, "mici")
    if encoding != "utf-8" and name not in ("cmarc", "marc21"):
        raise click.UsageError(f"--encoding is for cmarc and marc21; {name} is always UTF-8")
    space, named = Workspace(config()), (*ids, *options.pop("repository"))
    chosen = space.chosen(named) if named else list(space.local)
    if not chosen:
        raise TongchaError("no repository is stored here; add one with `tongcha add`")
    for id in chosen:
        if id in space.local and not space.local[id].store_path.exists():
            raise TongchaError(f"{id} has not been ingested yet; run `tongcha ingest {id}`")
        if output and _is_a_source(space, id, output):
            raise TongchaError(f"{output} is one of the files of {id}; choose another --output")
    if query or any(options.values()) or not set(chosen) <= set(space.local):
        pairs = list(as_parameters((query,), options | {"repository": tuple(chosen)}))
        records = _found(space, pairs, private)
    else:
        records = _stored(space, chosen, private)
    count = 0

    def counting() -> Iterator[Record]:
        nonlocal count
        for record in records:
            count += 1
            yield record

    if encoding == "utf-8":
        chunks = FORMATS[name].write(counting(), space.profile)
    else:
        write = cmarc if name == "cmarc" else marc21
        chunks = (write(record, space.profile, encoding) for record in counting())
    _save(chunks, output)
    kept = ", private values included" if private else ""
    tell(f"{counted(count, 'record')} written as {FORMATS[name].label}{kept}")


def _is_a_source(space: Workspace, id: str, path: Path) -> bool:
    """An export lacks private values and unmapped columns, so it must not replace its source."""
    from connectors.formats.links import part_name

    if id not in space.local or not path.is_file():
        return False
    with space.local[id].store() as store:
        name = part_name(path, space.config.base)
        return store.value("SELECT 1 FROM parts WHERE name = ?", name) is not None


def _stored(space: Workspace, ids: list[str], private: bool) -> Iterator[Record]:
    for id in ids:
        with space.local[id].store() as store, store.transaction(write=False):
            for stored in store.since(with_source=False):
                if stored.record:
                    yield stored.record if private else space.profiles[id].public(stored.record)


def _found(space: Workspace, pairs: list[tuple[str, str]], private: bool) -> Iterator[Record]:
    """The first page is asked for at once, so that a bad search writes nothing."""
    from itertools import chain

    pages = _pages(space, pairs, private)
    return chain(next(pages), chain.from_iterable(pages))


def _pages(space: Workspace, pairs: list[tuple[str, str]], private: bool) -> Iterator[list[Record]]:
    import asyncio
    from dataclasses import replace

    from gateway.running import prepared
    from gateway.search import Gateway
    from gateway.search.parameters import Parameters, search_request

    space = prepared(space.config)
    request = search_request(Parameters(pairs), space)
    limit = min(_PAGE, space.config.limits.page_size)
    request = replace(request, limit=limit, highlight=False, merge=False)
    gateway = Gateway(space)
    with asyncio.Runner() as runner:
        try:
            while True:
                results = runner.run(gateway.search(request))
                for status in results.repositories:
                    if status.fell_short:
                        raise TongchaError(f"the export stopped: {status.id}: {status.remark}")
                hits = [(hit.repository, hit.entry.record) for hit in results.hits]
                yield _with_private(space, hits) if private else [record for _, record in hits]
                if not results.cursor:
                    for status in results.repositories:
                        if status.notice:
                            tell(f"warning: {status.id}: {status.notice}")
                    return
                request = replace(request, cursor=results.cursor)
        finally:
            runner.run(gateway.close())


def _with_private(space: Workspace, hits: list[tuple[str, Record]]) -> list[Record]:
    whole: dict[tuple[str, str], Stored | None] = {}
    for id in {id for id, _ in hits} & set(space.local):
        with space.local[id].store() as store:
            whole |= {(id, r.id): store.get(r.id) for holder, r in hits if holder == id}
    found = ((whole.get((id, record.id)), record) for id, record in hits)
    return [(stored and stored.record) or public for stored, public in found]


def _save(chunks: Iterable[bytes], path: Path | None) -> None:
    """A file is replaced only by a whole export."""
    if path is None or str(path) == "-":
        sys.stdout.buffer.writelines(chunks)
        return
    is_stream = path.exists() and not path.is_file()
    target = path.resolve()
    draft = path if is_stream else target.with_name(f".{target.name}.{os.getpid()}.new")
    try:
        with draft.open("wb") as file:
            if path.is_file():
                shutil.copymode(path, draft)
            file.writelines(chunks)
        if not is_stream:
            draft.replace(target)
    except OSError as error:
        raise TongchaError(f"{path}: {error.strerror}") from error
    finally:
        if not is_stream and draft.exists():
            draft.unlink()
