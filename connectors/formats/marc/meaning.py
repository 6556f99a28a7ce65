"""MARC fields as a record, by a crosswalk."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from pymarc import Field as MarcField

from connectors.formats.marc.crosswalk import MARK, Flavour, date_reader, table
from profiles.profile import load_profile
from profiles.record import ABOUT_A_NAME, Field
from profiles.tables import convert

_WIDE = "\u2e80-\ud7af\uf900-\ufaff\U00020000-\U0003ffff"
_HAS_WIDE = re.compile(f"[{_WIDE}]")
_LINK = re.compile(r"(\d{3})-(\d+)")
_LABELLED = re.compile(r"([^：\s]{1,20})：(.+)", re.DOTALL)
_RELATED = re.compile(r"\(type = (\w+)\) (.+)", re.DOTALL)
#: A full stop after an initial or a usual abbreviation is not the cataloguer's punctuation.
_ABBREVIATION = re.compile(r"(?:\b(?:[A-Z]|[pv]|ed|ill|etc|Co|Inc|Ltd|Jr|Sr|Dr|St|ca)|\.)\.$")
_PROSE = ("description.notes", "description.abstract", "description.provenance", "rights")
_NO_DATE = re.compile(r"\[?(?:s\.? ?d|n\.? ?d)\.?\]?", re.IGNORECASE)


@dataclass(frozen=True)
class _Names:
    tags: Mapping[str, str]
    main: tuple[str, ...]
    person: str
    body: str
    about: Mapping[str, str]


@dataclass(frozen=True)
class _Rules:
    title: str
    statement: str
    language: str
    subdivisions: str
    names: _Names
    fields: Mapping[str, tuple[str, ...]]
    chinese: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


class _Rule(NamedTuple):
    """``dashed`` are the codes of a subject's subdivisions."""

    path: str
    codes: str
    each: bool
    scheme: str
    dashed: str


@cache
def _rules(flavour: Flavour) -> _Rules:
    name = "from-marc21" if flavour == "marc21" else "from-unimarc"
    return convert(_Rules, table(name), f"{name}.toml")


@cache
def _codes() -> dict[str, Any]:
    return table("codes")


def meaning(leader: str, fields: list[MarcField], flavour: Flavour) -> tuple[Field, ...]:
    """The values, with the titles first."""
    rules = _rules(flavour)
    values: list[Field] = []
    people: Counter[str] = Counter()
    # Taiwan's format has no 701 or 711: beside a main entry, joint authors are in 702 and 712.
    tags = {marc.tag for marc in fields}
    are_coauthors = flavour == "cmarc" and bool(tags & {"700", "710"}) and not tags & {"701", "711"}
    for forms in _with_other_scripts(_rejoined(fields)):
        if forms[0].tag in rules.names.tags:
            values += _name(forms, rules.names, people, are_coauthors)
            continue
        for rank, form in enumerate(forms):
            for value in _values(form, flavour):
                if rank and value.element == "title":
                    values.append(value._replace(path="title.alternative"))
                elif not (rank and value.element == "date" and _has_years(values)):
                    values.append(value)
            if form.tag == rules.title:
                values += _statements(form, rules, fields)
    if not values:
        return ()
    values += _coded(leader, fields, rules, values)
    values.sort(key=lambda value: (value.path != "title.main", value.element != "title"))
    return tuple(dict.fromkeys(values))


def _rejoined(fields: list[MarcField]) -> list[MarcField]:
    """Long notes that were split over fields, whole again."""
    joined: list[MarcField] = []
    for new in (marc for marc in fields if marc.subfields):
        old, (code, text) = joined[-1] if joined else None, new.subfields[0]
        before = old.subfields[-1] if old and old.tag == new.tag else None
        if before and before.value.endswith(MARK) and text.startswith(MARK):
            whole = before._replace(code=code, value=before.value[: -len(MARK)] + text[len(MARK) :])
            joined[-1] = MarcField(new.tag, new.indicators, [whole, *new.subfields[1:]])
        else:
            joined.append(new)
    return joined


def _with_other_scripts(fields: list[MarcField]) -> Iterator[list[MarcField]]:
    """Each field with its 880s, the form in the original script first."""
    groups: dict[object, list[MarcField]] = {}
    for index, marc in enumerate(fields):
        link = _LINK.match(marc.get("6") or "")
        tag = link[1] if link and marc.tag == "880" and link[1] >= "010" else marc.tag
        forms = groups.setdefault(
            (tag, int(link[2][:9])) if link and link[2].strip("0") else index, []
        )
        if marc.tag == "880":
            forms.insert(0, MarcField(tag, marc.indicators, marc.subfields))
        else:
            forms.append(marc)
    # An 880 whose link is missing or wrong is still the title's other form.
    titles = [key for key, forms in groups.items() if forms[0].tag in ("245", "200")]
    for key in titles[1:]:
        groups[titles[0]] += groups.pop(key)
    for forms in groups.values():
        if len(forms) > 1:
            forms.sort(key=lambda form: not _HAS_WIDE.search(form.value()))
        yield forms


