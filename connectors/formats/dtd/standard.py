"""Where a record that the shipped DTDs allow departs from the stricter MICI-DC standard."""

import tomllib
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from connectors.formats.dtd.parsing import FOLDER

STRUCTURES = ("antiqua", "calligraphy", "document")


@cache
def _models() -> dict[str, dict[str, dict[str, str]]]:
    """Structure -> element -> child -> how often it may come, as a DTD marks that."""
    structures = tomllib.loads((FOLDER / "standard.toml").read_text("utf-8"))
    return {
        structure: {
            element: {part.rstrip("?*+"): part[-1] for part in model.split(", ")}
            for element, model in models.items()
        }
        for structure, models in structures.items()
    }


def departures(structure: str, element: str, children: list[str]) -> Iterator[str]:
    """What the standard asks for, and an element with these children does not give."""
    model = _models().get(structure, {}).get(element, {})
    counts = Counter(children)
    for name, mark in model.items():
        if mark not in "?*" and not counts[name]:
            yield f"<{name}> in each <{element}>"
        elif mark not in "*+" and counts[name] > 1:
            yield f"at most one <{name}> in each <{element}>"
    order = list(model)
    for first, second in pairwise(name for name in children if name in model):
        if order.index(second) < order.index(first):
            yield f"<{second}> before <{first}> in <{element}>"
            return
