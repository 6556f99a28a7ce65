import pytest

from tests.files.reading import read_paths, save


@pytest.fixture
def read(tmp_path):
    """Save a file and read it as a repository of its own."""

    def read(name, content, **settings):
        save(tmp_path, name, content)
        return read_paths(tmp_path, name, **settings)

    return read
