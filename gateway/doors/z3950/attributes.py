"""What a term's attributes ask for. One that is not understood is refused, never ignored."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum

from connectors.z3950 import oids, rpn
from connectors.z3950.diagnostics import Condition
from gateway.doors.z3950.charsets import Charsets
from gateway.doors.z3950.refusals import Refusal
from profiles.profile import AccessPoint, Profile


class Relation(IntEnum):
    LESS = 1
    AT_MOST = 2
    EQUAL = 3
    AT_LEAST = 4
    GREATER = 5
    NOT_EQUAL = 6
    STEM = 101
    RELEVANCE = 102
    ALWAYS = 103
    WITHIN = 104


class Truncation(IntEnum):
    RIGHT = 1
    LEFT = 2
    BOTH = 3
    NONE = 100
    HASH = 101
    Z39_58 = 104


ANYWHERE, INCOMPLETE = 3, 1
#: The name by which YAZ's CQL mapping and Zebra ask for every record.
ALL_RECORDS = "_allrecords"
_MOST_CHOICES = 8

#: How a term of each Bib-1 structure is searched.
STRUCTURES = {
    1: "phrase",
    2: "all",  # word
    3: "phrase",  # key
    4: "years",  # year
    5: "years",  # date, normalised
    6: "all",  # word list
    100: "years",  # date, as written
    101: "all",  # name, normalised
    102: "all",  # name, as written
    104: "phrase",  # URx
    105: "any",  # free-form text
    106: "any",  # document text
    107: "phrase",  # local number
    108: "phrase",  # string
    109: "phrase",  # numeric string
}

_TYPES = {
    rpn.RELATION: ("relation", frozenset(Relation), Condition.UNSUPPORTED_RELATION),
    rpn.POSITION: ("position", frozenset({1, 2, 3}), Condition.UNSUPPORTED_POSITION),
    rpn.STRUCTURE: ("structure", frozenset(STRUCTURES), Condition.UNSUPPORTED_STRUCTURE),
    rpn.TRUNCATION: ("truncation", frozenset(Truncation), Condition.UNSUPPORTED_TRUNCATION),
    rpn.COMPLETENESS: ("completeness", frozenset({1, 2, 3}), Condition.UNSUPPORTED_COMPLETENESS),
}


@dataclass(frozen=True, slots=True)
class Attributes:
    point: AccessPoint
    use: int | str | None = None
    relation: int = Relation.EQUAL
    position: int = ANYWHERE
    structure: int | None = None
    truncation: int = Truncation.NONE
    completeness: int = INCOMPLETE


def read_attributes(
    given: Iterable[rpn.Attribute], attribute_set: str, profile: Profile, charsets: Charsets
) -> Attributes:
    _check_set(attribute_set)
    point, use = profile.access_point("any"), None
    values: dict[str, int] = {}
    seen: dict[int, object] = {}
    for attribute in given:
        own_set, value = attribute.attribute_set or attribute_set, attribute.value
        _check_set(own_set)
        if seen.get(attribute.type) == value:
            continue
        if seen.setdefault(attribute.type, value) != value:
            detail = f"two attributes of type {attribute.type}"
            raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION, detail)
        if not isinstance(value, int) and len(value.values) > _MOST_CHOICES:
            detail = f"more than {_MOST_CHOICES} alternatives"
            raise Refusal(Condition.COMPLEX_ATTRIBUTE_UNSUPPORTED, detail)
        choices = [
            charsets.read(choice) if isinstance(choice, str) else choice
            for choice in ((value,) if isinstance(value, int) else value.values)
        ]
        if attribute.type == rpn.USE:
            point, use = _access_point(choices, own_set, profile)
        elif attribute.type in _TYPES:
            name, known, condition = _TYPES[attribute.type]
            usable = [choice for choice in choices if isinstance(choice, int) and choice in known]
            if not usable:
                raise Refusal(condition, ", ".join(map(str, choices)))
            values[name] = usable[0]
        else:
            raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_TYPE, attribute.type)
    return Attributes(point, use, **values)


def _check_set(attribute_set: str) -> None:
    if attribute_set not in (oids.BIB1, oids.CIMI):
        raise Refusal(Condition.UNSUPPORTED_ATTRIBUTE_SET, attribute_set)


def _access_point(
    uses: list[int | str], attribute_set: str, profile: Profile
) -> tuple[AccessPoint, int | str]:
    for use in uses:
        if isinstance(use, str):
            name = "any" if use.lower() == ALL_RECORDS else use
            if point := named_point(name, profile):
                return point, use.lower()
            continue
        for point in profile.access_points.values():
            # The CIMI set takes over Bib-1's numbers.
            if use in point.bib1 or (attribute_set == oids.CIMI and use in point.cimi):
                return point, use
    raise Refusal(Condition.UNSUPPORTED_USE, ", ".join(map(str, uses)))


def named_point(name: str, profile: Profile) -> AccessPoint | None:
    """By its own name, its Chinese label or its CQL index."""
    by_index = (p for p in profile.access_points.values() if name.lower() in map(str.lower, p.cql))
    return profile.find_access_point(name) or next(by_index, None)
