import pytest

from tests.support.gateways import ids, record, search

DATES = ["清康熙", "1753", "清", "明至清", "明", "北宋", "唐以後", "西元前221年", "時代待訂"]


@pytest.fixture
def dated(build):
    records = [record(date, "瓶", date_created=date) for date in DATES]
    return build([*records, record("catalogued", "瓶", date_catalogingDate="1700")])


async def test_when_searches_ranges_with_the_closest_first(dated):
    assert await ids(dated, "when:1700") == ["清康熙", "清", "明至清", "唐以後"]
    assert await ids(dated, "when:清") == ["1753", "清康熙", "清", "明至清", "唐以後"]
    assert await ids(dated, "年代:宋") == ["北宋", "唐以後"]
    assert await ids(dated, "when:-221") == ["西元前221年"]
    assert await ids(dated, 'when:"Qing dynasty" -when:1753') == ["清康熙"]


async def test_when_searches_other_text_as_text(dated):
    assert await ids(dated, "when:待訂") == ["時代待訂"]


async def test_from_and_to_keep_what_overlaps(dated):
    assert set(await ids(dated, from_=1750, to=1760)) == {"1753", "清", "明至清", "唐以後"}
    assert await ids(dated, to=-1) == ["西元前221年"]
    assert await ids(dated, from_=1990) == ["唐以後"]


async def test_a_hit_has_its_years_and_the_date_as_written(dated):
    hits = {hit["id"]: hit for hit in (await search(dated))["hits"]}
    assert (hits["清康熙"]["years"], hits["清康熙"]["date"]) == ([1662, 1722], "清康熙")
    assert hits["唐以後"]["years"] == [618, None]
    assert hits["catalogued"]["years"] is None


async def test_dynasty_and_century_facets_agree_with_their_filters(dated):
    facets = (await search(dated, facet=["dynasty", "century"]))["facets"]
    for facet, values in facets.items():
        for value in values:
            assert len(await ids(dated, filter=f"{facet}:{value['value']}")) == value["count"]
    assert {"清康熙", "1753", "明至清"} <= set(await ids(dated, filter="dynasty:清"))
    assert "明" not in await ids(dated, filter="dynasty:清")
    assert await ids(dated, filter="century:-3") == ["西元前221年"]


async def test_beside_words_a_closer_range_still_ranks_above_a_vague_one(build):
    gateway = build(
        [
            record("dynasty", "琺瑯碗", date_created="清"),
            record("reign", "掐絲琺瑯番蓮紋盒", date_created="清康熙"),
            record("year", "銅胎畫琺瑯黃地牡丹紋蓋碗", date_created="1700"),
        ]
    )
    assert await ids(gateway, "琺瑯 when:1700") == ["year", "reign", "dynasty"]
    assert await ids(gateway, "琺瑯", from_=1690, to=1710) == ["year", "reign", "dynasty"]
