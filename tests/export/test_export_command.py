"""`tongcha export`, as an operator runs it."""

import json

import pytest

from connectors.formats.marc.read import from_iso2709
from gateway.commands.export import FORMAT_NAMES
from tests.support.gateways import configure, ingested, record, tongcha

SECRETS = ("九萬元", "有裂痕", "三號櫃")


@pytest.fixture(scope="module")
def museum(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    censer = record(
        "c1",
        "掐絲琺瑯爐",
        "antiqua",
        date_created="清康熙",
        description_acquisition_acqPrice=SECRETS[0],
        description_condition=SECRETS[1],
        identifier_callNumber=SECRETS[2],
    )
    coins = [record(n, "元豐通寶", date_created=str(1078 + n % 8)) for n in range(25)]
    configure(folder, {"palace": [censer], "coins": coins})
    tables = {
        "palace": {"paths": ["palace.jsonl"], "private": ["identifier.callNumber"]},
        "coins": {"paths": ["coins.jsonl"]},
    }
    ingested(configure(folder, tables, limits={"page_size": 10}))
    return folder


def exported(museum, *arguments):
    done = tongcha("export", *arguments, "-f", "jsonl", cwd=museum, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize("name", FORMAT_NAMES)
def test_private_values_stay_out_of_every_format(museum, name):
    done = tongcha("export", "--format", name, cwd=museum, check=True)
    assert "掐絲琺瑯爐" in done.stdout and done.stderr.startswith("26 records written")
    assert not any(secret in done.stdout for secret in SECRETS)


@pytest.mark.parametrize("selection", [["palace"], ["-q", "掐丝珐琅"]])
def test_the_operator_can_ask_for_private_values(museum, selection):
    for options, count in (([], 0), (["--private"], 3)):
        (censer,) = exported(museum, *selection, *options)
        assert sum(field["value"] in SECRETS for field in censer["fields"]) == count


def test_a_search_is_written_whole_and_in_order_over_several_pages(museum):
    coins = exported(museum, "-q", "通寶", "--from", "1079", "--sort", "date")
    assert sorted(int(coin["id"]) for coin in coins) == [n for n in range(25) if n % 8]
    years = [coin["dc"]["date"] for coin in coins]
    assert years == sorted(years)


def test_marc_can_be_big5(museum, tmp_path):
    options = ["-f", "cmarc", "--encoding", "big5", "-o", tmp_path / "a.mrc"]
    tongcha("export", "palace", *options, cwd=museum, check=True)
    data = (tmp_path / "a.mrc").read_bytes()
    assert "掐絲琺瑯爐".encode("big5") in data and from_iso2709(data).id == "c1"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["palase"], "did you mean 'palace'?"),
        (["--filter", "colour:red"], "there is no facet"),
        (["--encoding", "big5"], "csv is always UTF-8"),
    ],
)
def test_a_failed_export_leaves_the_earlier_file(museum, tmp_path, arguments, said):
    (tmp_path / "a.csv").write_text("earlier")
    done = tongcha("export", *arguments, "-o", tmp_path / "a.csv", cwd=museum)
    assert done.returncode and said in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_repository_that_was_never_ingested_is_named(tmp_path):
    configure(tmp_path, {"new": [record(1, "鼎")]})
    done = tongcha("export", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (1, "") and "tongcha ingest new" in done.stderr


@pytest.mark.parametrize(
    ("output", "cause"), [("palace.jsonl", "is one of the files of palace"), ("a.xlsx", "use .csv")]
)
def test_neither_a_source_nor_a_misleading_name_is_written(museum, output, cause):
    done = tongcha("export", "palace", "-o", output, cwd=museum)
    assert done.returncode and cause in done.stderr
    assert "acqPrice" in (museum / "palace.jsonl").read_text("utf-8")
    assert not (museum / "a.xlsx").exists()
