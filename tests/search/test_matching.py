import random

import pytest

from gateway.search import SearchRequest
from profiles.errors import QueryError
from profiles.query import ANY_CHARACTERS, ONE_CHARACTER, HasId, Term
from profiles.record import Field, Record
from tests.support.gateways import ids, record, search
from tests.support.needs import shared
from tests.support.oracle import Scan


def titled(*titles):
    return [record(title, title) for title in titles]


async def found(gateway, query):
    results = await gateway.search(SearchRequest(query, limit=100))
    assert not results.partial
    return {hit.entry.record.id for hit in results.hits}


async def test_the_shared_matching_cases(build):
    lines = shared("cases/matching.tsv").read_text("utf-8").splitlines()
    cases = [line.split("\t") for line in lines if not line.startswith("#")][1:]
    gateway = build([record(number, title) for number, (_, title, _) in enumerate(cases)])
    for number, (query, title, expected) in enumerate(cases):
        assert (str(number) in await ids(gateway, query)) == (expected == "yes"), (query, title)


async def test_spaces_join_chinese_but_punctuation_and_the_end_of_a_value_do_not(build):
    gateway = build(
        [
            record("spaced", "清 康熙\n年製"),
            record("comma", "清，康熙年製"),
            record("values", "", subject=["清", "康熙年製"]),
            record("latin", "清 a 康熙年製"),
        ]
    )
    assert await ids(gateway, '"清康熙年製"') == ["spaced"]
    assert await ids(gateway, '"清 康 熙"') == ["spaced"]
    assert await ids(gateway, '"清、康熙"') == ["comma"]
    assert len(await ids(gateway, "清 康熙")) == 4


async def test_rare_and_private_use_characters_are_characters(build):
    gateway = build(titled("父\ue123鼎", "父\ue124鼎", "𠁁\U000323af簋", "二〇〇八"))
    assert await ids(gateway, "\ue123") == ["父\ue123鼎"]
    assert await ids(gateway, "父\ue124鼎") == ["父\ue124鼎"]
    assert await ids(gateway, "\U000323af") == ["𠁁\U000323af簋"]
    assert await ids(gateway, "〇八") == ["二〇〇八"]
    assert await ids(gateway, "父鼎") == []


async def test_jieba_cuts_only_unquoted_text(build):
    gateway = build(titled("宋代山水", "山水冊 宋代", "宋代花鳥"))
    assert await ids(gateway, "宋代山水") == ["宋代山水", "山水冊 宋代"]
    assert await ids(gateway, '"宋代山水"') == ["宋代山水"]


async def test_a_left_over_character_stays_with_its_neighbour(build):
    gateway = build(titled("清康熙瓶", "康熙款 清水瓶"))
    assert await ids(gateway, "清康熙") == ["清康熙瓶"]


async def test_latin_words_match_whole_and_are_stemmed_unless_quoted(build):
    gateway = build(
        titled("Landscape with Bridges", "Two landscapes", "Cartoon", "The Artist's Art")
    )
    assert set(await ids(gateway, "landscapes")) == {"Landscape with Bridges", "Two landscapes"}
    assert await ids(gateway, '"landscapes"') == ["Two landscapes"]
    assert await ids(gateway, '"with bridge"') == []
    assert await ids(gateway, "artist’s art") == ["The Artist's Art"]
    assert await ids(gateway, "cart*") == ["Cartoon"]


@pytest.mark.parametrize(
    ("stored", "typed"),
    [
        ("故畫 001224-5", "故畫0012245"),
        ("故畫0012245", "故畫 001224-5"),
        ("AV0041990", "av-004 1990"),
        ("ISBN 0-87779-606-8", "0877796068"),
        ("0877796068", '"0-87779-606-8"'),
        ("SP-2001", "identifier:sp2001"),
    ],
)
async def test_identifiers_match_with_or_without_spaces_and_hyphens(build, stored, typed):
    gateway = build([record("it", "x", identifier=stored), record("no", "y", identifier="AV0041")])
    assert await ids(gateway, typed) == ["it"]


async def test_booleans_and_access_points(build):
    gateway = build(
        [
            record("a", "孝經圖", creator="馬和之"),
            record("b", "馬和之像", creator="佚名"),
            record("c", "山水", creator="馬和之", format_material="絹"),
        ]
    )
    for query, expected in {
        "creator:馬和之": "ac",
        "作者：马和之": "ac",
        "馬和之 -孝經": "bc",
        "-creator:馬和之": "b",
        "孝經 OR 山水": "ac",
        "title:(孝經 OR 像) -佚名": "a",
        "材質:絹": "c",
        "": "abc",
        "?!": "",
    }.items():
        assert "".join(sorted(await ids(gateway, query))) == expected, query
    assert set(await ids(gateway, "孝經 山水 -絹", match="any")) == {"a"}


