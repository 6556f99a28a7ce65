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
_EITHER = re.compile(r"(?<=\w)\s*(?:[/／、・&及與与或]| and | or )\s*(?=\w)")
_TIERS = re.compile(r"([^:：]+)[:：]\s*([^:：]+)")
_DC_ADDRESS = re.compile(r"https?://purl\.org/dc/(?:terms|elements/1\.[01])/")
_CHINESE_GAP = re.compile(r"(?<=[\u3400-\u9fff]) (?=[\u3400-\u9fff])")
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
    return _CHINESE_GAP.sub("", _GAP.sub(" ", _folding().fold(_CAMEL.sub(" ", header)))).strip()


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
    header = _DC_ADDRESS.sub("dc:", header)
    if own := elements.own(header):
        return Column(own)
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
    return Column(target) if target else _decorated(header, elements) or _tiered(header, elements)


def qualified(parent: str, name: str, elements: Elements) -> str:
    """The path of a qualifier that a file names. An unknown one may still be a private one."""
    path = elements.child(parent, "".join(name.split()))
    is_unknown = path not in elements and is_under(parent, "description")
    private = _matching("private", name) if is_unknown else None
    return private if private and not is_under(parent, private) else path


def _named(header: str, elements: Elements) -> str | None:
    key = name_key(header)
    if own := elements.own(header):
        return own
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
        named = _named(first, elements) or elements.find(first)
        if not rest:
            return named
        first = named if named and named in DC_ELEMENTS else first
    if first.lower() not in DC_ELEMENTS or not rest or not all(s.isidentifier() for s in rest):
        return None
    path = first.lower()
    for step in rest:
        path = qualified(path, step, elements)
    return _by_name("paths").get(name_key(path), path)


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


def _tiered(header: str, elements: Elements) -> Column | None:
    """A heading and the name below it: ``作者: 籍貫``, ``Dublin Core:Title``."""
    if not (tiers := _TIERS.fullmatch(header)):
        return None
    group, name = tiers.groups()
    outer, inner = guess(group, elements), guess(name, elements)
    if outer is None:
        is_general = name_key(group) in names("wrappers") or heading_kind(group) == "general"
        return inner if is_general else None
    if name_key(name) in names("aspects"):
        return outer
    is_alike = inner and inner.target.partition(".")[0] == outer.target.partition(".")[0]
    return within(outer, [name], elements) or (inner if is_alike else None)


def heading_kind(heading: str) -> str | None:
    """``foreign`` or ``general``, as the table's ``headings`` say."""
    return _matching("headings", heading[:_LONGEST_HEADER])


def is_heading(text: str, elements: Elements) -> bool:
    """Whether a cell reads like the name of a column, alone or below a heading."""
    key = name_key(text[:_LONGEST_HEADER])
    is_part = key in names("aspects") or key in names("vague") or key in _by_name("languages")
    return is_part or guess(text, elements) is not None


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
