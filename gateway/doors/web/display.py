"""Small pieces of display: years, labels, marked text and safe addresses."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup, escape

from connectors.formats.values import is_web_link
from gateway.bodies import LOCAL_PICTURE, picture_urls, record_path
from gateway.doors.web.languages import Translator
from gateway.doors.web.pages import Visit
from indexers.analysis.documents import Entry
from indexers.analysis.tokens import chinese_runs
from profiles.dates import Span
from profiles.profile import Profile
from profiles.record import Record

_PLAIN_ID = re.compile(r"\w[\w.-]*")
_ENGLISH_ORDINALS = {1: "st", 2: "nd", 3: "rd"}
#: A snippet starts this many characters before its first match.
_LEAD = 16


@cache
def layout() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("layout.toml").read_text("utf-8"))


def record_route(repository: str, id: str) -> tuple[str, list[tuple[str, str]]]:
    """A path and its parameters. Proxies decode and merge the slashes of an id in a path."""
    if _PLAIN_ID.fullmatch(id):
        return f"/records/{record_path(repository, id)}", []
    return f"/records/{record_path(repository, '').rstrip('/')}", [("id", id)]


def web_link(text: str | None) -> str | None:
    return text if text and is_web_link(text) else None


def pictures_of(repository: str, record: Record, base: str, size: str = "") -> dict[str, str]:
    """The addresses of those pictures that may be shown, by reference; the thumbnail is first."""
    return {
        reference: address
        for reference, address in picture_urls(repository, record, base, size).items()
        if reference.startswith(LOCAL_PICTURE) or is_web_link(reference)
    }


def repository_name(visit: Visit, id: str) -> str:
    known = visit.gateway.config.repositories.get(id)
    return known.name if known else id


def field_label(t: Translator, profile: Profile, path: str) -> str:
    """An unknown qualifier goes by the name that its source gave it."""
    if path in profile.elements:
        return t.label(profile.elements.nearest(path))
    return path.rpartition(".")[2]


def year_text(t: Translator, year: int) -> str:
    return t("years.bce", year=-year) if year < 0 else str(year)


def years_text(t: Translator, years: Span | None) -> str:
    match years:
        case (int(start), int(end)):
            return "–".join(dict.fromkeys((year_text(t, start), year_text(t, end))))
        case (int(start), None):
            return t("years.from", year=year_text(t, start))
        case (None, int(end)):
            return t("years.to", year=year_text(t, end))
    return ""


def dating(t: Translator, entry: Entry) -> tuple[str, str]:
    """The date as written and its years, of which one is left out if the other says it all."""
    text = years_text(t, entry.years)
    if text and re.fullmatch(r"-?[0-9]*/-?[0-9]*", entry.date):
        return text, ""
    written = re.findall(r"-?[0-9]+(?:–[0-9]+)?", re.sub(r"(?<=[0-9])[-~/]", "–", entry.date))
    return entry.date, "" if text in (entry.date, " ".join(written)) else text


def century_text(t: Translator, century: int) -> str:
    number = abs(century)
    suffix = "th" if number % 100 in (11, 12, 13) else _ENGLISH_ORDINALS.get(number % 10, "th")
    return t("years.century_bce" if century < 0 else "years.century", number=number, th=suffix)


def marked(text: str, spans: Iterable[tuple[int, int]]) -> Markup:
    parts, at = [], 0
    for start, end in sorted(spans):
        start = max(start, at)
        parts += [escape(text[at:start]), Markup("<mark>{}</mark>").format(text[start:end])]
        at = max(start, end)
    return Markup().join([*parts, escape(text[at:])])


def snippet(text: str, spans: list[tuple[int, int]], length: int) -> Markup:
    """The stretch of a long text around its first match."""
    first = min(spans)[0] if spans else 0
    start = max(0, min(first - _LEAD, len(text) - length))
    end = start + length
    inside = [(a - start, min(b, end) - start) for a, b in spans if a < end]
    return "…" * (start > 0) + marked(text[start:end], inside) + "…" * (end < len(text))


def initial(title: str) -> str:
    """The character that stands in for a picture. A Chinese name ends in what the thing is."""
    name = max(reversed(chinese_runs(title)), key=len, default="")
    if name and 3 * len(name) >= sum(map(str.isascii, title)):
        return name[0] if name[-1] in layout()["common_endings"] else name[-1]
    return next((character.upper() for character in title if character.isalpha()), "·")
