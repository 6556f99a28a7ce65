import math
import random

import pytest

from tests.support.gateways import ids, record, search

WORDS = ["山水", "花鳥", "青花", "龍紋", "康熙", "硯", "瓶", "landscape", "river"]


def corpus(size=200):
    dice = random.Random(5)

    def text(most):
        return " ".join(dice.choices(WORDS, range(1, 10), k=dice.randint(1, most)))

    return [
        record(f"{n:03}", text(4), description=text(25), subject=[text(1)] * (n % 3))
        for n in range(size)
    ]


@pytest.mark.parametrize("query", ["山水", "青花龍紋瓶", "rivers OR 硯", "康熙 -花鳥", "title:瓶"])
async def test_one_repository_or_five_give_the_same_scores_and_order(build, engine, query):
    # Tantivy's scores are exact only for each repository's first candidates.
    depth = 15 if engine["engine"] == "tantivy" else 200
    records = corpus()
    cuts = [0, 3, 20, 60, 61, 200]
    one = build({"all": records})
    five = build({f"r{n}": records[cuts[n] : cuts[n + 1]] for n in range(5)})
    ranked = [
        [(hit["id"], hit["score"]) for hit in (await search(gateway, query, limit=depth))["hits"]]
        for gateway in (one, five)
    ]
    assert ranked[0] == ranked[1]
    assert len({score for _, score in ranked[0]}) > 3


async def test_statistics_come_only_from_the_selected_repositories(build):
    records = corpus(60)
    alone = await search(build({"a": records[:30]}), "山水")
    chosen = await search(build({"a": records[:30], "b": records[30:]}), "山水", repository="a")
    assert chosen["hits"] == alone["hits"]


async def test_a_score_is_bm25(build):
    descriptions = ["龍，龍山", "龍", "山水", "花"]
    gateway = build([record(n, "", description=text) for n, text in enumerate(descriptions)])
    lengths = [len(text) + 2 for text in descriptions]  # with the two ends of the value
    idf = math.log(1 + (4 - 2 + 0.5) / (2 + 0.5))
    expected = idf * 2 * 2.2 / (2 + 1.2 * (0.25 + 0.75 * lengths[0] / (sum(lengths) / 4)))
    scores = {hit["id"]: hit["score"] for hit in (await search(gateway, "龍"))["hits"]}
    assert scores["0"] == pytest.approx(expected, abs=1e-5)


async def test_the_whole_title_then_the_intact_query_then_the_words(build):
    gateway = build(
        [
            record("words", "宋代 名家 山水", subject=["宋代", "山水"]),
            record("intact", "冊頁", description="這是一幅很長很長的宋代山水畫的說明"),
            record("title", "宋代山水"),
            record("in title", "仿宋代山水", subject="宋代山水"),
        ]
    )
    assert await ids(gateway, "宋代山水") == ["title", "in title", "intact", "words"]


async def test_a_title_with_quotation_marks_is_still_seen_whole(build):
    title = 'Portrait of Charles "Teenie" Harris'
    gateway = build([record("long", f"{title} again", creator=title), record("exact", title)])
    assert await ids(gateway, title) == ["exact", "long"]


async def test_of_titles_that_fold_alike_the_one_as_typed_is_first(build):
    gateway = build(
        [record("拓", "宋拓大觀帖 冊", subject="大觀帖"), record("搨", "宋搨大觀帖  冊")]
    )
    assert await ids(gateway, "宋搨大觀帖 冊") == ["搨", "拓"]
    assert await ids(gateway, "宋拓大觀帖 冊") == ["拓", "搨"]


async def test_a_match_on_word_boundaries_ranks_higher(build):
    gateway = build([record("across", "高山水果"), record("word", "秋天山水")])
    assert await ids(gateway, "山水") == ["word", "across"]


async def test_a_title_outweighs_a_description(build):
    gateway = build(
        [record("a", "一個瓶子", description="龍紋"), record("b", "龍紋瓶子", description="一個")]
    )
    assert await ids(gateway, "龍紋") == ["b", "a"]


async def test_equal_titles_stay_apart_and_ties_break_by_repository_and_id(build):
    coins = [record(id, "元豐通寶") for id in ("2", "10", "1")]
    body = await search(build({"b": coins, "a": coins}), "元豐通寶")
    assert [hit["repository"] + hit["id"] for hit in body["hits"]] == [
        "a1",
        "a10",
        "a2",
        "b1",
        "b10",
        "b2",
    ]


async def test_explain_adds_up_to_the_score(build):
    body = await search(build(corpus(40)), "青花龍紋", explain="true")
    assert body["hits"]
    for hit in body["hits"]:
        assert sum(part["points"] for part in hit["explain"]) == pytest.approx(
            hit["score"], abs=1e-3
        )
    assert {"bm25", "intact"} <= {part["reason"] for part in body["hits"][0]["explain"]}
