"""What an index in the cluster holds.

    id, entry       the record's id, and what a search returns
    born, died      the store's sequence numbers between which this version of it is visible
    tokens-STREAM   a stream's tokens, with spaces between them
    every-KIND      all streams of one kind, so that a search of all fields is one clause
    length-STREAM   summed when an index is published
    streams         all streams again, for score.painless: a line ``name:length token token ``
    start, end, facet-NAME, heading-FIELD, sort-NAME

An update adds versions and ends others, all at a sequence number that nobody reads yet. Writing
that number into the index's stamp publishes them in one step.
"""

from base64 import b64encode
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cache
from urllib.parse import quote

import orjson

from indexers.analysis.documents import (
    KEY,
    SOUND,
    STEM,
    WORD,
    Analyzer,
    Document,
    digest_token,
    is_positional,
)
from indexers.engines.opensearch.connection import Json
from indexers.repository import Stamp
from indexers.search.ranking import SORTS
from indexers.search.scoring import bounds
from profiles.query import Years

#: Raise this with any change to this layout: every index then rebuilds.
VERSION = "1"
#: The ``died`` of a version that has not.
NEVER = 2**62
#: The cluster returns no more hits than this to one request.
MOST_HITS = 10_000
#: With these, a request for an alias's mapping reads only the stamp, and from the node asked.
STAMP_OPTIONS = {"local": "true", "filter_path": "*.mappings._meta", "ignore_unavailable": "true"}


@dataclass(frozen=True, slots=True)
class Published:
    """One state of an index. ``stamp.folder`` is the index's name.

    ``holders`` and ``lengths`` are as in ``Statistics``, for the streams that any document has.
    """

    stamp: Stamp
    holders: Mapping[str, int]
    lengths: Mapping[str, int]

    @classmethod
    def read(cls, mappings: Json) -> "Published | None":
        """From the reply to a request for the alias's mapping."""
        try:
            ((index, found),) = mappings.items()
            meta = found["mappings"]["_meta"]
            stamp = Stamp(**meta["stamp"] | {"folder": index})
            return cls(stamp, meta["holders"], meta["lengths"])
        except (ValueError, KeyError, TypeError):
            return None

    def to_mapping(self) -> Json:
        return {"_meta": asdict(self)}


def visible(sequence: int) -> Json:
    """The versions that make up the index at this sequence number."""
    born, died = {"born": {"lte": sequence}}, {"died": {"gt": sequence}}
    return {"bool": {"filter": [{"range": born}, {"range": died}]}}


@cache
def plain(name: str) -> str:
    """A profile's name for something, without the characters that mean something in a field's."""
    return quote(name, safe="").replace(".", "%2E")


def field(role: str, name: str) -> str:
    return f"{role}-{plain(name)}"


@cache
def kind_field(stream: str) -> str:
    """The field that holds this stream and all others of its kind; for a facet or id, its own."""
    if "__" not in stream:
        return "every-text"
    if stream.endswith((STEM, WORD, SOUND, KEY)):
        return field("every", stream.rpartition("__")[2])
    return field("tokens", stream)


def index_definition(analyzer: Analyzer, shards: int, replicas: int) -> Json:
    column = {"type": "keyword", "index": False}
    fields: Json = {
        "id": {"type": "keyword"},
        "entry": column | {"doc_values": False},
        "streams": {"type": "binary", "doc_values": True},
    }
    fields |= {name: {"type": "long"} for name in ("born", "died", "start", "end")}
    for stream in analyzer.streams():
        text = {"type": "text", "analyzer": "whitespace", "norms": False}
        text["index_options"] = "positions" if is_positional(stream) else "docs"
        own, shared = field("tokens", stream), kind_field(stream)
        fields[shared] = text
        fields[own] = text | ({"copy_to": shared} if shared != own else {})
        fields[field("length", stream)] = {"type": "integer", "index": False}
    fields |= {field("facet", name): column for name in analyzer.profile.facets}
    fields |= {field("sort", name): column for name in SORTS}
    fields |= {field("heading", n): {"type": "keyword"} for n in analyzer.profile.index_fields}
    settings = {
        "number_of_shards": shards,
        "number_of_replicas": replicas,
        "refresh_interval": "60s",
        "mapping.total_fields.limit": len(fields) + 100,
    }
    mappings = {"dynamic": "strict", "_source": {"includes": ["entry"]}, "properties": fields}
    return {"settings": settings, "mappings": mappings}


def write_action(document: Document, born: int, died: int = NEVER) -> bytes:
    """The two lines of a bulk request that write one version. Twice does no harm."""
    source: Json = {"id": document.id, "entry": document.entry.decode(), "born": born, "died": died}
    lines = []
    for stream, tokens in sorted(document.streams.items()):
        text = source[field("tokens", stream)] = " ".join(tokens)
        source[field("length", stream)] = len(tokens)
        lines.append(f"\n{plain(stream)}:{len(tokens)} {text} ")
    source["streams"] = b64encode("".join([*lines, "\n"]).encode()).decode()
    if document.years:
        start, end = bounds(Years(*document.years))
        source |= {"start": start, "end": end} if start <= end else {}
    source |= {field("facet", name): values for name, values in document.facets.items()}
    source |= {field("heading", name): values for name, values in document.headings.items()}
    source |= {field("sort", name): key for name, key in document.sort_keys.items()}
    action = {"index": {"_id": f"{digest_token(document.id)}.{born}"}}
    return orjson.dumps(action) + b"\n" + orjson.dumps(source) + b"\n"


def delete_action(version: str) -> bytes:
    return orjson.dumps({"delete": {"_id": version}}) + b"\n"
