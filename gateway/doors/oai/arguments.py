"""Which arguments each verb takes, and what they must look like."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime

_LISTS = (("metadataPrefix",), ("from", "until", "set", "resumptionToken"))
#: The required and the optional arguments. A token stands alone, in place of all.
_TAKES: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), ("resumptionToken",)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _LISTS,
    "ListRecords": _LISTS,
}
_PLAIN = r"[A-Za-z0-9_.!~*'()-]"
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?")
_FORMS = {
    "metadataPrefix": re.compile(f"{_PLAIN}+"),
    "set": re.compile(f"{_PLAIN}+(?::{_PLAIN}+)*"),
    "from": _DATE,
    "until": _DATE,
}
_URI = re.compile(rf"[A-Za-z][A-Za-z0-9+.-]*:(?!//)(?:{_PLAIN}|[;/?:@&=+$,]|%[0-9A-Fa-f]{{2}})+")


class Refusal(Exception):
    """One of the protocol's errors."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def checked(pairs: Sequence[tuple[str, str]]) -> dict[str, str]:
    arguments, names = dict(pairs), [name for name, _ in pairs]
    if names.count("verb") != 1 or arguments["verb"] not in _TAKES:
        raise Refusal("badVerb", f"give one verb: {', '.join(_TAKES)}")
    required, optional = _TAKES[verb := arguments["verb"]]
    for name, value in pairs:
        if name not in ("verb", *required, *optional):
            raise Refusal("badArgument", f"{verb} takes no argument {name[:40]!r}")
        if names.count(name) > 1:
            raise Refusal("badArgument", f"{name} is given twice")
        if not value or (name in _FORMS and not _FORMS[name].fullmatch(value)):
            raise Refusal("badArgument", f"{name} cannot be {value[:40]!r}")
    if "resumptionToken" not in arguments:
        for name in required:
            if name not in arguments:
                raise Refusal("badArgument", f"{verb} needs {name}")
    elif len(arguments) > 2:
        raise Refusal("badArgument", "a resumptionToken comes with the verb alone")
    _check_dates([arguments[name] for name in ("from", "until") if name in arguments])
    return arguments


def _check_dates(dates: list[str]) -> None:
    for date in dates:
        try:
            datetime.fromisoformat(date)
        except ValueError:
            raise Refusal("badArgument", f"there is no date {date}") from None
    if len(set(map(len, dates))) > 1:
        raise Refusal("badArgument", "from and until must both be days, or both be seconds")
    if dates != sorted(dates):
        raise Refusal("badArgument", "from is later than until")


def echoed(arguments: Mapping[str, str]) -> dict[str, str]:
    """Those that the schema lets a response repeat."""
    return {k: v for k, v in arguments.items() if k != "identifier" or _URI.fullmatch(v)}
