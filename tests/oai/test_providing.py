"""What /oai answers, checked by the protocol's schema."""

import base64
import json
import time
from contextlib import asynccontextmanager
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
from aiohttp.test_utils import TestClient, TestServer
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from sickle import Sickle

from gateway.config import load_config
from gateway.doors.oai.arguments import Refusal
from gateway.doors.oai.formats import FORMATS
from gateway.doors.oai.tokens import read_token
from gateway.http.application import make_application
from gateway.search import Gateway
from gateway.workspace import Workspace
from indexers.store import Encoded, now
from profiles.profile import load_profile
from tests.export.strategies import wild_records
from tests.sru.asking import api, texts
from tests.support.gateways import configure, ingested, record, write_records
from tests.support.schemas import valid

DC = {"verb": "ListRecords", "metadataPrefix": "oai_dc"}
PROFILE = load_profile()


def asked(server, query):
    query = query if isinstance(query, str) else urlencode(query)
    with urlopen(f"{server.url}/oai?{query}") as response:
        return valid(response.read(), "oai")


def codes(root):
    return [error.get("code") for error in root.iter("{*}error")]


def listed(root):
    headers = root.iter("{*}header")
    return [h[0].text.split(":", 2)[2] + "†" * (h.get("status") == "deleted") for h in headers]


@asynccontextmanager
async def serving(workspace):
    async with TestClient(TestServer(make_application(Gateway(workspace)))) as client:

        async def ask(**arguments):
            response = await client.post("/oai", data=arguments)
            return valid(await response.read(), "oai")

        ask.client = client
        yield ask


def next_second():
    started = now()
    while now() == started:
        time.sleep(0.02)


@pytest.mark.parametrize("prefix", FORMATS)
def test_sickle_harvests_everything(demo_server, prefix):
    found = list(Sickle(f"{demo_server.url}/oai").ListRecords(metadataPrefix=prefix))
    assert len({item.header.identifier for item in found}) == api(demo_server)["total"]
    assert all("title" in item.metadata for item in found)


def test_sickle_uses_the_other_verbs(demo_server):
    sickle = Sickle(f"{demo_server.url}/oai", http_method="POST")
    assert sickle.Identify().baseURL == f"{demo_server.url}/oai"
    assert [f.metadataPrefix for f in sickle.ListMetadataFormats()] == ["oai_dc", "mici", "olac"]
    sets = [found.setSpec for found in sickle.ListSets()]
    assert sets == [found["id"] for found in api(demo_server)["repositories"]]
    for spec in sets:
        headers = list(sickle.ListIdentifiers(metadataPrefix="olac", set=spec))
        assert len(headers) == api(demo_server, repository=spec)["total"]
        one = sickle.GetRecord(identifier=headers[-1].identifier, metadataPrefix="oai_dc")
        assert (one.header.datestamp, one.header.setSpecs) == (headers[-1].datestamp, [spec])


@pytest.mark.parametrize(
    "query",
    [
        *(f"verb={verb}" for verb in ("Identify", "ListSets", "ListMetadataFormats")),
        "verb=ListIdentifiers&metadataPrefix=olac&from=2001-01-01&until=9999-12-31",
        *(f"verb=ListRecords&metadataPrefix={prefix}" for prefix in ("oai_dc", "mici")),
    ],
)
def test_responses_are_valid(demo_server, query):
    assert codes(asked(demo_server, query)) == []


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&set=a", "badArgument"),
        ("verb=Identify&%00=%FF", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc", "badArgument"),
        (f"{urlencode(DC)}&metadataPrefix=mici", "badArgument"),
        (DC | {"from": "2024-02-30"}, "badArgument"),
        (DC | {"from": "2024-01-01T24:00:00Z"}, "badArgument"),
        (DC | {"from": "2024-01-01", "until": "2024-02-01T00:00:00Z"}, "badArgument"),
        (DC | {"from": "2024-02-01", "until": "2024-01-01"}, "badArgument"),
        (DC | {"set": "a b"}, "badArgument"),
        (DC | {"resumptionToken": "a"}, "badArgument"),
        ("verb=ListRecords&resumptionToken=%01%E6%95%85", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=a", "badResumptionToken"),
        (DC | {"metadataPrefix": "ead"}, "cannotDisseminateFormat"),
        (DC | {"set": "nowhere"}, "noRecordsMatch"),
        (DC | {"until": "2001-01-01"}, "noRecordsMatch"),
        (DC | {"verb": "GetRecord", "identifier": 'invalid"id%zz'}, "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=oai:tongcha.localhost:a/b", "idDoesNotExist"),
    ],
)
def test_each_fault_has_its_error(demo_server, query, code):
    root = asked(demo_server, query)
    assert codes(root) == [code]
    assert bool(root.find("{*}request").attrib) == (code not in ("badVerb", "badArgument"))


ANYTHING = st.recursive(st.none() | st.integers() | st.text(max_size=2), st.lists, max_leaves=9)


@given(st.lists(ANYTHING, max_size=8))
def test_a_made_up_token_is_refused(parts):
    with pytest.raises(Refusal):
        read_token(base64.urlsafe_b64encode(json.dumps([1, *parts]).encode()).decode())


@given(wild_records())
def test_any_record_is_written_validly(found):
    for prefix in ("oai_dc", "mici"):
        element = FORMATS[prefix].written(found, PROFILE, "http://127.0.0.1")
        assert len(valid(etree.tostring(element), "oai")) >= bool(found.fields)


