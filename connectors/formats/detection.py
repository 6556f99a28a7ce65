"""Tell a file's format from its content, and from its name only where content leaves doubt."""

import json
import re
from pathlib import PurePosixPath

from connectors.formats.decoding import unicode_form
from connectors.formats.headers import names
from connectors.formats.limits import Unreadable
from profiles.profile.elements import name_key

#: In a folder or an archive, files with these endings are expected to hold records…
CATALOGUES = (
    *(".csv", ".tsv", ".tab", ".json", ".jsonl", ".ndjson", ".xml", ".rdf", ".mods", ".lido"),
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".zip"),
    *(".mrc", ".marc", ".mrx", ".marcxml", ".iso", ".2709"),
)
#: …and files with these may as well be full texts or notes.
PERHAPS_CATALOGUES = (".txt", ".dat", ".htm", ".html", ".xhtml", ".shtml")

HEAD = 1 << 16

_SIGNATURES = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"\xd0\xcf\x11\xe0": "workbook",
}
_REFUSED = {
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF8": "a picture",
    b"Rar!": "a RAR archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"SQLite format 3": "an SQLite database",
}
_LEADER = re.compile(rb"[\d ]{5}[a-z ][a-zA-Z ].{5}\d{5}.{7}\d{12}", re.S)
_PAGE = re.compile(
    r"<(?:!doctype\s+html|html|head|meta|body|table\b[^>]*>\s*<(?:tr|thead|tbody))\b", re.I
)
_XML_WORKBOOK = re.compile(rb"<(?:\w+:)?Workbook\s[^<>]*schemas-microsoft-com:office:spreadsheet")
_PROLOG = re.compile(r"(?:\s++|<\?[^>]*+>|<!--.*?-->)*+", re.S)


def suffix_of(name: str) -> str:
    """The ending that says what a file holds: ``.csv`` for ``a.CSV.gz``."""
    return PurePosixPath(name.lower().removesuffix(".gz")).suffix


def is_clutter(name: str) -> bool:
    """Hidden files, Office's lock files and what macOS adds to archives."""
    return name.startswith((".", "~$")) or name == "__MACOSX"


def may_be_catalogue(name: str) -> bool:
    """Whether a file that lies in a folder or an archive is worth reading."""
    stem = name_key(PurePosixPath(name).stem)
    is_a_note = suffix_of(name) in PERHAPS_CATALOGUES and stem in names("companions")
    return suffix_of(name) in CATALOGUES + PERHAPS_CATALOGUES and not is_a_note


def container(head: bytes) -> str | None:
    return next((kind for mark, kind in _SIGNATURES.items() if head.startswith(mark)), None)


def is_xml_workbook(head: bytes) -> bool:
    return _XML_WORKBOOK.search(head[:4096].replace(b"\0", b"")) is not None and not container(head)


def detect_format(head: bytes, name: str) -> str:
    """The format of a file that is no container, from its first ``HEAD`` bytes."""
    advice = "save the records as CSV, Excel, JSON or XML"
    for mark, kind in _REFUSED.items():
        if head.startswith(mark):
            raise Unreadable(f"this is {kind}, which cannot be read; {advice}")
    if b"\x1e" in head and b"\x1f" in head and _LEADER.search(head):
        return "marc"
    if is_xml_workbook(head):
        return "workbook"
    text = head.decode(unicode_form(head[:4096]) or "latin-1", "replace")
    text = text.lstrip("\ufeff \t\r\n\x00\u3000").replace("\r", "\n")
    if not text:
        raise Unreadable("the file is empty")
    if (
        len(re.findall("[\x00-\x08\x0e-\x19]", text[:4096].rstrip("\0")))
        > 8 + len(text[:4096]) / 20
    ):
        raise Unreadable(f"this is not text, nor a known kind of file; {advice}")
    suffix = suffix_of(name)
    is_table = suffix in (".csv", ".tsv", ".tab")
    if text[0] == "<" and not (is_table and not re.match(r"<[?!]|<\w[^>]*>\s*<", text)):
        prolog = _PROLOG.match(text)
        return "html" if _PAGE.match(text, prolog.end() if prolog else 0) else "xml"
    if suffix in (".jsonl", ".ndjson") and text[0] != "[" and not re.match(r"\{\s*\n", text):
        return "jsonl"
    if re.match(r'\{\s*["}]|\[\s*[\[{\]]', text) or suffix == ".json":
        return "jsonl" if _is_json_lines(text) else "json"
    if suffix in (".xml", ".rdf") and "<" in text:
        return "xml"
    if suffix in (".mrc", ".marc", ".iso", ".2709") and b"\x1e" in head:
        return "marc"
    return "html" if suffix in (".htm", ".html") else "csv"


def _is_json_lines(text: str) -> bool:
    first, _, rest = text.partition("\n")
    try:
        return isinstance(json.loads(first, strict=False), dict) and bool(rest.strip())
    except (ValueError, RecursionError):
        return False
