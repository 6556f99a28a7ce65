"""Debian's Chromium, driven by Playwright. It reaches nothing but loopback.

Playwright's event loop would disturb the async tests, so start it in a fixture of module scope.
"""

from contextlib import contextmanager
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

from tests.support.needs import program

LOOPBACK = ("127.0.0.1", "localhost")
# Also for what routing does not see, such as preconnecting and the browser's own requests.
_NO_OTHER_HOSTS = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"


@contextmanager
def chromium():
    path = program("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=path, args=[_NO_OTHER_HOSTS, "--no-proxy-server"]
        )
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def tab(browser, **options):
    """A page in a context of its own; the options are those of `Browser.new_context`.

    A script's error or a breach of the Content-Security-Policy fails the test.
    """
    context = browser.new_context(**{"locale": "zh-TW"} | options)
    context.set_default_timeout(30_000)
    context.route(lambda url: urlsplit(url).hostname not in LOOPBACK, lambda route: route.abort())
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda m: "Content Security Policy" in m.text and faults.append(m.text))
    try:
        yield page
    finally:
        context.close()
    assert not faults


def serious_findings(page):
    """What axe-core finds that is serious or critical, a line each."""
    # It would fetch the stylesheets again, for rules that are not run.
    options = {"resultTypes": ["violations"], "preload": False}
    return [
        f"{found['id']}: {node['html'][:160]} {node['failureSummary']}"
        for found in Axe().run(page, options=options).response["violations"]
        if found["impact"] in ("serious", "critical")
        for node in found["nodes"]
    ]
