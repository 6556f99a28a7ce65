"""Ask a served gateway over SRU, and over the JSON API for comparison."""

import json
from urllib.parse import urlencode
from urllib.request import urlopen

from lxml import etree

from tests.support.schemas import valid

VERSIONS = ("1.1", "1.2", "2.0")


def fetched(url, data=None, **parameters):
    with urlopen(f"{url}?{urlencode(parameters)}" if parameters else url, data) as response:
        return response.read()


def api(server, **parameters):
    return json.loads(fetched(f"{server.url}/api/v1/search", **parameters))


def sru(server, version="2.0", path="/sru", **parameters):
    """The validated response. The schemas of 1.1 and 1.2 at hand cover only searches."""
    if version != "2.0" or "operation" in parameters:
        operation = "scan" if "scanClause" in parameters else "searchRetrieve"
        parameters = {"version": version, "operation": operation} | parameters
    root = etree.fromstring(fetched(server.url + path, **parameters))
    is_covered = version == "2.0" or root.tag.endswith("searchRetrieveResponse")
    return valid(root, version) if is_covered else root


def texts(root, name):
    return [element.text or "" for element in root.iter(f"{{*}}{name}")]


def total(root):
    return int(root.findtext("{*}numberOfRecords"))


def diagnostics(root):
    return [int(uri.removeprefix("info:srw/diagnostic/1/")) for uri in texts(root, "uri")]
