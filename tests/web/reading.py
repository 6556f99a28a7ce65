"""Read pages as a program does, without a browser."""

import base64
from dataclasses import dataclass
from urllib.error import HTTPError
from urllib.parse import quote, urlencode, urljoin
from urllib.request import ProxyHandler, Request, build_opener

import lxml.html

MARKUP = '</script></title><img src=x onerror="window.ran=1">\'險{0}'
URL_ID = "https://museum.invalid/a//b?c=1&d=%2F#e"
PICTURE = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)


class Reply:
    def __init__(self, response):
        self.status, self.headers, self.url = response.status, response.headers, response.url
        self.body = response.read()

    @property
    def text(self):
        return self.body.decode()

    def find(self, path):
        return lxml.html.fromstring(self.text).xpath(path)

    def texts(self, path):
        return [" ".join(element.text_content().split()) for element in self.find(path)]

    @property
    def titles(self):
        return self.texts("//li[@class='hit']//h2")

    @property
    def total(self):
        (count,) = self.texts("//*[@id='count']/strong") or ["0"]
        return int("".join(filter(str.isdigit, count)))

    def follow(self, path):
        """Go where the first link at an XPath leads."""
        return fetch(urljoin(self.url, self.find(path)[0].get("href")))


def fetch(url, headers=None):
    assert url.startswith("http://127.0.0.1:"), url
    try:
        with build_opener(ProxyHandler({})).open(Request(url, headers=headers or {})) as response:
            return Reply(response)
    except HTTPError as error:
        with error:
            return Reply(error)


@dataclass(frozen=True)
class Site:
    url: str

    def address(self, path="/", **parameters):
        """Write `from_` for `from`; a list repeats a parameter."""
        named = {name.rstrip("_"): value for name, value in parameters.items()}
        return self.url + quote(path) + "?" * bool(named) + urlencode(named, doseq=True)

    def get(self, path="/", headers=None, **parameters):
        return fetch(self.address(path, **parameters), headers)
