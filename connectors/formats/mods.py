"""MODS gives in parts what Dublin Core has as one value: names, and ranges of dates."""

from connectors.formats.xmlparse import Element
from connectors.formats.xpaths import value_of

_ORDER = {"family": 0, "given": 1, "termsOfAddress": 2}


def put_together(record: Element) -> None:
    """Changes a record without namespaces, so that the crosswalk finds each such value whole."""
    for name in record.iter("name"):
        parts = [
            p for p in name.iterchildren("namePart") if p.get("type") != "date" and value_of(p)
        ]
        parts.sort(key=lambda part: _ORDER.get(part.get("type", ""), 0))
        is_chinese = all(value_of(part)[0] >= "\u2e80" for part in parts)
        _join(parts, "" if is_chinese else ". " if name.get("type") == "corporate" else ", ")
    for origin in record.iterchildren("originInfo"):
        ends = [origin.find(f"dateIssued[@point='{point}']") for point in ("start", "end")]
        _join([end for end in ends if end is not None and value_of(end)], "/")


def _join(parts: list[Element], between: str) -> None:
    if len(parts) > 1:
        *firsts, last = map(value_of, parts)
        text = between.join([*(first.removesuffix(between.strip()) for first in firsts), last])
        for part in parts:
            part.clear()
        parts[0].text = text
