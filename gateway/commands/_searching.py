"""The search API's parameters as command-line options."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])

_OPTIONS = (
    click.option("--cql", help="A CQL query, instead of QUERY or with it."),
    click.option("--repository", "-r", metavar="ID", multiple=True, help="Search only this one."),
    click.option("--filter", metavar="FACET:VALUE", multiple=True, help="Keep only this value."),
    click.option("--from", metavar="YEAR", help="Made in or after; 221 BCE is -221."),
    click.option("--to", metavar="YEAR", help="Made in or before."),
    click.option(
        "--sort", help="relevance, date, title, creator or identifier; or as in -date,title."
    ),
    click.option("--match", metavar="all|any", help="Need all of the words, or any."),
    click.option("--expand", metavar="true|false", help="Search the authorities' other names too."),
    click.option("--no-expand", "expand", flag_value="false", help="The same as --expand false."),
    click.option("--narrower", is_flag=True, help="Search narrower terms too."),
)


def selection_options(function: F) -> F:
    """The options that choose and order records."""
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


def as_parameters(words: tuple[str, ...], options: dict[str, Any]) -> Iterator[tuple[str, str]]:
    yield "q", " ".join(words)
    for name, given in options.items():
        for value in given if isinstance(given, tuple) else (given,):
            if value not in (None, False):
                yield name, str(value)
