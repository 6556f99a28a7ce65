"""What other systems call things, and what must stay private whatever it is called."""

import io
import zipfile

import pytest

from profiles.profile import load_profile
from tests.files.reading import pairs, read_paths, save

OURS = """[elements]
"description.kiln" = { zh = "窯口", en = "Kiln", also = ["來源"] }
"""


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "品名,窯口\n盤,汝窯\n"),
        ("a.csv", "品名,來源2\n盤,汝窯\n"),
        ("a.json", '[{"品名": "盤", "窑口": "汝窯"}]'),
        ("a.xml", "<dc><title>盤</title><description>來源：汝窯</description></dc>"),
    ],
)
def test_an_operators_label_outranks_a_shipped_one(read, tmp_path, name, content):
    profile = load_profile([save(tmp_path, "ours.toml", OURS)])
    record = read(name, content, profile=profile).record
    assert pairs(record) == [("title", "盤"), ("description.kiln", "汝窯")]


@pytest.mark.parametrize(
    "header",
    [
        "資料名,作者名,入藏日期",
        "Titel,Künstler,入藏日期",
        "Dublin Core:Title,Dublin Core:Creator,入藏: 日期",
        "dc.title,dc.contributor.author,dc.date.accessioned",
        "http://purl.org/dc/terms/title,http://purl.org/dc/elements/1.1/creator,入藏日期",
    ],
)
def test_other_systems_headers(read, header):
    record = read("a.csv", f"{header}\n圖,某,2001\n").record
    assert pairs(record) == [("title", "圖"), ("creator", "某"), ("date.acquired", "2001")]


def test_an_object_name_stands_in_for_an_empty_title(read):
    assert read("a.csv", "Object Name,Title\nCoin,\nPainting,Dusk\n").titles == ["Coin", "Dusk"]


def test_a_file_without_titles_says_so(read):
    result = read("a.csv", "Benennung,Material\nBild,Öl\n")
    assert len(result.warnings) == 1 and "no record has a title" in result.warnings[0]


def test_a_databases_null_is_no_value_unless_it_is_the_title(read):
    record = read("a.csv", "title,creator,date,description\nNULL,NULL,\\N,Nan\n").record
    assert pairs(record) == [("title", "NULL"), ("description", "Nan")]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "title,description.condition_report\n鼎,secret\n"),
        (
            "a.xml",
            "<antiqua><title>鼎</title><description><acquisition><cost>secret</cost></acquisition>"
            "<physicalDesc><condition>secret</condition></physicalDesc></description></antiqua>",
        ),
        (
            "a.xml",
            '<dc><title>鼎</title><description refine="insured value">secret</description></dc>',
        ),
    ],
)
def test_a_private_value_under_another_name_or_parent_stays_private(read, name, content):
    record = read(name, content).record
    assert "secret" in record.values("description")
    assert pairs(load_profile().public(record)) == [("title", "鼎")]


def test_a_private_number_is_not_made_the_id(read):
    profile = load_profile().adjusted(private=["identifier.accessionNumber"])
    table = "登錄號,品名,原始編號\nS-1,鼎,7\nS-2,爵,\n"
    assert [r.id for r in read("a.csv", table, profile=profile).records] == ["7", ""]
    assert read("a.csv", table, profile=profile, id="登錄號").records[0].id == "S-1"


def test_a_readme_and_a_lock_file_are_passed_over(tmp_path):
    files = {"a.csv": "title\n鼎\n", "README.txt": "title, creator\nare, the columns\n"}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in {**files, "~$a.xlsx": "x"}.items():
            save(tmp_path, f"export/{name}", content)
            archive.writestr(f"export\\{name}", content)
    save(tmp_path, "export.zip", stream.getvalue())
    result = read_paths(tmp_path, "export", "export.zip")
    assert (result.titles, result.problems) == (["鼎", "鼎"], [])


@pytest.mark.parametrize(
    ("title", "codec", "named"),
    [
        ("Café by Cézanne and Dürer", "mac_roman", "MacRoman"),
        ("Józef Chełmoński", "cp1250", "Windows-1250"),
        ("長谷川等伯の代表作で、国宝です", "euc_jp", "EUC-JP"),
        ("인왕제색도 정선의 그림 몽유도원도 안견", "cp949", "CP949"),
    ],
)
def test_a_character_set_that_passes_for_another_is_named(read, title, codec, named):
    content = f"title\n{title}\n".encode(codec)
    assert named in read("a.csv", content).warnings[0]
    assert read("a.csv", content, encoding=named).titles == [title]


