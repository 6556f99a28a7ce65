"""Authorities and pinyin at search time."""

import pytest

from gateway.search.suggestions import suggest
from profiles.query import Term
from tests.support.gateways import ids, record, search

RECORDS = [
    record("name", "宋林逋手札", creator="林逋", subject="林逋"),
    record("alias", "詩冊", description="後有一段很長的跋語提到和靖先生的詩"),
    record("kaifeng", "開封府圖"),
    record("stroke", "行書", subject="露鋒"),
    record("related", "楷書", subject="藏鋒"),
    record("dong", "明董其昌山水"),
    record("roman", "Album", description="after Dong Qichang"),
    record("chinese only", "齒拿"),
]


@pytest.fixture
def gateway(build):
    return build(RECORDS, starter_authorities=True)


async def test_other_names_are_searched_and_listed_but_rank_below_what_was_typed(gateway):
    body = await search(gateway, "和靖先生")
    assert [hit["id"] for hit in body["hits"]] == ["alias", "name"]
    assert body["expansions"][0]["term"] == "和靖先生"
    assert "林逋" in body["expansions"][0]["searched"]
    assert await ids(gateway, "汴京") == ["kaifeng"]
    assert await ids(gateway, "和靖先生手札") == ["name"]
    assert await ids(gateway, "lin p'u") == await ids(gateway, "Lin Pu") != []


async def test_related_terms_are_offered_and_not_searched(gateway):
    body = await search(gateway, "出鋒")
    assert [hit["id"] for hit in body["hits"]] == ["stroke"]
    assert {"relation": "related", "name": "藏鋒"} in body["expansions"][0]["offered"]


@pytest.mark.parametrize("how", [{"q": "和靖先生", "expand": "false"}, {"q": '"和靖先生"'}])
async def test_expansion_can_be_turned_off(gateway, how):
    body = await search(gateway, **how)
    assert ([hit["id"] for hit in body["hits"]], body["expansions"]) == (["alias"], [])


async def test_an_operators_authorities_and_narrower_terms(build, tmp_path):
    (tmp_path / "terms.xml").write_text(
        "<subjectAuthority><authorityTerm>酒器</authorityTerm><nt>羽觴</nt></subjectAuthority>",
        "utf-8",
    )
    gateway = build([record(1, "漆羽觴"), record(2, "酒器一組")], authorities=["../terms.xml"])
    assert await ids(gateway, "酒器") == ["2"]
    assert await ids(gateway, "酒器", narrower="true") == ["2", "1"]


@pytest.mark.parametrize(
    "query", ["dong qichang", "Dǒng Qíchāng", "dong qi chang", "dongqichang", "dong3 qi2chang1"]
)
async def test_pinyin_finds_chinese_names(build, query):
    assert "dong" in await ids(build(RECORDS), query)


async def test_pinyin_ranks_below_literal_matches_and_leaves_english_alone(build):
    gateway = build(RECORDS)
    assert await ids(gateway, "dong qichang") == ["roman", "dong"]
    assert await ids(gateway, "dong qichang 山水") == ["dong"]
    assert await ids(gateway, "china") == []


async def test_an_operators_variants_and_words(build):
    records = [record("a", "\ue001鼎"), record("b", "山水 宋代")]
    text = {"variants": {"\ue001": "寶"}, "words": ["宋代山水"]}
    assert (await ids(build(records), "宝鼎"), await ids(build(records), "宋代山水")) == ([], ["b"])
    gateway = build(records, text=text)
    assert (await ids(gateway, "宝鼎"), await ids(gateway, "宋代山水")) == (["a"], [])


@pytest.mark.parametrize(
    ("query", "typed"), [("趙孟頫山水卷", "趙孟頫"), ("Dǒng Qi-chang", "Dǒng Qi-chang")]
)
async def test_an_expanded_term_is_kept_as_it_was_typed(gateway, query, typed):
    _, expansions = gateway.workspace.planner.plan(Term(query))
    assert expansions[0].typed == typed


async def test_the_usual_name_ranks_above_a_rare_alias(build):
    records = [record(n, "王羲之帖") for n in range(4)] + [record("alias", "王右軍帖")]
    gateway = build(
        [*records, *(record(f"x{n}", "瓶") for n in range(20))], starter_authorities=True
    )
    assert await ids(gateway, "王逸少") == ["0", "1", "2", "3", "alias"]


async def test_the_starter_sets_synonyms_expand_although_they_are_everyday_words(build):
    gateway = build(
        [record(1, "蓮花"), record(2, "荷花"), record(3, "法書")], starter_authorities=True
    )
    assert await ids(gateway, "荷花") == ["2", "1"]
    assert await ids(gateway, "書法") == ["3"]


async def test_de_between_words_need_not_be_in_the_record(build):
    gateway = build([record(1, "顏真卿書法"), record(2, "顏真卿的書法"), record(3, "目錄")])
    assert await ids(gateway, "顏真卿的書法") == ["2", "1"]
    assert await ids(gateway, '"顏真卿的書法"') == ["2"]
    assert await ids(gateway, "目的") == []


async def test_a_name_that_completes_nothing_is_suggested_last(gateway):
    assert [found.value for found in await suggest(gateway, "龍")][-1] == "龍"
