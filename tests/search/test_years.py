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
    assert await ids(dated, "when:Qing dynasty 瓶 -when:1753") == ["清康熙"]
    assert await ids(dated, "when:3rd century BC") == ["西元前221年"]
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


@pytest.fixture
def landscapes(build):
    dates = ["北宋", "1100", "遼", "清", "清乾隆", "江戶時代 十八世紀"]
    return build(
        [
            *(record(date, "山水", date_created=date) for date in dates),
            record("typed", "山水", date_created="明", description="仿宋代筆意"),
            record("titled", "南宋緙絲山水"),
            record("surname", "宋旭山水", date_created="明"),
            record("gold", "金碧山水"),
            record("vase", "瓶", date_created="宋"),
        ]
    )


async def test_a_period_among_the_words_finds_the_records_of_that_time(landscapes):
    body = await search(landscapes, "宋代山水")
    first, *named, last = (hit["id"] for hit in body["hits"])
    assert (first, set(named), last) == ("typed", {"北宋", "titled"}, "1100")
    assert [(e["term"], *e["searched"]) for e in body["expansions"]] == [("宋代", "960–1279")]
    assert await ids(landscapes, "宋代山水*") == [first, *named, last]
    assert await ids(landscapes, "宋朝瓶") == await ids(landscapes, "Song dynasty 瓶") == ["vase"]
    assert (
        await ids(landscapes, "乾隆年間的山水")
        == await ids(landscapes, "Qianlong 山水")
        == ["清乾隆"]
    )
    assert set(await ids(landscapes, "18世紀山水")) == {"清乾隆", "江戶時代 十八世紀"}


@pytest.mark.parametrize(
    ("period", "of_it", "only_seeming"),
    [
        ("元代", "元趙孟頫書", "元豐通寶"),
        ("清朝", "清人花卉冊", "清明上河圖"),
        ("唐代", "唐懷素自敘帖", "唐寅採蓮圖"),
        ("明代", "明德化窯觀音", "明治七寶燒"),
        ("晉代", "晉王羲之快雪時晴帖", "摹晉人帖"),
    ],
)
async def test_a_title_that_begins_with_a_longer_word_is_not_of_that_dynasty(
    build, period, of_it, only_seeming
):
    gateway = build([record(title, title) for title in (of_it, only_seeming)])
    assert await ids(gateway, period) == [of_it]


async def test_other_words_are_not_taken_for_periods(landscapes):
    assert await ids(landscapes, "宋代山水", expand="false") == ["typed"]
    assert await ids(landscapes, '"宋代" 山水') == ["typed"]
    assert await ids(landscapes, "title:宋代") == await ids(landscapes, "金代山水") == []
    assert (await search(landscapes, "Tang Yin"))["expansions"] == []
    assert await ids(landscapes, "北宋 山水") == ["北宋"]
    assert await ids(landscapes, "江戶時代") == ["江戶時代 十八世紀"]
