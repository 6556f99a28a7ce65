"""Divide a query into what a target is asked and what is applied to the records it sends."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from connectors.targets import Unsupported
from connectors.targets.wording import NOTHING, Named
from gateway.search.messages import SearchRequest
from indexers.search.planner import Planner
from profiles.profile import Profile
from profiles.query import (
    And,
    Everything,
    HasFacet,
    HasId,
    InRepositories,
    Not,
    Or,
    Query,
    Term,
    Years,
    all_of,
    any_of,
    walk,
)


class Selection(NamedTuple):
    """Years and facet values are the gateway's own reading of a record, so they are a filter."""

    sent: Query
    filter: Query


def select(query: Query, repository: str, profile: Profile) -> Selection:
    query = _settled(query, repository, profile)
    sent, filters = [], []
    for part in query.children if isinstance(query, And) else (query,):
        leaves = [node for node, _ in walk(part)]
        if not any(isinstance(node, Years | HasFacet) for node in leaves):
            sent.append(part)
        elif any(isinstance(node, Term | HasId) for node in leaves):
            raise Unsupported("it takes years and facet values only as filters of a whole search")
        else:
            filters.append(part)
    return Selection(all_of(sent), all_of(filters))


def _settled(query: Query, repository: str, profile: Profile) -> Query:
    """Without the parts that only ask which repository this is."""
    match query:
        case Term():
            point = profile.access_point(query.point).name
            return Term(query.text, point, query.mode, query.at_start, query.at_end)
        case InRepositories(ids):
            return Everything() if repository in ids else NOTHING
        case HasFacet(facet, value) if profile.facet(facet).name == "repository":
            return Everything() if repository == value else NOTHING
        case And(children):
            parts = [_settled(child, repository, profile) for child in children]
            return NOTHING if NOTHING in parts else all_of(parts)
        case Or(children):
            parts = [_settled(child, repository, profile) for child in children]
            return Everything() if Everything() in parts else any_of(parts)
        case Not(child):
            inner = _settled(child, repository, profile)
            if isinstance(inner, Not):
                return inner.child
            if inner in (NOTHING, Everything()):
                return Everything() if inner == NOTHING else NOTHING
            return Not(inner)
    return query


def names_in(request: SearchRequest, planner: Planner) -> dict[Term, list[Named]]:
    """Where each term, as typed, holds a name that the authorities have other names for."""
    query = request.query if request.expand else Everything()
    found = {}
    for node, _ in walk(query):
        if isinstance(node, Term):
            point = planner.analyzer.profile.access_point(node.point).name
            term = Term(node.text, point, node.mode, node.at_start, node.at_end)
            found[term] = list(_named(term, planner, request.narrower))
    return found


def _named(term: Term, planner: Planner, narrower: bool) -> Iterator[Named]:
    folding, others = planner.analyzer.folding, {}
    for expansion in planner.plan(term, True, narrower)[1]:
        if not expansion.authorities:
            continue  # a period: only our own indexes know a record's years
        # An index needs no name that folds like the term, but a target does: 珐琅 is 琺瑯 there.
        written = (name for entry in expansion.authorities for name in (entry.name, *entry.aliases))
        alike = [n for n in written if not n.isascii() and folding.fold(n) == expansion.term]
        if found_names := tuple(dict.fromkeys((*alike, *expansion.searched))):
            others[expansion.term] = found_names
    if not others:
        return
    folded, offsets = folding.fold_with_offsets(term.text)
    names = sorted(others, key=len, reverse=True)
    spaced = ("[\\W_]*".join(map(re.escape, name.replace(" ", ""))) for name in names)
    pattern = "|".join(
        f"(?<![a-z])({text})(?![a-z])" if name.isascii() else f"({text})"
        for name, text in zip(names, spaced, strict=True)
    )
    for found in re.finditer(pattern, folded):
        name = names[(found.lastindex or 1) - 1]
        yield Named(offsets[found.start()], offsets[found.end() - 1] + 1, others[name])
