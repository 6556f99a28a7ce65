"""MARC files as libraries send them."""

import io
import subprocess
import unicodedata

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats.marc.characters import decode
from connectors.formats.marc.read import from_iso2709, records
from profiles.dates import DateReader
from profiles.errors import SettingsError
from profiles.feed import Found, Problem
from tests.support.needs import program, shared

TAIWAN = """001 t1
100 ##$a19970101d1996    u  y0chiy09      ea
101 0#$achi
200 1#$a中國書畫研究$e許功蓋的收藏$f吳政叡著
210 ##$a臺北市$c學生書局$d民85
681 ##$a941.5
686 ##$aW 26
700 #1$a吳$b政叡$4著
702 #1$s宋$a馬$b和之$4繪
702 #1$a林$b乙$4譯"""
MAINLAND = "001 c1\n200 1#$a中国书画研究$9zhong guo\n210 ##$a北京$c文物出版社$d1999\n690 ##$aJ212"


def marc(text, encoding="utf-8", leader="00000nam  2200000   4500"):
    made = pymarc.Record(to_unicode=False, leader=leader)
    for line in text.splitlines():
        tag, (indicators, *parts) = line[:3], line[4:].split("$")
        if tag < "010":
            made.add_field(pymarc.RawField(tag, data=line[4:].encode()))
        else:
            subfields = [pymarc.Subfield(part[0], part[1:].encode(encoding)) for part in parts]
            made.add_field(pymarc.RawField(tag, list(indicators.replace("#", " ")), subfields))
    return made.as_marc()


def read(data, **options):
    events = list(records(io.BytesIO(data), "f.mrc", **options))
    found = [event.record for event in events if isinstance(event, Found)]
    return found, [event for event in events if isinstance(event, Problem)]


def real(name):
    return read(shared(f"data/formats/marc/{name}").read_bytes())


def yaz(data, tmp_path, *options):
    (tmp_path / "in").write_bytes(data)
    return subprocess.check_output([program("yaz-marcdump"), *options, tmp_path / "in"])


@pytest.mark.parametrize(
    ("name", "count", "title", "year", "language", "warnings"),
    [
        ("99110599413506421.mrx", 1, "泊水齋詩集", 2016, "chi", 0),
        ("9918309193506421.mrx", 1, "華番和合通書", 1852, "chi", 0),
        ("9930372403506421.mrx", 1, "[使徒保罗写给罗马人的书信]", 1859, "chi", 0),
        ("9934788983506421.mrx", 1, "文淵閣四庫全書電\ufffd版", 1999, "chi", 1),
        ("9939238033506421.mrx", 1, "抱乙子幼科指掌遺藁", 1743, "chi", 0),
        ("9939339473506421.mrx", 1, "草堂雅集", 1983, "chi", 0),
        ("marc12.marc", 1, "车票去哪儿了", 2020, "chi", 1),
        ("marc12.xml", 1, "车票去哪儿了", 2020, "chi", 0),
        ("marccol1.u8.marc", 19, "半田 市誌", 1968, "jpn", 0),
        ("testunimarc.dat", 1, "L'altra faccia della spirale", 1996, "ita", 0),
    ],
)
def test_real_files_show_the_original_script_first(name, count, title, year, language, warnings):
    found, problems = real(name)
    assert (len(found), found[0].title, found[0].values("language")[0]) == (count, title, language)
    assert DateReader().date(found[0]).span.start == year
    assert [problem.severity for problem in problems] == ["warning"] * warnings


def test_both_forms_of_a_name_are_one_group_and_the_romanised_title_is_kept():
    (book,), _ = real("9939339473506421.mrx")
    assert [(f.value, f.group) for f in book.under("creator")] == [
        ("顧瑛", (0,)),
        ("Gu, Ying", (0,)),
        ("1310-1369", (0,)),
    ]
    assert "Cao tang ya ji" in book.values("title.alternative")


def test_marc8_reads_as_its_unicode_twin():
    lines = shared("data/formats/marc/test_marc8.txt").read_bytes().split(b"\n")
    twins = shared("data/formats/marc/test_utf8.txt").read_text("utf-8").split("\n")
    assert len(lines) > 1500
    assert [decode(line, "marc-8") for line in lines] == [
        unicodedata.normalize("NFC", twin) for twin in twins
    ]


@pytest.mark.parametrize("options", [["-o", "marcxml"], ["-o", "marcxchange"]])
def test_yaz_conversions_of_real_records_read_alike(options, tmp_path):
    data = shared("data/formats/marc/marccol1.u8.marc").read_bytes()
    converted, problems = read(yaz(data, tmp_path, *options))
    assert not problems
    assert [r.fields for r in converted] == [r.fields for r in read(data)[0]]


@pytest.mark.parametrize("encoding", ["big5", "gb18030", "marc8"])
def test_chinese_marc_is_read_in_each_character_set_without_being_told(encoding, tmp_path):
    (book,), problems = read(
        yaz(marc(TAIWAN), tmp_path, "-f", "utf8", "-t", encoding, "-o", "marc")
    )
    assert not problems
    assert book.fields == from_iso2709(marc(TAIWAN)).fields
    assert (book.id, book.title, book.values("title.subtitle")) == (
        "t1",
        "中國書畫研究",
        ["許功蓋的收藏"],
    )
    assert (book.names(), book.names("contributor")) == (["吳政叡", "馬和之"], ["林乙"])
    assert [(f.value, f.group) for f in book.under("creator.dynasty")] == [("宋", (1,))]
    assert [(f.value, f.scheme) for f in book.under("subject")] == [
        ("941.5", "CCL"),
        ("W 26", "NLM"),
    ]


