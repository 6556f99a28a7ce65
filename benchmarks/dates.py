"""How much of the real catalogues' dates is understood.

    python benchmarks/dates.py [--list] [--data ../shared/data]

With --list, also print each spelling that is unread or disagrees with its catalogue.
"""

import argparse
import csv
import gzip
import json
import re
import time
import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from profiles.dates import DateReader, Span
from profiles.dates.numerals import number

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"

# Values that say that there is no date, or that name only a country.
NO_TIME = re.compile(r"(時代)?(待訂|待定|不詳)|瑞士|越南|date not known|no date|not dated|")
BRACKETED = re.compile(r"(.+?) ?\((?:西元)?([0-9〇一二三四五六七八九]{3,4})年?\)")


def npm_eras(data: Path) -> Counter[str]:
    eras: Counter[str] = Counter()
    for path in sorted((data / "catalogues" / "npm").glob("*.csv")):
        with path.open(encoding="utf-8-sig", newline="") as file:
            eras.update(row["era"].strip() for row in csv.DictReader(file))
    return eras


def dila_dynasties(data: Path) -> Counter[str]:
    files = sorted((data / "catalogues" / "dila").glob("*.json"))
    works = (work for path in files for work in json.loads(path.read_bytes()).values())
    return Counter(work.get("dynasty") or "" for work in works)


def json_lines(path: Path, key: str) -> Counter[str]:
    with gzip.open(path) as lines:
        return Counter((json.loads(line).get(key) or "").strip() for line in lines)


def coverage(reader: DateReader, values: Counter[str]) -> tuple[int, int, list[str]]:
    """Records that get years, records that name a time, and the spellings that get none."""
    timed = {text: count for text, count in values.items() if not NO_TIME.fullmatch(text)}
    unread = [text for text in timed if reader.read(text) is None]
    return sum(timed.values()) - sum(timed[text] for text in unread), sum(timed.values()), unread


def bracketed(spellings: Counter[str]) -> Iterator[tuple[str, int]]:
    """Each spelling of one date that ends in a Western year: the rest of it, and the year."""
    for spelling in spellings:
        match = BRACKETED.fullmatch(unicodedata.normalize("NFKC", spelling))
        if match and not re.search(r"\([0-9]", match[1]):
            digits = match[2]
            yield match[1], int(digits) if digits.isascii() else number(digits) or 0


def era_years(reader: DateReader, data: Path) -> Iterator[tuple[str, int, Span | None]]:
    """Each year of a named era in the authority file, with its dynasty and ruler."""
    with (data / "authority" / "era-years.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if "年號" not in row["era"]:
                text = (
                    f"{row['dynasty']}{row['ruler']}{row['era'].strip('（）')}{row['era_year']}年"
                )
                yield text, int(row["year"]), reader.read(text)


def report(label: str, right: int, total: int, wrong: list[str], listed: bool) -> None:
    print(f"{label}: {right:,} of {total:,} ({right / total:.2%})")
    for line in wrong if listed else ():
        print(f"    {line}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA)
    parser.add_argument("--list", action="store_true")
    options = parser.parse_args()
    data, reader = options.data, DateReader()
    eras = npm_eras(data)

    started = time.process_time()
    reader.read("清")
    loaded = time.process_time()
    for text in eras:
        reader.read(text)
    each = (time.process_time() - loaded) / len(eras)
    print(f"loading: {(loaded - started) * 1e3:.0f} ms; a new spelling: {each * 1e3:.2f} ms")

    catalogues = {
        "npm": eras,
        "dila": dila_dynasties(data),
        "tate": json_lines(data / "catalogues/tate/artworks.jsonl.gz", "dateText"),
        "cmoa": json_lines(data / "catalogues/cmoa/cmoa.jsonl.gz", "creation_date")
        + json_lines(data / "catalogues/cmoa/teenie.jsonl.gz", "creation_date"),
    }
    for name, values in catalogues.items():
        report(f"{name} records that get years", *coverage(reader, values), options.list)

    checks = {
        "npm bracketed years": [(text, year, reader.read(text)) for text, year in bracketed(eras)],
        "era-years.csv": list(era_years(reader, data)),
    }
    for name, rows in checks.items():
        wrong = [
            f"{text}: {year} there, {span and tuple(span)} here"
            for text, year, span in rows
            if span != (year, year)
        ]
        report(name, len(rows) - len(wrong), len(rows), wrong, options.list)


if __name__ == "__main__":
    main()
