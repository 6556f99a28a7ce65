"""The door in front of live targets: here, another gateway's door."""

from connectors.z3950.apdus import PresentStatus, ScanRequest, SortRequest, SortStatus
from connectors.z3950.retrieval import SortKey
from tests.support.gateways import configure, record
from tests.z3950.conftest import ART
from tests.z3950.wire import ids, term


def far(server, **settings):
    return {"connector": "z3950", "address": f"{server.z3950}/錢幣", "timeout": 60} | settings


async def test_a_live_targets_records_are_counted_and_paged_with_the_local_ones(
    open_door, shelf_server
):
    door = await open_door({"near": [record("n", "元豐通寶")], "far": far(shelf_server)})
    client = await door.session()
    answer = await client.search(term("元豐", {1: 4}))
    assert (answer.count, answer.set_status) == (46, None)
    pages = [await client.present(start, 10) for start in range(1, 47, 10)]
    found = [id for page in pages for id in ids(page)]
    assert len(found) == len(set(found)) == 46
    scan = await client.ask(ScanRequest(databases=("far",), start=term("元"), count=1))
    assert scan.entries.diagnostics[0].condition == 1025


async def test_what_a_live_target_holds_back_is_said(open_door, shelf_server):
    client = await (await open_door({"far": far(shelf_server, max_records=20)})).session()
    assert (await client.search(term("元豐", {1: 4}))).count == 45
    page = await client.present(19, 5)
    assert (page.returned, page.present_status) == (3, PresentStatus.CUT_BY_SERVER)
    assert page.records[2].record.condition == 14
    assert "first 20" in page.records[2].record.detail
    sort = await client.ask(SortRequest(inputs=("default",), output="s", keys=(SortKey("date"),)))
    assert (sort.status, sort.diagnostics[0].condition) == (SortStatus.PARTIAL, 33)


async def test_a_gateway_that_lists_itself_counts_nothing_twice(open_door, tmp_path):
    door = await open_door({"art": ART})
    itself = {"connector": "z3950", "address": f"{door.address}/Default", "timeout": 60}
    configure(tmp_path, {"art": {"paths": ["art.jsonl"]}, "itself": itself}, timeout=120)
    await door.running.reload()
    answer = await (await door.session()).search(term("山水"))
    assert (answer.count, answer.set_status) == (3, None)
    await door.running.gateway.close()
