"""Print rows in columns that line up, Chinese characters being two cells wide."""

import unicodedata
from collections.abc import Sequence

import click

from gateway.commands._shared import printable

WIDEST_COLUMN = 60


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )


def _fitted(text: str) -> str:
    text = printable(text[: 2 * WIDEST_COLUMN])
    if _width(text) <= WIDEST_COLUMN:
        return text
    while _width(text) >= WIDEST_COLUMN:
        text = text[:-1]
    return text + "…"


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """The last column is never cut."""
    cells = [
        [*(_fitted(str(c)) for c in row[:-1]), printable(str(row[-1]))] for row in (header, *rows)
    ]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (
            cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)
        )
        click.echo("  ".join(padded).rstrip())
