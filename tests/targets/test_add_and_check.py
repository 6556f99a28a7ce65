import json
import tomllib

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.config import load_config
from gateway.search import Gateway
from gateway.workspace import Workspace
from profiles.errors import SettingsError
from tests.support.gateways import configure
from tests.support.zebra import free_port


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TONGCHA_CONFIG", raising=False)
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)


def table(folder, id="far"):
    return tomllib.loads((folder / "tongcha.toml").read_text("utf-8"))["repositories"][id]


def test_adding_a_z3950_target_finds_its_character_set(run, big5_zebra, tmp_path):
    added = run("add", "far", big5_zebra.address("books"), "--timeout", "30")
    assert added.exit_code == 0, added.output
    assert "Chinese queries work in big5" in added.stdout
    assert "access points: any, title, creator" in added.stdout
    keys = table(tmp_path)
    assert (keys["connector"], keys["query_encoding"], keys["timeout"]) == ("z3950", "big5", 30)
    assert (keys["record_syntax"], "seal" in keys["lacks"]) == ("marc21", True)
    assert json.loads(run("search", "乐府", "--json").stdout)["hits"][0]["title"] == "東坡樂府"
    assert run("check").exit_code == run("ingest").exit_code == 0
    assert run("add", "far", big5_zebra.address("books")).exit_code == 0
    assert table(tmp_path) == keys
    assert "taken" in run("add", "far", big5_zebra.address()).output


def test_adding_a_url_copied_from_a_browser(run, zebra, tmp_path):
    url = zebra.url() + "?version=1.2&operation=searchRetrieve&query=x&recordSchema=marcxml"
    added = run("add", "far", url, "--setting", "block=20")
    assert "can list its 300 records" in added.stdout
    keys = table(tmp_path)
    assert (keys["connector"], keys["url"]) == ("sru", zebra.url())
    assert (keys["record_schema"], keys["block"]) == ("marcxml", 20)


def test_adding_yaz_ztest(run, yaz, protocol, tmp_path):
    added = run("add", "far", yaz.url() if protocol == "sru" else yaz.address())
    assert "accepts any access point" in added.stdout
    assert table(tmp_path)["connector"] == protocol


def test_adding_an_oai_provider_harvests_it(run, demo_server, tmp_path):
    added = run(
        "add", "far", f"{demo_server.url}/oai?verb=ListRecords&metadataPrefix=oai_dc&set=paintings"
    )
    assert added.exit_code == 0, added.output
    assert (table(tmp_path)["connector"], table(tmp_path)["url"]) == (
        "oai",
        f"{demo_server.url}/oai",
    )
    assert json.loads(run("search", "山", "--json").stdout)["total"] > 0


def test_what_is_no_working_target_is_not_added(run, zebra, demo_server, tmp_path):
    for source, said in {
        f"127.0.0.1:{free_port()}/x": "connection refused",
        f"http://127.0.0.1:{free_port()}/x": "connection refused",
        zebra.address("nope"): "database unavailable",
        f"{demo_server.url}/api/v1/repositories": "neither as OAI-PMH nor as SRU",
        zebra.url().replace("//", "//staff:s3cret@"): "keep credentials out",
        f"staff:s3cret@{zebra.address()}": "keep credentials out",
    }.items():
        refused = run("add", "far", source)
        assert refused.exit_code == 1
        assert said in refused.output
        assert "s3cret" not in refused.output
        assert not (tmp_path / "tongcha.toml").exists()


def test_check_says_which_setting_is_wrong(run, big5_zebra, tmp_path):
    before = configure(tmp_path, {"far": big5_zebra.keys("z3950")}).read_text()
    checked = run("check")
    assert checked.exit_code == 1
    assert 'set query_encoding = "big5"' in checked.stderr
    assert (tmp_path / "tongcha.toml").read_text() == before


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"address": "a b"}, "far.address: write it as"),
        ({"query_encoding": "big6"}, "did you mean 'big5'"),
        ({"record_encoding": "klingon"}, "far.record_encoding"),
        ({"record_syntax": "marc12"}, "did you mean 'marc21'"),
        ({"marc": "danmarc"}, "far.marc"),
        ({"access_points": {"title": "four"}}, "title: give a Use number"),
        ({"access_points": {"titel": 4}}, "far: access_points: .* did you mean 'title'"),
        ({"connections": 0}, "far.connections"),
        ({"password_env": "X"}, "needs a user name"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, keys, said):
    path = configure(tmp_path, {"far": {"connector": "z3950", "address": "127.0.0.1:9"} | keys})
    with pytest.raises(SettingsError, match=said):
        Gateway(Workspace(load_config(path)))
