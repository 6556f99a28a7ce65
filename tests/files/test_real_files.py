"""Every record of the real catalogues and format samples, against plainer readings of them."""

import csv
import gzip
import html
import json
import re
from itertools import islice

import pytest
from lxml import etree

from profiles.feed import Found
from tests.files.reading import events_of, read_paths
from tests.support.needs import shared


def records(folder, path):
    for event in events_of(shared(f"data/catalogues/{folder}"), path):
        if isinstance(event, Found):
            yield event.record
        else:
            assert event.severity != "error", event


def plain(text):
    return " ".join(html.unescape(str(text or "")).split())


def test_the_palace_museums_tables():
    rows = []
    for path in sorted(shared("data/catalogues/npm").glob("*.csv")):
        with path.open(encoding="utf-8-sig", newline="") as stream:
            rows += csv.DictReader(stream)
    read = list(records("npm", "."))
    assert len(read) == len(rows) == 38_240
    assert [record.url for record in read] == [row["url"] for row in rows]
    assert not any("&#" in field.value for record in read for field in record.fields)
    for record, row in islice(zip(read, rows, strict=True), 0, None, 37):
        assert (record.id, record.thumbnail) == (row["id"].strip(), row["imageUrl_s"] or None)
        for path, column in [
            ("title", "name"),
            ("type", "category"),
            ("date.created", "era"),
            ("description", "desc"),
        ]:
            assert plain(" ".join(record.values(path))) == plain(row[column])


def test_the_buddhist_canon():
    works = {}
    for path in shared("data/catalogues/dila").glob("*.json"):
        works |= json.loads(path.read_bytes())
    read = {record.id: record for record in records("dila", "*.json")}
    assert read.keys() == works.keys() and len(read) == 5747
    for id, work in works.items():
        assert read[id].title == work["title"].strip()
        names = [person["name"] for person in work.get("contributors", []) if person.get("name")]
        assert not names or read[id].names() == names
        if work.get("time_from"):
            assert read[id].values("date.created.start") == [str(work["time_from"])]


@pytest.mark.parametrize(
    ("folder", "name", "count", "number", "people", "person", "made"),
    [
        ("tate", "artworks.jsonl.gz", 69_202, "acno", "contributors", "fc", "dateText"),
        (
            "cmoa",
            "cmoa.jsonl.gz",
            28_258,
            "accession_number",
            "creator",
            "full_name",
            "creation_date",
        ),
        (
            "cmoa",
            "teenie.jsonl.gz",
            59_031,
            "accession_number",
            "creator",
            "full_name",
            "creation_date",
        ),
    ],
)
def test_the_english_collections(folder, name, count, number, people, person, made):
    with gzip.open(shared(f"data/catalogues/{folder}/{name}")) as lines:
        for seen, (record, line) in enumerate(zip(records(folder, name), lines, strict=True), 1):
            if seen % 101:
                continue
            item = json.loads(line)
            assert (record.id, plain(record.title)) == (str(item["id"]), plain(item["title"]))
            assert record.values("identifier.accessionNumber") == [item[number]]
            assert record.names() == [one[person].strip() for one in item[people] if one[person]]
            assert not item[made] or item[made].strip() in record.values("date.created")
            assert plain("".join(record.values("format.material"))) == plain(item["medium"])
    assert seen == count


#: These hold no catalogue record: a server's description of itself, and lines of MARC-8 text.
NO_RECORDS = {"test_explain.xml", "test_marc8.txt", "test_utf8.txt"}


def leniently(path):
    """Some of the samples use prefixes that they do not declare."""
    return etree.parse(path, etree.XMLParser(recover=True))


def expected_count(path):
    data = path.read_bytes()
    if path.suffix in (".marc", ".dat"):
        return data.count(b"\x1d")
    if path.suffix in (".htm", ".html"):
        return 1
    outermost = "//*[local-name()='record'][not(ancestor::*[local-name()='record'])]"
    return len(leniently(path).xpath(f"{outermost}[not(*[@status='deleted'])]")) or 1


