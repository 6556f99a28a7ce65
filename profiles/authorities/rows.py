"""From the labelled values of an authority file, XML or CSV, to its entries."""

import re
import tomllib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from profiles.authorities.model import DATA, KINDS, Authority, Kind, make_id
from profiles.authorities.reigns import reign
from profiles.feed import Problem
from profiles.text.folding import Folding

LONGEST_NAME = 200
# The fields that can give an entry its name.
NAMING = frozenset({"name", "era", "ruler", "period"})

_HAN = "\u2e80-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
# Spaces, commas and slashes separate Chinese names, but are part of "Lin, P'u" and "AC/DC".
_BETWEEN_NAMES = re.compile(rf"[;；|｜、，／∕\n\t]|(?<=[{_HAN}])[\s,/]+|[\s,/]+(?=[{_HAN}])")
_NAME_LABEL = re.compile(r"^(?:[又別别自]?[字號号])(?:[:：]|(?=..))")
_BRACKETED = re.compile(r"\s*[(（].*[)）]\s*$")
_LISTS = ("aliases", "broader", "narrower", "related")
_SINGLE = ("name", "code", "dynasty", "dates", "born", "died")
_KNOWN = frozenset({*_LISTS, *_SINGLE, "note", "kind"})


@dataclass(slots=True)
class Row:
    """A CSV row or an XML record: (field, value) pairs whose fields come from ``field_of``.

    ``continues`` says whether a row without a name may belong to the one above, as in a table.
    """

    kind: Kind
    line: int | None
    values: list[tuple[str, str]]
    continues: bool = True


@cache
def _tables() -> tuple[dict[str, Kind], dict[str, dict[str, str]]]:
    table = tomllib.loads((DATA / "fields.toml").read_text("utf-8"))
    kinds = {_plain(word): kind for kind in KINDS for word in table["kinds"][kind]}
    labels = {
        kind: {_plain(label): field for field, labels in fields.items() for label in labels}
        for kind, fields in table["labels"].items()
    }
    return kinds, labels


@cache
def _folding() -> Folding:
    return Folding()


@lru_cache(maxsize=1024)
def _plain(label: str) -> str:
    return re.sub(r"[\W_]+", "", _folding().fold(_BRACKETED.sub("", label)))


def kind_named(word: str) -> Kind | None:
    """The kind that a root element or a "kind" cell names."""
    return _tables()[0].get(_plain(word))


def kind_shown(labels: Iterable[str], file_name: str = "") -> Kind | None:
    """The kind to which most of these labels belong, else the one in the file's name."""
    words, known = _tables()
    plain = set(map(_plain, labels))
    counts = {kind: len(plain.intersection(known[kind])) for kind in KINDS}
    if {"year", "start"}.isdisjoint(map(known["time"].get, plain)):
        counts["time"] = 0  # a table of people may have a column for their period
    named = [kind for word, kind in words.items() if word in _plain(file_name)]
    best = max(KINDS, key=lambda kind: (counts[kind], kind in named))
    return best if counts[best] or named else None


@lru_cache(maxsize=1024)
def field_of(label: str, kind: Kind) -> str:
    """The field that a label means in a file of this kind; an unknown label stays as it is."""
    labels, plain = _tables()[1], _plain(label)
    own = labels[kind].get(plain) or labels["any"].get(plain)
    if own is None and kind != "time":
        # One table may hold several kinds under the labels of any of them.
        others = (labels[other].get(plain) for other in KINDS)
        own = next((field for field in others if field in _LISTS or field == "note"), None)
    return own or label.strip()


def entries(rows: Iterable[Row], source: str, report: Callable[[Problem], None]) -> list[Authority]:
    """One entry for all the rows that have one code, or else one name."""
    groups: dict[tuple[str, ...], Row] = {}
    group = None
    for row in rows:
        identity = _identity(row)
        if identity:
            group = groups.setdefault(identity, row)
        elif not (group and row.continues) or any(field in _SINGLE for field, _ in row.values):
            report(Problem("this entry has no name", line=row.line))
            group = None
        if group is not None and group is not row:
            group.values += row.values
    found, sources = [], (source,)
    for identity, row in groups.items():
        try:
            found.append(_entry(row, identity, sources))
        except ValueError as error:
            report(Problem(str(error), line=row.line))
    return found


def _identity(row: Row) -> tuple[str, ...]:
    first = dict(row.values[::-1])
    if row.kind == "time":
        parts = [first.get(field, "") for field in ("name", "era", "ruler", "dynasty")]
        parts.append("" if any(parts[:3]) else first.get("period", ""))
        return (row.kind, *parts) if any(parts) else ()
    if "code" in first:
        return row.kind, "", first["code"]
    if "name" not in first:
        return ()
    if row.kind != "person":
        return row.kind, first["name"]
    return row.kind, *(first.get(field, "") for field in _SINGLE)


def _entry(row: Row, identity: tuple[str, ...], sources: tuple[str, ...]) -> Authority:
    names: list[str] = []
    lists: dict[str, list[str]] = {}
    single: dict[str, str] = {}
    details = []
    for pair in dict.fromkeys(row.values):
        field, value = pair
        if field not in _KNOWN:
            details.append(pair)
        elif field == "name":
            names.append(value if value.isalpha() else " ".join(value.split()))
        elif field in _LISTS:
            lists.setdefault(field, []).extend(_split(value, field))
        elif field != "code" and field not in single:
            single[field] = value
        elif field != "kind":
            details.append(pair)
    dates = single.get("dates", "")
    if "born" in single or "died" in single:
        life = f"{single.get('born', '')}/{single.get('died', '')}"
        details += [("life", life)] if dates else []
        dates = dates or life
    dynasty = " ".join(single.get("dynasty", "").split())
    if row.kind == "time":
        name, dates, ruler = reign(row.values)
        names.insert(0, name)
        lists.setdefault("broader", []).extend(filter(None, [dynasty]))
        lists.setdefault("related", []).extend(filter(None, [ruler]))
    if not names:
        raise ValueError(f"the entry with the code {identity[-1]!r} has no name")
    names += lists.get("aliases", ())
    if max(map(len, names)) > LONGEST_NAME:
        raise ValueError(f"a name of {names[0][:20]!r} is longer than {LONGEST_NAME} characters")
    name = names[0]
    return Authority(
        make_id(row.kind, name, *identity),
        row.kind,
        name,
        _others(names, name),
        _others(lists["broader"], name) if "broader" in lists else (),
        _others(lists["narrower"], name) if "narrower" in lists else (),
        _others(lists["related"], name) if "related" in lists else (),
        dynasty,
        dates,
        single.get("note", ""),
        tuple(details),
        sources,
    )


def _split(value: str, field: str) -> list[str]:
    """The names in one value. 字君復 and 號：和靖 lose their labels."""
    names = (" ".join(name.split()) for name in _BETWEEN_NAMES.split(value))
    if field == "aliases":
        names = (_NAME_LABEL.sub("", name) for name in names if name not in ("字", "號", "号"))
    return [name for name in names if name]


def _others(names: Sequence[str], heading: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((heading, *names)))[1:]
