"""The crosswalk tables, read from their TOML files."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from profiles.dates import DateReader
from profiles.profile.elements import name_key
from profiles.record import Field
from profiles.tables import convert

Flavour = Literal["marc21", "unimarc", "cmarc"]

#: Ends a value that was cut or goes on in the next field; starts the part that goes on.
MARK = "[...]"


@cache
def date_reader() -> DateReader:
    return DateReader()


def table(name: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / f"{name}.toml").read_text("utf-8"))


class Target(NamedTuple):
    """Where a value goes. A ``style`` is label, bare, type, scheme or binding."""

    tag: str
    indicators: str
    code: str
    style: str = ""
    extra: tuple[tuple[str, str], ...] = ()


@cache
def target(written: str) -> Target:
    tag, indicators, code, *rest = written.split()
    style = next((word for word in rest if word[0] != "$"), "")
    extra = tuple((word[1], word[2:]) for word in rest if word[0] == "$")
    return Target(tag, indicators.replace("#", " "), code, style, extra)


@dataclass(frozen=True)
class Crosswalk:
    leader: str
    note: str
    title: str
    language: str
    binding: str
    single: Mapping[str, str]
    names: Mapping[str, Mapping[str, str]]
    paths: Mapping[str, tuple[str, ...]]
    schemes: Mapping[str, Mapping[str, tuple[str, ...]]]
    exact: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    years: str = ""
    written_date: str = ""
    period: str = ""
    coordinates: str = ""

    def rule(self, value: Field) -> tuple[str, list[Target]]:
        """A value's targets, and the path that they stand for."""
        by_scheme = self.schemes.get(value.element, {})
        if value.scheme:
            scheme = scheme_key(value.scheme)
            if found := by_scheme.get(scheme) or by_scheme.get("*"):
                return value.element, [target(written) for written in found]
        path = value.path
        found = self.exact.get(path)
        while path and not found:
            found = self.paths.get(path) or self.paths.get(path.lower())
            path = path if found else path.rpartition(".")[0]
        return path, [target(written) for written in found or (f"{self.note} label",)]


@lru_cache(maxsize=1024)
def scheme_key(scheme: str) -> str:
    """``ddc`` for ``DDC``, ``dcterms:DDC``, ``DCTERMS.DDC``, its URI and 杜威十進分類號."""
    key = re.split("[:./#]", scheme.strip().rstrip("/"))[-1].strip().lower()
    names: dict[str, list[str]] = table("codes")["scheme_names"]
    return next((code for code in names if name_key(key) in map(name_key, names[code])), key)


@cache
def roles() -> frozenset[str]:
    return frozenset(table("codes")["roles"])


@cache
def crosswalk(name: str) -> Crosswalk:
    return convert(Crosswalk, table(name), f"{name}.toml")


@cache
def _languages() -> dict[str, str]:
    data = table("languages")
    names = {name_key(name): code for code, names in data["names"].items() for name in names}
    return names | dict(data["codes"])


@lru_cache(maxsize=1024)
def language_codes(text: str) -> tuple[str, ...]:
    """The MARC codes of ``zh-TW``, ``eng`` or ``滿文、漢文``; none unless every part is known."""
    codes = []
    for part in filter(None, map(str.strip, re.split(r"[,;/、，；]", text))):
        tag = re.fullmatch(r"([a-z]{2,3})(?:[-_][A-Za-z0-9]+)*", part.lower())
        key = tag[1] if tag else name_key(part)
        code = _languages().get(key) or (key if tag and len(key) == 3 else None)
        if code is None:
            return ()
        codes.append(code)
    return tuple(codes)
