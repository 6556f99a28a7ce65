"""Result sets over time, failing repositories, character sets and limits."""

import asyncio
from dataclasses import replace

import pytest
from lxml import etree

from connectors.z3950 import negotiation, oids
from connectors.z3950.apdus import (
    CloseReason,
    DeleteRequest,
    DeleteStatus,
    PresentStatus,
    ScanRequest,
    ScanStatus,
    SetStatus,
    SortRequest,
    SortStatus,
    encode,
)
from connectors.z3950.negotiation import Proposal, Selection
from connectors.z3950.retrieval import Composition, SortKey, Specification
from connectors.z3950.rpn import ComplexValue, Operation, Operator
from gateway.config import load_config
from gateway.doors.z3950.charsets import Charsets
from gateway.search import Gateway
from profiles.errors import SettingsError, TongchaError
from tests.support.gateways import build, configure, record, write_records
from tests.support.yaz import conditions, counts, yaz_client, zoomsh
from tests.z3950.conftest import ART, COINS
from tests.z3950.wire import ids, init, opened, search, term

COIN_IDS = [coin.id for coin in COINS]


async def test_pages_neither_skip_nor_repeat_and_the_first_costs_no_second_search(open_door):
    door = await open_door()
    gateway, client, asked = door.running.gateway, await door.session(), []
    original = gateway.search
    gateway.search = lambda request: asked.append(request) or original(request)
    assert (await client.search(term("元豐"))).count == 45
    pages = [await client.present(1, 10)]
    assert len(asked) == 1
    while pages[-1].next_position:
        pages.append(await client.present(pages[-1].next_position, 8))
    assert [id for page in pages for id in ids(page)] == COIN_IDS


async def test_after_an_ingest_a_set_gives_its_own_records_or_is_gone(open_door, tmp_path):
    door = await open_door()
    client = await door.session()
    for name in ("paged", "operand", "sorted"):
        await client.search(term("元豐"), result_set=name)
    await client.search(term("山水"), result_set="art", databases=("art",))
    write_records(tmp_path / "coins.jsonl", [record("c", "元豐通寶"), *COINS[1:]])
    door.running.gateway.workspace.ingest("coins")

    assert ids(await client.present(result_set="paged")) == COIN_IDS[:10]
    assert (await client.present(11, result_set="paged")).diagnostic.condition == 27
    assert (await client.present(result_set="paged")).diagnostic.condition == 27
    assert (await client.search("operand")).diagnostic.condition == 27
    sort = SortRequest(inputs=("sorted",), output="new", keys=(SortKey("title"),))
    assert (await client.ask(sort)).diagnostics[0].condition == 27
    assert (await client.search(Operation("art", term("元豐"), Operator.OR))).count == 48
    await client.search(term("元豐"))
    assert ids(await client.present(1, 2)) == ["c", "c01"]


async def test_a_value_made_private_is_not_sent_from_an_earlier_set(open_door, tmp_path):
    door = await open_door()
    client = await door.session()
    await client.search(term("功德"))
    assert "游錫堃" in (await client.present()).records[0].record.data.decode()
    configure(tmp_path, {"art": {"paths": ["art.jsonl"], "private": ["creator"]}})
    await door.running.reload()
    assert (await client.present()).diagnostic.condition == 27
    await client.search(term("功德"))
    assert "游錫堃" not in (await client.present()).records[0].record.data.decode()


class Broken:
    async def begin(self, *_):
        raise TongchaError("磁碟故障")

    headings = begin

    async def close(self):
        pass


async def test_a_failing_repository_is_named_and_the_others_still_answer(tmp_path):
    workspace = build(tmp_path, {"art": ART, "coins": COINS, "more": ART}).workspace
    async with opened(Gateway(workspace, {"coins": Broken(), "more": Broken()})) as door:
        client = await door.session()
        answer = await client.search(term("山水"), small_set=10)
        assert (answer.count, answer.set_status) == (3, SetStatus.SUBSET)
        details = [(109, "coins: 磁碟故障"), (109, "more: 磁碟故障")]
        assert [(each.condition, each.detail) for each in answer.diagnostics] == details
        assert sorted(ids(await client.present())) == ["a1", "a2", "a3"]

        again = await client.search("default", result_set="again", databases=("art",))
        assert (again.count, again.set_status) == (3, SetStatus.SUBSET)
        sort = SortRequest(inputs=("again",), output="again", keys=(SortKey("date"),))
        assert (await client.ask(sort)).status == SortStatus.PARTIAL
        scan = await client.ask(ScanRequest(databases=("Default",), start=term("山"), count=2))
        assert (scan.status, scan.returned) == (ScanStatus.CUT_BY_SERVER, 2)
        assert len(scan.entries.diagnostics) == 2
        alone = await client.search(term("山水"), databases=("coins",))
        assert (alone.succeeded, alone.diagnostic.condition) == (False, 109)

        old = await door.session(versions=frozenset({0, 1}))
        assert (await old.search(term("山水"))).diagnostic.detail.isascii()
        output = await asyncio.to_thread(yaz_client, door.address, "find 山水", "show 1+3")
        assert (counts(output), conditions(output)) == ([3], [109, 109])
        assert "Result Set Status: subset" in output
        assert "Records: 3" in output


