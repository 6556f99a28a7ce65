"""The results page, read as HTML."""

import json

import pytest

from tests.support.gateways import served
from tests.web.reading import Site

FACET = "//section[@data-facet='{}']//a"
WAYS = "//ul[@class='ways']/li"


def count_on(link):
    return int(link.xpath(".//*[@class='count']")[0].text.replace(",", ""))


@pytest.mark.parametrize(
    "parameters",
    [
        {"q": "山水", "sort": "-date", "offset": 3},
        {"q": "青花 赤壁", "match": "any", "repository": "paintings,antiquities"},
        {"filter": ["type:繪畫", "type：法書", "dynasty:宋"], "from_": 1000, "to": "１２００"},
        {"cql": "dc.title = 圖 sortBy dc.date"},
        {"q": "蘇東坡", "expand": "false", "facet": "creator"},
        {"q": "青銅器", "narrower": ""},
    ],
)
def test_the_page_takes_the_parameters_of_the_api(demo, parameters):
    body = json.loads(demo.get("/api/v1/search", limit=7, **parameters).body)
    page = demo.get(limit=7, **parameters)
    assert page.total == body["total"] > 0
    assert page.titles == [hit["title"] for hit in body["hits"]]
    assert page.follow("//a[.='圖格']").titles == page.titles


def test_a_hit_shows_its_match_holder_and_date_as_written(demo):
    page = demo.get(q="溪山行旅图", repository="paintings")
    assert page.texts("//li[@class='hit'][1]//h2//mark") == ["谿山行旅圖"]
    assert page.texts("//p[@class='byline']")[0] == "范寬 北宋 11世紀初 1001–1025"
    assert page.texts("//p[@class='holder']")[0] == "國立故宮博物院 · 書畫（示範）"


def test_a_match_outside_the_brief_fields_is_shown_with_its_label(demo):
    assert "題跋印記 宗伯學士" in demo.get(q="宗伯學士").texts("//p[@class='passage']")


def test_the_pages_together_hold_every_hit_once(demo):
    page, seen = demo.get(q="山水", limit=7), []
    while True:
        seen += page.find("//li[@class='hit']//h2/a/@href")
        if not page.find("//a[@rel='next']"):
            break
        page = page.follow("//a[@rel='next']")
    assert len(seen) == len(set(seen)) == page.total > 21
    assert page.follow("//a[@aria-label='第 1 頁']").titles == demo.get(q="山水", limit=7).titles


def test_a_page_past_the_end_leads_back(demo):
    assert demo.get(q="山水", offset=900).follow("//p[@class='nothing']/a").titles


def test_facets_and_bars_lead_to_as_many_records_as_they_say(demo):
    for by in ("dynasty", "century"):
        page = demo.get(q="山水", timeline=by)
        for path in (FACET.format("type"), FACET.format("repository"), "//*[@class='bars']//a"):
            for number, link in enumerate(page.find(path)[:4], 1):
                assert page.follow(f"({path})[{number}]").total == count_on(link)


def test_a_filtered_facet_still_offers_its_other_values(demo):
    page = demo.get(filter="type:绘画")
    other = FACET.format("type") + "[span='法書']"
    assert page.texts(FACET.format("type") + "[@aria-current]/span[1]") == ["繪畫"]
    assert page.follow(other).total == page.total + count_on(page.find(other)[0])
    assert page.follow(FACET.format("type") + "[@aria-current]").total == 300


def test_each_chip_removes_its_own_filter(demo):
    page = demo.get(q="山水", filter="century:11", from_=-221, repository="paintings", lang="en")
    assert page.texts("//ul[@class='chips']//a[@class='chip']") == [
        "Century 11th c. ×remove",
        "Years from 221 BCE ×remove",
        "Collection 書畫（示範） ×remove",
    ]
    wider = demo.get(q="山水", from_=-221, repository="paintings")
    assert page.follow("//ul[@class='chips']//a").total == wider.total > page.total
    assert page.follow("//a[.='Clear all']").total == demo.get(q="山水").total


def test_the_timeline_runs_in_the_order_of_time(demo):
    labels = demo.get(view="list").texts("//span[@class='when']")
    assert labels.index("商") < labels.index("漢") < labels.index("宋") < labels.index("清")
    centuries = demo.get(timeline="century").texts("//span[@class='when']")
    assert centuries.index("前3世紀") < centuries.index("2世紀") < centuries.index("11世紀")


