"""Hold masked words to the limit of the other engines. A cluster does not list a field's terms."""

from collections import defaultdict
from collections.abc import Iterator

from indexers.analysis.documents import SOUND
from indexers.engines.opensearch.layout import Published
from indexers.search.plan import MOST_MASKED_WORDS, AllOf, AnyOf, Except, Glob, Match, Node


def masks_to_count(node: Node, index: Published) -> dict[str, Match]:
    """For each pattern, a match of it alone in those of its streams that could pass the limit."""
    streams: dict[Glob, set[str]] = defaultdict(set)
    for match in _matches(node):
        for unit in match.units:
            if isinstance(unit, Glob):
                streams[unit].update(name for name, _ in match.streams if _is_large(name, index))
    return {
        glob.pattern: Match(tuple((name, 1.0) for name in sorted(names)), (glob,))
        for glob, names in streams.items()
        if names
    }


def _is_large(stream: str, index: Published) -> bool:
    """Characters have far fewer readings than the limit."""
    return index.lengths.get(stream, 0) > MOST_MASKED_WORDS and not stream.endswith(SOUND)


def _matches(node: Node) -> Iterator[Match]:
    if isinstance(node, Match):
        yield node
    elif isinstance(node, Except):
        yield from _matches(node.child)
    elif isinstance(node, AllOf | AnyOf):
        for child in node.children:
            yield from _matches(child)
