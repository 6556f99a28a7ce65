"""The reader and its tables against real catalogues and an independent era table."""

import csv
from collections import defaultdict

from benchmarks import dates as benchmark
from profiles.dates.chronology import rows
from tests.support.needs import shared


def test_the_reference_cases(reader):
    lines = shared("cases/dates.tsv").read_text("utf-8").splitlines()
    cases = [line.split("\t") for line in lines if not line.startswith("#")][1:]
    expected = {text: tuple(int(year) if year else None for year in ends) for text, *ends in cases}
    assert len(expected) > 40
    assert {text: reader.read(text) or (None, None) for text in expected} == expected


def test_every_museum_record_that_names_a_time_gets_years(reader):
    _, total, unread = benchmark.coverage(reader, benchmark.npm_eras(shared("data")))
    assert total > 19_000
    assert unread == []


def test_reign_years_agree_with_the_museums_western_years(reader):
    """Fifteen differ: fourteen by the catalogue's own arithmetic, and one twelfth month."""
    pairs = list(benchmark.bracketed(benchmark.npm_eras(shared("data"))))
    wrong = [text for text, year in pairs if reader.read(text) != (year, year)]
    assert len(pairs) > 550
    assert len(wrong) <= 15, wrong


def test_reign_years_agree_with_the_time_authority(reader):
    years = list(benchmark.era_years(reader, shared("data")))
    wrong = [text for text, year, span in years if span != (year, year)]
    assert len(years) > 4000
    assert len(wrong) < len(years) * 0.006, wrong
    assert not [
        text for text in wrong if text.startswith(("隋", "北宋", "南宋", "金", "元", "明", "清"))
    ]


def test_sexagenary_years_agree_with_the_time_authority(reader):
    years = defaultdict(list)
    with shared("data/authority/era-years.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if row["dynasty"] in ("北宋", "南宋", "元", "清"):
                text = row["dynasty"] + row["ruler"] + row["era"] + row["ganzhi"]
                years[text].append(int(row["year"]))
    assert len(years) > 600
    expected = {text: (min(found), max(found)) for text, found in years.items()}
    assert {text: reader.read(text) for text in years} == expected


def test_every_shipped_era_is_read_with_its_dynasty(reader):
    starts = defaultdict(set)
    for dynasty, first, _, names in rows("eras.tsv"):
        starts[f"{dynasty} {names.split(';')[0]}元年"].add((int(first), int(first)))
    assert len(starts) > 1000
    assert [text for text, years in starts.items() if reader.read(text) not in years] == []


def test_every_shipped_period_is_read_by_each_of_its_names(reader):
    spans = defaultdict(set)
    for name, start, end, _, flags, others, english in rows("periods.tsv"):
        for written in (name, *others.split(), *english.split(";")):
            if written and not written.startswith("~") and "region" not in flags:
                spans[written].add((int(start) if start else None, int(end) if end else None))
    assert [text for text, years in spans.items() if reader.read_query(text) not in years] == []
