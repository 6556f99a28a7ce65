"""A record's page, and the pages for browsing."""

import json

import pytest
from lxml import etree

from connectors.formats.writers import FORMATS
from tests.web.reading import MARKUP, URL_ID, fetch

PAINTING = "/records/paintings/SAMPLE-P001"


def test_each_colophon_has_its_own_writer_and_seals(odd):
    page = odd.get("/records/odd/scroll", lang="zh-Hant")
    assert page.texts("//div[dt='題跋']/dd") == [
        "題跋人甲跋者 題跋印記甲印一 甲印二",
        "題跋人乙跋者 題跋印記乙印",
    ]


def test_labels_are_translated_and_values_are_not(odd):
    simplified = odd.get("/records/odd/scroll", lang="zh-Hans")
    assert simplified.texts("//div[dt='制作时间']/dd") == ["戰國"]
    assert odd.get("/records/odd/scroll").texts("//*[@class='years']")[0] == "475 BCE–221 BCE"


def test_only_detail_fields_are_shown_and_private_ones_never_leave(odd):
    page = odd.get("/records/odd/scroll")
    assert "不在詳目的裝潢" not in page.text
    files = [odd.get("/records/odd/scroll", format=name) for name in FORMATS]
    assert all("秋江圖".encode() in file.body for file in files)
    assert not any("秘密價格".encode() in reply.body for reply in (page, *files))


@pytest.mark.parametrize("path", [PAINTING, "/records/antiquities/SAMPLE-A001"])
def test_every_search_link_finds_the_record_again(demo, path):
    page, links = demo.get(path), "//dl[@class='fields']//a[starts-with(@href, '/?q=')]"
    assert len(page.find(links)) > 3
    for link in page.find(links):
        found = fetch(demo.url + link.get("href") + "&limit=300").find(
            "//li[@class='hit']//h2/a/@href"
        )
        assert path in found, link.text


def test_a_part_and_its_whole_link_to_each_other(demo, odd):
    album = odd.get("/records/odd/scroll").follow("//a[.='名繪冊']")
    assert album.texts("//h1") == ["名繪冊"]
    assert album.texts("//*[@id='parts']//h3") == ["秋江圖"]
    whole = demo.get(q='title:"名繪集珍冊"').follow("//li[@class='hit']//h2/a")
    assert whole.follow("//dd/span/a[.='潑墨仙人圖']").texts("//h1") == ["潑墨仙人圖"]


def test_similar_records_come_from_every_repository_and_leave_the_record_out(demo):
    links = demo.get(PAINTING).find("//*[@id='similar']//h3/a/@href")
    assert PAINTING not in links
    assert {link.split("/")[2] for link in links} >= {"paintings", "english"}


def test_a_record_describes_itself_to_readers_and_programs(demo):
    page = demo.get(PAINTING)
    assert page.texts("//*[@id='citation']") == [
        f"范寬，《谿山行旅圖》，北宋 11世紀初，國立故宮博物院，SAMPLE-P001。{demo.url}{PAINTING}"
    ]
    assert page.find("//meta[@name='DC.creator']/@content")[:2] == ["范寬", "朝代：北宋"]
    data = json.loads(page.find("//script[@type='application/ld+json']")[0].text)
    assert (data["@type"], data["name"]) == ("VisualArtwork", "谿山行旅圖")
    assert data["creator"] == [{"@type": "Person", "name": "范寬"}]
    assert data["temporal"] == "1001/1025"


def test_a_download_is_a_named_file(demo):
    file = demo.get(PAINTING).follow("//a[.='Dublin Core XML']")
    assert "谿山行旅圖" in etree.fromstring(file.body).xpath("//*[local-name()='title']/text()")
    assert file.headers.get_content_disposition() == "attachment"
    assert demo.get(PAINTING, format="pdf").status == 400


@pytest.mark.parametrize("words", ["玉碗", "點點", "險", "沒有題名"])
def test_any_id_opens_behind_a_proxy(odd, words):
    results = odd.get(q=words)
    assert results.follow("//li[@class='hit']//h2/a").texts("//h1") == results.titles[:1]


def test_only_web_addresses_become_links_and_pictures(odd):
    assert odd.get("/records/odd", id=URL_ID).find("//a[@class='button']/@href") == [
        "https://museum.invalid/1"
    ]
    for page in (odd.get("/records/odd", id=MARKUP), odd.get(q="險", view="grid")):
        assert not [
            url for url in page.find("//@href | //@src") if not url.startswith(("/", "#", "http"))
        ]
    data = odd.get("/records/odd", id=MARKUP).find("//script[@type='application/ld+json']")[0].text
    assert json.loads(data)["name"] == MARKUP


def test_repositories_are_listed_with_their_sizes(demo):
    page = demo.get("/repositories")
    assert page.texts("//ul[@class='collections']/li")[1].startswith("書畫（示範） 共 79 筆")
    assert page.follow("//a[.='書畫（示範）']").total == 79


def test_an_authority_is_found_by_another_name_and_leads_to_its_records(demo):
    person = demo.get("/authorities", kind="person", prefix="东坡").follow(
        "//ul[@class='headings']//a"
    )
    assert person.texts("//h1") == ["蘇軾"]
    assert "子瞻" in person.texts("//div[dt='其他名稱']/dd")[0]
    assert "黃州寒食帖" in person.follow("//a[@class='button']").titles
    first = demo.get("/authorities")
    names = "//ul[@class='headings']//a/@href"
    assert set(first.find(names)).isdisjoint(first.follow("//a[@rel='next']").find(names))


def test_a_code_is_shown_by_its_label(demo):
    level = "//dt[.='藏品層次' or .='Aggregation level']/../dd"
    for language, shown in (("zh-Hant", "單件"), ("en", "item")):
        assert demo.get("/records/paintings/SAMPLE-P032", lang=language).texts(level) == [shown]
