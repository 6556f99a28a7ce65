import json

import pytest
from click.testing import CliRunner

from gateway.commands.inspect import command
from tests.files.reading import save


@pytest.fixture
def inspect(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, "a.csv", "品名,k1,價格\n冰梅爐,清康熙,900\n雙環瓶,,\n".encode("big5"))
    return lambda *arguments: CliRunner().invoke(command, arguments, catch_exceptions=False)


def test_records_go_to_standard_output_and_remarks_to_standard_error(inspect):
    result = inspect("a.csv", "--map", "k1=date.created")
    first, second = map(json.loads, result.stdout.splitlines())
    assert (first["title"], first["years"], second["years"]) == ("冰梅爐", [1662, 1722], None)
    assert [field["private"] for field in first["fields"]] == [False, False, True]
    assert (result.exit_code, "read as Big5" in result.stderr) == (0, True)


def test_a_repositorys_keys_are_options(inspect):
    result = inspect("a.csv", "--encoding", "big5", "--id", "k1", "--limit", "1")
    assert (json.loads(result.stdout)["id"], result.stderr) == ("清康熙", "")


def test_columns_are_listed_with_their_targets(inspect):
    rows = [line.split()[:3] for line in inspect("a.csv", "--columns").stdout.splitlines()]
    assert ["品名", "title", "冰梅爐"] in rows
    assert ["k1", "-", "清康熙"] in rows


@pytest.mark.parametrize("options", [(), ("--columns",)])
def test_a_file_that_cannot_be_read_fails_and_the_others_are_shown(inspect, tmp_path, options):
    save(tmp_path, "empty.csv", "")
    result = inspect("empty.csv", "a.csv", *options)
    assert (result.exit_code, "冰梅爐" in result.stdout) == (1, True)
    assert "error: empty.csv: the file is empty" in result.stderr
