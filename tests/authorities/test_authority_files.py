import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.authorities import read_authorities
from profiles.authorities import KINDS, Authorities, Authority, starter
from profiles.dates import DateReader, Era
from profiles.feed import Problem
from profiles.text.folding import Folding
from tests.files.test_workbooks import workbook
from tests.support.needs import shared

PERSON = """<personAuthority><authorityTerm>林逋</authorityTerm><anonymity>君復</anonymity>
<anonymity>和靖先生 Lin P'u</anonymity><dynasty>宋</dynasty>
<birthDeathTime>967/1028</birthDeathTime><birthPlace>錢塘</birthPlace><title>處士</title>
</personAuthority>"""
SUBJECT = """<subjectAuthority><code>S1</code><authorityTerm>露鋒</authorityTerm>
<scopeNote>筆尖外露。</scopeNote><synonym>出鋒</synonym><bt>書法／技法</bt><nt>搭鋒</nt>
<rt>藏鋒</rt><rt>中鋒</rt></subjectAuthority>"""
PLACE = """<placeAuthority>
<record-list><dynasty>北宋</dynasty><placeName>開封</placeName><anonymity>東京</anonymity>
<topArea>京畿路</topArea><narrowArea>開封</narrowArea></record-list>
<record-list><dynasty>金</dynasty><placeName>開封</placeName><anonymity>汴京</anonymity></record-list>
<record-list><dynasty>南宋</dynasty><placeName>臨安</placeName></record-list></placeAuthority>"""
TIME = """<timeAuthority>
<record-list><dynasty>大理</dynasty><emperor>段某</emperor><yearName>試元</yearName>
<cYear>二年</cYear><wYear>1002</wYear></record-list>
<record-list><dynasty>大理</dynasty><emperor>段某</emperor><yearName>試元</yearName>
<cYear>九年</cYear><wYear>1009年</wYear></record-list></timeAuthority>"""


