"""Harvests, and the faults that real servers have."""

import gzip
import subprocess
import threading
import time
from dataclasses import replace
from email.utils import formatdate
from types import SimpleNamespace

import pytest

from connectors import oai
from connectors.oai import harvest as harvesting
from connectors.oai import replies
from gateway.config import load_config
from indexers.reconcile import reconcile
from indexers.report import Progress, Summary
from indexers.store import Store
from profiles.errors import SettingsError
from profiles.profile import load_profile
from tests.oai.providers import DATE, deleted, error, item, page, providing
from tests.support.gateways import TONGCHA, configure, tongcha
from tests.support.needs import shared

FIRST = {"metadataPrefix": "oai_dc"}
PROFILE = load_profile()


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    """The waits that were asked for, which are not really waited."""
    asked = []
    monkeypatch.setattr(replies, "time", SimpleNamespace(sleep=asked.append, time=time.time))
    return asked


@pytest.fixture
def harvest(provider, tmp_path):
    def run(*answers, prune=False, **keys):
        provider.replies, provider.asked = list(answers), []
        feed = oai.feed(replace(oai.OaiSettings(provider.url), **keys), tmp_path, PROFILE)
        with Store(tmp_path / "store.sqlite") as store:
            reconcile(store, feed, summary := Summary(), Progress(), prune)
            titles = {s.id: s.record.title for s in store.since() if s.record}
        said = "\n".join(map(str, summary.problems))
        return SimpleNamespace(
            titles=titles, ids="".join(sorted(titles)), said=said, **summary.to_data()
        )

    return run


def test_a_token_goes_back_unchanged(harvest, provider):
    token = "a=1&b=2+3 %41/頁#"
    assert harvest(page("a", token=token), page("b")).ids == "ab"
    assert provider.asked == [FIRST, {"resumptionToken": token}]


def test_a_token_that_the_server_did_not_escape_is_read(harvest, provider):
    assert harvest(page("a", token="a=1&b=2+3").replace("&amp;", "&"), page("b")).ids == "ab"
    assert provider.asked[1] == {"resumptionToken": "a=1&b=2+3"}


@pytest.mark.parametrize(("granularity", "since"), [(None, DATE), ("YYYY-MM-DD", DATE[:10])])
def test_the_next_run_asks_from_the_start_of_the_last(harvest, provider, granularity, since):
    provider.granularity = granularity or provider.granularity
    harvest(page("a", "b", token="1"), page("c", date="2024-05-09T00:00:00Z"))
    done = harvest(page(item("a", "new"), deleted("b"), deleted("never seen"), "d"))
    assert provider.asked == [FIRST | {"from": since}]
    assert done.titles == {"a": "new", "c": "c", "d": "d"}
    assert (done.added, done.changed, done.removed) == (1, 1, 1)


@pytest.mark.parametrize(
    ("stamps", "since"),
    [
        (["2024-05-01T10:00:00Z", "2024-04-01T00:00:00Z"], "2024-05-01T10:00:01Z"),
        (["2024-04-30", "2024-04-01"], "2024-05-01T00:00:00Z"),
        (["2024-05-06", "2024-04-01"], DATE),
        (["2024-04-01", "9999-12-31"], DATE),
        (["2024-04-01", "yesterday"], DATE),
    ],
)
def test_a_change_that_the_server_shows_late_is_asked_for(harvest, provider, stamps, since):
    first, second = (
        item(id).replace("</header>", f"<datestamp>{stamp}</datestamp></header>")
        for id, stamp in zip("ab", stamps, strict=True)
    )
    harvest(page(first, token="1"), (403, {}, ""))
    harvest(page(second))
    for _ in range(2):
        harvest(error("noRecordsMatch").replace(DATE, "2024-06-01T00:00:00Z"))
        assert provider.asked == [FIRST | {"from": since}]


def test_a_server_that_refuses_its_own_granularity_gets_days(harvest, provider):
    harvest(page("a"))
    assert harvest(error("badArgument"), page("b")).ids == "ab"
    assert [asked["from"] for asked in provider.asked] == [DATE, DATE[:10]]


def test_sets_and_the_prefix_are_asked_for(harvest, provider):
    keys = {"sets": ("x", "y:z"), "metadata_prefix": "qdc", "url": provider.url + "?key=1&verb=No"}
    assert harvest(page("a", "b"), page("b", "c"), **keys).added == 3
    assert provider.asked == [{"key": "1", "metadataPrefix": "qdc", "set": s} for s in ("x", "y:z")]
    assert harvest(page("a", "b"), set="x").ids == "ab"
    assert provider.asked == [FIRST | {"set": "x"}]


def test_an_earlier_sets_records_go_once_the_new_set_lists_any(harvest):
    harvest(page("a"), set="x")
    assert harvest(error("noRecordsMatch"), set="y").ids == "a"
    assert harvest(page("b"), set="y").ids == "b"