MODS = """<mods><titleInfo><title>圖</title></titleInfo>
<name><namePart type="given">和之</namePart><namePart type="family">馬</namePart></name>
<name><namePart type="given">John</namePart><namePart type="family">Smith</namePart></name>
<name type="corporate"><namePart>Tate.</namePart><namePart>Archive</namePart></name>
<name><displayForm>Li Ming</displayForm><role><roleTerm>editor</roleTerm></role></name>
<originInfo><dateIssued point="start">1900</dateIssued><dateIssued point="end">1910</dateIssued>
</originInfo><identifier type="accession number">A1</identifier></mods>"""


def test_mods_names_and_ranges_are_put_together(read):
    record = read("a.xml", MODS).record
    assert record.names() == ["馬和之", "Smith, John", "Tate. Archive"]
    assert record.names("contributor") == ["Li Ming"]
    assert (record.values("date.issued"), record.id) == (["1900/1910"], "A1")


def test_lido_takes_the_preferred_title_and_a_period_for_a_missing_date(read):
    lido = """<lido><titleWrap>
    <titleSet><appellationValue pref="alternate">Pot</appellationValue></titleSet>
    <titleSet><appellationValue pref="preferred">Vase</appellationValue></titleSet></titleWrap>
    <eventSet><event><eventType><term>Production</term></eventType>
    <periodName><term>Ming</term></periodName></event></eventSet></lido>"""
    record = read("a.xml", lido).record
    assert (record.title, record.values("date.created")) == ("Vase", ["Ming"])


FLAT = """<rdf:RDF><rdf:Description rdf:nodeID="list"><rdf:_1>山</rdf:_1><rdf:_2>水</rdf:_2>
</rdf:Description>
<rdf:Description rdf:about="http://example.org/1"><dc:title>圖</dc:title>
<dc:creator rdf:resource="http://example.org/ma"/><dc:subject rdf:nodeID="list"/>
<dc:publisher rdf:nodeID="lost"/></rdf:Description>
<foaf:Person rdf:about="http://example.org/ma"><foaf:name>馬和之</foaf:name></foaf:Person>
<edm:WebResource rdf:about="http://example.org/1.jpg"><dc:format>jpeg</dc:format></edm:WebResource>
</rdf:RDF>"""


def test_rdf_that_refers_to_its_nodes(read):
    result = read("a.rdf", FLAT)
    assert pairs(result.record) == [
        ("title", "圖"),
        ("creator", "馬和之"),
        ("subject", "山"),
        ("subject", "水"),
    ]
    assert len(result.warnings) == 1 and "<publisher> was not found" in result.warnings[0]


def test_a_database_dump_names_its_fields_in_attributes(read):
    row = '<row><field name="title">鼎</field><field name="creator">某</field></row>'
    assert pairs(read("a.xml", f"<resultset>{row}</resultset>").record) == [
        ("title", "鼎"),
        ("creator", "某"),
    ]
    assert 'perhaps "row"' in read("a.xml", '<rows><row a="1" b="2"/></rows>').errors[0]


def test_the_names_of_early_html_pages(read):
    page = """<html><meta name="DC.Author" content="吳"><meta name="DC.Creator.Email" content="a@b">
    <meta name="DC.Contributors.CorporateName" content="某會">
    <meta name="DC.OtherAgent" content="林"><meta name="DC.ResourceType" content="Text">"""
    record = read("a.html", page).record
    assert (record.names(), record.values("type")) == (["吳"], ["Text"])
    assert pairs(record)[2:4] == [("contributor.corporateBody", "某會"), ("contributor", "林")]


def test_a_misspelt_qualifier_in_a_mapping_is_pointed_out(read):
    result = read("a.csv", "title,a,b\n鼎,1,2\n", mapping={"a": "date.craeted", "b": "date.dug"})
    assert result.warnings == [
        "mapping: a: date.craeted is kept as a new qualifier; did you mean 'date.created'?"
    ]
