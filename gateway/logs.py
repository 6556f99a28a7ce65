"""Warnings and the server's log, on standard error."""

import logging


def start_logging(level: int = logging.WARNING) -> None:
    logging.basicConfig(format="%(levelname)s: %(message)s", force=True)
    logging.getLogger("tongcha").setLevel(level)
