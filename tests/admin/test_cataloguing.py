import asyncio
import io
from datetime import date

import pytest
from PIL import Image

from tests.admin.office import PAINTINGS, PNG, SPECIMEN_DTD, Api, bearer, fields, item, values

RECORDS = f"{PAINTINGS}/records"
COLOPHON = "description.sealType.aboutColophon"


def painting(title="富春山居圖", *more):
    colophons = [
        item("aboutColophon", item("colophonWriter", writer), item("colophonSeal", seal))
        for writer, seal in (("沈周", "石田"), ("董其昌", "宗伯學士"))
    ]
    price = item("acquisition", item("acqPrice", "黃金百兩"))
    return {
        "children": [
            item("title", item("main", title)),
            item("creator", item("personalName", "黃公望")),
            item("description", item("sealType", *colophons), price),
            item("date", item("created", "元至正十年")),
            *more,
        ]
    }


async def test_a_saved_record_is_public_at_once_but_for_its_private_values(painter, client):
    saved = await painter("POST", RECORDS, {"document": painting()}, 201)
    assert (saved["version"], saved["public"], saved["warnings"]) == (1, True, [])
    assert await painter.found("题跋:董其昌", **{"from": 1350, "to": 1350}) == ["富春山居圖"]
    public = await (await client.get(f"/api/v1/records/paintings/{saved['id']}")).json()
    groups = [(f["value"], f["group"]) for f in public["fields"] if f["path"].startswith(COLOPHON)]
    assert groups == [
        ("沈周", [0, 0, 0]),
        ("石田", [0, 0, 0]),
        ("董其昌", [0, 0, 1]),
        ("宗伯學士", [0, 0, 1]),
    ]
    assert "黃金" not in str(public) and await painter.found("黃金百兩") == []
    own = await painter("GET", f"{RECORDS}/{saved['id']}")
    assert values(own, "description.acquisition.acqPrice") == ["黃金百兩"]


async def test_a_price_under_another_name_is_still_private(painter):
    document = painting("秋山圖", item("description", item("price", "白銀十兩")))
    await painter("POST", RECORDS, {"document": document})
    await painter("POST", RECORDS, {"fields": fields(title="春山圖", description_price="白銀十兩")})
    assert await painter.found("白銀") == []


async def test_the_two_dates_are_automatic(painter):
    await painter.imported(
        "paintings", "a.csv", "編號,題名,編目日期\nA1,秋山圖,2001-07-04\n".encode()
    )
    typed = fields(title="秋山圖軸", date_catalogingDate="1999-01-01", date_modified="1999-01-01")
    await painter("PUT", f"{RECORDS}/A1", {"version": 1, "fields": typed})
    found = await painter("GET", f"{RECORDS}/A1")
    assert values(found, "date.catalogingDate") == ["2001-07-04"]
    assert values(found, "date.modified") == [date.today().isoformat()]


async def test_a_record_without_a_title_is_refused_but_may_be_a_draft(painter):
    body = {"id": "p", "document": painting("  ")}
    refused = await painter("POST", RECORDS, body, 422)
    assert [(e["code"], e["path"]) for e in refused["errors"]] == [("required", "title")]
    assert (await painter("GET", f"{PAINTINGS}/log"))["total"] == 0
    assert (await painter("POST", RECORDS, body | {"draft": True}))["state"] == "draft"


async def test_no_public_door_knows_a_draft(painter, client):
    picture = (await painter("POST", f"{PAINTINGS}/attachments", PNG, file="a.png"))["reference"]
    await painter(
        "PUT", f"{RECORDS}/p", {"document": painting(), "draft": True, "pictures": [picture]}
    )
    for path in (
        "/api/v1/search",
        "/api/v1/suggest?q=富",
        "/api/v1/records/paintings/p",
        "/records/paintings/p",
        "/sru?operation=searchRetrieve&version=1.2&query=cql.allRecords=1",
        "/oai?verb=ListRecords&metadataPrefix=oai_dc",
    ):
        assert "富春" not in await (await client.get(path)).text(), path
    assert (await client.get("/pictures/0/paintings/p")).status == 404
    assert "富春".encode() not in await painter("GET", f"{PAINTINGS}/export", private="true")
    listed = await painter("GET", RECORDS, q="黄公望", state="draft")
    assert [found["id"] for found in listed["records"]] == ["p"]


async def test_the_public_keeps_the_published_version_while_a_draft_is_worked_on(painter):
    await painter("PUT", f"{RECORDS}/p", {"document": painting()})
    draft = {"version": 1, "document": painting("剩山圖"), "draft": True}
    assert (await painter("PUT", f"{RECORDS}/p", draft))["public"]
    assert await painter.found("黃公望") == ["富春山居圖"]
    await painter("PUT", f"{RECORDS}/p", draft | {"version": 2, "draft": False})
    assert await painter.found("黃公望") == ["剩山圖"]
    await painter("POST", f"{PAINTINGS}/withdraw/p", {"version": 3})
    assert await painter.found("黃公望") == []


