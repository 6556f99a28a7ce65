"""How good the ranking is, and whether dividing the records or mixing engines changes it."""

import asyncio
import json
import math
import random
import re
import statistics
from collections import Counter, defaultdict
from dataclasses import replace

from benchmarks.speed.corpus import DATA, build, catalogues, questions
from gateway.search import Gateway
from tests.support.gateways import record, search, write_records


def _answers(built, queries, **parameters):
    async def ask():
        gateway = Gateway(built.workspace)
        bodies = [await search(gateway, query, **parameters) for query in queries]
        await gateway.close()
        assert not any(body["partial"] for body in bodies)
        return [body["hits"] for body in bodies]

    return asyncio.run(ask())


def _mrr(rankings, wanted):
    pairs = zip(rankings, wanted, strict=True)
    return statistics.fmean(1 / (ids.index(id) + 1) if id in ids else 0 for ids, id in pairs)


def _plain_bm25(paragraphs, queries):
    """Bigrams and unigrams in one index, with none of the product's code."""

    def terms(text):
        runs = re.findall("[\u3400-\u9fff]+", text)
        pairs = [run[n : n + 2] for run in runs for n in range(len(run) - 1)]
        return [*"".join(runs), *pairs, *re.findall("[a-z0-9]+", text.lower())]

    postings, lengths = defaultdict(dict), {}
    for id, text in paragraphs.items():
        lengths[id] = len(terms(text))
        for term, count in Counter(terms(text)).items():
            postings[term][id] = count
    average = statistics.fmean(lengths.values())
    for query in queries:
        scores = Counter()
        for held in (postings[term] for term in terms(query)):
            idf = math.log(1 + (len(lengths) - len(held) + 0.5) / (len(held) + 0.5))
            for id, count in held.items():
                scores[id] += idf * count * 2.2 / (count + 0.3 + 0.9 * lengths[id] / average)
        yield [id for id, _ in scores.most_common(10)]


def drcd(work):
    articles = json.loads((DATA / "retrieval/DRCD_dev.json").read_text("utf-8"))["data"]
    passages = [paragraph for article in articles for paragraph in article["paragraphs"]]
    paragraphs = {passage["id"]: passage["context"] for passage in passages}
    queries, wanted = zip(
        *((q["question"], p["id"]) for p in passages for q in p["qas"]), strict=True
    )
    records = [record(id, "", description=text) for id, text in paragraphs.items()]
    rows = {"bigram + unigram BM25": {"MRR@10": _mrr(_plain_bm25(paragraphs, queries), wanted)}}
    for engine in ("whoosh", "tantivy"):
        five = build(
            work / f"drcd-{engine}", {f"r{n}": records[n::5] for n in range(5)}, engine=engine
        )
        found = [[hit["id"] for hit in hits] for hits in _answers(five, queries, match="any")]
        rows[f"{engine}, five repositories"] = {"MRR@10": _mrr(found, wanted)}
    yield f"{len(queries):,} DRCD questions over {len(paragraphs):,} paragraphs", rows


def known_items(work):
    rows = {}
    for engine in ("whoosh", "tantivy"):
        built = catalogues(work, "chinese", engine)
        held = built.records()
        titles = sorted({each.title for each in held["objects"] + held["works"]})
        titles = random.Random(3).sample(titles, 1000)
        pairs = zip(_answers(built, titles, limit=1), titles, strict=True)
        rows[engine] = {
            "first": statistics.fmean([h["title"] for h in hits] == [t] for hits, t in pairs)
        }
    yield "A museum record's full title puts that very title first, of 1,000 distinct titles", rows


def agreement(work):
    source = catalogues(work, "chinese", "whoosh")
    queries = [question.simple for question in questions(source, 2) if question.words]
    # With its repository in its id, a record ties in the same order however they are divided.
    held = {id: [replace(r, id=f"{id}/{r.id}") for r in rs] for id, rs in source.records().items()}
    one = build(work / "one", {"all": [each for records in held.values() for each in records]})
    expected, rows = _answers(one, queries), {}
    for name, engines in {
        "three Whoosh": ["whoosh"] * 3,
        "three Tantivy": ["tantivy"] * 3,
        "mixed": ["tantivy", "whoosh", "tantivy"],
    }.items():
        (work / "divided").mkdir(exist_ok=True)
        for id, records in held.items():
            write_records(work / "divided" / f"{id}.jsonl", records)
        tables = {
            id: {"paths": [f"{id}.jsonl"], "engine": e} for id, e in zip(held, engines, strict=True)
        }
        pairs = zip(expected, _answers(build(work / "divided", tables), queries), strict=True)
        shares = [len({h["id"] for h in a} & {h["id"] for h in b}) / len(a) for a, b in pairs if a]
        rows[name] = {"agreement": statistics.fmean(shares)}
    yield "Top 10 shared with one Whoosh index over everything", rows
