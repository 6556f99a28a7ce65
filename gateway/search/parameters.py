"""The search API's parameters, which the page and the command line take too."""

import re
import unicodedata
from collections.abc import Iterable

from gateway.search.checks import check_length
from gateway.search.messages import SearchRequest
from gateway.search.ordering import parse_order
from gateway.workspace import Workspace
from indexers.analysis.tokens import MASKS
from profiles.errors import QueryError
from profiles.query import HasFacet, Query, Term, Years, all_of, any_of, walk
from profiles.syntax.cql import Parsed, parse_cql
from profiles.syntax.simple import Mode, parse_simple

_NUMBER = re.compile(r"[-+]?[0-9]+")
_MOST_DIGITS = 9
_FILTER = re.compile(r"([^:：]+)[:：](.+)", re.DOTALL)
_TRUTH = dict.fromkeys(("true", "1", "yes", "on"), True)
_TRUTH |= dict.fromkeys(("false", "0", "no", "off"), False)
_SURROGATE = re.compile("[\ud800-\udfff]")


class Parameters:
    """Names with values, as in a URL. An empty value counts as none; of several, the last."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._pairs = [(name, _SURROGATE.sub("\ufffd", value).strip()) for name, value in pairs]

    def every(self, name: str) -> list[str]:
        return [value for key, value in self._pairs if key == name and value]

    def listed(self, name: str) -> tuple[str, ...]:
        """Repeated, or joined by commas."""
        parts = (part.strip() for value in self.every(name) for part in value.split(","))
        return tuple(filter(None, parts))

    def text(self, name: str, default: str = "") -> str:
        return (self.every(name) or [default])[-1]

    def number(self, name: str) -> int | None:
        text = unicodedata.normalize("NFKC", self.text(name))
        if text and not _NUMBER.fullmatch(text):
            raise QueryError(f"{name}: {text[:40]!r} is not a whole number", detail=name)
        if len(text.lstrip("+-")) > _MOST_DIGITS:
            raise QueryError(f"{name}: {text[:40]} is too large", detail=name)
        return int(text) if text else None

    def count(self, name: str, default: int, most: int | None = None) -> int:
        number = self.number(name)
        if number is not None and most is not None and not 0 <= number <= most:
            raise QueryError(f"{name}: give a number from 0 to {most:,}", detail=name)
        return default if number is None else number

    def flag(self, name: str, default: bool) -> bool:
        """A name without a value is true."""
        if not any(key == name for key, _ in self._pairs):
            return default
        text = self.text(name, "true").lower()
        if text not in _TRUTH:
            raise QueryError(f"{name}: give true or false", detail=name)
        return _TRUTH[text]


def search_request(parameters: Parameters, workspace: Workspace) -> SearchRequest:
    typed = _typed(parameters, workspace)
    return SearchRequest(
        query=all_of([typed.query, *_years(parameters), *_filters(parameters, workspace)]),
        repositories=parameters.listed("repository"),
        facets=parameters.listed("facet"),
        facet_limit=parameters.count("facet_limit", 100),
        sort=parse_order(parameters.text("sort", typed.sort or "relevance")),
        offset=parameters.count("offset", 0),
        limit=parameters.count("limit", min(10, workspace.config.limits.page_size)),
        cursor=parameters.text("cursor"),
        expand=parameters.flag("expand", True),
        narrower=parameters.flag("narrower", False),
        explain=parameters.flag("explain", False),
        merge=parameters.flag("merge", True),
    )


def _typed(parameters: Parameters, workspace: Workspace) -> Parsed:
    simple, cql = parameters.text("q"), parameters.text("cql")
    check_length(len(simple) + len(cql), workspace.config.limits.query_length)
    if parameters.text("match", "all") not in ("all", "any"):
        raise QueryError("match: give all or any", detail="match")
    mode: Mode = "any" if parameters.text("match") == "any" else "all"
    words = parse_simple(simple, workspace.profile, mode)
    if not cql:
        return Parsed(words)
    query, sort = read_cql(cql, workspace)
    return Parsed(all_of([words, query]), sort)


def read_cql(text: str, workspace: Workspace) -> Parsed:
    """A term without a word is refused: a program would take its zero for an answer."""
    parsed = parse_cql(text, workspace.profile, workspace.analyzer.dates)
    for node, _ in walk(parsed.query):
        if not isinstance(node, Term) or any(mask in node.text for mask in MASKS):
            continue
        if not workspace.analyzer.key(node.text):
            raise QueryError(f"the term {node.text!r} holds no word", "no-word", node.text)
    return parsed


def _years(parameters: Parameters) -> list[Query]:
    start, end = parameters.number("from"), parameters.number("to")
    if start is not None and end is not None and start > end:
        raise QueryError(f"from ({start}) is later than to ({end})", detail="from")
    return [] if start is None and end is None else [Years(start, end)]


def _filters(parameters: Parameters, workspace: Workspace) -> list[Query]:
    """Values of one facet are alternatives; different facets must all hold."""
    values: dict[str, list[Query]] = {}
    for text in parameters.every("filter"):
        found = _FILTER.fullmatch(text)
        if found is None:
            raise QueryError(f"filter: write {text[:40]!r} as facet:value", detail="filter")
        facet = workspace.profile.facet(found[1].strip()).name
        values.setdefault(facet, []).append(HasFacet(facet, found[2].strip()))
    return [any_of(alternatives) for alternatives in values.values()]
