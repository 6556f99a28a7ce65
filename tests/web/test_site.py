"""Languages, the site's own name and colour, and life behind a proxy."""

import re
from dataclasses import fields
from string import Formatter
from urllib.parse import urljoin, urlsplit

import pytest

from gateway.config import load_config
from gateway.config.site import SiteSettings
from gateway.doors.web.pages import HERE, PAGES
from profiles.errors import SettingsError
from tests.support.gateways import configure
from tests.support.needs import ROOT
from tests.web.reading import PICTURE, fetch


@pytest.mark.parametrize(
    ("accepted", "language", "button"),
    [
        ("zh-TW,zh;q=0.9,en;q=0.8", "zh-Hant", "檢索"),
        ("zh-HK", "zh-Hant", "檢索"),
        ("zh-Hans-HK", "zh-Hans", "检索"),
        ("fr, en;q=0.5, zh-CN;q=0.7", "zh-Hans", "检索"),
        ("zh-TW;q=0, EN-gb", "en", "Search"),
        ("ja, ;q=x,,", "zh-Hant", "檢索"),
    ],
)
def test_the_browser_chooses_the_language(demo, accepted, language, button):
    page = demo.get(headers={"Accept-Language": accepted})
    assert (page.find("/html/@lang"), page.texts("//form//button")) == ([language], [button])
    assert "Accept-Language" in page.headers["Vary"]


def test_the_switch_keeps_the_search_and_lasts(demo):
    page = demo.get(q="山水", offset=20)
    english = page.follow("//a[@hreflang='en']")
    assert english.titles == page.titles
    assert english.follow("//li[@class='hit']//h2/a").find("/html/@lang") == ["en"]
    cookie = {"Cookie": english.headers["Set-Cookie"].partition(";")[0], "Accept-Language": "zh"}
    assert demo.get(headers=cookie).find("/html/@lang") == ["en"]


def test_every_message_has_the_same_values_in_every_language():
    for key, forms in PAGES.messages.items():
        assert {"zh", "en"} <= forms.keys() <= {"zh", "en", "hans", "one"}, key
        names = {
            form: {part[1] for part in Formatter().parse(text)} - {None, "th"}
            for form, text in forms.items()
        }
        assert names["zh"] == names["en"] == names.get("hans", names["en"]), key


def test_every_message_that_is_used_exists():
    files = [path for path in HERE.rglob("*") if path.suffix in (".html", ".xml", ".py", ".js")]
    text = "".join(path.read_text("utf-8") for path in files)
    used = set(re.findall(r"""(?:\bt|#say|about)\(["'](\w+\.\w+)["'][,)]""", text))
    assert len(used) > 100
    assert used <= PAGES.messages.keys()


def test_name_logo_and_language_come_from_the_configuration(odd):
    page = odd.get()
    assert (page.texts("//title"), page.find("/html/@lang")) == (["青<b>館"], ["en"])
    assert fetch(urljoin(page.url, page.find("//a[@class='brand']/img/@src")[0])).body == PICTURE
    light, dark = re.findall("#[0-9a-f]{6}", odd.get("/theme.css").text)
    assert dark == "#ffee00"
    assert light != dark


@pytest.mark.parametrize(
    "bad", [{"color": "red; }"}, {"logo": "tongcha.toml"}, {"language": "fr"}, {"name": " "}]
)
def test_a_bad_setting_is_named(tmp_path, bad):
    with pytest.raises(SettingsError, match=f"site.{next(iter(bad))}"):
        load_config(configure(tmp_path, {}, site=bad))


def test_every_setting_and_attribute_is_documented():
    page, widget = ((ROOT / "docs" / name).read_text("utf-8") for name in ("page.md", "widget.md"))
    assert not [field.name for field in fields(SiteSettings) if f"`{field.name}`" not in page]
    script, style = (
        (HERE / "widget" / f"widget.{end}").read_text("utf-8") for end in ("js", "css")
    )
    names = re.findall(r'"([\w-]+)"', re.search(r"observedAttributes = \[(.*?)\]", script, re.S)[1])
    names += re.findall(r"--tongcha-[\w-]+", style)
    names += [f"tongcha-{event}" for event in re.findall(r'#tell\("(\w+)"', script)]
    assert not [name for name in names if f"`{name}`" not in widget]


def test_every_link_works_under_a_sub_path(odd):
    """Of the links that differ only in their values, a few are followed."""
    waiting, seen, kinds = [odd.url + "/"], set(), {}
    while waiting:
        reply = fetch(url := waiting.pop())
        assert reply.status == 200, url
        if reply.headers.get_content_type() != "text/html":
            continue
        assert "unsafe" not in reply.headers["Content-Security-Policy"]
        for link in reply.find("//@href | //@src | //@action | //@data-suggest"):
            found = urljoin(url, link).partition("#")[0]
            if urlsplit(found).hostname == "127.0.0.1" and found not in seen:
                seen.add(found)
                kind = re.sub(r"(?<=authorities/).*|[?&]lang=[^&]*|=[^&]*", "", found)
                kinds[kind] = kinds.get(kind, 0) + 1
                waiting += [found] if kinds[kind] <= 2 and kind.count("&") < 2 else []
    steps = {urlsplit(kind).path.split("/")[3] for kind in kinds}
    assert steps >= {"records", "pictures", "authorities", "widget.js", "results.csv", "static"}
    assert odd.get("/advanced", text="玉碗").url.startswith(odd.url + "/?q=")
