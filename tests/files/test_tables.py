import csv
import gzip
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.files import FileSettings, describe_columns
from connectors.formats.headers import guess
from connectors.formats.rows import read_rows
from profiles.errors import SettingsError
from profiles.profile import load_profile
from profiles.tables import convert
from tests.files.reading import pairs, save

CLEAN = "Accession No,Title,Artist\n00012,Autumn Colours,趙孟頫\n00013,Early Spring,郭熙\n"
UNTIDY = {
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "full-width commas": CLEAN.replace(",", "，"),
    "excel's hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "spaces": CLEAN.replace(",", " , "),
    "title above": "Paintings, 2024,,\nExported today\n\n" + CLEAN,
    "title above semicolons": "Paintings, by date\n" + CLEAN.replace(",", ";"),
    "known word above": "Title\n" + CLEAN,
    "empty rows": "\n,,\n" + CLEAN.replace("\n", "\n,,\n \n"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "header again": CLEAN.replace("00013", "Accession No,Title,Artist\n00013"),
    "capitals": CLEAN.replace("Title,Artist", "TITLE,artist"),
    "full-width header": CLEAN.replace("Title", "Ｔｉｔｌｅ"),
    "simplified headers": CLEAN.replace("Accession No,Title,Artist", "登录号,名　称,作者*"),
    "remark below": CLEAN + "製表人：登錄組,,\n",
    "header in two languages": "登錄號,品名,作者\n" + CLEAN,
    "units row": CLEAN.replace("Artist\n", "Artist\n-,,(name)\n"),
    "totals": CLEAN + "合計,2,\n",
    "zeros kept by formula": CLEAN.replace("00012", '="00012"'),
    "zeros kept by apostrophe": CLEAN.replace("00012", "'00012"),
    "references": CLEAN.replace("趙", "&#36249;").replace("熙", "&amp;#x7199;"),
    "control characters": CLEAN.replace("Early", "Ear\x01ly\x00") + "\x1a",
    "no-break spaces": CLEAN.replace(" ", "\xa0"),
    "colour codes": CLEAN.replace("Early", "\x1b[32mEarly\x1b[0m"),
    "non-sorting marks": CLEAN.replace("Early ", "\x98Early \x9c"),
}


@pytest.mark.parametrize("kind", UNTIDY)
def test_an_untidy_table_reads_like_a_clean_one(read, kind):
    result = read("a.csv", UNTIDY[kind])
    assert [(record.id, pairs(record)) for record in result.records] == [
        (id, [("identifier.accessionNumber", id), ("title", title), ("creator", artist)])
        for id, title, artist in [
            ("00012", "Autumn Colours", "趙孟頫"),
            ("00013", "Early Spring", "郭熙"),
        ]
    ]
    assert result.errors == result.warnings == []


@pytest.mark.parametrize(
    ("header", "target"),
    [
        ("品名", "title"),
        ("品名 Title", "title"),
        ("朝代", "date.created"),
        ("作者2", "creator"),
        ("尺寸（公分）", "format.extent.dimension"),
        ("dc:creator", "creator"),
        ("dcterms:created", "date.created"),
        ("DC.Date.Issued", "date.issued"),
        ("acquisitionYear", "date.acquired"),
        ("Accession Date", "date.acquired"),
        ("入藏年代", "date.acquired"),
        ("last_modified", "date.modified"),
        ("created_at", "date.catalogingDate"),
        ("Purchase Price (USD)", "description.acquisition.acqPrice"),
        ("Insurance value", "description.acquisition.acqPrice"),
        ("购入价格", "description.acquisition.acqPrice"),
        ("備註（價格）", "description.acquisition.acqPrice"),
        ("Condition notes", "description.condition"),
        ("文物级别", "description.grade"),
        ("Conditions of use", "rights"),
        ("imageUrl_s", "thumbnail"),
        ("圖片網址", "picture"),
        ("web_url", "url"),
        ("Donor name", None),
        ("birth_date", None),
        ("序號", None),
    ],
)
def test_headers_are_guessed(header, target):
    column = guess(header, load_profile().elements)
    assert (column and column.target) == target


def test_a_header_may_give_the_language(read):
    record = read("a.csv", "品名（中文）,title_en,dc.description[fr]\n鼎,Tripod,Vase\n").record
    assert [field.language for field in record.fields] == ["zh", "en", "fr"]


def test_private_columns_do_not_reach_the_public(read):
    record = read("a.csv", "品名,價格,保存狀況,等級,庫房\n鼎,900,裂,國寶,B2\n").record
    assert len(record.fields) == 4
    assert pairs(load_profile().public(record)) == [("title", "鼎")]


def test_a_cell_may_list_values_but_prose_is_not_split(read):
    text = (
        'title,keywords,author,description\nA; B,山水、花鳥；人物,"Lee, A. (ed.; tr.); Wu",x; y\n'
    )
    assert read("a.csv", text).record.dc() == {
        "title": ["A; B"],
        "subject": ["山水", "花鳥", "人物"],
        "creator": ["Lee, A. (ed.; tr.)", "Wu"],
        "description": ["x; y"],
    }
    assert read("a.csv", "title,tags\nA,x/y;z\n", separator="/").record.values("subject") == [
        "x",
        "y;z",
    ]
    assert read("a.csv", "title,tags\nA,x;y\n", separator="").record.values("subject") == ["x;y"]


def test_repeated_headers_keep_every_value(read):
    record = read("a.csv", "title,subject,subject\nA,x,y\n").record
    assert record.values("subject") == ["x", "y"]
    assert list(json.loads(record.source).values()) == ["A", "x", "y"]


def test_unmapped_columns_are_reported_once_and_kept_in_the_source(read):
    result = read("a.csv", "title,shelf9x\nA,1\nB,2\n")
    assert result.told("note") == ["a.csv: not mapped, so not searchable: shelf9x"]
    assert json.loads(result.records[1].source) == {"title": "B", "shelf9x": "2"}


def test_a_mapping_adds_to_the_guess_and_overrides_it(read):
    mapping = {"K1": "dc.subject", "era": "coverage.temporal", "desc": "", "nmae": "title"}
    result = read("a.csv", "name,era,k1,desc,key\n鼎,商,禮器,x,7\n", mapping=mapping, id="key")
    assert result.record.id == "7"
    assert pairs(result.record) == [
        ("title", "鼎"),
        ("coverage.temporal", "商"),
        ("subject", "禮器"),
        ("identifier", "7"),
    ]
    assert "'nmae'" in result.warnings[0] and "did you mean 'name'" in result.warnings[0]


def test_wrong_settings_are_named(read):
    with pytest.raises(SettingsError, match=r"mapping: a: 'titel'.*did you mean 'title'"):
        read("a.csv", CLEAN, mapping={"a": "titel"})
    with pytest.raises(SettingsError, match=r"t\.toml: encoding: 'big6'"):
        convert(FileSettings, {"paths": "a", "encoding": "big6"}, "t.toml")
    assert "`id` names the column 'key'" in read("a.csv", CLEAN, id="key").errors[0]


def test_only_web_links_become_links(read):
    text = "title,url,thumbnail\nA,javascript:alert(1),data:x\nB,https://a.test/b,http://a.test/t\n"
    assert [(r.url, r.thumbnail) for r in read("a.csv", text).records] == [
        (None, None),
        ("https://a.test/b", "http://a.test/t"),
    ]


def test_bad_rows_are_reported_and_the_rest_read(read):
    result = read("a.csv", 'title,note\nA,"two\nlines"\nB,"open\nC,x\nD,x,y\n"E",12" wide\n')
    assert [(found.line, found.record.title) for found in result.found] == [
        (2, "A"),
        (5, "C"),
        (7, "E"),
    ]
    assert [error[:25] for error in result.errors] == [
        "a.csv:4: a quotation mark",
        "a.csv:6: this row has 3 c",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ("title,date\n", "a header but no records"),
        ("k1,k2\n1,2\n", "no column is recognised in: k1, k2"),
        ("k1,k2\n1,2\nphoto,3\n4,5\n", "no column is recognised in: k1, k2"),
        (b"%PDF-1.4 ...", "a PDF document"),
        (bytes(range(256)) * 9, "not text"),
    ],
)
def test_a_file_without_records_says_why(read, content, cause):
    result = read("a.csv", content)
    assert result.records == []
    assert cause in result.errors[0]