def test_a_repeating_token_stops_with_an_error(harvest, provider):
    done = harvest(page("a", token="1"), page("b", token="2"), page("c", token="1"), page("d"))
    assert done.failed and "repeats the resumption token '1'" in done.said
    assert done.ids == "abc"
    assert not harvest(page("a")).failed
    assert provider.asked == [FIRST]


def test_new_tokens_without_new_records_come_to_an_end(harvest, monkeypatch):
    monkeypatch.setattr(harvesting, "MOST_IDLE_PAGES", 3)
    done = harvest(*(page("a", token=str(n)) for n in range(9)))
    assert done.failed and "3 pages without a new record" in done.said


def test_an_expired_token_loses_and_duplicates_nothing(harvest):
    start = page("a", "b", token="1")
    done = harvest(start, error("badResumptionToken"), start, page("c"))
    assert (done.ids, done.added, done.changed, done.failed) == ("abc", 3, 0, False)


def test_tokens_that_always_expire_end_in_an_error(harvest, provider):
    done = harvest(*[page("a", token="1"), error("badResumptionToken")] * 9)
    assert done.failed and len(provider.asked) == 8


@pytest.mark.parametrize("status", [503, 429])
def test_a_busy_server_is_waited_for(harvest, pauses, status):
    later = formatdate(time.time() + 300, usegmt=True)
    busy = [(status, {"Retry-After": after}, "busy") for after in ("7", later)]
    assert harvest(page("a", token="1"), *busy, page("b"), retries=0).ids == "ab"
    assert pauses == [7, pytest.approx(300, abs=60)]


def test_waiting_has_limits(harvest, pauses):
    assert "longer than max_wait" in harvest((503, {"Retry-After": "9999"}, "")).said
    assert "still busy" in harvest(*[(503, {"Retry-After": "1"}, "")] * 20).said
    assert pauses == [1] * 10


def test_passing_faults_are_tried_again(harvest, pauses):
    done = harvest((502, {}, ""), page("a", "b")[:-80], lambda handler: None, page("a", "b"))
    assert (done.ids, done.said, pauses) == ("ab", "", [0.5, 1, 2])


def test_an_empty_page_with_a_token_goes_on(harvest):
    assert harvest(page(token="1"), page("a", token="2"), page(token="3"), page("b")).ids == "ab"


@pytest.mark.parametrize("status", [200, 404])
def test_no_records_match_is_no_error(harvest, status):
    harvest(page("a"))
    done = harvest((status, {}, error("noRecordsMatch")))
    assert (done.ids, done.failed, done.said) == ("a", False, "")


@pytest.mark.parametrize("character", ["\x0b", "\x00", "&#x1;", "\uffff"])
def test_a_control_character_does_not_lose_the_page(harvest, character):
    done = harvest(page("a", item("b", f"瓷{character}瓶"), token="1"), page("c"))
    assert (done.ids, done.errors, done.titles["b"].replace(" ", "")) == ("abc", 0, "瓷瓶")


def test_an_encoding_mends_what_was_harvested_in_a_wrong_one(harvest, provider):
    reply = page(item("a", "Ωμέγα")).encode("iso-8859-7")
    assert "set `encoding`" in harvest(reply).said
    done = harvest(reply, encoding="iso-8859-7")
    assert (done.titles, done.said, provider.asked) == ({"a": "Ωμέγα"}, "", [FIRST])


def test_a_broken_record_does_not_lose_the_page(harvest):
    done = harvest(page("a", item("b", "<i>open"), "c", token="1"), page("d"))
    assert (done.ids, done.errors, done.failed) == ("acd", 1, False)


def test_a_scripts_warnings_around_the_reply_are_passed_over(harvest):
    assert harvest(f"<br /><b>Notice</b>: undefined\n{page('a')}\nlate notice <").ids == "a"


