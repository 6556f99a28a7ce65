"""Schemathesis over the OpenAPI document of the demo, on loopback.

    pip install schemathesis && python -m benchmarks.contract [EXAMPLES]

It fails on a 5xx, and on an answer that the document does not describe.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from gateway.commands.demo import copy_sample
from tests.support.gateways import ingested, served

CHECKS = "not_a_server_error,content_type_conformance,response_schema_conformance"


def main(examples="100"):
    if not shutil.which("schemathesis"):
        sys.exit("schemathesis is not on PATH: pip install schemathesis")
    with tempfile.TemporaryDirectory() as work:
        ingested(config := copy_sample(Path(work)))
        with served(config) as server:
            command = ["schemathesis", "run", f"{server.url}/api/v1/openapi.json"]
            options = ["--url", server.url, "--checks", CHECKS, "--max-examples", examples]
            done = subprocess.run([*command, *options, "--seed", "1"], cwd=work)
        print(Path(work, "serve.log").read_text(), end="")
    sys.exit(done.returncode)


if __name__ == "__main__":
    main(*sys.argv[1:])
