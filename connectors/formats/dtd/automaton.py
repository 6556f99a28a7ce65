"""A content model as an automaton over the names of an element's children."""

import re
from collections.abc import Iterable
from functools import lru_cache

States = frozenset[int]


class Automaton:
    """A state is a name's place in the model, and 0 is the start (Glushkov's construction).

    It follows all possible places at once, so it also takes models that XML calls ambiguous.
    """

    def __init__(self, model: str) -> None:
        self._names = [""]
        self._follow: list[set[int]] = [set()]
        self._steps: dict[tuple[States, str], States] = {}
        optional, first, last = self._part(re.findall(r"[^(),|?*+]+|.", model)[::-1])
        self._follow[0] = first
        self._final = last | {0} if optional else last
        self.start: States = frozenset({0})

    def step(self, states: States, name: str) -> States:
        """No states if the name may not come next."""
        if (states, name) not in self._steps:
            places = frozenset(p for p in self._next(states) if self._names[p] == name)
            self._steps[states, name] = places
        return self._steps[states, name]

    def may_end(self, states: States) -> bool:
        return not self._final.isdisjoint(states)

    def expected(self, states: States) -> list[str]:
        return list(dict.fromkeys(self._names[place] for place in sorted(self._next(states))))

    def missing(self, states: States, before: str | None = None) -> list[str] | None:
        """The fewest names that lead to the end, or to where ``before`` may come."""
        ways: dict[int, list[str]] = {state: [] for state in states}
        queue = sorted(states)
        for state in queue:
            following = sorted(self._follow[state])
            if before in [self._names[p] for p in following] if before else state in self._final:
                return ways[state]
            for place in following:
                if place not in ways:
                    ways[place] = [*ways[state], self._names[place]]
                    queue.append(place)
        return None

    def _next(self, states: Iterable[int]) -> set[int]:
        return {place for state in states for place in self._follow[state]}

    def _part(self, stack: list[str]) -> tuple[bool, set[int], set[int]]:
        """Whether the next part may be left out, and its first and last places."""
        token = stack.pop()
        if token == "(":
            optional, first, last = self._part(stack)
            while (join := stack.pop()) != ")":
                skipped, starts, ends = self._part(stack)
                if join == "|":
                    optional, first, last = optional or skipped, first | starts, last | ends
                    continue
                self._link(last, starts)
                first = first | starts if optional else first
                optional, last = optional and skipped, last | ends if skipped else ends
        elif token == "#PCDATA":
            optional, first, last = True, set(), set()
        else:
            optional, first, last = False, {len(self._names)}, {len(self._names)}
            self._names.append(token)
            self._follow.append(set())
        mark = stack.pop() if stack and stack[-1] in ("?", "*", "+") else ""
        if mark in ("*", "+"):
            self._link(last, first)
        return optional or mark in ("?", "*"), first, last

    def _link(self, ends: set[int], starts: set[int]) -> None:
        for place in ends:
            self._follow[place] |= starts


@lru_cache(maxsize=1024)
def automaton(model: str) -> Automaton:
    return Automaton(model)
