"""OpenSearch, Atom and CSV."""

import csv
import io
import json
from datetime import datetime
from urllib.parse import quote

from lxml import etree

from tests.web.reading import MARKUP, fetch

NAMES = {"a": "http://www.w3.org/2005/Atom", "o": "http://a9.com/-/spec/opensearch/1.1/"}


def find(reply, path):
    return etree.fromstring(reply.body).xpath(path, namespaces=NAMES)


def rows(reply):
    assert reply.body.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(reply.body.decode("utf-8-sig"), newline="")))


def test_every_opensearch_template_can_be_filled_in(odd):
    description = odd.get().follow("//link[@rel='search']")
    assert find(description, "//o:ShortName/text()") == ["青<b>館"]
    replies = {}
    for url in find(description, "//o:Url[not(@rel='self')]"):
        filled = url.get("template").replace("{searchTerms}", quote("秋江"))
        reply = fetch(filled.replace("{startIndex?}", "").replace("{count?}", ""))
        assert reply.headers.get_content_type() == url.get("type")
        replies[url.get("type")] = reply
    assert len(replies) == 4
    assert all("秋江圖" in reply.text.replace("</mark>", "") for reply in replies.values())
    assert json.loads(replies["application/x-suggestions+json"].body) == ["秋江", ["秋江圖"]]


def test_a_feed_holds_the_search_and_pages_through_it(demo):
    page = demo.get(q="山水", filter="type:繪畫", sort="date", limit=100)
    assert (
        find(page.follow("//link[@type='application/atom+xml']"), "//a:entry/a:title/text()")
        == page.titles
    )
    first = demo.get("/feed.atom", q="山水", filter="type:繪畫", sort="date", limit=5)
    second = fetch(find(first, "a:link[@rel='next']/@href")[0])
    assert find(second, "//a:entry/a:title/text()") == page.titles[5:10]
    assert find(first, "o:totalResults/text()") == [str(page.total)]
    assert all(datetime.fromisoformat(time).tzinfo for time in find(first, "//a:updated/text()"))


def test_a_feed_is_well_formed_whatever_it_holds(odd):
    assert MARKUP in find(odd.get("/feed.atom"), "//a:entry/a:title/text()")
    assert find(odd.get("/feed.atom", q="\x00<a>\x1b"), "a:title/text()") == ["<a> – 青<b>館"]


def test_the_csv_holds_all_the_results_and_not_one_page(demo):
    file = demo.get(view="grid", limit=5, offset=10).follow("//a[.='下載 CSV']")
    assert len({(row["source.repository"], row["id"]) for row in rows(file)}) == 300
    assert file.headers.get_filename() == "results.csv"


def test_no_cell_is_a_formula(odd):
    cells = [cell for row in rows(odd.get("/results.csv")) for cell in row.values()]
    assert {"'=1+1", "'@SUM(A1)", "'-2+3", "秋江圖"} <= set(cells)
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_a_file_that_lacks_a_repository_says_so_in_its_name(late):
    site, _ = late
    file = site.get("/results.csv", repository=["home", "gone"])
    assert (len(rows(file)), file.headers.get_filename()) == (2, "results-partial.csv")