async def test_a_structure_adds_its_own_paths_to_an_access_point(build):
    writer = Field("description.sealType.aboutColophon.colophonWriter", "趙孟頫")
    gateway = build([Record(name, (writer,), name) for name in ("antiqua", "calligraphy")])
    assert await ids(gateway, "作者:趙孟頫") == ["calligraphy"]
    assert await ids(gateway, "who:趙孟頫") == ["antiqua", "calligraphy"]


async def test_anchors_and_masks(build):
    gateway = build(
        titled("毛公鼎", "毛公鼎拓本", "西周毛公鼎", "毛，鼎", "old bronze age", "bronzes")
    )
    many, one = ANY_CHARACTERS, ONE_CHARACTER
    for term, expected in {
        Term("毛公鼎", "title", "phrase", at_start=True): {"毛公鼎", "毛公鼎拓本"},
        Term("毛公鼎", "title", "phrase", at_end=True): {"毛公鼎", "西周毛公鼎"},
        Term("毛公鼎", "title", "phrase", True, True): {"毛公鼎"},
        Term(f"毛公{many}", "title", "phrase", True, True): {"毛公鼎", "毛公鼎拓本"},
        Term(f"毛{one}鼎", "title", "phrase"): {"毛公鼎", "毛公鼎拓本", "西周毛公鼎"},
        Term(f"鼎{one}", "title", "phrase"): {"毛公鼎拓本"},
        Term(f"{many}onze"): {"old bronze age"},
        Term(f"br{one}nz{many}"): {"old bronze age", "bronzes"},
        Term(f"old bro{many}", "title", "phrase", at_start=True): {"old bronze age"},
        HasId("old bronze age"): {"old bronze age"},
    }.items():
        assert await found(gateway, term) == expected, term
    with pytest.raises(QueryError, match="not between"):
        await found(gateway, Term(f"毛{many}鼎", mode="phrase"))


async def test_random_booleans_equal_a_scan(build):
    dice = random.Random(2)

    def text(longest, alphabet):
        return "".join(dice.choices(alphabet, k=dice.randint(1, longest)))

    values = {str(n): [text(9, "山水龍龙臺台𠮷\ue000 ，") for _ in range(3)] for n in range(300)}
    records = [record(id, f"x {v[0]}", description=v[1:]) for id, v in values.items()]
    gateway, scan = build({"a": records[:120], "b": records[120:]}), Scan(values)
    for _ in range(150):
        a, b, c = (text(3, "山水龍龙臺台𠮷\ue000") for _ in range(3))
        expected = (scan.holding(a) | scan.holding(b)) - scan.holding(c)
        assert set(await ids(gateway, f'"{a}" OR "{b}" -"{c}"')) == expected, (a, b, c)


@pytest.mark.parametrize(
    ("title", "query", "marked"),
    [
        ("清 康熙 掐絲琺瑯爐", "清康熙 珐琅", ["清 康熙", "琺瑯"]),
        (
            "𠮷祥 ﬁne Ce\u0301zanne\u0301 prints",
            "fine cezanne print",
            ["ﬁne", "Ce\u0301zanne\u0301", "prints"],
        ),
        ("高山，水榭 山水", '"山水"', ["山水"]),
        ("山水花鳥", "山水 -人物", ["山水"]),
        ("明董其昌山水", "dong qichang", ["董其昌"]),
    ],
)
async def test_highlights_are_offsets_into_the_text_as_written(build, title, query, marked):
    gateway = build([record(1, "別的", title_alternative=title)])
    (hit,) = (await search(gateway, query))["hits"]
    shown = [hit["dc"][h["element"]][h["index"]][h["start"] : h["end"]] for h in hit["highlights"]]
    assert shown == marked


async def test_a_fielded_search_marks_only_its_field(build):
    gateway = build([record(1, "馬和之像", creator_dynasty="宋", creator_personalName="馬和之")])
    (hit,) = (await search(gateway, "creator:馬和之"))["hits"]
    assert hit["dc"]["creator"] == ["馬和之", "宋"]
    assert hit["highlights"] == [{"element": "creator", "index": 0, "start": 0, "end": 3}]
