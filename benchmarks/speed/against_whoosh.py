"""The Whoosh engine against Whoosh's own searcher and writer."""

import math
import shutil
import time

from whoosh import index, sorting
from whoosh import query as stock

from benchmarks.speed.clients import interleaved, spread
from benchmarks.speed.corpus import catalogues, questions
from indexers.analysis.documents import facet_stream
from indexers.engines.whoosh.schema import ENTRY, schema
from indexers.search.plan import AllOf, AnyOf, Glob, Match
from indexers.search.ranking import Window
from indexers.search.scoring import Scorer
from profiles.syntax.simple import parse_simple


def _stock_query(node, reader):
    """What a plan matches, in the fields that the index has; without the plan's extra ranking."""
    if isinstance(node, AllOf | AnyOf):
        join = stock.And if isinstance(node, AllOf) else stock.Or
        return join([_stock_query(child, reader) for child in node.children])
    if not isinstance(node, Match):
        return stock.Every()
    held, units = set(reader.indexed_field_names()), list(node.units)
    return stock.Or(
        [
            stock.Phrase(name, units, boost=weight)
            if units[1:]
            else stock.Term(name, units[0], weight)
            for name, weight in node.streams
            if name in held and not any(isinstance(unit, Glob) for unit in units)
        ]
    )


def measure(work):
    built = catalogues(work, "chinese", "whoosh")
    space = built.workspace
    opened = {id: repository.open() for id, repository in space.local.items()}
    searchers = [
        index.open_dir(str(space.local[id].folder / stamp.folder)).searcher()
        for id, (stamp, _) in opened.items()
    ]
    facet = sorting.FieldFacet(facet_stream("type"), maptype=sorting.Count)

    def plan(question):
        return space.planner.plan(parse_simple(question.simple, space.profile))[0]

    def ours(question):
        planned = plan(question)
        searches = {id: (s, s.search(planned, id, math.inf)) for id, (_, s) in opened.items()}
        scorer = Scorer(planned, [search.statistics() for _, search in searches.values()])
        for snapshot, search in searches.values():
            snapshot.entries(
                [hit.id for hit in search.rank(scorer, Window(10, facets=("type",))).hits]
            )

    def theirs(question):
        match = plan(question).match
        for searcher in searchers:
            results = searcher.search(_stock_query(match, searcher.reader()), groupedby=facet)
            [len(results), results.groups(), *(hit[ENTRY] for hit in results)]

    clients = {"Tongcha": ours, "stock searcher": theirs}
    times = interleaved(clients, questions(built, 1, each=8), questions(built, 2))
    yield "Search with a facet, one Whoosh index each", {n: spread(t) for n, t in times.items()}

    folder, records = work / "stock-whoosh", built.records()
    started = time.perf_counter()
    for id, held in records.items():
        shutil.rmtree(folder / id, ignore_errors=True)
        (folder / id).mkdir(parents=True)
        with index.create_in(str(folder / id), schema(space.analyzer.streams())).writer() as writer:
            for document in map(space.analyzer.document, held):
                streams = {name: " ".join(tokens) for name, tokens in document.streams.items()}
                writer.add_document(**{ENTRY: document.entry}, **streams)
    yield (
        "Ingest into Whoosh",
        {
            "Tongcha, from files, with its store": {"seconds": built.ingest.seconds},
            "stock writer, from records in memory": {"seconds": time.perf_counter() - started},
        },
    )
