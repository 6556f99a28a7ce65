"""A line for each record: CSV that Excel opens, and JSON Lines."""

import csv
import io
import json
import re
import tempfile
from collections.abc import Iterable, Iterator

from connectors.formats.simplify import clean
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, Record

SEPARATOR = " | "

# Spreadsheets skip white space before a formula, and East Asian ones take full-width signs.
_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_SURROGATE = re.compile("[\ud800-\udfff]")


def csv_rows(records: Iterable[Record], profile: Profile) -> Iterator[bytes]:
    """The columns are known only after the last record, so rows wait in a temporary file."""
    paths: dict[str, None] = {}
    with tempfile.TemporaryFile("w+", encoding="ascii") as spool:
        for record in records:
            cells: dict[str, list[str]] = {}
            for field in record.fields:
                cells.setdefault(field.path, []).append(field.value)
            paths.update(dict.fromkeys(cells))
            cells |= {"id": [record.id], "url": [record.url or ""]}
            spool.write(json.dumps(cells | {"thumbnail": [record.thumbnail or ""]}) + "\n")
        places = {element.path: place for place, element in enumerate(profile.elements)}

        def order(path: str) -> tuple[int, int]:
            element = DC_ELEMENTS.index(path.partition(".")[0])
            return element, places.get(path, len(places))

        columns = ["id", *sorted(paths, key=order), "url", "thumbnail"]
        yield b"\xef\xbb\xbf" + _row(columns)
        spool.seek(0)
        for cells in map(json.loads, spool):
            yield _row(SEPARATOR.join(cells.get(column, ())) for column in columns)


def _row(cells: Iterable[str]) -> bytes:
    line = io.StringIO()
    csv.writer(line).writerow("'" * bool(_FORMULA.match(c)) + c for c in map(clean, cells))
    return line.getvalue().encode()


def json_lines(records: Iterable[Record], profile: Profile) -> Iterator[bytes]:
    for record in records:
        body = {
            "id": record.id,
            "structure": record.structure,
            "url": record.url,
            "thumbnail": record.thumbnail,
            "pictures": record.pictures,
            "title": record.title,
            "dc": record.dc(),
            "fields": [field._asdict() for field in record.fields],
        }
        line = _SURROGATE.sub("\ufffd", json.dumps(body, ensure_ascii=False))
        # Some programs end a line at these too.
        for separator in "\x85\u2028\u2029":
            line = line.replace(separator, f"\\u{ord(separator):04x}")
        yield line.encode() + b"\n"