@pytest.mark.parametrize("folder", ["dc", "lido", "marc", "oai", "olac", "sru"])
def test_every_record_of_the_format_samples(folder):
    paths = sorted(shared(f"data/formats/{folder}").iterdir())
    assert paths
    for path in paths:
        result = read_paths(path.parent, path.name)
        if path.name in NO_RECORDS:
            assert (result.records, len(result.errors)) == ([], 1), path.name
        else:
            assert (len(result.records), result.errors) == (expected_count(path), []), path.name
            assert all(result.titles) or path.name == "olac-0.3.xml", path.name


@pytest.mark.parametrize(
    ("name", "path", "xpath"),
    [
        ("oai/oai-caltech.xml", "creator", "//dc:creator"),
        ("oai/erasmus-2.xml", "title", "//dc:title"),
        ("oai/dpla-il.xml", "coverage.spatial", "//*[contains(name(), ':spatial')]"),
        ("oai/harvard-mods.xml", "title", "//mods:mods/mods:titleInfo/mods:title"),
        ("oai/dpla-tn.xml", "date.created", "//mods:dateCreated"),
        ("lido/example1.xml", "creator.personalName", "//lido:nameActorSet/*"),
        ("lido/example1.xml", "date.created.start", "//lido:earliestDate"),
        ("dc/pr-20000711.shtml.rdf", "creator", "//dc:creator//text()[normalize-space()]"),
        ("olac/olac-0.3.xml", "date.issued", "//*[@refine='Issued']/@code"),
        ("olac/olac-0.4.xml", "relation.hasPart", "//*[@refine='hasPart']"),
        (
            "olac/static-repository.xml",
            "subject.language",
            "//dc:subject[@*='olac:language']/@*[local-name()='code']",
        ),
        ("sru/test_searchretrieve.xml", "title", "//*[local-name()='title']"),
    ],
)
def test_sampled_values_of_the_format_samples(name, path, xpath):
    file = shared(f"data/formats/{name}")
    namespaces = {
        "dc": "http://purl.org/dc/elements/1.1/",
        "mods": "http://www.loc.gov/mods/v3",
        "lido": "http://www.lido-schema.org",
    }
    nodes = leniently(file).xpath(xpath, namespaces=namespaces)
    expected = [plain(getattr(node, "text", node)) for node in nodes]
    read = read_paths(file.parent, file.name).records
    assert [plain(value) for record in read for value in record.values(path)] == expected != []


def test_the_national_librarys_worked_records(read):
    text = shared("reference/ncl-dc-xml.md").read_text("utf-8").replace("```", "")
    examples = re.findall(r"<\?xml[^>]*>\s*<dc-record>.*?</dc-record>", text, re.S)
    books = [
        read("a.xml", example.encode("cp950", "xmlcharrefreplace")).record for example in examples
    ]
    assert len(books) == 5
    assert all(book.values("language.itemLanguage") for book in books)
    assert [len(book.values("date.created")) for book in books] == [1, 1, 0, 0, 1]
    assert [len(book.values("date.acquired")) for book in books] == [1, 1, 0, 1, 1]


@pytest.mark.parametrize("name", ["antiqua", "calligraphy", "document", "reference", "exhibition"])
def test_a_record_under_its_dtd_as_the_standard_prints_it(read, name):
    text = shared("reference/mici-dc.md").read_text("utf-8").replace("```", "")
    doctype = re.search(rf"<!DOCTYPE {name}\s*\[.*?(?=\]\s*>|\n#)", text, re.S)[0]
    title = "exhChi" if name == "exhibition" else "title"
    result = read("a.xml", f"{doctype}]>\n<{name}><{title}>鼎</{title}></{name}>")
    assert (result.record.structure, result.titles, result.problems) == (name, ["鼎"], [])
    assert result.found[0].line == doctype.count("\n") + 2
