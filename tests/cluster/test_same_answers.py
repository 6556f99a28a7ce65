"""The cluster against Whoosh: the same records, scores, order, facets and headings."""

import asyncio
import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.doors.z3950.keywords import keywords
from gateway.search import Gateway, SearchRequest
from gateway.search.ordering import parse_order
from indexers.engines.opensearch import queries
from indexers.engines.opensearch import search as cluster_search
from profiles.errors import QueryError
from profiles.query import (
    ANY_CHARACTERS,
    ONE_CHARACTER,
    And,
    HasFacet,
    HasId,
    InRepositories,
    Not,
    Or,
    Term,
    Years,
)
from tests.support import opensearch
from tests.support.gateways import build, configure, ids, ingested, record, search

PIECES = [*"山山水水龍龙長𠮷，", " ", " river ", " rivers ", " ri𐐨er ", " title ", " 12 "]
DATES = ["清", "明至清", "1753", "唐以後", "西元前221年", "不詳"]
MANY, ONE = ANY_CHARACTERS, ONE_CHARACTER


def corpus():
    dice = random.Random(9)

    def text(most):
        return "".join(dice.choices(PIECES, k=dice.randint(1, most))).strip() or "山"

    return [
        record(
            f"{dice.choice('aZ山𠮷ｚ')} {n}",
            text(4),
            title_alternative=[text(2)] * (n % 2),
            creator=[text(2) for _ in range(n % 3)],
            description=[text(60), text(5)],
            subject=text(1),
            date=dice.choice(DATES),
            identifier=[f"AV-{n % 40}"] * (n % 5 > 0),
        )
        for n in range(150)
    ]


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    """Asks Whoosh and a cluster index of three shards the same."""
    held, folder = {"a": corpus()[:110], "b": corpus()[110:]}, tmp_path_factory.mktemp("both")
    common = {"starter_authorities": False, "timeout": 120}
    with opensearch.installation() as chosen, asyncio.Runner() as runner:
        chosen["opensearch"]["shards"] = 3
        gateways = [
            build(folder / "whoosh", held, **common),
            build(folder / "cluster", held, **common | chosen),
        ]
        yield lambda ask: [runner.run(ask(gateway)) for gateway in gateways]
        for gateway in gateways:
            runner.run(gateway.close())


def answers(request):
    async def ask(gateway):
        try:
            results = await gateway.search(request)
        except QueryError as error:
            return str(error)
        assert not results.partial, results.repositories
        hits = [(hit.repository, hit.entry, hit.score) for hit in results.hits]
        return results.total, hits, results.facets, results.cursor

    return ask


texts = st.one_of(
    st.lists(st.sampled_from([*PIECES, ONE]), min_size=1, max_size=3).map("".join),
    st.sampled_from(
        [
            *("shan shui", "chang", "zhang long", "av12", "清", MANY),
            *(
                f"ri{ONE}er",
                f"{MANY}er{ONE}",
                f"山 riv{MANY}",
                f"ti{MANY} {MANY}2",
                f"山{ONE * 2}水",
            ),
        ]
    ),
)
points = st.sampled_from(["any", "any", "title", "who", "description", "when", "seal"])
years = st.sampled_from([None, -221, 1644, 1753, 1900])
leaves = st.one_of(
    st.builds(Term, texts, points, st.sampled_from(["all", "any"])),
    st.builds(Term, texts, points, st.just("phrase"), st.booleans(), st.booleans()),
    st.builds(Years, years, years, st.booleans()),
    st.sampled_from(
        [HasFacet("subject", "龙"), HasId(corpus()[3].id), InRepositories(("b",)), Term("山")]
    ),
)
trees = st.recursive(
    leaves,
    lambda inner: (
        st.builds(Not, inner)
        | st.builds(And, st.tuples(inner, inner))
        | st.builds(Or, st.tuples(inner, inner, inner))
    ),
    max_leaves=5,
)
sorts = st.sampled_from(["relevance", "relevance", "-date", "title", "-creator", "identifier"])


@given(trees, sorts.map(parse_order), st.sampled_from([queries.MOST_CLAUSES, 3]))
def test_any_query_and_its_next_page(both, query, sort, clauses):
    request = SearchRequest(query, facets=("creator", "dynasty"), sort=sort, limit=25)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(queries, "MOST_CLAUSES", clauses)
        expected, found = both(answers(request))
        assert found == expected
        if not isinstance(found, str) and found[-1]:
            expected, found = both(answers(replace(request, cursor=found[-1], facets=())))
            assert found == expected