@pytest.mark.parametrize(
    ("reply", "said"),
    [
        ("<!DOCTYPE html><title>Sign in</title><p>a<br>b", "an HTML page titled 'Sign in'"),
        ('{"error": 1}', "something that is not OAI-PMH"),
        ((403, {}, "no"), "HTTP status 403"),
        (error("cannotDisseminateFormat"), "cannotDisseminateFormat: so it says"),
        (page("a", "b" * 30_000), "larger than 10,485 bytes"),
        (gzip.compress(page("b" * 900_000).encode(), mtime=0), "larger than 10,485 bytes"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_useless_reply_is_named(harvest, reply, said):
    done = harvest(reply, max_reply_mb=0.01)
    assert done.failed and said in done.said


def test_a_compressed_reply_is_read(harvest):
    assert (
        harvest((200, {"Content-Encoding": "gzip"}, gzip.compress(page("a").encode()))).ids == "a"
    )


def test_a_trickling_reply_is_cut_off(harvest):
    def trickle(handler):
        handler.wfile.write(b"HTTP/1.1 200 OK\r\nX: ")
        for _ in range(3000):
            handler.wfile.write(b"x")
            time.sleep(0.02)

    assert "no whole answer within 0.3 s" in harvest(trickle, reply_timeout=0.3, retries=0).said


def test_redirects_stay_on_the_configured_server(harvest):
    moved = (302, {"Location": "/moved"}, "")
    assert harvest(moved, page("a")).ids == "a"
    assert "more than 3 times" in harvest(*[moved] * 9).said
    with providing() as other:
        assert "another server" in harvest((302, {"Location": other.url}, "")).said
        assert other.asked == []


def test_credentials_come_from_the_environment(harvest, provider, monkeypatch):
    keys = {"username_env": "OAI_TEST_USER", "password_env": "OAI_TEST_WORD"}
    assert "OAI_TEST_USER is not set" in harvest(page("a"), **keys).said
    monkeypatch.setenv("OAI_TEST_USER", "a")
    monkeypatch.setenv("OAI_TEST_WORD", "b")
    harvest(page("a"), **keys)
    assert provider.headers["Authorization"] == "Basic YTpi"


@pytest.fixture
def a_week_later(harvest, provider, monkeypatch):
    """Three records from a server that reports no deletions, and a full harvest that is due."""
    provider.deletions = "no"
    harvest(page("a", "b", "c"))
    assert harvest(page("a")).ids == "abc" and "from" in provider.asked[0]
    monkeypatch.setattr(harvesting, "time", SimpleNamespace(time=lambda: time.time() + 8 * 86_400))


def test_a_full_harvest_deletes_what_is_no_longer_listed(harvest, provider, a_week_later):
    assert harvest(page("a", token="1"), page("c")).ids == "ac"
    assert provider.asked[0] == FIRST


@pytest.mark.parametrize(
    "answers",
    [
        [page("a", token="1"), (500, {}, "")],
        [page("a", token="1"), "<html>down</html>"],
        [page("a", token="1"), error("noRecordsMatch")],
        [page("a", token="1", size=3), page()],
        [error("noRecordsMatch")],
    ],
    ids=range(5),
)
def test_a_failed_or_doubtful_full_harvest_deletes_nothing(harvest, a_week_later, answers):
    assert harvest(*answers, prune=True).ids == "abc"


def test_a_resumed_full_harvest_leaves_deleting_to_the_next(harvest, provider, a_week_later):
    assert harvest(page("a", token="1")).failed
    assert harvest(page("c")).ids == "abc"
    assert provider.asked == [{"resumptionToken": "1"}]
    assert harvest(page("a", "c")).ids == "ac"


@pytest.mark.parametrize("refusal", [error("badResumptionToken"), "<html>lost session</html>"])
def test_a_token_that_is_stale_at_the_next_run_starts_the_list_again(harvest, provider, refusal):
    harvest(page("a", token="1"))
    done = harvest(refusal, page("a", token="2"), page("b"))
    assert (done.ids, done.failed, provider.asked[1]) == ("ab", False, FIRST)


def test_a_killed_harvest_goes_on_where_it_was(provider, tmp_path):
    configure(tmp_path, {"far": {"connector": "oai", "url": provider.url}})
    reached = threading.Event()
    provider.replies = [page("a", token="1"), lambda _: (reached.set(), ingest.wait())]
    with subprocess.Popen([TONGCHA, "ingest"], cwd=tmp_path) as ingest:
        assert reached.wait(120)
        ingest.kill()
    provider.replies = [page("b", date="2030-01-01T00:00:00Z"), error("noRecordsMatch")]
    for _ in range(2):
        assert "far: 2 records" in tongcha("ingest", cwd=tmp_path).stdout
    assert provider.asked[2:] == [{"resumptionToken": "1"}, FIRST | {"from": DATE}]


@pytest.mark.parametrize(
    ("name", "records", "token"),
    [
        ("erasmus-1", 16, None),
        ("erasmus-2", 79, None),
        ("oai-caltech", 100, "archive/100/1704605/oai_dc"),
        ("harvard-mods", 10, "AoEuYXJuMDAwMDdjMDAwMTE=:botanicals:10:mods"),
    ],
)
def test_recorded_replies_are_harvested(harvest, provider, name, records, token):
    done = harvest(shared(f"data/formats/oai/{name}.xml").read_bytes(), page())
    assert (done.added, done.errors) == (records, 0)
    assert all(done.titles.values())
    assert provider.asked[-1].get("resumptionToken") == token


def test_a_provider_is_recognised(provider):
    assert oai.identify(provider.url)["name"] == "圖書館"
    with providing() as stopped:
        pass
    assert oai.identify(stopped.url) is None


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"url": "file:///a"}, "far.url: give the server's http"),
        ({"url": "http://a:b@127.0.0.1/"}, "far.url: keep credentials out"),
        ({"full_every": "often"}, "far.full_every: 'often' is no length of time"),
        ({"encoding": "big6"}, "far.encoding: 'big6' is not a known"),
        ({"every": "6"}, "far.every: '6' is no length of time"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, keys, said):
    table = {"connector": "oai", "url": "http://127.0.0.1/oai"} | keys
    with pytest.raises(SettingsError, match=said):
        load_config(configure(tmp_path, {"far": table}))
