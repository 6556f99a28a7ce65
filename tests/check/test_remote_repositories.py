"""`tongcha check` and `tongcha export` on repositories that are harvested or searched live."""

import json

from tests.support.gateways import configure, ingested, record, served, tongcha


def test_another_gateway_is_checked_and_exported_while_it_answers(tmp_path):
    coins = [record(n, "元豐通寶", date_created="待訂" if n else "1078") for n in range(3)]
    theirs = configure(tmp_path / "theirs", {"coins": coins})
    ingested(theirs)
    with served(theirs) as server:
        tables = {
            "harvested": {"connector": "oai", "url": f"{server.url}/oai"},
            "live": {"connector": "sru", "url": f"{server.url}/sru"},
        }
        ingested(configure(tmp_path, tables))
        report = json.loads(tongcha("check", "--json", cwd=tmp_path, check=True).stdout)
        lines = tongcha("export", "live", "-f", "jsonl", cwd=tmp_path, check=True).stdout
    harvested, live = report["checked"]
    assert (harvested["records"], harvested["dates_not_understood"][0]["records"]) == (3, 2)
    assert any("元豐通寶" in finding for finding in live["findings"])
    assert [json.loads(line)["title"] for line in lines.splitlines()] == ["元豐通寶"] * 3

    done = tongcha("export", "live", "-o", "gone.xml", cwd=tmp_path)
    assert done.returncode == 1 and "the export stopped: live" in done.stderr
    assert not (tmp_path / "gone.xml").exists()
    assert tongcha("export", cwd=tmp_path, check=True).stderr.startswith("3 records")
