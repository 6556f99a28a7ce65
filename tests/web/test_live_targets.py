"""What the page does about live targets."""

import re
from html import unescape
from urllib.parse import quote, urljoin
from urllib.request import Request, urlopen

import pytest

from connectors.sru.replies import meaning
from connectors.targets import failures
from connectors.targets.catalogue import CANNOT_LIST, lacks_point
from connectors.targets.settings import TargetSettings
from connectors.targets.wording import worded
from gateway.doors.web.languages import Translator
from gateway.doors.web.pages import PAGES
from gateway.doors.web.remarks import remark
from profiles.query import Term


def fetched(url):
    with urlopen(Request(url, headers={"Accept": "text/html"}), timeout=60) as reply:
        return reply.read().decode()


@pytest.mark.parametrize("rest", ['data-stream="(.*?)"', 'id="whole" href="(.*?)"'])
def test_a_slow_target_is_asked_once_for_a_page_and_its_rest(late, rest):
    site, library = late
    library.asked.clear()
    early = fetched(f"{site.url}/?q={quote('山水')}")
    assert "遠方的山水" not in early
    library.answer()
    assert "遠方的" in fetched(urljoin(site.url, unescape(re.search(rest, early)[1])))
    assert len(library.asked) == 1


def test_the_page_says_why_a_target_is_missing_and_that_records_are_merged(late):
    site, library = late
    library.answer()
    page = site.get(q="山水")
    assert re.search("無法連線：對方拒絕連線", page.texts("//*[@id='missing']//li")[0])
    assert page.texts("//*[@id='merged']") == ["同一件藏品的紀錄已合併顯示"]
    assert not page.texts("//p[@class='notice limited']//small")


def test_what_is_said_of_a_target_is_in_the_language_of_the_page():
    def said(text, language="zh-Hant"):
        return remark(str(text), Translator(language, PAGES.messages))

    respelt = worded(Term("龙"), {}, TargetSettings(query_encoding="big5")).notices[0]
    assert said(respelt) == "對方的字元集 big5 沒有「龙」，改以「龍」檢索"
    lacking = said(lacks_point(Term("a", "seal"), meaning(16))).striptags()
    assert lacking == "沒有 seal 這個檢索欄位：SRU 診斷碼 16，unsupported index"
    assert said(CANNOT_LIST) == "無法列出全部紀錄；請輸入檢索詞"
    assert said(failures.oversized(1000), "zh-Hans").startswith("回应超过 1,000")
    assert said(CANNOT_LIST, "en") == CANNOT_LIST
    assert said("it failed: <b>") == '檢索失敗：<span lang="en">&lt;b&gt;</span>'
    assert "<b>" not in said("it has no access point <b>")
