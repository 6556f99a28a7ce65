import pytest

from profiles.authorities import KINDS, STARTER, Authorities, Authority, starter
from profiles.authorities.expansion import MOST_SEARCHED
from profiles.authorities.names import LARGE_FILE
from profiles.text.folding import Folding

FOLDING = Folding()
EVERYDAY = {"山水", "天师", "一行"}


def entry(name, aliases="", kind="person", file="ours.csv", **fields):
    id = f"{kind}-{name}-{aliases}-{file}"
    return Authority(id, kind, name, tuple(aliases.split()), sources=(file,), **fields)


CROWD = [
    entry("李丙丁", "松石 石泉居士", file="large.csv"),
    *(entry(f"Person {n}", file="large.csv") for n in range(LARGE_FILE)),
]


def library(*entries):
    return Authorities(entries, FOLDING, EVERYDAY.__contains__)


@pytest.fixture(scope="module")
def shipped():
    return library(*starter())


@pytest.mark.parametrize(
    ("term", "found"),
    [
        ("和靖先生", "林逋"),
        ("林逋", "和靖先生"),
        ("汴京", "開封"),
        ("出锋", "露鋒"),
        ("蘇軾", "東坡"),
        ("lin pu", "林逋"),
        ("LIN P’U", "林逋"),
        ("tung chi chang", "董其昌"),
        ("Cloisonne", "掐絲琺瑯"),
        ("snuff bottles", "鼻煙壺"),
        ("山水", "landscape"),
    ],
)
def test_a_name_finds_its_other_names(shipped, term, found):
    assert found in shipped.expand(term, KINDS).searched


def test_only_the_kinds_asked_for_expand(shipped):
    assert shipped.expand("汴京", ["person"]) is None
    assert shipped.expand("無此人", KINDS) is None
    assert shipped.expand(" - ", KINDS) is None


def test_broader_and_related_terms_are_offered_and_not_searched(shipped):
    found = shipped.expand("出鋒", KINDS, narrower=True)
    assert {("broader", "筆法"), ("related", "藏鋒")} <= set(found.offered)
    assert not {"筆法", "藏鋒"} & set(found.searched)


def test_narrower_terms_are_searched_on_request_at_any_depth(shipped):
    plain, wide = shipped.expand("漆器", KINDS), shipped.expand("漆器", KINDS, narrower=True)
    assert "雕漆" not in plain.searched
    assert ("narrower", "雕漆") in plain.offered
    assert {"雕漆", "剔紅", "cinnabar lacquer"} <= set(wide.searched)


def test_a_loop_of_narrower_terms_ends():
    known = library(
        entry("甲類", kind="subject", narrower=("乙類",)),
        entry("乙類", kind="subject", narrower=("甲類",)),
    )
    assert known.expand("甲類", KINDS, narrower=True).searched == ("乙類",)


@pytest.mark.parametrize("alias", ["退翁", "默", "天師", "子明", "Li"])
def test_an_alias_that_would_flood_is_offered_in_both_directions(alias):
    known = library(
        entry("趙甲乙", f"青峰居士 {alias}"),
        entry("錢丙丁", "退翁 錢子明"),
        entry("孫戊己", "孫子明"),
    )
    forward, back = known.expand(alias, KINDS), known.expand("趙甲乙", KINDS)
    assert forward.searched == ()
    assert ("candidate", "趙甲乙") in forward.offered
    assert back.searched == ("青峰居士",)
    assert ("alias", alias) in back.offered


def test_a_large_files_two_character_alias_finds_its_person_but_is_not_searched():
    known = library(*CROWD)
    assert "李丙丁" in known.expand("松石", KINDS).searched
    assert known.expand("李丙丁", KINDS).searched == ("石泉居士",)
    assert "松石" in library(CROWD[0]).expand("李丙丁", KINDS).searched