@pytest.fixture
def read(tmp_path):
    def read(text, name="file.xml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        found = read_authorities(tmp_path / name)
        return [item for item in found if getattr(item, "severity", "") != "note"]

    return read


def library(entries):
    return Authorities(entries, Folding(), lambda word: False)


def test_a_person(read):
    (person,) = read(PERSON)
    assert (person.kind, person.names) == ("person", ("林逋", "君復", "和靖先生", "Lin P'u"))
    assert (person.dynasty, person.dates) == ("宋", "967/1028")
    assert person.details == (("birthplace", "錢塘"), ("title", "處士"))
    assert re.fullmatch("person-[0-9a-f]+", person.id)


def test_a_subject(read):
    (term,) = read(SUBJECT)
    assert (term.names, term.note) == (("露鋒", "出鋒"), "筆尖外露。")
    assert (term.broader, term.narrower) == (("書法", "技法"), ("搭鋒",))
    assert term.related == ("藏鋒", "中鋒")


def test_a_places_records_of_several_dynasties_are_one_entry(read):
    first, second = read(PLACE)
    assert (first.names, first.broader) == (("開封", "東京", "汴京"), ("京畿路",))
    assert (first.narrower, second.name) == ((), "臨安")
    assert ("dynasty", "金") in first.details


def test_a_time_authority_teaches_the_date_reader(read):
    eras = library(read(TIME)).eras()
    assert eras == [Era("試元", "大理", "段某", 1001, 1009)]
    assert DateReader(eras).read("試元三年") == (1003, 1003)


def test_a_reign_as_a_spreadsheet_saves_it(read):
    found = read("Reigns,,\nera,era_year,year\n試元\0,12.0,-130.0\n", "a.csv")
    assert library(found).eras() == [Era("試元", "", "", -141, -130)]


def test_many_structures_under_any_wrapper_in_big5(read):
    body = f'<all xmlns="urn:x"><part>{PERSON}{SUBJECT}</part><!-- c -->{PLACE}{TIME}</all>'
    found = read(f'<?xml version="1.0" encoding="big5"?>{body}', encoding="cp950")
    assert found == [entry for text in (PERSON, SUBJECT, PLACE, TIME) for entry in read(text)]


def test_many_entries_in_one_element(read):
    more = "<authorityTerm>唐寅</authorityTerm><anonymity>伯虎</anonymity></personAuthority>"
    first, second = read(PERSON.replace("</personAuthority>", more))
    assert (first, second.names) == (read(PERSON)[0], ("唐寅", "伯虎"))


def test_an_id_survives_new_aliases_and_a_new_file_name(read):
    assert read(PERSON)[0].id == read(PERSON.replace("君復", "逋翁"), "other.xml")[0].id


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp950"])
@pytest.mark.parametrize(
    "table",
    [
        "權威名稱,字號別名,朝代,生卒年\n林逋,字君復、和靖先生,宋,967/1028\n",
        "Name;Aliases;Dynasty;Born;Died\r\n林逋;君復|和靖先生;宋;967;1028\r\n",
        "姓名,字,號,朝代,生卒年\n林逋,君復,,宋,967/1028\n,,和靖先生,,\n",
        "person_id,person_name,dynasty,dates\n7,林逋,宋,967/1028\n7,君復,宋,\n7,和靖先生,宋,\n",
    ],
)
def test_a_person_in_csv(read, table, encoding):
    (person,) = read(table, "file.csv", encoding)
    assert (person.kind, person.names) == ("person", ("林逋", "君復", "和靖先生"))
    assert (person.dynasty, person.dates) == ("宋", "967/1028")


@pytest.mark.parametrize(
    ("table", "name", "kinds"),
    [
        ("权威款目,同义词\n露锋,出锋\n", "a.csv", ["subject"]),
        ("朝代,地名,別名\n金,開封,汴京\n", "a.csv", ["place"]),
        ("name,aliases\n開封,汴京\n", "places.csv", ["place"]),
        ("kind,name,aliases\nplace,開封,汴京\n人名,林逋,君復\n", "a.csv", ["place", "person"]),
        ("type,姓名\nplace,開封\npainter,林逋\n", "a.csv", ["place", "person"]),
        ("name,period,dynasty\n林逋,early,宋\n", "a.csv", ["person"]),
        ("朝代,帝王,年號,年代,西元年\n明,成祖,永樂,元年,1403\n", "a.csv", ["time"]),
    ],
)
def test_the_kind_of_a_table(read, table, name, kinds):
    assert [entry.kind for entry in read(table, name)] == kinds


@pytest.mark.parametrize(
    ("text", "name", "message", "line"),
    [
        ("<a>\n<personAuthority><dynasty>宋</dynasty></personAuthority></a>", "a.xml", "name", 2),
        ("<records><record/></records>", "a.xml", "personAuthority", None),
        ("colour,size\nred,3\n", "a.csv", "column of names", 1),
        ("era,year\n永樂,soon\n", "a.csv", "'soon' is not a Western year", 2),
        ("kind,name\nanimal,貓\n", "a.csv", "'animal'", 2),
        (f"姓名,字號\n林逋,{'長' * 201}\n", "a.csv", "longer than 200", 2),
    ],
    ids=range(6),
)
def test_a_fault_is_named_with_its_place(read, text, name, message, line):
    (problem,) = read(text, name)
    assert message in problem.message
    assert (problem.place.endswith(name), problem.line, problem.severity) == (True, line, "error")


def test_a_nameless_row_does_not_lend_its_aliases_to_the_one_above(read):
    problem, *people = read("姓名,字號,朝代\n林逋,君復,宋\n,子昂,元\n唐寅,伯虎,明\n", "a.csv")
    assert problem.line == 3
    assert [person.names for person in people] == [("林逋", "君復"), ("唐寅", "伯虎")]


def test_missing_and_broken_files_are_problems(read, tmp_path):
    for found in (list(read_authorities(tmp_path / "none.xml")), read(PERSON[:-30]), read("")):
        assert any(isinstance(item, Problem) for item in found)


@given(
    st.lists(st.sampled_from(["name", "era", "year", "字", "林", "1", ",", "\n", '"', "<", " "]))
)
def test_any_file_gives_entries_or_problems(tmp_path_factory, pieces):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text("".join(pieces), "utf-8")
    found = list(read_authorities(path))
    assert found
    assert all(isinstance(item, Problem) or all(item.names) for item in found)


def test_real_people_beside_the_starter_set():
    found = list(read_authorities(shared("data/authority/persons.csv")))
    people = [item for item in found if isinstance(item, Authority)]
    # Two rows have an unquoted comma.
    assert [item.severity for item in found if isinstance(item, Problem)] == ["warning"] * 2
    assert len(people) == len({person.id for person in people}) == 38_367
    known = library([*starter(), *people])
    assert "林逋" in known.expand("和靖先生", KINDS).searched
    assert {"東坡", "蘇長公"} <= set(known.expand("蘇軾", KINDS).searched)
    assert "石濤" in known.expand("瞎尊者", KINDS).searched
    assert known.expand("退翁", KINDS).searched == ()


def test_real_reign_years():
    entries = list(read_authorities(shared("data/authority/era-years.csv")))
    assert all(isinstance(entry, Authority) for entry in entries)
    assert {
        Era("永樂", "明", "成祖", 1403, 1424),
        Era("建元", "西漢", "武帝", -140, -135),
    } <= set(library(entries).eras())


def test_a_markdown_fence_or_a_total_is_not_a_name(read):
    found = read("```csv\n姓名,字號\n林逋,君復\n合計,1\n```\n", "people.csv")
    assert [entry.names for entry in found] == [("林逋", "君復")]


def test_a_workbook_may_have_a_sheet_for_each_kind(tmp_path):
    book = workbook(
        說明=[["請勿更動"]],
        人名=[["名稱", "別名"], ["林逋", "君復"]],
        地名=[["名稱", "別名"], ["開封", "汴京"]],
    )
    book.save(tmp_path / "a.xlsx")
    note, *found = read_authorities(tmp_path / "a.xlsx")
    assert "skipped the sheet 說明" in note.message
    assert [(e.kind, e.names) for e in found] == [
        ("person", ("林逋", "君復")),
        ("place", ("開封", "汴京")),
    ]
    (tmp_path / "b.xlsx").write_bytes((tmp_path / "a.xlsx").read_bytes()[:900])
    (error,) = read_authorities(tmp_path / "b.xlsx")
    assert "cannot be opened" in error.message


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("persons.csv", "name,dynasty\n馬&#22531;,清\nTang\xa0Ying\u200b,清\n"),
        (
            "persons.xml",
            "<personAuthority><name>馬&amp;#22531;</name>"
            "<name>Tang\xa0Ying\u200b</name></personAuthority>",
        ),
    ],
    ids=["csv", "xml"],
)
def test_names_are_tidied_as_a_records_values_are(tmp_path, name, text):
    (tmp_path / name).write_text(text, "utf-8")
    assert [entry.name for entry in read_authorities(tmp_path / name)] == ["馬堃", "Tang Ying"]
