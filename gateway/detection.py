"""Tell what kind of repository answers at a URL or an address."""

import asyncio
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from connectors.formats.decoding import decode
from connectors.formats.xmlparse import glimpse, local_name
from connectors.targets import TargetError, TargetSettings
from connectors.z3950.target_settings import SCHEME
from profiles.errors import TongchaError

_URL = re.compile(r"https?://", re.IGNORECASE)
_HOST_AND_PORT = re.compile(r"(?:[^/]*@)?(?:\[[0-9A-Fa-f:.]+\]|[\w.-]{2,}):[0-9]{1,5}(?:/.*)?")
#: Requests to try, and the root elements by which their replies are known.
_TRIALS = (
    {"verb": "Identify"},
    {"version": "1.2", "operation": "explain"},
    {"version": "1.2", "operation": "searchRetrieve", "query": "a", "maximumRecords": "0"},
)
_ROOTS = {
    "OAI-PMH": "oai",
    "explainResponse": "sru",
    "searchRetrieveResponse": "sru",
    "diagnostics": "sru",
}
#: The protocols' own parameters, which a URL copied from a browser may hold.
_PARAMETERS = frozenset(
    {"verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken"}
    | {"version", "operation", "query", "startRecord", "maximumRecords", "stylesheet"}
    | {"recordSchema", "recordPacking", "recordXMLEscaping", "sortKeys"}
)
_AS_SETTINGS = {
    "oai": {"set": "sets", "metadataPrefix": "metadata_prefix"},
    "sru": {"recordSchema": "record_schema"},
}


def is_remote(source: str) -> bool:
    if _URL.match(source) or SCHEME.match(source):
        return True
    return bool(_HOST_AND_PORT.fullmatch(source)) and not Path(source).exists()


def detect(source: str, given: Mapping[str, Any], timeout: float) -> dict[str, Any]:
    """The keys that name the repository. ``given`` are those that the operator has set."""
    kind = given.get("connector")
    if kind == "z3950" or not (kind or _URL.match(source)):
        return {"connector": "z3950", "address": source}
    try:
        parts = urlsplit(source)
        is_sound = bool(_URL.match(source) and parts.hostname and parts.port != 0)
    except ValueError:
        is_sound = False
    if not is_sound:
        raise TongchaError("give the server's http:// or https:// address")
    if "@" in parts.netloc:
        raise TongchaError("keep credentials out of the URL; use --username-env and --password-env")
    pairs = parse_qsl(parts.query, keep_blank_values=True)
    kept = [pair for pair in pairs if pair[0] not in _PARAMETERS]
    url = parts._replace(query=urlencode(kept), fragment="").geturl()
    kind = kind or asyncio.run(_kind_at(url, given, timeout))
    names = _AS_SETTINGS.get(kind, {})
    return {"connector": kind, "url": url} | {names[k]: v for k, v in pairs if k in names and v}


async def _kind_at(url: str, given: Mapping[str, Any], seconds: float) -> str:
    from connectors.targets.web import Web

    user, password = (str(given.get(key, "")) for key in ("username_env", "password_env"))
    if password and not user:
        raise TongchaError("--password-env needs --username-env")
    web = Web(url, TargetSettings(username_env=user, password_env=password))
    failures = []
    try:
        for parameters in _TRIALS:
            try:
                async with asyncio.timeout(seconds):
                    status, body = await web.get(parameters)
            except TimeoutError:
                raise TongchaError(f"{url}: no answer within {seconds:g} s") from None
            except TargetError as error:
                failures.append(str(error))
                continue
            with suppress(TongchaError):
                for root in glimpse(decode(body[:8192])):
                    if local_name(root) in _ROOTS:
                        return _ROOTS[local_name(root)]
            said = "" if status == 200 else f" (HTTP {status})"
            failures.append(
                f"it answers neither as OAI-PMH nor as SRU{said}; download a file before adding "
                "it, and write a Z39.50 server as host:port/database"
            )
    finally:
        await web.close()
    raise TongchaError(f"{url}: {failures[-1]}")
