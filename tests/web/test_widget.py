"""<tongcha-search> in a portal's page, which comes from another origin."""

import gzip
from contextlib import contextmanager

from playwright.sync_api import expect

from tests.web.peers import portal
from tests.web.reading import MARKUP

expect.set_options(timeout=30_000)

LISTEN = """for (const name of ["search", "results", "select", "error"])
    document.addEventListener(`tongcha-${name}`, (event) => {
        (window.events ??= []).push([name, event.detail.query ?? event.detail.hit.title]);
        if (name === "select") event.preventDefault();
    })"""


@contextmanager
def embedded(page, site, body, **options):
    html = f'<!doctype html><html lang="zh-TW"><script src="{site.url}/widget.js"></script>{body}'
    with portal(html, **options) as url:
        page.goto(url)
        yield page.locator("tongcha-search")


def search(widget, words):
    widget.get_by_role("searchbox").fill(words)
    widget.get_by_role("searchbox").press("Enter")


def test_the_script_is_under_15_kb_gzipped(demo):
    assert 1000 < len(gzip.compress(demo.get("/widget.js").body)) < 15_000


def test_the_preview_gives_a_snippet_that_works_elsewhere(page, demo):
    page.goto(demo.address("/widget"))
    page.get_by_label("書畫（示範）").check()
    page.fill("[name=query]", '"山水"')
    page.fill("[name=filters]", "dynasty:宋\ntype:繪畫")
    page.fill("[name=page-size]", "3")
    page.get_by_role("button", name="更新預覽").click()
    filters = ["dynasty:宋", "type:繪畫"]
    titles = demo.get(q='"山水"', filter=filters, repository="paintings").titles
    expect(page.locator("tongcha-search li a")).to_have_text(titles[:3])
    # An old portal in Big5, with a strict policy of its own.
    policy = (
        "Content-Security-Policy",
        f"default-src {demo.url}; require-trusted-types-for 'script'",
    )
    with portal(page.inner_text("#snippet"), "big5", [policy]) as url:
        page.goto(url)
        expect(page.locator("li a")).to_have_text(titles[:3])
        page.get_by_role("button", name="下一頁").click()
        expect(page.locator("li a")).to_have_text(titles[3:6])
        page.locator("li a").first.click()
        expect(page.locator("h1")).to_have_text(titles[3])


def test_two_widgets_keep_apart_and_the_portal_cannot_restyle_them(page, demo):
    body = """<style>* { color: lime !important; font-size: 50px !important; letter-spacing: 9px }
        input, li, a { display: none !important } #b { --tongcha-accent: rgb(0, 0, 200) }</style>
        <tongcha-search id="a" repositories="books" page-size="2"></tongcha-search>
        <tongcha-search id="b" repositories="english" lang="en"></tongcha-search>"""
    with embedded(page, demo, body) as widgets:
        search(widgets.first, "朱熹")
        search(widgets.last, "Hokusai")
        expect(widgets.last.get_by_role("status")).to_contain_text("2 records")
        expect(widgets.first.locator(".holder")).to_have_text(["善本古籍（示範）"] * 2)
        link = widgets.last.locator("li a").first
        expect(link).to_be_visible()
        for name, value in (
            ("font-size", "16px"),
            ("letter-spacing", "normal"),
            ("color", "rgb(38, 34, 30)"),
        ):
            expect(link).to_have_css(name, value)
        button = widgets.last.get_by_role("button", name="Search")
        expect(button).to_have_css("background-color", "rgb(0, 0, 200)")
        widgets.first.evaluate("w => { w.lang = 'zh-CN'; w.setAttribute('page-size', 1) }")
        expect(widgets.first.locator("li")).to_have_count(1)
        expect(widgets.first.get_by_role("button").first).to_have_text("检索")


def test_a_portal_hears_the_events_and_can_take_over_a_click(page, demo):
    with embedded(page, demo, "<tongcha-search></tongcha-search>") as widget:
        page.evaluate(LISTEN)
        search(widget, "早春圖")
        widget.locator("li a").first.click()
        widget.evaluate("w => w.setAttribute('filters', 'colour:red')")
        expect(widget.get_by_role("status")).to_contain_text("no facet 'colour'")
        expect(widget.locator("li")).to_have_count(0)
        names = ["search", "results", "select", "search", "error"]
        assert page.evaluate("events") == [[name, "早春圖"] for name in names]


def test_a_late_target_follows_the_local_results(page, late):
    site, library = late
    with embedded(page, site, '<tongcha-search query="山水"></tongcha-search>') as widget:
        expect(widget.locator("li a")).to_have_text(["近處的山水"])
        expect(widget.get_by_role("status")).to_contain_text("仍在等候：遠方圖書館")
        library.answer()
        expect(widget.get_by_role("status")).to_contain_text("共 501 筆")
        expect(widget.get_by_role("status")).to_contain_text("未回應：歇業書店")
        expect(widget.locator("li")).to_have_count(10)


def test_a_repository_that_answered_in_part_is_not_called_absent(page, late):
    site, _ = late

    def in_part(route):
        reply = route.fetch()
        said = reply.text().replace('"status":"ok"', '"status":"error","partial":true')
        route.fulfill(response=reply, body=said)

    page.route("**/api/v1/search**", in_part)
    markup = '<tongcha-search query="山水" repositories="home"></tongcha-search>'
    with embedded(page, site, markup) as widget:
        expect(widget.locator("li a")).to_have_text(["近處的山水"])
        expect(widget.get_by_role("status")).to_contain_text("只檢索了部分紀錄")
        expect(widget.get_by_role("status")).not_to_contain_text("未回應")


def test_a_late_reply_never_replaces_a_newer_one(page, late):
    site, library = late
    with embedded(page, site, '<tongcha-search query="山水"></tongcha-search>') as widget:
        expect(widget.locator("li a")).to_have_text(["近處的山水"])
        widget.evaluate("w => { w.setAttribute('repositories', 'home'); return w.search('花鳥') }")
        library.answer()
        assert site.get(q="山水").total == 501
        page.wait_for_timeout(300)
        assert widget.locator("li a").all_inner_texts() == ["花鳥"]


def test_markup_stays_text_and_highlights_count_characters(page, odd):
    page.goto(odd.address("/widget", query="險 OR 玉碗"))
    expect(page.locator("tongcha-search li a", has_text="險")).to_have_text(MARKUP)
    expect(page.locator("tongcha-search li a", has_text="𠀀").locator("mark")).to_have_text("玉碗")
    assert page.locator("[src^=javascript], [src=x]").count() == 0
    page.locator("tongcha-search li a", has_text="𠀀").click()
    expect(page.locator("h1")).to_have_text("𠀀𠀁玉碗")


def test_an_origin_that_is_not_allowed_gets_no_results(page, odd):
    with embedded(page, odd, '<tongcha-search query="玉碗"></tongcha-search>') as widget:
        expect(widget.get_by_role("status")).to_contain_text("目前無法檢索")
        assert widget.locator("li").count() == 0
