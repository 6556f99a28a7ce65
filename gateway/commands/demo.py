"""tongcha demo"""

import logging
import shlex
import shutil
from pathlib import Path

import click

from gateway.commands._shared import tell
from gateway.commands.serve import PORT
from gateway.logs import start_logging
from profiles.errors import TongchaError

SAMPLE = Path(__file__).parent.parent / "sample"

_SEARCHES = {
    "掐丝珐琅": "simplified finds traditional",
    "和靖先生": "another name of 林逋",
    "作者:馬和之": "one access point",
    "when:1700": "finds what is dated 清康熙",
    "dong qichang": "pinyin",
}


@click.command("demo")
@click.option(
    "--folder",
    type=click.Path(file_okay=False, path_type=Path),
    default="tongcha-demo",
    show_default=True,
    help="Where to build it.",
)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=PORT, help="For HTTP.  [default: 8080, or a free port]")
@click.option("--z3950-port", type=PORT, help="For Z39.50.  [default: 2100]")
def command(folder: Path, host: str, port: int | None, z3950_port: int | None) -> None:
    """Build four sample repositories and serve them.

    The 300 records are model-written, about well-known objects and books. Your own configuration
    and data are not touched.
    """
    from urllib.parse import quote

    from gateway.commands._ingesting import ingest_all
    from gateway.config import load_config
    from gateway.http.serving import address, listen, serve
    from gateway.workspace import Workspace

    start_logging(logging.INFO)
    config = copy_sample(folder)
    workspace = Workspace(load_config(config))
    if any(summary.failed for summary in ingest_all(workspace, workspace.local).values()):
        raise TongchaError(f"the sample could not be built; delete {folder} and try again")
    try:
        listeners = listen(host, 8080 if port is None else port, z3950_port)
    except TongchaError as error:
        if port is not None:
            raise
        tell(f"{error}. Taking a free port")
        listeners = listen(host, 0, z3950_port)
    base = f"http://{address(listeners.http)}"
    click.echo(f"\nThe demo, with model-written sample records, is at {base}/\n\nSearches to try:")
    for query, shows in _SEARCHES.items():
        click.echo(f"  {query}  ({shows})")
    click.echo(f"\nAs JSON:       {base}/api/v1/search?q={quote('掐丝珐琅')}")
    click.echo(f"In a terminal: tongcha search --config {shlex.quote(str(config))} 掐丝珐琅")
    if listeners.z3950:
        click.echo(f"Over Z39.50:   yaz-client {address(listeners.z3950)}/Default")
    click.echo("\nCtrl-C stops it.")
    serve(workspace, listeners)


def copy_sample(folder: Path) -> Path:
    """Put the sample into a folder, keeping any file that is already there."""
    config = folder / "tongcha.toml"
    if config.exists() and not (folder / "antiquities.xml").exists():
        raise TongchaError(f"{folder} holds another configuration; choose a new --folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file in sorted(SAMPLE.iterdir()):
            if file.is_file() and not (folder / file.name).exists():
                shutil.copyfile(file, folder / file.name)
    except OSError as error:
        raise TongchaError(f"{folder}: {error.strerror}; choose another --folder") from error
    return config
