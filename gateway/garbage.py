"""Python's garbage collector, set for many short-lived objects and few cycles."""

import gc


def collect_less_often() -> None:
    gc.set_threshold(20_000, 20, 50)


def keep_what_is_loaded() -> None:
    """A full collection would go through the tables and authorities in the middle of a search."""
    gc.collect()
    gc.freeze()
