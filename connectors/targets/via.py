"""The list of gateways that a search has passed, as it travels: the value of HTTP's ``Via``.

Over Z39.50 the same text is a ``characterInfo`` in the search request's ``otherInfo``.
"""

import re
from collections.abc import Sequence

#: A search that has passed this many gateways is not sent on.
MOST_HOPS = 4

_HOP = re.compile(r"\btongcha-([0-9a-f]{12}-[0-9a-f]{1,1024})\b")


def write_via(hops: Sequence[str]) -> str:
    return ", ".join(f"1.1 tongcha-{hop}" for hop in hops)


def read_via(*texts: str) -> tuple[str, ...]:
    """The hops named in any texts; proxies' own entries are passed over."""
    return tuple(_HOP.findall(" ".join(texts))[: MOST_HOPS + 1])
