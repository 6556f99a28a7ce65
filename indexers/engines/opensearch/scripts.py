"""Give the scripts a node to test, a plan to score, or a masked word to count."""

import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Any

from indexers.analysis.tokens import BREAK, EDGE
from indexers.engines.opensearch.connection import Json
from indexers.engines.opensearch.layout import Published, plain
from indexers.search.plan import AllOf, AnyOf, Except, Gap, Glob, Match, Node, Plan
from indexers.search.scoring import CLOSENESS, DECIMALS, K1, B, Scorer, bounds
from profiles.query import InRepositories, Years


def testing(node: Node, index: Published, repository: str) -> Json:
    """A script that says whether a document satisfies the node."""
    tables = _Tables(index, repository, {})
    return tables.script("holds(params.node, text, years, known, params)", node=tables.node(node))


def scoring(plan: Plan, scorer: Scorer, index: Published, repository: str) -> Json:
    """A script that gives a document's score."""
    tables = _Tables(index, repository, scorer.averages)
    tables.dated = bool(plan.closeness)
    pairs = zip(plan.scored, scorer.factors, strict=True)
    return tables.script(
        "score(text, years, known, params)",
        scored=[[tables.number(match), factor] for (match, _), factor in pairs],
        ranges=list(map(bounds, plan.closeness)),
        tiers=[[tables.node(tier.node), tier.height * scorer.ceiling] for tier in plan.tiers],
        closeness=CLOSENESS,
        scale=10**DECIMALS,
    )


def counting_words(pattern: str, streams: Iterable[str], most: int) -> Json:
    """An aggregation: how many words fit in the stream that has most, exact up to ``most``."""
    parameters = {"streams": list(map(plain, streams)), "most": most, "newline": "\n"}
    steps = {
        "init_script": "for (name in params.streams) { state[name] = new HashSet(); }",
        "map_script": _source("words"),
        "combine_script": """Map lists = new HashMap();
            for (name in params.streams) { lists[name] = new ArrayList(state[name]); }
            return lists;""",
        "reduce_script": """int most = 0;
            for (name in params.streams) {
              Set words = new HashSet();
              for (lists in states) { if (lists != null) { words.addAll(lists[name]); } }
              if (words.size() > most) { most = words.size(); }
            }
            return most;""",
    }
    parameters |= {"pattern": pattern, "anchor": _longest_literal(pattern)}
    return {"scripted_metric": steps | {"params": parameters}}


class _Tables:
    """Numbers each match and each set of streams, so that the script works it out once."""

    def __init__(self, index: Published, repository: str, averages: dict[str, float]) -> None:
        self._index, self._repository, self._averages = index, repository, averages
        self._matches: dict[Match, int] = {}
        self.dated = False

    def number(self, match: Match) -> int:
        return self._matches.setdefault(match, len(self._matches))

    def node(self, node: Node) -> list[Any]:
        if isinstance(node, Match):
            return ["match", self.number(node)]
        if isinstance(node, AllOf | AnyOf):
            return ["all" if isinstance(node, AllOf) else "any", *map(self.node, node.children)]
        if isinstance(node, Except):
            return ["except", self.node(node.child)]
        if isinstance(node, Years):
            self.dated, (start, end) = True, bounds(node)
            return ["any"] if start > end else ["within" if node.within else "overlaps", start, end]
        if isinstance(node, InRepositories) and self._repository not in node.repositories:
            return ["any"]
        return ["all"]

    def script(self, result: str, **parameters: object) -> Json:
        sets = list(dict.fromkeys(match.streams for match in self._matches))
        streams = [
            {
                plain(name): [weight, self._averages.get(name, 1.0)]
                for name, weight in pairs
                if name in self._index.holders
            }
            for pairs in sets
        ]
        matches = [_units(m) | {"streams": sets.index(m.streams)} for m in self._matches]
        parameters |= {"matches": matches, "streams": streams, "dated": self.dated}
        # Painless has no way to write a line break.
        parameters |= {"k1": K1, "b": B, "stops": [EDGE, BREAK], "newline": "\n"}
        return {"source": f"{_source('score')}return {result};", "params": parameters}


def _units(match: Match) -> Json:
    """The ``anchor`` is text to look for. If that is not the whole match, the ``units`` are
    checked around it: patterns, or null for a gap, with ``before`` of them before the anchor's.
    """
    words = [unit for unit in match.units if isinstance(unit, str)]
    if any(word.split() != [word] for word in words):
        # No token has a space, so this must not be taken for two. No line has two in a row.
        return {"anchor": "  "}
    if len(words) == len(match.units):
        return {"anchor": f" {' '.join(words)} "}
    units = [None if isinstance(u, Gap) else getattr(u, "pattern", u) for u in match.units]
    anchors = [
        (_longest_literal(u.pattern) if isinstance(u, Glob) else f" {u} ", place)
        for place, u in enumerate(match.units)
        if not isinstance(u, Gap)
    ]
    anchor, before = max(anchors, key=lambda pair: (EDGE not in pair[0], len(pair[0])))
    return {"anchor": anchor, "before": before, "units": units}


def _longest_literal(pattern: str) -> str:
    return max(re.split(r"[*?]", pattern), key=len)


@cache
def _source(name: str) -> str:
    folder = files(__package__)
    text = "".join((folder / f"{each}.painless").read_text("utf-8") for each in ("like", name))
    return " ".join(re.sub("//.*", "", text).split())