def test_a_place_name_still_expands_when_a_person_is_called_after_it():
    found = library(*starter(), entry("趙甲乙", "臨安")).expand("臨安", KINDS)
    assert "杭州" in found.searched
    assert "趙甲乙" not in found.searched


def test_a_heading_that_is_an_everyday_word_is_not_searched():
    found = library(entry("一行", "張遂 大慧禪師")).expand("大慧禪師", KINDS)
    assert (found.searched, found.offered) == (("張遂",), (("alias", "一行"),))


def test_a_heading_wins_over_another_entrys_alias():
    known = library(entry("趙甲乙", "青峰居士"), entry("錢丙丁", "趙甲乙"))
    assert known.expand("趙甲乙", KINDS).searched == ("青峰居士",)
    assert known.expand("錢丙丁", KINDS).searched == ()


def test_many_namesakes_are_only_listed():
    found = library(*(entry("慧遠", f"{n}山大師") for n in "東西南")).expand("慧遠", KINDS)
    assert (found.searched, len(found.authorities)) == ((), 3)


def test_the_searched_names_are_capped():
    aliases = [f"第{n}峰居士" for n in range(MOST_SEARCHED + 2)]
    found = library(entry("趙甲乙", " ".join(aliases))).expand("趙甲乙", KINDS)
    assert found.searched == tuple(aliases[:-2])
    assert [name for _, name in found.offered] == aliases[-2:]


@pytest.mark.parametrize(
    "ours",
    [
        entry("林逋", "和靖先生 孤山處士"),
        entry("林逋", "孤山處士", dynasty="宋"),
        entry("林和靖", "孤山處士", dates="968/1028"),
    ],
)
def test_one_person_in_two_files_is_one_person(ours):
    known = library(*starter(), ours)
    (found,) = known.lookup("和靖先生")
    assert (found.name, found.sources) == (ours.name, ("ours.csv", STARTER))
    assert {"林逋", "孤山處士"} <= set(known.expand("和靖先生", KINDS).searched)
    assert known.get(next(e.id for e in starter() if e.name == "林逋")) == found


@pytest.mark.parametrize("sign", [{"dates": "1934/"}, {"dynasty": "民國"}])
def test_a_namesake_of_another_time_is_another_person(sign):
    known = library(*starter(), entry("王蒙", "某筆名", **sign))
    assert len(known.lookup("王蒙")) == 2
    assert "某筆名" not in known.expand("黃鶴山樵", KINDS).searched


def test_an_operators_term_overrules_the_starter_set():
    known = library(*starter(), entry("白地藍花", "青花", kind="subject"))
    assert known.expand("青花", KINDS).searched == ("白地藍花",)


def test_browsing_pages_through_every_entry_once(shipped):
    total, _ = shipped.browse("place")
    pages = [e for at in range(0, total, 7) for e in shipped.browse("place", "", at, 7)[1]]
    assert sorted(e.id for e in pages) == sorted(e.id for e in starter() if e.kind == "place")
    assert [e.name for e in shipped.browse(prefix="汴")[1]] == ["開封"]


def test_completion_gives_names_as_written(shipped):
    assert [(name, e.name) for name, e in shipped.complete("赵子", 5)] == [
        ("趙子固", "趙孟堅"),
        ("趙子昂", "趙孟頫"),
    ]
    assert shipped.complete("dong qi", 5)[0][0] == "Dong Qichang"
    assert shipped.complete(" ", 5) == []


def test_words_for_the_segmenter_leave_out_what_occurs_by_chance():
    known = library(*CROWD, entry("趙甲乙", "默 青峰 Zhao"), entry("露鋒", kind="subject"))
    assert set(known.words()) == {"赵甲乙", "青峰", "露锋", "李丙丁", "石泉居士"}


def test_no_two_starter_entries_share_a_chinese_name(shipped):
    names = [name for e in starter() for name in e.names if name[0] > "\u2e80"]
    assert [name for name in names if len(shipped.lookup(name)) != 1] == []
