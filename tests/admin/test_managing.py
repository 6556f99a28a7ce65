import io
import os
import signal
import zipfile

import openpyxl
import pytest
from filelock import FileLock

from gateway.commands.demo import copy_sample
from gateway.config import load_config
from gateway.managing import jobs
from tests.admin.office import PAINTINGS, PNG, Api, bearer, fields, item, values
from tests.support.gateways import record, write_records

COINS = "/repositories/coins"
TABLE = "編號,品名,斷代,價格\nA1,青花龍紋瓶,明永樂,三萬元\nA2,白瓷碗,北宋,\n"


def workbook(text):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for line in text.splitlines():
        book.active.append(line.split(","))
    book.save(file)
    return file.getvalue()


async def test_an_ingest_is_run_and_its_errors_are_shown(director, config):
    assert (await director("GET", COINS))["healthy"]
    source = config.parent / "coins.jsonl"
    write_records(source, [record("c1", "元豐通寶"), record("c2", "崇寧重寶")])
    source.write_text(source.read_text() + "{broken\n")
    assert (await director("GET", COINS))["state"] == "source changed"
    with FileLock(config.parent / "data/coins/lock"):
        await director("POST", f"{COINS}/ingest", status=202)
        await director("POST", f"{COINS}/ingest", status=409)
    assert (await director.finished("coins"))["summary"]["added"] == 1
    found = await director("GET", COINS)
    assert (found["records"], found["healthy"]) == (2, False)
    assert [p["line"] for p in found["last_ingest"]["problems"] if p["severity"] == "error"] == [3]
    assert await director.found("崇宁") == ["崇寧重寶"]
    assert [r["id"] for r in (await director("GET", f"{COINS}/records", q="崇宁"))["records"]] == [
        "c2"
    ]


async def test_a_killed_ingest_is_told_and_can_be_run_again(director, config, monkeypatch):
    started, popen = [], jobs.subprocess.Popen
    monkeypatch.setattr(
        jobs.subprocess, "Popen", lambda *a, **k: started.append(popen(*a, **k)) or started[-1]
    )
    with FileLock(config.parent / "data/coins/lock"):
        job = (await director("POST", f"{COINS}/ingest"))["job"]
        while not job["stage"].startswith("waiting"):
            assert job["state"] in ("starting", "running")
            job = (await director("GET", f"{COINS}/job"))["job"]
        os.kill(started[0].pid, signal.SIGKILL)
    assert (await director.finished("coins"))["state"] == "interrupted"
    await director("POST", f"{COINS}/ingest", status=202)
    assert (await director.finished("coins"))["state"] == "done"


@pytest.mark.parametrize("connector", ["files", "catalogue"])
async def test_a_spreadsheet_is_previewed_corrected_and_imported(director, connector):
    upload = await director("POST", "/uploads", workbook(TABLE), 201, file="../清冊.xlsx")
    guessed = {column["name"]: column["target"] for column in upload["columns"]}
    assert (upload["file"], guessed["品名"], upload["counted"]) == ("清冊.xlsx", "title", 2)
    path = f"/uploads/{upload['id']}"
    await director("PATCH", path, {"mapping": {"斷代": "nothing"}}, 400)
    corrected = await director("PATCH", path, {"mapping": {"斷代": "date.issued"}})
    assert values(corrected["records"][0], "date.issued") == ["明永樂"]
    await director("POST", f"{path}/import", {"id": "coins", "connector": connector}, 400)
    await director("POST", f"{path}/import", {"id": "wares", "connector": connector}, 202)
    assert (await director.finished("wares"))["summary"]["added"] == 2
    assert await director.found("瓶", **{"from": 1403, "to": 1424}) == ["青花龍紋瓶"]
    assert await director.found("三萬元") == []
    await director("GET", path, status=404)

    summary = await director.imported("wares", "清冊.xlsx", workbook(TABLE.replace("白瓷", "青瓷")))
    assert (summary["added"], summary["changed"], summary["records"]) == (0, 1, 2)
    assert await director.found("碗") == ["青瓷碗"]


async def test_a_table_of_unknown_columns_can_still_be_mapped(director):
    upload = await director("POST", "/uploads", "甲,乙\n青花瓶,明\n".encode("big5"), file="a.csv")
    assert ([column["name"] for column in upload["columns"]], upload["records"]) == (
        ["甲", "乙"],
        [],
    )
    path = f"/uploads/{upload['id']}"
    await director("POST", f"{path}/import", {"id": "wares"}, 422)
    corrected = await director("PATCH", path, {"mapping": {"甲": "title"}, "encoding": "big5"})
    assert corrected["records"][0]["title"] == "青花瓶"


