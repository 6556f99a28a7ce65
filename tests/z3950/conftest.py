from contextlib import AsyncExitStack

import pytest

from tests.support.gateways import build, configure, ingested, record, served
from tests.z3950.wire import opened

# Model-written records.
BOOKS = [
    record(
        "b1",
        "Times",
        creator="Twain, Mark",
        subject="Rivers",
        date="1883",
        identifier="978-0-14-039050-6",
        publisher="Osgood",
        description="A pilot's memoir",
        language="eng",
        type="Text",
    ),
    record(
        "b2", "Times of India", creator="Twain, Mark Junior", subject="Rivers of Asia", date="1900"
    ),
    record("b3", "Hard times", creator="Mark Twain Society", subject="Great rivers", date="1854"),
    record("b4", "Timeshare law", creator="Twainson, Mary", subject="Riverside homes", date="1999"),
    record(
        "b5",
        "Sometimes",
        contributor="Nobody, Ann",
        format="octavo",
        source="Ledger",
        relation="Series nine",
        coverage_spatial="Lisbon",
        rights="Open licence",
    ),
]
ART = [
    record("a1", "山水", creator="許道寧", subject="山水", date="北宋"),
    record("a2", "山水清音圖", creator="石濤", subject="山水畫", date="清康熙"),
    record("a3", "青綠山水", creator="仇英", subject="青綠山水", date="明"),
    record("a4", "功德蓋世碑", creator="游錫堃", format_material="石", date="前221年"),
]
COINS = [record(f"c{n:02}", "元豐通寶", identifier=f"N{99 - n}") for n in range(45)]


def _shelves(folder, engine):
    """`tongcha serve` over the records above."""
    repositories = {"books": BOOKS, "art": ART, "錢幣": COINS}
    path = configure(folder, repositories, timeout=120, engine=engine)
    ingested(path)
    return served(path)


@pytest.fixture(scope="session")
def shelf_server(tmp_path_factory):
    with _shelves(tmp_path_factory.mktemp("shelf"), "whoosh") as server:
        yield server


@pytest.fixture(scope="session")
def tantivy_shelf(tmp_path_factory):
    with _shelves(tmp_path_factory.mktemp("shelf"), "tantivy") as server:
        yield server


@pytest.fixture(params=["shelf_server", "tantivy_shelf"], ids=["whoosh", "tantivy"])
def each_shelf(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
async def open_door(tmp_path):
    """Builds a gateway with these repositories and settings, and opens its door."""
    async with AsyncExitStack() as stack:

        async def start(repositories=None, **settings):
            repositories = repositories or {"art": ART, "coins": COINS}
            gateway = build(tmp_path, repositories, **{"timeout": 120} | settings)
            stack.push_async_callback(gateway.close)
            return await stack.enter_async_context(opened(gateway))

        yield start
