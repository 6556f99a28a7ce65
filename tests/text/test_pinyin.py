import pytest
from hypothesis import given
from hypothesis import strategies as st

from profiles.authorities import starter
from profiles.text.folding import Folding
from profiles.text.pinyin import MOST_WAYS, characters, readings, syllables

fold = Folding().fold


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("Dong Qichang", "dong qi chang"),
        ("dongqichang", "dong qi chang"),
        ("Dǒng Qíchāng", "dong qi chang"),
        ("dong3 qi2chang1", "dong qi chang"),
        ("Dong, Qi-chang", "dong qi chang"),
        ("Xi’an", "xi an"),
        ("xian", "xi an"),
        ("lv ji", "lu ji"),
        ("Lü Ji", "lu ji"),
        ("nu:3shi3", "nu shi"),
        ("ma yuan", "ma yuan"),
        ("tang yin", "tang yin"),
        ("sun long", "sun long"),
        ("chang'e", "chang e"),
        ("wo3men", "wo men"),
    ],
)
def test_a_query_reads_as_syllables(query, best):
    assert syllables(fold(query))[0] == tuple(best.split())


def test_an_ambiguous_query_has_each_reading():
    assert set(syllables("changan")) == {("chang", "an"), ("chan", "gan")}


@pytest.mark.parametrize(
    "query",
    [
        *("china", "women", "machine", "dance", "change", "long", "man", "pine", "lane", "shine"),
        *("long line", "chinese women", "woman's face", "sea", "house", "landscape", "dong street"),
        *("", "yuan", "dong 1900", "董 qichang", "a" * 5000, "ma " * 100),
    ],
    ids=lambda query: query[:20],
)
def test_english_and_other_searches_are_not_pinyin(query):
    assert syllables(query) == []


@pytest.mark.parametrize(
    "case", ["曾zeng", "仇qiu", "單shan", "長chang", "長zhang", "乾qian", "乾gan", "沈shen", "呂lu"]
)
def test_surname_and_second_readings(case):
    assert case[1:] in readings(fold(case[0]))
    assert fold(case[0]) in characters(case[1:])


def test_what_is_not_chinese_has_no_reading():
    assert (readings("a"), characters("xyz")) == ((), "")


def test_the_starter_artists_are_found_by_their_pinyin():
    def spells(latin, name):
        return any(
            len(way) == len(name) and all(s in readings(c) for s, c in zip(way, name, strict=True))
            for way in syllables(fold(latin))
        )

    people = [entry for entry in starter() if entry.kind == "person"]
    missed = [p.name for p in people if not any(spells(a, fold(p.name)) for a in p.aliases)]
    assert missed == ["玄燁", "胤禛", "弘曆", "孫文"]  # romanised by their other names


@given(st.text("aeinghuzs' 3", max_size=30))
def test_a_reading_uses_every_letter(query):
    ways = syllables(query)
    assert len(set(ways)) == len(ways) <= MOST_WAYS
    for way in ways:
        assert "".join(way) == "".join(filter(str.isalpha, query))
        assert all(map(characters, way))