async def test_xml_of_no_known_format_can_be_mapped(director):
    xml = "<a><head><by>某</by></head><list><b><n>青花瓶</n></b><b><n>白瓷碗</n></b></list></a>"
    upload = await director("POST", "/uploads", xml.encode(), file="a.xml")
    assert (upload["reading"], upload["columns"][0]["name"]) == ({"records": "b"}, "n")
    corrected = await director("PATCH", f"/uploads/{upload['id']}", {"mapping": {"n": "title"}})
    assert [found["title"] for found in corrected["records"]] == ["青花瓶", "白瓷碗"]


async def test_uploads_are_limited_in_size_and_kind(config, start):
    config.write_text(f"{config.read_text()}\n[admin]\nupload_size = 1\nattachment_size = 1\n")
    director = Api(await start(config), bearer(config, "director"))

    async def without_a_length():
        for _ in range(11):
            yield b"x" * 100_000

    await director("POST", "/uploads", b"x" * 1_000_001, 413, file="a.csv")
    answer = await director.client.post(
        "/admin/api/uploads?file=a.csv", data=without_a_length(), headers=director.headers
    )
    assert answer.status == 413
    await director("POST", f"{PAINTINGS}/attachments", PNG + bytes(1_000_000), 413, file="a.png")
    await director("POST", "/uploads", b"<script>", 415, file="a.html")
    await director("POST", "/uploads", b"", 400, file="a.csv")
    assert not list((config.parent / "data/_admin/uploads").iterdir())


async def test_an_upload_cannot_reach_outside_the_data_folder(director, config):
    (secret := config.parent / "secret.txt").write_text("機密文件", "utf-8")
    xml = f"""<!DOCTYPE calligraphy [<!ENTITY secret SYSTEM "file://{secret}">]>
    <calligraphy><title>試&secret;</title><description>
    <notes><fileId>{secret}</fileId></notes><notes><fileId>../../../secret.txt</fileId></notes>
    </description></calligraphy>""".encode()
    await director("POST", f"{COINS}/uploads", xml, 409, file="a.xml")
    upload = await director("POST", "/uploads", xml, file="a.xml")
    path = f"/uploads/{upload['id']}"
    await director("PATCH", path, {"paths": [str(secret)]}, 400)
    await director("POST", f"{path}/import", {"id": "../out", "connector": "files"}, 400)
    await director("POST", "/repositories", {"id": "own", "dtd": str(secret)}, 400)
    await director("POST", f"{path}/import", {"id": "own", "connector": "files"})
    assert (await director.finished("own"))["summary"]["added"] == 1
    assert (await director.imported("paintings", "a.xml", xml))["added"] == 1
    assert "機密" not in str(upload) and await director.found("機密") == []


async def test_an_import_keeps_a_faulty_record_as_a_draft_and_namesakes_apart(painter):
    table = "編號,題名,作者\nA1,秋山圖,\nA1,春山圖,\nA2,,王翬\n"
    summary = await painter.imported("paintings", "a.csv", table.encode())
    assert (summary["added"], summary["records"], summary["warnings"]) == (3, 2, 2)
    listed = (await painter("GET", f"{PAINTINGS}/records"))["records"]
    states = {found["id"]: found["state"] for found in listed}
    assert states == {"A1": "published", "A1~2": "published", "A2": "draft"}


async def test_importing_a_table_again_does_not_undo_cataloguing_unseen(painter):
    table = "編號,題名\nA1,秋山圖\nA2,春山圖\n"
    await painter.imported("paintings", "a.csv", table.encode())
    for id in ("A1", "A2"):
        sent = {"version": 1, "fields": fields(title=f"{id}修訂")}
        await painter("PUT", f"{PAINTINGS}/records/{id}", sent)
    summary = await painter.imported("paintings", "a.csv", table.replace("春", "夏").encode())
    assert sorted(await painter.found("", repository="paintings")) == ["A1修訂", "夏山圖"]
    assert "A2 replaces version 2, by painter" in summary["problems"][-1]["message"]


async def test_a_table_without_private_values_or_pictures_leaves_them_in_place(painter):
    picture = (await painter("POST", f"{PAINTINGS}/attachments", PNG, file="a.png"))["reference"]
    kept = fields(title="甲圖", identifier="A1", description_grade="祕密評等")
    await painter("PUT", f"{PAINTINGS}/records/A1", {"fields": kept, "pictures": [picture]})
    public = await painter("GET", f"{PAINTINGS}/export", format="mici")
    assert (await painter.imported("paintings", "a.xml", public))["unchanged"] == 1

    await painter.imported("paintings", "a.csv", "編號,品名,材質\nA1,乙圖,紙本".encode())
    summary = await painter.imported("paintings", "a.csv", "編號,品名\nA1,丙圖".encode())
    assert [problem["message"] for problem in summary["problems"]] == [
        "A1 loses what version 2 has at format.material; that can be restored"
    ]
    body = await painter("GET", f"{PAINTINGS}/records/A1")
    assert (body["title"], body["pictures"]) == ("丙圖", [picture])
    assert values(body, "description.grade") == ["祕密評等"]
    assert await painter.found("祕密") == []


