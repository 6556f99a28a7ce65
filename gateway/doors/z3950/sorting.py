"""The order that a Sort request asks for."""

from collections.abc import Sequence

from connectors.z3950.ber import Element
from connectors.z3950.diagnostics import Condition
from connectors.z3950.retrieval import ASCENDING, DESCENDING, SortAttributes, SortKey
from gateway.doors.z3950.attributes import named_point, read_attributes
from gateway.doors.z3950.charsets import Charsets
from gateway.doors.z3950.refusals import Refusal
from gateway.search.ordering import MOST_KEYS, order_of
from indexers.search.ranking import SORTS, Sort
from profiles.profile import Profile

_NO_VALUE = 2


def asked_order(keys: Sequence[SortKey], profile: Profile, charsets: Charsets) -> Sort:
    if not keys:
        raise Refusal(Condition.ILLEGAL_SORT, "there is no key")
    if len(keys) > MOST_KEYS:
        raise Refusal(Condition.TOO_MANY_SORT_KEYS, MOST_KEYS)
    return order_of([_sort(key, profile, charsets) for key in keys])


def _sort(key: SortKey, profile: Profile, charsets: Charsets) -> Sort:
    if key.relation not in (ASCENDING, DESCENDING):
        raise Refusal(Condition.ILLEGAL_SORT_RELATION, key.relation)
    # YAZ asks for case to count unless it is told otherwise, so that cannot be refused.
    if key.case not in (0, 1):
        raise Refusal(Condition.ILLEGAL_CASE_VALUE, key.case)
    if key.missing and key.missing.tag != _NO_VALUE:
        raise Refusal(Condition.UNSUPPORTED_MISSING_DATA_ACTION, "records without it come last")
    by = _name(key, profile, charsets)
    if by not in SORTS:
        raise Refusal(Condition.CANNOT_SORT_BY_KEY, f"{by}; use one of {', '.join(SORTS)}")
    return Sort(by, key.relation == DESCENDING and by != "relevance")


def _name(key: SortKey, profile: Profile, charsets: Charsets) -> str:
    match key.key:
        case Element():
            raise Refusal(Condition.DATABASE_SPECIFIC_SORT_UNSUPPORTED)
        case SortAttributes(attribute_set, attributes):
            point = read_attributes(attributes, attribute_set, profile, charsets).point
        case str(field):
            name = charsets.read(field)
            if (named := named_point(name, profile)) is None:
                return name.lower()
            point = named
        case _:
            return "an element specification"
    return "date" if point.years else point.name
