import pytest

from gateway.search.suggestions import suggest
from profiles.errors import QueryError
from tests.support.gateways import ids, record, search


def counts(body, facet):
    return [(value["value"], value["count"]) for value in body["facets"][facet]]


@pytest.fixture
def museum(build):
    return build(
        {
            "a": [
                record(1, "瓶", type="琺瑯器", subject=["龍", "龙", "雲"], language="zh"),
                record(2, "爐", type="琺瑯器", creator_personalName="甲", creator_dynasty="清"),
                record(3, "瓶", type=["銅器"], format_material="銅", rights_ownerName="某館"),
            ],
            "b": [record(4, "瓶", type="珐琅器", subject="龍"), record(5, "扇", type="成扇")],
        }
    )


async def test_values_that_fold_alike_are_one_under_the_commonest_spelling(museum):
    body = await search(museum, facet=["type", "subject", "repository"], limit=1)
    assert counts(body, "type") == [("琺瑯器", 3), ("成扇", 1), ("銅器", 1)]
    assert counts(body, "subject") == [("龍", 2), ("雲", 1)]
    assert counts(body, "repository") == [("a", 3), ("b", 2)]


async def test_each_facet_counts_its_own_paths(museum):
    body = await search(museum, facet=["creator", "material", "language", "owner"], limit=0)
    assert {name: counts(body, name) for name in body["facets"]} == {
        "creator": [("甲", 1)],
        "material": [("銅", 1)],
        "language": [("zh", 1)],
        "owner": [("某館", 1)],
    }


async def test_filters(museum):
    assert await ids(museum, filter="type:珐琅器") == ["1", "2", "4"]
    assert await ids(museum, "瓶", filter=["type:琺瑯器", "類型:銅器", "repository:a"]) == [
        "1",
        "3",
    ]
    assert await ids(museum, filter=["type:琺瑯器", "subject:雲"]) == ["1"]
    assert await ids(museum, filter="type:琺瑯") == []


async def test_a_value_that_is_first_nowhere_can_be_first_overall(build):
    def held(own):
        return [record(n, "x", type=own if n < 3 else "shared") for n in range(5)]

    gateway = build({"a": held("alpha"), "b": held("beta")})
    assert counts(await search(gateway, facet="type", facet_limit=1), "type") == [("shared", 4)]


async def test_sorting_puts_records_without_the_key_last(build):
    gateway = build(
        {
            "a": [
                record(1, "b", date="1753"),
                record(2, "", subject="x"),
                record(3, "C", date="漢"),
            ],
            "b": [record(4, "A", date="民國85年"), record(5, "d", date="時代待訂")],
        }
    )
    for sort, expected in {
        "date": "31425",
        "-date": "41325",
        "title": "41352",
        "-title": "53142",
    }.items():
        assert "".join(await ids(gateway, sort=sort)) == expected, sort


@pytest.mark.parametrize("sort", ["relevance", "date", "-date", "title"])
async def test_pages_neither_skip_nor_repeat(build, sort):
    def held(start):
        return [
            record(n, "通寶" + "錢" * (n % 3), date=["1700", "宋", "不詳"][n % 7 % 3])
            for n in range(start, start + 35)
        ]

    gateway = build({"c": held(0), "a": held(35), "b": held(70)})
    whole = await ids(gateway, "通寶", sort=sort)
    by_offset, by_cursor, cursor = [], [], ""
    for offset in range(0, 105, 7):
        by_offset += await ids(gateway, "通寶", sort=sort, offset=offset, limit=7)
        body = await search(gateway, "通寶", sort=sort, cursor=cursor, limit=7)
        by_cursor += [hit["id"] for hit in body["hits"]]
        cursor = body["next_cursor"]
        assert body["total"] == 105
    assert by_offset == by_cursor == whole
    assert len(set(whole)) == 105
    assert cursor is None


async def test_a_cursor_belongs_to_its_sort(museum):
    cursor = (await search(museum, limit=1))["next_cursor"]
    for wrong in ({"cursor": cursor, "sort": "title"}, {"cursor": "山"}, {"cursor": "W10"}):
        with pytest.raises(QueryError, match="cursor"):
            await search(museum, **wrong)


async def test_scanning_lists_whole_values_with_their_counts(museum):
    after, _ = await museum.scan("type", "珐", 5)
    before, _ = await museum.scan("type", "銅器", -1)
    assert [(h.label, h.records) for h in after] == [("琺瑯器", 3), ("銅器", 1)]
    assert [h.label for h in before] == ["琺瑯器"]


async def test_suggestions_complete_names_subjects_and_titles(build):
    records = [
        record(1, "馬上封侯", creator="馬和之", subject="馬"),
        record(2, "孝經圖", creator="马和之", description="馬車"),
    ]
    found = await suggest(build(records), "马")
    assert [tuple(s) for s in found] == [
        ("馬和之", "creator", 2),
        ("馬", "subject", 1),
        ("馬上封侯", "title", 1),
    ]