async def test_an_export_comes_back_unchanged_with_its_attachments(director, tmp_path):
    sample = (copy_sample(tmp_path / "demo").parent / "paintings.xml").read_bytes()
    count = (await director.imported("paintings", "paintings.xml", sample))["added"]
    picture = await director("POST", f"{PAINTINGS}/attachments", PNG, file="a.png")
    text = await director("POST", f"{PAINTINGS}/attachments", "全文在此".encode(), file="a.txt")
    notes = item("description", item("notes", item("fileId", text["reference"])))
    title = item("title", "A &amp; <B>\n  second line", **{"xml:lang": "en"})
    body = {"document": item("", title, notes), "pictures": [picture["reference"]]}
    await director("PUT", f"{PAINTINGS}/records/p", body)

    package = await director("GET", f"{PAINTINGS}/export", format="package", private="true")
    assert (await director.imported("paintings", "a.zip", package))["unchanged"] == count + 1
    assert (await director.imported("books", "a.zip", package))["added"] == count + 1
    again = await director("GET", "/repositories/books/export", format="package", private="true")
    first, second = (zipfile.ZipFile(io.BytesIO(data)) for data in (package, again))
    assert len(first.namelist()) == 2 and first.namelist() == second.namelist()
    assert all(first.read(name) == second.read(name) for name in first.namelist())
    assert all(text in first.read("records.xml").decode() for text in ("示範價格", "全文在此"))
    assert "示範價格" not in (await director("GET", f"{PAINTINGS}/export")).decode()
    assert await (await director.client.get("/pictures/0/books/p")).read() == PNG


async def test_fields_are_chosen(director, client, config):
    async def public():
        body = await (await client.get("/api/v1/records/coins/c1")).json()
        return {field["value"]: (field["brief"], field["detail"]) for field in body["fields"]}

    async def choose(path, **flags):
        await director("PATCH", f"{COINS}/fields", {"fields": {path: flags}})

    uses = {use["path"]: use for use in (await director("GET", f"{COINS}/fields"))["fields"]}
    assert uses["description.grade"]["private"] and uses["format"]["records"] == 1
    assert (await public())["青銅"] == (False, True)
    await choose("format", brief=True, searchable=False)
    assert await public() == {"元豐通寶": (True, True), "青銅": (True, True)}
    assert await director.found("青銅") == []
    await choose("format", brief=False, detail=False, searchable=True)
    assert (await public())["青銅"] == (False, False)
    assert await director.found("青銅") == ["元豐通寶"]
    await choose("format", private=True)
    assert "青銅" not in await public() and await director.found("青銅") == []
    await choose("format", private=False)
    await choose("description.grade", private=False)
    assert await director.found("青銅 祕密評等") == ["元豐通寶"]
    assert load_config(config).repositories["coins"].private == ("-description.grade",)


async def test_names_and_eras_complete(painter):
    async def first(kind, q):
        return (await painter("GET", "/complete", kind=kind, q=q))["completions"][0]["value"]

    assert await first("person", "东坡") == "蘇軾"
    assert await first("place", "汴") == "開封"
    assert await first("time", "康") == await first("time", "清康") == "清康熙"
    assert (await painter("GET", "/complete", kind="subject", q="蘇軾"))["completions"] == []
    read = await painter("GET", "/years", q="清康熙")
    assert read == {"years": [1662, 1722], "text": "1662–1722"}
    assert (await painter("GET", "/years", q="很久以前"))["years"] is None


async def test_an_edited_authority_is_searched_and_can_be_restored(painter):
    await painter(
        "POST", f"{PAINTINGS}/records", {"fields": fields(title="枯木圖", creator="蘇軾")}
    )
    id = (await painter("GET", "/authorities", q="蘇軾"))["entries"][0]["id"]
    path = f"/authorities/{id}"
    entry = await painter("GET", path)
    assert await painter.found("creator:東坡居士") == ["枯木圖"]
    await painter("PUT", path, entry | {"aliases": ["鐵冠道人"]})
    await painter("PUT", path, entry | {"aliases": ["別的"]}, 409)
    assert await painter.found("creator:鐵冠道人") == ["枯木圖"]
    assert await painter.found("creator:東坡居士") == []
    await painter("DELETE", path, version=2)
    assert await painter.found("creator:鐵冠道人") == []
    await painter("POST", f"{path}/restore", {"number": 1, "version": 3})
    assert await painter.found("creator:東坡居士") == ["枯木圖"]


async def test_a_new_era_dates_the_records_that_use_it(painter):
    await painter("POST", f"{PAINTINGS}/records", {"fields": fields(title="試", date="示範期")})
    era = {"kind": "time", "name": "示範期"}
    await painter("POST", "/authorities", era | {"dates": "不知道"}, 422)
    await painter("POST", "/authorities", era | {"dates": "1701-1710"}, 201)
    assert await painter.found("", **{"from": 1705, "to": 1705}) == ["試"]