def test_it_says_which_other_names_were_searched(demo):
    page = demo.get(q="蘇東坡")
    assert page.texts("//div[@class='names']/p")[0].startswith("「蘇東坡」也檢索了：蘇軾")
    assert 0 < page.follow("//a[.='只找原詞']").total < page.total


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("清明上何圖", "清明上河圖"),
        ("谿山旅行圖", "谿山行旅圖"),
        ("掐絲法郎", "掐絲琺瑯"),
        ("creator:蘇試", "creator:蘇軾"),
        ("Hokusia", "Hokusai"),
        ("buddism painting", "Buddhism painting"),
    ],
)
def test_no_hits_offers_a_near_spelling(demo, typed, meant):
    page = demo.get(q=typed)
    assert page.total == 0
    assert page.texts(WAYS + "/a")[0] == f"您是不是要找「{meant}」？"
    assert page.follow(WAYS + "/a").total > 0


def test_no_hits_offers_any_word_and_fewer_filters(demo):
    assert demo.get(q="青花 赤壁").follow(WAYS + "/a[.='符合任一詞即可']").total > 1
    page = demo.get(q="山水", filter=["type:繪畫", "dynasty:商"])
    assert page.texts(WAYS + "/a") == ["移除條件「朝代：商」", "不加任何篩選"]
    assert demo.get(q="清明上何圖", filter="dynasty:商").follow(WAYS + "/a").total == 3


def test_a_private_value_is_not_suggested(odd):
    assert odd.get(q="秘密價各").texts(WAYS) == []
    assert "乙跋者" in odd.get(q="乙拔者").texts(WAYS)[0]


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"from_": "宋"}, "from 須為整數，不能是「宋」"),
        ({"filter": "colour:red"}, "沒有「colour」這個分類"),
        ({"repository": "painting"}, "是不是指「paintings」"),
        ({"offset": -1}, "offset 須在 0 到"),
        ({"cql": "title ="}, ""),
        ({"q": "山" * 2001}, "超過 2,000 個字元"),
    ],
)
def test_a_bad_search_gets_a_page_that_keeps_the_words(demo, parameters, cause):
    parameters = {"q": "山水"} | parameters
    page = demo.get(**parameters)
    assert (page.status, page.texts("//h1")) == (400, ["無法執行這次檢索"])
    assert cause in page.texts("//main//p")[0]
    assert page.find("//input[@name='q']/@value") == [parameters["q"]]


def test_an_unknown_address_is_a_page_for_browsers_and_a_problem_for_programs(demo):
    html = {"Accept": "text/html"}
    for path in ("/nowhere", "/records/paintings/none", "/records/none/1", "/authorities/none"):
        page = demo.get(path, html)
        assert (page.status, page.texts("//h1")) == (404, ["找不到這一頁"])
    for reply in (demo.get("/nowhere"), demo.get("/api/v1/nowhere", html)):
        assert json.loads(reply.body)["status"] == 404


def test_a_program_gets_the_whole_answer_and_what_it_lacks(late):
    site, library = late
    library.answer()
    page = site.get(q="山水")
    assert page.total == 501
    assert page.texts("//*[@id='missing']//li")[0].startswith("歇業書店 暫時無法檢索")
    assert (
        "遠方圖書館：分類統計只涵蓋 500 筆中的前" in page.texts("//p[@class='notice limited']")[0]
    )
    page = site.get(q="山水", limit=200)
    assert page.follow("//p[@class='holder']/a").texts("//h1")[0] in ("近處的山水", "遠方的山水 1")


def test_the_real_catalogues_can_be_searched_and_opened(chinese_config):
    with served(chinese_config) as server:
        site = Site(server.url)
        page = site.get(q="元丰通宝")
        assert page.total == 958
        coin = page.follow("//li[@class='hit']//h2/a")
        assert coin.texts("//h1") == ["元豐通寶"]
        similar = coin.texts("//*[@id='similar']//h3")
        assert len(similar) == 6
        assert similar.count("元豐通寶") == 2
        assert "「王羲之」" in site.get(q="王義之").texts(WAYS)[0]


def test_a_refused_search_says_why_in_the_visitors_language(demo):
    page = demo.get(from_=1500, to=1000)
    assert page.texts("//h1/following-sibling::p[1]") == ["起始年（1500）晚於結束年（1000）"]
    page = demo.get(from_=1500, to=1000, lang="en")
    assert page.texts("//h1/following-sibling::p[1]") == ["from (1500) is later than to (1000)"]


def test_records_of_one_title_are_told_apart_by_their_numbers(odd):
    assert sorted(odd.get(q="通寶").texts("//span[@class='number']")) == ["錢001", "錢002"]


def test_one_collection_is_a_chip_and_not_also_a_box_to_tick(demo):
    facet = "//section[@data-facet='repository']//li"
    assert not demo.get(repository="paintings").find(facet)
    assert len(demo.get(repository=["paintings", "antiquities"]).find(facet)) == 2
