"""Values made fit for a format that says less than a record does, or allows fewer characters."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from profiles.profile import PathSet, Profile
from profiles.record import Field, Record

_BREAKS = re.compile("[\x0b\x0c\x1c-\x1f]")
_NOT_XML = re.compile("[\x00-\x08\x0e-\x1b\ud800-\udfff\ufffe\uffff]")
_LANGUAGE = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")


@cache
def _table() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


@cache
def _bare() -> PathSet:
    return PathSet.of(_table()["bare"])


def dcmi_term(path: str) -> str | None:
    term: str | None = _table()["terms"].get(path)
    return term


def olac_terms(vocabulary: str) -> list[str]:
    terms: list[str] = _table()["olac"][vocabulary]
    return terms


def clean(text: str) -> str:
    """Text without what XML cannot hold. A control character that separates becomes a space."""
    return _NOT_XML.sub("", _BREAKS.sub(" ", text))


def language_tag(language: str | None) -> str | None:
    """The language as ``xml:lang`` takes it, if it can be."""
    tag = (language or "").strip().replace("_", "-")
    return tag if _LANGUAGE.fullmatch(tag) else None


def label(path: str, profile: Profile) -> str:
    """The Chinese name of a path; of an unknown qualifier, the name that its source gave it."""
    return profile.elements.nearest(path).zh if path in profile.elements else path.split(".")[-1]


def is_bare(path: str) -> bool:
    return "." not in path or path in _bare()


def labelled(field: Field, profile: Profile) -> str:
    return f"{label(field.path, profile)}：{field.value}"


def dumbed_down(field: Field, profile: Profile) -> str:
    """The value as its DC element holds it: with its label, if it would mislead without."""
    return field.value if is_bare(field.path) else labelled(field, profile)


def with_url(record: Record) -> Iterator[Field]:
    """A record's fields, the main title first among the titles, and its address."""
    fields = list(record.fields)
    titles = [index for index, field in enumerate(fields) if field.element == "title"]
    if titles:
        title = record.title
        main = next(index for index in titles if fields[index].value == title)
        fields.insert(titles[0], fields.pop(main))
    yield from fields
    if record.url and record.url not in record.values("identifier"):
        yield Field("identifier.uri", record.url)