async def test_odd_ids_and_names_are_valid_and_private_values_stay(tmp_path):
    odd = record('a b/%2F#"瓶\x01', "瓶\x0b<&", description="機密")
    write_records(tmp_path / "a.jsonl", [odd])
    table = {"paths": ["a.jsonl"], "private": ["description"], "description": "器物"}
    tables = {"故宮": table, "kept": [record(1, "kept")]}
    async with serving(ingested(configure(tmp_path, tables, oai={"withheld": ["kept"]}))) as ask:
        [spec] = texts(await ask(verb="ListSets"), "setSpec")
        [identifier] = texts(await ask(verb="Identify"), "sampleIdentifier")
        assert len(listed(await ask(**DC))) == len(listed(await ask(**DC, set=spec))) == 1
        for prefix in FORMATS:
            arguments = {"verb": "GetRecord", "metadataPrefix": prefix, "identifier": identifier}
            text = await (await ask.client.get("/oai", params=arguments)).text()
            assert "瓶 &lt;&amp;" in text and "機密" not in text
        hidden = await ask(verb="ListMetadataFormats", identifier="oai:tongcha.localhost:kept/1")
        assert codes(hidden) == ["idDoesNotExist"]
        assert b"targetNamespace" in await (await ask.client.get("/oai/mici.xsd")).read()


@pytest.fixture
def config(tmp_path):
    tables = {id: [record(n, f"{id}{n}", rights="公開") for n in range(3)] for id in "ab"}
    return configure(tmp_path, tables, oai={"page_size": 2})


async def test_a_list_outlasts_a_restart_and_misses_no_change_made_meanwhile(config):
    async with serving(workspace := ingested(config)) as ask:
        first = await ask(**DC)
        second = await ask(verb="ListRecords", resumptionToken=texts(first, "resumptionToken")[0])
    assert listed(first) + listed(second) == ["a/0", "a/1", "a/2", "b/0"]
    assert second.find(".//{*}resumptionToken").attrib == {"completeListSize": "6", "cursor": "2"}
    write_records(config.with_name("a.jsonl"), [record(n, f"a{n}", rights="公開") for n in (1, 2)])
    workspace.ingest("a")
    rest, [token] = [], texts(second, "resumptionToken")
    async with serving(workspace) as ask:
        while token:
            root = await ask(verb="ListRecords", resumptionToken=token)
            rest, [token] = rest + listed(root), texts(root, "resumptionToken")
    assert rest == ["a/0†", "b/1", "b/2"]


async def test_a_change_that_a_long_ingest_commits_late_is_not_missed(config):
    workspace = ingested(config)
    async with serving(workspace) as ask:
        with workspace.local["a"].writing() as store, store.transaction():
            store.put("late", "late", "part", Encoded.of(record("late", "late")), "added")
            began = now()
            next_second()
            [since] = texts(await ask(**DC), "responseDate")
        next_second()
        for _ in range(2):
            root = await ask(**DC, **{"from": since})
            assert (listed(root), texts(root, "datestamp")) == (["a/late"], [since])
        earlier = await ask(**DC, set="a", until=began)
        assert earlier.find(".//{*}resumptionToken").get("completeListSize") == "3"


async def test_a_field_that_turns_private_sends_its_records_again(config):
    async with serving(ingested(config)) as ask:
        next_second()
        before = await ask(**DC)
    [since], [token] = texts(before, "responseDate"), texts(before, "resumptionToken")
    config.write_text(
        config.read_text().replace('["a.jsonl"]', '["a.jsonl"]\nprivate = ["rights"]')
    )
    async with serving(Workspace(load_config(config))) as ask:
        after = await ask(**DC, **{"from": since})
        assert after.find(".//{*}resumptionToken").get("completeListSize") == "3"
        assert (texts(before, "rights"), texts(after, "rights")) == (["公開"] * 2, [])
        assert codes(await ask(verb="ListRecords", resumptionToken=token)) == ["badResumptionToken"]


async def test_a_damaged_store_fails_the_list_rather_than_shorten_it(config):
    workspace = ingested(config)
    workspace.local["b"].store_path.write_bytes(b"damaged" * 999)
    async with serving(workspace) as ask:
        response = await ask.client.get("/oai", params=DC)
        assert (response.status, response.headers["Retry-After"]) == (503, "60")


async def test_a_repository_is_empty_until_its_first_ingest(config):
    workspace = Workspace(load_config(config))
    async with serving(workspace) as ask:
        root = await ask(**DC)
        assert codes(root) == ["noRecordsMatch"] and not workspace.local["a"].needs_rebuild()
        workspace.ingest("a")
        assert listed(await ask(**DC, **{"from": texts(root, "responseDate")[0]})) == ["a/0", "a/1"]


async def test_a_gateway_without_repositories_answers(tmp_path):
    async with serving(ingested(configure(tmp_path, {}))) as ask:
        assert codes(await ask(verb="Identify")) == []
        assert codes(await ask(verb="ListSets")) == ["noSetHierarchy"]


def test_another_gateway_harvests_mici_without_loss(demo_server, demo_config, tmp_path):
    table = {"connector": "oai", "url": f"{demo_server.url}/oai", "metadata_prefix": "mici"}
    origin = Workspace(load_config(demo_config))
    with ingested(configure(tmp_path, {"copy": table})).local["copy"].store() as store:
        copies = [(s.record.structure, s.record.fields) for s in store.since()]
    originals = []
    for id, repository in origin.local.items():
        with repository.store() as store:
            originals += [origin.profiles[id].public(s.record) for s in store.since()]
    assert copies == [(found.structure, found.fields) for found in originals]
