import pytest

from profiles.dates import DateReader


@pytest.fixture(scope="session")
def reader():
    return DateReader()