def test_the_header_row_can_be_named_or_absent(read):
    assert read("a.csv", "title,date\nname,x\nA,1\n", header=2).titles == ["A"]
    assert read("a.csv", "7,A\n8,B\n", header=0, mapping={"2": "title"}).titles == ["A", "B"]


def test_a_number_that_a_spreadsheet_rounded_is_reported(read):
    assert "1.23457E+11" in read("a.csv", "id,title\n1.23457E+11,A\n").warnings[0]


def test_dates_saved_as_numbers_are_dates_again(read):
    result = read("a.csv", "title,year,acquired\nA,1072.0,24058\nB,-221,24059\n")
    assert [r.values("date") for r in result.records] == [
        ["1072", "1965-11-12"],
        ["-221", "1965-11-13"],
    ]
    (warning,) = result.warnings
    assert warning.startswith("a.csv:2: acquired: 24058 was read as Excel's number")


def test_gzip_and_a_wrong_file_name_do_not_matter(read):
    assert read("a.csv.gz", gzip.compress(CLEAN.encode("big5"))).titles[1] == "Early Spring"
    assert read("a.xls", CLEAN.replace(",", "\t").encode("utf-16")).titles[1] == "Early Spring"
    page = "<html><table><tr><th>品名<th>作者<tr><td>早春圖<td>郭熙</table></html>"
    assert pairs(read("b.xls", page).record) == [("title", "早春圖"), ("creator", "郭熙")]


