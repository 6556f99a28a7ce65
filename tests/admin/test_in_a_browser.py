"""The back office in Chromium, against `tongcha serve` with two workers."""

import io
from urllib.parse import urlencode

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.admin.office import PASSWORD, PNG, SPECIMEN_DTD, museum
from tests.support.browser import chromium, serious_findings, tab
from tests.support.gateways import served

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    with served(museum(tmp_path_factory.mktemp("office")), "--workers", "2") as server:
        yield server.url


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


def sign_in(page, address, name):
    page.goto(address)
    page.get_by_label("帳號").fill(name)
    page.get_by_label("密碼").fill(PASSWORD)
    press(page, "登入")
    expect(page.get_by_role("button", name="登出")).to_be_visible()


def press(within, name):
    within.get_by_role("button", name=name, exact=True).first.click()


def control(within, label):
    return within.get_by_label(label, exact=True)


def file(name, data):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": data}


def publish(page, version):
    press(page, "儲存並公開")
    expect(page.locator("main")).to_contain_text(f"· 第 {version} 版")


def test_a_museum_uploads_catalogues_finds_and_restores(url, browser):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["編號", "品名", "斷代"], ["A1", "早春圖", "北宋"], ["A2", "鵲華秋色圖", "元"]):
        book.active.append(row)
    book.save(data)
    with tab(browser) as page:
        sign_in(page, f"{url}/admin", "director")
        page.get_by_role("link", name="新增典藏庫").click()
        page.locator("#from-file input").set_input_files(file("清冊.xlsx", data.getvalue()))
        press(page, "上傳並預覽")
        expect(control(page, "品名")).to_have_value("title")
        control(page, "斷代").select_option("coverage.temporal")
        expect(page.locator("#preview")).to_contain_text("時間類別")
        assert serious_findings(page) == []
        page.locator("#import [name=id]").fill("scrolls")
        page.get_by_label("著錄格式").select_option("calligraphy")
        press(page, "匯入")
        expect(page.locator("#count")).to_have_text("2")

        page.get_by_role("link", name="紀錄", exact=True).click()
        page.get_by_role("link", name="新增紀錄").click()
        control(page, "姓名").first.fill("大癡")
        page.get_by_role("option", name="黃公望").click()
        expect(control(page, "朝代").first).to_have_value("元")
        control(page, "製作時間").fill("元至正十年")
        expect(page.get_by_text("判讀為 1350")).to_be_visible()
        press(page, "加入印記種類")
        press(page, "加入題跋")
        press(page, "再加一個題跋")
        colophons = page.locator("fieldset[data-path$=aboutColophon]")
        for at, (writer, text) in enumerate(
            (("沈周", "墨法筆法深得董巨之妙"), ("董其昌", "吾師乎"))
        ):
            control(colophons.nth(at), "題跋人").fill(writer)
            control(colophons.nth(at), "題跋全文").fill(text)
        page.get_by_label("附加圖片").set_input_files(file("a.png", PNG))
        press(page, "儲存並公開")
        expect(page.get_by_role("alert")).to_contain_text("「題名」必須填寫")
        expect(control(colophons.nth(1), "題跋人")).to_have_value("董其昌")
        assert serious_findings(page) == []
        page.locator("[aria-invalid=true]").fill("富春山居圖")
        publish(page, 1)
        editor = page.url

        page.goto(f"{url}/?q=题跋:董其昌")
        page.get_by_role("link", name="富春山居圖").first.click()
        for text in ("沈周", "墨法筆法深得董巨之妙", "董其昌", "吾師乎"):
            expect(page.locator("main")).to_contain_text(text)
        expect(page.locator("main img").first).to_have_js_property("naturalWidth", 1)

        def over_sru(query):
            asked = urlencode({"version": "1.2", "operation": "searchRetrieve", "query": query})
            return page.request.get(f"{url}/sru?{asked}").text()

        assert "富春山居圖" in over_sru("dc.creator = 黄公望")

        page.goto(editor)
        control(page, "主要題名").fill("剩山圖")
        press(colophons.nth(0), "移除題跋")
        publish(page, 2)
        assert "numberOfRecords>0<" in over_sru("沈周")
        page.get_by_role("link", name="版本歷程").click()
        expect(page.locator("#version-1 ins").first).to_have_text("剩山圖")
        press(page, "還原為第 1 版")
        expect(control(page, "主要題名")).to_have_value("富春山居圖")
        expect(colophons).to_have_count(2)
        assert "富春山居圖" in over_sru("沈周")


