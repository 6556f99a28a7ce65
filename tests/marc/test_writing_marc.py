"""Dublin Core as Chinese MARC and MARC 21, as yaz-marcdump and pymarc see it."""

import subprocess

import pymarc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from connectors.formats.marc.read import from_iso2709, from_marcxml
from connectors.formats.writers import cmarc, cmarcxml, marc21, marcxml
from profiles.errors import SettingsError
from profiles.profile import load_profile
from profiles.record import Field, Record
from tests.export.strategies import wild_records
from tests.support.needs import program

PROFILE = load_profile()
BOOK = Record(
    "b-1",
    (
        Field("title.alternative", "別題"),
        Field("title.main", "元資料實驗系統"),
        Field("title.subtitle", "一個例子"),
        Field("title.parallel", "A metadata system"),
        Field("title", "書背", scheme="spine"),
        Field("contributor.personalName", "丙", group=(0,)),
        Field("creator.dynasty", "宋", group=(0,)),
        Field("creator.personalName", "馬和之", group=(0,)),
        Field("creator.role", "繪", group=(0,)),
        Field("creator.personalName", "乙", group=(1,)),
        Field("creator.dynasty", "元", group=(1,)),
        Field("creator.corporateBody", "畫院", group=(2,)),
        Field("subject", "山水"),
        Field("subject", "Word processing", scheme="LCSH"),
        Field("subject", "025.313", scheme="DDC"),
        Field("subject", "023.4", scheme="dcterms:UDC"),
        Field("subject", "Z699", scheme="LCC"),
        Field("subject", "023.47", scheme="CCL"),
        Field("subject", "W 26", scheme="NLM"),
        Field("subject", "68P", scheme="MSC"),
        Field("description", "摘要文字"),
        Field("publisher.postal", "台北市"),
        Field("publisher", "松崗"),
        Field("date", "民85"),
        Field("date.catalogingDate", "2001-07-02"),
        Field("type", "地圖"),
        Field("format", "text/html", scheme="MIME"),
        Field("identifier", "ISBN 957-22-2155-8"),
        Field("identifier", "1234-5679", scheme="ISSN"),
        Field("identifier", "85001234", scheme="NBN"),
        Field("source", "紙本"),
        Field("language", "zh-TW"),
        Field("language", "英文、de"),
        Field("relation.isPartOf", "叢書甲"),
        Field("coverage.temporal", "1972/1998"),
        Field("coverage.latLong", "-37.24.43/+121.58.54"),
        Field("rights", "使用無限制"),
    ),
    url="http://example.org/b-1",
)


def dumped(data, tmp_path, *options):
    (tmp_path / "r").write_bytes(data)
    done = subprocess.run(
        [program("yaz-marcdump"), *options, tmp_path / "r"], capture_output=True, check=True
    )
    lines = done.stdout.decode().splitlines()
    assert not done.stderr and not [line for line in lines if line.startswith(("(", "<!--"))]
    return [line for line in lines[1:] if line]


def test_chinese_marc_follows_the_published_table(tmp_path):
    assert dumped(cmarc(BOOK, PROFILE), tmp_path) == [
        "001 b-1",
        "010 0  $a 957-22-2155-8",
        "011    $a 1234-5679",
        "020    $b 85001234",
        "100    $a 20010702d1996    u  u0chiy50      ea",
        "101 0  $a chi $a eng $a ger",
        "122 2  $a d1972 $a d1998",
        "123 0  $a a $d e1215854 $e e1215854 $f s0372443 $g s0372443",
        "200 1  $a 元資料實驗系統 $d A metadata system $e 一個例子 $f 馬和之 $g 乙 $g 畫院 $g 丙",
        "204 0  $a 地圖",
        "210    $b 台北市 $c 松崗 $d 1996",
        "300    $a 日期時間：民85",
        "300    $a 編目日期：2001-07-02",
        "300    $a text/html (MIME)",
        "300    $a 紙本",
        "300    $a (type = IsPartOf) 叢書甲",
        "300    $a 時間類別：1972/1998",
        "300    $a 經緯度：-37.24.43/+121.58.54",
        "300    $a 使用無限制",
        "330    $a 摘要文字",
        "510 1  $a A metadata system",
        "516 1  $a 書背",
        "517 1  $a 別題",
        "606 1  $2 lc $a Word processing",
        "610 01 $a 山水",
        "675    $a 023.4",
        "676    $a 025.313",
        "680    $a Z699",
        "681    $a 023.47",
        "686    $a W 26",
        "687    $a 68P $d MSC",
        "700  1 $a 馬和之 $s 宋 $4 繪",
        "702  1 $a 乙 $s 元",
        "702  1 $a 丙",
        "712 02 $a 畫院",
        "856    $u http://example.org/b-1",
    ]


