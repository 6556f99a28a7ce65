"""The pages in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import serious_findings, tab
from tests.web.reading import MARKUP

expect.set_options(timeout=30_000)


@pytest.mark.parametrize("scripts", [True, False])
def test_search_filter_page_open_and_go_back(browser, demo, scripts):
    with tab(browser, java_script_enabled=scripts) as page:
        page.goto(demo.url)
        page.fill("#q", "山水")
        page.press("#q", "Enter")
        page.locator("[data-facet=type] a", has_text="繪畫").click()
        expect(page.locator(".found .chip")).to_contain_text(["繪畫"])
        page.get_by_role("link", name="下一頁").click()
        expect(page.locator("#count")).to_contain_text("第 21–")
        titles = page.locator(".hit h2").all_inner_texts()
        page.locator(".hit h2 a").first.click()
        expect(page.locator("h1")).to_have_text(titles[0])
        page.go_back()
        expect(page.locator(".hit h2")).to_have_text(titles)
        expect(page.locator("#q")).to_have_value("山水")
        page.locator(".bars a", has_text="宋").click()
        expect(page.locator(".found .chip")).to_contain_text(["繪畫", "宋"])
        page.get_by_role("link", name="修改條件").click()
        page.locator("[name=text]").nth(1).fill("范寬")
        page.locator("[name=text]").nth(1).press("Enter")
        expect(page.locator(".hit h2").first).to_have_text("谿山行旅圖")


def tab_to(page, selector):
    page.wait_for_selector(selector)
    page.wait_for_load_state()
    for _ in range(120):
        page.keyboard.press("Tab")
        if page.evaluate("s => document.activeElement.matches(s)", selector):
            assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") != "none"
            return
    pytest.fail(f"Tab never reaches {selector}")


def test_the_keyboard_is_enough(page, demo):
    page.goto(demo.url)
    tab_to(page, "#q")
    page.keyboard.insert_text("范")
    expect(page.get_by_role("option").first).to_contain_text("范寬")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#q")).to_have_attribute("aria-activedescendant", "suggestion-0")
    page.keyboard.press("Enter")
    tab_to(page, "[data-facet=type] a")
    page.keyboard.press("Enter")
    page.wait_for_selector(".found .chip")
    tab_to(page, ".hit h2 a")
    title = page.locator(":focus").inner_text()
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text(title)


def test_words_typed_before_the_script_arrives_get_suggestions(page, demo):
    held = []
    page.route("**/page.js*", lambda route: held.append(route))
    page.goto(demo.url, wait_until="commit")
    page.fill("#q", "范")
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(page.get_by_role("option").first).to_contain_text("范寬")


def test_suggestions_wait_for_the_input_method(page, demo):
    asked = []
    page.on("request", lambda request: "/suggest" in request.url and asked.append(request.url))
    page.goto(demo.url)
    page.focus("#q")
    page.keyboard.insert_text("山")
    expect(page.get_by_role("listbox")).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.dispatch_event("#q", "keydown", {"key": "Enter", "keyCode": 229})
    method = page.context.new_cdp_session(page)
    method.send(
        "Input.imeSetComposition", {"text": "ㄕㄨㄟ", "selectionStart": 3, "selectionEnd": 3}
    )
    expect(page.get_by_role("listbox")).to_be_hidden()
    page.wait_for_timeout(400)
    assert (len(asked), page.url, page.input_value("#q")) == (1, demo.url + "/", "山ㄕㄨㄟ")
    method.send("Input.insertText", {"text": "水"})
    page.get_by_role("option").first.click()
    expect(page.locator(".hit").first).to_contain_text("山水")


@pytest.mark.parametrize(
    ("scheme", "width", "locale"), [("light", 1280, "zh-TW"), ("dark", 360, "en-GB")]
)
def test_every_kind_of_page_is_accessible_and_fits(browser, demo, odd, scheme, width, locale):
    addresses = [
        demo.url,
        demo.address(q="蘇東坡 OR 山水", filter="dynasty:宋", limit=4),
        demo.address(q="清明上何圖"),
        demo.address("/records/paintings/SAMPLE-P001"),
        demo.address("/advanced"),
        demo.address("/authorities", prefix="蘇"),
        demo.address("/widget", query="山水"),
        odd.address(view="grid"),
        odd.address("/records/odd", id=MARKUP),
    ]
    size = {"width": width, "height": 800}
    with tab(browser, color_scheme=scheme, viewport=size, locale=locale) as page:
        for address in addresses:
            page.goto(address)
            if "/widget" in address:
                page.wait_for_selector("tongcha-search li")
            assert serious_findings(page) == [], address
            assert page.evaluate("document.documentElement.scrollWidth") <= width, address
        page.evaluate("document.querySelector('main').append(document.createElement('input'))")
        assert serious_findings(page)


def test_markup_stays_text(page, odd):
    page.goto(odd.address(q=MARKUP, filter=f"type:{MARKUP}"))
    expect(page.locator("#q")).to_have_value(MARKUP)
    expect(page.locator(".found .chip")).to_contain_text([MARKUP])
    page.locator(".hit h2 a").click()
    expect(page.locator("h1")).to_have_text(MARKUP)
    page.fill("#q", "script")
    expect(page.get_by_role("option").first).to_contain_text(MARKUP)
    assert page.locator("main img, [href^=javascript]").count() == 0
    assert page.evaluate("window.ran") is None


def test_a_broken_picture_keeps_its_place_and_a_local_one_loads(page, odd):
    page.goto(odd.address(q="玉", view="grid"))
    page.wait_for_function("() => [...document.images].every(image => image.complete)")
    sizes = page.eval_on_selector_all(
        ".plate img", "all => all.map(i => [i.naturalWidth, Math.round(i.height / i.width)])"
    )
    assert sorted(sizes) == [[0, 1], [1, 1]]


def test_local_results_come_at_once_and_a_late_target_follows(page, late):
    site, library = late
    page.goto(site.address(q="山水"))
    expect(page.locator(".hit h2")).to_have_text(["近處的山水"])
    expect(page.locator("#pending")).to_contain_text("遠方圖書館")
    page.get_by_role("link", name="圖格").focus()
    library.answer()
    expect(page.locator("#count")).to_contain_text("共 501 筆")
    expect(page.locator("#pending")).to_have_count(0)
    expect(page.locator("#missing")).to_contain_text("歇業書店")
    expect(page.get_by_role("link", name="圖格")).to_be_focused()
    page.locator(".hit h2 a", has_text="遠方的山水").last.click()
    expect(page.locator("h1")).to_contain_text("遠方的山水")


def test_without_scripts_the_page_ends_up_with_the_whole_answer(browser, late):
    site, library = late
    with tab(browser, java_script_enabled=False) as page:
        with page.expect_request(lambda request: "wait=true" in request.url):
            page.goto(site.address(q="山水"), wait_until="commit")
        library.answer()
        expect(page.locator("#count")).to_contain_text("共 501 筆")
