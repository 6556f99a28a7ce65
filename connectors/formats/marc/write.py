"""MARC 21 and Chinese MARC, as ISO 2709 and as MARCXML."""

import codecs
from collections.abc import Iterator

import pymarc
from lxml import etree
from pymarc import Field as MarcField
from pymarc import Indicators, RawField, Subfield

from connectors.formats.marc.crosswalk import MARK
from connectors.formats.marc.mapping import marc_fields
from profiles.errors import SettingsError
from profiles.profile import Profile
from profiles.record import Record

MARCXML = "http://www.loc.gov/MARC21/slim"
LONGEST_FIELD = 9_999
LONGEST_RECORD = 99_999
CUT_NOTE = f"{MARK} 記錄過長，部分內容從略 (record too long for ISO 2709; some text is left out)"

_CODECS = {"utf-8": "utf-8", "big5": "cp950", "cp950": "cp950", "big5hkscs": "big5hkscs"}
_CODECS |= {"gb18030": "gb18030", "gbk": "gbk", "gb2312": "gb2312"}
_ENTRY = 12


def marc21(record: Record, profile: Profile, encoding: str = "utf-8") -> bytes:
    """ISO 2709. A character that the encoding lacks is written as ``&#x5803;``."""
    return _iso2709(record, profile, False, encoding)


def cmarc(record: Record, profile: Profile, encoding: str = "utf-8") -> bytes:
    """As ``marc21``, for Chinese MARC."""
    return _iso2709(record, profile, True, encoding)


def marcxml(record: Record, profile: Profile) -> etree._Element:
    return as_marcxml(*marc_fields(record, profile, False))


def cmarcxml(record: Record, profile: Profile) -> etree._Element:
    """Chinese MARC in MARCXML's elements, whose schema has the leader end in 4500."""
    leader, fields = marc_fields(record, profile, True)
    return as_marcxml(leader[:23] + "0", fields)


def as_marcxml(leader: str, fields: list[MarcField]) -> etree._Element:
    root = etree.Element(f"{{{MARCXML}}}record", nsmap={None: MARCXML})  # type: ignore[dict-item]
    etree.SubElement(root, f"{{{MARCXML}}}leader").text = leader
    for field in fields:
        if field.control_field:
            etree.SubElement(root, f"{{{MARCXML}}}controlfield", tag=field.tag).text = field.data
            continue
        attributes = {"tag": field.tag, "ind1": field.indicator1, "ind2": field.indicator2}
        element = etree.SubElement(root, f"{{{MARCXML}}}datafield", attributes)
        for code, value in field.subfields:
            etree.SubElement(element, f"{{{MARCXML}}}subfield", code=code).text = value
    return root


def _iso2709(record: Record, profile: Profile, chinese: bool, encoding: str) -> bytes:
    codec = _codec(encoding)
    leader, fields = marc_fields(record, profile, chinese)
    if codec != "utf-8":
        leader = f"{leader[:9]} {leader[10:]}"
        for field in fields:
            if chinese and field.tag == "100":
                field["a"] = f"{field['a'][:26]}  {field['a'][28:]}"
    raw = [part for field in fields for part in _fitted(field, codec, chinese)]
    note = MarcField("300" if chinese else "500", Indicators(" ", " "), [Subfield("a", CUT_NOTE)])
    made = pymarc.Record(to_unicode=False)
    made.leader = pymarc.Leader(leader)
    made.fields = _within_a_record(raw, next(_fitted(note, codec, chinese)), chinese)
    return made.as_marc()


def _codec(encoding: str) -> str:
    try:
        return _CODECS[codecs.lookup(encoding).name]
    except LookupError:
        message = f"MARC is not written in {encoding!r}; use utf-8, big5 or gb18030"
        raise SettingsError(message) from None