def test_what_was_typed_outlasts_another_editor_and_the_end_of_a_session(url, browser):
    with tab(browser) as first, tab(browser) as second:
        sign_in(first, f"{url}/admin/repositories/paintings/new", "painter")
        control(first, "主要題名").fill("<img src=x onerror=alert(1)>秋山圖")
        publish(first, 1)
        publish(first, 1)  # nothing has changed
        sign_in(second, first.url, "director")
        control(second, "材質").fill("絹本")
        publish(second, 2)

        control(first, "材質").fill("紙本")
        first.context.clear_cookies()
        press(first, "儲存並公開")
        expect(first.get_by_role("alert")).to_contain_text("請先登入")
        sign_in(first.context.new_page(), f"{url}/admin", "painter")
        press(first, "儲存並公開")
        expect(first.get_by_role("alert").locator("ins")).to_have_text("絹本")
        press(first, "仍以我的內容儲存")
        expect(first.locator("main")).to_contain_text("· 第 3 版")
        expect(control(first, "材質")).to_have_value("紙本")
        expect(first.locator("h2")).to_contain_text("<img src=x onerror=alert(1)>")


def test_a_dtd_of_ones_own_becomes_a_form(url, browser):
    with tab(browser) as page:
        sign_in(page, f"{url}/admin/new", "director")
        form = page.locator("#from-dtd")
        form.locator("[name=id]").fill("specimens")
        form.locator("[name=file]").set_input_files(file("a.dtd", SPECIMEN_DTD.encode()))
        press(form, "建立")
        control(page, "標本名稱").fill("帝雉")
        press(page, "儲存並公開")
        expect(page.locator("[aria-invalid=true]")).to_have_count(2)
        control(page, "kingdom").select_option("animal")
        page.locator("input[aria-invalid=true]").fill("採集甲")
        publish(page, 1)
        assert page.request.get(f"{url}/api/v1/search?q=採集甲").json()["total"] == 1


def test_users_fields_tokens_and_authorities_are_managed_by_their_pages(url, browser):
    with tab(browser) as page:
        sign_in(page, f"{url}/admin/users", "director")
        form = page.locator("#new-user")
        form.get_by_label("帳號").fill("volunteer")
        form.get_by_label("密碼").fill(PASSWORD)
        form.get_by_label("善本").check()
        press(form, "新增使用者")
        expect(page.locator("summary", has_text="volunteer")).to_contain_text("books")

        page.goto(f"{url}/admin/repositories/coins/fields")
        page.get_by_label("(format): 不公開").check()
        press(page, "儲存")
        expect(page.get_by_text("已儲存")).to_be_visible()
        expect(page.get_by_label("(format): 不公開")).to_be_checked()

        page.goto(f"{url}/admin/authorities/new?kind=person")
        page.get_by_label("權威名稱").fill("示範畫家")
        page.get_by_label("別名").fill("示範山人\n示範居士")
        press(page, "儲存")
        expect(page.get_by_text("已儲存")).to_be_visible()

        page.goto(f"{url}/admin/account")
        press(page, "建立權杖")
        headers = {"Authorization": f"Bearer {page.locator('pre').inner_text()}"}
        completed = page.request.get(f"{url}/admin/api/complete?q=示範居", headers=headers).json()
        assert completed["completions"][0]["value"] == "示範畫家"
        press(page, "撤銷")
        expect(page.get_by_text("已儲存")).to_be_visible()
        assert page.request.get(f"{url}/admin/api/session", headers=headers).status == 401
        press(page, "登出")
        expect(page.get_by_label("帳號")).to_be_visible()


def test_a_repository_is_removed_put_back_and_deleted(url, browser):
    with tab(browser) as page:
        page.on("dialog", lambda dialog: dialog.accept())
        sign_in(page, f"{url}/admin/new", "director")
        page.locator("#empty [name=id]").fill("mistake")
        press(page.locator("#empty"), "建立")

        def remove():
            page.get_by_role("link", name="狀態").click()
            page.get_by_text("更名或移除").click()
            press(page, "移除這個典藏庫")
            expect(page.locator(".removed")).to_contain_text("紀錄 0、草稿 0")

        remove()
        assert serious_findings(page) == []
        press(page, "放回並公開")
        page.get_by_role("link", name="mistake").click()
        remove()
        page.locator(".removed summary").click()
        page.get_by_label("輸入代號 mistake 以確認").fill("mistake")
        press(page, "永久刪除")
        expect(page.locator("main")).not_to_contain_text("mistake")


def test_without_javascript_it_says_so_and_one_can_still_sign_out(url, browser):
    with tab(browser, java_script_enabled=False) as page:
        page.goto(f"{url}/admin")
        expect(page.locator("noscript p")).to_be_visible()
        sign_in(page, f"{url}/admin/account", "painter")
        expect(page.locator("noscript p")).to_be_visible()
        expect(page.locator("main button:visible")).to_have_count(0)
        assert page.request.post(f"{url}/admin/logout", form={"token": "x"}).status == 403
        press(page, "登出")
        expect(page.get_by_label("帳號")).to_be_visible()
        assert page.request.get(f"{url}/admin/api/session").status == 401