def test_one_file_may_mix_flavours_and_character_sets():
    french = "001 f\n245 10$aLes misérables à Genève /$cV. Hugo."
    data = marc(TAIWAN, "big5") + b"\r\n" + marc(MAINLAND, "gbk") + marc(french, "cp1252") + b"\x1a"
    found, problems = read(data)
    assert [r.title for r in found] == ["中國書畫研究", "中国书画研究", "Les misérables à Genève"]
    assert found[2].names() == ["V. Hugo"]
    assert not problems


def test_diacritics_in_marc8_need_no_escape(tmp_path):
    title = unicodedata.normalize("NFD", "Lü shi chʻun chʻiu à Tōkyō")
    data = yaz(marc(f"245 10$a{title}"), tmp_path, "-f", "utf8", "-t", "marc8", "-o", "marc")
    assert b"\x1b" not in data
    assert from_iso2709(data).title == "Lü shi chʻun chʻiu à Tōkyō"


def test_a_one_byte_space_does_not_put_eacc_out_of_step():
    assert decode(b"\x1b$1!04 !7o\x1b(B.", "marc-8") == "中 國."


def test_a_file_converted_as_plain_text_has_wrong_lengths_and_is_read():
    assert from_iso2709(marc(TAIWAN, "big5").decode("big5").encode()).title == "中國書畫研究"


def test_a_wrong_flavour_is_overruled_and_a_wrong_character_set_is_warned_of():
    assert from_iso2709(marc(TAIWAN), flavour="marc21").title == "中國書畫研究"
    _, (problem,) = read(marc(TAIWAN, "big5"), encoding="utf-8")
    assert problem.severity == "warning" and "set `encoding`" in problem.message
    for setting in ({"flavour": "mab"}, {"encoding": "klingon"}):
        with pytest.raises(SettingsError):
            read(marc(TAIWAN), **setting)


@pytest.mark.parametrize(
    "damage",
    [lambda d: d[:-40], lambda d: d[:30] + b"??" + d[32:], lambda d: b"not MARC\x1d"],
    ids=["cut short", "directory", "rubbish"],
)
def test_a_damaged_record_is_reported_and_the_rest_are_read(damage):
    found, (problem,) = read(marc(MAINLAND) + damage(marc(TAIWAN)) + marc(TAIWAN))
    assert [record.id for record in found] == ["c1", "t1"]
    assert str(problem).startswith("f.mrc:2: record 2 cannot be read")
    assert problem.severity == "error"


@pytest.mark.parametrize("data", [b"", b"<collection/>", b"x" * 3_000_000], ids=len)
def test_a_file_without_records_says_so(data):
    found, (problem,) = read(data)
    assert not found and problem.severity == "error"


def test_prices_and_deleted_records_stay_out():
    book = from_iso2709(marc("245 10$aT\n541 0#$aDealer$h500 USD\n561 0#$aSecret\n500 ##$aOpen"))
    assert book.values("description") == ["Open"]
    found, (problem,) = read(marc(MAINLAND, leader="00000dam  2200000   4500"))
    assert not found and "deleted" in problem.message


@given(st.lists(st.tuples(st.integers(0, 400), st.binary(max_size=3)), max_size=4))
def test_any_damage_spares_the_next_record(changes):
    data = bytearray(marc(TAIWAN)[:-1])
    for at, new in changes:
        data[at : at + 1] = new
    found, _ = read(marc(MAINLAND) + bytes(data) + b"\x1d" + marc(MAINLAND))
    assert found[-1].fields == found[0].fields


def test_a_short_first_record_is_read_in_the_set_of_its_file():
    found, problems = read(marc("200 1#$a銅錢", "big5") + marc(TAIWAN, "big5"))
    assert (found[0].title, problems) == ("銅錢", [])
    _, (problem,) = read(marc("200 1#$a銅錢", "big5"))
    assert "which is a guess" in problem.message


def test_other_authors_are_creators_in_taiwan_and_contributors_in_unimarc():
    names = "\n700 #1$aA\n702 #1$aB"
    assert from_iso2709(marc("200 1#$a書名" + names)).names() == ["A", "B"]
    assert from_iso2709(marc("200 1#$aTitre" + names)).names("contributor") == ["B"]


def test_gb_that_is_nearly_valid_utf8_is_still_gb():
    found, _ = read(marc(MAINLAND, "gb18030") + marc("200 1#$a順權方便經", "gb18030"))
    assert found[1].title == "順權方便經"


@pytest.mark.parametrize(
    ("written", "title"),
    [
        ("Four\xa0treasures", "Four treasures"),
        ("游錫&#22531;文集", "游錫堃文集"),
        ("Art &amp; craft", "Art & craft"),
        ("¬The ¬scroll", "The scroll"),
        ("山\u200b水\ufeff", "山水"),
    ],
)
def test_values_are_tidied_as_in_any_other_file(written, title):
    assert from_iso2709(marc(f"001 1\n245 00$a{written}")).title == title
