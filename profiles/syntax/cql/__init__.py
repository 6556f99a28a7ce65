"""CQL, parsed into the one query tree. See docs/sru.md."""

from profiles.syntax.cql.parser import Parsed, parse_cql, parse_scan_clause

__all__ = ["Parsed", "parse_cql", "parse_scan_clause"]
