"""Read MARC 21, UNIMARC and Chinese MARC, as ISO 2709 and as MARCXML.

``flavour`` is ``marc21``, ``unimarc`` or ``cmarc``, and ``encoding`` a character set or ``marc-8``.
Both are detected when they are not given. A record that cannot be read raises ``Unreadable``.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import IO

from lxml import etree
from pymarc import Field as MarcField
from pymarc import Indicators, Subfield

from connectors.formats.charsets import shown
from connectors.formats.decoding import text_chunks, unicode_form
from connectors.formats.limits import Report, Unreadable, ignore
from connectors.formats.marc import characters, iso2709
from connectors.formats.marc.crosswalk import Flavour
from connectors.formats.marc.meaning import meaning
from connectors.formats.marc.write import as_marcxml
from connectors.formats.simplify import clean
from connectors.formats.values import UNTIDY, tidied
from connectors.formats.xmlparse import all_text, children, local_name, stream_elements
from profiles.errors import SettingsError
from profiles.feed import Found, Problem
from profiles.record import Record

FLAVOURS: dict[str, Flavour] = {
    "marc21": "marc21",
    "usmarc": "marc21",
    "unimarc": "unimarc",
    "cmarc": "cmarc",
    "cnmarc": "cmarc",
}

#: Marks around the words that sorting skips, and marks of writing direction.
_INVISIBLE = re.compile("[\x88\x89\x98\x9c\u200e\u200f\u202a-\u202e]")
_NOT_SORTED = re.compile("^<<([^<>]{1,12})>>")
_LETTER_WITH_MARKS = re.compile(".[\u0300-\u036f]+")
#: Whatever ``_tidy`` may change, except for characters that cannot be printed.
_UNTIDY = re.compile(f"[\u0300-\u036f]|{UNTIDY.pattern}")
_SETTLE = "set `encoding` to utf-8, big5, gb18030 or marc-8"


class NotARecord(Unreadable):
    """Sound MARC that describes no item: it is deleted, or is about holdings or a heading."""


def records(
    stream: IO[bytes], place: str, flavour: str | None = None, encoding: str | None = None
) -> Iterator[Found | Problem]:
    """Every record of a file. In ISO 2709, a record's ``line`` is its number."""
    _flavour_named(flavour)
    head = stream.read(1 << 16)
    if head.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") or unicode_form(head[:4]):
        events = _xml_records(stream, flavour, encoding)
    else:
        events = _binary_records(
            iso2709.split(stream, head), flavour, encoding, characters.detect(head)
        )
    is_empty = True
    for event in events:
        is_empty = False
        if isinstance(event, Problem):
            event = replace(event, place=place)
        yield event
    if is_empty:
        yield Problem("there is no MARC record in this file", place)


def from_iso2709(
    data: bytes,
    flavour: str | None = None,
    encoding: str | None = None,
    report: Report = ignore,
    with_source: bool = True,
) -> Record:
    return _decoded(data, flavour, encoding, "", report, with_source)[0]


def from_marcxml(
    element: etree._Element,
    flavour: str | None = None,
    report: Report = ignore,
    with_source: bool = True,
) -> Record:
    """A ``record`` of MARCXML or MarcXchange in any namespace, or an element around one."""
    parts = ("leader", "controlfield", "datafield")
    first = next((e for e in element.iter("*") if local_name(e).lower() in parts), None)
    record = None if first is None else first.getparent()
    leader, fields = "", []
    for part in [] if record is None else children(record):
        name, tag = local_name(part).lower(), part.get("tag", "").strip().zfill(3)
        if name == "leader":
            leader = all_text(part)
        elif not (len(tag) == 3 and tag.isascii() and tag.isalnum()):
            continue
        elif name == "controlfield" and _is_control(tag):
            fields.append(MarcField(tag, data=clean(all_text(part))))
        elif name == "datafield" and not _is_control(tag):
            subfields = [(sub.get("code", ""), all_text(sub)) for sub in children(part)]
            indicators = part.get("ind1", "")[:1].ljust(1) + part.get("ind2", "")[:1]
            fields.append(_data_field(tag, indicators, subfields))
    return _record(leader, fields, flavour, report, with_source)


def _binary_records(
    pieces: Iterator[bytes], flavour: str | None, encoding: str | None, usual: characters.Guess
) -> Iterator[Found | Problem]:
    """One short record may read as well in Big5 as in GB, so the file's usual set counts too."""
    before = "" if usual.doubtful else usual.codec
    for number, data in enumerate(pieces, 1):
        problems: list[Problem] = []
        try:
            record, codec = _decoded(data, flavour, encoding, before, problems.append)
        except Unreadable as error:
            yield _refusal(error, f"record {number}", number)
            continue
        before = before if data.isascii() else codec
        for problem in problems:
            yield Problem(f"record {number}: {problem.message}", "", number, problem.severity)
        yield Found(record, number)


def _xml_records(
    stream: IO[bytes], flavour: str | None, encoding: str | None
) -> Iterator[Found | Problem]:
    problems: list[Problem] = []
    is_marc8 = encoding and characters.codec_of(encoding) == characters.MARC8
    chunks = text_chunks(stream, problems.append, "" if is_marc8 else encoding or "")
    try:
        for piece in stream_elements(chunks, lambda name: name == "record", problems.append):
            yield from problems
            problems.clear()
            if local_name(piece.element).lower() != "record":
                continue
            try:
                said: list[Problem] = []
                yield Found(from_marcxml(piece.element, flavour, said.append), piece.line)
                yield from (replace(problem, line=piece.line) for problem in said)
            except Unreadable as error:
                yield _refusal(error, "this record", piece.line)
    except Unreadable as error:
        problems.append(error.problem())
    yield from problems


