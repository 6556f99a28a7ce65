"""Context sets, and what the indexes in them stand for."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from profiles.errors import QueryError, suggestion
from profiles.profile import AccessPoint, Profile

#: The first identifier of each is the one that explain gives.
CONTEXT_SETS = {
    "cql": tuple(f"info:srw/cql-context-set/1/cql-v{v}" for v in ("1.2", "1.1", "2.0")),
    "dc": ("info:srw/cql-context-set/1/dc-v1.1", "http://www.loc.gov/zing/cql/dc-indexes/v1.0/"),
    "bath": ("http://zing.z3950.org/cql/bath/2.0/",),
    "rec": ("info:srw/cql-context-set/2/rec-1.1", "info:srw/cql-context-set/2/rec-1.0"),
    "sort": ("info:srw/cql-context-set/1/sort-v1.0",),
    "mici": ("urn:tongcha:cql:mici",),
    "facet": ("urn:tongcha:cql:facet",),
}


class Index(NamedTuple):
    """``name`` is that of the access point or facet."""

    kind: Literal["point", "facet", "id", "everything"]
    name: str = ""


#: The indexes that are not access points.
OWN_INDEXES = {
    "cql.allRecords": Index("everything"),
    "rec.identifier": Index("id"),
    "rec.id": Index("id"),
    "rec.collectionName": Index("facet", "repository"),
}


def index_names(point: AccessPoint) -> list[str]:
    """The profile's names for it, and the one that every access point has."""
    return list(dict.fromkeys((*point.cql, f"mici.{point.name}")))


def context_sets(profile: Profile) -> dict[str, tuple[str, ...]]:
    """With those that an operator's profile adds."""
    names = (name for point in profile.access_points.values() for name in point.cql)
    used = (name.partition(".")[0].lower() for name in names if "." in name)
    return CONTEXT_SETS | {p: (f"urn:tongcha:cql:{p}",) for p in used if p not in CONTEXT_SETS}


@dataclass(frozen=True, slots=True)
class Scope:
    """The prefixes that a query has assigned, by identifier; the empty one is the default set."""

    profile: Profile
    assigned: Mapping[str, str] = field(default_factory=dict)

    def with_prefix(self, prefix: str, identifier: str) -> "Scope":
        return replace(self, assigned={**self.assigned, prefix.lower(): identifier})

    def within(self, context_set: str, written: str) -> str:
        """A relation or modifier in lower case, without its prefix if it is of this set."""
        prefix, dot, name = written.lower().partition(".")
        is_ours = self.assigned.get(prefix) in CONTEXT_SETS[context_set]
        is_ours |= prefix == context_set and prefix not in self.assigned
        return name if dot and is_ours else written.lower()

    def index(self, written: str) -> Index:
        prefix, name = written.split(".", 1) if "." in written else ("", written)
        context_set = self._context_set(prefix.lower())
        points = self.profile.access_points.values()
        known = {n: Index("point", point.name) for point in points for n in point.cql}
        known |= OWN_INDEXES | {f"facet.{n}": Index("facet", n) for n in self.profile.facets}
        lowered = {key.lower(): index for key, index in known.items()}
        if found := lowered.get(f"{context_set}.{name}".lower()):
            return found
        if context_set in ("", "mici") and (point := self.profile.find_access_point(name)):
            return Index("point", point.name)
        if not context_set:
            for key, index in lowered.items():
                if key.rpartition(".")[2] == name.lower():
                    return index
        hint = suggestion(written, [*known, *(f"mici.{point.name}" for point in points)])
        raise QueryError(f"there is no index {written!r}{hint}", "access-point", written)

    def _context_set(self, prefix: str) -> str:
        if not prefix and prefix not in self.assigned:
            return ""
        known = context_sets(self.profile)
        if prefix in self.assigned:
            wanted = self.assigned[prefix]
            found = next((name for name in known if wanted in known[name]), None)
        else:
            wanted = found = "cql" if prefix == "srw" else prefix  # its name before CQL 1.1
        if found is None or found not in known:
            message = f"there is no context set {wanted!r}; there are {', '.join(known)}"
            raise QueryError(message, "context-set", wanted)
        return found
