"""Tantivy's fields: one for each stream, holding its tokens between spaces, and these."""

import hashlib
from collections.abc import Sequence

import tantivy

from indexers.analysis.documents import ID, TITLE, is_positional
from indexers.search.ranking import SORTS

#: The record's id, to order ties by, and a number made from it, to find and delete it by.
RECORD, NUMBER = "doc__id", "doc__number"
ENTRY = "doc__entry"
START, END = "doc__start", "doc__end"
#: One token for the range of years, ``start/end``.
YEARS = "doc__years"
#: A token ``stream/length`` for each stream, from which an index's totals are counted.
LENGTHS = "doc__lengths"
#: Labelled values behind the name of their facet, or index field, and a space.
FACETS, HEADINGS = "doc__facets", "doc__headings"


def sort_field(by: str) -> str:
    return f"sort__{by}"


def is_ranked(stream: str) -> bool:
    return stream not in (ID, TITLE) and not stream.startswith("facet__")


def number_of(id: str) -> int:
    digest = hashlib.blake2b(id.encode(errors="replace"), digest_size=8).digest()
    return int.from_bytes(digest, signed=True)


def schema(streams: Sequence[str]) -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    for stream in streams:
        kept = "position" if is_positional(stream) else "freq"
        builder.add_text_field(stream, is_ranked(stream), False, "whitespace", kept)
    for name in (YEARS, LENGTHS):
        builder.add_text_field(name, name == YEARS, False, "whitespace", "basic")
    for name in (FACETS, HEADINGS):
        builder.add_text_field(name, False, False, "raw", "basic")
    for name in (RECORD, *map(sort_field, SORTS[1:])):
        builder.add_text_field(name, name == RECORD, True, "raw", "basic")
    builder.add_integer_field(NUMBER, indexed=True, fast=True)
    for name in (START, END):
        builder.add_integer_field(name, fast=True)
    builder.add_bytes_field(ENTRY, stored=True)
    return builder.build()
