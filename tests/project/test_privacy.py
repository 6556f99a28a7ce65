"""A private value cannot be found or seen through any public door."""

import asyncio
import socket

import pytest
from aiohttp.test_utils import TestClient, TestServer

from connectors.formats.writers import FORMATS
from gateway.config import load_config
from gateway.http.application import make_application
from gateway.search import Gateway
from gateway.workspace import Workspace
from tests.support.gateways import configure, ids, ingested, record, search, tongcha
from tests.support.yaz import counts, zoomsh

SECRET = "zqhidden"
PRIVATE = f"""<description><notes>shownnote</notes>
  <acquisition><acqPrice>{SECRET} 祕價</acqPrice></acquisition>
  <condition>{SECRET} 祕況</condition><grade>{SECRET} 祕等</grade></description>"""
XML = "".join(
    f'<{name} id="{name}"><title><main>寶鼎</main></title>{PRIVATE}</{name}>'
    for name in ("antiqua", "calligraphy", "document")
)
CSV = f"""id,title,notes,價格,保存現況,subject,never mapped
row,寶鼎,shownnote,{SECRET},{SECRET},{SECRET} 祕題,{SECRET}
"""
IDS = ("antiqua", "calligraphy", "document", "row")


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    folder = tmp_path_factory.mktemp("private")
    (folder / "a.xml").write_text(f"<all>{XML}</all>", "utf-8")
    (folder / "b.csv").write_text(CSV, "utf-8")
    path = configure(folder, {"m": {"paths": ["a.xml", "b.csv"], "private": ["subject"]}})
    with ingested(path).local["m"].store() as store:
        assert all(SECRET in str(store.get(id).record.fields) for id in IDS)
    return path


@pytest.fixture
async def doors(config):
    listener = socket.create_server(("127.0.0.1", 0))
    address = f"127.0.0.1:{listener.getsockname()[1]}/Default"
    gateway = Gateway(Workspace(load_config(config)))
    async with TestClient(TestServer(make_application(gateway, listener))) as client:
        yield gateway, client, address


async def test_no_access_point_finds_it(doors):
    gateway, _, _ = doors
    assert len(await ids(gateway, "shownnote")) == len(IDS)
    for point in gateway.profile.access_points:
        assert await ids(gateway, f"{point}:{SECRET} OR {point}:祕 OR {point}:zq*") == []
        assert SECRET not in str((await gateway.scan(point, "", 100))[0])
    assert SECRET not in str(await search(gateway, facet=list(gateway.profile.facets)))


async def test_no_http_route_shows_it(doors):
    gateway, client, _ = doors
    questions = [
        {},
        {"q": "寶鼎", "explain": "true", "facet": list(gateway.profile.facets)},
        {"q": "zq"},  # completions
        {"q": "zqhiddn"},  # near spellings
        *({"format": name} for name in FORMATS),
        *({"query": "寶鼎", "recordSchema": name} for name in ("dc", "mici", "marcxml", "cmarc")),
        {"operation": "scan", "version": "1.2", "scanClause": "dc.subject=a"},
        *({"verb": "ListRecords", "metadataPrefix": name} for name in ("oai_dc", "mici", "olac")),
    ]
    patterns = {r.resource.canonical for r in client.app.router.routes() if r.method == "GET"}
    paths = {p.format(repository="m", id=id, number=0, name="x") for p in patterns for id in IDS}
    showing = set()
    for path in sorted(paths):
        for question in questions if not path.startswith("/admin") else [{}]:
            response = await client.get(path, params=question)
            body = await response.read()
            assert response.status < 500, (path, question)
            assert SECRET.encode() not in body, (path, question)
            assert "祕".encode() not in body, (path, question)
            if b"shownnote" in body:
                showing.add(path)
    assert showing >= {"/api/v1/search", "/records/m/row", "/sru", "/oai", "/results.csv"}


@pytest.mark.parametrize("syntax", ["xml", "sutrs", "usmarc", "unimarc"])
async def test_z3950_does_not_show_it(doors, syntax):
    commands = (f"search {SECRET}", "search 寶鼎", "show 0 4")
    said = await asyncio.to_thread(zoomsh, doors[2], *commands, preferredRecordSyntax=syntax)
    assert counts(said) == [0, 4]
    assert said.count("shownnote") == 4
    assert SECRET not in said


def test_an_export_leaves_it_out_unless_asked(config):
    export = ["export", "m", "--format", "jsonl"]
    assert SECRET not in tongcha(*export, cwd=config.parent, check=True).stdout
    assert SECRET in tongcha(*export, "--private", cwd=config.parent, check=True).stdout


async def test_an_index_from_before_a_field_became_private_does_not_answer(tmp_path):
    ingested(configure(tmp_path, {"m": [record(1, "鼎", subject=SECRET)]}))
    path = configure(tmp_path, {"m": {"paths": ["m.jsonl"], "private": ["subject"]}})
    body = await search(Gateway(Workspace(load_config(path))))
    assert (body["partial"], body["hits"]) == (True, [])


@pytest.mark.parametrize(
    "written", ["damage/1.jpg", "./Damage\\1.JPG", "https://example.org/1.jpg"]
)
async def test_links_and_pictures_of_private_fields_are_private(tmp_path, written):
    (tmp_path / "damage").mkdir()
    for name in ("1.jpg", "damage/1.jpg"):
        (tmp_path / name).write_bytes(b"picture")
    (tmp_path / "a.xml").write_text(
        f"""<antiqua id="a"><title><main>鼎</main></title>
        <identifier>https://example.org/{SECRET}</identifier><description>
        <condition>裂<fileId>{written}</fileId></condition>
        <notes>全形<fileId>1.jpg</fileId></notes></description></antiqua>""",
        "utf-8",
    )
    workspace = ingested(
        configure(tmp_path, {"m": {"paths": ["a.xml"], "private": ["identifier"]}})
    )
    with workspace.local["m"].store() as store:
        stored = store.get("a").record
    assert SECRET in stored.url and len(stored.pictures) == 2
    shown = (await Gateway(workspace).record("m", "a")).record
    assert (shown.url, shown.thumbnail, shown.pictures) == (None, None, ("file:1.jpg",))
