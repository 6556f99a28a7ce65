"""Refuse a request that names something unknown or passes a limit, whatever door it came by."""

from dataclasses import replace

from gateway.search.messages import SearchRequest
from gateway.workspace import Workspace
from profiles.errors import QueryError
from profiles.query import And, HasFacet, Not, Or, Term, walk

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
    return replace(
        request,
        repositories=tuple(workspace.chosen(request.repositories)),
        facets=tuple(dict.fromkeys(profile.facet(name).name for name in request.facets)),
    )


def check_length(length: int, most: int) -> None:
    if length > most:
        raise QueryError(f"the query is longer than {most:,} characters", "too-long", str(most))