async def test_nobody_overwrites_a_change_unseen(painter, director):
    await painter("PUT", f"{RECORDS}/p", {"document": painting()})
    await director("PUT", f"{RECORDS}/p", {"version": 1, "document": painting("無用師卷")})
    late = await painter("PUT", f"{RECORDS}/p", {"version": 1, "document": painting("剩山圖")}, 409)
    assert (late["latest"]["user"], late["latest"]["version"]) == ("director", 2)
    assert [(c["before"], c["after"]) for c in late["changes"]] == [("富春山居圖", "無用師卷")]
    await painter("PUT", f"{RECORDS}/p", {"document": painting("剩山圖")}, 409)
    await painter("POST", RECORDS, {"id": "p", "version": 2, "document": painting("剩山圖")}, 409)
    await painter("DELETE", f"{RECORDS}/p", status=409, version=1)
    await painter("POST", f"{PAINTINGS}/withdraw/p", {"version": 1}, 409)
    await painter("POST", f"{PAINTINGS}/restore/p", {"number": 1, "version": 1}, 409)
    assert await painter.found("黃公望") == ["無用師卷"]


async def test_of_saves_at_the_same_moment_one_wins(painter, client):
    await painter("PUT", f"{RECORDS}/p", {"document": painting()})
    bodies = [{"version": 1, "document": painting(f"第{number}稿")} for number in range(6)]
    answers = await asyncio.gather(
        *(client.put(f"/admin/api{RECORDS}/p", json=b, headers=painter.headers) for b in bodies)
    )
    assert sorted(answer.status for answer in answers) == [200, *[409] * 5]


async def test_the_log_tells_who_when_and_what_and_any_version_comes_back(painter, director):
    await painter("PUT", f"{RECORDS}/故畫/1", {"document": painting()})
    await director("PUT", f"{RECORDS}/故畫/1", {"version": 1, "document": painting("剩山圖")})
    await painter("DELETE", f"{RECORDS}/故畫/1", version=2)
    assert await painter.found("黃公望") == []
    assert (await painter("GET", RECORDS))["total"] == 0
    await painter("POST", f"{PAINTINGS}/restore/故畫/1", {"number": 3, "version": 3})
    assert await painter.found("黃公望") == ["剩山圖"]
    await painter("POST", f"{PAINTINGS}/restore/故畫/1", {"number": 1, "version": 4})
    assert await painter.found("黃公望") == ["富春山居圖"]
    log = (await painter("GET", f"{PAINTINGS}/log"))["versions"]
    assert [(v["user"], v["action"]) for v in reversed(log)] == [
        ("painter", "published"),
        ("director", "changed"),
        ("painter", "deleted"),
        ("painter", "restored"),
        ("painter", "restored"),
    ]
    assert log[3]["changes"] == [
        {
            "place": "title/main",
            "label": "Title / Main title",
            "before": "富春山居圖",
            "after": "剩山圖",
        }
    ]
    assert all(version["time"].endswith("Z") for version in log)


async def test_what_was_got_can_be_sent_back_with_either_form_changed(painter):
    await painter("PUT", f"{RECORDS}/p", {"document": painting()})
    got = await painter("GET", f"{RECORDS}/p")
    assert (await painter("PUT", f"{RECORDS}/p", got))["version"] == 1
    got["fields"][0]["value"] = "剩山圖"
    assert (await painter("PUT", f"{RECORDS}/p", got))["title"] == "剩山圖"
    got = await painter("GET", f"{RECORDS}/p")
    got["document"]["children"][0]["children"][0]["text"] = "無用師卷"
    assert (await painter("PUT", f"{RECORDS}/p", got))["title"] == "無用師卷"


@pytest.mark.parametrize(
    ("second", "warned"),
    [
        ({"title": "別的", "identifier": "故 畫 1"}, ["same-number"]),
        ({"title": "秋山图", "creator": "王翚", "identifier": "故畫2"}, ["same-work"]),
        ({"title": "秋山圖"}, ["same-title"]),
        ({"title": "秋山圖", "creator": "董其昌"}, []),
        ({"title": "秋山圖", "identifier": "故畫2"}, []),
        ({"title": "別的", "date": "很久以前"}, ["date"]),
    ],
)
async def test_a_likely_duplicate_is_warned_of(painter, second, warned):
    first = fields(title="秋山圖", creator="王翬", identifier_accessionNumber="故畫1")
    await painter("POST", RECORDS, {"fields": first})
    checked = await painter("POST", f"{PAINTINGS}/validate", {"fields": fields(**second)})
    saved = await painter("POST", RECORDS, {"fields": fields(**second)})
    assert [w["code"] for w in saved["warnings"]] == warned
    assert checked == {"errors": [], "warnings": saved["warnings"]}


