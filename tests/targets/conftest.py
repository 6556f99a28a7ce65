from itertools import count

import pytest

from tests.support.gateways import build, record
from tests.support.zebra import index, palace_records, zebrasrv, ztest

#: Model-written. In Big5, 許, 功 and 蓋 end in a backslash.
BOOKS = [
    record("b1", "東坡樂府", creator="蘇軾", identifier_isbn="957-08-1690-2"),
    record("b2", "龙文化研究", creator="許功蓋", date_created="1990"),
    record("b3", "龍紋圖典", creator="游錫堃", date_created="1701"),
    record("b4", 'The "Art" of War', creator="Sunzi"),
]


@pytest.fixture(scope="session")
def enamels():
    return palace_records("objects-enamels", 300)


@pytest.fixture(scope="session")
def zebra_folder(tmp_path_factory, enamels):
    folder = tmp_path_factory.mktemp("zebra")
    index(folder, {"Default": enamels, "books": BOOKS})
    return folder


@pytest.fixture(scope="session")
def zebra(zebra_folder):
    with zebrasrv(zebra_folder) as server:
        yield server


@pytest.fixture(scope="session")
def big5_zebra(zebra_folder):
    """Like a Taiwanese library's: Big5 queries, and records in MARC-8 with EACC."""
    with zebrasrv(zebra_folder, marc="marc8", query_encoding="big5") as server:
        yield server


@pytest.fixture(scope="session")
def yaz(tmp_path_factory):
    with ztest(tmp_path_factory.mktemp("ztest")) as server:
        yield server


@pytest.fixture(params=["sru", "z3950"])
def protocol(request):
    return request.param


@pytest.fixture
async def gateway_of(tmp_path):
    """Builds gateways over repositories, each in a new folder unless one is named."""
    gateways, numbers = [], count()

    def make(repositories, folder=None, **settings):
        folder = tmp_path / (folder or str(next(numbers)))
        gateways.append(build(folder, repositories, **{"timeout": 60} | settings))
        return gateways[-1]

    yield make
    for gateway in gateways:
        await gateway.close()
