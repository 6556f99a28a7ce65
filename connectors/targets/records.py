"""Read a record that a target sent, by what it is: some send another syntax than they name."""

import re
from contextlib import suppress

from connectors.formats.decoding import decode
from connectors.formats.headers import guess
from connectors.formats.limits import Unreadable
from connectors.formats.links import with_web_links
from connectors.formats.marc import characters
from connectors.formats.marc.read import from_iso2709, from_marcxml
from connectors.formats.values import clean
from connectors.formats.xmlparse import Element, parse_text
from connectors.formats.xmlrecords import is_marc, record_from_element
from connectors.targets.catalogue import CatalogueSettings
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, Field, Record

UNKNOWN = "its format is not known"

_ISO2709 = re.compile(rb"[0-9]{5}.{19}[^\x1e]*\x1e", re.DOTALL)
_LABELLED = re.compile(r"\s*([^:：]{1,40})[:：]\s*(\S.*)")


def from_bytes(data: bytes, settings: CatalogueSettings, profile: Profile) -> Record | str:
    """ISO 2709, XML or plain text; or why it is no record."""
    try:
        if _ISO2709.match(data):
            marc = from_iso2709(data, settings.marc, settings.record_encoding, with_source=False)
            return with_web_links(marc)
        text = as_text(data, settings.record_encoding)
        if text.lstrip().startswith("<"):
            return from_element(parse_text(text), settings, profile)
    except Unreadable:
        return "it is damaged, or describes no item"
    return _from_lines(text, profile)


def from_element(element: Element, settings: CatalogueSettings, profile: Profile) -> Record | str:
    """A record, or an envelope around one. Its source is never kept, so MARC's is not made."""
    marc = next(filter(is_marc, element.iter("{*}record")), None)
    try:
        if marc is None or (not settings.marc and element.find("*/{*}link") is not None):
            return record_from_element(element, profile) or UNKNOWN
        return with_web_links(from_marcxml(marc, settings.marc, with_source=False))
    except Unreadable:
        return "it is damaged, or describes no item"


def as_text(data: bytes, encoding: str) -> str:
    """Valid UTF-8 is that, whatever is set: a server with Big5 MARC mostly has UTF-8 XML."""
    if b"\x1b" not in data and b"\0" not in data[:4]:
        with suppress(UnicodeDecodeError):
            return data.decode("utf-8-sig")
    if encoding and characters.codec_of(encoding) == characters.MARC8:
        return characters.decode(data, characters.MARC8)
    return decode(data, encoding=encoding)


def _from_lines(text: str, profile: Profile) -> Record | str:
    """SUTRS has no structure, but is mostly lines such as ``Title: …``."""
    fields = []
    for line in filter(None, map(clean, text.splitlines())):
        found = _LABELLED.fullmatch(line)
        column = guess(found[1], profile.elements) if found else None
        if found and column and column.target.partition(".")[0] in DC_ELEMENTS:
            fields.append(Field(column.target, found[2]))
        else:
            fields.append(Field("description", line))
    if fields and not any(field.element == "title" for field in fields):
        fields.insert(0, Field("title", fields[0].value[:200]))
    return Record("", tuple(fields)) if fields else "it is empty"
