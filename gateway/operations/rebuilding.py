"""The child process that rebuilds one index: its arguments are the configuration and an id."""

import signal
import sys
from pathlib import Path

from gateway.config import load_config
from gateway.operations.mending import fault_of
from gateway.workspace import Workspace
from profiles.errors import TongchaError


def main(config: str, id: str) -> None:
    # Ending by an exception removes the half-built index.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        repository = Workspace(load_config(Path(config))).local.get(id)
        if repository and fault_of(repository):
            repository.refresh()
    except TongchaError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("it was stopped")


if __name__ == "__main__":
    main(*sys.argv[1:])
