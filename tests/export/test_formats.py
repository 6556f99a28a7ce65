"""Each format, whatever a record holds, and what comes back when it is read again."""

import csv
import io
import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from connectors.files import FileSettings, read_file
from connectors.formats import writers
from connectors.formats.dtd import SHIPPED
from connectors.formats.dtd.validation import validate
from connectors.formats.writers import FORMATS
from connectors.formats.xmlrecords import record_from_element
from gateway.commands.export import FORMAT_NAMES
from profiles.dates import DateReader
from profiles.feed import Found
from profiles.profile import load_profile
from profiles.record import Field, Record
from tests.export.strategies import wild_records
from tests.support.needs import shared

PROFILE = load_profile()
DTDS = {name: etree.DTD(str(path)) for name, path in SHIPPED.items()}
SCROLL = Record(
    "007",
    (
        Field("title.alternative", "Classic of Filial Piety", "en", None, (0,)),
        Field("title.main", "孝經圖", group=(0,)),
        Field("creator.personalName", "馬和之", group=(0,)),
        Field("creator.dynasty", "宋", group=(0,)),
        Field("subject.keywords", "孝", group=(0,)),
        Field("subject.keywords", "人物", group=(0,)),
        Field("date.catalogingDate", "2001-07-02", group=(0,)),
        Field("date.created", "南宋紹興", group=(0,)),
    ),
    "calligraphy",
    "http://example.org/7",
    "http://example.org/7.jpg",
)


def written(name, *records):
    return b"".join(FORMATS[name].write(records, PROFILE))


def read_back(data, path):
    path.write_bytes(data)
    events = list(read_file(path, FileSettings((path.name,)), PROFILE))
    assert all(isinstance(e, Found) or e.severity == "note" for e in events), events
    return [event.record for event in events if isinstance(event, Found)]


def test_the_command_offers_every_format():
    assert tuple(FORMATS) == FORMAT_NAMES


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_is_read_back_with_its_title_creator_and_years(name, tmp_path):
    other = replace(SCROLL, id="008", url="http://example.org/8")
    back, _ = read_back(written(name, SCROLL, other), tmp_path / f"a.{FORMATS[name].extension}")
    assert (back.title, back.names(), back.url) == ("孝經圖", ["馬和之"], SCROLL.url)
    assert back.values("creator.dynasty") == ["宋"]
    assert back.values("date.catalogingDate") == ["2001-07-02"]
    assert DateReader().date(back).span == (1131, 1162)


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "csv"])
def test_a_record_is_written_before_the_next_is_asked_for(name):
    def records():
        yield SCROLL
        pytest.fail("the writer read ahead")

    assert any("孝經圖".encode() in chunk for chunk in FORMATS[name].write(records(), PROFILE))


def test_simple_dc_labels_only_what_would_mislead():
    assert [(etree.QName(e).localname, e.text) for e in writers.srw_dc(SCROLL, PROFILE)] == [
        ("title", "孝經圖"),
        ("title", "Classic of Filial Piety"),
        ("creator", "馬和之"),
        ("creator", "朝代：宋"),
        ("subject", "孝"),
        ("subject", "人物"),
        ("date", "編目日期：2001-07-02"),
        ("date", "南宋紹興"),
        ("identifier", "http://example.org/7"),
    ]


def test_every_label_leads_back_to_a_qualifier_of_that_name():
    for element in PROFILE.elements:
        record = Record("", (Field("title", "題"), Field(element.path, "值")))
        back = record_from_element(writers.oai_dc(record, PROFILE), PROFILE)
        (value,) = [field for field in back.fields if field.value == "值"]
        assert "." not in value.path or PROFILE.elements.nearest(value.path).zh == element.zh


def test_olac_keeps_its_codes_and_roles():
    fields = (
        Field("title", "Amis texts"),
        Field("subject.language", "ami"),
        Field("contributor.personalName", "A Speaker", group=(0,)),
        Field("contributor.role", "speaker", group=(0,)),
        Field("type", "lexicon", scheme="olac:linguistic-type"),
        Field("subject", "Amis language", scheme="LCSH"),
        Field("date.created", "1999"),
    )
    element = writers.olac(Record("", fields), PROFILE)
    text = etree.tostring(element, encoding="unicode")
    assert '<dc:contributor xsi:type="olac:role" olac:code="speaker">A Speaker<' in text
    assert '<dc:subject xsi:type="olac:language" olac:code="ami">' in text
    back = record_from_element(element, PROFILE).fields
    assert [field[:2] for field in back] == [field[:2] for field in fields]
    assert [field.scheme for field in back[4:6]] == ["olac:linguistic-type", "LCSH"]


@pytest.fixture(scope="module")
def oai_dc_schema():
    folder = shared("data/schemas")

    class Here(etree.Resolver):
        def resolve(self, url, _, context):
            return self.resolve_filename(str(next(folder.rglob(url.split("/")[-1]))), context)

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Here())
    return etree.XMLSchema(etree.parse(str(folder / "oai/oai_dc.xsd"), parser))


@settings(max_examples=60)
@given(record=wild_records())
def test_simple_dc_is_schema_valid_whatever_a_record_holds(oai_dc_schema, record):
    oai_dc_schema.assertValid(etree.fromstring(written("dc", record))[0])