async def test_sets_are_replaced_deleted_merged_and_dropped_when_too_many(open_door):
    client = await (await open_door(z3950={"result_sets": 3})).session()
    for name, word in (("a", "石濤"), ("b", "元豐"), ("c", "仇英")):
        await client.search(term(word), result_set=name)
    kept = await client.search(term("山水"), result_set="a", replace=False)
    assert kept.diagnostic.condition == 21
    merged = await client.ask(SortRequest(inputs=("a", "c"), output="d", keys=(SortKey("date"),)))
    assert merged.count == 2
    assert ids(await client.present(result_set="d")) == ["a3", "a2"]
    assert (await client.present(result_set="b")).diagnostic.condition == 27

    await client.search(term("x", {1: 9999}), result_set="c")
    deleted = await client.ask(DeleteRequest(result_sets=("a", "b", "c"), reference=b"7"))
    assert (deleted.status, deleted.reference) == (DeleteStatus.NOT_ALL_DELETED, b"7")
    assert [each.status for each in deleted.statuses] == [0, 2, 1]
    assert (await client.ask(DeleteRequest(everything=1))).status == DeleteStatus.SUCCESS
    assert (await client.present(result_set="d")).diagnostic.condition == 30


async def test_responses_keep_to_the_agreed_sizes(open_door):
    long = [record(f"l{n}", "長卷", description="山" * n) for n in (1000, 3000)]
    door = await open_door({"coins": COINS, "long": long}, limits={"page_size": 30})
    client = await door.session(message_size=2000, record_size=5000)
    await client.search(term("元豐"))
    page = await client.present(1, 45)
    assert page.present_status == PresentStatus.CUT_BY_MESSAGE_SIZE
    assert 1000 < len(encode(page)) <= 2000
    assert ids(page) == COIN_IDS[: page.next_position - 1]

    await client.search(term("長卷"))
    assert [named.record.condition for named in (await client.present()).records] == [16, 17]
    assert ids(await client.present(1, 1)) == ["l1000"]

    roomy = await door.session(message_size=1 << 30)
    assert roomy.agreed.message_size == 1 << 23
    await roomy.search(term("元豐"))
    page = await roomy.present(1, 1 << 40)
    assert (page.returned, page.present_status) == (30, PresentStatus.CUT_BY_SERVER)


@pytest.mark.parametrize(("name", "codec"), [("big5", "cp950"), ("gb18030", "gb18030")])
async def test_a_listener_can_be_set_to_a_legacy_character_set(open_door, name, codec):
    door = await open_door(z3950={"query_charset": name, "record_charset": name})
    searches = ["search 功德蓋世", "search 許道寧", "search 山水", "search 游錫&#x5803;"]
    for encoding in (codec, "utf-8"):
        output = await asyncio.to_thread(zoomsh, door.address, *searches, encoding=encoding)
        assert counts(output) == [1, 1, 3, 1]
    client = await door.session()
    await client.search(term("功德".encode(codec)))
    xml = etree.fromstring((await client.present()).records[0].record.data)
    assert xml.findtext("creator") == "游錫堃"
    marc = await client.present(syntax=oids.UNIMARC, elements="F")
    assert "功德蓋世碑".encode(codec) in marc.records[0].record.data


@pytest.mark.parametrize(
    ("proposal", "selection", "query", "records"),
    [
        (Proposal(("KOI8-R", "Big5", "UTF-8"), False), Selection("Big5", False), "cp950", "utf-8"),
        (Proposal(("GB2312",), True), Selection("GB2312", True), "gb2312", "gb2312"),
        (Proposal(("KOI8-R",), True), Selection("", False), "utf-8", "utf-8"),
        (Proposal(), Selection(), "utf-8", "utf-8"),
    ],
)
async def test_the_first_known_set_is_agreed(open_door, proposal, selection, query, records):
    client = await (await open_door()).session(other=negotiation.information(proposal))
    assert negotiation.selection(client.agreed) == selection
    assert (await client.search(term("功德".encode(query)))).count == 1
    [named] = (await client.present(syntax=oids.SUTRS, elements="B")).records
    assert "功德".encode(records) in named.record.data


