"""Every test here that builds a gateway runs once for each engine."""

from itertools import count

import pytest

from indexers.engines import CLUSTER, ENGINES
from tests.support import gateways, opensearch


@pytest.fixture(scope="session", params=ENGINES)
def engine(request):
    """The configuration's settings that choose an engine."""
    if request.param == CLUSTER:
        with opensearch.installation() as settings:
            yield settings
    else:
        yield {"engine": request.param}


@pytest.fixture
async def build(tmp_path, engine):
    """Builds a gateway from a list of records, or from several repositories by id."""
    built, numbers = [], count()

    def make(repositories, **settings):
        if isinstance(repositories, list):
            repositories = {"main": repositories}
        settings = {"starter_authorities": False, "timeout": 120} | engine | settings
        settings = opensearch.apart(settings)
        built.append(gateways.build(tmp_path / str(next(numbers)), repositories, **settings))
        return built[-1]

    yield make
    for gateway in built:
        await gateway.close()