@settings(max_examples=150)
@given(wild_records())
def test_mici_is_valid_and_the_rest_well_formed_whatever_a_record_holds(record):
    data = written("mici", record)
    root = etree.fromstring(data)
    DTDS[root[0].tag].assertValid(root)
    DTDS["mici-dc"].assertValid(root)
    assert validate(io.BytesIO(data), "x").problems == []
    for name in ("rdf", "olac"):
        assert len(etree.fromstring(written(name, record))) == 1
    (line,) = written("jsonl", record).decode().splitlines()
    assert len(json.loads(line)["fields"]) == len(record.fields)
    assert writers.brief(record, PROFILE).title
    writers.sutrs(record, PROFILE).encode()


_VALUES = st.sampled_from(["甲", "a < b & c", "兩\n行", "item", "朝代：宋", "𠮷"])
_ATTRIBUTES = st.fixed_dictionaries(
    {},
    optional={
        "{http://www.w3.org/XML/1998/namespace}lang": st.sampled_from(["zh", "en", ""]),
        "scheme": st.just("AAT"),
    },
)


@st.composite
def elements(draw, path):
    """As a person might write one: any qualifiers, repeated, with text between them."""
    element = etree.Element(path.rpartition(".")[2], draw(_ATTRIBUTES))
    known = [child.name for child in PROFILE.elements.children(path)]
    names = draw(st.lists(st.sampled_from([*known[:4], *known[-2:], "窯口"]), max_size=3))
    for name in names if path.count(".") < 3 else ():
        element.append(draw(elements(f"{path}.{name}")))
        element[-1].tail = draw(st.sampled_from([None] * 5 + ["尾"]))
    element.text = draw(st.none() | _VALUES if len(element) else _VALUES)
    return element


def grouping(record):
    """Groups by their order of appearance: which values share an element, at every depth."""
    numbers = {}
    return [
        (*field[:4], [numbers.setdefault(key, len(numbers)) for key in keys])
        for field in record.fields
        for steps in [field.path.split(".")]
        for keys in [[(*steps[:n], *field.group[:n]) for n in range(1, len(steps))]]
    ]


@settings(max_examples=150)
@given(
    st.sampled_from(["antiqua", "calligraphy", "document", "mici-dc"]),
    st.lists(
        st.sampled_from(["type", "title", "creator", "description", "relation"]).flatmap(elements),
        min_size=1,
        max_size=4,
    ),
)
def test_mici_in_and_out_again_loses_no_field_order_or_grouping(name, children):
    source = etree.Element(name, id="1", pictures="http://example.org/a http://example.org/b")
    source.extend(children)
    first = record_from_element(source, PROFILE)
    root = etree.fromstring(written("mici", first))
    DTDS[name].assertValid(root)
    again = record_from_element(root[0], PROFILE)
    assert grouping(again) == grouping(first)
    assert replace(again, fields=(), source="") == replace(first, fields=(), source="")
    if not any(element.tail for element in source.iter()):
        assert again.fields == first.fields


def test_mici_keeps_white_space_that_a_reader_would_tidy():
    record = Record(
        "1", (Field("title", "題"), Field("description", " 一\n  二 &amp; \r")), "table"
    )
    back = record_from_element(etree.fromstring(written("mici", record)), PROFILE)
    assert (back.fields, back.structure) == (record.fields, "table")


def test_names_from_a_table_each_get_an_element():
    fields = [Field("creator.personalName", "甲"), Field("creator.dynasty", "宋")] * 2
    root = writers.mici(Record("1", tuple(fields), "table"), PROFILE)
    assert [len(creator) for creator in root.iter("creator")] == [2, 2]


def test_csv_opens_in_excel_and_runs_no_formula(tmp_path):
    formulas = ["=1+1", "+A1", "-221", "@SUM(A1)", "＝1", "\t=1", " =1"]
    others = [Record(f"={n}", (Field("title", text),)) for n, text in enumerate(formulas)]
    data = written("csv", SCROLL, *others)
    assert data.startswith(b"\xef\xbb\xbfid,title,title.main,") and data.count(b"\r\n") == 9
    first, *rest = csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""))
    assert list(first)[-2:] == ["url", "thumbnail"]
    assert (first["subject.keywords"], first["thumbnail"]) == ("孝 | 人物", SCROLL.thumbnail)
    assert [(row["id"], row["title"]) for row in rest] == [
        (f"'={n}", f"'{text}") for n, text in enumerate(formulas)
    ]
    back = read_back(data, tmp_path / "a.csv")
    assert [record.title for record in back[1:5]] == formulas[:4]
    assert back[0].values("subject") == ["孝", "人物"]


def test_json_lines_come_back_as_they_were(tmp_path):
    (back,) = read_back(written("jsonl", SCROLL), tmp_path / "a.jsonl")
    assert replace(back, source="", source_type="") == SCROLL


def test_a_brief_record_keeps_a_title_that_its_structure_does_not_list():
    record = Record("1", (Field("title", "題"), Field("description", "長文")), "antiqua")
    assert writers.sutrs(writers.brief(record, PROFILE), PROFILE) == "Title: 題\n"


def test_in_plain_text_a_value_cannot_pass_for_another_field():
    record = Record("1", (Field("creator.dynasty", "宋\nTitle: 偽"), Field("title", "題")))
    assert writers.sutrs(record, PROFILE) == "Title: 題\nCreator (朝代): 宋\n    Title: 偽\n"
