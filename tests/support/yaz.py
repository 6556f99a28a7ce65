"""Debian's YAZ programs, run as their users run them."""

import re
import subprocess
import tempfile
from pathlib import Path

from tests.support.needs import program


def _run(command, encoding, folder):
    done = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        cwd=folder,
        env={"HOME": str(folder), "LC_ALL": "C.UTF-8"},
        timeout=120,
    )
    return done.stdout.decode(encoding, "replace")


def _typed(text, encoding):
    """In Big5, 許 and 功 end in the byte of a backslash, which YAZ's query parser would drop."""
    return b"\\".join(part.encode(encoding).replace(b"\\", b"\\\\") for part in text.split("\\"))


def yaz_client(address, *commands, before=(), encoding="utf-8"):
    """What yaz-client prints. `before` are the commands that come before it connects."""
    lines = [*before, f"open {address}", *commands, "quit", ""]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "commands").write_bytes(_typed("\n".join(lines), encoding))
        return _run([program("yaz-client"), "-f", "commands"], encoding, folder)


def zoomsh(address, *commands, encoding="utf-8", **options):
    """What zoomsh prints. The options are set before it connects."""
    settings = [f"set {name} {value}" for name, value in options.items()]
    lines = [*settings, f"connect {address}", *commands, "quit"]
    with tempfile.TemporaryDirectory() as folder:
        command = [program("zoomsh"), *(_typed(line, encoding) for line in lines)]
        return _run(command, encoding, folder)


def counts(output):
    """The hit counts in either program's output."""
    found = re.findall(r"Number of hits: (\d+)|: (\d+) hits$", output, re.MULTILINE)
    return [int(client or zoom) for client, zoom in found]


def conditions(output):
    """The numbers of the Bib-1 diagnostics in either program's output."""
    found = re.findall(r"^\s+\[(\d+)\] |\(Bib-1:(\d+)\)", output, re.MULTILINE)
    return [int(client or zoom) for client, zoom in found]


def marcdump(path, *options):
    """What yaz-marcdump prints for a file, its complaints included."""
    return _run([program("yaz-marcdump"), *options, str(path)], "utf-8", path.parent)
