"""Flat RDF/XML describes a creator or a list in a node of its own, to which the record refers."""

from collections.abc import Iterator
from copy import deepcopy

from connectors.formats.dublincore import is_dc_namespace
from connectors.formats.xmlparse import Element, attributes, children, local_name

#: A name or a list has no more elements than this.
_LARGEST = 200


class Nodes:
    """Those that are no records. A file is streamed, so only those near its start are known."""

    def __init__(self, tops: list[Element]) -> None:
        graphs = [graph for top in tops for graph in top.iter("{*}RDF")]
        self._is_rdf = bool(graphs)
        self._by_name = {
            name: node
            for graph in graphs
            for node in children(graph)
            if (name := _name(node, "about")) and 0 < len(node.findall(".//*")) <= _LARGEST
            if not any(is_dc_namespace(child.tag) for child in node)
        }

    def fill_in(self, element: Element) -> Iterator[str]:
        """Nest the nodes that an element's properties refer to. Yields those that stay empty."""
        inside = list(element.iter("*")) if self._is_rdf else []
        for empty in (e for e in inside if not len(e) and is_dc_namespace(e.tag)):
            if (node := self._by_name.get(_name(empty, "resource"))) is not None:
                empty.append(deepcopy(node))
            elif "nodeid" in attributes(empty):
                yield local_name(empty)


def _name(element: Element, address: str) -> str:
    given = attributes(element)
    return given.get("nodeid") or given.get(address, "")