async def test_pictures_and_full_texts_are_attached(painter, client):
    attach = f"{PAINTINGS}/attachments"
    picture = await painter("POST", attach, PNG, file="evil.html")
    text = await painter("POST", attach, "至正七年，僕歸富春山居。".encode("big5"), file="跋.txt")
    page = await painter("POST", attach, b"<p>Seven <script>alert(1)</script>years", file="a.html")
    transcription = item("description", item("transcription", item("fileId", text["reference"])))
    body = {"document": painting("富春山居圖", transcription), "pictures": [picture["reference"]]}
    await painter("PUT", f"{RECORDS}/p", body)
    assert await painter.found("僕歸") == ["富春山居圖"]
    assert ".txt" not in await (await client.get("/records/paintings/p")).text()
    shown = await client.get("/pictures/0/paintings/p")
    assert (shown.content_type, await shown.read()) == ("image/png", PNG)
    Image.new("RGB", (1000, 1000)).save(scan := io.BytesIO(), "TIFF")
    master = await painter("POST", attach, scan.getvalue(), file="a.tif")
    address = f"/admin/api{PAINTINGS}/{master['reference'].removeprefix('file:')}"
    small = await client.get(f"{address}?size=thumbnail", headers=painter.headers)
    assert (small.content_type, small.headers["Cache-Control"]) == ("image/jpeg", "no-store")
    assert await (await client.get(address, headers=painter.headers)).read() == scan.getvalue()
    address = f"/admin/api{PAINTINGS}/{page['reference'].removeprefix('file:')}"
    kept = await client.get(address, headers=painter.headers)
    assert kept.content_type == "text/plain" and "<" not in await kept.text()
    assert "sandbox" in kept.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.svg", b"<svg xmlns='http://www.w3.org/2000/svg'/>"),
        ("a.png", b"<html><script>alert(1)</script>"),
        ("a.txt", b"MZ\x90\x00\x03\x00\x00\x00\x04\x01\x02"),
    ],
)
async def test_other_attachments_are_refused(painter, name, data):
    await painter("POST", f"{PAINTINGS}/attachments", data, 415, file=name)


async def test_a_record_cannot_name_a_file_outside_its_attachments(painter, config):
    for name in ("secret.txt", "data/secret.txt", "data/paintings/secret.txt"):
        (config.parent / name).write_text("機密文件", "utf-8")
    (config.parent / "secret.png").write_bytes(PNG)
    for name in (
        "../../secret.txt",
        "../secret.txt",
        "secret.txt",
        str(config.parent / "secret.txt"),
    ):
        sent = fields(title="試", description_fullText_fileId=name)
        saved = await painter("POST", RECORDS, {"fields": sent})
        assert "file" in [warning["code"] for warning in saved["warnings"]]
        assert "機密" not in str(await painter("GET", f"{RECORDS}/{saved['id']}"))
    for link in (
        "file:../../secret.png",
        f"file:{config.parent}/secret.png",
        "javascript:alert(1)",
    ):
        await painter("POST", RECORDS, {"fields": fields(title="試"), "pictures": [link]}, 422)
        await painter("POST", RECORDS, {"fields": fields(title="試"), "url": link}, 422)
    await painter("GET", f"{PAINTINGS}/attachments/..%2Fstore.sqlite", status=404)


@pytest.mark.parametrize(
    "body",
    [
        b"{",
        b"[]",
        b'{"document": {"children": [1]}}',
        b'{"document": {"children": [{"name": "title", "text": 1}]}}',
        b'{"document": {"children": [{"text": "x"}]}}',
        b'{"document": ' + b'{"name": "a", "children": [' * 100 + b"]}" * 100 + b"}",
        b'{"document": ' + b"[" * 2000 + b"]" * 2000 + b"}",
        b'{"fields": [{"path": "titel", "value": "x"}]}',
        b'{"fields": [{"path": "title", "value": "x"}], "structure": "nothing"}',
        b'{"fields": [{"path": "title", "value": "x"}], "id": ".."}',
        b'{"feilds": []}',
    ],
    ids=range(11),
)
async def test_a_malformed_record_is_refused_with_its_cause(painter, body):
    assert (await painter("POST", RECORDS, body, 400))["detail"]


async def test_an_operator_adds_required_fields_and_code_lists(config, start):
    rules = (
        'required = ["identifier.accessionNumber"]\nchoices = {"format.material" = ["紙", "絹"]}'
    )
    config.write_text(config.read_text().replace('"calligraphy"', f'"calligraphy"\n{rules}'))
    painter = Api(await start(config), bearer(config, "painter"))
    sent = fields(title="秋山圖", format_material="木")
    errors = (await painter("POST", RECORDS, {"fields": sent}, 422))["errors"]
    assert [(e["code"], e["path"]) for e in errors] == [
        ("not-listed", "format.material"),
        ("required", "identifier.accessionNumber"),
    ]