def test_the_csv_export_is_read_back(read):
    text = "id,title,subject,date.created,url,thumbnail\nr1,'=1+1,a; b | c,'-221,,\n"
    record = read("a.csv", text).record
    assert record.id == "r1"
    assert pairs(record) == [
        ("title", "=1+1"),
        ("subject", "a; b"),
        ("subject", "c"),
        ("date.created", "-221"),
    ]


def test_columns_are_described_for_a_preview(tmp_path):
    path = save(tmp_path, "a.csv", "name,k1,k2\n" + "".join(f"n{n},x,y\n" for n in range(900)))
    settings = FileSettings((), mapping={"k1": "subject"})
    assert [
        (c.name, c.target, c.guessed, c.samples)
        for c in describe_columns(path, settings, load_profile())
    ] == [
        ("name", "title", True, ["n0", "n1", "n2"]),
        ("k1", "subject", False, ["x"]),
        ("k2", "", True, ["y"]),
    ]


@given(
    st.lists(st.lists(st.text('a山,;\t"\n|', min_size=1), min_size=2, max_size=2), max_size=6),
    st.sampled_from(",;\t"),
)
def test_whatever_a_csv_writer_writes_is_read(table, delimiter):
    table = [["x" + row[0], row[1]] for row in table]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(table)
    rows = read_rows(io.BytesIO(text.getvalue().encode()), delimiter=delimiter)
    assert [cells for _, cells in rows] == table


@pytest.mark.parametrize(
    "footer",
    ["合計,2件", "小計,共 2 件", "以下空白,", "製表人：王,單位主管：李", "承辦人：,", "```"],
)
def test_a_registrars_closing_row_is_no_record(read, footer):
    assert [r.id for r in read("a.csv", f"登錄號,品名\n1,鼎\n{footer}\n").records] == ["1"]


@pytest.mark.parametrize(
    ("line", "title", "creator"),
    [
        ('"The "Big" One, too",Al', 'The "Big" One, too', ["Al"]),
        ('"Big" One,"Al, Bo"', '"Big" One', ["Al, Bo"]),
        ('"He said "no"",', 'He said "no"', []),
    ],
)
def test_quotation_marks_that_were_not_doubled_stay_in_place(read, line, title, creator):
    record = read("a.csv", f"title,creator\n{line}\n").record
    assert (record.title, record.values("creator")) == (title, creator)


@pytest.mark.parametrize(
    ("header", "path"),
    [
        ("作者/製作者", "creator"),
        ("Materials and Techniques", "format.material"),
        ("Date(s)", "date"),
        ("年號", "date.created"),
        ("藏品總登記號", "identifier.accessionNumber"),
        ("具体尺寸", "format.extent.dimension"),
        ("Object description", "description"),
        ("Object Name", "type"),
        ("來源/價格", "description.acquisition.acqPrice"),
        ("dcterms:available", "date.available"),
    ],
)
def test_a_header_is_known_among_other_words(read, header, path):
    assert pairs(read("a.csv", f"title,{header}\nA,x\n").record) == [("title", "A"), (path, "x")]


def test_an_object_name_is_the_title_where_there_is_no_other(read):
    assert read("a.csv", "Object Name,Maker\nVase,Al\n").titles == ["Vase"]


def test_chinese_keywords_are_split_at_commas(read):
    record = read("a.csv", 'title,subject\nA,"禮器，玉器,璧; man, old"\n').record
    assert record.values("subject") == ["禮器", "玉器", "璧", "man, old"]