async def test_messages_split_at_any_byte_or_sent_together_are_answered(open_door):
    door = await open_door()
    data = encode(init()) + encode(search(term("山水", {1: 4}), reference=b"ref"))
    client = await door.connect()
    for at in range(len(data)):
        client.writer.write(data[:at])
        await asyncio.sleep(0.002)
        assert (await client.ask(data[at:])).accepted
        answer = await client.read()
        assert (answer.count, answer.reference) == (3, b"ref")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"GET / HTTP/1.1\r\n\r\n", "not a Z39.50 message"),
        (b"\xb4\x84\x7f\xff\xff\xff", "longer than 65,536 bytes"),
        (b"\xb4\x80" + b"\xa1\x80" * 2000, "nested more than 400 deep"),
        (b"\xb4\x00", "lacks its message size"),
        (encode(search(term("x"))), "starts with Init"),
    ],
    ids=range(5),
)
async def test_a_bad_message_closes_only_its_own_connection(open_door, data, message):
    door = await open_door()
    good, bad = await door.session(), await door.connect()
    close = await bad.ask(data)
    assert close.reason == CloseReason.PROTOCOL_ERROR
    assert message in close.message
    assert await bad.read() is None
    assert (await good.search(term("山水"))).count == 3


async def test_a_client_with_no_version_in_common_is_turned_away(open_door):
    client = await (await open_door()).connect()
    assert not (await client.ask(init(versions=frozenset({5})))).accepted
    assert await client.read() is None


async def test_an_idle_or_stalled_connection_is_closed(open_door):
    door = await open_door(z3950={"idle_timeout": 0.5})
    idle, stalled = await door.session(), await door.connect()
    stalled.writer.write(encode(init())[:5])
    for client in (idle, stalled):
        assert (await client.read()).reason == CloseReason.LACK_OF_ACTIVITY


async def test_connections_beyond_the_limit_are_refused_until_one_ends(open_door):
    door = await open_door(z3950={"connections": 2})
    first, _ = await door.session(), await door.session()
    assert (await (await door.connect()).ask(init())).reason == CloseReason.RESOURCES
    first.writer.write_eof()
    assert await first.read() is None
    assert (await (await door.session()).search(term("山水"))).count == 3


async def test_clients_are_told_of_a_shutdown(tmp_path):
    async with opened(build(tmp_path, {"art": ART})) as door:
        client = await door.session()
        door.clients.clear()
    assert (await client.read()).reason == CloseReason.SHUTDOWN
    client.writer.close()


async def test_odd_but_well_formed_requests_get_diagnostics(open_door):
    client = await (await open_door()).session()
    twice = replace(
        term("x"), attributes=term("", {1: 4}).attributes + term("", {1: 21}).attributes
    )
    assert (await client.search(twice)).diagnostic.condition == 123
    assert (await client.search(term("山水", {1: ComplexValue(("nothing", 4))}))).count == 3
    assert (await client.search(term("x", {1: ComplexValue((4,) * 9)}))).diagnostic.condition == 246
    assert (await client.search(term("x"), result_set="n" * 201)).diagnostic.condition == 128
    assert (await client.search(term("x"), databases=("\udcff\x1b",))).diagnostic.condition == 235
    assert (await client.search(term("\ufdd0"))).diagnostic.condition == 125
    answer = await client.search(term("山水"), small_set=5, syntax=oids.GRS1)
    assert (answer.succeeded, answer.count, answer.diagnostic.condition) == (True, 3, 239)
    assert (await client.present(1, -1)).diagnostic.condition == 13
    assert (await client.present(1, 0)).returned == 0


@pytest.mark.parametrize(
    "table",
    [{"query_charset": "marc-8"}, {"record_charset": "x"}, {"result_sets": 1}, {"idle_timeout": 0}],
)
def test_a_bad_setting_is_named(tmp_path, table):
    with pytest.raises(SettingsError, match=f"z3950.{next(iter(table))}"):
        load_config(configure(tmp_path, {}, z3950=table))


@pytest.mark.parametrize(
    ("text", "codec"), [("螭杯", "gb18030"), ("鋬匜", "gb18030"), ("韞帖", "cp950")]
)
def test_a_legacy_term_that_is_also_valid_utf8_stays_itself(text, codec):
    assert text.encode(codec).decode("utf-8") != text
    assert Charsets(codec).read(text.encode(codec)) == text


async def test_a_composition_chooses_schema_size_and_syntax(open_door):
    client = await (await open_door()).session()
    await client.search(term("功德"))

    async def present(schema):
        generic = Specification(schema=schema, elements="B")
        composition = Composition(generic=generic, syntaxes=(oids.GRS1, oids.XML))
        return await client.present(elements=None, syntax=None, composition=composition)

    assert ids(await present("mici")) == ["a4"]
    assert (await present("mods")).diagnostic.condition == 1066