@pytest.mark.parametrize(
    "text",
    [
        f"ri{ONE}er",
        f"{MANY}er{ONE}",
        f"{MANY}i{ONE * 3}",
        f"山 riv{MANY}",
        f"ti{MANY} {MANY}2",
        f"{ONE}山",
        f"山{ONE * 2}水",
        "shan shui",
        "山 水",
    ],
)
def test_masks_pinyin_and_spaces(both, text):
    mode = "all" if text == "shan shui" else "phrase"
    expected, found = both(answers(SearchRequest(Term(text, mode=mode), limit=150)))
    assert found == expected
    assert 0 < found[0] < 150


def test_a_query_with_more_clauses_than_a_cluster_takes(both):
    runs = (ONE.join(chr(0x3400 + n + m) for m in range(5)) for n in range(150))
    absent = Or(tuple(Term(text, "title", "phrase") for text in runs))
    query = And((Term("山水"), Not(absent), Not(Term("龍", "title"))))
    expected, found = both(answers(SearchRequest(query)))
    assert found == expected
    assert found[0] > 10


@pytest.mark.parametrize("point", ["title", "any"])
@pytest.mark.parametrize(("start", "count"), [("", 7), ("山", 40), ("山", -9), ("长", 5000)])
def test_headings(both, point, start, count):
    async def ask(gateway):
        found, statuses = await gateway.scan(point, start, count)
        assert {status.status for status in statuses} == {"ok"}
        return found

    expected, found = both(ask)
    assert found == expected
    assert len(found) > 5


@pytest.mark.parametrize(("start", "count"), [("", 12), ("山", -4)])
def test_keywords(both, start, count):
    async def ask(gateway):
        return (await keywords(gateway, "title", start, count, ["a", "b"]))[0]

    expected, found = both(ask)
    assert found == expected
    assert len(found) == abs(count)


@pytest.mark.parametrize("sort", ["-date,title", "creator,relevance,-identifier"])
def test_several_sort_keys(both, sort):
    expected, found = both(answers(SearchRequest(Term("山"), sort=parse_order(sort), limit=150)))
    assert found == expected
    assert len(found[1]) > 100


def test_facets_with_more_values_than_one_request_brings(both, monkeypatch):
    monkeypatch.setattr(cluster_search, "FACET_PAGE", 7)
    expected, found = both(answers(SearchRequest(facets=("creator",), limit=0)))
    assert found == expected
    assert len(found[2]["creator"]) > 21


async def test_engines_side_by_side_rank_as_one(tmp_path, settings):
    held = {"a": corpus()[:30], "b": corpus()[30:60]}
    alone = build(tmp_path / "alone", held, starter_authorities=False, timeout=120)
    config = configure(tmp_path / "mixed", held, **settings | {"engine": "whoosh"})
    config.write_text(config.read_text("utf-8") + 'engine = "opensearch"\n', "utf-8")
    mixed = Gateway(ingested(config))
    assert [found.engine for found in mixed.workspace.local.values()] == ["whoosh", "opensearch"]
    assert (await search(mixed, "山水", limit=60))["hits"] == (
        await search(alone, "山水", limit=60)
    )["hits"]
    await asyncio.gather(mixed.close(), alone.close())


async def test_a_word_that_one_record_holds_a_million_times(tmp_path, settings, opened):
    config = configure(tmp_path, {"m": [record(1, "", description="佛" * 1_000_100)]}, **settings)
    ingested(config)
    assert len((await opened(config).search(SearchRequest(Term("佛"), highlight=False))).hits) == 1


async def test_pages_and_cursors_past_ten_thousand_hits(tmp_path, settings, opened):
    coins = [record(f"{n:05}", "元豐通寶" + "錢" * (n // 5100)) for n in range(10_250)]
    config = configure(tmp_path, {"coins": coins}, **settings)
    ingested(config)
    gateway, expected = opened(config), [coin.id for coin in coins]
    body = await search(gateway, "通寶", offset=9990, limit=100)
    assert (body["total"], [hit["id"] for hit in body["hits"]]) == (10_250, expected[9990:10_090])
    assert await ids(gateway, "通寶", cursor=body["next_cursor"]) == expected[10_090:]
    assert await ids(gateway, sort="title", offset=10_200) == expected[10_200:]
