import pytest

from tests.oai.providers import providing


@pytest.fixture
def provider():
    with providing() as running:
        yield running
