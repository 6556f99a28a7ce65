"""Guess where a column or a JSON path belongs, by the rules of data/headers.toml."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from connectors.formats.values import table
from profiles.profile import Elements
from profiles.profile.elements import name_key
from profiles.record import DC_ELEMENTS, is_under
from profiles.text.folding import Folding

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_GAP = re.compile(r"[\W_]+")
_ASIDE = re.compile(r"\s*[(（\[【][^()（）]*[)）\]】]\s*$|[\s_.#-]*[0-9０-９一二三四五]{1,2}$")
_CHINESE_OR_NOT = re.compile(r"[\u3400-\u9fff]+|[A-Za-z][A-Za-z ]*")
_LANGUAGE_TAG = re.compile(r"(.+?)(?:\[([a-z]{2,3}(?:[_-]\w+)*)?\]|@([a-z]{2,3}(?:-\w+)*))")
_EITHER = re.compile(r"(?<=\w)\s*(?:[/／、&及與与或]| and | or )\s*(?=\w)")
_LONGEST_HEADER = 160


@dataclass(frozen=True, slots=True)
class Column:
    """``target`` is as in a mapping. A ``statement`` repeats what other columns may say better."""

    target: str
    language: str | None = None
    guessed: bool = True
    statement: bool = False


@cache
def names(kind: str) -> frozenset[str]:
    """One of the table's lists of names, as ``name_key`` spells them."""
    return frozenset(map(name_key, table("headers")[kind]))


@cache
def _by_name(*keys: str) -> dict[str, str]:
    section = table("headers")
    for key in keys:
        section = section.get(key, {})
    return {name_key(name): target for target, spellings in section.items() for name in spellings}


@cache
def _folding() -> Folding:
    return Folding()


@cache
def _patterns(kind: str) -> list[tuple[str, re.Pattern[str]]]:
    return [(t, re.compile(_folding().fold(p))) for t, p in table("headers")[kind].items()]


def _words(header: str) -> str:
    return _GAP.sub(" ", _folding().fold(_CAMEL.sub(" ", header))).strip()


def _matching(kind: str, header: str) -> str | None:
    words = _words(header)
    return next((target for target, pattern in _patterns(kind) if pattern.search(words)), None)


def is_listed(target: str) -> bool:
    """Whether a cell for this target commonly lists several values."""
    return target == "picture" or any(is_under(target, p) for p in table("headers")["listed"])


@lru_cache(maxsize=8192)
def guess(header: str, elements: Elements) -> Column | None:
    """The likely meaning of a header, if it has one."""
    if len(header) > _LONGEST_HEADER or not name_key(header):
        return None
    if name_key(header) in names("statements"):
        return Column("creator", statement=True)
    if tagged := _LANGUAGE_TAG.fullmatch(header):
        column = guess(tagged[1], elements)
        return column and replace(
            column, language=(tagged[2] or tagged[3] or "").replace("_", "-") or None
        )
    target = (
        _written_path(header, elements)
        or _named(header, elements)
        or _matching("private", header)
        or _matching("patterns", header)
    )
    return Column(target) if target else _decorated(header, elements)


def _named(header: str, elements: Elements) -> str | None:
    key = name_key(header)
    if key in names("vague"):
        return None
    for spelling in (key, key.removesuffix("s")):
        if target := _by_name("columns").get(spelling) or elements.find(spelling):
            return target
    return None


def _written_path(header: str, elements: Elements) -> str | None:
    """``date.created``, ``dc:title`` or ``DC.Date.Created``."""
    first, *rest = re.split(r"[.:]", header.strip())
    if first.lower() in ("dc", "dcterms") and rest:
        first, *rest = rest
        if not rest:
            return _named(first, elements) or elements.find(first)
    if first.lower() not in DC_ELEMENTS or not rest or not all(s.isidentifier() for s in rest):
        return None
    return elements.canonical(".".join([first, *rest]))


def _decorated(header: str, elements: Elements) -> Column | None:
    """A known name with a language, a number, a unit, a translation or a second name beside it."""
    words = _words(header)
    for mark, language in _by_name("languages").items():
        gap = " " if mark.isascii() else ""
        for rest in (words.removesuffix(gap + mark), words.removeprefix(mark + gap)):
            if rest != words and (target := _named(rest, elements)):
                return Column(target, language)
    if (bare := _ASIDE.sub("", header)) != header:
        return guess(bare, elements)
    halves = _CHINESE_OR_NOT.findall(header)
    if len(halves) == 2 and halves[0].isascii() != halves[1].isascii():
        return guess(max(halves), elements)
    for lead in sorted(names("leads"), key=len, reverse=True):
        rest = words.removeprefix(lead + " " * lead.isascii())
        if rest != words and (target := _named(rest, elements)):
            return Column(target)
    if len(either := _EITHER.split(header)) > 1:
        return guess(either[0], elements)
    return None


def guess_path(steps: Sequence[str], elements: Elements) -> Column | None:
    """The likely meaning of a path of JSON keys."""
    while len(steps) > 1 and name_key(steps[0]) in names("wrappers"):
        steps = steps[1:]
    if len(steps) == 1:
        return guess(steps[0], elements)
    if private := _matching("private", " ".join(steps)):
        return Column(private)
    outer = guess(steps[0], elements)
    inner = outer and within(outer, steps[1:], elements)
    whole = " ".join(steps)
    target = _by_name("columns").get(name_key(whole)) or _matching("patterns", whole)
    return inner or (Column(target) if target and len(steps) == 2 else None)


def within(outer: Column, steps: Sequence[str], elements: Elements) -> Column | None:
    """The meaning of keys inside an object whose own meaning is known."""
    steps = [step for step in steps if name_key(step) not in names("branches")]
    if not steps or not outer.target:
        return outer
    target, key = outer.target, name_key(steps[0])
    is_name = target in ("creator", "contributor")
    family = "creator" if is_name else "date.created" if target == "date" else target
    if target in ("picture", "url") and name_key(steps[-1]) in ("thumbnail", "thumb", "small"):
        return replace(outer, target="thumbnail")
    if key in names("values"):
        language = steps[0] if key[:2] in ("en", "zh", "ja", "fr", "de") else outer.language
        inner = replace(
            outer, target=f"{target}.personalName" if is_name else target, language=language
        )
    elif part := _by_name("parts", family).get(key):
        inner = replace(outer, target=f"{target if is_name else family}.{part}")
    elif path := elements.find(steps[0], target):
        inner = replace(outer, target=path)
    else:
        return None
    return within(inner, steps[1:], elements)
