"""A record as MARC fields, by a crosswalk."""

import re
from dataclasses import dataclass, field
from datetime import UTC, datetime

from pymarc import Field as MarcField
from pymarc import Indicators, Subfield

from connectors.formats.marc.crosswalk import (
    Crosswalk,
    Target,
    crosswalk,
    date_reader,
    language_codes,
    roles,
    target,
)
from connectors.formats.simplify import clean, is_bare, labelled, with_url
from profiles.dates import Span
from profiles.identifiers import is_isbn13
from profiles.profile import Profile
from profiles.record import ABOUT_A_NAME, Field, Record

UNTITLED = "[無題名]"

#: Leader position 6, which both formats code alike: an artefact, a picture; otherwise text.
_KINDS = {"antiqua": "r", "calligraphy": "k"}
_MAKING = ("date.created", "date.issued", "date")
_NAME_ORDER = "asfde4"
_BODIES = frozenset({"corporatebody", "corporatename"})
_CONTACT = re.compile(r"(?:home)?(?:e-?mail|postal|address|phone|fax)|affiliation|homepage", re.I)
_IDENTIFIERS = {
    "identifier.uri": re.compile(r"((?:https?|ftp)://\S+)", re.IGNORECASE),
    "identifier.isbn": re.compile(
        r"(?:urn:)?isbn(?:-1[03]:)?[\s:：]*(\d[\d\- ]{8,15}[\dX](?: ?[(（].*)?)", re.IGNORECASE
    ),
    "identifier.issn": re.compile(r"(?:urn:)?issn[\s:：]*(\d{4}-?\d{3}[\dX])", re.IGNORECASE),
}
_BOUND = re.compile(r"([\dXx\- ]+)[(（](\S[^()（）]*)[)）]")
_DEGREES = r"([-+]?\d{1,3})(?:\.(\d\d?)\.(\d\d?)|(\.\d+))?"
_POINT = re.compile(rf"{_DEGREES}\s*[/,]\s*{_DEGREES}", re.ASCII)


def marc_fields(record: Record, profile: Profile, chinese: bool) -> tuple[str, list[MarcField]]:
    """The leader, and the fields in the order of their tags."""
    walk = crosswalk("to-cmarc" if chinese else "to-marc21")
    draft = _Draft(walk, profile)
    values = [value for value in with_url(record) if _text(value.value)]
    title = next((value for value in values if value.element == "title"), None)
    draft.add(target(walk.title), title.value if title else UNTITLED)
    draft.names([value for value in values if value.element in ("creator", "contributor")])
    span = draft.dates([value for value in values if value.element == "date"])
    for value in values:
        if value is not title and value.element not in ("creator", "contributor", "date"):
            draft.value(value, record.id)
    language = next(iter(draft.languages), "und")
    if not chinese:
        draft.fields.append(MarcField("008", data=_fixed_marc21(record, span, language)))
    else:
        draft.add(Target("100", "  ", "a"), _fixed_cmarc(record, span), tidy=False)
    if identifier := _text(record.id or next(iter(record.values("identifier")), "")):
        draft.fields.append(MarcField("001", data=identifier))
    if any(made.tag in ("100", "110") for made in draft.fields) and not chinese:
        draft.single["245"].indicators = Indicators("1", "0")
    for tag, made in draft.single.items():
        order = walk.single[tag]
        made.subfields.sort(key=lambda subfield: order.index(subfield.code))
    if not chinese:
        _join_repeats(draft.single["245"])
    leader = walk.leader[:6] + _KINDS.get(record.structure, "a") + walk.leader[7:]
    return leader, sorted(draft.fields, key=lambda made: made.tag)


