"""Engines keep a repository's documents and answer plans. All give the same records."""

from importlib import import_module

from indexers.engines.interface import Engine

_MODULES = {"whoosh": "indexers.engines.whoosh", "tantivy": "indexers.engines.tantivy"}
#: The engine whose indexes are no folders here. It has a repository class and a source of its own.
CLUSTER = "opensearch"
ENGINES = (*_MODULES, CLUSTER)


def engine_named(name: str) -> Engine:
    engine: Engine = import_module(_MODULES[name]).ENGINE
    return engine
