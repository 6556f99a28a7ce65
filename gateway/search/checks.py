"""Refuse a request that names something unknown or passes a limit, whatever door it came by."""

from dataclasses import replace

from gateway.search.messages import SearchRequest
from gateway.workspace import Workspace
from indexers.search.cutting import cut
from profiles.errors import QueryError
from profiles.query import And, HasFacet, Not, Or, Query, Term, walk

MOST_FACET_VALUES = 10_000


def checked(request: SearchRequest, workspace: Workspace) -> SearchRequest:
    """The request with its repositories and facets under their own names."""
    limits, profile = workspace.config.limits, workspace.profile
    for name, value, most in (
        ("limit", request.limit, limits.page_size),
        ("offset", request.offset, limits.page_depth),
        ("facet_limit", request.facet_limit, MOST_FACET_VALUES),
    ):
        if not 0 <= value <= most:
            raise QueryError(f"{name}: give a number from 0 to {most:,}", detail=name)
    clauses = length = 0
    for node, depth in walk(request.query):
        clauses += not isinstance(node, And | Or | Not)
        if depth > limits.nesting:
            raise QueryError(f"the query is nested more than {limits.nesting} deep", "too-deep")
        if clauses > limits.clauses:
            message = f"the query has more than {limits.clauses} clauses"
            raise QueryError(message, "too-many-clauses", str(limits.clauses))
        if isinstance(node, Term):
            length += len(node.text)
            profile.access_point(node.point)
        elif isinstance(node, HasFacet) and profile.facet(node.facet).name == "repository":
            workspace.chosen([node.value])
    check_length(length, limits.query_length)
    if length > limits.query_words:
        _check_words(request.query, workspace)
    return replace(
        request,
        repositories=tuple(workspace.chosen(request.repositories)),
        facets=tuple(dict.fromkeys(profile.facet(name).name for name in request.facets)),
    )


def _check_words(query: Query, workspace: Workspace) -> None:
    """Each word is looked up in every field, and in the authorities; a phrase is one."""
    words, most = 0, workspace.config.limits.query_words
    for node, _ in walk(query):
        if isinstance(node, Term):
            text, segmenter = workspace.folding.fold(node.text), workspace.planner.segmenter
            if node.mode == "phrase" or node.at_start or node.at_end:
                words += 1
            else:
                words += len(cut(text, segmenter, loosely=node.mode == "any"))
    if words > most:
        message = f"the query has more than {most:,} words; shorten it, or quote it as a phrase"
        raise QueryError(message, "too-long", str(most))


def check_length(length: int, most: int) -> None:
    if length > most:
        raise QueryError(f"the query is longer than {most:,} characters", "too-long", str(most))
