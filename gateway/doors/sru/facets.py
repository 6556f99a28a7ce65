"""The facets of SRU 2.0."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from connectors.formats.xmlparse import Element
from gateway.doors.sru.asking import Asked
from gateway.doors.sru.envelopes import OASIS
from gateway.http.markup import add, root
from gateway.search import Results
from gateway.search.checks import MOST_FACET_VALUES
from profiles.errors import QueryError
from profiles.profile import Profile
from profiles.syntax.cql.tokens import quoted

_DEFAULT_VALUES = 10
_NUMBER = re.compile(r"-1|[0-9]{1,9}")


@dataclass(frozen=True, slots=True)
class AskedFacet:
    """``index`` is the client's name for it. ``start`` counts from 0."""

    name: str
    index: str
    start: int
    limit: int
    alphabetical: bool
    reverse: bool

    @property
    def needed(self) -> int:
        """How many of the commonest values the page is taken from."""
        if self.alphabetical or self.reverse:
            return MOST_FACET_VALUES
        return min(self.start + self.limit, MOST_FACET_VALUES)


def asked_facets(asked: Asked) -> list[AskedFacet]:
    """``facetLimit=10`` asks for all of them, ``facetLimit=10:dc.type,5:dynasty`` for two."""
    if asked.version != "2.0":
        return []
    profile = asked.gateway.profile
    limits, starts = (_numbers(asked, name) for name in ("facetLimit", "facetStart"))
    if "" in limits:
        limits = {name: (name, limits[""][1]) for name in profile.facets} | limits
    by, order, *_ = (*asked.parameters.text("facetSort", "recordCount").split(","), "")
    if by not in ("recordCount", "alphanumeric") or order not in ("", "ascending", "descending"):
        rule = "recordCount or alphanumeric, and perhaps ,ascending or ,descending"
        raise QueryError(f"facetSort: give {rule}", detail="facetSort")
    alphabetical = by == "alphanumeric"
    return [
        AskedFacet(
            name,
            index,
            max(starts.get(name, starts.get("", ("", 1)))[1] - 1, 0),
            MOST_FACET_VALUES if limit < 0 else limit,
            alphabetical,
            order == ("descending" if alphabetical else "ascending"),
        )
        for name, (index, limit) in limits.items()
        if name and limit
    ]


def _numbers(asked: Asked, parameter: str) -> dict[str, tuple[str, int]]:
    """By facet: its name as written, and its number. A number alone has the empty name."""
    found = {}
    for item in asked.parameters.listed(parameter):
        number, _, index = item.partition(":") if item[0] in "-:0123456789" else ("", "", item)
        if number and not _NUMBER.fullmatch(number):
            raise QueryError(f"{parameter}: write {item[:40]!r} like 10:dc.type", detail=parameter)
        try:
            name = index and asked.gateway.profile.facet(index.rpartition(".")[2]).name
        except QueryError as error:
            raise QueryError(f"{parameter}: {error}", detail=parameter) from error
        default = _DEFAULT_VALUES if parameter == "facetLimit" else 1
        found[name] = (index, int(number) if number else default)
    return found


def add_facets(
    document: Element, facets: Sequence[AskedFacet], results: Results, profile: Profile
) -> None:
    """Each term's ``query``, joined to the search by ``and``, finds the records that it counts."""
    elements = []
    for facet in facets:
        values = list(results.facets.get(facet.name, ()))
        values = sorted(values) if facet.alphabetical else values
        values = (values[::-1] if facet.reverse else values)[facet.start :][: facet.limit]
        if not values:
            continue
        element, labels = root(f"{OASIS}facetedResults", "facet", "fr"), profile.facets[facet.name]
        add(element, "facetDisplayLabel", f"{labels.zh} {labels.en}")
        add(element, "index", facet.index)
        terms = add(element, "terms")
        for value, records in values:
            term = add(terms, "term")
            add(term, "actualTerm", value)
            add(term, "query", f"facet.{facet.name} == {quoted(value)}")
            add(term, "count", records)
        elements.append(element)
    if elements:
        add(document, "facetedResults").extend(elements)