@dataclass
class _Draft:
    walk: Crosswalk
    profile: Profile
    fields: list[MarcField] = field(default_factory=list)
    single: dict[str, MarcField] = field(default_factory=dict)
    languages: list[str] = field(default_factory=list)

    def add(self, to: Target, text: str, scheme: str = "", tidy: bool = True) -> MarcField:
        made = self.single.get(to.tag)
        if made is None:
            made = MarcField(to.tag, Indicators(*to.indicators), [])
            self.fields.append(made)
            if to.tag in self.walk.single:
                self.single[to.tag] = made
        made.subfields.append(Subfield(to.code, _text(text) if tidy else text))
        extra = [Subfield(code, _text(text.replace("{scheme}", scheme))) for code, text in to.extra]
        # Chinese MARC names the subject system first.
        at = 0 if to.tag == "606" else len(made.subfields)
        made.subfields[at:at] = extra
        return made

    def note(self, value: Field) -> None:
        self.add(target(self.walk.note), labelled(value, self.profile))

    def value(self, value: Field, record_id: str) -> None:
        if value.element == "language" and self._language(value):
            return
        if value.element == "coverage":
            self._coded_coverage(value)
        if value.element == "identifier":
            value = _recognised(value)
        path, targets = self.walk.rule(value)
        if value.element == "publisher" and path == "publisher" and not _is_name(value):
            self.note(value)
            return
        for to in targets:
            is_note = to[:3] == target(self.walk.note)[:3]
            if to.style == "binding" and (bound := _BOUND.fullmatch(value.value)):
                self.add(to, bound[1]).add_subfield(self.walk.binding, _text(bound[2]))
            elif not (is_note and value.path == "identifier" and value.value == record_id):
                self.add(to, self._styled(value, path, to, is_note), value.scheme or "")

    def _styled(self, value: Field, path: str, to: Target, is_note: bool) -> str:
        if to.style == "type" and value.qualifiers:
            kind = value.qualifiers[0]
            text = labelled(value, self.profile) if value.qualifiers[1:] else value.value
            return f"(type = {kind[:1].upper()}{kind[1:]}) {text}"
        if to.style == "label" or (is_note and value.element != "description" and value.qualifiers):
            text = labelled(value, self.profile)
        elif to.style == "bare" or is_bare(value.path) or (path == value.path and not is_note):
            text = value.value
        else:
            text = labelled(value, self.profile)
        return f"{text} ({value.scheme})" if to.style == "scheme" else text

    def names(self, values: list[Field]) -> None:
        """Headings for the names, each with the details of its own group."""
        headings: dict[int, MarcField] = {}
        is_first = True
        for index, value in sorted(enumerate(values), key=lambda v: v[1].element != "creator"):
            if not _is_name(value):
                continue
            rules = self.walk.names["first" if is_first and value.element == "creator" else "other"]
            is_body = not _BODIES.isdisjoint(q.lower() for q in value.qualifiers)
            headings[index] = self.add(target(rules["body" if is_body else "person"]), value.value)
            for role in (q for q in value.qualifiers if q.lower() in roles()):
                headings[index].add_subfield(self.walk.names["about"]["role"], role)
            if value.element in rules:
                headings[index].add_subfield("4", rules[value.element])
            if "statement" in rules:
                self.add(target(rules["statement"]), value.value)
            is_first = False
        owner: dict[tuple[str, tuple[int, ...]], MarcField] = {}
        for index in reversed(range(len(values))):
            if index in headings:
                owner[values[index].element, values[index].group[:1]] = headings[index]
        for index, value in enumerate(values):
            key = (value.element, value.group[:1])
            if index in headings:
                owner[key] = headings[index]
                continue
            heading = owner.get(key) or owner.get((value.element, ()))
            code = self.walk.names["about"].get(value.qualifiers[-1])
            is_role = value.qualifiers[-1] == "role"
            if heading and code and (is_role or (heading.tag[1] == "0" and not heading.get(code))):
                heading.add_subfield(code, _text(value.value))
                heading.subfields.sort(key=lambda subfield: _NAME_ORDER.index(subfield.code))
            else:
                self.note(value)

    def dates(self, values: list[Field]) -> Span | None:
        """The date of publication or making. Chinese MARC takes Western years alone."""
        issued = [value for value in values if value.path == "date.issued"]
        dating = date_reader().date(Record("", tuple(issued or values)))
        making = [value for value in issued or values if value.path in _MAKING]
        chosen = next((v for v in making if v.value == dating.text), next(iter(making), None))
        years = _years(dating.span) if dating.span else ""
        if self.walk.years and years:
            self.add(target(self.walk.years), years)
        elif self.walk.written_date and (chosen or years):
            self.add(target(self.walk.written_date), chosen.value if chosen else years)
        for value in values:
            if value is not chosen or (self.walk.years and value.value != years):
                self.note(value)
        return dating.span

    def _language(self, value: Field) -> bool:
        codes = () if "catalogingLanguage" in value.qualifiers else language_codes(value.value)
        for code in codes:
            if code not in self.languages:
                self.languages.append(code)
                self.add(target(self.walk.language), code)
        return bool(codes)

    def _coded_coverage(self, value: Field) -> None:
        """Fields 122 and 123 take codes only, so the words go to a note as well."""
        kinds = {word.lower() for word in (*value.qualifiers, value.scheme or "")}
        if self.walk.period and kinds & {"temporal", "periodname"}:
            years = [year for year in dict.fromkeys(date_reader().read(value.value) or ()) if year]
            codes = [f"{'d' if y > 0 else 'c'}{abs(y):04}" for y in years if abs(y) <= 9999]
            if codes and len(codes) == len(years):
                made = self.add(
                    Target(self.walk.period, "2 " if codes[1:] else "0 ", "a"), codes[0]
                )
                made.subfields += [Subfield("a", code) for code in codes[1:]]
        elif self.walk.coordinates and (point := _POINT.fullmatch(value.value.strip())):
            north, east = (
                _angle(point.groups()[:4], "ns", 90),
                _angle(point.groups()[4:], "ew", 180),
            )
            if north and east and kinds & {"latlong", "spatial", "placename"}:
                made = self.add(Target(self.walk.coordinates, "0 ", "a"), "a")
                made.subfields += map(Subfield, "defg", (east, east, north, north))


