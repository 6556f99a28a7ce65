"""Real OpenSearch nodes on loopback, from .ci/opensearch."""

import json
import os
import shutil
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

from tests.support.needs import ROOT, lacking

VARIABLE = "TONGCHA_TEST_OPENSEARCH"


def address():
    """The node that all tests share."""
    hint = f"export {VARIABLE}=$(.ci/opensearch start /tmp/opensearch)"
    return os.environ.get(VARIABLE) or lacking(f"no OpenSearch is running: {hint}")


def ask(url, method="GET", body=None):
    data = None if body is None else json.dumps(body).encode()
    request = Request(url, data, {"content-type": "application/json"}, method=method)
    with build_opener(ProxyHandler({})).open(request, timeout=120) as reply:
        return json.load(reply)


@contextmanager
def installation():
    """The settings of one that uses the shared node. Its indexes are deleted afterwards."""
    prefix = f"test-{uuid.uuid4().hex[:12]}"
    table = {"addresses": [address()], "prefix": prefix, "replicas": 0, "keep_replaced": 0}
    try:
        yield {"engine": "opensearch", "opensearch": table}
    finally:
        ask(f"{address()}/{prefix}*", "DELETE")


def apart(settings):
    """The same settings, of any engine, for another installation that shares no index."""
    if table := settings.get("opensearch"):
        prefix = f"{table['prefix']}-{uuid.uuid4().hex[:8]}"
        return settings | {"opensearch": table | {"prefix": prefix}}
    return settings


class Node:
    def __init__(self, folder, first=None):
        self.folder, self.first = folder, first

    def start(self):
        joined = [self.first.folder] if self.first else []
        self.address = _script("start", self.folder, *joined)

    def kill(self):
        _script("stop", self.folder)


@contextmanager
def nodes(count):
    """A cluster of its own. The first node is its manager, and all hold data."""
    # Not pytest's folder, which the user that runs the nodes may not enter.
    folder = Path(tempfile.mkdtemp(prefix="tongcha-nodes-"))
    folder.chmod(0o755)
    first = Node(folder / "0")
    every = [first, *(Node(folder / str(number), first) for number in range(1, count))]
    try:
        for node in every:
            node.start()
        ask(f"{first.address}/_cluster/health?wait_for_nodes={count}&timeout=100s")
        yield every
    finally:
        for node in every:
            node.kill()
        shutil.rmtree(folder)


def _script(*arguments):
    command = [ROOT / ".ci" / "opensearch", *arguments]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()