def encoded(text: str, codec: str) -> bytes:
    """A character that the set lacks is written as ``&#x5803;``."""
    if codec == "utf-8":
        return text.encode()
    data = text.encode(codec, "replace")
    if data.decode(codec) == text:
        return data
    # Also for what the codec would swap for a look-alike, as CP950 does with £.
    return b"".join(
        written if written.decode(codec) == character else b"&#x%04X;" % ord(character)
        for character in text
        for written in [character.encode(codec, "replace")]
    )


def _head(text: str, room: int, codec: str) -> int:
    """How many characters fit into so many bytes."""
    low, high = 0, min(len(text), room)
    while low < high:
        middle = (low + high + 1) // 2
        fits = len(encoded(text[:middle], codec)) <= room
        low, high = (middle, high) if fits else (low, middle - 1)
    return low


def _cut(text: str, room: int, codec: str) -> bytes:
    data = encoded(text, codec)
    if len(data) <= room:
        return data
    return encoded(text[: _head(text, room - len(MARK), codec)] + MARK, codec)


def _is_note(tag: str, chinese: bool) -> bool:
    return tag[0] == ("3" if chinese else "5")


def _fitted(field: MarcField, codec: str, chinese: bool) -> Iterator[MarcField]:
    """The field in bytes. A long note is split over several fields; anything else is cut."""

    def raw(subfields: list[tuple[str, bytes]]) -> MarcField:
        parts = [Subfield(code, data) for code, data in subfields]  # type: ignore[arg-type]
        return RawField(field.tag, field.indicators, parts)

    if field.control_field:
        yield RawField(field.tag, data=_cut(field.data or "", LONGEST_FIELD - 1, codec))  # type: ignore[arg-type]
        return
    room = LONGEST_FIELD - 3
    if _is_note(field.tag, chinese) and len(field.subfields) == 1:
        code, text = field.subfields[0]
        text = text[: LONGEST_RECORD + LONGEST_FIELD]
        while len(encoded(text[:room], codec)) > room - 2:
            length = _head(text, room - 2 - len(MARK), codec)
            yield raw([(code, encoded(text[:length] + MARK, codec))])
            text = MARK + text[length:]
        yield raw([(code, encoded(text, codec))])
        return
    subfields = [(code, encoded(text, codec)) for code, text in field.subfields]
    if sum(len(data) + 2 for _, data in subfields) > room:
        # A long value leaves room for the short ones after it; of a great many, the first stay.
        subfields, room = [], room - len(MARK)
        for index, (code, text) in enumerate(field.subfields):
            if room < 100:
                subfields[-1] = (subfields[-1][0], subfields[-1][1] + MARK.encode())
                break
            share = room if index == len(field.subfields) - 1 else max(room * 2 // 3, 100)
            subfields.append((code, _cut(text, share - 2, codec)))
            room -= len(subfields[-1][1]) + 2
    yield raw(subfields)


def _within_a_record(fields: list[MarcField], note: MarcField, chinese: bool) -> list[MarcField]:
    """Leave out what does not fit, long notes first and the title never, and say so."""
    sizes = [len(field.as_marc(None)) + _ENTRY for field in fields]  # type: ignore[arg-type]
    excess = sum(sizes) + pymarc.LEADER_LEN + 2 - LONGEST_RECORD
    if excess <= 0:
        return fields
    excess += len(note.as_marc(None)) + _ENTRY  # type: ignore[arg-type]
    essential = ("001", "100", "101", "200") if chinese else ("001", "008", "100", "110", "245")

    def worth(index: int) -> tuple[bool, bool, int]:
        field = fields[index]
        is_long = sizes[index] > 1_000 or field.as_marc(None)[4:].startswith(MARK.encode())  # type: ignore[arg-type]
        return not is_long, not _is_note(field.tag, chinese), -index

    dropped = set()
    for index in sorted((i for i, f in enumerate(fields) if f.tag not in essential), key=worth):
        if excess > 0:
            dropped.add(index)
            excess -= sizes[index]
    kept = [field for index, field in enumerate(fields) if index not in dropped]
    return sorted([*kept, note], key=lambda field: field.tag)