def test_marc21_has_headings_for_names_only(tmp_path):
    lines = dumped(marc21(BOOK, PROFILE), tmp_path)
    assert [line for line in lines if line[:3] in ("008", "100", "245", "260", "700", "710")] == [
        "008 010702s1996    xx |||||||||||||||||chi d",
        "100 1  $a 馬和之 $e 繪",
        "245 10 $a 元資料實驗系統 $b 一個例子",
        "260    $a 台北市 $b 松崗 $c 民85",
        "700 1  $a 乙 $4 cre",
        "700 1  $a 丙 $4 ctb",
        "710 2  $a 畫院 $4 cre",
    ]
    assert {"500    $a 朝代：宋", "650  0 $a Word processing", "082 04 $a 025.313"} <= set(lines)


def test_a_body_as_first_creator_is_the_main_entry_and_a_contributor_never_is(tmp_path):
    body = Record("1", (Field("title", "題"), Field("creator.corporateBody", "故宮")))
    assert "710 02 $a 故宮" in dumped(cmarc(body, PROFILE), tmp_path)
    helper = Record("1", (Field("title", "題"), Field("contributor", "丙")))
    assert dumped(cmarc(helper, PROFILE), tmp_path)[2:] == ["200 1  $a 題 $g 丙", "702  1 $a 丙"]


@pytest.mark.parametrize(("write", "as_xml"), [(cmarc, cmarcxml), (marc21, marcxml)])
def test_marcxml_holds_the_same_fields(write, as_xml, tmp_path):
    xml = etree.tostring(as_xml(BOOK, PROFILE))
    assert dumped(xml, tmp_path, "-i", "marcxml") == dumped(write(BOOK, PROFILE), tmp_path)
    assert from_marcxml(as_xml(BOOK, PROFILE)).fields == from_iso2709(write(BOOK, PROFILE)).fields


@pytest.mark.parametrize("write", [cmarc, marc21])
@pytest.mark.parametrize("encoding", ["utf-8", "big5", "gb18030"])
def test_no_character_is_lost_in_any_character_set(write, encoding, tmp_path):
    title = "許功蓋的山水畫冊堃峯𠮷 £5"
    data = write(Record("1", (Field("title", title),)), PROFILE, encoding)
    assert from_iso2709(data).title == title
    seen = "".join(dumped(data, tmp_path, "-f", encoding, "-t", "utf-8"))
    assert "許功蓋的山水畫冊&#x5803;" in seen if encoding == "big5" else title in seen


def test_an_unknown_character_set_is_refused():
    with pytest.raises(SettingsError, match="use utf-8, big5 or gb18030"):
        marc21(BOOK, PROFILE, "latin-1")


@pytest.mark.parametrize("write", [cmarc, marc21])
@pytest.mark.parametrize("encoding", ["utf-8", "big5"])
def test_a_long_note_is_split_and_comes_back_whole(write, encoding, tmp_path):
    text = "一二三堃五" * 3000
    data = write(Record("1", (Field("title", "題"), Field("description", text))), PROFILE, encoding)
    lines = dumped(data, tmp_path, "-f", encoding, "-t", "utf-8")
    assert sum(line.endswith("[...]") for line in lines) >= 4
    assert from_iso2709(data).values("description") == [text]


