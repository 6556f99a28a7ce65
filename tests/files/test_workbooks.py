import io
from datetime import date, datetime

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from tests.files.reading import pairs

ROWS = [
    ["藏品清冊"],
    [],
    ["登錄號", "品名", "入藏日期", "年代"],
    ["0012", "毛公鼎", date(1965, 11, 12), 1072],
]


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def xlsx(rows):
    return saved(workbook(one=rows))


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("one")
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            style = "yyyy/m/d" if isinstance(cell, date) else "general"
            sheet.write(at, column, cell, xlwt.easyxf(num_format_str=style))
    return saved(book)


def ods(rows, repeat=1):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="one")
    for row in rows:
        line = table.TableRow(numberrowsrepeated=repeat)
        for value in row:
            kind = {"valuetype": "string"}
            if isinstance(value, date):
                kind = {"valuetype": "date", "datevalue": value.isoformat()}
            elif str(value).isdigit():
                kind = {"valuetype": "float", "value": int(value)}
            cell = table.TableCell(**kind)
            cell.addElement(text.P(text=str(value)))
            line.addElement(cell)
        sheet.addElement(line)
    book.spreadsheet.addElement(sheet)
    return saved(book)


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_cells_read_as_they_are_shown(read, write):
    result = read(f"a.{write.__name__}", write(ROWS))
    assert pairs(result.record) == [
        ("identifier.accessionNumber", "0012"),
        ("title", "毛公鼎"),
        ("date.acquired", "1965-11-12"),
        ("date.created", "1072"),
    ]
    assert (result.found[0].line, result.problems) == (4, [])


def test_zeros_that_only_a_number_format_shows_are_kept(read):
    book = workbook(one=[["id", "title", "date"], [12, "鼎", datetime(2001, 2, 3, 4, 5)]])
    book["one"]["A2"].number_format = "00000"
    record = read("a.xlsx", saved(book)).record
    assert (record.id, record.values("date")) == ("00012", ["2001-02-03T04:05:00"])


def test_a_cell_merged_over_rows_holds_for_each(read):
    book = workbook(one=[["類別", "品名"], ["銅器", "鼎"], [None, "爵"]])
    book["one"].merge_cells("A2:A3")
    assert [r.values("type") for r in read("a.xlsx", saved(book)).records] == [["銅器"], ["銅器"]]


def test_every_visible_sheet_with_a_header_is_read(read):
    header = ["品名", "年代"]
    book = workbook(
        cover=[["說明"], ["請勿更動欄位"]],
        a=[header, ["鼎"]],
        b=[header, ["爵"]],
        codes=[["類別"], ["銅器"]],
        old=[header, ["觚"]],
    )
    book["old"].sheet_state = "hidden"
    result = read("a.xlsx", saved(book))
    assert [(r.title, r.structure) for r in result.records] == [("鼎", "table"), ("爵", "table")]
    assert len([note for note in result.told("note") if "skipped the sheet" in note]) == 2
    assert read("a.xlsx", saved(book), sheet="old").titles == ["觚"]
    assert read("a.xlsx", saved(book), sheet=3).titles == ["爵"]
    assert "the sheets are cover, a, b" in read("a.xlsx", saved(book), sheet="c").errors[0]


def test_a_sheet_with_a_far_stray_cell_is_refused(read):
    book = workbook(one=ROWS)
    book["one"]["XFD1048576"] = "x"
    assert "over the limit" in read("a.xlsx", saved(book)).errors[0]
    assert "over the limit" in read("a.ods", ods(ROWS, repeat=10**9)).errors[0]


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_damaged_workbook_is_an_error(read, write):
    result = read(f"a.{write.__name__}", write(ROWS)[:900])
    assert (result.records, len(result.errors)) == ([], 1)


SHOWN = [
    (12, "00000", "00012"),
    (15, "00000;@", "00015"),
    (13, '"A-"0000', "A-0013"),
    (1234, "00\\-0000", "00-1234"),
    (1234567, "00-0000", "123-4567"),
    (1990.1, "0.00", "1990.10"),
    (1990.125, "0.00", "1990.125"),
    (7, '"故瓷"000000_ ', "故瓷000007"),
    (1234, "#,##0", "1234"),
    (-3, "000", "-3"),
]


@pytest.mark.parametrize(("number", "code", "shown"), SHOWN)
def test_a_number_keeps_what_its_format_adds(read, number, code, shown):
    new = workbook(one=[["登錄號", "品名"], [number, "鼎"]])
    new["one"]["A2"].number_format = code
    old = xlwt.Workbook()
    sheet = old.add_sheet("one")
    sheet.write(0, 0, "登錄號")
    sheet.write(0, 1, "品名")
    sheet.write(1, 0, number, xlwt.easyxf(num_format_str=code))
    assert read("a.xlsx", saved(new)).record.id == shown
    assert read("a.xls", saved(old)).record.id == shown


XML_SHEET = """<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<DocumentProperties><Author>clerk</Author><Created>2020-01-01</Created></DocumentProperties>
<Worksheet ss:Name="one"><Table>
<Row><Cell><Data>品名</Data></Cell><Cell><Data>作者</Data></Cell><Cell><Data>年代</Data></Cell></Row>
<Row ss:Index="3"><Cell><Data ss:Type="String">瓶</Data><Comment><Data>查</Data></Comment></Cell>
<Cell ss:Index="3"><Data ss:Type="DateTime">1935-03-02T00:00:00.000</Data></Cell></Row>
<Row><Cell ss:MergeAcross="1"><Data>碗</Data></Cell><Cell><Data>清</Data></Cell></Row>
</Table></Worksheet></Workbook>"""


@pytest.mark.parametrize("name", ["a.xls", "a.xml"])
def test_an_xml_spreadsheet_gives_its_rows_and_not_its_properties(read, name):
    result = read(name, XML_SHEET)
    assert [(found.line, pairs(found.record)) for found in result.found] == [
        (3, [("title", "瓶"), ("date.created", "1935-03-02")]),
        (4, [("title", "碗"), ("date.created", "清")]),
    ]