@lru_cache(maxsize=4096)
def _rules_for(flavour: Flavour, tag: str, first: str, second: str) -> list[_Rule]:
    """By a field's tag and indicators."""
    rules = _rules(flavour)
    keys = (f"{tag} *{second}", f"{tag} {first}*", tag, f"{tag[0]}XX")
    found = next((rules.fields[key] for key in keys if key in rules.fields), ())
    parsed = []
    for rule in rules.chinese.get(tag, found) if flavour == "cmarc" else found:
        path, codes, *options = rule.split()
        scheme = next((option[1:] for option in options if option[0] == "="), "")
        dashed = rules.subdivisions if path.startswith("subject") else ""
        parsed.append(_Rule(path, codes, "each" in options, scheme, dashed))
    return parsed


def _values(marc: MarcField, flavour: Flavour) -> Iterator[Field]:
    subfields = list(_own_subfields(marc) if flavour != "marc21" else marc.subfields)
    rules = _rules_for(flavour, marc.tag, marc.indicator1, marc.indicator2)
    for path, codes, each, scheme, dashed in rules:
        parts = [(code, text) for code, text in subfields if code in codes and text.strip()]
        if not parts:
            continue
        if scheme.startswith("$"):
            scheme = (marc.get(scheme[1]) or "").strip()
            scheme = _codes()["schemes"].get(scheme.lower(), scheme)
        texts = [text for _, text in parts] if each else [_joined(parts, dashed)]
        for text in texts:
            if value := _field(path, text, scheme or None):
                yield value


def _own_subfields(marc: MarcField) -> Iterator[tuple[str, str]]:
    """UNIMARC's links embed whole fields after $1; of those, only the title is wanted."""
    wanted = True
    for code, text in marc.subfields:
        if code == "1" and marc.tag[0] == "4":
            wanted = text.startswith(("200", "500", "530"))
        elif wanted:
            yield code, text


def _joined(parts: list[tuple[str, str]], dashed: str = "") -> str:
    text = ""
    for code, part in parts:
        part = part.strip()
        if text and code in dashed:
            text = f"{_bare(text)} -- {part}"
        else:
            text += " " * bool(text and not part.startswith(",")) + part
    return text


def _bare(text: str, prose: bool = False) -> str:
    """Without the punctuation that ISBD puts between elements."""
    text = text.strip().rstrip(" /:;=,+／：；＝，\u3000").removeprefix("= ")
    if text.endswith(".") and not prose and not _ABBREVIATION.search(text):
        text = text[:-1].rstrip()
    if text.count("[") != text.count("]"):
        text = text.removeprefix("[") if "]" not in text else text
        text = text.removesuffix("]") if "[" not in text else text
    return text


def _field(path: str, text: str, scheme: str | None) -> Field | None:
    is_address = text.lstrip().startswith(("http://", "https://", "ftp://"))
    text = text.strip() if is_address else _bare(text, path in _PROSE)
    if path == "identifier.isbn":
        text = number[0] if (number := re.match(r"[\dXx-]{10,17}", text)) else text
    elif path == "identifier" and scheme == "DOI":
        path, scheme = "identifier.doi", None
    elif path.startswith("date") and _NO_DATE.fullmatch(text):
        return None
    elif not path.startswith("title") and ("：" in text or text.startswith("(type")):
        path, text = _unlabelled(path, text)
    return Field(path, text, scheme=scheme) if text else None


def _unlabelled(path: str, text: str) -> tuple[str, str]:
    """A note such as 尺寸：高7公分 goes back to its qualifier."""
    elements, is_note = load_profile().elements, path == "description.notes"
    if is_note and (related := _RELATED.fullmatch(text)):
        path, text, is_note = elements.child("relation", related[1]), related[2], False
    if found := _LABELLED.fullmatch(text):
        named = elements.find(found[1], "" if is_note else path.partition(".")[0])
        if named and elements.nearest(named).zh == found[1]:
            element, *qualifiers = named.split(".")
            is_name = element in ("creator", "contributor") and ABOUT_A_NAME.isdisjoint(qualifiers)
            if element != "title" and not is_name:
                return named, found[2].strip()
    return path, text


