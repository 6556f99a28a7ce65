"""Two small repositories, and what an operator does at a running server."""

import json
import time
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from tests.support.gateways import record

SHELVES = {"art": [record(1, "山水"), record(2, "花鳥")], "books": [record(3, "山海經")]}


def get(url, **headers):
    """The status, the headers and the text."""
    try:
        response = urlopen(Request(url, headers=headers), timeout=60)
    except HTTPError as refusal:
        response = refusal
    with response:
        return response.status, response.headers, response.read().decode()


def totals(server):
    """For each repository its number of records, or why it does not answer."""
    body = json.loads(get(f"{server.url}/api/v1/search")[2])
    return {each["id"]: each.get("message") or each["total"] for each in body["repositories"]}


def eventually(check):
    deadline = time.monotonic() + 90
    while not check():
        assert time.monotonic() < deadline
        time.sleep(0.1)