def _text(text: str) -> str:
    """MARC has no line breaks or tabs."""
    return re.sub(r"[\t\r\n]+", " ", clean(text)).strip()


def _is_name(value: Field) -> bool:
    qualifiers = value.qualifiers
    return ABOUT_A_NAME.isdisjoint(qualifiers) and not any(map(_CONTACT.fullmatch, qualifiers))


def _recognised(value: Field) -> Field:
    """An identifier that says itself what it is."""
    for path, pattern in _IDENTIFIERS.items():
        if found := pattern.fullmatch(value.value.strip()):
            return value._replace(path=path, value=found[1], scheme=None)
    if value.path == "identifier" and not value.scheme and is_isbn13(value.value.strip()):
        return value._replace(path="identifier.isbn")
    return value


def _join_repeats(made: MarcField) -> None:
    """No subfield of 245 may be repeated."""
    joined: dict[str, list[str]] = {}
    for code, text in made.subfields:
        joined.setdefault(code, []).append(text)
    made.subfields = [Subfield(code, " : ".join(texts)) for code, texts in joined.items()]


def _angle(parts: tuple[str | None, ...], sides: str, most: int) -> str:
    degrees, minutes, seconds, fraction = (part or "0" for part in parts)
    total = abs(int(degrees)) * 3600 + int(minutes) * 60 + int(seconds)
    total += round(float(fraction) * 3600)
    text = f"{sides[degrees[0] == '-']}{total // 3600:03}{total // 60 % 60:02}{total % 60:02}"
    return text if total <= most * 3600 else ""


def _years(span: Span) -> str:
    start, end = ("" if y is None else str(y) if y > 0 else f"{-y} BCE" for y in span)
    if start == end:
        return start
    return f"{start}-{end}" + " CE" * ("BCE" in start and end.isdigit())


def _coded_years(span: Span | None, kinds: str, unknown: str) -> str:
    """``kinds`` are the codes for one year, for some year of a range, and for none."""
    start, end = (f"{y:04}" if y and 0 < y <= 9999 else unknown for y in span or (None, None))
    if start == end:
        return f"{kinds[2]}{unknown}{unknown}" if start == unknown else f"{kinds[0]}{start}    "
    return f"{kinds[1]}{start}{end}"


def _entered(record: Record) -> str:
    for text in record.values("date.catalogingDate"):
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text, re.ASCII):
            return text.replace("-", "")
    return datetime.now(UTC).strftime("%Y%m%d")


def _fixed_marc21(record: Record, span: Span | None, language: str) -> str:
    is_bce = span and any(year and year < 0 for year in span)
    years = "b" + " " * 8 if is_bce else _coded_years(span, "sqn", "uuuu")
    return f"{_entered(record)[2:]}{years}xx {'|' * 17}{language} d"


def _fixed_cmarc(record: Record, span: Span | None) -> str:
    """100 $a. Positions 26-27 are ``50``, Unicode."""
    written = record.values("language.catalogingLanguage")
    language = next((code for text in written for code in language_codes(text)), "chi")
    script = "ea" if any(character >= "\u3400" for character in record.title) else "ba"
    return f"{_entered(record)}{_coded_years(span, 'dfu', '    ')}u  u0{language}y50      {script}"