def _refusal(error: Unreadable, which: str, line: int) -> Problem:
    if isinstance(error, NotARecord):
        return Problem(f"{which} is left out: {error}", "", line, "warning")
    return Problem(f"{which} cannot be read: {error}", "", line)


def _decoded(
    data: bytes,
    flavour: str | None,
    encoding: str | None,
    before: str,
    report: Report,
    with_source: bool = True,
) -> tuple[Record, str]:
    leader, raw = iso2709.fields(data)
    if encoding:
        codec, doubtful = characters.codec_of(encoding), False
    else:
        codec, doubtful = characters.detect(data, before)
    fields = []
    for tag, content in raw:
        if _is_control(tag):
            text = characters.with_references(characters.decode(content, codec))
            fields.append(MarcField(tag, data=clean(text)))
            continue
        indicators, *parts = content.split(b"\x1f")
        subfields = [(chr(p[0]), characters.decode(p[1:], codec)) for p in parts if p]
        fields.append(_data_field(tag, indicators.decode("latin-1"), subfields))
    record = _record(leader, fields, flavour, report, with_source)
    if "\ufffd" in record.source:
        message = f"a character is damaged or is not {shown(codec)}, and reads as \ufffd; {_SETTLE}"
        report(Problem(message, severity="warning"))
    elif doubtful:
        report(Problem(f"read as {shown(codec)}, which is a guess; {_SETTLE}", severity="warning"))
    return record, codec


def _is_control(tag: str) -> bool:
    return tag.isdigit() and tag < "010"


def _data_field(tag: str, indicators: str, subfields: list[tuple[str, str]]) -> MarcField:
    parts = [Subfield(code, text) for code, text in subfields if code.isprintable() and code]
    return MarcField(tag, _indicators(indicators[:10]), parts)


@lru_cache(maxsize=256)
def _indicators(written: str) -> Indicators:
    return Indicators(*clean(written).ljust(2)[:2])


def _tidy(text: str) -> str:
    """Margins stay: a coded subfield is read by position."""
    text = tidied(clean(_INVISIBLE.sub("", characters.with_references(text))))
    # Only letters are composed: NFC would also replace compatibility ideographs.
    text = _LETTER_WITH_MARKS.sub(lambda found: unicodedata.normalize("NFC", found[0]), text)
    return _NOT_SORTED.sub(r"\1", text)


@lru_cache(maxsize=16)
def _flavour_named(name: str | None) -> Flavour | None:
    key = re.sub(r"[\W_]", "", name or "").lower()
    if key and key not in FLAVOURS:
        raise SettingsError(f"{name!r} is not a kind of MARC; use marc21, unimarc or cmarc")
    return FLAVOURS.get(key)


def _flavour(fields: list[MarcField], given: Flavour | None) -> Flavour:
    """The title's tag outweighs what is given: servers send other syntaxes than they name."""
    tags = {field.tag for field in fields}
    if ("245" in tags) != ("200" in tags):
        is_marc21 = "245" in tags
    else:
        is_marc21 = given == "marc21" if given else "008" in tags or "101" not in tags
    if is_marc21:
        return "marc21"
    text = " ".join(field.value() for field in fields if field.tag in ("100", "200"))
    is_chinese = text[22:25] == "chi" or re.search("[\u3400-\u9fff]", text)
    return "cmarc" if given == "cmarc" or is_chinese else "unimarc"


def _tidy_all(fields: list[MarcField], report: Report) -> None:
    whole = " ".join([text for field in fields for _, text in field.subfields])
    if is_garbled := characters.is_decoded_twice(whole):
        message = (
            "its Chinese was garbled by an earlier conversion, and is restored where it can be"
        )
        report(Problem(message, severity="warning"))
    elif whole.replace("\u3000", "").isprintable() and not _UNTIDY.search(whole):
        return
    for field in fields:
        field.subfields = [
            Subfield(code, _tidy(characters.decoded_once(text) if is_garbled else text))
            for code, text in field.subfields
        ]


def _record(
    leader: str, fields: list[MarcField], flavour: str | None, report: Report, with_source: bool
) -> Record:
    leader = clean(leader)
    _tidy_all(fields, report)
    if leader[5:6] == "d":
        raise NotARecord("it is marked as deleted")
    if leader[6:7] in ("u", "v", "x", "y", "z") and not {"200", "245"} & {f.tag for f in fields}:
        raise NotARecord("it is a holdings or authority record")
    values = meaning(leader, fields, _flavour(fields, _flavour_named(flavour)))
    if not values:
        raise Unreadable("it has none of the fields of a bibliographic MARC record")
    addresses = (value.value for value in values if value.path == "identifier.uri")
    source = etree.tostring(as_marcxml(leader, fields), encoding="unicode") if with_source else ""
    return Record(
        next((field.data or "" for field in fields if field.tag == "001"), "").strip(),
        values,
        url=next((url for url in addresses if re.match("https?://", url)), None),
        source=source,
        source_type="application/marcxml+xml" if source else "",
    )