async def test_every_shipped_structure_has_a_form_that_saves(director):
    def filled(slot, text):
        inner = [filled(s, text) for s in slot["children"] if s["name"] != "fileId"]
        return item(slot["name"], *(inner or [text]))

    for name in ("dc", "mici", "antiqua", "reference", "exhibition"):
        await director("POST", "/repositories", {"id": name, "structure": name}, 201)
        root = (await director("GET", f"/repositories/{name}/form"))["root"]
        saved = await director(
            "POST", f"/repositories/{name}/records", {"document": filled(root, f"{name}值")}
        )
        assert await director.found(f"{name}值", repository=name) == [saved["title"]]


async def test_the_default_form_has_every_qualifier(director):
    def walk(slot):
        return [slot, *(inner for child in slot["children"] for inner in walk(child))]

    await director("POST", "/repositories", {"id": "mixed"})
    form = await director("GET", "/repositories/mixed/form")
    slots = {slot["path"]: slot for slot in walk(form["root"])}
    assert slots["title.main"]["usual"]
    assert slots["description.acquisition.acqPrice"]["private"]
    assert {"description.sealType.aboutColophon.colophonWriter", "format.vesselBody"} < slots.keys()


async def test_a_spreadsheets_creator_is_shown_in_the_results(painter, client):
    await painter(
        "PUT", f"{PAINTINGS}/records/p", {"fields": fields(title="秋山圖", creator="王翬")}
    )
    assert "<span>王翬</span>" in await (await client.get("/", params={"q": "秋山"})).text()


async def test_an_imported_dtd_gives_the_form_and_its_rules(director):
    await director("POST", "/dtds", SPECIMEN_DTD.encode("big5"), 201, id="specimens", name="標本")
    path = "/repositories/specimens"
    root = (await director("GET", f"{path}/form", lang="zh-Hant"))["root"]
    slots = {slot["name"]: slot for slot in root["children"]}
    assert (slots["name"]["shown"], slots["name"]["required"]) == ("標本名稱", True)
    assert slots["collector"]["repeatable"] and slots["entered"]["automatic"]
    assert slots["price"]["private"] and root["attributes"][0]["choices"] == ["animal", "plant"]

    wrong = item("", item("name", "帝雉"), item("name", "黑長尾雉"), kingdom="mineral")
    errors = (await director("POST", f"{path}/records", {"document": wrong}, 422))["errors"]
    assert [(e["code"], e["name"]) for e in errors] == [
        ("not-listed", "@kingdom"),
        ("repeated", "name"),
        ("required", "collector/person"),
    ]
    await director("POST", f"{path}/records", {"fields": fields(title="帝雉", rights="無")}, 400)

    measures = [item("measure", "87"), item("measure", "1"), item("unit", "cm"), item("unit", "kg")]
    collector = item("collector", item("person", "採集甲"))
    parts = [collector, item("name", "帝雉"), *measures, item("price", "九千元"), item("mounted")]
    document = item("", *parts, kingdom="animal")
    saved = await director("POST", f"{path}/records", {"document": document})
    assert await director.found("採集甲") == ["帝雉"] and await director.found("九千元") == []
    exported = await director("GET", f"{path}/export", format="dtd", private="true")
    assert (
        f'<specimen state="dry" kingdom="animal"><name>帝雉</name><entered>{date.today()}</entered>'
        "<measure>87</measure><unit>cm</unit><measure>1</measure><unit>kg</unit>"
    ) in exported.decode()

    await director("DELETE", f"{path}/records/{saved['id']}", version=1)
    assert (await director.imported("specimens", "specimens.xml", exported))["added"] == 1
    [again] = (await director("GET", f"{path}/records"))["records"]
    assert (await director("GET", f"{path}/records/{again['id']}"))["form"] == "dtd"
    assert await director("GET", f"{path}/export", format="dtd", private="true") == exported


async def test_a_dtd_that_names_another_file_does_not_read_it(director, config):
    (config.parent / "more.dtd").write_text("<!ELEMENT title (hidden)>")
    text = f'<!ENTITY % more SYSTEM "{config.parent}/more.dtd"> %more; <!ELEMENT a (title, b)>'
    made = await director("POST", "/dtds", text.encode(), id="own")
    assert "names another file, which is not read" in made["repairs"][0]
    assert "hidden" not in str(await director("GET", "/repositories/own/form"))
    await director("POST", "/dtds", b"nothing", 400, id="other")
    await director("POST", "/dtds", SPECIMEN_DTD.encode(), 400, id="../outside")
