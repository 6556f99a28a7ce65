import asyncio
from urllib.parse import quote

import jsonschema
import pytest
from openapi_spec_validator import validate
from yarl import URL

from gateway.config import load_config
from gateway.search import Gateway
from gateway.workspace import Workspace
from tests.support.gateways import build, configure, ingested, record


@pytest.fixture
async def client(client_of, demo_config):
    return await client_of(Gateway(Workspace(load_config(demo_config))))


async def get(client, path, **parameters):
    response = await client.get(f"/api/v1/{path}", params=parameters)
    assert response.status == 200, await response.text()
    return await response.json()


async def test_a_search_is_one_list_over_all_repositories(client):
    body = await get(client, "search", q="開封", facet="repository")
    assert {hit["repository"] for hit in body["hits"]} >= {"paintings", "books"}
    assert body["total"] == sum(each["total"] for each in body["repositories"])
    assert [hit["score"] for hit in body["hits"]] == sorted(
        (h["score"] for h in body["hits"]), reverse=True
    )
    assert (await get(client, "search"))["total"] == 300


async def test_the_openapi_document_is_valid_and_true(client):
    document = await get(client, "openapi.json")
    validate(document)
    author = (await get(client, "authorities", q="和靖先生"))["authorities"][0]
    samples = {
        "search": "search?q=和靖先生 OR 掐丝珐琅&facet=type&explain&limit=3",
        "records/{repository}/{id}": "records/paintings/SAMPLE-P001",
        "suggest": "suggest?q=董",
        "authorities/{id}": f"authorities/{author['id']}",
    }
    routes = {route.resource.canonical for route in client.app.router.routes()}
    assert set(document["paths"]) == {path for path in routes if path.startswith("/api/v1/")}
    for path, operations in document["paths"].items():
        content = operations["get"]["responses"]["200"]["content"]
        if "application/json" in content:
            name = path.removeprefix("/api/v1/")
            body = await (await client.get(f"/api/v1/{samples.get(name, name)}")).json()
            jsonschema.validate(
                body, content["application/json"]["schema"] | {"components": document["components"]}
            )


async def test_authorities_are_looked_up_and_browsed(client):
    (found,) = (await get(client, "authorities", q="和靖先生"))["authorities"]
    assert (found["name"], found) == ("林逋", await get(client, f"authorities/{found['id']}"))
    page = await get(client, "authorities", kind="place", prefix="汴", limit="5")
    assert "開封" in [entry["name"] for entry in page["authorities"]]


@pytest.mark.parametrize(
    ("path", "status", "said"),
    [
        ("search?limit=1001", 400, "limit: give a number from 0 to 1,000"),
        ("search?offset=-1", 400, "offset"),
        ("search?from=清", 400, "from: '清' is not a whole number"),
        ("search?from=2&to=1", 400, "later than"),
        ("search?sort=size", 400, "cannot sort by 'size'"),
        ("search?facet=colour", 400, "no facet 'colour'"),
        ("search?filter=type", 400, "facet:value"),
        ("search?filter=repository:nope", 400, "no repository 'nope'"),
        ("search?repository=book", 400, "did you mean 'books'"),
        ("search?match=some", 400, "all or any"),
        ("search?expand=maybe", 400, "true or false"),
        ("search?q=" + "山" * 2001, 400, "longer than 2,000"),
        ("search?q=" + "-a " * 201, 400, "more than 200 clauses"),
        ("authorities?kind=animal", 400, "kind"),
        ("records/books/nope", 404, "no record 'nope'"),
        ("records/nope/1", 404, "no repository 'nope'"),
        ("nope", 404, "nothing at /api/v1/nope; /api/v1/openapi.json lists the routes"),
        ("search?offset=99999999999", 400, "offset: 99999999999 is too large"),
        ("search?q=%A4%73", 400, "not in UTF-8"),
    ],
    ids=lambda value: str(value)[:30],
)
async def test_errors_are_problem_documents(client, path, status, said):
    response = await client.get(f"/api/v1/{path}")
    body = await response.json()
    assert (response.status, body["status"]) == (status, status)
    assert response.content_type == "application/problem+json"
    assert response.headers["Access-Control-Allow-Origin"] == "*"
    assert said in body["detail"]


@pytest.mark.parametrize("id", ["https://example.org/a/1?b=c#d", "故畫 1/2", "{x}%2F", "a\nb"])
async def test_any_id_has_an_address(client_of, tmp_path, id):
    client = await client_of(build(tmp_path, {"館": [record(id, "鼎")]}))
    url = URL(f"/api/v1/records/{quote('館')}/{quote(id, safe='')}", encoded=True)
    assert (await (await client.get(url)).json())["id"] == id


async def test_only_allowed_origins_may_read(client_of, tmp_path):
    client = await client_of(
        build(tmp_path, {}, server={"allowed_origins": ["https://portal.example"]})
    )
    for origin, allowed in (("https://portal.example",) * 2, ("https://other.example", None)):
        for method in (client.get, client.options):
            response = await method("/api/v1/search", headers={"Origin": origin})
            assert response.ok
            assert response.headers.get("Access-Control-Allow-Origin") == allowed


async def test_only_a_records_own_pictures_are_served(client_of, tmp_path):
    exports = tmp_path / "exports"
    exports.mkdir()
    (exports / "a.png").write_bytes(b"\x89PNG picture")
    (tmp_path / "outside.png").write_bytes(b"\x89PNG secret")
    (exports / "a.csv").write_text("id,title,image\n1,鼎,a.png\n2,簋,../outside.png\n", "utf-8")
    client = await client_of(Gateway(ingested(configure(tmp_path, {"m": {"paths": ["exports"]}}))))
    inside, outside = (await get(client, "search"))["hits"]
    response = await client.get(URL(inside["thumbnail"]).path)
    assert (response.content_type, await response.read()) == ("image/png", b"\x89PNG picture")
    assert outside["thumbnail"] is None
    assert (await client.get("/pictures/0/m/2")).status == 404


async def test_chinese_may_stand_unencoded_in_a_url_as_curl_sends_it(client_of, tmp_path):
    client = await client_of(build(tmp_path, {"m": [record("甲", "山水"), record(2, "山鳥")]}))

    async def answer(target):
        reader, writer = await asyncio.open_connection(client.host, client.port)
        writer.write(b"GET " + target + b" HTTP/1.0\r\n\r\n")
        head, _, body = (await reader.read()).partition(b"\r\n\r\n")
        writer.close()
        return int(head.split()[1]), body.decode()

    assert '"total":1,' in (await answer("/api/v1/search?q=山+%E6%B0%B4".encode()))[1]
    assert "山水" in (await answer("/api/v1/records/m/甲".encode()))[1]
    assert "numberOfRecords>2<" in (await answer("/sru?query=山".encode()))[1]
    assert (await answer("/api/v1/search?q=山".encode("big5")))[0] == 400