@pytest.mark.parametrize("write", [cmarc, marc21])
@pytest.mark.parametrize(
    "fields",
    [
        [Field("title", "長" * 50_000), Field("creator", "甲")],
        [Field("title", "長"), Field("description", "文" * 500_000), Field("creator", "甲")],
        [Field("title", "長"), Field("creator", "甲"), *[Field("creator", "名字")] * 9_000],
        [Field("title", "長"), Field("creator", "甲"), Field("identifier", "號" * 9_000)],
    ],
    ids=["title", "description", "names", "identifier"],
)
def test_what_cannot_fit_is_cut_with_a_mark_and_the_record_is_sound(write, fields, tmp_path):
    data = write(Record("", tuple(fields)), PROFILE)
    assert int(data[:5]) == len(data) <= 99_999
    assert "[...]" in "".join(dumped(data, tmp_path))
    back = from_iso2709(data)
    assert back.title.startswith("長") and back.names()[0] == "甲"


@settings(max_examples=60)
@given(wild_records(), st.sampled_from([(cmarc, cmarcxml, "200"), (marc21, marcxml, "245")]))
def test_any_record_gives_sound_marc_with_one_title(record, writers):
    write, as_xml, title = writers
    data = write(record, PROFILE)
    assert int(data[:5]) == len(data) and data.count(b"\x1d") == 1
    (read,) = pymarc.MARCReader(data)
    assert len(read.get_fields(title)) == 1 and read[title]["a"]
    assert len(read["008"].data) == 40 if title == "245" else len(read["100"]["a"]) == 36
    assert len(etree.fromstring(etree.tostring(as_xml(record, PROFILE)))) == len(read.fields) + 1


@pytest.mark.parametrize(
    ("value", "chinese", "western"),
    [
        (Field("subject", "025.3", scheme="DCTERMS.DDC"), "676 $a025.3", "082 $a025.3"),
        (Field("subject", "025", scheme="http://purl.org/dc/terms/UDC"), "675 $a025", "080 $a025"),
        (Field("subject", "023", scheme="中国图书分类法"), "681 $a023", "084 $a023$2ncsclt"),
        (
            Field("subject", "Q1", scheme="農業資料中心分類號"),
            "682 $aQ1",
            "650 $aQ1$2農業資料中心分類號",
        ),
        (Field("identifier", "9780306406157"), "010 $a9780306406157", "020 $a9780306406157"),
        (
            Field("identifier", "9780306406158"),
            "300 $a識別資料：9780306406158",
            "024 $a9780306406158",
        ),
        (
            Field("identifier", "ISBN：957-22-2155-8（平裝）"),
            "010 $a957-22-2155-8$b平裝",
            "020 $a957-22-2155-8$q平裝",
        ),
        (Field("creator.HomePhone", "2903"), "300 $aHomePhone：2903", "500 $aHomePhone：2903"),
        (
            Field("creator.CorporateName.Address", "台北"),
            "300 $aAddress：台北",
            "500 $aAddress：台北",
        ),
        (Field("publisher.Email", "a@b.c"), "300 $aEmail：a@b.c", "500 $aEmail：a@b.c"),
        (Field("contributor.Binder", "丙"), "702 $a丙$4Binder", "700 $a丙$eBinder$4ctb"),
        (Field("coverage.PlaceName", "台北"), "300 $aPlaceName：台北", "651 $a台北"),
    ],
)
def test_the_qualifiers_and_schemes_of_the_paper_find_their_fields(value, chinese, western):
    def fields(write, fixed):
        made = pymarc.Record(write(Record("1", (value,)), PROFILE), force_utf8=True)
        found = (field for field in made.fields if field.tag not in fixed)
        return [f"{f.tag} " + "".join(f"${code}{text}" for code, text in f) for f in found]

    assert fields(cmarc, ("001", "100", "200")) == [chinese]
    assert fields(marc21, ("001", "008", "245")) == [western]
