"""Sheets laid out for the eye: merged cells, two rows of headings, sections and code lists."""

import io
import struct
import zipfile

import pytest

from tests.files.reading import pairs
from tests.files.test_workbooks import saved, workbook

PRICE = "description.acquisition.acqPrice"


def merged(rows, *ranges):
    book = workbook(one=rows)
    for cells in ranges:
        book["one"].merge_cells(cells)
    return saved(book)


TIERS = [
    ["藏品清冊"],
    ["文物編號", "名稱", None, "尺寸", None, "入藏", None],
    [None, "中文", "英文", "長", "寬", "日期", "價格"],
    ["A1", "鼎", "Ding", 10, 20, "2001-01-01", 5000],
]
TIERS_AS_CSV = "\n".join(",".join(str(cell or "") for cell in row) for row in TIERS)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.xlsx", merged(TIERS, "A1:G1", "A2:A3", "B2:C2", "D2:E2", "F2:G2")),
        ("a.csv", TIERS_AS_CSV),
    ],
    ids=["xlsx", "csv"],
)
@pytest.mark.parametrize("header", [None, 2])
def test_two_rows_of_headings_are_one_header(read, name, content, header):
    result = read(name, content, header=header)
    assert pairs(result.record) == [
        ("identifier.accessionNumber", "A1"),
        ("title", "鼎"),
        ("title", "Ding"),
        ("format.extent.dimension", "10"),
        ("format.extent.dimension", "20"),
        ("date.acquired", "2001-01-01"),
        (PRICE, "5000"),
    ]
    assert ([f.language for f in result.record.under("title")], result.problems) == (
        ["zh", "en"],
        [],
    )


def test_a_price_below_a_public_heading_is_private_and_a_donor_is_no_creator(read):
    table = "品名,說明,,捐贈者,,年代\n,購入價格,備註,姓名,國籍,\n鼎,900,好,王某,日本,商\n"
    assert pairs(read("a.csv", table).record) == [
        ("title", "鼎"),
        (PRICE, "900"),
        ("description.notes", "好"),
        ("date.created", "商"),
    ]


def test_a_heading_above_a_whole_header_counts_where_it_is_understood(read):
    rows = [
        ["甲區", None, "捐贈者", None, "入藏", None],
        ["品名", "年代", "姓名", "國籍", "日期", "方式"],
    ]
    book = merged([*rows, ["鼎", "商", "王某", "日本", "2001", "受贈"]], "A1:B1", "C1:D1", "E1:F1")
    assert pairs(read("a.xlsx", book).record) == [
        ("title", "鼎"),
        ("date.created", "商"),
        ("date.acquired", "2001"),
        ("description.acquisition.acqMethod", "受贈"),
    ]


@pytest.mark.parametrize("column", ["長", "尺寸: 長"])
def test_a_lower_heading_is_mapped_by_either_name(read, column):
    result = read("a.csv", TIERS_AS_CSV, mapping={column: "description.notes"})
    assert (result.record.values("description.notes"), result.warnings) == (["10"], [])


@pytest.mark.parametrize(
    ("table", "titles"),
    [
        ("title,creator,type,\nSunset,,Image,x\nb,c,d,\n", ["Sunset", "b"]),
        ("title,type,format,date\nSunset,Image,Photo,\nb,c,d,\n", ["Sunset", "b"]),
        ("品名,作者,類別\n品名,某,圖片\n鼎,某,銅器\n", ["品名", "鼎"]),
        ("典藏單位,故宮,日期,2020-01-01\n品名,架位\n鼎,3\n", ["鼎"]),
    ],
)
def test_neither_the_first_record_nor_a_dateline_is_part_of_the_header(read, table, titles):
    assert read("a.csv", table).titles == titles


def test_the_heading_of_a_section_is_no_record(read):
    rows = [
        ["編號", "品名", "年代"],
        ["青銅器"],
        ["A1", "鼎", "商"],
        ["二、瓷器"],
        ["A2", "盤", "宋"],
    ]
    result = read("a.xlsx", merged(rows, "A2:C2"))
    assert [record.id for record in result.records] == ["A1", "A2"]
    assert [(p.line, p.severity) for p in result.problems] == [(2, "note"), (4, "note")]


def test_rows_under_one_merged_id_and_title_are_one_record(read):
    rows = [["編號", "品名", "作者"], ["A1", "合卷", "文徵明"], [None, None, "唐寅"]]
    rows += [["A2", "冊頁一", "仇英"], [None, "冊頁二", "仇英"]]
    records = read("a.xlsx", merged(rows, "A2:A3", "B2:B3", "A4:A5")).records
    assert [(r.title, r.values("creator")) for r in records] == [
        ("合卷", ["文徵明", "唐寅"]),
        ("冊頁一", ["仇英"]),
        ("冊頁二", ["仇英"]),
    ]


