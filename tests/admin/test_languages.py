"""What readers and checks say is shown in the interface's language."""

import re

import lxml.html
import pytest

from gateway.doors.admin.calls import PAGES
from gateway.doors.web.languages import Translator
from tests.admin.office import PAINTINGS, PNG, Api, session

BAD_FILES = [
    ("a.xlsx", b"PK\x03\x04 cut", "檔案損壞或不完整"),
    ("a.csv", PNG, "這是圖片，不是目錄資料；請另存為 CSV"),
    ("a.csv", "品名,年代\n".encode(), "檔案只有欄名，沒有紀錄"),
    (
        "a.csv",
        "甲欄,乙欄\n一,二".encode(),
        "a.csv 第 1 行 認不出任何欄名：甲欄, 乙欄；請在「欄位對應」",
    ),
    ("a.csv", "品名,年代\n青花瓷碗,清代康熙\n".encode("big5"), "已當作 Big5 讀取"),
    ("a.csv", '品名,年代\n"甲,清\n乙,明'.encode(), "第 2 行 儲存格開頭的引號沒有結束"),
    ("a.csv", "品名,年代\n甲,清\n乙,明,多,多".encode(), "這一列有 4 格，欄名卻只有 2 格；含有"),
    ("a.csv", "品名,<b>欄\n甲,乙".encode(), "這些欄位沒有對應，不會匯入：<b>欄"),
    ("a.json", b'[{"title": "a"}, {"title":}]', "JSON 格式有誤："),
    ("a.xml", b"<records><record><title>a</title></record>", "檔案在 </records> 之前就結束了"),
]


@pytest.fixture
async def chinese(client):
    return Api(client, await session(client, "director") | {"Accept-Language": "zh-TW"})


async def problems(api, path):
    page = await (await api.client.get(f"/admin{path}", headers=api.headers)).text()
    found = lxml.html.fromstring(page).xpath("//ul[@class='problems']/li")
    return " ".join(" ".join(item.text_content() for item in found).split())


async def test_a_bad_file_is_explained_in_chinese(chinese):
    for name, data, said in BAD_FILES:
        upload = await chinese("POST", "/uploads", data, file=name)
        assert said in await problems(chinese, f"/uploads/{upload['id']}")


async def test_an_imports_warnings_are_in_chinese_under_the_files_own_name(chinese):
    table = "編號,品名,圖片,怪欄\nA1,甲,a.jpg,x\nA1,乙,,\nA2,,,\n"
    await chinese.imported("paintings", "清冊.csv", table.encode())
    said = await problems(chinese, f"{PAINTINGS}/status")
    assert "清冊.csv 第 3 行 前面已有代號為「A1」的紀錄；這一筆改存為「A1~2」" in said
    assert "A2 不符著錄格式，存為草稿" in said
    assert not re.search("[a-z]{4}|Z-", said)


async def test_a_refusal_is_in_chinese_but_a_program_gets_english(chinese, director):
    for api, said in ((chinese, "「a <b>」不能當作代號"), (director, "'a <b>' cannot be an id")):
        assert said in (await api("POST", "/repositories", {"id": "a <b>"}, 400))["detail"]
    upload = await chinese("POST", f"{PAINTINGS}/uploads", "品名,年代\n".encode(), file="a.csv")
    refused = await chinese("POST", f"/uploads/{upload['id']}/import", status=422)
    assert refused["detail"] == "檔案中讀不到任何紀錄。檔案只有欄名，沒有紀錄"


def test_simplified_chinese_has_mainland_words():
    t = Translator("zh-Hans", PAGES.messages)
    assert t("admin.finding.unknown", label="甲") == "“甲”不是都柏林核心集的元素。"
    assert t("admin.upload.all", count=2) == "共读到 2 条记录。"