def _name(
    forms: list[MarcField], names: _Names, people: Counter[str], are_coauthors: bool
) -> Iterator[Field]:
    """One person or body: its forms, dates, dynasty and roles make one group."""
    element, qualifier = names.tags[forms[0].tag].split(".")
    about = [
        (names.about[code], _bare(text).strip("()（）"))
        for form in forms
        for code, text in form.subfields
        if code in names.about and (qualifier == "personalName" or names.about[code] == "role")
    ]
    roles = {text.lower() for kind, text in about if kind == "role"}
    if roles and forms[0].tag not in names.main:
        roles = roles & {"ctb"} or roles
        element = "contributor" if roles.isdisjoint(_codes()["authors"]) else "creator"
    elif are_coauthors:
        element = "creator"
    group = (people[element],)
    people[element] += 1
    for form in forms:
        codes = names.person if qualifier == "personalName" else names.body
        parts = [text.strip() for code, text in form.subfields if code in codes and text.strip()]
        if name := _bare(_whole_name(parts, qualifier == "personalName" and "d" in codes)):
            yield Field(f"{element}.{qualifier}", name, group=group)
        if title := _bare(form.get("t") or ""):
            yield Field("relation", title)
    for kind, text in about:
        if text and not (kind == "role" and re.fullmatch(r"\d{3}|[a-z]{3}|https?://.*", text)):
            yield Field(f"{element}.{kind}", text, group=group)


def _whole_name(parts: list[str], is_surname_apart: bool) -> str:
    """UNIMARC keeps the surname apart: 吳 and 政叡 are 吳政叡, and Liu and Xugong "Liu, Xugong"."""
    name = parts[0] if parts else ""
    for index, part in enumerate(parts[1:]):
        if _HAS_WIDE.match(name[-1]) and _HAS_WIDE.match(part):
            name += part
        elif is_surname_apart and not index:
            name = f"{name.rstrip(', ')}, {part.lstrip(', ')}"
        else:
            name += f" {part}"
    return name


def _statements(marc: MarcField, rules: _Rules, fields: list[MarcField]) -> Iterator[Field]:
    """Who made it, as the title page says: a note if there are headings, else the creator."""
    headings = {other.get("a") for other in fields if other.tag in rules.names.tags}
    for code, text in marc.subfields:
        if code in rules.statement.split()[1] and _bare(text) and text not in headings:
            role = "contributor" if code == "g" else "creator"
            yield Field("description.notes" if headings else role, _bare(text))


def _has_years(values: list[Field]) -> bool:
    dates = (value.value for value in values if value.path in ("date.issued", "date.created"))
    return any(map(date_reader().read, dates))


def _coded(
    leader: str, fields: list[MarcField], rules: _Rules, values: list[Field]
) -> Iterator[Field]:
    """Languages, and from the fixed fields whatever the others have not said."""
    languages = [
        code
        for marc in fields
        if marc.tag == rules.language
        for text in marc.get_subfields("a", "d" if rules.title == "245" else "a")
        if re.fullmatch("(?:[a-z]{3})+", text.strip().lower())
        for code in re.findall("[a-z]{3}", text.lower())
    ]
    if rules.title == "245":
        fixed = next((marc.data or "" for marc in fields if marc.tag == "008"), "")
        # Some XML exports squeeze the blanks out of this field.
        squeezed = re.search(r"([a-z]{3})(?: ?[a-z ])?\s*$", fixed[15:])
        languages.insert(0, fixed[35:38] if len(fixed) >= 38 else squeezed[1] if squeezed else "")
        kind, years = fixed[6:7], fixed[7:15]
        is_range = kind in ("q", "m", "i", "k", "d")
    else:
        fixed = next((marc.get("a") or "" for marc in fields if marc.tag == "100"), "")
        kind, years = fixed[8:9], fixed[9:17]
        is_range = kind in ("f", "g", "b")
    for code in languages:
        if re.fullmatch("[a-z]{3}", code) and code not in ("und", "zxx"):
            yield Field("language", code)
    if re.fullmatch("[0-9]{4}", years[:4]) and years[:4] not in ("0000", "9999"):
        has_end = is_range and re.fullmatch("[0-2][0-9]{3}", years[4:])
        if not _has_years(values):
            yield Field("date.issued", f"{years[:4]}-{years[4:]}" if has_end else years[:4])
    if (kind := _codes()["types"].get(leader[6:7])) and not any(v.path == "type" for v in values):
        yield Field("type.dcType", kind)
