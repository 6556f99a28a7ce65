"""DTDs: the project's own, any DTD as a tree, validation, and drafts of settings."""

from connectors.formats.dtd.model import Attribute, Child, Dtd, DtdError, ElementType, Node
from connectors.formats.dtd.parsing import SHIPPED, parse_dtd, read_dtd, shipped

__all__ = [
    "SHIPPED",
    "Attribute",
    "Child",
    "Dtd",
    "DtdError",
    "ElementType",
    "Node",
    "parse_dtd",
    "read_dtd",
    "shipped",
]