def test_a_sheet_of_codes_is_read_only_when_asked_for(read):
    book = saved(
        workbook(藏品=[["編號", "品名"], ["A1", "鼎"]], 代碼表=[["編號", "名稱"], ["01", "銅器"]])
    )
    result = read("a.xlsx", book)
    assert result.titles == ["鼎"] and "skipped the sheet 代碼表" in result.told("note")[0]
    assert read("a.xlsx", book, sheet="代碼表").titles == ["銅器"]


def test_an_html_cell_that_spans_rows_keeps_the_columns_in_place(read):
    page = """<table><tr><th>類別</th><th>品名</th></tr>
    <tr><td rowspan="2">銅器</td><td>鼎</td></tr><tr><td>盤</td></tr>
    <tr><td>瓷器</td><td>碗</td></tr></table>"""
    assert [(r.values("type"), r.title) for r in read("a.xls", page).records] == [
        (["銅器"], "鼎"),
        (["銅器"], "盤"),
        (["瓷器"], "碗"),
    ]


STYLED = """<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="a"><NumberFormat ss:Format="00000"/></Style><Style ss:ID="b" ss:Parent="a"/>
<Style ss:ID="c"><NumberFormat ss:Format="&quot;A-&quot;000"/></Style></Styles>
<Worksheet ss:Name="one"><Table><Column ss:StyleID="c"/>
<Row><Cell><Data>id</Data></Cell><Cell><Data>type</Data></Cell><Cell><Data>size</Data></Cell></Row>
<Row><Cell ss:StyleID="b"><Data ss:Type="Number">12</Data></Cell>
<Cell ss:MergeDown="1"><Data>銅器</Data></Cell>
<Cell><Data ss:Type="Number">28.600000000000001</Data></Cell></Row>
<Row><Cell><Data ss:Type="Number">7</Data></Cell></Row>
</Table></Worksheet></Workbook>"""


def test_an_xml_spreadsheet_keeps_number_formats_and_merges(read):
    assert [[f.value for f in r.fields] for r in read("a.xls", STYLED).records] == [
        ["00012", "銅器", "28.6"],
        ["A-007", "銅器"],
    ]


def xlsb(last_row=1):
    def record(kind, *parts):
        body = b"".join(parts)
        head = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
        return head + bytes([len(body)]) + body

    def text(value):
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    def numbers(*values):
        return struct.pack(f"<{len(values)}I", *values)

    def style(number_format):
        return record(47, struct.pack("<HH", 0, number_format), bytes(12))

    def real(column, style, value):
        return record(5, numbers(column, style), struct.pack("<d", value))

    headers = [record(6, numbers(at, 0), text(name)) for at, name in enumerate(["id", "date"])]
    files = {
        "xl/workbook.bin": [
            *(record(131), record(143), record(156, numbers(0, 1), text("rId1"), text("one"))),
            *(record(144), record(157, bytes(26)), record(132)),
        ],
        "xl/_rels/workbook.bin.rels": [
            b'<Relationships><Relationship Id="rId1" Target="worksheets/a.bin"/></Relationships>'
        ],
        "xl/styles.bin": [
            *(record(615, numbers(1)), record(44, struct.pack("<H", 164), text("00000"))),
            *(record(616), record(626, numbers(1)), style(0), record(627)),
            *(record(617, numbers(3)), style(0), style(164), style(14), record(618)),
        ],
        "xl/worksheets/a.bin": [
            *(record(129), record(148, numbers(0, 1, 0, 1)), record(145)),
            *(record(0, numbers(0), bytes(13)), *headers, record(0, numbers(1), bytes(13))),
            *(real(0, 1, 12), real(1, 2, 24058)),
            *([record(0, numbers(last_row), bytes(13)), real(16000, 0, 1)] if last_row > 1 else []),
            *(record(146), record(130)),
        ],
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as book:
        for name, records in files.items():
            book.writestr(name, b"".join(records))
    return stream.getvalue()


def test_a_binary_workbook_keeps_number_formats_and_has_the_limit_on_size(read):
    result = read("a.xlsb", xlsb())
    assert (pairs(result.record), result.problems) == (
        [("identifier", "00012"), ("date", "1965-11-12")],
        [],
    )
    assert "over the limit" in read("a.xlsb", xlsb(last_row=1_000_000)).errors[0]
